package io.striation.ui.tests;

import static io.striation.ui.tests.Robot.ROOT;
import static io.striation.ui.tests.Robot.add;
import static io.striation.ui.tests.Robot.assertDrawn;
import static io.striation.ui.tests.Robot.await;
import static io.striation.ui.tests.Robot.click;
import static io.striation.ui.tests.Robot.enter;
import static io.striation.ui.tests.Robot.execute;
import static io.striation.ui.tests.Robot.figure;
import static io.striation.ui.tests.Robot.find;
import static io.striation.ui.tests.Robot.inDialog;
import static io.striation.ui.tests.Robot.page;
import static io.striation.ui.tests.Robot.read;
import static io.striation.ui.tests.Robot.select;
import static io.striation.ui.tests.Robot.shows;
import static io.striation.ui.tests.Tasks.folder;
import static io.striation.ui.tests.Tasks.importFile;
import static io.striation.ui.tests.Tasks.openExample;
import static io.striation.ui.tests.Tasks.record;
import static io.striation.ui.tests.Tasks.takeMaterial;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
  private static final Path REFERENCE =
      ROOT.resolve("bundles/io.striation.fracture/fixtures/reference-axle");

  @AfterEach
  void theLogIsEmpty() throws IOException {
    Robot.finish();
  }

  @Test
  void anEmptyWorkspaceOffersTheAxle() {
    assertTrue(Robot.WELCOMED);
    openExample("Railway axle");
    select("bending");
    assertEquals(172.19, figure("surfaceStress"), 0.01);
    assertDrawn("Stress against depth");
    select("life");
    execute("io.striation.ui.run");
    assertEquals(figure("lifeAtReliability") / 3, figure("inspectionInterval"), 1);
    assertTrue(read("result.warnings").contains("plate solution"));
    assertDrawn("Crack depth against life");
    assertTrue(Files.exists(folder("axle-example").resolve("axle-results/report.html")));
    Robot.screenshot("axle");
  }

  /** The lives are those of the reference axle's independent solution. */
  @Test
  void importsRunsAndShowsBothAnalyses(@TempDir Path scratch) throws Exception {
    importFile(record(scratch), "mine");
    importFile(REFERENCE.resolve("bending.csv"), "");
    importFile(REFERENCE.resolve("press-fit.csv"), "");
    importFile(REFERENCE.resolve("spectrum.csv"), "", "distance", "15000");
    inDialog("io.striation.ui.addMaterial", () -> takeMaterial("EA1N"));
    add("FSOA life");
    enter("field.cyclic", "bending");
    enter("field.static", "press-fit");
    enter("field.initialDepth", "2");
    enter("field.finalDepth", "50");
    click("tool.Run Study");
    assertTrue(read("study.notice").contains("Thickness"), read("study.notice"));
    enter("field.thickness", "173");
    add("Rainflow uncertainty");
    enter("field.slope", "3");
    enter("field.intercept", "1e12");
    enter("field.basis", "range");
    click("tool.Run Study");

    assertEquals(4000 * 1e6 / 1e12, figure("damage"));
    assertTrue(figure("upper") >= figure("damage"));
    assertDrawn("The record");
    page().showView("io.striation.ui.results.fsoa-life");
    assertEquals(818_456, figure("deterministicLife"), 0.005 * 818_456);
    assertEquals(881_017, figure("mean"), 0.02 * 881_017);
    assertDrawn("Crack depth against life");
    assertTrue(page().getActiveEditor().isDirty());
    assertTrue(page().saveAllEditors(false));
    assertTrue(
        Files.readString(folder("mine").resolve("mine.fatigue")).contains("file=\"gauge.csv\""));
  }

  @Test
  void importsASolverResultAndTakesAPathFromIt() {
    importFile(
        ROOT.resolve("examples/axle/axle.frd.gz"),
        "solver",
        "lengthUnit",
        "mm",
        "stressUnit",
        "MPa");
    add("Stress path from a surface node");
    enter("field.loadCase", "2");
    enter("field.component", "zz");
    enter("field.direction", "0 -1 0");
    enter("field.length", "20");
    enter("field.node", "999999");
    assertTrue(read("study.notice").contains("999999"));
    enter("field.node", "1075");
    assertEquals(138.4, figure("surfaceStress"), 0.02 * 138.4);
  }

  @Test
  void editsAreCheckedUndoneAndSaved() throws IOException {
    openExample("Rainflow damage");
    select("damage");
    click("tool.Run Selected");
    double upper = figure("upper");
    assertDrawn("Damage of each block");
    Robot.screenshot("rainflow");

    find("field.confidence", Text.class).setText("99");
    click("tool.Run Selected");
    assertTrue(read("study.notice").contains("out of range"));
    enter("field.confidence", "0.99");
    assertTrue(shows("result.outdated"));
    execute("org.eclipse.ui.edit.undo");
    assertEquals("0.95", read("field.confidence"));
    assertFalse(page().getActiveEditor().isDirty());
    execute("org.eclipse.ui.edit.redo");
    click("tool.Run Selected");
    await("the new result", () -> !shows("result.outdated"));
    assertTrue(figure("upper") > upper);

    select("stress");
    click("tool.Remove");
    assertTrue(read("study.notice").contains("used by damage"));
    find("field.name", Text.class).setText("renamed");
    assertTrue(page().saveAllEditors(false));
    String saved = Files.readString(folder("rainflow-example").resolve("rainflow.fatigue"));
    assertTrue(
        saved.contains("records=\"renamed\"") && saved.contains("confidence=\"0.99\""), saved);
  }

  @Test
  void aRunCanBeStopped() throws IOException {
    openExample("Railway axle");
    select("life");
    enter("field.method", "monte-carlo");
    enter("field.samples", "10000000");
    Path report = folder("axle-example").resolve("axle-results/report.html");
    Files.deleteIfExists(report);
    click("tool.Run Study");
    Robot.settle();
    assertTrue(isRunning() && find("tool.Stop", ToolItem.class).isEnabled());
    click("tool.Stop");
    await("the job to end", () -> !isRunning() && !find("tool.Stop", ToolItem.class).isEnabled());
    assertFalse(Files.exists(report));
  }

  private static boolean isRunning() {
    return Arrays.stream(Job.getJobManager().find(null))
        .anyMatch(job -> job.getName().startsWith("Running"));
  }
}
