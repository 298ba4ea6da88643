package io.striation.report;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Series;
import io.striation.core.Numbers;
import io.striation.report.ChartPicture.Scale;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A point of a chart's data, never a value between two of them.
 *
 * @param x where it lies in the picture, in points
 * @param y the same
 * @param lines its series, and its values with their units
 */
public record ChartReading(double x, double y, List<String> lines) {
  /**
   * A step along x counts this much more than one along y, so that a steep line can be followed.
   */
  private static final double ACROSS = 2;

  /** The cell at a point of the picture, or else the nearest point of any series. */
  public static Optional<ChartReading> near(ChartPicture picture, double x, double y) {
    return picture.drawn().layers(Chart.Cells.class).stream()
        .flatMap(cells -> cell(picture, cells, x, y).stream())
        .findFirst()
        .or(() -> nearest(picture, picture.drawn().series(), x, y, 1));
  }

  /** The point of the first line that is nearest along x. */
  public static Optional<ChartReading> along(ChartPicture picture, double x) {
    return nearest(
        picture,
        picture.drawn().series().stream()
            .filter(series -> series.style() == Chart.Style.LINE)
            .limit(1)
            .toList(),
        x,
        0,
        0);
  }

  private static Optional<ChartReading> nearest(
      ChartPicture picture, List<Series> candidates, double x, double y, double weightOfY) {
    double least = Double.POSITIVE_INFINITY;
    Optional<Series> found = Optional.empty();
    int index = 0;
    for (Series series : candidates) {
      for (int i = 0; i < series.x().length; i++) {
        double atX = picture.x().pointOf(series.x()[i]);
        double atY = picture.y().pointOf(series.y()[i]);
        double dx = ACROSS * (atX - x);
        double distance = dx * dx + weightOfY * (atY - y) * (atY - y);
        if (distance < least && picture.x().covers(atX) && picture.y().covers(atY)) {
          least = distance;
          found = Optional.of(series);
          index = i;
        }
      }
    }
    int at = index;
    return found.map(series -> point(picture, series.name(), series.x()[at], series.y()[at]));
  }

  private static ChartReading point(ChartPicture picture, String name, double x, double y) {
    Chart chart = picture.drawn();
    return new ChartReading(
        picture.x().pointOf(x),
        picture.y().pointOf(y),
        Stream.of(
                name.equals(chart.y().label()) ? "" : name,
                line(chart.x(), number(picture.x(), x)),
                line(chart.y(), number(picture.y(), y)))
            .filter(line -> !line.isEmpty())
            .toList());
  }

  private static Optional<ChartReading> cell(
      ChartPicture picture, Chart.Cells cells, double x, double y) {
    int column = (int) Math.floor((picture.x().valueAt(x) - cells.x()) / cells.width());
    int row = (int) Math.floor((picture.y().valueAt(y) - cells.y()) / cells.height());
    double[][] values = cells.values();
    if (column < 0 || column >= values.length || row < 0 || row >= values[column].length) {
      return Optional.empty();
    }
    double left = cells.x() + column * cells.width();
    double low = cells.y() + row * cells.height();
    return Optional.of(
        new ChartReading(
            picture.x().pointOf(left + cells.width() / 2),
            picture.y().pointOf(low + cells.height() / 2),
            List.of(
                cells.label() + ": " + Numbers.format(values[column][row]),
                line(picture.drawn().x(), stretch(left, cells.width())),
                line(picture.drawn().y(), stretch(low, cells.height())))));
  }

  private static String stretch(double from, double length) {
    return Numbers.format(from, 4) + " to " + Numbers.format(from + length, 4);
  }

  private static String line(Chart.Axis axis, String number) {
    return (axis.label() + ": " + number + " " + axis.unit()).strip();
  }

  /** Six digits, or as many as tell neighbours apart in a narrow window. */
  private static String number(Scale scale, double value) {
    double length = Math.abs(scale.valueAt(scale.end()) - scale.valueAt(scale.start()));
    double digits = 5 + Math.log10(Math.abs(value) / length);
    return Numbers.format(value, (int) Math.max(6, Math.min(15, digits)));
  }
}
