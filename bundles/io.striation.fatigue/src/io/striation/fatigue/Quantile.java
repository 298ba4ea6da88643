package io.striation.fatigue;

import io.striation.core.InputException;
import io.striation.core.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * A quantile with a two-sided confidence interval that assumes no distribution, by Hutson's
 * fractional order statistics.
 *
 * @param leastSize the fewest values for which neither limit is extrapolated
 * @param extrapolated which of {@code estimate}, {@code lower limit} and {@code upper limit} lie
 *     beyond the values
 */
public record Quantile(
    double estimate,
    double lower,
    double upper,
    long leastSize,
    List<String> extrapolated,
    List<String> warnings) {
  private static final double EDGE = 1e-15;

  /**
   * @param values independent, of one distribution, finite
   * @throws InputException if there are fewer than two
   */
  public static Quantile of(double[] values, double probability, double confidence) {
    int n = values.length;
    if (n < 2) {
      throw new InputException("A quantile needs two values or more, and there are " + n + ".");
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return of(sorted, level -> level, n, n + " values", probability, confidence);
  }

  /**
   * The quantile of values with unequal weights. A value stands at the middle of its weight, drawn
   * in so that equal weights give the ranks of {@link #of}.
   *
   * @param values two or more
   * @param shares of the values, above zero; their sum is 1
   * @param worth the number of equally weighted values that would say as much
   */
  static Quantile weighted(
      double[] values, double[] shares, double worth, double probability, double confidence) {
    int n = values.length;
    int[] order =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] positions = new double[n + 2];
    double below = 0;
    for (int i = 0; i < n; i++) {
      positions[i + 1] = ((below + shares[order[i]] / 2) * n + 0.5) / (n + 1);
      below += shares[order[i]];
    }
    positions[n + 1] = 1;
    DoubleUnaryOperator amongValues =
        level -> {
          int rank = 0;
          while (rank < n && positions[rank + 1] <= level) {
            rank++;
          }
          return (rank + (level - positions[rank]) / (positions[rank + 1] - positions[rank]))
              / (n + 1);
        };
    int size = (int) Math.max(1, worth * (1 + 1e-9));
    return of(
        IntStream.of(order).mapToDouble(i -> values[i]).toArray(),
        amongValues,
        size,
        n + " values, which their weights make worth " + size,
        probability,
        confidence);
  }

  /**
   * @param amongValues from a probability to the share of the values that lie below its quantile
   */
  private static Quantile of(
      double[] sorted,
      DoubleUnaryOperator amongValues,
      int n,
      String sample,
      double probability,
      double confidence) {
    double tail = (1 - confidence) / 2;
    double[] levels = {probability, level(n, probability, 1 - tail), level(n, probability, tail)};
    List<String> names = List.of("estimate", "lower limit", "upper limit");
    List<String> extrapolated = new ArrayList<>();
    double[] found = new double[levels.length];
    for (int i = 0; i < levels.length; i++) {
      found[i] = at(sorted, amongValues.applyAsDouble(levels[i]));
      if (!Double.isFinite(found[i])) {
        throw new InputException("The values are too large to compute with. Check their unit.");
      }
      if (Math.min(levels[i], 1 - levels[i]) * (n + 1) < 1 - 1e-9) {
        extrapolated.add(names.get(i));
      }
    }
    long least = leastSize(probability, confidence);
    List<String> warnings = new ArrayList<>();
    if (!extrapolated.isEmpty()) {
      warnings.add(
          "The quantile's "
              + String.join(" and ", extrapolated)
              + (extrapolated.size() > 1 ? " are" : " is")
              + " extrapolated beyond the "
              + sample
              + ", so the interval holds the quantile less often than "
              + Numbers.format(100 * confidence)
              + " %. This probability and confidence need "
              + least
              + " values.");
    }
    if (found[1] == found[2]) {
      warnings.add(
          "The quantile's interval has no width, because the values around it are equal. The method assumes values without ties.");
    }
    return new Quantile(
        found[0], found[1], found[2], least, List.copyOf(extrapolated), List.copyOf(warnings));
  }

  /** The least n with max(P, 1 - P)^n at most half of 1 - confidence. */
  static long leastSize(double probability, double confidence) {
    double nearer = Math.min(probability, 1 - probability);
    return (long) Math.ceil(Math.log((1 - confidence) / 2) / Math.log1p(-nearer) - 1e-9);
  }

  /** The Q for which the beta law of (n + 1) Q and (n + 1)(1 - Q) has this share below P. */
  static double level(int n, double probability, double share) {
    return new BrentSolver(1e-14, 1e-16, 0)
        .solve(
            1000,
            q ->
                q <= EDGE
                    ? 1 - share
                    : q >= 1 - EDGE
                        ? -share
                        : BetaDistribution.of((n + 1.0) * q, (n + 1.0) * (1 - q))
                                .cumulativeProbability(probability)
                            - share,
            EDGE,
            1 - EDGE);
  }

  /**
   * The order statistic of rank (n + 1) P: linear between values, and with exponential tails beyond
   * them. It stops at zero where no value is negative.
   */
  private static double at(double[] sorted, double probability) {
    int n = sorted.length;
    double rank = (n + 1.0) * probability;
    if (rank <= 1) {
      double value = sorted[0] + (sorted[1] - sorted[0]) * Math.log(rank);
      return sorted[0] >= 0 ? Math.max(0, value) : value;
    }
    if (rank >= n) {
      return sorted[n - 1]
          - (sorted[n - 1] - sorted[n - 2]) * Math.log((n + 1.0) * (1 - probability));
    }
    int whole = (int) rank;
    return sorted[whole - 1] + (rank - whole) * (sorted[whole] - sorted[whole - 1]);
  }
}
