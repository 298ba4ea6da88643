package io.striation.cli.internal;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Virtual sensing on matrices: two masses in a chain, against their motion in closed form. */
class SenseMatricesTest {
  static final String BANNER = "%%MatrixMarket matrix ";
  static final String SENSORS =
      "--sensor kind=acceleration,channel=a,node=2 kind=displacement,channel=u,node=2";

  private static final double MASS = 1000; // kg
  private static final double SPRING = 4e5; // N/m
  private static final double[] HERTZ = {0.13, 0.71, 1.3};

  @TempDir Path folder;

  /** Displacement of a mass, m, or its acceleration, under 1 kN at each frequency on the second. */
  static double motion(int mass, boolean acceleration, double time) {
    double sum = 0;
    for (double hertz : HERTZ) {
      double w2 = Math.pow(2 * Math.PI * hertz, 2);
      double first = 2 * SPRING - w2 * MASS;
      double amplitude =
          1000 * (mass == 1 ? SPRING : first) / (first * (SPRING - w2 * MASS) - SPRING * SPRING);
      sum += (acceleration ? -w2 : 1) * amplitude * Math.sin(2 * Math.PI * hertz * time);
    }
    return sum;
  }

  /** The lines of a record at 20 Hz, with a little noise. */
  static List<String> record(int samples) {
    var random = new Random(3);
    List<String> lines = new ArrayList<>(List.of("time [s],a [m/s^2],u [mm]"));
    for (int k = 0; k < samples; k++) {
      double time = k / 20.0;
      lines.add(
          String.format(
              Locale.ROOT,
              "%.2f,%.5f,%.4f",
              time,
              motion(2, true, time) + 0.003 * random.nextGaussian(),
              1000 * motion(2, false, time) + 0.05 * random.nextGaussian()));
    }
    return lines;
  }

  /** Writes the matrices, and gives their flags. The first spring is a bar of 100 mm². */
  static List<Object> model(Path folder) throws IOException {
    return List.of(
        "--mass-matrix",
        Files.writeString(
            folder.resolve("m.mtx"), BANNER + "array real symmetric\n2 2\n1000\n0\n1000\n"),
        "--stiffness-matrix",
        Files.writeString(
            folder.resolve("k.mtx"),
            BANNER
                + "coordinate real symmetric\n% N/m\n2 2 4\n1 1 4e5\n1 1 4e5\n2 1 -4e5\n2 2 4e5\n"),
        "--recovery-matrix",
        Files.writeString(
            folder.resolve("s.mtx"), BANNER + "array real general\n2 2\n0\n4e9\n1\n0\n"),
        "--matrix-units m-kg --force name=f,node=2 --place name=bar,row=2",
        Towers.SCATTER,
        "--tuning-samples 300 --lag 10 --trajectories 4 --json");
  }

  static Run sense(List<Object> model, Object... more) {
    return Run.of(
        Stream.of(Stream.of("sense"), Stream.of(more), model.stream())
            .flatMap(words -> words)
            .toArray());
  }

  private Path record() throws IOException {
    return Files.write(folder.resolve("record.csv"), record(1200));
  }

  @Test
  void findsFrequenciesAndDamageInBothSystemsOfUnits() throws IOException {
    List<String> truth = new ArrayList<>(List.of("stress"));
    IntStream.range(0, 1200)
        .forEach(k -> truth.add("" + SPRING * motion(1, false, k / 20.0) / 100));
    double damage =
        Run.of("damage", Files.write(folder.resolve("truth.csv"), truth), Towers.CURVE, "--json")
            .number("damage");
    Run metres = sense(model(folder), record(), SENSORS, "--damping 0");
    Run.assertNear(damage, metres.number("damage"), 0.02);
    double[] frequencies = Towers.column(metres.json(), "modes", "frequency");
    Run.assertNear(
        Math.sqrt(SPRING / MASS * (3 - Math.sqrt(5)) / 2) / (2 * Math.PI), frequencies[0], 1e-9);
    Run.assertNear(
        Math.sqrt(SPRING / MASS * (3 + Math.sqrt(5)) / 2) / (2 * Math.PI), frequencies[1], 1e-9);

    Files.writeString(
        folder.resolve("m.mtx"),
        BANNER + "coordinate integer general\r\n2 2 2\r\n1 1 1\r\n2 2 1\r\n");
    Files.writeString(
        folder.resolve("k.mtx"), BANNER + "array real general\n2 2\n800\n-400\n-400\n400\n");
    Path none =
        Files.writeString(folder.resolve("c.mtx"), BANNER + "coordinate real symmetric\n2 2 0\n");
    Run millimetres =
        Run.of(
            "sense",
            record(),
            SENSORS,
            "--mass-matrix",
            folder.resolve("m.mtx"),
            "--stiffness-matrix",
            folder.resolve("k.mtx"),
            "--damping-matrix",
            none,
            "--matrix-units mm-t --force name=f,node=2 --place name=bar,node=1,factor=4",
            Towers.SCATTER,
            "--tuning-samples 300 --lag 10 --trajectories 4 --json");
    Run.assertNear(metres.number("damage"), millimetres.number("damage"), 0.002);
  }

  @Test
  void dampingMatrixGivesItsRatios() throws IOException {
    // C = 0.002 K has the ratio 0.001 ω.
    Path damping =
        Files.writeString(
            folder.resolve("c.mtx"), BANNER + "array real symmetric\n2 2\n1600\n-800\n800\n");
    JsonObject result =
        sense(model(folder), record(), SENSORS, "--to 10 --damping-matrix", damping).json();
    for (int mode = 0; mode < 2; mode++) {
      Run.assertNear(
          0.002 * Math.PI * Towers.column(result, "modes", "frequency")[mode],
          Towers.column(result, "modes", "dampingRatio")[mode],
          1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "coordinate complex general;2 2 0|line 1|no real matrix",
        "coordinate real symmetric;2 2 2;1 1 1|line 3|ends before its last entry",
        "coordinate real general;2 2 1;1 1 1;2 2 1|line 4|more entries",
        "coordinate real general;2 2 1;0 1 1|line 3|count from 1",
        "coordinate real symmetric;2 2 2;2 1 1;1 2 1|line 4|across the diagonal",
        "coordinate real general;2 2 1;1 1 NaN|line 3|NaN",
        "array real general;2 2;1,5|line 3|1,5",
        "array real general;90000 90000|line 2|at most 2000",
        "array real general;1 1;5|k.mtx|each of the 2 degrees",
        "coordinate real general;2 2 3;1 1 8;2 1 -4;2 2 4|stiffness|not symmetric"
      })
  void faultyMatrixIsRefused(String content, String place, String cause) throws IOException {
    List<Object> model = model(folder);
    Files.writeString(folder.resolve("k.mtx"), BANNER + content.replace(';', '\n') + "\n");
    sense(model, record(), SENSORS).assertRefused(place, cause);
  }
}
