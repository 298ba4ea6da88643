package io.striation.report;

import io.striation.analysis.result.Chart;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;

/**
 * A drawn chart, for the report and the workbench alike. Drawing needs fonts, but no display.
 *
 * @param x where the values of x lie in the picture
 * @param y the same for y
 * @param whole the window of x that shows all
 * @param drawn the chart as it was drawn: its signals are thinned series, and all series have names
 */
public record ChartPicture(BufferedImage image, Scale x, Scale y, Window whole, Chart drawn) {
  /** A stretch of an axis; of a logarithmic one in log10 of its values. */
  public record Window(double from, double to) {
    /** Without ends. */
    public static final Window ALL = new Window(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** From one end to the other. */
    public double length() {
      return to - from;
    }
  }

  /** An axis from its lower to its upper end, in points of the picture and as a window. */
  public record Scale(double start, double end, Window window, boolean logarithmic) {
    /** The position in the window that lies at this point. */
    public double positionAt(double point) {
      return window.from() + (point - start) / (end - start) * window.length();
    }

    /** The value at a point. */
    public double valueAt(double point) {
      return ChartExtent.value(logarithmic, positionAt(point));
    }

    /** The point at which a value lies. */
    public double pointOf(double value) {
      double position = logarithmic ? Math.log10(value) : value;
      return start + (position - window.from()) / window.length() * (end - start);
    }

    /** Whether a point lies between the ends. */
    public boolean covers(double point) {
      return point >= Math.min(start, end) - 0.5 && point <= Math.max(start, end) + 0.5;
    }
  }

  /**
   * A chart alone, in light colours.
   *
   * @param window of x; empty for all of it
   * @param width in points
   * @param height in points
   * @param zoom pixels to a point
   */
  public static ChartPicture draw(
      Chart chart, Optional<Window> window, int width, int height, double zoom) {
    return new ChartSheet(
            List.of(new ChartSheet.Panel(chart, height)), width, window, List.of(), false)
        .pictures(zoom)
        .get(0);
  }

  /** All of a chart as {@link ChartSheet#svg()} gives it. Sizes are in points. */
  public static String svg(Chart chart, int width, int height) {
    return ChartSheet.of(List.of(chart), width, height).svg();
  }
}
