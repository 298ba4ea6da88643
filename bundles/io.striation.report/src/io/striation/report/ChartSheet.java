package io.striation.report;

import io.striation.analysis.result.Chart;
import io.striation.report.ChartPicture.Window;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.ChartUtils;

/**
 * One chart, or several above each other on one x axis. Sizes are in points.
 *
 * @param panels from the top; only the last one has the labels of x
 * @param x empty for all of it
 * @param peers other charts whose x counts towards all of it
 */
public record ChartSheet(
    List<Panel> panels, int width, Optional<Window> x, List<Chart> peers, boolean dark) {
  /**
   * A chart on a sheet.
   *
   * @param y empty for all that lies within x
   * @param other that of another run with the same axes, which then have room for both
   * @param overlaid whether the other is drawn too, in pale colours
   */
  public record Panel(
      Chart chart, int height, Optional<Window> y, Optional<Chart> other, boolean overlaid) {
    /** A chart alone, with all of y. */
    public Panel(Chart chart, int height) {
      this(chart, height, Optional.empty(), Optional.empty(), false);
    }

    List<Chart> charts() {
      return Stream.concat(Stream.of(chart), other.stream()).toList();
    }
  }

  /** Whole charts in light colours, which share a height evenly. */
  public static ChartSheet of(List<Chart> charts, int width, int height) {
    return new ChartSheet(
        charts.stream().map(chart -> new Panel(chart, height / charts.size())).toList(),
        width,
        Optional.empty(),
        List.of(),
        false);
  }

  /**
   * A picture for each panel.
   *
   * @param zoom pixels to a point
   */
  public List<ChartPicture> pictures(double zoom) {
    Window whole = whole();
    List<ChartPicture> pictures = new ArrayList<>();
    for (ChartPlot plot : plots(whole, zoom)) {
      var image =
          new BufferedImage(
              (int) Math.ceil(width * zoom),
              (int) Math.ceil(plot.height() * zoom),
              BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = image.createGraphics();
      try {
        graphics.scale(zoom, zoom);
        pictures.add(plot.picture(image, plot.paint(graphics, 0), whole));
      } finally {
        graphics.dispose();
      }
    }
    return pictures;
  }

  /** All panels in one image. */
  public BufferedImage image(double zoom) {
    List<BufferedImage> parts = pictures(zoom).stream().map(ChartPicture::image).toList();
    var image =
        new BufferedImage(
            parts.get(0).getWidth(),
            parts.stream().mapToInt(BufferedImage::getHeight).sum(),
            BufferedImage.TYPE_INT_RGB);
    int top = 0;
    for (BufferedImage part : parts) {
      image.getRaster().setRect(0, top, part.getRaster());
      top += part.getHeight();
    }
    return image;
  }

  /** Writes any picture as PNG. The stream stays open. */
  public static void png(BufferedImage image, OutputStream out) throws IOException {
    out.write(ChartUtils.encodeAsPNG(image));
  }

  /**
   * One {@code svg} element of the class {@code chart}, for a file or for a page of HTML. It has no
   * id, script, style sheet or link, and its text stays text.
   */
  public String svg() {
    var graphics = new ChartSvg();
    int top = 0;
    for (ChartPlot plot : plots(whole(), 1)) {
      plot.paint(graphics, top);
      top += plot.height();
    }
    List<String> titles = panels.stream().map(panel -> panel.chart().title()).toList();
    return graphics.document(String.join("; ", titles), width, top);
  }

  private Window whole() {
    return ChartExtent.ofX(
        Stream.concat(panels.stream().flatMap(panel -> panel.charts().stream()), peers.stream())
            .toList());
  }

  private List<ChartPlot> plots(Window whole, double zoom) {
    List<ChartPlot> plots = new ArrayList<>();
    Palette palette = dark ? Palette.DARK : Palette.LIGHT;
    List<String> above = List.of();
    for (Panel panel : panels) {
      List<String> legend =
          ChartExtent.series(panel.chart(), whole, 1).stream()
              .filter(series -> !series.name().isEmpty())
              .map(series -> series.style() + series.name())
              .toList();
      plots.add(new ChartPlot(panel, width, x.orElse(whole), palette, zoom, !legend.equals(above)));
      above = legend;
    }
    if (plots.size() > 1) {
      plots.subList(0, plots.size() - 1).forEach(ChartPlot::hideLabelsOfX);
      double left = plots.stream().mapToDouble(ChartPlot::roomForY).max().orElseThrow();
      plots.forEach(plot -> plot.setRoomForY(left));
    }
    plots.forEach(ChartPlot::keepShape);
    return plots;
  }
}
