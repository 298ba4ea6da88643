package io.striation.ui.internal.views;

import io.striation.analysis.result.Chart;
import io.striation.report.ChartPicture;
import io.striation.report.ChartSheet;
import io.striation.report.ChartSheet.Panel;
import io.striation.ui.internal.Painter;
import io.striation.ui.internal.Pictures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;

/** One canvas, or several above each other on one x axis. They are drawn together. */
final class ChartStack {
  /** The last canvas is this much higher, for the labels of x. */
  private static final int LABELS = 36;

  private static final int LEAST_HEIGHT = 210;
  private static final int LEAST_STRIP = 80;
  private static final int LEGEND_LINE = 20;
  private static final int MOST_WRAPS = 8;
  private static final int EXPORT_WIDTH = 800;
  private static final int EXPORT_HEIGHT = 480;
  private static final int EXPORT_STRIP = 200;

  private record Wish(ChartSheet sheet, double zoom) {}

  private record Drawn(ChartPicture picture, ImageData pixels) {}

  private final List<ChartCanvas> canvases;

  ChartStack(List<ChartCanvas> canvases) {
    this.canvases = canvases;
    ChartCanvas first = canvases.get(0);
    var painter = new Painter<Wish, List<Drawn>>(first, ChartStack::draw, this::show);
    for (ChartCanvas canvas : canvases) {
      // Only what is seen is painted, so a hidden tab costs nothing.
      canvas.addListener(
          SWT.Paint,
          event -> {
            boolean dark = Painter.isDark(first.getParent());
            ChartSheet sheet = sheet(first.getSize().x, each -> each.getSize().y, dark);
            painter.draw(new Wish(sheet, first.getMonitor().getZoom() / 100.0));
          });
    }
  }

  List<ChartCanvas> canvases() {
    return canvases;
  }

  /** Whether it shows a course in time, which gains from width. */
  boolean isWide() {
    return canvases.size() > 1 || !canvases.get(0).chart().layers(Chart.Signal.class).isEmpty();
  }

  /** A legend that wraps in a narrow chart must not take the room of the plot. */
  int leastHeight(int width) {
    int legend = canvases.stream().mapToInt(each -> legendWidth(each.chart())).max().orElseThrow();
    int wraps = Math.min(MOST_WRAPS, 3 * legend / (2 * Math.max(1, width)));
    return Math.max(LEAST_HEIGHT, LABELS + LEAST_STRIP * canvases.size())
        + wraps * LEGEND_LINE * canvases.size();
  }

  /** Roughly, on one line. */
  private static int legendWidth(Chart chart) {
    return chart.series().stream()
        .filter(series -> !series.name().isEmpty())
        .mapToInt(series -> 28 + 6 * series.name().length())
        .sum();
  }

  void place(int left, int top, int width, int height) {
    int strip = (height - LABELS) / canvases.size();
    for (int i = 0; i < canvases.size(); i++) {
      boolean last = i == canvases.size() - 1;
      canvases.get(i).setBounds(left, top + i * strip, width, last ? height - i * strip : strip);
    }
  }

  /** As it is zoomed, in light colours and at a size that does not depend on the window. */
  ChartSheet forExport() {
    ChartCanvas last = canvases.get(canvases.size() - 1);
    return sheet(
        EXPORT_WIDTH,
        each -> canvases.size() == 1 ? EXPORT_HEIGHT : EXPORT_STRIP + (each == last ? LABELS : 0),
        false);
  }

  private ChartSheet sheet(int width, ToIntFunction<ChartCanvas> height, boolean dark) {
    ChartCanvas first = canvases.get(0);
    List<Panel> panels =
        canvases.stream().map(canvas -> canvas.panel(height.applyAsInt(canvas))).toList();
    List<Chart> peers = first.page().linked(first).stream().map(ChartCanvas::chart).toList();
    return new ChartSheet(panels, Math.max(1, width), first.page().x(first), peers, dark);
  }

  private static List<Drawn> draw(Wish wish) {
    List<Drawn> drawn = new ArrayList<>();
    for (ChartPicture picture : wish.sheet().pictures(wish.zoom())) {
      drawn.add(new Drawn(picture, Pictures.data(picture.image())));
    }
    return drawn;
  }

  private void show(List<Drawn> drawn) {
    for (int i = 0; i < drawn.size(); i++) {
      canvases.get(i).show(drawn.get(i).picture(), drawn.get(i).pixels());
    }
  }
}
