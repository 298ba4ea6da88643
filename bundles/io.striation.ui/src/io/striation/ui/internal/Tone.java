package io.striation.ui.internal;

import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The colours of text with a special role. The style sheets in css/ give them for each theme. */
public enum Tone {
  /** Help and other remarks. */
  QUIET(new Color(105, 105, 105)),
  /** A main figure. */
  STRONG(new Color(0, 0, 0)),
  /** What can be clicked. */
  LINK(new Color(20, 100, 200)),
  /** What must be corrected. */
  PROBLEM(new Color(195, 40, 25)),
  /** What calls for attention; it has a background of its own. */
  NOTICE(new Color(70, 45, 0));

  /** The key of the data by which the style sheets know a widget. */
  public static final String CSS_ID = "org.eclipse.e4.ui.css.id";

  private final Color withoutTheme;

  Tone(Color withoutTheme) {
    this.withoutTheme = withoutTheme;
  }

  /** Colours the control, now and at each change of the theme. */
  public void applyTo(Control control) {
    String id = "striation-" + name().toLowerCase(Locale.ROOT);
    if (!id.equals(control.getData(CSS_ID))) {
      control.setData(CSS_ID, id);
      control.setForeground(withoutTheme);
      if (this == NOTICE) {
        control.setBackground(new Color(255, 245, 224));
      }
      control.reskin(SWT.NONE);
    }
  }
}
