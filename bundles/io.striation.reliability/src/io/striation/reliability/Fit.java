package io.striation.reliability;

import io.striation.core.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;

/** A life distribution fitted to a complete (uncensored) sample by maximum likelihood. */
public final class Fit {
  private static final double Z_975 = 1.959963984540054;
  private final double[] sorted;
  private final LifeDistribution distribution;
  private final double logLikelihood;
  private final double statistic;
  private @Nullable Pivots pivots;

  private Fit(Family family, double[] sample) {
    sorted = sample.clone();
    Arrays.sort(sorted);
    double[] transformed = Arrays.stream(sorted).map(family::transform).toArray();
    Estimate estimate = Estimate.of(family.standard(), transformed);
    distribution = new LifeDistribution(family, estimate.location(), estimate.scale());
    logLikelihood = Arrays.stream(sorted).map(distribution::logPdf).sum();
    statistic = family.standard().andersonDarling(transformed, estimate);
  }

  /**
   * Fits one family. The normal scale divides by n, as maximum likelihood does, not by n - 1.
   *
   * @throws InputException with the text of {@link #obstacle}, if there is one
   */
  public static Fit of(Family family, double[] sample) {
    Optional<String> obstacle = obstacle(family, sample);
    if (obstacle.isPresent()) {
      throw new InputException(obstacle.get());
    }
    return new Fit(family, sample);
  }

  /** Why the family cannot be fitted to the sample, as a sentence for users; empty if it can. */
  public static Optional<String> obstacle(Family family, double[] sample) {
    String start = "No " + family.label() + " distribution can be fitted: ";
    if (sample.length < 3) {
      return Optional.of(start + "it takes at least 3 values, not " + sample.length + ".");
    }
    var range = Arrays.stream(sample).summaryStatistics();
    double span = range.getMax() - range.getMin();
    if (!Double.isFinite(span)) {
      return Optional.of(start + "not all values are finite.");
    }
    if (family.logarithmic() && range.getMin() <= 0) {
      return Optional.of(start + "not all values are positive.");
    }
    double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    if (span <= Math.max(1e-9 * size, Double.MIN_NORMAL)) {
      return Optional.of(start + "the values are equal to nine digits, so they show no scatter.");
    }
    return Optional.empty();
  }

  /** The fitted law. */
  public LifeDistribution distribution() {
    return distribution;
  }

  /** Of the values themselves, also in a logarithmic family, so that families compare. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** Akaike's criterion with two parameters, -2 ln L + 4. The least is best. */
  public double aic() {
    return 4 - 2 * logLikelihood;
  }

  /** The test of the fit. This and the plot share a simulation of up to 800 000 values. */
  public AndersonDarling andersonDarling() {
    return pivots().test(statistic);
  }

  /**
   * The probability plot with its band, ascending. The band is simulated for up to 200 values, and
   * comes from Fisher's information beyond.
   *
   * @param mostPoints at least 2. A larger sample is thinned evenly in the log odds of its ranks,
   *     which keeps both tails.
   */
  public List<PlotPoint> probabilityPlot(int mostPoints) {
    if (mostPoints < 2) {
      throw new IllegalArgumentException("A plot needs two points");
    }
    int n = sorted.length;
    var ranks = new TreeSet<Integer>();
    for (int k = 0; k < Math.min(n, mostPoints); k++) {
      double odds = Math.pow(n, 2.0 * k / (mostPoints - 1) - 1);
      ranks.add(n <= mostPoints ? k + 1 : (int) Math.round((n + 1) * odds / (1 + odds)));
    }
    var points = new ArrayList<PlotPoint>();
    for (int rank : ranks) {
      double probability = (rank - 0.3) / (n + 0.4);
      double z = distribution.family().reduced(probability);
      double[] limits = limits(z);
      points.add(
          new PlotPoint(sorted[rank - 1], probability, z, at(z), at(limits[0]), at(limits[1])));
    }
    return List.copyOf(points);
  }

  private double[] limits(double z) {
    if (sorted.length <= Pivots.LARGEST_SAMPLE) {
      return pivots().limits(z);
    }
    double variance = distribution.family().standard().quantileVariance(z) / sorted.length;
    return new double[] {z - Z_975 * Math.sqrt(variance), z + Z_975 * Math.sqrt(variance)};
  }

  private double at(double z) {
    return distribution.family().restore(distribution.location() + distribution.scale() * z);
  }

  private synchronized Pivots pivots() {
    Pivots known = pivots;
    if (known == null) {
      known = Pivots.of(distribution.family().standard(), sorted.length);
      pivots = known;
    }
    return known;
  }
}
