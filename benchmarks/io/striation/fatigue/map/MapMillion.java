package io.striation.fatigue.map;

import io.striation.fatigue.Counting;
import io.striation.fatigue.Residue;
import io.striation.fatigue.meanstress.Correction;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs {@code map} on a synthetic sheet of a million nodes with three cases and 10^4 steps, in a
 * heap of 2 GB, and measures how soon the computation heeds a cancel. The one argument, which may
 * be left out, is the launcher.
 */
public final class MapMillion {
  private static final int SIDE = 1000;
  private static final int NODES = SIDE * SIDE;

  private MapMillion() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    double[][] loads = MapBenchmark.loads(false);
    for (Criterion criterion : Criterion.values()) {
      System.out.printf(
          Locale.ROOT,
          "%s: a cancel acts in %.0f ms (target 1000)%n",
          criterion,
          cancel(criterion, loads));
    }
    Path model = Files.createTempFile("sheet", ".vtk");
    Path record = Files.createTempFile("loads", ".csv");
    try {
      writeSheet(model, SIDE);
      Files.write(
          record,
          Stream.concat(
                  Stream.of("F1,F2,F3"),
                  IntStream.range(0, MapBenchmark.STEPS)
                      .mapToObj(i -> loads[0][i] + "," + loads[1][i] + "," + loads[2][i]))
              .toList());
      List<String> words =
          new ArrayList<>(
              List.of(
                  args.length > 0 ? args[0] : "./striation",
                  "map",
                  model.toString(),
                  "--load",
                  record.toString()));
      words.addAll(List.of("--bind 1-3=F# --slope 5 --intercept 1e15 --basis range".split(" ")));
      var command = new ProcessBuilder(words).inheritIO();
      command.environment().put("STRIATION_OPTS", "-Xmx2g");
      long start = System.nanoTime();
      int code = command.start().waitFor();
      System.out.printf(
          Locale.ROOT,
          "Exit %d after %.0f s in a heap of 2 GB%n",
          code,
          (System.nanoTime() - start) / 1e9);
    } finally {
      Files.delete(model);
      Files.delete(record);
    }
  }

  /** From the moment of the cancel until all threads have ended, ms. */
  private static double cancel(Criterion criterion, double[][] loads) {
    List<Event.Channel> channels =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    new Event.Channel(
                        loads[i], IntStream.range(0, 3).mapToDouble(k -> k == i ? 1 : 0).toArray()))
            .toList();
    var counting = new Counting(MapBenchmark.CURVE, Correction.NONE, Residue.HALF);
    var service =
        new Service(
            List.of(Event.superposed(channels, new double[3], new int[0], 1)),
            criterion,
            0.3,
            counting,
            0.95);
    double[][] sites = new double[NODES][];
    Arrays.fill(sites, new SplittableRandom(1).doubles(18).toArray());
    long cancelled = System.nanoTime() + 1_000_000_000;
    try {
      DamageField.of(
          service,
          sites,
          0,
          Runtime.getRuntime().availableProcessors(),
          fraction -> {
            if (System.nanoTime() > cancelled) {
              throw new CancellationException();
            }
          });
    } catch (CancellationException e) {
      return (System.nanoTime() - cancelled) / 1e6;
    }
    throw new IllegalStateException("The cancel was not heeded");
  }

  /** A square sheet with three load cases. */
  static void writeSheet(Path file, int side) throws IOException {
    int nodes = side * side;
    int cells = (side - 1) * (side - 1);
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeBytes(
          "# vtk DataFile Version 3.0\nsynthetic\nBINARY\nDATASET UNSTRUCTURED_GRID\nPOINTS "
              + nodes
              + " float\n");
      for (int node = 0; node < nodes; node++) {
        out.writeFloat(node % side);
        out.writeFloat(node / side);
        out.writeFloat(0);
      }
      out.writeBytes("\nCELLS " + cells + " " + 5 * cells + "\n");
      for (int cell = 0; cell < cells; cell++) {
        int corner = cell + cell / (side - 1);
        for (int word : new int[] {4, corner, corner + 1, corner + side + 1, corner + side}) {
          out.writeInt(word);
        }
      }
      out.writeBytes("\nCELL_TYPES " + cells + "\n");
      for (int cell = 0; cell < cells; cell++) {
        out.writeInt(9);
      }
      out.writeBytes("\nPOINT_DATA " + nodes);
      for (int c = 1; c <= 3; c++) {
        out.writeBytes("\nTENSORS stress_" + c + " float\n");
        for (int node = 0; node < nodes; node++) {
          for (int k : new int[] {1, 4, 6, 4, 2, 5, 6, 5, 3}) {
            out.writeFloat(
                (float)
                    (5
                        * Math.sin(0.002 * k * (node % side) + c)
                        * Math.cos(0.003 * c * (node / side) + k)));
          }
        }
      }
      out.writeBytes("\n");
    }
  }
}
