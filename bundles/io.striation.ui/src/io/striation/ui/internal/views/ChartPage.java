package io.striation.ui.internal.views;

import io.striation.analysis.result.Chart;
import io.striation.report.ChartPicture.Window;
import io.striation.ui.internal.Menus;
import io.striation.ui.internal.views.ChartCanvas.Content;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;

/** The charts of one page. They fill its width, and scroll where they would be crushed. */
final class ChartPage extends ScrolledComposite {
  private static final int LEAST_WIDTH = 235;
  private static final Set<String> TIME_UNITS = Set.of("s", "min", "h", "d");

  private final Composite sheet;
  private final Font smallFont;
  private final Consumer<Map<String, String>> change;
  private final List<ChartStack> stacks = new ArrayList<>();

  /** The zoom of x, by what the charts that zoom together have in common. */
  private final Map<Object, Window> windows = new HashMap<>();

  private boolean inPairs;

  /**
   * @param change gets the settings that a dragged handle stands for
   */
  ChartPage(Composite parent, Consumer<Map<String, String>> change) {
    super(parent, SWT.V_SCROLL);
    this.change = change;
    smallFont = FontDescriptor.createFrom(getFont()).increaseHeight(-1).createFont(getDisplay());
    addListener(SWT.Dispose, event -> smallFont.dispose());
    sheet = new Composite(this, SWT.NONE);
    setContent(sheet);

    getVerticalBar().setIncrement(20);
    addListener(SWT.Resize, event -> arrange());
  }

  Font smallFont() {
    return smallFont;
  }

  /**
   * Canvases that fit stay, with their pictures until the new ones are drawn.
   *
   * @param keepZoom else only a record keeps it, since other axes change from run to run
   */
  void show(List<Chart> charts, Optional<Comparison> comparison, boolean keepZoom) {
    inPairs =
        comparison
            .filter(both -> charts.stream().anyMatch(chart -> !both.overlays(chart)))
            .isPresent();
    List<List<Content>> wanted = new ArrayList<>();
    for (List<Chart> stack : stacked(charts)) {
      List<Content> own = new ArrayList<>();
      List<Content> theirs = new ArrayList<>();
      for (Chart chart : stack) {
        Optional<Chart> other = comparison.flatMap(both -> both.counterpart(chart));
        own.add(new Content(chart, other, !inPairs));
        theirs.add(new Content(Comparison.beside(chart, other), Optional.of(chart), false));
      }
      wanted.addAll(inPairs ? List.of(own, theirs) : List.of(own));
    }
    List<Integer> sizes = wanted.stream().map(List::size).toList();
    if (!sizes.equals(stacks.stream().map(stack -> stack.canvases().size()).toList())) {
      List.of(sheet.getChildren()).forEach(Control::dispose);
      stacks.clear();
      wanted.forEach(this::addStack);
    }
    List<Content> contents = wanted.stream().flatMap(List::stream).toList();
    List<ChartCanvas> canvases = canvases();
    for (int i = 0; i < contents.size(); i++) {
      canvases.get(i).setContent(contents.get(i));
      if (!keepZoom) {
        canvases.get(i).setY(Optional.empty());
      }
    }
    if (!keepZoom) {
      windows
          .keySet()
          .retainAll(charts.stream().filter(ChartPage::isRecord).map(Chart::x).toList());
    }
    arrange();
  }

  private void addStack(List<Content> contents) {
    var stack =
        new ChartStack(
            contents.stream().map(content -> new ChartCanvas(sheet, this, content)).toList());
    stacks.add(stack);
    for (ChartCanvas canvas : stack.canvases()) {
      var commands = new ChartCommands(canvas, stack);
      Menus.attach(canvas, commands::fill);
      new ChartMouse(canvas, change, commands::copyPicture);
    }
  }

  /** Courses in time go above each other; every other chart stands alone. */
  private static List<List<Chart>> stacked(List<Chart> charts) {
    List<List<Chart>> stacks = new ArrayList<>();
    for (Chart chart : charts) {
      List<Chart> same =
          charts.stream().filter(other -> isFree(other) && other.x().equals(chart.x())).toList();
      if (!isFree(chart) || same.stream().noneMatch(ChartPage::isInTime)) {
        stacks.add(List.of(chart));
      } else if (same.get(0) == chart) {
        stacks.add(same);
      }
    }
    return stacks;
  }

  private static boolean isRecord(Chart chart) {
    return !chart.layers(Chart.Signal.class).isEmpty();
  }

  private static boolean isInTime(Chart chart) {
    return isRecord(chart)
        || TIME_UNITS.contains(chart.x().unit())
        || chart.x().label().toLowerCase(Locale.ROOT).startsWith("time");
  }

  /** Whether its axes can be zoomed and stretched apart, unlike those of a shape or of cells. */
  static boolean isFree(Chart chart) {
    return chart.layers(Chart.TrueShape.class).isEmpty()
        && chart.layers(Chart.Cells.class).isEmpty();
  }

  /** A scroll bar that comes or goes changes the width once more. */
  private void arrange() {
    Rectangle area = getClientArea();
    arrange(area);
    if (!area.equals(getClientArea())) {
      arrange(getClientArea());
    }
  }

  private void arrange(Rectangle area) {
    int columns = inPairs ? 2 : Math.max(1, area.width / LEAST_WIDTH);
    List<List<ChartStack>> rows = new ArrayList<>();
    for (int i = 0; i < stacks.size(); i += columns) {
      rows.add(stacks.subList(i, Math.min(stacks.size(), i + columns)));
    }
    int[] heights =
        rows.stream()
            .mapToInt(
                row ->
                    row.stream()
                        .mapToInt(stack -> stack.leastHeight(area.width / row.size()))
                        .max()
                        .orElseThrow())
            .toArray();
    int least = Arrays.stream(heights).sum();
    int top = 0;
    for (int r = 0; r < rows.size(); r++) {
      int height = (int) Math.ceil(heights[r] * Math.max(1, (double) area.height / least));
      place(rows.get(r), top, area.width, height);
      top += height;
    }
    sheet.setSize(area.width, Math.max(least, area.height));
  }

  /** What is left over goes to the wide stacks, if there are any. */
  private static void place(List<ChartStack> row, int top, int width, int height) {
    long wide = row.stream().filter(ChartStack::isWide).count();
    int narrow = Math.max(LEAST_WIDTH, (int) (width / (row.size() + wide)));
    boolean even = wide == 0 || wide == row.size() || narrow * row.size() > width;
    double left = 0;
    for (ChartStack stack : row) {
      double share =
          even
              ? (double) width / row.size()
              : stack.isWide() ? (width - narrow * (row.size() - wide)) / (double) wide : narrow;
      stack.place((int) left, top, (int) (left + share + 1e-6) - (int) left, height);
      left += share;
    }
  }

  private List<ChartCanvas> canvases() {
    return stacks.stream().flatMap(stack -> stack.canvases().stream()).toList();
  }

  private static Object link(ChartCanvas canvas) {
    return isFree(canvas.chart()) ? canvas.chart().x() : canvas;
  }

  /** The canvases that zoom with this one, and it. */
  List<ChartCanvas> linked(ChartCanvas canvas) {
    return canvases().stream().filter(other -> link(other).equals(link(canvas))).toList();
  }

  /** The wanted window of x; empty for all. */
  Optional<Window> x(ChartCanvas canvas) {
    return Optional.ofNullable(windows.get(link(canvas)));
  }

  void setX(ChartCanvas canvas, Optional<Window> window) {
    window.ifPresentOrElse(
        part -> windows.put(link(canvas), part), () -> windows.remove(link(canvas)));
    linked(canvas).forEach(Control::redraw);
  }

  void showAll(ChartCanvas canvas) {
    linked(canvas).forEach(each -> each.setY(Optional.empty()));
    setX(canvas, Optional.empty());
  }

  /** Adds the commands of every chart. */
  void fill(Menu menu) {
    boolean alone = canvases().size() == 1;
    for (ChartStack stack : stacks) {
      for (ChartCanvas canvas : stack.canvases()) {
        new ChartCommands(canvas, stack)
            .fillExports(alone ? menu : Menus.submenu(menu, canvas.chart().title()));
      }
    }
  }
}
