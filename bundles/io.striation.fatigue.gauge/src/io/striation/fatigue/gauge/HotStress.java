package io.striation.fatigue.gauge;

import io.striation.fatigue.map.Tensors;
import io.striation.fatigue.map.Variation;
import io.striation.fe.StressTensor;
import io.striation.fe.Vector3;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What a gauge shall follow: a site's normal stress, on the plane where that varies most. */
public final class HotStress {
  private static final int STARTS = 4;
  private static final int STEPS = 60;

  private final Variation variation;
  private final double[] site;
  private final Vector3 normal;
  private final double[] deviations;

  public HotStress(Variation variation, double[] site) {
    this.variation = variation;
    this.site = site.clone();
    List<double[]> modes = modes(variation, site);
    normal =
        modes.stream()
            .sorted(Comparator.comparingDouble(mode -> -Tensors.dot(mode, mode)))
            .limit(STARTS)
            .flatMap(mode -> Tensors.axes(mode, 0).stream())
            .map(start -> climb(modes, start))
            .max(
                Comparator.comparingDouble(
                    n -> norm(variation.deviations(site, Tensors.weights(n, n)))))
            .orElseThrow();
    deviations = variation.deviations(site, Tensors.weights(normal, normal));
  }

  /** The root mean square of the von Mises stress of what varies at a site, MPa. */
  public static double severity(Variation variation, double[] site) {
    return norm(
        modes(variation, site).stream()
            .mapToDouble(s -> new StressTensor(s[0], s[1], s[2], s[3], s[4], s[5]).vonMises())
            .toArray());
  }

  /** Tensors S such that the variance on a plane n is the sum of (n . S n)^2. */
  private static List<double[]> modes(Variation variation, double[] site) {
    double[][] components = new double[6][];
    for (int k = 0; k < components.length; k++) {
      double[] weights = new double[components.length];
      weights[k] = 1;
      components[k] = variation.deviations(site, weights);
    }
    return IntStream.range(0, components[0].length)
        .mapToObj(i -> Arrays.stream(components).mapToDouble(each -> each[i]).toArray())
        .toList();
  }

  /** The variance is convex in n n, so the leading axis of its gradient never has less. */
  private static Vector3 climb(List<double[]> modes, Vector3 start) {
    Vector3 normal = start;
    for (int step = 0; step < STEPS; step++) {
      double[] gradient = new double[6];
      double[] weights = Tensors.weights(normal, normal);
      for (double[] mode : modes) {
        double stress = Tensors.dot(weights, mode);
        Arrays.setAll(gradient, k -> gradient[k] + stress * mode[k]);
      }
      normal = Tensors.axes(gradient, 0).get(0);
    }
    return normal;
  }

  static double norm(double[] vector) {
    return Math.sqrt(Tensors.dot(vector, vector));
  }

  /** Of the plane. */
  public Vector3 normal() {
    return Facets.forwards(normal);
  }

  /** MPa. */
  public double standardDeviation() {
    return norm(deviations);
  }

  /** MPa at each step of an event. */
  public double[] history(int event) {
    return variation.history(event, site, Tensors.weights(normal, normal));
  }

  Variation variation() {
    return variation;
  }

  double covariance(double[] other) {
    return Tensors.dot(deviations, other);
  }
}
