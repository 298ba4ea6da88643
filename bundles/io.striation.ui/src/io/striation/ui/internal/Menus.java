package io.striation.ui.internal;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Small menus of the views, which are filled each time they open. */
public final class Menus {
  private Menus() {}

  /** Gives a control a context menu. */
  public static void attach(Control control, Consumer<Menu> filling) {
    control.setMenu(create(control, filling));
  }

  /** A tool that opens a menu under itself. */
  public static ToolItem tool(ToolBar bar, String text, Consumer<Menu> filling) {
    if (bar.getItemCount() > 0) {
      new ToolItem(bar, SWT.SEPARATOR);
    }
    var item = new ToolItem(bar, SWT.PUSH);
    item.setText(text + " ▾");

    Menu menu = create(bar, filling);
    item.setData("menu", menu); // for UI automation
    item.addListener(
        SWT.Selection,
        event -> {
          Rectangle bounds = item.getBounds();
          menu.setLocation(bar.toDisplay(bounds.x, bounds.y + bounds.height));
          menu.setVisible(true);
        });
    return item;
  }

  private static Menu create(Control owner, Consumer<Menu> filling) {
    var menu = new Menu(owner);
    menu.addListener(
        SWT.Show,
        event -> {
          List.of(menu.getItems()).forEach(MenuItem::dispose);
          filling.accept(menu);
        });
    owner.addListener(SWT.Dispose, event -> menu.dispose());
    return menu;
  }

  /** Adds an entry. */
  public static MenuItem add(Menu menu, String text, Runnable action) {
    return add(menu, SWT.PUSH, text, action);
  }

  /** Adds an entry that may have a tick. */
  public static void check(Menu menu, String text, boolean ticked, Runnable action) {
    add(menu, SWT.CHECK, text, action).setSelection(ticked);
  }

  /** Adds a submenu, and gives it. */
  public static Menu submenu(Menu menu, String text) {
    var inner = new Menu(menu);
    add(menu, SWT.CASCADE, text, () -> {}).setMenu(inner);
    return inner;
  }

  /** Adds a line, unless it would come first. */
  public static void separate(Menu menu) {
    if (menu.getItemCount() > 0) {
      new MenuItem(menu, SWT.SEPARATOR);
    }
  }

  private static MenuItem add(Menu menu, int style, String text, Runnable action) {
    var item = new MenuItem(menu, style);
    item.setText(LegacyActionTools.escapeMnemonics(text));
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }
}
