package io.striation.analysis.gauge.internal;

import io.striation.analysis.History;
import io.striation.analysis.map.internal.Loading;
import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.analysis.result.Trace;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What the charts and tables of gauges share. */
final class Plots {
  static final String MICROSTRAIN = "microstrain";

  /** A cloud has no more points than this. */
  private static final int POINTS = 2000;

  private Plots() {}

  static History history(double[] strains, Loading.Label label, int[] splits) {
    return new History(strains, MICROSTRAIN, label.timeStep(), label.start(), splits, List.of());
  }

  static Chart inTime(
      String title, Loading.Label label, String quantity, String unit, double[] samples) {
    return new Chart(
            title,
            label.timeStep().isPresent() ? new Axis("Time", "s") : new Axis("Step", ""),
            new Axis(quantity, unit),
            List.of(),
            List.of())
        .with(
            new Chart.Signal(
                new Trace(quantity, samples, label.start(), label.timeStep().orElse(1))));
  }

  /** Of each of many stretches, the samples with the least and the greatest key. */
  static Series cloud(String name, double[] key, IntToDoubleFunction x, IntToDoubleFunction y) {
    IntStream.Builder kept = IntStream.builder();
    int stretch = 2 * key.length / POINTS + 1;
    for (int from = 0; from < key.length; from += stretch) {
      int low = from;
      int high = from;
      for (int i = from; i < Math.min(key.length, from + stretch); i++) {
        low = key[i] < key[low] ? i : low;
        high = key[i] > key[high] ? i : high;
      }
      kept.add(low).add(high);
    }
    int[] shown = kept.build().distinct().toArray();
    return new Series(
        name,
        Style.POINTS,
        IntStream.of(shown).mapToDouble(x).toArray(),
        IntStream.of(shown).mapToDouble(y).toArray());
  }

  static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
