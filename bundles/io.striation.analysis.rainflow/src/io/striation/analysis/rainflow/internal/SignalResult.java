package io.striation.analysis.rainflow.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.fatigue.CycleTotals;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Lays out the statistics of records, and the damage that their spectra predict. */
record SignalResult(List<RecordSignal> signals, String unit) {
  /**
   * Of the first record.
   *
   * @param timeStep s; 0 if there is none
   */
  static Value duration(double timeStep, int samples) {
    return Value.of(
        "duration",
        "Duration",
        timeStep == 0 ? OptionalDouble.empty() : OptionalDouble.of(timeStep * (samples - 1)),
        "s");
  }

  /** For the table of records. */
  List<Column> columns(List<CycleTotals> sums) {
    return List.of(
        new Column("cycles", "Cycles", "", Lists.of(sums, CycleTotals::cycles)),
        statistic(0, "min", "Min", unit),
        statistic(1, "max", "Max", unit),
        statistic(2, "mean", "Mean", unit),
        statistic(3, "standardDeviation", "Standard deviation", unit),
        statistic(4, "skewness", "Skewness", ""),
        statistic(5, "kurtosis", "Kurtosis", ""));
  }

  private Column statistic(int index, String key, String label, String its) {
    return Column.optional(
        key,
        label,
        its,
        signals.stream()
            .map(RecordSignal::statistics)
            .map(all -> all.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(all[index]))
            .toList());
  }

  /**
   * Nothing unless each record has a density.
   *
   * @param mean of a damage of each record, as for the counted one
   */
  void addSpectral(ToDoubleFunction<double[]> mean, Result.Builder result) {
    result.warn(
        signals.stream()
            .filter(signal -> !signal.fault().isEmpty())
            .limit(1)
            .map(signal -> "There is no spectral damage. " + signal.fault())
            .toList());
    if (signals.stream().anyMatch(signal -> signal.damages().length == 0)) {
      return;
    }
    List<String> keys = List.of("narrowBandDamage", "dirlikDamage", "tovoBenasciuttiDamage");
    List<String> names = List.of("narrow band", "Dirlik", "Tovo-Benasciutti");
    for (int i = 0; i < keys.size(); i++) {
      int kind = i;
      double damage = mean.applyAsDouble(Lists.of(signals, signal -> signal.damages()[kind]));
      result.add(Value.of(keys.get(i), "Spectral damage, " + names.get(i), damage, ""));
    }
    List<String> doubts =
        signals.stream()
            .map(RecordSignal::doubts)
            .max(Comparator.comparingInt(List::size))
            .orElseThrow();
    result
        .warn(doubts.isEmpty() ? doubts : List.of(String.join(" ", doubts)))
        .method(
            "Spectral damages, for comparison: Welch's density; narrow band, Dirlik 1985, and Benasciutti and Tovo 2005.");
    double[][] density = signals.get(0).density();
    if (density.length > 0) {
      result.add(
          new Chart(
                  "Power spectral density" + (signals.size() > 1 ? " of the first record" : ""),
                  new Axis("Frequency", "Hz"),
                  new Axis("Density", unit.isEmpty() ? "1/Hz" : "(" + unit + ")²/Hz", true),
                  List.of(new Series("Density", Style.LINE, density[0], density[1])),
                  List.of())
              .onPage("Curve and spectrum"));
    }
  }
}
