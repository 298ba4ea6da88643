package io.striation.report;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.Marker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.DefaultXYZDataset;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYDataset;

/** Puts series, cells and marks between axes whose ranges are set. */
final class ChartLayers {
  /** A series with more points gets a thin pen. */
  static final int DENSE = 600;

  /** Follows the names of what belongs to the run that is compared. */
  static final String OF_OTHER = " (other run)";

  private static final double PALE = 0.4;
  private static final double LETTER_WIDTH = 7;

  private final JFreeChart chart;
  private final XYPlot plot;
  private final ChartAxis x;
  private final ChartAxis y;
  private final Palette palette;
  private final int width;
  private final LegendItemCollection legend = new LegendItemCollection();
  private int datasets;
  private int labelledMarks;

  ChartLayers(JFreeChart chart, ChartAxis x, ChartAxis y, Palette palette, int width) {
    this.chart = chart;
    this.x = x;
    this.y = y;
    this.palette = palette;
    this.width = width;
    plot = chart.getXYPlot();
    plot.setFixedLegendItems(legend);
  }

  /** A series without a name continues the one before, and gets its name. */
  static List<Series> named(List<Series> all, String ending) {
    List<Series> named = new ArrayList<>();
    String name = "";
    for (Series series : all) {
      name = series.name().isEmpty() ? name : series.name();
      named.add(new Series((name + ending).strip(), series.style(), series.x(), series.y()));
    }
    return named;
  }

  /**
   * @param series the chart's own, with its thinned signals
   */
  void add(Chart source, List<Series> series) {
    source.layers(Chart.Cells.class).forEach(this::add);
    addSeries(series, 1).forEach(legend::add);
    addSpans(source.layers(Chart.Span.class));
    source.marks().forEach(mark -> add(mark, "", 1));
    for (Chart.Handles handles : source.layers(Chart.Handles.class)) {
      for (double at : handles.x()) {
        plot.addDomainMarker(new ValueMarker(x.position(at), palette.ink, Palette.SOLID));
      }
    }
  }

  /** The series and marks of another run. */
  void addPale(Chart other, List<Series> series) {
    addSeries(series, PALE);
    other.marks().forEach(mark -> add(mark, OF_OTHER, PALE));
    legend.add(new LegendItem("Pale: other run", Palette.faded(palette.ink, PALE / 2)));
  }

  private List<LegendItem> addSeries(List<Series> all, double opacity) {
    List<LegendItem> entries = new ArrayList<>();
    int colour = -1;
    for (Series series : all) {
      colour += series.name().isEmpty() && colour >= 0 ? 0 : 1;
      if (series.x().length > 0) {
        LegendItem entry = add(series, Palette.faded(palette.series(colour), opacity));
        if (!series.name().isEmpty()) {
          entries.add(entry);
        }
      }
    }
    return entries;
  }

  private LegendItem add(Series series, Color paint) {
    double[] xs = Arrays.stream(series.x()).map(x::position).toArray();
    double[] ys = Arrays.stream(series.y()).map(y::position).toArray();
    var data = new DefaultXYDataset();
    data.addSeries(series.name(), new double[][] {xs, ys});
    if (series.style() == Style.BARS) {
      var bars = new XYBarRenderer(0.1);
      bars.setBarPainter(new StandardXYBarPainter());
      bars.setShadowVisible(false);
      bars.setBase(y.description().logarithmic() ? y.getLowerBound() : 0);
      bars.setSeriesPaint(0, Palette.faded(paint, 0.6));
      add(new XYBarDataset(data, ChartExtent.barWidth(x.description(), series)), bars);
      return new LegendItem(series.name(), Palette.faded(paint, 0.6));
    }
    if (series.style() == Style.AREA) {
      Color shade = Palette.faded(paint, palette == Palette.DARK ? 0.3 : 0.22);
      double[] corners =
          IntStream.range(0, xs.length)
              .filter(i -> !Double.isNaN(xs[i] + ys[i]))
              .boxed()
              .flatMapToDouble(i -> Arrays.stream(new double[] {xs[i], ys[i]}))
              .toArray();
      var unseen = new XYLineAndShapeRenderer(false, false);
      unseen.addAnnotation(new XYPolygonAnnotation(corners, null, null, shade), Layer.BACKGROUND);
      add(data, unseen);
      return new LegendItem(series.name(), shade);
    }
    XYItemRenderer lines = lines(series, paint);
    add(data, lines);
    return lines.getLegendItem(datasets - 1, 0);
  }

  private static XYItemRenderer lines(Series series, Color paint) {
    int count = series.x().length;
    boolean points = series.style() == Style.POINTS || count == 1;
    var lines = new XYLineAndShapeRenderer(!points, points);
    double radius = count > 100 ? 1.6 : 3.3;
    lines.setDrawSeriesLineAsPath(true);
    lines.setDrawOutlines(false);
    lines.setSeriesPaint(0, paint);
    lines.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    lines.setLegendLine(new Line2D.Double(-9, 0, 9, 0));
    lines.setSeriesStroke(
        0,
        series.style() == Style.DASHED
            ? Palette.DASHED
            : count > DENSE ? Palette.THIN : Palette.SOLID);
    return lines;
  }

  private void add(Chart.Cells cells) {
    List<double[]> filled = new ArrayList<>();
    for (int column = 0; column < cells.values().length; column++) {
      for (int row = 0; row < cells.values()[column].length; row++) {
        double value = cells.values()[column][row];
        if (value > 0) {
          filled.add(
              new double[] {
                cells.x() + column * cells.width(),
                cells.y() + row * cells.height(),
                Math.log10(value)
              });
        }
      }
    }
    double[][] columns = new double[3][];
    Arrays.setAll(columns, k -> filled.stream().mapToDouble(cell -> cell[k]).toArray());
    double low = Arrays.stream(columns[2]).min().orElse(0);
    double high = Math.max(low + 1, Arrays.stream(columns[2]).max().orElse(0));
    var scale = new LookupPaintScale(low, high, palette.paper);
    IntStream.range(0, 64)
        .forEach(k -> scale.add(low + (high - low) * k / 64, palette.ramp(k / 63.0)));
    var data = new DefaultXYZDataset();
    data.addSeries(cells.label(), columns);
    var blocks = new XYBlockRenderer();
    blocks.setBlockWidth(cells.width());
    blocks.setBlockHeight(cells.height());
    blocks.setBlockAnchor(RectangleAnchor.BOTTOM_LEFT);
    blocks.setPaintScale(scale);
    add(data, blocks);
    var key =
        new PaintScaleLegend(
            scale, new ChartAxis(new Chart.Axis(cells.label(), "", true), palette));
    key.setPosition(RectangleEdge.RIGHT);
    key.setBackgroundPaint(palette.paper);
    key.setStripWidth(10);
    key.setSubdivisionCount(32);
    key.setMargin(8, 4, 44, 0);
    chart.addSubtitle(key);
  }

  private void add(XYDataset data, XYItemRenderer renderer) {
    plot.setDataset(datasets, data);
    plot.setRenderer(datasets++, renderer);
  }

  /** A label that would cover an earlier one is left out, until a zoom makes room for it. */
  private void addSpans(List<Chart.Span> spans) {
    List<double[]> taken = new ArrayList<>();
    for (Chart.Span span : spans) {
      double from = x.position(span.from());
      double to = x.position(span.to());
      double left = Math.max(0, share(from));
      double right = Math.min(1, share(to));
      if (left > right) {
        continue;
      }
      double middle = (left + right) / 2;
      double half = LETTER_WIDTH * span.label().length() / (1.6 * width);
      boolean free = taken.stream().noneMatch(old -> Math.abs(old[0] - middle) < old[1] + half);
      if (free && half > 0) {
        taken.add(new double[] {middle, half});
      }
      var marker =
          new IntervalMarker(from, to, Palette.faded(palette.series(span.group() + 1), 0.2));
      marker.setOutlinePaint(null);
      label(marker, free ? span.label() : "", RectangleAnchor.TOP, TextAnchor.TOP_CENTER);
      plot.addDomainMarker(marker, Layer.BACKGROUND);
    }
  }

  /** Each label gets a line of its own, on the side of its mark that has more room. */
  private void add(Chart.Mark mark, String ending, double opacity) {
    boolean plain = mark.label().isEmpty();
    double at = x.position(mark.x());
    var marker =
        new ValueMarker(
            at, Palette.faded(plain ? Color.GRAY : palette.series(1), opacity), Palette.DASHED);
    marker.setLabelOffset(
        new RectangleInsets(3, 3, 3 + (plain ? 0 : 14 * (labelledMarks++ % 6)), 3));
    boolean left = share(at) > 0.5;
    label(
        marker,
        plain ? "" : mark.label() + ending,
        left ? RectangleAnchor.BOTTOM_LEFT : RectangleAnchor.BOTTOM_RIGHT,
        left ? TextAnchor.BOTTOM_RIGHT : TextAnchor.BOTTOM_LEFT);
    plot.addDomainMarker(marker, Layer.FOREGROUND);
  }

  private double share(double position) {
    return (position - x.getLowerBound()) / x.getRange().getLength();
  }

  private void label(Marker marker, String label, RectangleAnchor anchor, TextAnchor textAnchor) {
    marker.setAlpha(1);
    marker.setLabel(label.isEmpty() ? null : label);
    marker.setLabelFont(Palette.FONT);
    marker.setLabelPaint(palette.ink);
    marker.setLabelBackgroundColor(Palette.faded(palette.paper, 0.78));
    marker.setLabelAnchor(anchor);
    marker.setLabelTextAnchor(textAnchor);
  }
}
