package io.striation.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import io.striation.analysis.result.Value;
import io.striation.analysis.run.Outcome;
import io.striation.analysis.run.Runner;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.model.edit.StudyFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A live record gives the result of the finished one, however it arrives or is interrupted. */
class SenseLiveTest {
  private static final String SENSORS = SenseMatricesTest.SENSORS;

  @TempDir Path folder;

  /** With empty cells, and with rows that only the time column shows to be lost. */
  private static List<String> lines() {
    List<String> lines = SenseMatricesTest.record(1500);
    for (int row : new int[] {40, 41, 700}) {
      lines.set(row, lines.get(row).replaceFirst(",[^,]*,", row == 700 ? ",NaN," : ",,"));
    }
    lines.subList(900, 905).clear();
    return lines;
  }

  private static String text() {
    return String.join("\n", lines()) + "\n";
  }

  private Run sense(Object... arguments) throws IOException {
    return SenseMatricesTest.sense(SenseMatricesTest.model(folder), arguments);
  }

  /** Every figure and table, to the last digit. */
  private static JsonObject figures(Run run) {
    JsonObject result = run.json();
    List.of("inputs", "warnings").forEach(result::remove);
    return result;
  }

  private JsonObject finished() throws IOException {
    return figures(sense(Files.writeString(folder.resolve("whole.csv"), text()), SENSORS));
  }

  @Test
  void resumesToTheSameResultWhereverItIsCut() throws IOException {
    JsonObject expected = finished();
    assertEquals(1500, expected.get("samples").getAsInt());
    assertArrayEquals(
        new double[] {8 / 15.0, 5 / 15.0}, Towers.column(expected, "sensors", "missing"), 1e-12);
    Path live = folder.resolve("live.csv");
    Path state = folder.resolve("state");
    String text = text();
    List<byte[]> states = new ArrayList<>();
    int[] cuts =
        IntStream.concat(IntStream.of(5500), new Random(8).ints(3, 7500, text.length()))
            .sorted()
            .toArray();
    for (int cut : cuts) {
      Files.writeString(live, text.substring(0, cut));
      Run part = sense("--follow", live, "--idle 0 --checkpoint", state, SENSORS);
      assertEquals(
          text.charAt(cut - 1) != '\n',
          part.json().get("warnings").toString().contains("has no end yet"));
      assertEquals(cut > 5500, Files.exists(state), "none before the tuning is whole");
      if (Files.exists(state)) {
        states.add(Files.readAllBytes(state));
      }
    }
    Files.writeString(live, text);
    for (byte[] older : states) { // as a kill leaves one that lags behind
      Files.write(state, older);
      assertEquals(
          expected, figures(sense("--follow", live, "--idle 0 --checkpoint", state, SENSORS)));
    }
    assertEquals(
        expected, figures(sense("--follow", live, "--idle 0 --checkpoint", state, SENSORS)));
  }

  @Test
  void estimatesOfAResumedRunAreThoseOfTheFinishedRecord() throws IOException {
    Path live = Files.write(folder.resolve("live.csv"), lines().subList(0, 600));
    Path file = folder.resolve("estimates.csv");
    Object[] follow = {
      "--follow",
      live,
      "--idle 0 --checkpoint",
      folder.resolve("state"),
      "--estimates",
      file,
      SENSORS
    };
    sense(follow).json();
    Files.writeString(file, "30.1,0.", StandardOpenOption.APPEND); // as a kill leaves it
    Files.writeString(live, text());
    sense(follow).json();
    sense(live, SENSORS, "--out", folder.resolve("out")).json();
    try (var exports = Files.newDirectoryStream(folder.resolve("out"), "*-stress.csv")) {
      assertArrayEquals(
          Towers.rows(exports.iterator().next()),
          Arrays.stream(Towers.rows(file))
              .map(row -> Arrays.copyOf(row, 3))
              .toArray(double[][]::new));
    }
    Files.delete(file);
    sense(follow).assertRefused("lacks estimates");
    sense("--follow", live, "--idle 0 --estimates", live, SENSORS)
        .assertRefused("is left as it is");
    assertEquals(text(), Files.readString(live));
  }

  @Test
  void checkpointRefusesOtherSettingsRecordsAndDamage() throws IOException {
    Path live = Files.writeString(folder.resolve("live.csv"), text());
    Path state = folder.resolve("state");
    Object[] follow = {"--follow", live, "--idle 0 --checkpoint", state, SENSORS};
    sense(follow).json();
    byte[] saved = Files.readAllBytes(state);
    for (String other :
        List.of(" --seed 2", " --damping 0.02", " --tuning l-curve", ",noise=1", ",zero=1")) {
      sense("--follow", live, "--idle 0 --checkpoint", state, SENSORS + other)
          .assertRefused("state", "was made with");
    }
    Files.writeString(live, text().replace("\n60.00,", "\n60.00,1").replace(",1-", ","));
    sense(follow).assertRefused("another record");
    Files.write(live, lines().subList(0, 800));
    sense(follow).assertRefused("stands at sample 1500", "only 799");
    assertArrayEquals(saved, Files.readAllBytes(state));
    Files.write(state, Arrays.copyOf(saved, saved.length / 2));
    sense(follow).assertRefused("damaged");
    Files.writeString(state, "my notes");
    sense(follow).assertRefused("no checkpoint");
    assertEquals("my notes", Files.readString(state));
    sense("--follow", live, "--checkpoint", folder.resolve("no/state"), SENSORS)
        .assertRefused("cannot be written");
  }

  @Test
  void standardInputInOddPiecesGivesTheSameResult() throws IOException {
    InputStream own = System.in;
    var random = new Random(2);
    try {
      System.setIn(
          new ByteArrayInputStream(text().replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16)) {
            @Override
            public synchronized int read(byte[] bytes, int from, int length) {
              return super.read(bytes, from, Math.min(length, 1 + random.nextInt(99)));
            }
          });
      Run piped = sense("-", SENSORS);
      assertEquals(finished(), figures(piped));
      assertTrue(piped.err().contains("So far: "), piped.err());
    } finally {
      System.setIn(own);
    }
  }

  @Test
  void followsTheFormsOfFinishedFiles() throws IOException {
    JsonObject expected = finished();
    String stamped =
        lines().stream()
            .skip(1)
            .map(
                line -> {
                  long millis = Math.round(1000 * Double.parseDouble(line.split(",")[0]));
                  return Instant.parse("2024-01-31T23:59:30Z").plusMillis(millis)
                      + line.substring(line.indexOf(','));
                })
            .collect(Collectors.joining("\n", "time,a [m/s^2],u [mm]\n", "\n"));
    List<byte[]> forms =
        List.of(
            ("Logger 7\n\n" + text().replace(',', ';').replace('.', ','))
                .getBytes(StandardCharsets.UTF_8),
            ("\uFEFF" + text().replace(',', '\t')).getBytes(StandardCharsets.UTF_16LE),
            text()
                .replace("\n60.00", "\n# 20 °C\n\n60.00")
                .replace('\n', '\r')
                .getBytes(StandardCharsets.ISO_8859_1),
            stamped.getBytes(StandardCharsets.UTF_8));
    for (byte[] form : forms) {
      assertEquals(
          expected,
          figures(
              sense(
                  "--follow", Files.write(folder.resolve("live.csv"), form), "--idle 0", SENSORS)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "60.00,1,overflow|is not a number",
        "60.00|has 1 cells",
        "59.00,1,1|does not advance",
        "1e9,1,1|jumps by more"
      })
  void badRowIsNamed(String row, String cause) throws IOException {
    Path live =
        Files.writeString(
            folder.resolve("live.csv"), text().replaceFirst("\n60\\.00,.*", "\n" + row));
    sense("--follow", live, "--idle 0", SENSORS).assertRefused("live.csv, line 1197", cause);
  }

  /** Each stamp is up to a seventh of a step off, and three rows are lost. */
  @Test
  void jitterDoesNotChangeTheTimeStep() throws IOException {
    var random = new Random(2);
    List<String> lines = restamped(k -> (k + 0.28 * Math.pow(random.nextDouble(), 2)) / 20);
    lines.subList(100, 103).clear();
    Path file = Files.write(folder.resolve("live.csv"), lines);
    Run.assertNear(45, sense(file, SENSORS).number("duration"), 1e-3);
    Run.assertNear(45, sense("--follow", file, "--idle 0", SENSORS).number("duration"), 2e-3);
  }

  @Test
  void changeOfRateIsRefused() throws IOException {
    Path file =
        Files.write(folder.resolve("live.csv"), restamped(k -> k < 500 ? k * 0.05 : 5 + k * 0.04));
    sense(file, SENSORS).assertRefused("rate changes");
    sense("--follow", file, "--idle 0", SENSORS).assertRefused("line 769", "rate changes", "0.8");
  }

  /** 16 Hz in hundredths of a second has steps of 0.06 and 0.07 s. */
  @Test
  void rowsLostAmongRoundedTimesAreMissing() throws IOException {
    List<String> lines = restamped(k -> Math.round(100 * k / 16.0) / 100.0);
    lines.subList(600, 609).clear();
    Run run =
        sense("--follow", Files.write(folder.resolve("live.csv"), lines), "--idle 0", SENSORS);
    assertEquals(900, run.number("samples"));
    assertArrayEquals(new double[] {1, 1}, Towers.column(run.json(), "sensors", "missing"), 1e-12);
  }

  private static List<String> restamped(IntToDoubleFunction time) {
    List<String> lines = SenseMatricesTest.record(900);
    for (int k = 0; k < 900; k++) {
      lines.set(k + 1, lines.get(k + 1).replaceFirst("[^,]*", "" + time.applyAsDouble(k)));
    }
    return lines;
  }

  /** The first release wrote the fixture after 400 samples. Every later one must go on from it. */
  @Test
  void checkpointOfFormatOneStillResumes() throws IOException {
    Path state = folder.resolve("state");
    Path fixture =
        Run.ROOT.resolve("tests/io.striation.cli.tests/fixtures/sensing/checkpoint-1.gz");
    try (var in = new GZIPInputStream(Files.newInputStream(fixture))) {
      Files.copy(in, state);
    }
    Path live = Files.write(folder.resolve("live.csv"), lines().subList(0, 400));
    sense("--follow", live, "--idle 0 --checkpoint", state, SENSORS)
        .assertRefused("stands at sample 400");
    Files.writeString(live, text());
    Run.assertNear(
        finished().get("damage").getAsDouble(),
        sense("--follow", live, "--idle 0 --checkpoint", state, SENSORS).number("damage"),
        0.01);
  }

  /** As a copy over it does: the file keeps its identity, and is no shorter. */
  @Test
  void fileThatIsWrittenOverIsRefused() throws IOException {
    SenseMatricesTest.model(folder);
    Path live = Files.write(folder.resolve("live.csv"), lines().subList(0, 400));
    Runner runner =
        new Runner(liveStudy("idle=\"0.2\""))
            .onInterim(
                outcome -> {
                  try {
                    Files.writeString(live, text().replace(",-", ",+"), StandardOpenOption.WRITE);
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                });
    String message =
        assertThrows(InputException.class, () -> runner.runAll(Progress.NONE)).getMessage();
    assertTrue(message.contains("cut or replaced"), message);
  }

  private StudyFile liveStudy(String settings) throws IOException {
    return StudyFile.open(
        Files.writeString(
            folder.resolve("live.fatigue"),
            """
        <study:Study xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:study="urn:striation:study"
            xmlns:sensing="urn:striation:sensing" formatVersion="1">
          <history name="live" file="live.csv"/>
          <analysis xsi:type="sensing:VirtualSensing" name="chain" follow="live" %s
              massMatrix="m.mtx" stiffnessMatrix="k.mtx" recoveryMatrix="s.mtx" matrixUnits="m-kg"
              slope="3" intercept="1.46e12" basis="range" logScatter="0.2" survival="0.977"
              tuningSamples="300" lag="10" trajectories="4">
            <sensor kind="acceleration" channel="a" node="2"/>
            <sensor kind="displacement" channel="u" node="2"/>
            <force name="f" node="2"/>
            <place name="bar" row="2"/>
          </analysis>
        </study:Study>
        """
                .formatted(settings)));
  }

  @Test
  void growingFileShowsResultsSoFarAndStopKeepsTheCheckpoint() throws IOException {
    JsonObject expected = finished();
    String text = text();
    Path live = Files.writeString(folder.resolve("live.csv"), text.substring(0, 10_001));
    StudyFile study = liveStudy("checkpoint=\"state\"");
    List<Outcome> shown = new ArrayList<>();
    Runner runner =
        new Runner(study)
            .onInterim(
                outcome -> {
                  shown.add(outcome);
                  try {
                    Files.writeString(
                        live,
                        shown.size() == 1 ? text.substring(10_001) : "",
                        StandardOpenOption.APPEND);
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                });
    assertThrows(
        CancellationException.class,
        () ->
            runner.runAll(
                fraction -> {
                  if (shown.size() == 2) {
                    throw new CancellationException();
                  }
                }));
    Value damage =
        shown.get(1).result().values().stream()
            .filter(value -> value.key().equals("damage"))
            .findAny()
            .orElseThrow();
    assertEquals(expected.get("damage").getAsDouble(), damage.content().orElseThrow());
    Files.writeString(live, text.substring(0, 10_001));
    sense("--follow", live, "--idle 0 --checkpoint", folder.resolve("state"), SENSORS)
        .assertRefused("stands at sample 1500");
  }
}
