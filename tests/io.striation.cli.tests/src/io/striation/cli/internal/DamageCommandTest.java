package io.striation.cli.internal;

import static io.striation.cli.internal.Run.assertNear;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.analysis.result.Chart;
import io.striation.analysis.run.Runner;
import io.striation.core.Progress;
import io.striation.model.edit.StudyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamageCommandTest {
  private static final String CUBE = "damage --json --slope 3 --intercept 1 --basis range";

  @TempDir Path folder;

  private Path file(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace(';', '\n') + "\n");
  }

  /** The first is ASTM E1049's example: 0.5 * 27 + 1.5 * 64 + 0.5 * 216 + 512 + 0.5 * 729. */
  @ParameterizedTest
  @CsvSource({
    "-2;1;-3;5;-1;3;-4;4;-2, half, 1094",
    "-2;1;-3;5;-1;3;-4;4;-2, repeat, 1163",
    "-2;1;-3;5;-1;3;-4;4;-2, discard, 64",
    "7;7;7;7, half, 0",
    "0;1;2;3;4, half, 32",
    "0;1;2;3;4, repeat, 64",
    "0;2;2;2;0, half, 8",
    "1;3, half, 4"
  })
  void shortSignalsGetTheirDamageButNoInterval(String samples, String residue, double damage)
      throws IOException {
    Run run = Run.of(CUBE, "--residue " + residue, file("a.txt", samples));
    assertEquals(damage, run.number("damage"));
    assertTrue(run.json().get("lower").isJsonNull() && run.json().get("upper").isJsonNull());
    assertEquals(1, run.number("states"));
    run.assertWarns("interval");
  }

  /** Damages 500, 665.5 and 864; Student's t is 4.302653 for 2 degrees of freedom. */
  @Test
  void severalRecordsGiveStudentsInterval() throws IOException {
    Run run = Run.of(CUBE, file("a", "0;10"), file("b", "0;11"), file("c", "0;12"));
    assertEquals(676.5, run.number("damage"));
    assertNear(
        676.5 + 4.302653 * Math.sqrt((176.5 * 176.5 + 121 + 187.5 * 187.5) / 6),
        run.number("upper"),
        1e-6);
  }

  @Test
  void findsTheStatesOfASwitchingLoad() throws IOException {
    var random = new Random(5);
    var rows = new StringBuilder();
    for (int i = 0; i < 60_000; i++) {
      rows.append(random.nextGaussian() * (i / 20_000 == 1 ? 3 : 1)).append(';');
    }
    Path file = file("a.txt", rows.toString());
    Run states = Run.of(CUBE, "--states auto --blocks 5", file);
    Run one = Run.of(CUBE, "--blocks 5", file);
    assertEquals(2, states.number("states"));
    assertEquals(one.number("damage"), states.number("damage"));
    assertTrue(states.number("upper") < one.number("upper"));
  }

  /** Each state has one range throughout, so its blocks hardly scatter. */
  @Test
  void sectorsByHandReplaceTheSearch() throws IOException {
    Path file = file("a.txt", "0;1;".repeat(1000) + "0;2;".repeat(1000) + "0;1;".repeat(1000));
    Run run = Run.of(CUBE, "--time-step 0.5 --sectors 0:3,1000:7,2000:3", file);
    assertEquals(2, run.number("states"));
    assertNear(run.number("damage"), run.number("upper"), 0.002);
    Run.of(CUBE, "--sectors 0:1,7000:2", file).assertRefused("runs from 0 to 6000 samples");
    Run.of(CUBE, "--sectors 10:1,20:2", file).assertRefused("Start the first");
    Run.of(CUBE, "--sectors 0:1,20:2,10:1", file).assertRefused("--sectors", "time order");
    Run.of(CUBE, "--sectors 0:1,20", file).assertRefused("--sectors", "colon");
  }

  @Test
  void draggingALimitWritesTheSectors() {
    StudyFile study = StudyFile.open(Run.ROOT.resolve("examples/rainflow/rainflow.fatigue"));
    var settings = study.study().getAnalysis().get(0);
    var sectors = settings.eClass().getEStructuralFeature("sectors");
    settings.eSet(sectors, "0:1, 1800:2, 3600:1");
    Chart chart = new Runner(study).run(settings, Progress.NONE).result().charts().get(0);
    Chart.Handles handles = chart.layers(Chart.Handles.class).get(0);
    assertArrayEquals(new double[] {1800, 3600}, handles.x(), 1e-6);
    assertEquals(
        Map.of("sectors", "0:1,1234.55:2,5400:1"),
        handles.settings().apply(new double[] {1234.56, 9999}));
  }

  @Test
  void noRangeSpansAGap() throws IOException {
    Path file = file("a.csv", "t [s],x;0,0;1,2;2,NaN;3,100;4,104");
    assertEquals((8 + 64) / 2.0, Run.of(CUBE, "--gaps split", file).number("damage"));
  }

  /** The example is Gaussian and narrow-band, which is what the spectral methods assume. */
  @Test
  void theExampleKeepsStudentsIntervalUntilTheCurveIsSteep() {
    Path record = Run.ROOT.resolve("examples/rainflow/stress.csv");
    Run run = Run.of(CUBE, record);
    assertEquals("student", run.json().get("intervalForm").getAsString());
    for (String key : List.of("narrowBandDamage", "dirlikDamage", "tovoBenasciuttiDamage")) {
      assertNear(run.number("damage"), run.number(key), 0.1);
    }
    assertNear(Math.cbrt(run.number("damage") / 1e6), run.number("equivalentRange"), 1e-12);
    String steep = "damage --json --slope 9 --intercept 1 --basis range";
    Run auto = Run.of(steep, record);
    Run student = Run.of(steep, "--interval student", record);
    assertEquals("bootstrap", auto.json().get("intervalForm").getAsString());
    assertTrue(auto.number("upper") > student.number("upper"));
    student.assertWarns("too low more often");
  }

  /**
   * Each event is three blocks of four cycles and a half, so its interval follows by hand: the
   * standard error is sqrt(sum of repeats^2 * 3 * variance), and t(0.025, 4) = 2.776445.
   */
  @Test
  void aDutyCycleWeighsItsEvents() throws IOException {
    Path small = file("a.txt", "0;10;".repeat(5) + "0;11;".repeat(5) + "0;12;".repeat(5));
    Path large = file("b.txt", "0;20;".repeat(5) + "0;22;".repeat(5) + "0;24;".repeat(5));
    String duty = CUBE.replace("damage", "duty") + " --blocks 3 --repeats";
    Run run = Run.of(duty, "80,10", small, large);
    assertEquals(160 * Run.of(CUBE, small).number("damage"), run.number("damage"));
    double variance = 4.5 * 4.5 * (353 * 353 + 22 * 22 + 375 * 375) / 2;
    assertNear(
        2.776445 * 80 * Math.sqrt(2 * 3 * variance),
        run.number("upper") - run.number("damage"),
        1e-6);
    Run.of(duty, "80", small, large).assertRefused("--repeats", "each of the 2 events");
    Run.of(duty, "1,2", small, small).assertRefused("same record");
    Run.of(duty, "1,2", small, file("c.txt", "0;50")).assertWarns("as exact");
  }

  /** Category 71 bears 715 822 cycles of 100 MPa. */
  @Test
  void unitsAreConvertedOrRefused() throws IOException {
    String named = "damage --json --curve EC3-2005-71";
    assertNear(
        1 / 715_822.0,
        Run.of(named, file("a.csv", "t [s],s [kPa];0,0;1,1e5;2,0")).number("damage"),
        1e-6);
    Path strain = file("b.csv", "t [s],gauge [um/m];0,0;1,500;2,0");
    Run.of(named, strain).assertRefused("b.csv", "um/m", "--scale");
    assertNear(1 / 715_822.0, Run.of(named, "--scale 0.2", strain).number("damage"), 1e-6);
  }

  @Test
  void channelsAreChosenByNameAndAFaultyOneHarmsNoOther() throws IOException {
    Path file = file("a.csv", "time,Fx,Fz [kN];0,0,0;1,2,NaN;2,0,1");
    assertEquals(8, Run.of(CUBE, "--channel Fx", file).number("damage"));
    Run.of(CUBE, "--channel Fz", file).assertRefused("a.csv, line 3", "NaN");
    Run.of(CUBE, file).assertRefused("\"Fx\", \"Fz\"", "--channel");
    Run.of(CUBE, "--channel Fy", file).assertRefused("Fy", "\"Fx\", \"Fz\"");
  }

  @ParameterizedTest
  @CsvSource({
    "--slope 3 --intercept 1, --basis",
    "--slope 3 --curve EC3-2005-71, --slope",
    "--curve EA1N, no S-N curve",
    "--curve wood, EC3-2005-71",
    "--curve EC3-2005-71 --confidence 95, --confidence: 95 is out of range",
    "--curve EC3-2005-71 --residue all, half",
    "--curve EC3-2005-71 --blocks 2.5, whole number",
    "--curve EC3-2005-71 --blcks 3, Unknown option"
  })
  void misuseIsRefused(String flags, String message) throws IOException {
    Run.of("damage", file("a.txt", "0;1"), flags).assertRefused(message);
  }
}
