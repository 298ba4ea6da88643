package io.striation.ui.internal.views;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.ModelMap.Spot;
import io.striation.analysis.result.Table;
import io.striation.analysis.run.Outcome;
import io.striation.ui.internal.Menus;
import io.striation.ui.internal.Widgets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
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

  /** More tables of details than this share one tab. */
  private static final int MOST_DETAILS = 2;

  private final Listener listener;
  private final ResultHead head;
  private final Tabs tabs;
  private List<Table> tables = List.of();

  ResultPanel(Composite parent, Listener listener) {
    super(parent, SWT.NONE);
    this.listener = listener;
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(this);
    head = new ResultHead(this, title -> tabs().turnTo(title));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(head);
    tabs = Widgets.identified(new Tabs(this, SWT.BOTTOM), "result.tabs");
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs);
    tabs.addListener(SWT.Selection, event -> listener.tabChosen(tabs.front()));
  }

  ResultHead head() {
    return head;
  }

  /**
   * @param keepZoom whether the axes mean the same as before
   */
  void show(Outcome outcome, Optional<Comparison> comparison, boolean keepZoom) {
    head.show(outcome, comparison);
    List<Chart> charts = outcome.result().charts();
    for (String page : charts.stream().map(Chart::page).distinct().toList()) {
      tabs.want(page, page, ChartPage.class, () -> new ChartPage(tabs, listener::change))
          .show(
              charts.stream().filter(chart -> chart.page().equals(page)).toList(),
              comparison,
              keepZoom);
    }
    List<TablePane.Content> contents = ResultTables.of(outcome, comparison);
    tables = contents.stream().map(TablePane.Content::saved).toList();
    List<Table> details = outcome.result().tables().stream().filter(one -> !one.main()).toList();
    for (TablePane.Content content : contents) {
      if (details.size() <= MOST_DETAILS || !details.contains(content.shown())) {
        show(tabs, content);
      } else if (content.shown() == details.get(0)) {
        Tabs inner = tabs.want("Tables", "tables", Tabs.class, () -> new Tabs(tabs, SWT.TOP));
        details.forEach(table -> show(inner, new TablePane.Content(table)));
        inner.dropOthers();
      }
    }
    show("Warnings", outcome.result().warnings());
    show("Methods", outcome.result().methods());
    tabs.dropOthers();
    layout(true, true);
  }

  private void show(Tabs folder, TablePane.Content content) {
    Table table = content.shown();
    Object key =
        List.of(table.title(), table.columns().stream().map(Table.Column::heading).toList());
    Supplier<TablePane> create = () -> new TablePane(folder, content, listener::nodeChosen);
    folder.want(table.title(), key, TablePane.class, create).show(content);
  }

  private void show(String title, List<String> paragraphs) {
    if (!paragraphs.isEmpty()) {
      int style = SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL;
      Text widget = tabs.want(title, title, Text.class, () -> new Text(tabs, style));
      String text = String.join(Text.DELIMITER + Text.DELIMITER, paragraphs);
      if (!text.equals(widget.getText())) {
        widget.setText(text);
      }
    }
  }

  Tabs tabs() {
    return tabs;
  }

  /** Shows a hot spot's page, and selects its rows. */
  void turnTo(Spot spot) {
    tabs.turnTo(spot.page());
    for (Control content : tabs.contents()) {
      if (content instanceof TablePane table) {
        table.select(spot.node());
      }
    }
  }

  /** Adds the exports of the tab in front, and that of all tables under this name. */
  void fill(Menu menu, String name) {
    Control front = tabs.frontContent();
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
