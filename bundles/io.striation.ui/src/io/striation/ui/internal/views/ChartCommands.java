package io.striation.ui.internal.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.striation.report.ChartData;
import io.striation.report.ChartPicture.Window;
import io.striation.report.ChartSheet;
import io.striation.ui.internal.Exports;
import io.striation.ui.internal.Menus;
import org.eclipse.swt.widgets.Menu;

/** Copies and saves a chart as it is zoomed. A picture has all charts of its stack. */
record ChartCommands(ChartCanvas canvas, ChartStack stack) {
  private static final double ZOOM = 2;

  void fill(Menu menu) {
    Menus.add(menu, "Show All", () -> canvas.page().showAll(canvas))
        .setEnabled(canvas.y().isPresent() || canvas.page().x(canvas).isPresent());
    Menus.separate(menu);
    fillExports(menu);
  }

  /** The commands take the chart as it is now, although a run may replace it meanwhile. */
  void fillExports(Menu menu) {
    ChartSheet sheet = stack.forExport();
    var data = new ChartData(canvas.chart(), canvas.page().x(canvas).orElse(Window.ALL));
    var shell = canvas.getShell();
    String title = canvas.chart().title();
    Menus.add(menu, "Copy Picture", () -> Exports.copyPicture(shell, () -> sheet.image(ZOOM)));
    Menus.add(
        menu,
        "Copy Data",
        () ->
            Exports.copyText(
                shell,
                progress -> {
                  var text = new ClipboardRows();
                  data.rows(text::add, progress);
                  return text.toString();
                }));
    Menus.add(
        menu,
        "Save as PNG...",
        () ->
            Exports.save(
                shell, title, ".png", (out, progress) -> ChartSheet.png(sheet.image(ZOOM), out)));
    Menus.add(
        menu,
        "Save as SVG...",
        () ->
            Exports.save(
                shell, title, ".svg", (out, progress) -> out.write(sheet.svg().getBytes(UTF_8))));
    Menus.add(menu, "Save Data as CSV...", () -> Exports.save(shell, title, ".csv", data::csv));
  }

  void copyPicture() {
    ChartSheet sheet = stack.forExport();
    Exports.copyPicture(canvas, () -> sheet.image(ZOOM));
  }
}
