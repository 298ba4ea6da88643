package io.striation.fatigue.map;

import io.striation.fe.Vector3;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** The stress tensors of a site, which has xx, yy, zz, xy, yz and xz of each load case in turn. */
public final class Tensors {
  static final int COMPONENTS = 6;

  private Tensors() {}

  /** The weights of the components in a . S b. */
  public static double[] weights(Vector3 a, Vector3 b) {
    return new double[] {
      a.x() * b.x(),
      a.y() * b.y(),
      a.z() * b.z(),
      a.x() * b.y() + a.y() * b.x(),
      a.y() * b.z() + a.z() * b.y(),
      a.x() * b.z() + a.z() * b.x()
    };
  }

  /** The weighted sum of the components, for each case. */
  static double[] measures(double[] site, double[] weights) {
    double[] measures = new double[site.length / COMPONENTS];
    for (int i = 0; i < measures.length; i++) {
      for (int k = 0; k < COMPONENTS; k++) {
        measures[i] += weights[k] * site[COMPONENTS * i + k];
      }
    }
    return measures;
  }

  /** sqrt(S : S) of each case, which no principal stress exceeds. */
  static double[] norms(double[] site) {
    double[] squares = Arrays.stream(site).map(value -> value * value).toArray();
    return Arrays.stream(measures(squares, new double[] {1, 1, 1, 2, 2, 2}))
        .map(Math::sqrt)
        .toArray();
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The principal directions of one case, by falling magnitude of their stress. */
  public static List<Vector3> axes(double[] site, int loadCase) {
    double norm = Math.max(Double.MIN_NORMAL, norms(site)[loadCase]);
    double[] s =
        Arrays.stream(site, COMPONENTS * loadCase, COMPONENTS * (loadCase + 1))
            .map(value -> value / norm)
            .toArray();
    // The shift keeps the directions, and the solver away from a matrix of zeros.
    double[][] shifted = {{s[0] + 2, s[3], s[5]}, {s[3], s[1] + 2, s[4]}, {s[5], s[4], s[2] + 2}};
    var eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(shifted));
    return IntStream.range(0, 3)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -Math.abs(eigen.getRealEigenvalue(i) - 2)))
        .map(i -> eigen.getEigenvector(i).toArray())
        .map(v -> new Vector3(v[0], v[1], v[2]))
        .toList();
  }
}
