package io.striation.ui.tests;

import static io.striation.ui.tests.Robot.await;
import static io.striation.ui.tests.Robot.click;
import static io.striation.ui.tests.Robot.enter;
import static io.striation.ui.tests.Robot.execute;
import static io.striation.ui.tests.Robot.find;
import static io.striation.ui.tests.Robot.page;
import static io.striation.ui.tests.Robot.read;
import static io.striation.ui.tests.Robot.select;
import static io.striation.ui.tests.Robot.shows;
import static io.striation.ui.tests.Views.mouse;
import static io.striation.ui.tests.Views.picture;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.report.ChartPicture.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Placing sensors and following a growing record, on the tower. */
class SensingViewTest {
  private static final Path TOWER = Robot.ROOT.resolve("examples/tower");
  private static final String DAMAGE = "Damage";
  private static final String INDEX = "Reliability index in the record";

  @TempDir Path folder;

  @AfterEach
  void theLogIsEmpty() throws IOException {
    Robot.finish();
  }

  private Path openTower(UnaryOperator<String> change) throws IOException {
    for (String name : List.of("tower.frd.gz", "sensors.csv", "truth.csv")) {
      Files.copy(TOWER.resolve(name), folder.resolve(name));
    }
    Path study = folder.resolve("tower.fatigue");
    Views.open(
        Files.writeString(study, change.apply(Files.readString(TOWER.resolve("tower.fatigue")))));
    select("sensing");
    return study;
  }

  @Test
  void aPlaceIsPickedBeforeAnyRunAndUndoneInOneStep() throws IOException {
    Path study = openTower(text -> text);
    enter("probe.node", "6013");
    click("probe.Estimate stress here");
    await("the edit", () -> read("probe.notice").startsWith("Done"));
    assertFalse(find("tool.Stop", ToolItem.class).isEnabled());
    assertFalse(shows("result.names") || shows("model.outdated"));
    Robot.screenshot("placing");
    page().saveEditor(page().getActiveEditor(), false);
    String placed = Files.readString(study);
    assertTrue(placed.contains("name=\"node-6013\"") && placed.contains("node=\"6013\""), placed);

    execute("org.eclipse.ui.edit.undo");
    page().saveEditor(page().getActiveEditor(), false);
    assertEquals(placed.replaceAll("(?s) *<place[^>]*6013[^>]*/>\\R", ""), Files.readString(study));

    click("probe.Strain gauge here");
    assertTrue(read("study.notice").contains("Channel"), "it leads to what the sensor lacks");
  }

  @Test
  void aGrowingRecordIsFollowedInPlaceAndItsLastResultStays() throws IOException {
    List<String> rows = Files.readAllLines(TOWER.resolve("sensors.csv"));
    Path live = Files.write(folder.resolve("live.csv"), rows.subList(0, 801));
    openTower(
        text ->
            text.replace("record=\"sensors\"", "follow=\"live\" tuningSamples=\"400\"")
                .replace("1.46e12", "1e5") // so weak that the index falls within the record
                .replace("<material ", "<history name=\"live\" file=\"live.csv\"/><material "));
    click("tool.Run Selected");
    assertTrue(read("result.state").contains("Running"));
    await("the first rows", () -> shows("chart." + DAMAGE) && picture(DAMAGE).whole().to() > 30);
    assertEquals(picture(DAMAGE).x(), picture(INDEX).x(), "charts in time line up");
    Control chart = find("chart." + DAMAGE, Control.class);
    mouse(DAMAGE, SWT.MouseVerticalWheel, 20, picture(DAMAGE).y().valueAt(40), 0);
    await("both to zoom", () -> !picture(INDEX).x().window().equals(picture(INDEX).whole()));
    Window zoom = picture(INDEX).x().window();

    Files.write(live, rows.subList(801, 1601), APPEND);
    await("more rows", () -> picture(DAMAGE).whole().to() > 70);
    assertSame(chart, find("chart." + DAMAGE, Control.class));
    assertEquals(zoom, picture(DAMAGE).x().window());
    assertFalse(shows("result.outdated"));
    Robot.screenshot("following");

    Views.turnTo("Figures");
    String before = read("value.damage");
    Files.write(live, rows.subList(1601, 2401), APPEND);
    await("more damage", () -> !read("value.damage").equals(before));
    click("tool.Stop");
    await("the stop", () -> read("result.state").contains("Stopped"));
    assertEquals("Figures", find("result.tabs", CTabFolder.class).getSelection().getText());
    assertTrue(Robot.figure("damage") > Double.parseDouble(before));
    assertFalse(shows("result.outdated"));
  }
}
