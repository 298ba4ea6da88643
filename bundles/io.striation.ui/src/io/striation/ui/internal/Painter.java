package io.striation.ui.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/**
 * Draws pictures off the UI thread, one at a time. Of the wishes that come meanwhile only the last
 * is drawn.
 *
 * @param <W> all that a picture depends on
 * @param <P> a picture
 */
public final class Painter<W, P> {
  private final Control owner;
  private final Function<W, P> drawing;
  private final Consumer<P> drawn;
  private Optional<W> wanted = Optional.empty();
  private boolean busy;

  /**
   * @param drawn gets each picture on the UI thread, as long as the owner is there
   */
  public Painter(Control owner, Function<W, P> drawing, Consumer<P> drawn) {
    this.owner = owner;
    this.drawing = drawing;
    this.drawn = drawn;
  }

  /** Whether the theme has given this control a dark background. */
  public static boolean isDark(Control control) {
    Color colour = control.getBackground();
    return 0.3 * colour.getRed() + 0.6 * colour.getGreen() + 0.1 * colour.getBlue() < 128;
  }

  /** Has this drawn, unless it is the last wish again. */
  public void draw(W wish) {
    if (wanted.filter(wish::equals).isEmpty()) {
      wanted = Optional.of(wish);
      if (!busy) {
        start(wish);
      }
    }
  }

  private void start(W wish) {
    busy = true;

    Job.createSystem(
            "Drawing",
            monitor -> {
              Optional<P> picture = attempt(wish);
              Tasks.later(owner, () -> finish(wish, picture));
            })
        .schedule();
  }

  /** One picture that fails must not end all later ones. */
  private Optional<P> attempt(W wish) {
    try {
      return Optional.of(drawing.apply(wish));
    } catch (RuntimeException e) {
      ILog.get().error("A picture could not be drawn", e);
      return Optional.empty();
    }
  }

  private void finish(W wish, Optional<P> picture) {
    busy = false;
    wanted.filter(next -> !next.equals(wish)).ifPresent(this::start);
    picture.ifPresent(drawn);
  }
}
