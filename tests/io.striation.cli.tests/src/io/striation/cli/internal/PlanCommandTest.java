package io.striation.cli.internal;

import static io.striation.cli.internal.Run.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.analysis.run.Memory;
import io.striation.analysis.run.Runner;
import io.striation.core.Progress;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Plans for a centre crack in a very wide plate, whose growth by a Paris law with n = 4 has a
 * closed form: 1/a falls evenly from 1/2 to 1/50. A log-normal C makes the life log-normal.
 */
class PlanCommandTest {
  private static final double LIFE = 0.48 / (1e-15 * 1e8 * Math.PI * Math.PI);
  private static final double SIGMA = Math.sqrt(Math.log(1 + 0.3 * 0.3));
  private static final String STUDY =
      """
      <study:Study xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" formatVersion="1"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:study="urn:striation:study">
        <material name="steel">
          <growth xsi:type="study:ParisLaw" c="1e-15" n="4" threshold="%s" source="Synthetic"/>
          <scatter variable="C" distribution="log-normal" variation="0.3" source="Synthetic"/>
        </material>
      </study:Study>
      """;

  @TempDir Path folder;

  private Run plan(double threshold, String flags) throws IOException {
    return Run.of(
        "plan --json --geometry centre --width 1e6 --thickness 5 --stress 100 --stress-ratio 0",
        "--initial-depth 2 --final-depth 50 --material",
        Files.writeString(folder.resolve("steel.fatigue"), STUDY.formatted(threshold)),
        "--spectrum",
        Files.writeString(folder.resolve("block.csv"), "level,cycles\n1,1\n"),
        flags);
  }

  private Run plan(String flags) throws IOException {
    return plan(0, flags);
  }

  private static double depth(double shareOfLife) {
    return 1 / (0.5 - 0.48 * shareOfLife);
  }

  /** Mallor 2022, Eq. 3.28. */
  private static double nearEndMiss(double shareOfLife) {
    return 1 - 0.9787 * (1 - 0.9889 * Math.exp(-0.7691 * (depth(shareOfLife) - 0.4114)));
  }

  /** By the midpoint rule over the life and over the delay from the last inspection to failure. */
  private static double averaged(double interval) {
    double sum = 0;
    for (double z = -7.99; z < 8; z += 0.02) {
      double life = LIFE * Math.exp(SIGMA * SIGMA / 2 + SIGMA * z);
      for (int i = 0; i < 200; i++) {
        double missed = 1;
        for (double age = life - interval * (i + 0.5) / 200; age > 0; age -= interval) {
          missed *= nearEndMiss(age / life);
        }
        sum += missed / 200 * 0.02 * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
      }
    }
    return sum;
  }

  private static double cell(Run run, String table, int row, String key) {
    JsonObject column =
        run.json().getAsJsonObject("tables").getAsJsonObject(table).getAsJsonObject(key);
    return column.getAsJsonArray("values").get(row).getAsDouble();
  }

  @Test
  void theFourProbabilitiesMeetTheClosedForm() throws IOException {
    Run run = plan("--scheme backward --interval " + 0.3 * LIFE);
    double backward = nearEndMiss(0.1) * nearEndMiss(0.4) * nearEndMiss(0.7);
    double forward = nearEndMiss(0.3) * nearEndMiss(0.6) * nearEndMiss(0.9);
    assertNear(backward, run.number("failureProbability"), 0.005);
    assertNear(averaged(0.3 * LIFE), run.number("averagedFailureProbability"), 0.01);
    assertNear(forward, cell(run, "schemes", 2, "failureProbability"), 0.005);
    assertNear(nearEndMiss(0.7), cell(run, "schemes", 3, "failureProbability"), 0.005);
    assertNear(depth(0.7), run.number("depthToFind"), 0.002);
    assertEquals("no", run.json().get("meetsTarget").getAsString());
    run.assertWarns("misses the target");
  }

  /** The normal law's points at 5 %, 7e-5 and 7e-6 are -1.644854, -3.808168 and -4.343861. */
  @Test
  void theRecommendedIntervalJustMeetsTheTarget() throws IOException {
    Run run = plan("--method quadrature");
    double longest = run.number("longestInterval");
    assertTrue(averaged(longest) < 7e-6 * 1.01 && averaged(1.015 * longest) > 7e-6);
    assertEquals(longest, run.number("interval"));
    double[] points = {-1.644854, -3.808168, -4.343861};
    for (int i = 0; i < points.length; i++) {
      double life = LIFE * Math.exp(SIGMA * SIGMA / 2 + SIGMA * points[i]);
      assertNear(life / 3, cell(run, "reliabilities", i + 1, "interval"), 0.02);
    }
  }

  @Test
  void aDeterministicPlanSaysWhenTheScatterUndoesIt() throws IOException {
    plan("--scheme backward --target 1e-7").assertWarns("met only for the deterministic crack");
  }

  @Test
  void aLuckyForwardIntervalIsPointedOut() throws IOException {
    Run run = plan("--scheme forward --pod far-end --target 0.1 --interval " + 0.99 * LIFE);
    assertEquals("yes", run.json().get("meetsTarget").getAsString());
    assertTrue(run.number("longestInterval") < LIFE / 3);
    run.assertWarns("some shorter ones do not");
  }

  /** A life of ten intervals meets two overhauls, which miss as the log-normal ceiling says. */
  @Test
  void overhaulsReplaceRoutineInspections() throws IOException {
    Run run =
        plan(
            "--scatter none --pod tabulated --pod-table 0=0.5 --overhaul-pod log-normal --pod-a50"
                + " 0.1 --pod-a90 0.15 --pod-ceiling 0.99 --interval %s --overhaul-interval %s"
                    .formatted(LIFE / 10, LIFE / 2));
    assertNear(Math.pow(0.5, 8) * 1e-4, run.number("failureProbability"), 1e-3);
  }

  @Test
  void aTargetOutOfReachGivesNoInterval() throws IOException {
    Run run = plan("--scatter none --scheme last-chance");
    assertTrue(run.json().get("longestInterval").isJsonNull());
    run.assertWarns("Even an interval");
  }

  /** K starts at 250.66, so a threshold with that mean stops half of the cracks. */
  @Test
  void cracksThatArrestDoNotFail() throws IOException {
    String flags = "--scatter threshold=0.05 --interval " + 0.3 * LIFE;
    double whenFailing =
        plan("--scatter none --interval " + 0.3 * LIFE).number("failureProbability");
    Run run = plan(250.67, flags);
    assertNear(whenFailing / 2, run.number("failureProbability"), 0.03);
    run.assertWarns("only the averaged probability");
    plan(250.67, flags + " --scheme backward").assertRefused("averaged scheme");
    plan(400, "--scatter none").assertRefused("arrests");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--pod log-normal --pod-a50 2|--pod-a90|Give both",
        "--pod log-normal --pod-a50 2 --pod-a90 1|--pod-a90|must exceed",
        "--pod tabulated --pod-table 1:0.5|--pod-table|1:0.5",
        "--pod tabulated --pod-table 1=50|--pod-table|per cent",
        "--pod tabulated --pod-table 1=0.5 --pod-size length|one size only|depth",
        "--interval 30|over 1000 inspections|in cycles"
      })
  void badSettingsAreRefused(String flags, String place, String cure) throws IOException {
    plan("--scatter none " + flags).assertRefused(place, cure);
  }

  @Test
  void aCurveThatIsNotUsedIsPointedOut() throws IOException {
    plan("--scatter none --pod-a50 1 --pod-a90 2").assertWarns("not used");
  }

  /** Growing the cracks is the first 90 % of a run's progress. */
  @Test
  void aLiveChangeGrowsNoCrackAndGivesTheResultOfAFreshRun() throws IOException {
    Files.writeString(folder.resolve("block.csv"), "level,cycles\n1,1\n");
    String analyses =
        """
        <spectrum name="block" file="block.csv"/>
        <analysis xmlns:crack="urn:striation:crack" xsi:type="crack:FsoaLife" name="life"
            geometry="centre" width="1e6" thickness="5" stress="100" stressRatio="0"
            initialDepth="2" finalDepth="50" material="steel" spectrum="block"/>
        <analysis xmlns:inspection="urn:striation:inspection" xsi:type="inspection:InspectionPlan"
            name="plan" life="life" interval="1e5" %s/>
        </study:Study>
        """;
    var memory = new Memory();
    for (String change :
        List.of("", "pod='mpi'", "overhaulInterval='250000'", "target='1e-3' scheme='forward'")) {
      String text = STUDY.formatted(0).replace("</study:Study>", analyses.formatted(change));
      StudyFile file = StudyFile.open(Files.writeString(folder.resolve("plan.fatigue"), text));
      Part plan = file.study().getAnalysis().get(1);
      var grew = new AtomicBoolean();
      Progress watcher = done -> grew.compareAndSet(false, done > 0 && done < 0.9);
      Result live = new Runner(file, memory).run(plan, watcher).result();
      assertEquals(change.isEmpty(), grew.get());
      assertEquals(
          new Runner(file)
              .run(plan, Progress.NONE).result().values().stream().map(Value::text).toList(),
          live.values().stream().map(Value::text).toList());
    }
  }

  /** The reference axle's crack is over twice as long as deep, so a length of 4 mm is found. */
  @Test
  void aCurveMayTakeTheLengthOfASurfaceCrack() {
    Path axle = Run.ROOT.resolve("bundles/io.striation.fracture/fixtures/reference-axle");
    Run run =
        Run.of(
            "plan --json --material EA1N --initial-depth 2 --final-depth 50 --thickness 173",
            "--scatter none --distance 15000 --interval 300000 --scheme backward --pod tabulated",
            "--pod-table 4=0.9 --pod-size length --cyclic",
            axle.resolve("bending.csv"),
            "--static",
            axle.resolve("press-fit.csv"),
            "--spectrum",
            axle.resolve("spectrum.csv"));
    assertTrue(run.number("depthToFind") < 4 && run.number("lengthToFind") > 4);
    assertNear(0.01, run.number("failureProbability"), 1e-9);
  }
}
