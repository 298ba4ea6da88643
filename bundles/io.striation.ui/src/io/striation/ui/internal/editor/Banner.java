package io.striation.ui.internal.editor;

import io.striation.ui.internal.Tasks;
import io.striation.ui.internal.Tone;
import io.striation.ui.internal.Widgets;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A notice above the editor, with buttons for the answers. It takes no room while it is hidden. */
final class Banner extends Composite {
  private final String id;

  Banner(Composite parent, String id) {
    super(parent, SWT.NONE);
    this.id = id;
    Tone.NOTICE.applyTo(this);
    hide();
  }

  /** Replaces the notice and its answers. */
  void show(String text) {
    List.of(getChildren()).forEach(Control::dispose);
    GridLayoutFactory.fillDefaults().margins(6, 3).applyTo(this);
    Tone.NOTICE.applyTo(Widgets.identified(Widgets.wrapping(this, text), id));
    reveal(true);
  }

  void answer(String text, Runnable action) {
    ((GridLayout) getLayout()).numColumns++;
    // Later, since the answer may dispose of its own button.
    Widgets.button(this, id + "." + text, text, () -> Tasks.later(this, action));
    getParent().layout(true, true);
  }

  void hide() {
    reveal(false);
  }

  private void reveal(boolean shown) {
    setVisible(shown);
    GridDataFactory.fillDefaults().grab(true, false).exclude(!shown).applyTo(this);
    getParent().layout(true, true);
  }
}
