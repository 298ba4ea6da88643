package io.striation.analysis.strain.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Style;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.reliability.Family;
import io.striation.reliability.LifeDistribution;
import io.striation.signal.LoadStatistics;
import io.striation.signal.Psd;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The record's statistics, density, spectrum and rainflow matrix (Singh et al. 2024, Eq. 1 to 6).
 */
record SignalPage(Counted counted) {
  private static final String PAGE = "Signal";

  private static final int MOST_LINES = 2048;

  /** Lower lines are rounding, and would fill the axis. */
  private static final double FLOOR = 1e-10;

  void addTo(Result.Builder result) {
    LoadStatistics of = counted.load().statistics();
    String unit = counted.load().history().unit();
    result
        .add(Value.of("mean", "Mean of the record", of.mean(), unit))
        .add(Value.of("standardDeviation", "Standard deviation", of.standardDeviation(), unit))
        .add(Value.of("rms", "RMS", of.rms(), unit))
        .add(Value.of("kurtosis", "Kurtosis", of.kurtosis(), ""));
    if (of.standardDeviation() > 0) {
      result.add(density(of));
      counted.psd().ifPresent(psd -> result.add(spectrum(psd)));
      result.add(matrix(of));
    }
  }

  private Chart density(LoadStatistics of) {
    var normal = new LifeDistribution(Family.NORMAL, of.mean(), of.standardDeviation());
    double[] x = Plots.spaced(of.min(), of.max());
    return Plots.chart(
        PAGE,
        "Probability density of the record",
        counted.load().valueAxis(),
        new Axis("Density", ""),
        List.of(
            Plots.histogram("Samples", counted.load().samples(), of.min(), of.max()),
            Plots.series("Normal", Style.LINE, x, Plots.map(x, normal::pdf))));
  }

  /** Of each run of lines the highest; runs widen along the logarithmic axis. */
  private Chart spectrum(Psd psd) {
    double[] density = psd.density();
    double floor = FLOOR * Arrays.stream(density).max().orElse(0);
    IntStream.Builder kept = IntStream.builder();
    for (int from = 1; from < density.length; ) {
      int end = Math.min(density.length, from + 1 + 4 * from / MOST_LINES);
      int highest = from;
      for (; from < end; from++) {
        highest = density[from] > density[highest] ? from : highest;
      }
      kept.add(highest);
    }
    int[] lines = kept.build().toArray();
    String per = counted.load().history().timeStep().isPresent() ? "Hz" : "(1/sample)";
    String unit = counted.load().history().unit();
    return Plots.chart(
        PAGE,
        "Power spectral density",
        new Axis("Frequency", per.replaceAll("[()]", ""), true),
        new Axis("Density", (unit.isEmpty() ? "1" : "(" + unit + ")²") + "/" + per, true),
        List.of(
            Plots.series(
                "Welch",
                Style.LINE,
                Plots.pick(lines, psd::frequency),
                Plots.pick(lines, i -> Math.max(floor, density[i])))));
  }

  private Chart matrix(LoadStatistics of) {
    double width = (of.max() - of.min()) / LoopSurvey.CELLS;
    String unit = counted.load().history().unit();
    return Plots.chart(
            PAGE, "Rainflow matrix", new Axis("Mean", unit), new Axis("Range", unit), List.of())
        .with(new Chart.Cells("Cycles", of.min(), width, 0, width, counted.loops().matrix()));
  }
}
