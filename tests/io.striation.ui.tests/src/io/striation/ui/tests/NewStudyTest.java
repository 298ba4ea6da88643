package io.striation.ui.tests;

import static io.striation.ui.tests.Robot.ROOT;
import static io.striation.ui.tests.Robot.add;
import static io.striation.ui.tests.Robot.await;
import static io.striation.ui.tests.Robot.click;
import static io.striation.ui.tests.Robot.copy;
import static io.striation.ui.tests.Robot.enter;
import static io.striation.ui.tests.Robot.execute;
import static io.striation.ui.tests.Robot.find;
import static io.striation.ui.tests.Robot.inDialog;
import static io.striation.ui.tests.Robot.look;
import static io.striation.ui.tests.Robot.page;
import static io.striation.ui.tests.Robot.parts;
import static io.striation.ui.tests.Robot.press;
import static io.striation.ui.tests.Robot.read;
import static io.striation.ui.tests.Robot.select;
import static io.striation.ui.tests.Robot.showView;
import static io.striation.ui.tests.Robot.text;
import static io.striation.ui.tests.Tasks.chooseMaterial;
import static io.striation.ui.tests.Tasks.fill;
import static io.striation.ui.tests.Tasks.folder;
import static io.striation.ui.tests.Tasks.give;
import static io.striation.ui.tests.Tasks.importFile;
import static io.striation.ui.tests.Tasks.newStudy;
import static io.striation.ui.tests.Tasks.readAs;
import static io.striation.ui.tests.Tasks.record;
import static io.striation.ui.tests.Tasks.reported;
import static io.striation.ui.tests.Tasks.runToReport;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each main task, from the wizard to the report. */
class NewStudyTest {
  private static final Path AXLE =
      ROOT.resolve("bundles/io.striation.fracture/fixtures/reference-axle");
  private static final Path BRACKET = ROOT.resolve("examples/bracket");
  private static final Path TOWER = ROOT.resolve("examples/tower");

  @TempDir Path scratch;

  @AfterEach
  void theLogIsEmpty() throws IOException {
    Robot.finish();
  }

  /** Detail category 71 bears 2e6 cycles of 71 MPa, with a slope of 3. */
  @Test
  void damageOfAMeasuredLoad() throws IOException {
    Path record = record(scratch);
    newStudy(
        "Damage of a measured load",
        "weld",
        () -> {
          give("records", record);
          chooseMaterial("need.curve.button", "EC3-2005-71");
        },
        () -> readAs(),
        () -> {
          find("field.residue", Control.class);
          assertFalse(Robot.shows("field.slope"), "the library's curve has one");
        });
    double damage = 4000 / (2e6 * Math.pow(71 / 100.0, 3));
    assertEquals(damage, runToReport("weld", "damage", "damage"), 1e-9 * damage);
    assertTrue(Files.exists(folder("weld").resolve("gauge.csv")));
  }

  /** The life is that of the reference axle's independent solution. */
  @Test
  void crackGrowthAndInspectionPlan() throws IOException {
    newStudy(
        "Inspection interval",
        "wheelset",
        () -> {
          give("cyclic", AXLE.resolve("bending.csv"));
          give("static", AXLE.resolve("press-fit.csv"));
          give("spectrum", AXLE.resolve("spectrum.csv"));
          chooseMaterial("need.material.button", "EA1N");
        },
        () -> readAs(),
        () -> readAs(),
        () -> {
          readAs("distance", "15000");
          press("< Back");
          press("Next");
          assertEquals("15000", read("field.distance"));
        },
        () -> fill("initialDepth", "2", "finalDepth", "50", "thickness", "173"));
    select("crack");
    enter("field.detail", "brief");
    double life = runToReport("wheelset", "crack", "deterministicLife");
    assertEquals(818_456, life, 0.005 * 818_456);
    double interval = reported("wheelset", "plan", "interval");
    assertTrue(interval > 0 && interval < life);
    assertTrue(reported("wheelset", "plan", "failureProbability") <= 7e-6);
  }

  /** The worst node and its damage are those that the example's README states. */
  @Test
  void hotSpotsOfAModel() throws IOException {
    newStudy(
        "Hot spots of an FE model",
        "lug",
        () -> {
          give("result", BRACKET.resolve("bracket.frd.gz"));
          give("loads", BRACKET.resolve("loads.csv"));
          chooseMaterial("need.curve.button", "EC3-2005-160");
        },
        () -> readAs("lengthUnit", "mm", "stressUnit", "MPa"),
        () -> readAs(),
        () -> fill("bind", "1=Fx; 2=Fy; 3=Fz", "repeats", "1200"));
    double node = runToReport("lug", "map", "node");
    String firstRow =
        Files.readAllLines(BRACKET.resolve("README.md")).stream()
            .dropWhile(line -> !line.startsWith("| feature"))
            .toList()
            .get(2);
    assertEquals(Double.parseDouble(firstRow.split("\\|")[2]), node);
    double damage = reported("lug", "map", "damage");
    assertEquals(Double.parseDouble(firstRow.split("\\|")[3]), damage, 0.0005);
  }

  /** Coffin and Manson's equation, with the constants of Man-Ten, for a life of 1e5 reversals. */
  @Test
  void damageFromAStrainGauge() throws IOException {
    double amplitude = 1e6 * (915 / 203e3 * Math.pow(1e5, -0.095) + 0.26 * Math.pow(1e5, -0.47));
    Path record =
        Files.writeString(
            scratch.resolve("strain.csv"),
            "strain [microstrain]\n" + (amplitude + "\n" + -amplitude + "\n").repeat(500));
    newStudy(
        "Damage from a strain gauge",
        "spring",
        () -> {
          give("record", record);
          chooseMaterial("need.material.button", "Man-Ten");
        },
        () -> readAs(),
        () -> fill("model", "coffin-manson", "residue", "repeat"));
    assertEquals(500 / 5e4, runToReport("spring", "strain-life", "damage"), 1e-8);
  }

  /** The first minute of the tower, against the damage of the stress that was simulated there. */
  @Test
  void stressWhereNoSensorIs() throws IOException {
    newStudy(
        "Stress where no sensor is",
        "mast",
        () -> {
          give("record", firstMinute("sensors.csv"));
          give("model", TOWER.resolve("tower.frd.gz"));
          chooseMaterial("need.curve.button", "EC3-2005-36");
        },
        () -> readAs(),
        () -> readAs("lengthUnit", "mm", "stressUnit", "MPa"),
        () -> fill("damping", "0.05,0.05,0.01", "logScatter", "0.2", "survival", "0.95"));
    select("sense");
    paste(
        "sensor",
        "acceleration ax-top 20401 x",
        "acceleration ax-middle 12013 x",
        "inclination tilt-y 20401 y");
    paste("force", "thrust 21401 x  force 2 10000");
    paste("place", "base 2001 z");
    fill("preloadCase", "1");
    importFile(firstMinute("truth.csv"), "", "channel", "base-x");
    add("Fatigue reliability");
    fill("history", "truth", "curve", "EC3-2005-36", "logScatter", "0.2", "survival", "0.95");
    double estimate = runToReport("mast", "sense", "damage");
    double truth = reported("mast", "fatigue-reliability", "damage");
    assertEquals(1, estimate / truth, 0.15, "5 % of the stress, with a slope of 3");
  }

  private Path firstMinute(String name) {
    try {
      return Files.write(
          scratch.resolve(name), text(TOWER.resolve(name)).lines().limit(1201).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void paste(String table, String... rows) {
    copy(String.join("\n", rows).replace(' ', '\t'));
    click("rows." + table + ".paste");
  }

  @Test
  void whatIsSkippedShowsInProblemsAndIsGivenInTheForm() throws IOException {
    Path record = record(scratch);
    newStudy("Life of a crack", "later", () -> {});
    await("the first gap", () -> read("study.notice").contains("Spectrum: No value"));
    Tree problems = problems();
    await("all gaps", () -> problems.getItemCount() == 5);
    select("");
    openProblem(problems, "crack, Thickness");
    Control field = find("field.thickness", Control.class);
    Composite editor = find("study.tree", Control.class).getParent();
    await(
        "the field in sight",
        () -> editor.getClientArea().contains(editor.toControl(field.toDisplay(5, 15))));
    enter("field.thickness", "173");
    chooseMaterial("field.material.button", "EA1N");
    assertEquals("EA1N", read("field.material"));
    await("fewer gaps", () -> problems.getItemCount() == 3);
    execute("org.eclipse.ui.edit.undo");
    assertEquals("", read("field.material"));
    assertFalse(parts().contains("EA1N"));

    add("Load statistics");
    inDialog(
        () -> click("field.records.button"),
        () -> {
          enter("import.file", record.toString());
          press("Next");
          readAs();
          press("Finish");
        });
    assertTrue(find("field.records.gauge", Button.class).getSelection());
    execute("org.eclipse.ui.edit.undo");
    assertFalse(parts().contains("gauge"));
    page().closeAllEditors(false);
    await("no entries", () -> problems.getItemCount() == 0);
  }

  private static Tree problems() {
    showView("io.striation.ui.problems");
    return (Tree)
        look(widget ->
                widget instanceof Tree tree
                    && tree.getColumnCount() == 2
                    && tree.getColumn(0).getText().equals("Study"))
            .orElseThrow();
  }

  private static void openProblem(Tree problems, String start) {
    var event = new Event();
    TreeItem item =
        Stream.of(problems.getItems())
            .filter(entry -> entry.getText(1).startsWith(start))
            .findAny()
            .orElseThrow();
    event.item = item;
    problems.setSelection(item);
    problems.notifyListeners(SWT.DefaultSelection, event);
  }
}
