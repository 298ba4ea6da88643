package io.striation.fatigue.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Spark against the local run on a synthetic map, and the driver's memory on synthetic campaigns.
 * The arguments, which may be left out, are {@code map}, {@code memory} or {@code all}, and a
 * factor on the sizes.
 */
public final class SparkBenchmark {
  private static final String LOCAL =
      Objects.toString(
          System.getenv("STRIATION_LAUNCHER"), Path.of("striation").toAbsolutePath().toString());
  private static final String SPARK =
      Path.of("releng/spark/striation-spark").toAbsolutePath().toString();
  private static final String CURVE = " --slope 5 --intercept 1e15 --basis range";
  private static final String MAP = "map %s.vtk --load loads.csv --bind 1-3=F# --json" + CURVE;
  private static final Pattern LIVE = Pattern.compile("Pause Full.*->(\\d+)M");

  /** In seconds. */
  private record Times(double elapsed, double cpu) {
    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.1f s (CPU %.1f s)", elapsed, cpu);
    }
  }

  private final Path folder;
  private final double scale;

  private SparkBenchmark(Path folder, double scale) {
    this.folder = folder;
    this.scale = scale;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    String wanted = args.length > 0 ? args[0] : "all";
    Path folder = Files.createTempDirectory("spark");
    try {
      var benchmark = new SparkBenchmark(folder, args.length > 1 ? Double.parseDouble(args[1]) : 1);
      benchmark.time(SPARK, "--jar");
      if (!wanted.equals("memory")) {
        benchmark.map();
      }
      if (!wanted.equals("map")) {
        benchmark.memory();
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** Start-up is the whole run on a sheet of four nodes. */
  private void map() throws IOException, InterruptedException {
    int side = (int) (500 * Math.sqrt(scale));
    int steps = 32_000;
    MapMillion.writeSheet(folder.resolve("sheet.vtk"), side);
    MapMillion.writeSheet(folder.resolve("tiny.vtk"), 2);
    writeLoads(folder.resolve("loads.csv"), steps, "F1,F2,F3");
    String spark = "--master local[2] " + MAP;
    String local = MAP + " --threads 2";
    Times localStart = time(LOCAL, local.formatted("tiny"));
    Times sparkStart = time(SPARK, spark.formatted("tiny"));
    Times localTime = time(LOCAL, local.formatted("sheet"));
    String expected = hotSpots();
    Times sparkTime = time(SPARK, spark.formatted("sheet"));
    if (!hotSpots().equals(expected)) {
      throw new IllegalStateException("The results differ");
    }
    print("Map of %d nodes and %d steps on two cores", side * side, steps);
    print("  local: %s; start-up %s", localTime, localStart);
    print("  Spark: %s; start-up %s", sparkTime, sparkStart);
    print(
        "  Spark over local, start-up aside: %.2f (target 1.25 at most); in CPU time %.2f",
        (sparkTime.elapsed - sparkStart.elapsed) / (localTime.elapsed - localStart.elapsed),
        (sparkTime.cpu - sparkStart.cpu) / (localTime.cpu - localStart.cpu));
    writeLoads(folder.resolve("loads.csv"), 16, "F1,F2,F3");
    print(
        "  Spark with 16 steps, which is nearly all the driver's own work: %s",
        time(SPARK, spark.formatted("sheet")));
  }

  private String hotSpots() throws IOException {
    String json = Files.readString(folder.resolve("out.txt"));
    return json.substring(0, json.indexOf("\"inputs\""));
  }

  /** Executors are processes of their own, and all records of a campaign are links to one file. */
  private void memory() throws IOException, InterruptedException {
    print("Driver of a joined campaign: largest heap after a collection, sampled every 2 s");
    int[][] sizes = {{40, 1000}, {40, 2_000_000}, {10_000, 1000}};
    for (int[] size : sizes) {
      int records = (int) Math.max(2, size[0] * scale);
      Path in = Files.createTempDirectory(folder, "in");
      writeLoads(in.resolve("0.csv"), size[1], "F");
      for (int i = 1; i < records; i++) {
        Files.createLink(in.resolve(i + ".csv"), in.resolve("0.csv"));
      }
      String words =
          "--master local-cluster[2,1,1024] damage " + in.getFileName() + " --join by-name" + CURVE;
      long start = System.nanoTime();
      Process driver = start(SPARK, words, "-XX:+UseSerialGC -Xlog:gc:file=gc.log::filecount=0");
      String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
      while (!driver.waitFor(2, TimeUnit.SECONDS)) {
        // Until the script has become Java, the signal of jcmd would end it.
        if (Files.exists(folder.resolve("gc.log"))) {
          new ProcessBuilder(jcmd, "" + driver.pid(), "GC.run")
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor();
        }
      }
      check(driver);
      int live =
          LIVE.matcher(Files.readString(folder.resolve("gc.log")))
              .results()
              .mapToInt(found -> Integer.parseInt(found.group(1)))
              .max()
              .orElseThrow();
      Files.delete(folder.resolve("gc.log"));
      print(
          "  %6d records of %7d samples: %3d MB (%.0f s)",
          records, size[1], live, (System.nanoTime() - start) / 1e9);
    }
  }

  /** Noise through a resonator, with ten steps to a cycle. */
  private static void writeLoads(Path file, int steps, String heading) throws IOException {
    var random = new SplittableRandom(1);
    double[][] last = new double[heading.split(",").length][2];
    var text = new StringBuilder(heading);
    for (int step = 0; step < steps; step++) {
      for (int i = 0; i < last.length; i++) {
        double value = 1.456 * last[i][0] - 0.81 * last[i][1] + random.nextGaussian();
        last[i] = new double[] {value, last[i][0]};
        text.append(i == 0 ? '\n' : ',').append((float) value);
      }
    }
    Files.writeString(file, text.append('\n'));
  }

  private Times time(String program, String arguments) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = start(program, arguments, "");
    Duration cpu = Duration.ZERO;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
      cpu = process.info().totalCpuDuration().orElse(cpu);
    }
    check(process);
    return new Times((System.nanoTime() - start) / 1e9, cpu.toMillis() / 1e3);
  }

  private Process start(String program, String arguments, String options) throws IOException {
    List<String> words = new ArrayList<>(List.of(program));
    words.addAll(List.of(arguments.split(" ")));
    var builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().put("STRIATION_OPTS", options);
    builder.environment().remove("SPARK_HOME");
    return builder
        .redirectOutput(folder.resolve("out.txt").toFile())
        .redirectError(folder.resolve("err.txt").toFile())
        .start();
  }

  private void check(Process process) throws IOException, InterruptedException {
    if (process.waitFor() != 0) {
      throw new IllegalStateException(Files.readString(folder.resolve("err.txt")));
    }
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
