package io.striation.analysis.rainflow.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.fatigue.Quantile;
import io.striation.fatigue.Stratum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Sorted values against the normal scores of their ranks: a straight line for a normal law. */
final class ProbabilityPlot {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final Axis SCORE = new Axis("Normal score", "");
  private static final String TITLE = "Probability plot";

  /** Of more values, as many are shown from the middle, and as many again from each tail. */
  private static final int POINTS = 500;

  private ProbabilityPlot() {}

  /** Each state's damages in its own standard deviations, so that all share one line. */
  static Chart ofStrata(List<Stratum> strata) {
    List<Series> series = new ArrayList<>();
    for (Stratum stratum : strata) {
      series.add(
          points(
              strata.size() > 1 ? "State " + (series.size() + 1) : "Damages",
              standardised(stratum)));
    }
    return withNormalLaw(series);
  }

  /** As {@link #ofStrata}, with the damages of all strata in one series. */
  static Chart pooled(List<Stratum> strata) {
    double[] all =
        strata.stream()
            .map(ProbabilityPlot::standardised)
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return withNormalLaw(new ArrayList<>(List.of(points("Damages", all))));
  }

  private static double[] standardised(Stratum stratum) {
    double largest =
        Math.max(Double.MIN_NORMAL, Arrays.stream(stratum.damages()).max().orElseThrow());
    double[] scaled = Arrays.stream(stratum.damages()).map(damage -> damage / largest).toArray();
    double mean = Arrays.stream(scaled).average().orElseThrow();
    double deviation =
        Math.sqrt(
            Arrays.stream(scaled).map(x -> (x - mean) * (x - mean)).sum() / (scaled.length - 1));
    return Arrays.stream(scaled).map(x -> deviation > 1e-12 ? (x - mean) / deviation : 0).toArray();
  }

  private static Chart withNormalLaw(List<Series> series) {
    series.add(new Series("Normal law", Style.DASHED, new double[] {-2, 2}, new double[] {-2, 2}));
    return new Chart(TITLE, SCORE, new Axis("Standardised damage", ""), series, List.of());
  }

  /** The values with the interval on their quantile. */
  static Chart ofQuantile(double[] values, Axis axis, double probability, Quantile quantile) {
    double score = NORMAL.inverseCumulativeProbability(probability);
    return new Chart(
        TITLE + " with the quantile",
        SCORE,
        axis,
        List.of(
            points("Values", values),
            new Series(
                "Interval",
                Style.LINE,
                new double[] {score, score},
                new double[] {quantile.lower(), quantile.upper()}),
            new Series(
                "Quantile",
                Style.POINTS,
                new double[] {score},
                new double[] {quantile.estimate()})),
        List.of());
  }

  private static Series points(String name, double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int n = sorted.length;
    int[] ranks =
        IntStream.range(0, n)
            .filter(i -> i < POINTS || i >= n - POINTS || i % (n / POINTS) == 0)
            .toArray();
    return new Series(
        name,
        Style.POINTS,
        Arrays.stream(ranks)
            .mapToDouble(i -> NORMAL.inverseCumulativeProbability((i + 1.0) / (n + 1)))
            .toArray(),
        Arrays.stream(ranks).mapToDouble(i -> sorted[i]).toArray());
  }
}
