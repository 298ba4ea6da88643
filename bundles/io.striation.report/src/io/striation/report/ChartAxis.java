package io.striation.report;

import io.striation.analysis.result.Chart;
import io.striation.core.Numbers;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * An axis with round ticks at any magnitude, written as all other numbers are. A logarithmic one is
 * linear in log10 of its values.
 */
final class ChartAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;
  private static final int FEWEST_LETTERS = 4;

  private final transient Chart.Axis description;
  private final boolean logarithmic;
  private transient Map<Double, String> names = Map.of();

  ChartAxis(Chart.Axis description, Palette palette) {
    super(description.heading());
    this.description = description;
    logarithmic = description.logarithmic();
    setAutoRange(false);
    setLabelFont(Palette.FONT);
    setTickLabelFont(Palette.FONT);
    setLabelPaint(palette.ink);
    setTickLabelPaint(palette.ink);
  }

  Chart.Axis description() {
    return description;
  }

  ChartPicture.Window window() {
    return new ChartPicture.Window(getLowerBound(), getUpperBound());
  }

  /** Puts names at these values in place of numbers; where they have no room, nothing. */
  void setNames(Map<Double, String> byValue) {
    names = byValue;
  }

  double position(double value) {
    return ChartExtent.position(description, value);
  }

  /** A label that is longer than the picture loses its last letters, but never its unit. */
  @Override
  @NonNullByDefault({})
  protected AxisState drawLabel(
      String label,
      Graphics2D graphics,
      Rectangle2D plot,
      Rectangle2D area,
      RectangleEdge edge,
      AxisState state) {
    double room =
        RectangleEdge.isTopOrBottom(edge)
            ? area.getWidth() + 36
            : 8
                + 2
                    * Math.min(
                        area.getCenterY() - plot.getMinY(), plot.getMaxY() - area.getCenterY());
    FontMetrics metrics = graphics.getFontMetrics(Palette.FONT);
    String fitted = label;
    String words = description.label();
    while (fitted != null && metrics.stringWidth(fitted) > room && !words.isEmpty()) {
      words = words.substring(0, words.offsetByCodePoints(words.length(), -1));
      fitted =
          words.length() < FEWEST_LETTERS
              ? description.unit()
              : new Chart.Axis(words.strip() + "…", description.unit()).heading();
    }
    return super.drawLabel(fitted, graphics, plot, area, edge, state);
  }

  @Override
  @NonNullByDefault({})
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    FontMetrics metrics = graphics.getFontMetrics(Palette.FONT);
    double room = Math.max(2.5, across ? area.getWidth() / 50 : area.getHeight() / 24);
    while (across && room > 2 && crowded(values(room), metrics, area.getWidth())) {
      room /= 1.3;
    }
    double[] values = across ? values(room) : upright(room, area.getHeight());
    if (!names.isEmpty()) {
      values = names.keySet().stream().mapToDouble(x -> x).sorted().toArray();
      values = crowded(values, metrics, area.getWidth()) ? new double[0] : values;
    }
    TextAnchor anchor =
        across
            ? TextAnchor.TOP_CENTER
            : edge == RectangleEdge.LEFT ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
    List<NumberTick> ticks = new ArrayList<>();
    for (double value : values) {
      if (getRange().contains(position(value))) {
        ticks.add(new NumberTick(position(value), label(value), anchor, anchor, 0));
      }
    }
    return ticks;
  }

  /** Three ticks at least where they fit, and else the outer two of a finer step. */
  private double[] upright(double room, double points) {
    double[] values = shown(room);
    for (double more = 1.3 * room; values.length < 3 && more < 10 * room; more *= 1.3) {
      double[] finer = shown(more);
      if (finer.length > Math.max(2, points / 13)) {
        return values.length == 2 ? values : new double[] {finer[0], finer[finer.length - 1]};
      }
      values = finer;
    }
    return values;
  }

  private double[] shown(double room) {
    return Arrays.stream(values(room)).filter(x -> getRange().contains(position(x))).toArray();
  }

  private boolean crowded(double[] values, FontMetrics metrics, double points) {
    for (int i = 1; i < values.length; i++) {
      double apart = (position(values[i]) - position(values[i - 1])) / getRange().getLength();
      if (apart * points
          < 10 + metrics.stringWidth(label(values[i - 1]) + label(values[i])) / 2.0) {
        return true;
      }
    }
    return false;
  }

  private String label(double value) {
    return names.getOrDefault(value, number(value));
  }

  private String number(double value) {
    long decade = (long) Math.floor(Math.log10(Math.abs(value)) + 1e-9);
    return logarithmic && decade >= 5 || decade >= 7
        ? Numbers.format(value / Math.pow(10, decade), 13) + "e" + decade
        : Numbers.format(value, 13);
  }

  private double[] values(double room) {
    double low = getLowerBound();
    double high = getUpperBound();
    if (!logarithmic || high - low < 0.8) {
      return logarithmic
          ? multiples(Math.pow(10, low), Math.pow(10, high), room * 0.7)
          : multiples(low, high, room);
    }
    long every = (long) Math.ceil((high - low) / room);
    List<Integer> digits = 3 * (high - low) <= room + 1 ? List.of(1, 2, 5) : List.of(1);
    return LongStream.rangeClosed((long) Math.floor(low), (long) Math.ceil(high))
        .filter(decade -> decade % every == 0)
        .boxed()
        .flatMapToDouble(
            decade -> digits.stream().mapToDouble(digit -> digit * Math.pow(10, decade)))
        .toArray();
  }

  /** In steps of 1, 2 or 5 times a power of ten. */
  private static double[] multiples(double low, double high, double room) {
    double least = Math.max((high - low) / room, 1e-12 * Math.abs(high));
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
    return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
        .mapToDouble(k -> k * step)
        .toArray();
  }
}
