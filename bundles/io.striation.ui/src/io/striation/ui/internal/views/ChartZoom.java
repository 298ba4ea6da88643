package io.striation.ui.internal.views;

import io.striation.report.ChartPicture;
import io.striation.report.ChartPicture.Scale;
import io.striation.report.ChartPicture.Window;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;

/** Zooms and pans a canvas. It starts from the wanted windows, since the picture may lag. */
record ChartZoom(ChartCanvas canvas, ChartPicture picture) {
  /** A box that is thinner, in points, leaves that axis as it is. */
  static final int LEAST_BOX = 8;

  /** Of the distance from zero; a shorter window would show the steps between doubles. */
  private static final double FINEST = 1e-9;

  Scale x() {
    boolean drawnWhole = canvas.page().x(canvas).isEmpty() && ChartPage.isFree(canvas.chart());
    return over(
        picture.x(),
        canvas.page().x(canvas).orElse(drawnWhole ? picture.whole() : picture.x().window()));
  }

  Scale y() {
    return over(picture.y(), canvas.y().orElse(picture.y().window()));
  }

  private static Scale over(Scale drawn, Window window) {
    return new Scale(drawn.start(), drawn.end(), window, drawn.logarithmic());
  }

  /** About a point, along x; a shape or cells along both axes. A factor below 1 zooms in. */
  void scale(double factor, double atX, double atY) {
    Window next = scaled(x(), factor, atX);
    if (factor > 1 && next.length() >= 0.999 * picture.whole().length()) {
      canvas.page().showAll(canvas);
    } else if (isWideEnough(next)) {
      if (!ChartPage.isFree(canvas.chart())) {
        setY(scaled(y(), factor, atY));
      }
      setX(next);
    }
  }

  private static Window scaled(Scale scale, double factor, double point) {
    double pivot = scale.positionAt(point);
    Window now = scale.window();
    return new Window(pivot + factor * (now.from() - pivot), pivot + factor * (now.to() - pivot));
  }

  void box(Point from, Point to) {
    if (Math.abs(to.y - from.y) >= LEAST_BOX) {
      setY(between(picture.y(), from.y, to.y));
    }
    if (Math.abs(to.x - from.x) >= LEAST_BOX) {
      setX(between(picture.x(), from.x, to.x));
    }
  }

  private static Window between(Scale scale, int one, int other) {
    double a = scale.positionAt(one);
    double b = scale.positionAt(other);
    return new Window(Math.min(a, b), Math.max(a, b));
  }

  /** Moves the data by so many points, along the axes that are zoomed. */
  void pan(double right, double down) {
    if (canvas.y().isPresent()) {
      setY(shifted(y(), down));
    }
    if (canvas.page().x(canvas).isPresent()) {
      setX(shifted(x(), right));
    }
  }

  private static Window shifted(Scale scale, double points) {
    double shift = scale.positionAt(0) - scale.positionAt(points);
    return new Window(scale.window().from() + shift, scale.window().to() + shift);
  }

  /** The window is moved back over the data where it has left them. */
  private void setX(Window window) {
    Window whole = picture.whole();
    double shift =
        window.length() > whole.length()
            ? 0
            : Math.max(0, whole.from() - window.from()) + Math.min(0, whole.to() - window.to());
    if (isWideEnough(window)) {
      canvas
          .page()
          .setX(canvas, Optional.of(new Window(window.from() + shift, window.to() + shift)));
    }
  }

  private void setY(Window window) {
    if (isWideEnough(window)) {
      canvas.setY(Optional.of(window));
    }
  }

  private static boolean isWideEnough(Window window) {
    return Double.isFinite(window.length())
        && window.length() > Math.max(1e-290, FINEST * Math.abs(window.to()));
  }
}
