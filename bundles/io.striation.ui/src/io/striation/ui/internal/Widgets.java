package io.striation.ui.internal;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;

/** Small pieces that several parts of the workbench use. */
public final class Widgets {
  /** Below this, a page scrolls sideways rather than squeeze its fields. */
  private static final int NARROWEST_PAGE = 440;

  private Widgets() {}

  /** Gives a widget the id by which tests and UI automation find it. */
  public static <W extends Widget> W identified(W widget, String id) {
    widget.setData("id", id);
    return widget;
  }

  /** A label that fills its cell of a grid, wraps, and shows the text as it is. */
  public static Label wrapping(Composite parent, String text) {
    var label = new Label(parent, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** A label in bold. */
  public static Label heading(Composite parent, String text) {
    var label = new Label(parent, SWT.NONE);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    return label;
  }

  /** A push button. */
  public static Button button(Composite parent, String id, String text, Runnable action) {
    Button button = identified(new Button(parent, SWT.PUSH), id);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A page as wide as its room, which scrolls. Its parent is the {@link ScrolledComposite}. */
  public static Composite scrolling(Composite parent) {
    var scroller =
        new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL) {
          @Override
          public Point computeSize(int width, int height, boolean changed) {
            return new Point(Math.max(width, NARROWEST_PAGE), Math.max(height, 100));
          }
        };
    var body = new Composite(scroller, SWT.NONE);
    body.setBackgroundMode(SWT.INHERIT_DEFAULT);
    body.setData(Tone.CSS_ID, "striation-page");
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.getVerticalBar().setIncrement(24);
    scroller.addListener(SWT.Resize, event -> fitHeight(scroller));
    return body;
  }

  /** Gives a {@link #scrolling} page the height that its content needs now. */
  public static void fitHeight(ScrolledComposite scroller) {
    int width = Math.max(NARROWEST_PAGE, scroller.getClientArea().width);
    var body = (Composite) scroller.getContent();
    scroller.setMinSize(NARROWEST_PAGE, body.computeSize(width, SWT.DEFAULT, true).y);
    body.layout(true, true);
  }

  /** A line of a grid that calls for attention, and takes no room while its text is empty. */
  public static Label notice(Composite parent, String id) {
    Label label = identified(wrapping(parent, ""), id);
    Tone.NOTICE.applyTo(label);
    tell(label, "");
    return label;
  }

  /** Sets the text of a {@link #notice}. */
  public static void tell(Label notice, String text) {
    notice.setText(LegacyActionTools.escapeMnemonics(text));
    notice.setVisible(!text.isEmpty());
    ((GridData) notice.getLayoutData()).exclude = text.isEmpty();
    notice.requestLayout();
  }
}
