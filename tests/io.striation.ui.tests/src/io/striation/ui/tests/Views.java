package io.striation.ui.tests;

import static io.striation.ui.tests.Robot.await;
import static io.striation.ui.tests.Robot.find;

import io.striation.report.ChartPicture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.RTFTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;

/** What a user does in the views of results. */
final class Views {
  private Views() {}

  /** Opens a study with these parts, which may be of the rainflow bundle. */
  static void openStudy(Path folder, String parts) throws IOException {
    open(
        Files.writeString(
            folder.resolve("study.fatigue"),
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <study:Study xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:study="urn:striation:study"
                xmlns:rainflow="urn:striation:rainflow" formatVersion="1">
            """
                + parts
                + "</study:Study>\n"));
  }

  static void open(Path study) {
    try {
      IDE.openEditorOnFileStore(Robot.page(), EFS.getLocalFileSystem().getStore(study.toUri()));
    } catch (PartInitException e) {
      throw new AssertionError(e);
    }
  }

  static void turnTo(String title) {
    CTabFolder tabs = find("result.tabs", CTabFolder.class);
    List<String> titles = Arrays.stream(tabs.getItems()).map(CTabItem::getText).toList();
    tabs.setSelection(tabs.getItem(titles.indexOf(title)));
    tabs.notifyListeners(SWT.Selection, new Event());
  }

  /** Picks the entry that starts so from the menu of a tool, or from a context menu. */
  static void choose(String id, String entry) {
    Widget owner = find(id, Widget.class);
    Menu menu = owner instanceof Control control ? control.getMenu() : (Menu) owner.getData("menu");
    menu.notifyListeners(SWT.Show, new Event());
    List<MenuItem> items = List.of(menu.getItems());
    items.stream()
        .filter(item -> item.getText().startsWith(entry) && item.isEnabled())
        .findFirst()
        .orElseThrow(() -> new AssertionError(entry + " is not in " + items))
        .notifyListeners(SWT.Selection, new Event());
  }

  /** Picks an entry that saves, and waits for its file. */
  static Path save(String id, String entry, Path file) {
    Display.getCurrent().setData("io.striation.ui.saveInto", file.getParent());
    choose(id, entry);
    Display.getCurrent().setData("io.striation.ui.saveInto", null);
    await(file.toString(), () -> Files.exists(file));
    return file;
  }

  /** Picks an entry that copies, and gives what reaches the clipboard. */
  static Object copy(String id, String entry, Transfer kind) {
    var clipboard = new Clipboard(Display.getCurrent());
    try {
      clipboard.setContents(new Object[] {"{\\rtf1}"}, new Transfer[] {RTFTransfer.getInstance()});
      choose(id, entry);
      await("the clipboard", () -> clipboard.getContents(kind) != null);
      return clipboard.getContents(kind);
    } finally {
      clipboard.dispose();
    }
  }

  /** Waits until the chart is drawn at its size. */
  static ChartPicture picture(String title) {
    Control chart = find("chart." + title, Control.class);
    await(
        title,
        () ->
            chart.getData("axes") instanceof ChartPicture drawn
                && drawn.image().getWidth() == chart.getSize().x
                && drawn.image().getHeight() == chart.getSize().y);
    return (ChartPicture) chart.getData("axes");
  }

  /** An event of the left button or the wheel, at a point of a chart's data. */
  static void mouse(String title, int type, double x, double y, int keys) {
    var event = new Event();
    event.x = (int) Math.round(picture(title).x().pointOf(x));
    event.y = (int) Math.round(picture(title).y().pointOf(y));
    event.button = 1;
    event.count = 1;
    event.stateMask = keys;
    find("chart." + title, Control.class).notifyListeners(type, event);
  }

  static List<String> row(Table table, int index) {
    return IntStream.range(0, table.getColumnCount() - 1)
        .mapToObj(table.getItem(index)::getText)
        .toList();
  }
}
