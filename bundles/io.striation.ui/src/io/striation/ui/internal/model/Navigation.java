package io.striation.ui.internal.model;

import io.striation.fe.Vector3;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** Turns, pans, zooms and picks with the mouse and the keys. */
final class Navigation {
  /** Points that the pointer may slip during a click. */
  private static final int SLIP = 3;

  private static final double RADIANS_A_POINT = 0.008;
  private static final double ZOOM_STEP = 1.25;
  private static final int KEY_STEP = 24;
  private static final Vector3 MIDDLE = new Vector3(0, 0, 0);

  /**
   * @param turns else the model is panned
   * @param moved whether this is no longer a click
   */
  private record Drag(int x, int y, boolean turns, boolean moved) {}

  private final Viewport viewport;
  private Optional<Drag> drag = Optional.empty();
  private Vector3 pivot = MIDDLE;

  private Navigation(Viewport viewport) {
    this.viewport = viewport;
  }

  static void attach(Canvas canvas, Viewport viewport) {
    var navigation = new Navigation(viewport);
    canvas.addListener(SWT.MouseDown, event -> canvas.setFocus());
    canvas.addListener(SWT.MouseDown, navigation::press);
    canvas.addListener(SWT.MouseMove, navigation::move);
    canvas.addListener(SWT.MouseUp, navigation::release);
    canvas.addListener(SWT.MouseVerticalWheel, navigation::zoom);
    canvas.addListener(SWT.KeyDown, navigation::type);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
  }

  private void press(Event event) {
    drag = Optional.of(new Drag(event.x, event.y, aim(event, event.button == 1), false));
  }

  /** Gives whether the model turns. It does so about its middle until a pivot is found. */
  private boolean aim(Event event, boolean mayTurn) {
    boolean turns = mayTurn && (event.stateMask & SWT.SHIFT) == 0;
    if (turns) {
      pivot = MIDDLE;
      viewport.findPivot(event.x, event.y, point -> pivot = point);
    }
    return turns;
  }

  private void move(Event event) {
    drag.filter(held -> held.moved() || Math.hypot(event.x - held.x(), event.y - held.y()) > SLIP)
        .ifPresent(
            held -> {
              drag = Optional.of(new Drag(event.x, event.y, held.turns(), true));
              shift(held.turns(), event.x - held.x(), event.y - held.y());
            });
  }

  private void shift(boolean turns, int dx, int dy) {
    viewport.move(
        camera ->
            turns
                ? camera.turned(pivot, RADIANS_A_POINT * dx, RADIANS_A_POINT * dy)
                : camera.panned(dx, dy));
  }

  private void release(Event event) {
    boolean click = event.button == 1 && drag.filter(held -> !held.moved()).isPresent();
    drag = Optional.empty();
    if (click) {
      viewport.click(event.x, event.y);
    }
  }

  private void zoom(Event event) {
    double factor = Math.pow(ZOOM_STEP, Math.signum(event.count));
    viewport.move(camera -> camera.zoomed(factor, event.x, event.y));
    event.doit = false;
  }

  /** Keys act at the middle of the picture. */
  private void type(Event key) {
    var event = new Event();
    event.x = viewport.getSize().x / 2;
    event.y = viewport.getSize().y / 2;
    event.stateMask = key.stateMask;
    event.count = key.character == '+' ? 1 : -1;
    int dx = key.keyCode == SWT.ARROW_RIGHT ? 1 : key.keyCode == SWT.ARROW_LEFT ? -1 : 0;
    int dy = key.keyCode == SWT.ARROW_DOWN ? 1 : key.keyCode == SWT.ARROW_UP ? -1 : 0;
    if (dx != 0 || dy != 0) {
      shift(aim(event, true), KEY_STEP * dx, KEY_STEP * dy);
    } else if (key.character == '+' || key.character == '-') {
      zoom(event);
    } else if (key.keyCode == 'f') {
      viewport.fit();
    }
  }
}
