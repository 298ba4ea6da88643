package io.striation.cli.internal;

import static io.striation.cli.internal.Run.assertNear;
import static io.striation.cli.internal.SquareWave.DAMAGE;
import static io.striation.cli.internal.SquareWave.damage;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.striation.analysis.run.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changed settings, limits and sweeps, against the closed form of {@link SquareWave}. */
class PipelineTest {
  @TempDir Path folder;

  @Test
  void setChangesTheRunAndNotTheStudy() throws IOException {
    Path study = SquareWave.study(folder);
    String stored = Files.readString(study);
    assertNear(DAMAGE, damage(Run.of("run --json", study)), 1e-12);
    Run run = Run.of("run --json --set load.1.scale=2 --set intercept=2e12", study);
    assertNear(4 * DAMAGE, damage(run), 1e-12);
    assertEquals("[\"load.1.scale=2\",\"intercept=2e12\"]", run.json().get("set").toString());
    assertTrue(
        Files.readString(folder.resolve("s-results/report.html")).contains("load.1.scale=2"));
    assertEquals(stored, Files.readString(study));
  }

  @Test
  void setTakesFilesMaterialsAndTheirConstants() throws IOException {
    Path study = SquareWave.study(folder);
    Path other =
        Files.writeString(folder.resolve("b.csv"), "stress\n" + "0\n200\n".repeat(50) + "0\n");
    assertNear(4 * DAMAGE, damage(Run.of("run --json", study, "--set file=" + other)), 1e-12);
    String library =
        "--set d.slope=default --set d.intercept=default --set d.basis=default --set curve=EC3-2005-100";
    // Detail category 100: two million cycles at a range of 100 MPa.
    assertNear(100 / 2e6, damage(Run.of("run --json", study, library)), 1e-3);
    assertNear(
        100 / 4e6,
        damage(Run.of("run --json", study, library, "--set EC3-2005-100.snCurve.intercept=4e12")),
        1e-12);
  }

  @Test
  void setRefusesWhatWouldSilentlyDoNothing() throws IOException {
    Path study = SquareWave.study(folder, "", "<history name=\"idle\" file=\"load.csv\"/>");
    Run.of("run --set d.slop=4", study).assertRefused("--set", "d.slope");
    Run.of("run --set scale=2", study).assertRefused("load.1.scale", "idle.scale");
    Run.of("run --set idle.scale=2", study).assertRefused("would change nothing");
    Run.of("run --set d.slope=", study).assertRefused("is empty");
    Run.of("run --set d.slope=3,5", study).assertRefused("d.slope", "not a number");
    Run.of("run --set d.slope=4 --set d.slope=5", study).assertRefused("twice");
    Run.of("run --set d.records=none", study).assertRefused("load.1, idle");
    assertFalse(Files.exists(folder.resolve("s-results")));
  }

  @Test
  void setAndBorrowingKeepListsPatternsAndLinesOfFiles() throws IOException {
    Path study = SquareWave.study(folder);
    Files.copy(folder.resolve("load.csv"), folder.resolve("load2.csv"));
    Path list = Files.writeString(folder.resolve("list.txt"), "load.csv\nload2.csv\n");
    assertNear(DAMAGE, damage(Run.of("run --json", study, "--set file=@" + list)), 1e-12);
    String stored = Files.readString(study);
    for (String names : List.of("@list.txt", "load*.csv", "load.csv&#10;load2.csv")) {
      Files.writeString(study, stored.replace("load.csv", names));
      Run run = Run.of("damage --json --slope 3 --intercept 1e12 --basis range", study);
      assertEquals(2, run.number("recordCount"), names);
    }
    assertEquals("-", FileNames.from(folder, "-"));
  }

  @Test
  void aChecksumIsCheckedWhereverItIsSet() throws IOException {
    Path study = SquareWave.study(folder);
    Run run = Run.of("run --set checksum=00 --set file=" + folder.resolve("load.csv"), study);
    assertTrue(run.err().contains("has changed"), run.err());
  }

  @Test
  void setReachesEveryPathOnABorrowedResult() {
    Path study = Run.ROOT.resolve("tests/io.striation.cli.tests/version-1/model.fatigue");
    Path wall = Path.of(study + "#wall");
    Path along = Path.of(study + "#along");
    String command = "linearise --json --thickness 40 --through";
    Run mega = Run.of(command, wall, "--surface", along);
    Run kilo = Run.of(command, wall, "--surface", along, "--set bar.stressUnit=kPa");
    for (String key : List.of("bending", "hotSpotStress")) {
      assertNear(mega.number(key) / 1000, kilo.number(key), 1e-9);
    }
  }

  @Test
  void aHistoryThatIsBorrowedTwiceIsNotDropped() throws IOException {
    Path study = SquareWave.study(folder);
    Run run =
        Run.of("duty --json --slope 3 --intercept 1e12 --basis range --repeats 1,2", study, study);
    run.assertRefused("load.1 and load.1-2 are the same record");
  }

  @Test
  void theStudysOwnMaterialGoesBeforeALibrarysOfThatName() throws IOException {
    Path study =
        SquareWave.study(
            folder,
            "",
            "<material name=\"EC3-2005-100\"><snCurve slope=\"3\" intercept=\"1e11\" basis=\"range\" source=\"Ours\"/></material>");
    String clear = "--set d.slope=default --set d.intercept=default --set d.basis=default";
    assertNear(
        10 * DAMAGE, damage(Run.of("run --json", study, clear, "--set curve=ec3-2005-100")), 1e-12);
    Run sweep =
        Run.of(
            "sweep --json",
            study,
            clear,
            "--set curve=EC3-2005-71 --setting curve --values EC3-2005-100");
    JsonObject row = sweep.json().getAsJsonArray("runs").get(0).getAsJsonObject();
    assertNear(10 * DAMAGE, row.get("damage").getAsDouble(), 1e-12);
    Run.of("sweep", study, "--set EC3-2005-100.snCurve.slope=4 --setting scale --values 1")
        .assertRefused("would change nothing");
  }

  @Test
  void aFigureThatJustFailsIsNotRoundedOntoItsLimit() throws IOException {
    Run run = Run.of("run --set scale=1.0000001 --limit damage<=1e-4", SquareWave.study(folder));
    assertEquals(3, run.code(), run.err());
    assertTrue(run.err().contains("Damage is 0.00010000003"), run.err());
  }

  @Test
  void aLimitOnATableThatHasTheCommandsNameIsOnItsRows() throws IOException {
    Path load =
        Files.writeString(
            folder.resolve("two.csv"), "stress\n" + "0\n100\n".repeat(20) + "0\n30\n0\n");
    assertEquals(0, Run.of("spectrum --reference 100 --limit cycles>=10", load).code());
    assertEquals(3, Run.of("spectrum --reference 100 --limit spectrum.cycles>=10", load).code());
  }

  @Test
  void aFailedLimitHasItsOwnExitCodeAndKeepsTheResults() throws IOException {
    Path study = SquareWave.study(folder, "<limit key=\"damage\" max=\"2e-4\"/>", "");
    assertTrue(Run.of("run --json", study).json().get("passed").getAsBoolean());
    Run failed = Run.of("run --json --set scale=2", study);
    assertEquals(3, failed.code(), failed.err());
    assertTrue(failed.err().contains("Fail: d: Damage is 0.0008; the limit is at most 0.0002."));
    JsonObject json = JsonParser.parseString(failed.out()).getAsJsonObject();
    assertFalse(json.get("passed").getAsBoolean());
    assertEquals(
        json, JsonParser.parseString(Files.readString(folder.resolve("s-results/results.json"))));
    assertEquals(3, Run.of("run --limit d.damage>=1.1e-4", study).code());
    assertEquals(0, Run.of("run --limit damage>=0.9e-4", study).code());
  }

  @Test
  void aLimitThatCannotBeJudgedNeverPasses() throws IOException {
    SquareWave.study(folder);
    Path brief = Files.writeString(folder.resolve("brief.csv"), "stress\n0\n100\n0\n");
    String command = "damage --curve EC3-2005-71 --limit";
    Run absent = Run.of(command, "upper<=1", brief);
    assertEquals(3, absent.code());
    assertTrue(absent.err().contains("does not exist"), absent.err());
    Run misspelt = Run.of(command, "damgae<=1", brief);
    assertEquals(2, misspelt.code());
    assertTrue(misspelt.err().contains("Use one of: damage"), misspelt.err());
    Run.of(command, "damage<1", brief).assertRefused("damage<=0.5");
    Run.of("run", SquareWave.study(folder, "<limit key=\"damage\"/>", "")).assertRefused("bound");
  }

  @Test
  void aSweepFollowsTheClosedFormAndJudgesEachRun() throws IOException {
    Path study = SquareWave.study(folder, "<limit key=\"damage\" max=\"1e-3\"/>", "");
    String sweep =
        "sweep "
            + study
            + "#d --json --setting scale --from 1 --to 4 --runs 3 --spacing logarithmic";
    JsonObject json = Run.of(sweep).json();
    JsonArray runs = json.getAsJsonArray("runs");
    assertEquals(3, runs.size());
    for (int i = 0; i < 3; i++) {
      JsonObject row = runs.get(i).getAsJsonObject();
      assertEquals(1 << i, row.get("settingValue").getAsDouble());
      assertNear(DAMAGE * Math.pow(8, i), row.get("damage").getAsDouble(), 1e-12);
      assertEquals(i < 2 ? "pass" : "fail", row.get("limits").getAsString());
    }
    assertEquals(1, json.get("failed").getAsInt());
    assertTrue(
        json.get("inputs").toString().matches(".*\"checksum\",\"value\":\"\\p{XDigit}{64}\".*"));
    assertEquals(3, Run.of(sweep, "--limit runs.damage<=6e-3").code());
    assertEquals(0, Run.of(sweep, "--limit runs.damage<=7e-3").code());
  }

  @Test
  void aSweepInAStudyTakesWordsAndLeavesItsAnalysisAlone() throws IOException {
    String sweep =
        "<analysis xsi:type=\"w:Sweep\" name=\"w\" analysis=\"d\" setting=\"basis\" values=\"amplitude; range\" figures=\"damage\"/>";
    Run run = Run.of("run --json", SquareWave.study(folder, "", sweep));
    assertNear(DAMAGE, damage(run), 1e-12);
    JsonArray runs =
        run.json().getAsJsonArray("analyses").get(1).getAsJsonObject().getAsJsonArray("runs");
    assertNear(DAMAGE / 8, runs.get(0).getAsJsonObject().get("damage").getAsDouble(), 1e-12);
    assertNear(DAMAGE, runs.get(1).getAsJsonObject().get("damage").getAsDouble(), 1e-12);
  }

  @Test
  void aSweepNamesItsMistakes() throws IOException {
    String sweep = "sweep " + SquareWave.study(folder) + " --setting";
    Run.of(sweep, "d.slope --values 3 -1").assertRefused("d.slope = -1", "out of range");
    Run.of(sweep, "d.slope --from 3").assertRefused("both from and to");
    Run.of(sweep, "nothing --values 1").assertRefused("no setting");
    Run.of(sweep, "d.slope --values 3 --figures life").assertRefused("no figure \"life\"");
    Run.of(sweep, "d.description --values a b --json").assertWarns("No figure changes");
    Run.of(
            "sweep",
            Run.ROOT.resolve("examples/bracket/bracket.fatigue"),
            "--setting map.repeats --values 1 -1")
        .assertRefused("map.repeats = -1");
    Run.of("sweep load.csv --setting slope --values 1").assertRefused("STUDY.fatigue#NAME");
  }
}
