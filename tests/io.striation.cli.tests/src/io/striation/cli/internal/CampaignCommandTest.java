package io.striation.cli.internal;

import static io.striation.cli.internal.Run.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected figures are by hand, unless they are those of the concatenated signal. */
class CampaignCommandTest {
  private static final String CUBE = "damage --json --slope 3 --intercept 1 --basis range";

  @TempDir Path folder;

  @Test
  void joinedRecordsEqualTheConcatenatedFile() throws IOException {
    Path whole = drifting(12);
    for (String rule :
        List.of(
            "", "--residue repeat", "--residue discard", "--mean-stress goodman --ultimate 900")) {
      Run one = Run.of(CUBE, whole, rule);
      Run joined = Run.of(CUBE, folder.resolve("in"), "--join given", rule);
      assertNear(one.number("damage"), joined.number("joinedDamage"), 1e-12);
      assertNear(one.number("damage") / 12, joined.number("damage"), 1e-12);
      assertNear(one.number("equivalentRange"), joined.number("joinedEquivalentRange"), 1e-12);
      assertEquals(one.number("largestRange"), joined.number("joinedLargestRange"));
      assertTrue(joined.number("joinFactor") > 1.1, "the slow swing spans records: " + rule);
    }
  }

  @Test
  void namesInTheOrderOfAShellAreFlaggedOrSorted() throws IOException {
    double whole = Run.of(CUBE, drifting(25)).number("damage");
    List<Object> words = new ArrayList<>(List.of(CUBE));
    try (var files = Files.list(folder.resolve("in"))) {
      files.sorted().forEach(words::add);
    }
    words.add("--join given");
    Run given = Run.of(words.toArray());
    given.assertWarns("r19.csv comes before");
    assertTrue(Math.abs(given.number("joinedDamage") / whole - 1) > 0.01);
    words.set(words.size() - 1, "--join by-name");
    Run sorted = Run.of(words.toArray());
    assertNear(whole, sorted.number("joinedDamage"), 1e-12);
    assertTrue(sorted.json().get("methods").toString().contains("from r1.csv to r25.csv"));
  }

  @Test
  void takesFoldersPatternsAndLists() throws Exception {
    Path first = cycle("a/r2.csv", 1, 0);
    cycle("a/r10.csv", 2, 0);
    cycle("a/.hidden.csv", 9, 0);
    cycle("a/deep/r1.txt", 3, 0);
    String load = "--channel load";
    Run plain = Run.of(CUBE, folder.resolve("a"), load);
    assertEquals(List.of("r2.csv", "r10.csv"), column(plain, "records", "record"));
    assertEquals(
        HexFormat.of()
            .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(first))),
        column(plain, "records", "checksum").get(0));
    assertEquals(12, Run.of(CUBE, folder.resolve("a/**/r*"), load).number("damage"));
    assertEquals(27, Run.of(CUBE, folder.resolve("*/*/*.txt"), load).number("damage"));
    Path list = write("list.txt", "# newest first\na/r10.csv\n\na/r2.csv\n");
    assertEquals(
        List.of("8.0", "1.0"), column(Run.of(CUBE, "@" + list, load), "records", "damage"));
    Run.of(CUBE, folder.resolve("a/*.tdms")).assertRefused("names no file");
    Run.of(CUBE, first, first, load).assertWarns("has the same samples as");
  }

  @Test
  void anUnreadableFileFailsTheRunOrIsListed() throws IOException {
    write("in/1.csv", "load\n0\n4\n");
    write("in/2.csv", "load\n5\nn/a\n6\n");
    write("in/3.csv", "load\n7\n10\n");
    Path in = folder.resolve("in");
    Run.of(CUBE, in).assertRefused("2.csv, line 3", "--unreadable skip");
    Run run = Run.of(CUBE, in, folder.resolve("absent.csv"), "--unreadable skip --join given");
    run.assertWarns("2 of the 4 files could not be read");
    run.assertWarns("on either side of each are joined");
    assertEquals(500, run.number("joinedDamage"));
    assertEquals(in.resolve("2.csv").toString(), column(run, "skipped", "file").get(0));
    assertTrue(column(run, "skipped", "reason").get(1).contains("no such file"));
    Run.of(CUBE, in, "--channel other --unreadable skip").assertRefused("No record can be read");
  }

  /** Each record lasts 3 s. The Rayleigh law of mean 8 has exp(-pi v^2 / 256) above v. */
  @Test
  void weightsGiveTheDamageOfAServiceLife() throws IOException {
    Path in = site();
    double low = Math.exp(-Math.PI * 16 / 256) - Math.exp(-Math.PI * 64 / 256);
    double high = Math.exp(-Math.PI * 64 / 256) - Math.exp(-Math.PI * 256 / 256);
    double mean = low * (1 + 8) / 2 + high * (27 + 64) / 2;
    double records = 20 * 365.25 * 86_400 / 3;
    String flags =
        "--channel load --bins 4:4:16 --years 20 --equivalent-cycles 1e7 --probability 0.5";
    Run run = Run.of(CUBE, in, flags, "--condition wind --rayleigh 8");
    assertNear(mean, run.number("damage"), 1e-12);
    assertNear(records * mean, run.number("lifetimeDamage"), 1e-12);
    assertNear(records * run.number("upper"), run.number("lifetimeUpper"), 1e-12);
    assertNear(Math.cbrt(records * mean / 1e7), run.number("lifetimeEquivalentRange"), 1e-12);
    assertNear(100 * (1 - low - high), run.number("uncoveredTime"), 1e-12);
    assertEquals(List.of("", "", "8 to 12"), column(run, "bins", "takenFrom"));
    run.assertWarns("No record lies in 1 of the bins (12 to 16)");
    run.assertWarns("1 of the 5 records lies outside all bins");
    assertTrue(run.number("quantile") > 8 && run.number("quantile") < 64);

    Path table =
        write("in/wind.txt", "file;wind\n1.csv;5\n2.csv;7,9\n3.csv;8\n4.csv;11\n5.csv;30\n");
    Run listed =
        Run.of(
            CUBE, in, flags, "--weibull 2," + 16 / Math.sqrt(Math.PI), "--condition-table", table);
    assertNear(mean, listed.number("damage"), 1e-12);
    write("in/wind.txt", "1.csv 5\n");
    Run.of(CUBE, in, flags, "--rayleigh 8 --condition-table", table)
        .assertRefused("no line names", "2.csv");
  }

  @Test
  void theConditionIsNotProcessedAsTheLoadIs() throws IOException {
    Run run =
        Run.of(
            CUBE,
            site(),
            "--channel load --scale 2 --offset 50 --condition wind --bins 4,8,12 --weights 0.75,0.25");
    assertEquals(8 * (0.75 * 4.5 + 0.25 * 45.5), run.number("damage"));
  }

  @Test
  void theWorstChannelLeadsAndAllAreListed() throws IOException {
    Run run =
        Run.of(
            CUBE, site(), "--channels load twice --equivalent-slope 4,10 --equivalent-frequency 2");
    assertEquals("twice", run.json().get("channel").getAsString());
    assertEquals(8 * 45, run.number("damage"));
    JsonObject first = run.json().getAsJsonArray("channels").get(0).getAsJsonObject();
    assertEquals(45, first.get("damage").getAsDouble());
    assertNear(Math.pow(979 / 5.0 / 6, 0.25), first.get("equivalentRange").getAsDouble(), 1e-12);
    List<String> ranges = column(run, "records", "equivalentRange");
    assertEquals(10, ranges.size());
    assertNear(10 * Math.pow(6, -0.1), Double.parseDouble(ranges.get(9)), 1e-12);
  }

  /** The five sums of n S^3 have the mean 45 and the variance (20515 - 5 * 45^2) / 4 = 2597.5. */
  @Test
  void equivalentLoadsNeedNoCurve() throws IOException {
    String flags = "damage --json --channel load --equivalent-slope 3 --equivalent-cycles 1";
    Run run = Run.of(flags, site(), "--interval student");
    assertFalse(run.json().has("damage"));
    assertNear(Math.cbrt(45), run.number("equivalentRange"), 1e-12);
    assertNear(
        Math.cbrt(45 + 2.776445 * Math.sqrt(2597.5 / 5)), run.number("equivalentUpper"), 1e-6);
    assertNear(2, Run.of(flags, folder.resolve("in/2.csv")).number("equivalentRange"), 1e-12);
    Run.of(flags, site(), "--load-factor 2").assertRefused("--load-factor", "no S-N curve");
  }

  /** The first branch has the slope 136, and 300^136 is no number. */
  @Test
  void aSteepCurveHasAnEquivalentRange() throws IOException {
    String flags =
        "damage --json --channel load --basis range --points 300:1e3,290:1e5,100:1e7 --equivalent-cycles 1";
    assertNear(295, Run.of(flags, cycle("a.csv", 295, 0)).number("equivalentRange"), 1e-9);
  }

  @Test
  void refusesSettingsThatContradictEachOther() throws IOException {
    Path in = site();
    String wind = "--channel load --condition wind";
    Run.of(CUBE, in, "--channel load --bins 1,2 --weights 1").assertRefused("--condition");
    Run.of(CUBE, in, wind, "--rayleigh 8").assertRefused("--bins");
    Run.of(CUBE, in, wind, "--bins 4,8").assertRefused("one of");
    Run.of(CUBE, in, wind, "--bins 8,4 --rayleigh 8").assertRefused("rising");
    Run.of(CUBE, in, wind, "--bins 3:2:24 --rayleigh 8").assertRefused("whole number of steps");
    Run.of(CUBE, in, wind, "--bins 4,8,12 --weights 60,40").assertRefused("sum to 100");
    Run.of(CUBE, in, wind, "--bins 4,8,12 --weights 1").assertRefused("each of the 2 bins");
    Run.of(CUBE, in, wind, "--bins 40,50 --weights 1").assertRefused("No record lies in a bin");
    Run.of(CUBE, in, "--channel load --channels load twice").assertRefused("--channels");
    Run.of(CUBE, in, "--channel load --equivalent-slope 3,4").assertRefused("one for each channel");
    Run.of(CUBE, in, "--channel load --sectors 0:1").assertRefused("single record");
    Run.of(CUBE, write("bare.csv", "0\n1\n0\n"), "--years 1").assertRefused("--time-step");
  }

  @Test
  void aNoteOnEveryRecordIsGivenOnce() throws IOException {
    for (int i = 1; i <= 30; i++) {
      write("in/" + i + ".csv", "load [kPa]\n0\n" + i + "\n0\n");
    }
    Run run = Run.of(CUBE, folder.resolve("in"), "--out", folder.resolve("out"));
    run.assertWarns("The like holds 29 more times");
    assertEquals(1, run.err().lines().filter(line -> line.contains("converted from")).count());
    assertEquals(31, Files.readAllLines(folder.resolve("out/tables/damage-records.csv")).size());
  }

  @Test
  void aStudyNamesItsRecordsFromItsOwnFolderAndChecksThem() throws IOException {
    site();
    cycle("extra.csv", 6, 0);
    Path study =
        write(
            "site.fatigue",
            """
        <study:Study xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:study="urn:striation:study"
            xmlns:rainflow="urn:striation:rainflow" formatVersion="1">
          <history name="site" file="in/*.csv" channel="load" checksum="0"/>
          <history name="extra" file="extra.csv" channel="load" checksum="0"/>
          <analysis xsi:type="rainflow:RainflowUncertainty" name="damage" records="site extra"
              slope="3" intercept="1" basis="range"/>
        </study:Study>
        """);
    Run run = Run.of("run --json", study);
    JsonObject found = run.json().getAsJsonArray("analyses").get(0).getAsJsonObject();
    assertEquals(441 / 6.0, found.get("damage").getAsDouble());
    assertTrue(run.err().contains("extra.csv has changed since it was imported"), run.err());
    assertTrue(run.err().contains("site names many files"), run.err());
    assertEquals(1, run.err().lines().filter(line -> line.contains("has changed")).count());
  }

  /** Five records of one cycle each, with the ranges 1 to 5. */
  private Path site() throws IOException {
    double[] winds = {5, 7.9, 8, 11, 30};
    for (int i = 1; i <= winds.length; i++) {
      cycle("in/" + i + ".csv", i, winds[i - 1]);
    }
    return folder.resolve("in");
  }

  private Path cycle(String name, double range, double wind) throws IOException {
    return write(
        name,
        "time [s],load,twice,wind [m/s]\n0,0,0,%3$s\n1,%s,%s,%3$s\n2,0,0,%3$s\n"
            .formatted(range, 2 * range, wind));
  }

  /** Writes noise on a slow swing as in/r1.csv and so on, and returns one file of all of it. */
  private Path drifting(int records) throws IOException {
    var random = new Random(records);
    var whole = new StringBuilder("load\n");
    for (int record = 1; record <= records; record++) {
      var rows = new StringBuilder();
      for (int i = 0; i < 100; i++) {
        rows.append(100 * Math.sin((100 * record + i) / 90.0) + 5 * random.nextGaussian())
            .append('\n');
      }
      write("in/r" + record + ".csv", "load\n" + rows);
      whole.append(rows);
    }
    return write("whole.csv", whole.toString());
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static List<String> column(Run run, String table, String key) {
    JsonObject columns = run.json().getAsJsonObject("tables").getAsJsonObject(table);
    return columns.getAsJsonObject(key).getAsJsonArray("values").asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }
}
