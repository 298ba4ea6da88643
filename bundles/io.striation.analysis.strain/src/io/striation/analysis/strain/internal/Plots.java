package io.striation.analysis.strain.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What the pages share. */
final class Plots {
  static final int CURVE_POINTS = 120;
  private static final int MOST_BINS = 50;

  private Plots() {}

  static Chart chart(String page, String title, Axis x, Axis y, List<Series> series) {
    return new Chart(title, x, y, series, List.of(), List.of(), page);
  }

  static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  static double[] spaced(double from, double to) {
    return IntStream.rangeClosed(0, CURVE_POINTS)
        .mapToDouble(i -> from + (to - from) * i / CURVE_POINTS)
        .toArray();
  }

  static double[] logSpaced(double from, double to) {
    return map(spaced(Math.log(from), Math.log(to)), Math::exp);
  }

  static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }

  static double[] pick(int[] indices, IntToDoubleFunction value) {
    return Arrays.stream(indices).mapToDouble(value).toArray();
  }

  /** Without the points that overflow. */
  static Series series(String name, Style style, double[] x, double[] y) {
    int[] kept = IntStream.range(0, x.length).filter(i -> Double.isFinite(x[i] + y[i])).toArray();
    return new Series(name, style, pick(kept, i -> x[i]), pick(kept, i -> y[i]));
  }

  /** As a density, of values that lie from min to a larger max. */
  static Series histogram(String name, double[] values, double min, double max) {
    int bins = (int) Math.min(MOST_BINS, Math.ceil(Math.sqrt(values.length)) + 1);
    double width = (max - min) / bins;
    double[] shares = new double[bins];
    for (double value : values) {
      shares[(int) Math.min(bins - 1, (value - min) / width)] += 1.0 / values.length;
    }
    double[] centres = new double[bins];
    Arrays.setAll(centres, bin -> min + (bin + 0.5) * width);
    return series(name, Style.BARS, centres, map(shares, share -> share / width));
  }

  static double[] each(List<Loop> loops, ToDoubleFunction<Loop> value) {
    return loops.stream().mapToDouble(value).toArray();
  }
}
