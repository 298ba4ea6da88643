package io.striation.ui.tests;

import static io.striation.ui.tests.Robot.add;
import static io.striation.ui.tests.Robot.assertDrawn;
import static io.striation.ui.tests.Robot.await;
import static io.striation.ui.tests.Robot.click;
import static io.striation.ui.tests.Robot.enter;
import static io.striation.ui.tests.Robot.execute;
import static io.striation.ui.tests.Robot.figure;
import static io.striation.ui.tests.Robot.find;
import static io.striation.ui.tests.Robot.inDialog;
import static io.striation.ui.tests.Robot.press;
import static io.striation.ui.tests.Robot.read;
import static io.striation.ui.tests.Robot.select;
import static io.striation.ui.tests.Robot.shows;
import static io.striation.ui.tests.Tasks.folder;
import static io.striation.ui.tests.Tasks.importFile;
import static io.striation.ui.tests.Tasks.openExample;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.report.ChartPicture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user does inside the views and the wizard. */
class InteractionTest {
  @TempDir Path scratch;

  @AfterEach
  void theLogIsEmpty() throws IOException {
    Robot.finish();
  }

  private static void awaitFreshResult() {
    await("the new result", () -> !shows("result.outdated"));
  }

  private static void mouse(Control chart, int type, double x, int count) {
    var event = new Event();
    event.x = (int) Math.round(x);
    event.y = chart.getSize().y / 2;
    event.button = 1;
    event.count = count;
    chart.notifyListeners(type, event);
  }

  private static ChartPicture picture(Control chart) {
    return (ChartPicture) chart.getData("axes");
  }

  @Test
  void thePlannerFollowsItsSettings() {
    openExample("Railway axle");
    select("plan");
    click("tool.Run Selected");
    double longest = figure("longestInterval");
    enter("live.target", "1e-3");
    assertTrue(shows("result.outdated"));
    awaitFreshResult();
    assertTrue(figure("longestInterval") > longest);
    enter("live.interval", "100000");
    awaitFreshResult();
    double ultrasonic = figure("failureProbability");
    assertDrawn("Failure probability against interval");
    Robot.screenshot("planner");
    enter("live.pod", "mpi");
    awaitFreshResult();
    assertTrue(figure("failureProbability") < ultrasonic);
    assertEquals("100000", read("field.interval"));
  }

  /** Synthetic white noise, three times as strong from sample 20 000 to 40 000. */
  @Test
  void aStateIsCorrectedByDraggingAndTheRecordZoomsToItsSamples() throws IOException {
    var random = new Random(5);
    var rows = new StringBuilder("stress [MPa]\n");
    for (int i = 0; i < 60_000; i++) {
      rows.append(random.nextGaussian() * (i / 20_000 == 1 ? 60 : 20)).append('\n');
    }
    importFile(Files.writeString(scratch.resolve("road.csv"), rows), "switching");
    add("Rainflow uncertainty");
    enter("field.slope", "3");
    enter("field.intercept", "1e12");
    enter("field.basis", "range");
    enter("field.states", "auto");
    click("tool.Run Selected");
    assertDrawn("The record");
    Robot.screenshot("states");
    double upper = figure("upper");
    Control chart = find("chart.The record", Control.class);
    mouse(chart, SWT.MouseDown, picture(chart).x().pointOf(20_000), 1);
    mouse(chart, SWT.MouseUp, picture(chart).x().pointOf(10_000), 1);
    assertFalse(read("field.sectors").isEmpty());
    awaitFreshResult();
    assertTrue(
        figure("upper") > upper, "a wrong limit mixes the states, which widens the interval");

    execute("org.eclipse.ui.edit.undo");
    assertEquals("", read("live.sectors"));

    assertDrawn("The record");
    Control zoomed = find("chart.The record", Control.class);
    double point = picture(zoomed).x().pointOf(30_000);
    for (int turn = 0; turn < 20; turn++) {
      mouse(zoomed, SWT.MouseVerticalWheel, point, 3);
    }
    await(
        "the zoom",
        () -> picture(zoomed).x().window().to() - picture(zoomed).x().window().from() < 60);
    assertEquals(30_000, picture(zoomed).x().window().from(), 200);
  }

  @Test
  void theWizardIsCorrectedAndAChangedSourceIsNoticed() throws IOException {
    Path file = Files.writeString(scratch.resolve("unclear.csv"), "1,5\n4,5\n1,5\n");
    inDialog(
        "io.striation.ui.import",
        () -> {
          enter("import.file", file.toString());
          enter("import.name", "unclear");
          press("Next");
          await("the doubt", () -> read("import.preview").contains("--decimal"));
          enter("field.decimal", "comma");
          await("the values", () -> read("import.preview").contains("from 1.5 to 4.5"));
          Robot.settle();
          Robot.screenshot("wizard");
          press("Finish");
        });
    add("Rainflow uncertainty");
    enter("field.slope", "3");
    enter("field.intercept", "1");
    enter("field.basis", "range");
    click("tool.Run Selected");
    assertEquals(27, figure("damage"));
    Files.writeString(folder("unclear").resolve("unclear.csv"), "1,5\n3,5\n1,5\n");
    assertTrue(read("study.changedFiles").contains("unclear"));
    await("the mark", () -> shows("result.outdated"));
    select("unclear");
    click("field.checksum.button");
    await("the new checksum", () -> !shows("study.changedFiles"));
  }

  /** Synthetic tests about N = 1e12 / S^3. */
  @Test
  void aDroppedFileIsFittedAndItsMaterialJoinsTheStudy() throws IOException {
    importFile(Files.writeString(scratch.resolve("first.csv"), "stress [MPa]\n0\n9\n"), "dropped");
    var rows = new StringBuilder("stress [MPa],cycles\n");
    for (int i = 0; i < 12; i++) {
      double stress = 100 + 50 * (i / 3);
      rows.append(
          stress + "," + Math.round(1e12 / Math.pow(stress, 3) * Math.pow(1.2, i % 3 - 1)) + "\n");
    }
    Control editor = find("study.tree", Control.class).getParent().getParent();
    var drop = new Event();
    drop.data = new String[] {Files.writeString(scratch.resolve("tests.csv"), rows).toString()};
    inDialog(
        () -> {
          ((DropTarget) editor.getData(DND.DROP_TARGET_KEY)).notifyListeners(DND.Drop, drop);
          await("the import", () -> Files.exists(folder("dropped").resolve("tests.csv")));
        },
        () -> {
          press("Next");
          press("Finish");
        });
    add("S-N fit");
    enter("field.basis", "range");
    click("tool.Run Selected");
    assertEquals(3, figure("slope"), 1e-3);
    int parts = find("study.tree", Tree.class).getItem(0).getItemCount();
    click("result.adopt");
    assertTrue(find("study.tree", Tree.class).getItem(0).getItemCount() > parts);
  }
}
