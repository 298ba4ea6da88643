package io.striation.report;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Series;
import io.striation.report.ChartPicture.Scale;
import io.striation.report.ChartPicture.Window;
import io.striation.report.ChartSheet.Panel;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;

/** A panel in JFreeChart's terms: its axes, title and legend around its layers. */
final class ChartPlot {
  /** The height of a line that holds both title and legend. */
  private static final int HEADER = 19;

  private static final int LEFT = 8;
  private static final int RIGHT = 14;

  private final Panel panel;
  private final int width;
  private final Palette palette;
  private final ChartAxis x;
  private final ChartAxis y;
  private final XYPlot plot;
  private final JFreeChart chart;
  private final LegendTitle legend;
  private final List<Series> drawn = new ArrayList<>();
  private final boolean hasLegend;
  private final boolean hasHeader;

  /**
   * @param zoom pixels to a point, for which signals are thinned
   * @param withLegend false where the panel above has the same one
   */
  ChartPlot(
      Panel panel, int width, Window window, Palette palette, double zoom, boolean withLegend) {
    this.panel = panel;
    this.width = width;
    this.palette = palette;
    Chart source = panel.chart();
    x = new ChartAxis(source.x(), palette);
    y = new ChartAxis(source.y(), palette);
    x.setRange(window.from(), window.to());
    Window rise = panel.y().orElseGet(() -> ChartExtent.ofY(panel.charts(), window));
    y.setRange(rise.from(), rise.to());
    plot = createPlot();
    chart = new JFreeChart(null, Palette.TITLE, plot, false);
    chart.setBackgroundPaint(null);
    chart.setPadding(new RectangleInsets(2, 0, 0, RIGHT));
    var layers = new ChartLayers(chart, x, y, palette, width);
    int stretches = (int) (width * zoom);
    List<Series> own = ChartExtent.series(source, window, stretches);
    drawn.addAll(ChartLayers.named(own, ""));
    for (Chart other : panel.other().filter(any -> panel.overlaid()).stream().toList()) {
      List<Series> theirs = ChartExtent.series(other, window, stretches);
      drawn.addAll(ChartLayers.named(theirs, ChartLayers.OF_OTHER));
      layers.addPale(other, theirs);
    }
    layers.add(source, own);
    nameBars(own);
    if (!source.layers(Chart.Signal.class).isEmpty() && own.get(0).x().length > ChartLayers.DENSE) {
      chart.setAntiAlias(false); // smoothing thousands of strokes would make zooming slow
    }
    chart.setTextAntiAlias(true);
    legend = new LegendTitle(plot);
    legend.setItemFont(Palette.FONT);
    legend.setItemPaint(palette.ink);
    hasLegend = withLegend && plot.getLegendItems().getItemCount() > 1;
    hasHeader = measure(this::headerWidth) < width && source.layers(Chart.Cells.class).isEmpty();
    if (!hasHeader) {
      var title = new TextTitle(source.title(), Palette.TITLE);
      title.setPaint(palette.ink);
      title.setHorizontalAlignment(HorizontalAlignment.LEFT);
      title.setTextAlignment(HorizontalAlignment.LEFT);
      title.setPadding(3, LEFT, 1, 0);
      chart.setTitle(title);
      if (hasLegend) {
        legend.setPosition(RectangleEdge.BOTTOM);
        chart.addLegend(legend);
      }
    }
  }

  /** Single bars stand for cases, such as models, whose numbers on x would say nothing. */
  private void nameBars(List<Series> all) {
    if (all.size() > 1
        && all.stream().allMatch(one -> one.style() == Chart.Style.BARS && one.x().length == 1)) {
      x.setNames(
          all.stream().collect(Collectors.toMap(one -> one.x()[0], Series::name, (a, b) -> a)));
    }
  }

  private XYPlot createPlot() {
    var created = new XYPlot(null, x, y, null);
    created.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    created.setInsets(new RectangleInsets(4, 4, 4, 6));
    created.setBackgroundPaint(null);
    created.setOutlinePaint(palette.grid);
    created.setDomainGridlinePaint(palette.grid);
    created.setRangeGridlinePaint(palette.grid);
    created.setDomainGridlineStroke(Palette.THIN);
    created.setRangeGridlineStroke(Palette.THIN);
    return created;
  }

  int height() {
    return panel.height();
  }

  void hideLabelsOfX() {
    x.setLabel(null);
    x.setTickLabelsVisible(false);
  }

  /** What the labels of y need, in points. */
  double roomForY() {
    var space = new AxisSpace();
    var area = new Rectangle2D.Double(0, 0, width, height());
    return measure(graphics -> y.reserveSpace(graphics, plot, area, RectangleEdge.LEFT, space))
        .getLeft();
  }

  void setRoomForY(double points) {
    var space = new AxisSpace();
    space.setLeft(points);
    plot.setFixedRangeAxisSpace(space);
  }

  /** Widens one axis of a true shape, until a unit is as long on both. */
  void keepShape() {
    if (panel.chart().layers(Chart.TrueShape.class).isEmpty()) {
      return;
    }
    // New ranges bring new labels, which move the area a little.
    for (int pass = 0; pass < 2; pass++) {
      Rectangle2D area = measure(graphics -> paint(graphics, 0));
      if (!area.isEmpty()) {
        double perPoint =
            Math.max(
                x.getRange().getLength() / area.getWidth(),
                y.getRange().getLength() / area.getHeight());
        x.setRangeAboutValue(x.getRange().getCentralValue(), perPoint * area.getWidth());
        y.setRangeAboutValue(y.getRange().getCentralValue(), perPoint * area.getHeight());
      }
    }
  }

  /** Gives the area between the axes. */
  Rectangle2D paint(Graphics2D graphics, int top) {
    graphics.setPaint(palette.paper);
    graphics.fill(new Rectangle2D.Double(0, top, width + 1, height() + 1));
    int header = hasHeader ? HEADER : 0;
    var info = new ChartRenderingInfo(null);
    chart.draw(
        graphics,
        new Rectangle2D.Double(0, top + header, width, Math.max(1, height() - header)),
        info);
    Rectangle2D area = info.getPlotInfo().getDataArea();
    if (hasHeader) {
      paintHeader(graphics, top);
    }
    return area;
  }

  private double headerWidth(Graphics2D graphics) {
    return graphics.getFontMetrics(Palette.TITLE).stringWidth(panel.chart().title())
        + (hasLegend ? legend.arrange(graphics).width + 10 : 0)
        + RIGHT
        + LEFT;
  }

  private void paintHeader(Graphics2D graphics, int top) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);

    graphics.setFont(Palette.TITLE);
    graphics.setPaint(palette.ink);
    graphics.drawString(panel.chart().title(), LEFT, top + 17);
    if (hasLegend) {
      Size2D size = legend.arrange(graphics);
      legend.draw(
          graphics,
          new Rectangle2D.Double(width - RIGHT - size.width, top + 3, size.width, size.height));
    }
  }

  ChartPicture picture(BufferedImage image, Rectangle2D area, Window whole) {
    Chart source = panel.chart();
    return new ChartPicture(
        image,
        new Scale(area.getMinX(), area.getMaxX(), x.window(), source.x().logarithmic()),
        new Scale(area.getMaxY(), area.getMinY(), y.window(), source.y().logarithmic()),
        whole,
        new Chart(
            source.title(),
            source.x(),
            source.y(),
            drawn,
            source.marks(),
            source.layers().stream().filter(layer -> !(layer instanceof Chart.Signal)).toList(),
            source.page()));
  }

  private static <T> T measure(Function<Graphics2D, T> measurement) {
    Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    try {
      return measurement.apply(graphics);
    } finally {
      graphics.dispose();
    }
  }
}
