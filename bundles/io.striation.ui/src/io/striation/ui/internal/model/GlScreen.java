package io.striation.ui.internal.model;

import io.striation.report.scene.Look;
import io.striation.report.scene.Overlay;
import io.striation.report.scene.Scene;
import io.striation.ui.internal.Painter;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.opengl.GLCanvas;
import org.eclipse.swt.opengl.GLData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/** Draws with OpenGL 2.1, which every desktop system offers. */
final class GlScreen implements Screen {
  private static final int SAMPLES = 4;

  private record Frame(Scene scene, Look look, double zoom) {}

  /** The legend, axes and labels of a frame. */
  private record Flat(Frame frame, BufferedImage image) {}

  private record Context(GLCapabilities capabilities, GlRenderer renderer) {}

  private final GLCanvas canvas;
  private final Consumer<Throwable> failed;
  private Optional<Context> context = Optional.empty();
  private Optional<Frame> frame = Optional.empty();
  private Optional<Flat> flat = Optional.empty();
  private final Painter<Frame, Flat> painter;

  /**
   * Throws a {@link LinkageError} without the native libraries, and an {@link SWTException} if the
   * display has no OpenGL.
   *
   * @param failed hears of a fault while drawing, after which this screen is of no use
   */
  GlScreen(Composite parent, Consumer<Throwable> failed) {
    // On Linux, SWT's canvas calls X11 without asking, which would end the process.
    if (!System.getProperty("org.eclipse.swt.internal.gdk.backend", "x11").equals("x11")) {
      throw new SWTException("it needs X11; start with GDK_BACKEND=x11");
    }
    if (GL.getFunctionProvider() == null) {
      throw new UnsatisfiedLinkError("no OpenGL library was found");
    }
    this.failed = failed;
    canvas = createCanvas(parent);
    painter =
        new Painter<>(
            canvas,
            GlScreen::flatten,
            drawn -> {
              flat = Optional.of(drawn);
              canvas.redraw();
            });
    canvas.addListener(SWT.Paint, event -> frame.ifPresent(this::paint));
  }

  private static GLCanvas createCanvas(Composite parent) {
    var data = new GLData();
    data.doubleBuffer = true;
    data.depthSize = 24;
    data.sampleBuffers = 1;
    data.samples = SAMPLES;
    try {
      return new GLCanvas(parent, SWT.NO_BACKGROUND, data);
    } catch (SWTException e) {
      List.of(parent.getChildren()).forEach(Control::dispose);
      data.sampleBuffers = 0;
      data.samples = 0;
      return new GLCanvas(parent, SWT.NO_BACKGROUND, data);
    }
  }

  @Override
  public Canvas canvas() {
    return canvas;
  }

  @Override
  public void show(Scene scene, Look look) {
    frame = Optional.of(new Frame(scene, look, zoom()));
    canvas.setData(DRAWN, false);
    canvas.redraw();
  }

  /** The buffers on the GPU end with the canvas's context. */
  private void paint(Frame shown) {
    try {
      canvas.setCurrent();
      Context current = context.orElseGet(GlScreen::createContext);
      context = Optional.of(current);
      GL.setCapabilities(current.capabilities());
      current.renderer().draw(shown.scene(), shown.look(), shown.zoom(), cover(shown));
      canvas.swapBuffers();
      canvas.setData(DRAWN, flat.filter(last -> last.frame().equals(shown)).isPresent());
    } catch (IllegalStateException | LinkageError e) {
      frame = Optional.empty();
      canvas.getDisplay().asyncExec(() -> failed.accept(e));
    }
  }

  /** The labels of a large model are placed in the background, and left out until they are. */
  private BufferedImage cover(Frame shown) {
    Optional<Flat> ready = flat.filter(last -> last.frame().equals(shown));
    if (ready.isPresent()) {
      return ready.get().image();
    }
    if (!Viewport.isLarge(shown.scene())) {
      flat = Optional.of(flatten(shown));
      return flat.get().image();
    }
    painter.draw(shown);
    Look look = shown.look();
    var bare = new Look(look.camera(), look.edges(), false, OptionalInt.empty(), look.dark());
    return flatten(new Frame(shown.scene(), bare, shown.zoom())).image();
  }

  private static Flat flatten(Frame frame) {
    var image =
        new BufferedImage(
            (int) Math.max(1, frame.look().camera().width() * frame.zoom()),
            (int) Math.max(1, frame.look().camera().height() * frame.zoom()),
            BufferedImage.TYPE_INT_ARGB_PRE);
    Overlay.paint(image, frame.scene(), frame.look(), frame.zoom());
    return new Flat(frame, image);
  }

  /** Pixels of the context to a point. On macOS, SWT gives a context one pixel a point. */
  private double zoom() {
    if (SWT.getPlatform().equals("cocoa")) {
      return 1;
    }
    return Integer.getInteger("org.eclipse.swt.internal.deviceZoom", 100) / 100.0;
  }

  private static Context createContext() {
    GLCapabilities capabilities = GL.createCapabilities();
    if (!capabilities.OpenGL21) {
      throw new IllegalStateException("OpenGL is older than 2.1");
    }
    return new Context(capabilities, new GlRenderer());
  }
}
