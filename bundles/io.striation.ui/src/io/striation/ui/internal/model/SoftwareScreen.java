package io.striation.ui.internal.model;

import io.striation.report.scene.Look;
import io.striation.report.scene.Rasteriser;
import io.striation.report.scene.Scene;
import io.striation.ui.internal.Painter;
import io.striation.ui.internal.Pictures;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Draws as the report does, in the background, while the last picture stays. */
final class SoftwareScreen implements Screen {
  private record Frame(Scene scene, Look look, double zoom) {}

  private record Drawn(Frame frame, ImageData pixels) {}

  private record Shown(Frame frame, Image image) {}

  private final Canvas canvas;
  private Optional<Frame> wanted = Optional.empty();
  private Optional<Shown> shown = Optional.empty();
  private final Painter<Frame, Drawn> painter;

  SoftwareScreen(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    painter = new Painter<>(canvas, SoftwareScreen::draw, this::present);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Dispose, event -> shown.ifPresent(old -> old.image().dispose()));
  }

  @Override
  public Canvas canvas() {
    return canvas;
  }

  @Override
  public void show(Scene scene, Look look) {
    wanted = Optional.of(new Frame(scene, look, canvas.getMonitor().getZoom() / 100.0));
    canvas.setData(DRAWN, false);
    canvas.redraw();
  }

  private void paint(GC gc) {
    int paper = wanted.map(frame -> frame.look().paper()).orElse(0xFFFFFF);
    gc.setBackground(new Color(paper >> 16, paper >> 8 & 0xFF, paper & 0xFF));
    gc.fillRectangle(canvas.getClientArea());
    shown.ifPresent(
        last -> {
          var bounds = last.image().getBounds();
          var camera = last.frame().look().camera();
          gc.drawImage(
              last.image(),
              0,
              0,
              bounds.width,
              bounds.height,
              0,
              0,
              camera.width(),
              camera.height());
          canvas.setData(DRAWN, wanted.equals(Optional.of(last.frame())));
        });
    wanted.ifPresent(painter::draw);
  }

  private static Drawn draw(Frame frame) {
    return new Drawn(
        frame, Pictures.data(Rasteriser.picture(frame.scene(), frame.look(), frame.zoom())));
  }

  private void present(Drawn drawn) {
    shown.ifPresent(old -> old.image().dispose());
    shown = Optional.of(new Shown(drawn.frame(), new Image(canvas.getDisplay(), drawn.pixels())));
    canvas.redraw();
  }
}
