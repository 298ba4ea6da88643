package io.striation.fatigue.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How measures that are linear in a site's stress, such as the strain in a direction, vary in a
 * service. Variances and covariances cost no pass over the steps. Immutable.
 */
public final class Variation {
  private final List<Event> events;
  private final double[][][] roots;

  /** The root of each event's share of all steps of the service. */
  private final double[] shares;

  private final int size;

  public Variation(List<Event> events) {
    this.events = List.copyOf(events);
    roots = events.stream().map(Event::covarianceRoot).toArray(double[][][]::new);
    double steps = events.stream().mapToDouble(event -> event.repeats() * event.steps()).sum();
    shares =
        events.stream()
            .mapToDouble(event -> Math.sqrt(event.repeats() * event.steps() / steps))
            .toArray();
    int length = 0;
    for (int e = 0; e < roots.length; e++) {
      length += roots[e].length > 0 ? roots[e].length : events.get(e).steps();
    }
    size = length;
  }

  /**
   * The measure at each step of an event.
   *
   * @param site as {@link Service} describes it
   * @param weights of the six components
   */
  public double[] history(int event, double[] site, double[] weights) {
    return events.get(event).history(events.get(event).coefficients(site, weights));
  }

  /**
   * A short vector that is linear in the measure. The scalar product of two is the covariance of
   * their measures, each about its mean in each event, over all steps of the service.
   */
  public double[] deviations(double[] site, double[] weights) {
    double[] deviations = new double[size];
    int at = 0;
    for (int e = 0; e < roots.length; e++) {
      double[] coefficients = events.get(e).coefficients(site, weights);
      for (double[] row : roots[e]) {
        deviations[at++] = shares[e] * Tensors.dot(row, coefficients);
      }
      if (roots[e].length == 0) {
        int steps = events.get(e).steps();
        double mean = Arrays.stream(coefficients, 0, steps).sum() / steps;
        for (int step = 0; step < steps; step++) {
          deviations[at++] = shares[e] * (coefficients[step] - mean) / Math.sqrt(steps);
        }
      }
    }
    return deviations;
  }

  /**
   * The columns of Cholesky's factor. A channel that is constant, or follows from those before it,
   * gives zeros, where a library would refuse the matrix.
   */
  static double[][] root(double[][] covariance) {
    List<double[]> columns = new ArrayList<>();
    for (int j = 0; j < covariance.length; j++) {
      double[] rest = covariance[j].clone();
      for (double[] column : columns) {
        for (int i = 0; i < rest.length; i++) {
          rest[i] -= column[i] * column[j];
        }
      }
      double scale = rest[j] > 1e-12 * covariance[j][j] ? 1 / Math.sqrt(rest[j]) : 0;
      columns.add(Arrays.stream(rest).map(value -> scale * value).toArray());
    }
    return columns.toArray(double[][]::new);
  }
}
