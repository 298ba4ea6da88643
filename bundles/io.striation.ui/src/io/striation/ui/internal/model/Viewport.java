package io.striation.ui.internal.model;

import io.striation.fe.Vector3;
import io.striation.report.scene.Camera;
import io.striation.report.scene.Look;
import io.striation.report.scene.Rasteriser;
import io.striation.report.scene.Scene;
import io.striation.report.scene.Sight;
import io.striation.report.scene.Tags;
import io.striation.ui.internal.Painter;
import io.striation.ui.internal.Tasks;
import io.striation.ui.internal.Widgets;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A scene and its camera, on OpenGL where that works and else on the software rasteriser. */
final class Viewport extends Composite {
  /** The system property that turns OpenGL off with the value {@code false}. */
  private static final String OPENGL = "striation.opengl";

  private static final int MANY_TRIANGLES = 100_000;

  private final Consumer<OptionalInt> clicked;
  private final Consumer<String> fellBack;
  private Optional<Screen> screen = Optional.empty();
  private Optional<Scene> scene = Optional.empty();
  private Camera camera = Camera.from(new Vector3(1, -1, 1), 1, 1);
  private OptionalInt picked = OptionalInt.empty();
  private boolean edges = true;
  private boolean labels = true;
  private boolean dark;
  private int searches;

  /** Until the user moves the camera, it follows the size of the view. */
  private boolean fitted = true;

  /** Whether the camera is no longer the one with which the model opened. */
  private boolean chosen;

  /**
   * @param clicked gets the id of the node that was clicked; empty for the background
   * @param fellBack hears why OpenGL is not used
   */
  Viewport(Composite parent, Consumer<OptionalInt> clicked, Consumer<String> fellBack) {
    super(parent, SWT.NONE);
    this.clicked = clicked;
    this.fellBack = fellBack;
    setLayout(new FillLayout());
    addListener(SWT.Resize, event -> redrawScene());
  }

  /** A camera that the user has set stays for as long as the model keeps its shape. */
  void show(Stage stage) {
    scene = Optional.of(stage.scene());
    if (!stage.sameShape() || !chosen) {
      camera = stage.overview();
      fitted = true;
      chosen = false;
    }
    if (screen.isEmpty()) {
      createScreen();
    }
    redrawScene();
  }

  Camera camera() {
    return camera;
  }

  void move(UnaryOperator<Camera> change) {
    camera = change.apply(camera);
    fitted = false;
    chosen = true;
    redrawScene();
  }

  void fit() {
    fitted = true;
    redrawScene();
  }

  void lookFrom(Vector3 direction) {
    camera = Camera.from(direction, camera.width(), camera.height());
    chosen = true;
    fit();
  }

  void showEdges(boolean shown) {
    edges = shown;
    redrawScene();
  }

  void showLabels(boolean shown) {
    labels = shown;
    redrawScene();
  }

  void mark(OptionalInt node) {
    picked = node;
    redrawScene();
  }

  /** Turns and moves the model as far as is needed to see a node. */
  void reveal(int node) {
    scene.ifPresent(
        shown -> shown.body().place(node).ifPresent(point -> reveal(shown, node, point)));
  }

  private void reveal(Scene shown, int node, Vector3 point) {
    Camera from = camera;
    search(
        shown,
        () -> new Sight(shown, from).sees(point) ? from : Sight.facing(shown, from, node),
        facing -> {
          if (facing != from) {
            camera = facing;
            chosen = true;
          }
          double x = camera.x(point);
          double y = camera.y(point);
          if (!getClientArea().contains((int) x, (int) y)) {
            camera = camera.panned(camera.width() / 2.0 - x, camera.height() / 2.0 - y);
          }
          redrawScene();
        });
  }

  /** Looks for the point of the model that is seen here, and tells of it if there is one. */
  void findPivot(int x, int y, Consumer<Vector3> found) {
    Camera from = camera;
    scene.ifPresent(
        shown ->
            search(
                shown,
                () -> new Sight(shown, from).at(x, y),
                hit -> hit.map(Sight.Hit::point).ifPresent(found)));
  }

  void click(int x, int y) {
    Look look = look();
    scene.ifPresent(shown -> search(shown, () -> Tags.pick(shown, look, x, y), clicked));
  }

  /** Whether a search through its faces would be felt. */
  static boolean isLarge(Scene scene) {
    return scene.skin().patch().triangles().length / 3 > MANY_TRIANGLES;
  }

  /** In a large scene it runs in the background, and only the last one is answered. */
  private <T> void search(Scene shown, Supplier<T> question, Consumer<T> answer) {
    int request = ++searches;
    if (!isLarge(shown)) {
      answer.accept(question.get());
      return;
    }
    Tasks.start(
        "Searching the model",
        this,
        progress -> question.get(),
        found -> {
          if (request == searches && scene.filter(now -> now == shown).isPresent()) {
            answer.accept(found);
          }
        },
        reason -> {});
  }

  /** Draws what is seen now, on white and on any thread. */
  Supplier<BufferedImage> picture() {
    Scene shown = scene.orElseThrow();
    var look = new Look(camera, edges, labels, picked);
    return () -> Rasteriser.picture(shown, look, 2);
  }

  /** Lets go of the scene, and of its buffers on the GPU. */
  void clear() {
    scene = Optional.empty();
    screen = Optional.empty();
    List.of(getChildren()).forEach(Control::dispose);
  }

  private Look look() {
    return new Look(camera, edges, labels, picked, dark);
  }

  private void redrawScene() {
    dark = Painter.isDark(this);
    camera = camera.resized(Math.max(1, getSize().x), Math.max(1, getSize().y));
    scene.ifPresent(
        shown -> {
          if (fitted) {
            camera = camera.fitted(shown.body());
          }
          screen.ifPresent(target -> target.show(shown, look()));
        });
  }

  private void createScreen() {
    if ("false".equals(System.getProperty(OPENGL))) {
      fallBack(OPENGL + " is false");
      return;
    }
    try {
      use(new GlScreen(this, this::fallBack));
    } catch (LinkageError | SWTException | SWTError | IllegalStateException e) {
      fallBack(e);
    }
  }

  private void fallBack(Throwable fault) {
    Throwable cause = Objects.requireNonNullElse(fault.getCause(), fault);
    if (fault instanceof SWTException swt && swt.code == SWT.ERROR_UNSUPPORTED_DEPTH) {
      fallBack("the display does not offer it");
      return;
    }
    fallBack(Objects.toString(cause.getMessage(), "").lines().findFirst().orElse(cause.toString()));
  }

  private void fallBack(String reason) {
    if (!isDisposed()) {
      List.of(getChildren()).forEach(Control::dispose);
      use(new SoftwareScreen(this));
      fellBack.accept(reason);
      redrawScene();
    }
  }

  private void use(Screen created) {
    screen = Optional.of(created);
    Navigation.attach(Widgets.identified(created.canvas(), "model.canvas"), this);
    created
        .canvas()
        .addListener(
            SWT.Paint,
            event -> {
              if (dark != Painter.isDark(this)) {
                redrawScene();
              }
            });
    layout();
  }
}
