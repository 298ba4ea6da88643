package io.striation.ui.tests;

import static io.striation.ui.tests.Robot.await;
import static io.striation.ui.tests.Robot.click;
import static io.striation.ui.tests.Robot.enter;
import static io.striation.ui.tests.Robot.execute;
import static io.striation.ui.tests.Robot.figure;
import static io.striation.ui.tests.Robot.find;
import static io.striation.ui.tests.Robot.read;
import static io.striation.ui.tests.Robot.select;
import static io.striation.ui.tests.Robot.shows;
import static io.striation.ui.tests.Views.choose;
import static io.striation.ui.tests.Views.mouse;
import static io.striation.ui.tests.Views.picture;
import static io.striation.ui.tests.Views.row;
import static io.striation.ui.tests.Views.save;
import static io.striation.ui.tests.Views.turnTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.report.ChartPicture.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Charts, tables, comparisons and marks in the views, on synthetic data. */
class ResultViewTest {
  private static final String RECORD = "The record";
  private static final String PATH = "Stress against depth";

  @TempDir Path folder;

  @AfterEach
  void theLogIsEmpty() throws IOException {
    Robot.finish();
  }

  /** 4000 cycles of 100 MPa on N = A / S^3 have the damage 4e9 / A. */
  private void runTwoAnalyses() throws IOException {
    Tasks.record(folder);
    Views.openStudy(
        folder,
        """
        <history name="gauge" file="gauge.csv"/>
        <analysis xsi:type="rainflow:RainflowUncertainty" name="weak" records="gauge"
            slope="3" intercept="1e12" basis="range"><limit key="damage" max="0.003"/></analysis>
        <analysis xsi:type="rainflow:RainflowUncertainty" name="strong" records="gauge"
            slope="3" intercept="4e12" basis="range"/>
        """);
    select("strong");
    click("tool.Run Selected");
    assertEquals(0.001, figure("damage"));
    select("weak");
    click("tool.Run Selected");
    await("the second result", () -> figure("damage") == 0.004);
  }

  /** A stress that falls by 1 MPa with each mm, from 100 000 MPa. */
  private void showPath(int points) throws IOException {
    var rows = new StringBuilder("depth [mm],stress [MPa]\n");
    IntStream.range(0, points).forEach(i -> rows.append(i + "," + (100_000 - i) + "\n"));
    Files.writeString(folder.resolve("path.csv"), rows);
    Views.openStudy(folder, "<path xsi:type=\"study:TablePath\" name=\"ramp\" file=\"path.csv\"/>");
    select("ramp");
    assertEquals(100_000, figure("surfaceStress"));
  }

  @Test
  void aChartIsReadZoomedCopiedAndSaved() throws IOException {
    showPath(11);
    Control chart = find("chart." + PATH, Control.class);
    mouse(PATH, SWT.MouseMove, 3.2, 99_996.7, 0);
    assertEquals(List.of("Depth: 3 mm", "Stress: 99997 MPa"), chart.getData("reading"));

    mouse(PATH, SWT.MouseDown, 1.5, 99_999, 0);
    mouse(PATH, SWT.MouseUp, 4.5, 99_995, 0);
    await("the zoom", () -> picture(PATH).x().window().length() < 4);
    assertEquals(1.5, picture(PATH).x().window().from(), 0.02);
    assertEquals(4, picture(PATH).y().window().length(), 0.1);
    mouse(PATH, SWT.MouseDown, 4, 99_997, SWT.SHIFT);
    mouse(PATH, SWT.MouseMove, 3, 99_997, SWT.SHIFT);
    mouse(PATH, SWT.MouseUp, 3, 99_997, SWT.SHIFT);
    await("the pan", () -> Math.abs(picture(PATH).x().window().from() - 2.5) < 0.03);

    String id = "chart." + PATH;
    List<String> rows =
        List.of(
            "Series,Depth [mm],Stress [MPa]",
            "Stress,3.0,99997.0",
            "Stress,4.0,99996.0",
            "Stress,5.0,99995.0");
    assertEquals(rows, Files.readAllLines(save(id, "Save Data", file(".csv"))));
    String copied = (String) Views.copy(id, "Copy Data", TextTransfer.getInstance());
    assertEquals(rows, copied.replace('\t', ',').lines().toList());
    assertTrue(Files.readString(save(id, "Save as SVG", file(".svg"))).contains(">Depth [mm]<"));
    assertEquals(
        1600, new ImageData(save("result.export", "Save as PNG", file(".png")).toString()).width);
    assertEquals(
        1600, ((ImageData) Views.copy(id, "Copy Picture", ImageTransfer.getInstance())).width);

    choose(id, "Show All");
    await("all of it", () -> picture(PATH).x().window().equals(new Window(0, 10.5)));
    chart.getParent().setData("org.eclipse.e4.ui.css.disabled", true);
    chart.getParent().setBackground(new Color(47, 47, 47));
    chart.redraw();
    await("dark colours", () -> (picture(PATH).image().getRGB(0, 0) & 0xFF) < 60);
  }

  private Path file(String ending) {
    return folder.resolve("Stress-against-depth" + ending);
  }

  @Test
  void aLongTableIsSortedCopiedAndSavedWhole() throws IOException {
    showPath(100_000);
    turnTo("Points");
    Table table = find("table.Points", Table.class);
    assertTrue(read("table.count").startsWith("1000 of 100000 rows"));
    table.setTopIndex(999);
    await("more rows", () -> table.getItemCount() == 2000);
    table.getColumn(1).notifyListeners(SWT.Selection, new Event());
    await("the order", () -> row(table, 0).equals(List.of("99999", "1")));
    assertEquals(List.of("99990", "10"), row(table, 9));
    table.setSelection(1, 2);
    assertEquals(
        List.of("Depth [mm]\tStress [MPa]", "99998.0\t2.0", "99997.0\t3.0"),
        ((String) Views.copy("table.Points", "Copy Selected", TextTransfer.getInstance()))
            .lines()
            .toList());
    Path csv = save("table.Points", "Save as CSV", folder.resolve("Points.csv"));
    assertEquals(100_001, Files.readAllLines(csv).size());
  }

  @Test
  void onlyWhatAChangeTouchesIsOutOfDate() throws IOException {
    runTwoAnalyses();
    assertEquals("FAIL", read("result.verdict").strip());
    assertEquals("✗ Damage is 0.004; the limit is at most 0.003.", read("result.limits"));
    select("strong");
    enter("field.slope", "4");
    assertFalse(shows("result.outdated"));
    enter("result.names", "strong in study.fatigue");
    assertTrue(shows("result.outdated"));
    assertFalse(shows("result.verdict"));
    execute("org.eclipse.ui.edit.undo");
    assertFalse(shows("result.outdated"));

    enter("result.names", "weak in study.fatigue");
    Files.writeString(folder.resolve("gauge.csv"), "stress [MPa]\n0\n" + "50\n0\n".repeat(4000));
    await("the mark", () -> shows("result.outdated"));
    assertEquals("FAIL before the change", read("result.verdict").strip());
    click("result.run");
    await("the new result", () -> !shows("result.outdated"));
    assertEquals("PASS", read("result.verdict").strip());
  }

  @Test
  void aChangedRecordOfACampaignMarksItsResult() throws IOException {
    Path site = Files.createDirectory(folder.resolve("site"));
    Path record = Files.writeString(site.resolve("1.csv"), "stress\n0\n2\n0\n");
    Views.openStudy(
        folder,
        """
        <history name="site" file="site/*.csv"/>
        <analysis xsi:type="rainflow:RainflowUncertainty" name="all" records="site"
            slope="3" intercept="1000" basis="range"/>
        """);
    select("all");
    click("tool.Run Selected");
    assertEquals(0.008, figure("damage"));
    assertFalse(shows("result.outdated"));
    Files.writeString(record, "stress\n0\n20\n0\n");
    await("the mark", () -> shows("result.outdated"));
  }

  @Test
  void aSelectedSweepComesInFrontWithTheLimitInItsChart() throws IOException {
    Files.writeString(folder.resolve("gauge.csv"), "stress\n0\n2\n0\n");
    Views.openStudy(
        folder,
        """
        <history name="gauge" file="gauge.csv"/>
        <analysis xsi:type="rainflow:RainflowUncertainty" name="one" records="gauge"
            slope="3" intercept="1000" basis="range"><limit key="damage" max="0.01"/></analysis>
        <analysis xmlns:sweep="urn:striation:sweep" xsi:type="sweep:Sweep" name="slopes"
            analysis="one" setting="slope" values="3;4" figures="damage"/>
        """);
    select("slopes");
    click("tool.Run Study");
    assertEquals(1, figure("failed"));
    var limit = picture("Damage").drawn().series().get(2);
    assertEquals("Limit", limit.name());
    assertEquals(0.01, limit.y()[0]);
  }

  @Test
  void runsAreComparedByFiguresInputsAndCharts() throws IOException {
    runTwoAnalyses();
    choose("result.compare", "strong");
    assertEquals("+300 % from 0.001", read("change.damage"));
    select("strong");
    enter("field.slope", "4");
    assertTrue(read("result.compared").contains("strong (out of date)"));
    select("weak");
    choose("result.compare", "Keep This Run");
    assertEquals("the same", read("change.damage"));

    Control record = find("chart." + RECORD, Control.class);
    enter("field.intercept", "2e12");
    click("result.run");
    await("the new result", () -> figure("damage") == 0.002);
    assertSame(record, find("chart." + RECORD, Control.class));
    assertEquals("-50 % from 0.004", read("change.damage"));
    await(
        "both runs in one chart",
        () -> picture(RECORD).drawn().series().stream().anyMatch(s -> s.name().contains("other")));

    choose("result.compare", "Charts Side by Side");
    mouse(RECORD, SWT.MouseVerticalWheel, 4000, 50, 0);
    await("both to zoom", () -> picture("Other run: " + RECORD).x().window().length() < 6000);
    assertEquals(
        picture("Damage of each block").y().window(),
        picture("Other run: Damage of each block").y().window());
    Robot.screenshot("compared");

    choose("result.compare", "The previous run");
    turnTo("Comparison");
    assertEquals(
        List.of("Damage", "0.002", "0.004", "-0.002", "-50"),
        row(find("table.Comparison", Table.class), 0));
    turnTo("Changed inputs");
    Table inputs = find("table.Changed inputs", Table.class);
    assertEquals(1, inputs.getItemCount());
    assertEquals(List.of("weak", "Intercept A", "2e12", "1e12"), row(inputs, 0));
    Path book = save("result.export", "Save All Tables", folder.resolve("weak.xlsx"));
    try (var zip = new ZipFile(book.toFile())) {
      String sheets =
          new String(zip.getInputStream(zip.getEntry("xl/workbook.xml")).readAllBytes());
      assertTrue(sheets.contains("\"Comparison\"") && sheets.contains("\"Limits\""), sheets);
    }
  }
}
