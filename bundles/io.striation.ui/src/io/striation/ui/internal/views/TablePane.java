package io.striation.ui.internal.views;

import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.report.TableFiles;
import io.striation.ui.internal.Exports;
import io.striation.ui.internal.Menus;
import io.striation.ui.internal.Tasks;
import io.striation.ui.internal.Widgets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table that can be sorted, copied and saved. A long one gains rows as it is scrolled. */
final class TablePane extends Composite {
  private static final int BATCH = 1000;
  private static final int WIDEST = 90;
  private static final int LEAST_SHARE = 120;

  /**
   * A table of a result.
   *
   * @param saved the same rows as they are copied and saved, with their numbers as numbers
   */
  record Content(Table shown, Table saved) {
    Content(Table table) {
      this(table, table);
    }
  }

  private final org.eclipse.swt.widgets.Table widget;
  private final Label count;
  private Content content;

  /** The content that is being sorted, or else the one that is shown. */
  private Content wanted;

  /** The row of the content in each line. */
  private int[] order = {};

  private int sortColumn = -1;
  private boolean falling;
  private int requests;

  /**
   * @param nodeChosen hears the id in the column with the key {@code node} of a selected row
   */
  TablePane(Composite parent, Content first, IntConsumer nodeChosen) {
    super(parent, SWT.NONE);
    content = first;
    wanted = first;
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(this);
    widget = new org.eclipse.swt.widgets.Table(this, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
    Widgets.identified(widget, "table." + first.shown().title()).setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(widget);
    widget.setSize(Tabs.FIRST_SIZE, Tabs.FIRST_SIZE);
    count = Widgets.identified(Widgets.wrapping(this, ""), "table.count");
    IntStream.range(0, first.shown().columns().size()).forEach(this::addColumn);
    new TableColumn(widget, SWT.NONE).setWidth(24); // GTK stretches the last column
    widget.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    widget.addListener(
        SWT.Selection,
        event -> {
          if (widget.getSelectionCount() == 1) {
            node(widget.getSelectionIndex()).ifPresent(nodeChosen::accept);
          }
        });
    widget.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == 'c' && event.stateMask == SWT.MOD1) {
            copy(widget.getSelectionCount() % Math.max(1, widget.getItemCount()) == 0);
          }
        });
    addListener(SWT.Resize, event -> shareWidth());
    Menus.attach(widget, this::fill);
    show(first);
  }

  private void addColumn(int index) {
    Column source = content.shown().columns().get(index);
    boolean words =
        source.cells().stream()
            .limit(BATCH)
            .flatMap(Optional::stream)
            .anyMatch(String.class::isInstance);
    var column = new TableColumn(widget, words ? SWT.LEFT : SWT.RIGHT);
    column.setText(source.heading());
    column.addListener(
        SWT.Selection,
        event -> {
          // Rising, falling, and back to the analysis's own order.
          boolean again = sortColumn == index;
          sortColumn = again && falling ? -1 : index;
          falling = again && !falling;
          widget.setSortColumn(sortColumn < 0 ? null : column);
          widget.setSortDirection(sortColumn < 0 ? SWT.NONE : falling ? SWT.DOWN : SWT.UP);
          widget.deselectAll();
          widget.setTopIndex(0);
          show(wanted);
        });
  }

  /** Takes a table with the same columns, in the order that the user has chosen. */
  void show(Content next) {
    wanted = next;
    int request = ++requests;
    if (sortColumn < 0) {
      present(next, IntStream.range(0, next.shown().rows()).toArray());
      return;
    }
    List<Optional<Object>> cells = next.shown().columns().get(sortColumn).cells();
    boolean down = falling;
    Tasks.start(
        "Sorting " + next.shown().title(),
        this,
        progress -> sorted(cells, down),
        rows -> {
          if (request == requests) {
            present(next, rows);
          }
        },
        reason -> {});
  }

  /** What does not exist comes last either way. */
  private static int[] sorted(List<Optional<Object>> cells, boolean falling) {
    Comparator<Object> rising =
        (a, b) ->
            a instanceof Number one && b instanceof Number other
                ? Double.compare(one.doubleValue(), other.doubleValue())
                : a.toString().compareToIgnoreCase(b.toString());
    Comparator<Object> values = falling ? rising.reversed() : rising;
    IntStream present =
        IntStream.range(0, cells.size())
            .filter(row -> cells.get(row).isPresent())
            .boxed()
            .sorted((a, b) -> values.compare(cells.get(a).get(), cells.get(b).get()))
            .mapToInt(Integer::intValue);
    return IntStream.concat(
            present, IntStream.range(0, cells.size()).filter(row -> cells.get(row).isEmpty()))
        .toArray();
  }

  private void present(Content next, int[] rows) {
    content = next;
    order = rows;
    List<List<String>> sample = Arrays.stream(rows).limit(100).mapToObj(next.shown()::row).toList();
    for (int k = 0; k < next.shown().columns().size(); k++) {
      TableColumn column = widget.getColumn(k);
      int letters = column.getText().length() + 1;
      for (List<String> row : sample) {
        letters = Math.max(letters, row.get(k).length());
      }
      if (!(column.getData() instanceof Integer before) || before < letters) {
        column.setData(letters);
        column.setWidth(width(letters));
      }
    }
    shareWidth();
    setLines(Math.max(BATCH, widget.getItemCount()));
    widget.clearAll();
  }

  private static int width(int letters) {
    return 26 + 8 * Math.min(WIDEST, letters);
  }

  /** The values of two runs share what room is left, so that a long one cannot hide the other. */
  private void shareWidth() {
    if (content.shown().title().equals(InputChanges.TITLE)) {
      List<TableColumn> columns = List.of(widget.getColumns());
      int room = getSize().x - 48 - columns.get(0).getWidth() - columns.get(1).getWidth();
      for (TableColumn column : columns.subList(2, 4)) {
        if (column.getData() instanceof Integer letters) {
          column.setWidth(Math.min(width(letters), Math.max(LEAST_SHARE, room / 2)));
        }
      }
    }
  }

  private void setLines(int lines) {
    widget.setItemCount(Math.min(order.length, lines));
    Widgets.tell(
        count,
        lines >= order.length
            ? ""
            : lines
                + " of "
                + order.length
                + " rows; more follow as you scroll. Sorting, copying and saving take all.");
  }

  private void fill(TableItem item, int line) {
    if (line < order.length) {
      item.setText(content.shown().row(order[line]).toArray(String[]::new));
    }
    int lines = widget.getItemCount();
    if (line >= lines - BATCH / 10 && lines < order.length) {
      Tasks.later(this, () -> setLines(Math.max(widget.getItemCount(), lines + BATCH)));
    }
  }

  private Optional<Integer> node(int line) {
    return content.shown().columns().stream()
        .filter(column -> column.key().equals("node"))
        .findAny()
        .flatMap(column -> column.cells().get(order[line]))
        .filter(Number.class::isInstance)
        .map(id -> ((Number) id).intValue());
  }

  /** Selects the row of a node, if this table has one in view. */
  void select(int node) {
    IntStream.range(0, widget.getItemCount())
        .filter(line -> node(line).equals(Optional.of(node)))
        .findFirst()
        .ifPresentOrElse(widget::setSelection, widget::deselectAll);
  }

  void fill(Menu menu) {
    Table table = content.saved();
    var shell = getShell();
    Menus.add(menu, "Copy Selected Rows", () -> copy(false))
        .setEnabled(widget.getSelectionCount() > 0);
    Menus.add(menu, "Copy All Rows", () -> copy(true));
    Menus.add(
        menu,
        "Save as CSV...",
        () ->
            Exports.save(
                shell, table.title(), ".csv", (out, progress) -> TableFiles.csv(table, out)));
    Menus.add(menu, "Save as xlsx...", () -> saveBook(this, table.title(), List.of(table)));
  }

  static void saveBook(Composite source, String title, List<Table> tables) {
    Exports.save(source, title, ".xlsx", (out, progress) -> TableFiles.xlsx(tables, out));
  }

  /** With the headings and every digit, in the order on the screen. */
  private void copy(boolean all) {
    int[] rows =
        all
            ? order
            : Arrays.stream(widget.getSelectionIndices()).sorted().map(i -> order[i]).toArray();
    List<Column> columns = content.saved().columns();
    Exports.copyText(
        this,
        progress -> {
          var text = new ClipboardRows();
          text.add(columns.stream().map(column -> TableFiles.inert(column.heading())).toList());
          for (int row : rows) {
            text.add(
                columns.stream().map(column -> TableFiles.field(column.cells().get(row))).toList());
          }
          return text.toString();
        });
  }
}
