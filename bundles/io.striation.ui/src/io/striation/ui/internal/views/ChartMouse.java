package io.striation.ui.internal.views;

import io.striation.analysis.result.Chart;
import io.striation.report.ChartPicture;
import io.striation.report.ChartPicture.Scale;
import io.striation.report.ChartReading;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;

/** What the mouse and the keys do in a chart. */
final class ChartMouse {
  private static final String HELP =
      "Wheel or drag a box to zoom, Shift and drag to pan, double-click for all.\nRight-click to copy or save.";
  private static final int GRIP = 5;
  private static final double STEP = 0.7;
  private static final int KEY_STEP = 40;

  private enum Kind {
    BOX,
    PAN,
    HANDLE
  }

  /**
   * @param handle index of the one that is held, among the handles as they were at the start
   */
  private record Drag(Kind kind, Point start, Optional<Chart.Handles> handles, int handle) {}

  private final ChartCanvas canvas;
  private final Consumer<Map<String, String>> change;
  private final Runnable copy;
  private Optional<Drag> drag = Optional.empty();
  private Point pointer = new Point(0, 0);

  /**
   * @param change gets the settings that a moved handle stands for
   */
  ChartMouse(ChartCanvas canvas, Consumer<Map<String, String>> change, Runnable copy) {
    this.canvas = canvas;
    this.change = change;
    this.copy = copy;
    listen(SWT.MouseVerticalWheel, this::zoom);
    listen(SWT.MouseDown, this::press);
    listen(SWT.MouseMove, this::move);
    listen(SWT.MouseUp, this::release);
    listen(SWT.MouseExit, (event, picture) -> stopReading());
    listen(SWT.MouseDoubleClick, (event, picture) -> canvas.page().showAll(canvas));
    listen(SWT.KeyDown, this::type);
    listen(SWT.Traverse, (event, picture) -> event.doit = event.keyCode == SWT.TAB);
    listen(SWT.Paint, (event, picture) -> drag.ifPresent(held -> paint(event.gc, held, picture)));
  }

  private void listen(int type, BiConsumer<Event, ChartPicture> listener) {
    canvas.addListener(
        type, event -> canvas.picture().ifPresent(picture -> listener.accept(event, picture)));
  }

  private static boolean isInside(Event event, ChartPicture picture) {
    return picture.x().covers(event.x) && picture.y().covers(event.y);
  }

  /** Outside the axes the wheel is left to scroll the page. */
  private void zoom(Event event, ChartPicture picture) {
    if (isInside(event, picture)) {
      new ChartZoom(canvas, picture)
          .scale(Math.pow(STEP, Math.signum(event.count)), event.x, event.y);
      event.doit = false;
    }
  }

  private void type(Event key, ChartPicture picture) {
    var zoom = new ChartZoom(canvas, picture);
    int right = key.keyCode == SWT.ARROW_LEFT ? 1 : key.keyCode == SWT.ARROW_RIGHT ? -1 : 0;
    int down = key.keyCode == SWT.ARROW_UP ? 1 : key.keyCode == SWT.ARROW_DOWN ? -1 : 0;
    if (key.keyCode == 'c' && key.stateMask == SWT.MOD1) {
      copy.run();
    } else if (key.character == '+' || key.character == '-') {
      zoom.scale(
          key.character == '+' ? STEP : 1 / STEP,
          (picture.x().start() + picture.x().end()) / 2,
          (picture.y().start() + picture.y().end()) / 2);
    } else if (key.keyCode == 'f') {
      canvas.page().showAll(canvas);
    } else if (key.keyCode == SWT.ESC) {
      drag = Optional.empty();
      canvas.redraw();
    } else if (right != 0 || down != 0) {
      zoom.pan(KEY_STEP * right, KEY_STEP * down);
    }
  }

  private void press(Event event, ChartPicture picture) {
    canvas.setFocus();
    canvas.setToolTipText(null);
    pointer = inside(event, picture);
    int handle = handleAt(event.x, picture.x());
    boolean pans = event.button == 2 || (event.stateMask & SWT.SHIFT) != 0;
    Kind kind = pans ? Kind.PAN : handle >= 0 ? Kind.HANDLE : Kind.BOX;
    drag =
        event.button <= 2
            ? Optional.of(new Drag(kind, pointer, handles(), handle))
            : Optional.empty();
  }

  private static Point inside(Event event, ChartPicture picture) {
    return new Point(
        (int) Math.max(picture.x().start(), Math.min(picture.x().end(), event.x)),
        (int) Math.max(picture.y().end(), Math.min(picture.y().start(), event.y)));
  }

  private void move(Event event, ChartPicture picture) {
    Point before = pointer;
    pointer = inside(event, picture);
    if (drag.isEmpty()) {
      hover(event, picture);
      return;
    }
    stopReading();
    if (drag.get().kind() == Kind.PAN) {
      new ChartZoom(canvas, picture).pan(pointer.x - before.x, pointer.y - before.y);
    }
    canvas.redraw();
  }

  /** The charts that zoom with this one read out the same x. */
  private void hover(Event event, ChartPicture picture) {
    boolean onHandle = handleAt(event.x, picture.x()) >= 0;
    boolean inside = isInside(event, picture);
    canvas.setCursor(onHandle ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE) : null);
    canvas.setToolTipText(onHandle ? "Drag to move this limit" : inside ? null : HELP);
    Optional<ChartReading> reading =
        inside ? ChartReading.near(picture, event.x, event.y) : Optional.empty();
    Optional<Double> x = reading.map(point -> picture.x().valueAt(point.x()));
    for (ChartCanvas other : canvas.page().linked(canvas)) {
      other.read(
          other == canvas
              ? reading
              : other
                  .picture()
                  .flatMap(its -> x.flatMap(at -> ChartReading.along(its, its.x().pointOf(at)))));
    }
  }

  private void stopReading() {
    canvas.page().linked(canvas).forEach(each -> each.read(Optional.empty()));
  }

  private void release(Event event, ChartPicture picture) {
    pointer = inside(event, picture);
    Optional<Drag> moved = drag.filter(held -> !pointer.equals(held.start()));
    drag = Optional.empty();
    canvas.redraw();
    moved.ifPresent(
        held -> {
          if (held.kind() == Kind.BOX) {
            new ChartZoom(canvas, picture).box(held.start(), pointer);
          } else if (held.kind() == Kind.HANDLE && pointer.x != held.start().x) {
            Chart.Handles handles = held.handles().orElseThrow();
            double[] x = handles.x().clone();
            x[held.handle()] = picture.x().valueAt(bounded(held, picture.x()));
            change.accept(handles.settings().apply(x));
          }
        });
  }

  /** A box that is too thin to zoom an axis is shown over all of it. */
  private void paint(GC gc, Drag held, ChartPicture picture) {
    int top = (int) picture.y().end();
    int bottom = (int) picture.y().start();
    boolean wide = Math.abs(pointer.x - held.start().x) >= ChartZoom.LEAST_BOX;
    boolean high = Math.abs(pointer.y - held.start().y) >= ChartZoom.LEAST_BOX;
    gc.setAlpha(255);
    if (held.kind() == Kind.HANDLE) {
      int x = (int) bounded(held, picture.x());
      gc.setForeground(canvas.getDisplay().getSystemColor(SWT.COLOR_RED));
      gc.setLineWidth(2);
      gc.drawLine(x, bottom, x, top);
    } else if (held.kind() == Kind.BOX && (wide || high)) {
      int x = wide ? held.start().x : (int) picture.x().start();
      int y = high ? held.start().y : top;
      int width = (wide ? pointer.x : (int) picture.x().end()) - x;
      int height = (high ? pointer.y : bottom) - y;
      gc.drawRectangle(x, y, width, height);
      gc.setBackground(canvas.ink());
      gc.setAlpha(35);
      gc.fillRectangle(x, y, width, height);
    }
  }

  private Optional<Chart.Handles> handles() {
    return canvas.chart().layers(Chart.Handles.class).stream().findAny();
  }

  /** The pointer, inside the axis and between the handle's neighbours. */
  private double bounded(Drag held, Scale scale) {
    double[] x = held.handles().orElseThrow().x();
    int i = held.handle();
    double left = Math.max(scale.start(), i > 0 ? scale.pointOf(x[i - 1]) : 0);
    double right = Math.min(scale.end(), i + 1 < x.length ? scale.pointOf(x[i + 1]) : scale.end());
    double margin = Math.min(1, (right - left) / 3);
    return Math.max(left + margin, Math.min(right - margin, pointer.x));
  }

  private int handleAt(int point, Scale scale) {
    double[] x = handles().map(Chart.Handles::x).orElse(new double[0]);
    int nearest = -1;
    double distance = GRIP;
    for (int i = 0; i < x.length; i++) {
      double at = scale.pointOf(x[i]);
      if (scale.covers(at) && Math.abs(at - point) <= distance) {
        nearest = i;
        distance = Math.abs(at - point);
      }
    }
    return nearest;
  }
}
