package io.striation.cli.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The files of the tower example, and commands that use them. */
final class Towers {
  static final Path FOLDER = Run.ROOT.resolve("examples/tower");
  static final String CURVE = "--slope 3 --intercept 1.46e12 --basis range";
  static final String SCATTER = CURVE + " --log-scatter 0.2 --survival 0.977";
  static final String SENSORS =
      "--sensor kind=acceleration,channel=ax-top,node=20401,direction=x kind=inclination,channel=tilt-y,node=20401,direction=y";
  static final String THRUST =
      "--force name=thrust,node=21401,direction=x,static-case=2,static-load=10000 --preload-case 1";

  private Towers() {}

  /** Runs {@code sense} on the tower's modal result. */
  static Run sense(Object... arguments) {
    return on(FOLDER.resolve("tower.frd.gz"), "--length-unit mm --stress-unit MPa", arguments);
  }

  static Run on(Path model, String units, Object... arguments) {
    List<Object> words = new ArrayList<>(List.of("sense"));
    words.addAll(List.of(arguments));
    words.addAll(
        List.of(
            "--model",
            model,
            units,
            SCATTER,
            "--damping 0.05,0.05,0.01 --tuning-samples 600 --trajectories 2 --json"));
    return Run.of(words.toArray());
  }

  /** A column of a table of a result, as numbers. */
  static double[] column(JsonObject result, String table, String key) {
    return result
        .getAsJsonObject("tables")
        .getAsJsonObject(table)
        .getAsJsonObject(key)
        .getAsJsonArray("values")
        .asList()
        .stream()
        .mapToDouble(JsonElement::getAsDouble)
        .toArray();
  }

  /** The damage of a true stress, by the command {@code damage}. */
  static double trueDamage(String place) {
    return Run.of("damage", FOLDER.resolve("truth.csv"), "--channel " + place, CURVE, "--json")
        .number("damage");
  }

  /** The rows of a table with one header line. */
  static double[][] rows(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }
}
