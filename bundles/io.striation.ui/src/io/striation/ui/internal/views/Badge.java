package io.striation.ui.internal.views;

import io.striation.ui.internal.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A few white words on a colour that suits both themes. It takes no room while it has none. */
final class Badge {
  static final Color GREEN = new Color(0, 122, 77);
  static final Color RED = new Color(192, 38, 30);
  static final Color AMBER = new Color(166, 92, 0);
  static final Color BLUE = new Color(0, 104, 176);
  static final Color GREY = new Color(108, 112, 116);

  private final Label label;

  Badge(Composite parent, String id) {
    label = Widgets.identified(new Label(parent, SWT.NONE), id);
    label.setData("org.eclipse.e4.ui.css.disabled", true); // or the theme would repaint it
    label.setForeground(new Color(255, 255, 255));
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.swtDefaults().applyTo(label);
    hide();
  }

  void show(String text, Color colour, String help) {
    label.setBackground(colour);
    label.setToolTipText(help);
    Widgets.tell(label, "  " + text + "  ");
  }

  void hide() {
    Widgets.tell(label, "");
  }
}
