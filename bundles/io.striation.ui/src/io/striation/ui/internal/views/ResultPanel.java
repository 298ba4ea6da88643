package io.striation.ui.internal.views;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.ModelMap.Spot;
import io.striation.analysis.result.Table;
import io.striation.analysis.run.Outcome;
import io.striation.ui.internal.Menus;
import io.striation.ui.internal.Widgets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;

/**
 * One part's outcome: its head, and tabs for charts, tables and inputs. A later outcome is shown in
 * the same widgets, so that nothing flickers and the user's tab, zoom and order stay.
 */
final class ResultPanel extends Composite {
  /** Hears what the user does in the panel. */
  interface Listener {
    /** A dragged handle stands for these texts of settings. */
    void change(Map<String, String> texts);

    void tabChosen(String title);

    void nodeChosen(int node);
  }

  /** GTK complains of scroll bars without room, as they would be in a tab not yet shown. */
  static final int FIRST_SIZE = 500;

  private final Listener listener;
  private final ResultHead head;
  private final CTabFolder tabs;
  private List<Table> tables = List.of();

  ResultPanel(Composite parent, Listener listener) {
    super(parent, SWT.NONE);
    this.listener = listener;
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(this);
    head = new ResultHead(this, this::turnTo);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(head);
    tabs = Widgets.identified(new CTabFolder(this, SWT.BOTTOM | SWT.FLAT), "result.tabs");
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs);
    tabs.addListener(SWT.Selection, event -> listener.tabChosen(tab()));
  }

  ResultHead head() {
    return head;
  }

  /**
   * @param keepZoom whether the axes mean the same as before
   */
  void show(Outcome outcome, Optional<Comparison> comparison, boolean keepZoom) {
    head.show(outcome, comparison);
    String before = tab();
    List<CTabItem> wanted = new ArrayList<>();
    List<Chart> charts = outcome.result().charts();
    for (String page : charts.stream().map(Chart::page).distinct().toList()) {
      tab(wanted, page, page, ChartPage.class, () -> new ChartPage(tabs, listener::change))
          .show(
              charts.stream().filter(chart -> chart.page().equals(page)).toList(),
              comparison,
              keepZoom);
    }
    List<String> warnings = outcome.result().warnings();
    if (!warnings.isEmpty()) {
      setText(tab(wanted, "Warnings", "", Text.class, this::createText), warnings);
    }
    List<TablePane.Content> contents = ResultTables.of(outcome, comparison);
    tables = contents.stream().map(TablePane.Content::saved).toList();
    for (TablePane.Content content : contents) {
      Table table = content.shown();
      Object key =
          List.of(table.title(), table.columns().stream().map(Table.Column::heading).toList());
      Supplier<TablePane> create = () -> new TablePane(tabs, content, listener::nodeChosen);
      tab(wanted, table.title(), key, TablePane.class, create).show(content);
    }
    List<String> methods = outcome.result().methods();
    if (!methods.isEmpty()) {
      setText(tab(wanted, "Methods", "methods", Text.class, this::createText), methods);
    }
    for (CTabItem old : tabs.getItems()) {
      if (!wanted.contains(old)) {
        Control content = old.getControl();
        old.dispose();
        content.dispose();
      }
    }
    if (before.isEmpty() || !tab().equals(before) && !turnTo(before)) {
      tabs.setSelection(0);
    }
    layout(true, true);
  }

  private Text createText() {
    return new Text(tabs, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
  }

  private static void setText(Text widget, List<String> paragraphs) {
    String text = String.join(Text.DELIMITER + Text.DELIMITER, paragraphs);
    if (!text.equals(widget.getText())) {
      widget.setText(text);
    }
  }

  /** The content of the tab with this key, which is made after the wanted ones if there is none. */
  private <C extends Control> C tab(
      List<CTabItem> wanted, String title, Object key, Class<C> kind, Supplier<C> create) {
    CTabItem tab =
        Arrays.stream(tabs.getItems())
            .filter(old -> key.equals(old.getData()) && kind.isInstance(old.getControl()))
            .filter(old -> !wanted.contains(old))
            .findFirst()
            .orElseGet(
                () -> {
                  int last = wanted.stream().mapToInt(tabs::indexOf).max().orElse(-1);
                  var made = new CTabItem(tabs, SWT.NONE, last + 1);
                  made.setText(LegacyActionTools.escapeMnemonics(title));
                  made.setToolTipText(made.getText());
                  made.setData(key);
                  made.setData("title", title);
                  C content = create.get();
                  content.setSize(FIRST_SIZE, FIRST_SIZE);
                  made.setControl(content);
                  return made;
                });
    wanted.add(tab);
    return kind.cast(tab.getControl());
  }

  /** The title of the tab in front; empty before the first outcome. */
  String tab() {
    return tabs.getSelectionIndex() < 0 ? "" : (String) tabs.getSelection().getData("title");
  }

  /** False if there is no such tab. */
  boolean turnTo(String title) {
    Optional<CTabItem> found =
        Arrays.stream(tabs.getItems())
            .filter(tab -> title.equals(tab.getData("title")))
            .findFirst();
    found.ifPresent(tabs::setSelection);
    return found.isPresent();
  }

  /** Shows a hot spot's page, and selects its rows. */
  void turnTo(Spot spot) {
    turnTo(spot.page());
    for (CTabItem tab : tabs.getItems()) {
      if (tab.getControl() instanceof TablePane table) {
        table.select(spot.node());
      }
    }
  }

  /** Adds the exports of the tab in front, and that of all tables under this name. */
  void fill(Menu menu, String name) {
    Control front = tabs.getSelection().getControl();
    if (front instanceof ChartPage page) {
      page.fill(menu);
    } else if (front instanceof TablePane table) {
      table.fill(menu);
    }
    Menus.separate(menu);
    List<Table> all = tables;
    Menus.add(menu, "Save All Tables as xlsx...", () -> TablePane.saveBook(this, name, all));
  }
}
