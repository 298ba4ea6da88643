package io.striation.report;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.report.ChartPicture.Window;
import java.util.ArrayList;
import java.util.List;

/** The stretch of an axis that shows all data, with a margin. */
final class ChartExtent {
  private static final double MARGIN = 0.05;

  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;

  private ChartExtent() {}

  /** Of charts that have the same x axis. A record fills the width. */
  static Window ofX(List<Chart> charts) {
    var extent = new ChartExtent();
    boolean record = false;
    for (Chart chart : charts) {
      Chart.Axis axis = chart.x();
      for (Series series : series(chart, Window.ALL, 1)) {
        double half = series.style() == Style.BARS ? barWidth(axis, series) / 2 : 0;
        for (int i = 0; i < series.x().length; i++) {
          if (!Double.isNaN(position(chart.y(), series.y()[i]))) {
            extent.add(position(axis, series.x()[i]) - half);
            extent.add(position(axis, series.x()[i]) + half);
          }
        }
      }
      for (Chart.Cells cells : chart.layers(Chart.Cells.class)) {
        extent.addFilled(cells, true);
      }
      record |= !chart.layers(Chart.Signal.class).isEmpty();
    }
    return extent.window(record ? 0 : MARGIN, charts.get(0).x());
  }

  /** Of what charts with the same axes show within a stretch of x. */
  static Window ofY(List<Chart> charts, Window x) {
    var extent = new ChartExtent();
    for (Chart chart : charts) {
      series(chart, x, 1).forEach(series -> extent.addWithin(chart, series, x));
      chart.layers(Chart.Cells.class).forEach(cells -> extent.addFilled(cells, false));
    }
    return extent.window(MARGIN, charts.get(0).y());
  }

  /** The signals, thinned to this many stretches of the window, and then the series. */
  static List<Series> series(Chart chart, Window x, int stretches) {
    boolean logarithmic = chart.x().logarithmic();
    List<Series> all = new ArrayList<>();
    for (Chart.Signal signal : chart.layers(Chart.Signal.class)) {
      all.add(
          signal
              .trace()
              .thinned(value(logarithmic, x.from()), value(logarithmic, x.to()), stretches));
    }
    all.addAll(chart.series());
    return all;
  }

  /** Where a value lies on an axis; NaN, which is not drawn, if it cannot lie on it. */
  static double position(Chart.Axis axis, double value) {
    return !axis.logarithmic() ? value : value > 0 ? Math.log10(value) : Double.NaN;
  }

  static double value(boolean logarithmic, double position) {
    return logarithmic ? Math.pow(10, position) : position;
  }

  static double barWidth(Chart.Axis axis, Series bars) {
    double[] x = bars.x();
    return x.length > 1 ? Math.abs(position(axis, x[1]) - position(axis, x[0])) : 1;
  }

  /** A line counts also where it only crosses the window. */
  private void addWithin(Chart chart, Series series, Window window) {
    boolean bars = series.style() == Style.BARS;
    boolean joined = !bars && series.style() != Style.POINTS;
    double reach = bars ? barWidth(chart.x(), series) / 2 : 0;
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (int i = 0; i < series.x().length; i++) {
      double x = position(chart.x(), series.x()[i]);
      double y = position(chart.y(), series.y()[i]);
      if (x + reach >= window.from() && x - reach <= window.to()) {
        add(y);
        add(!bars ? y : chart.y().logarithmic() ? y - 0.3 : 0);
      }
      for (double edge : new double[] {window.from(), window.to()}) {
        if (joined && Math.min(x, lastX) < edge && edge < Math.max(x, lastX)) {
          add(lastY + (y - lastY) * (edge - lastX) / (x - lastX));
        }
      }
      lastX = x;
      lastY = y;
    }
  }

  private void addFilled(Chart.Cells cells, boolean across) {
    double size = across ? cells.width() : cells.height();
    for (int column = 0; column < cells.values().length; column++) {
      for (int row = 0; row < cells.values()[column].length; row++) {
        if (cells.values()[column][row] > 0) {
          double edge = across ? cells.x() + column * size : cells.y() + row * size;
          add(edge);
          add(edge + size);
        }
      }
    }
  }

  private void add(double position) {
    if (Double.isFinite(position)) {
      low = Math.min(low, position);
      high = Math.max(high, position);
    }
  }

  /** A margin stops at zero. */
  private Window window(double share, Chart.Axis axis) {
    if (low > high) {
      return new Window(0, 1);
    }
    if (high - low <= 1e-12 * Math.abs(high) || high - low < 1e-290) {
      double room = axis.logarithmic() ? 0.5 : Math.abs(high) < 1e-290 ? 1 : Math.abs(high) / 10;
      return new Window(low - room, high + room);
    }
    double margin = share * (high - low);
    boolean linear = !axis.logarithmic();
    return new Window(
        linear && low >= 0 ? Math.max(0, low - margin) : low - margin,
        linear && high <= 0 ? Math.min(0, high + margin) : high + margin);
  }
}
