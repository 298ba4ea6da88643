package io.striation.ui.internal.views;

import io.striation.analysis.result.Chart;
import io.striation.report.ChartPicture;
import io.striation.report.ChartPicture.Window;
import io.striation.report.ChartReading;
import io.striation.report.ChartSheet.Panel;
import io.striation.ui.internal.Painter;
import io.striation.ui.internal.Widgets;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Shows the last picture of a chart, with the read-out over it. */
final class ChartCanvas extends Canvas {
  private static final String ZOOMED = "zoomed";
  private static final int GAP = 12;

  /**
   * What a canvas shows.
   *
   * @param other the same chart of the run that is compared
   * @param overlaid whether that is drawn too, or only shares the axes
   */
  record Content(Chart chart, Optional<Chart> other, boolean overlaid) {}

  private record Shown(ChartPicture picture, Image image) {}

  private final ChartPage page;
  private Content content;
  private Optional<Window> y = Optional.empty();
  private Optional<Shown> shown = Optional.empty();
  private Optional<ChartReading> reading = Optional.empty();

  ChartCanvas(Composite parent, ChartPage page, Content content) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.page = page;
    this.content = content;
    setContent(content);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Dispose, event -> shown.ifPresent(old -> old.image().dispose()));
  }

  void setContent(Content next) {
    content = next;
    Widgets.identified(this, "chart." + next.chart().title());
    redraw();
  }

  Chart chart() {
    return content.chart();
  }

  ChartPage page() {
    return page;
  }

  Panel panel(int height) {
    return new Panel(chart(), Math.max(1, height), y, content.other(), content.overlaid());
  }

  /** The picture on the screen; empty until the first is drawn. */
  Optional<ChartPicture> picture() {
    return shown.map(Shown::picture);
  }

  /** The wanted window of y; that of x is the page's. */
  Optional<Window> y() {
    return y;
  }

  void setY(Optional<Window> window) {
    y = window;
    redraw();
  }

  void show(ChartPicture picture, ImageData pixels) {
    shown.ifPresent(old -> old.image().dispose());
    shown = Optional.of(new Shown(picture, new Image(getDisplay(), pixels)));
    setData("axes", picture); // for UI automation, which must know where values lie
    read(Optional.empty());
    redraw();
  }

  void read(Optional<ChartReading> next) {
    if (!next.equals(reading)) {
      reading = next;
      setData("reading", next.map(ChartReading::lines).orElse(List.of()));
      redraw();
    }
  }

  Color ink() {
    return Painter.isDark(getParent()) ? new Color(235, 235, 235) : new Color(34, 34, 34);
  }

  private void paint(GC gc) {
    gc.setBackground(
        Painter.isDark(getParent()) ? new Color(58, 61, 65) : new Color(250, 250, 250));
    gc.setForeground(ink());
    shown.ifPresent(
        last -> {
          var bounds = last.image().getBounds();
          gc.drawImage(
              last.image(), 0, 0, bounds.width, bounds.height, 0, 0, getSize().x, getSize().y);
          gc.setFont(page.smallFont());
          markZoom(gc, last.picture());
          reading.ifPresent(point -> paint(gc, last.picture(), point));
        });
  }

  /** A zoom that all charts of a stack share is marked in the upper one. */
  private void markZoom(GC gc, ChartPicture picture) {
    if (y.isPresent()
        || getLocation().y == page.linked(this).get(0).getLocation().y
            && page.x(this).isPresent()) {
      gc.setAlpha(200);
      gc.drawText(
          ZOOMED,
          (int) picture.x().end() - gc.textExtent(ZOOMED).x - 2,
          (int) picture.y().end() + 2);
    }
  }

  private void paint(GC gc, ChartPicture picture, ChartReading point) {
    int atX = (int) Math.round(point.x());
    int atY = (int) Math.round(point.y());
    gc.setAntialias(SWT.ON);
    gc.setAlpha(90);
    gc.drawLine(atX, (int) picture.y().start(), atX, (int) picture.y().end());
    gc.setAlpha(255);
    gc.fillOval(atX - 3, atY - 3, 7, 7);
    gc.drawOval(atX - 3, atY - 3, 6, 6);
    String text = String.join("\n", point.lines());
    Point size = gc.textExtent(text);
    int width = size.x + 8;
    int height = size.y + 4;
    int left = Math.max(0, atX + GAP + width < getSize().x ? atX + GAP : atX - GAP - width);
    int top = Math.max(0, Math.min(getSize().y - height - 1, atY - GAP - height));
    gc.setAlpha(235);
    gc.fillRectangle(left, top, width, height);
    gc.setAlpha(110);
    gc.drawRectangle(left, top, width, height);
    gc.setAlpha(255);
    gc.drawText(text, left + 4, top + 2, true);
  }
}
