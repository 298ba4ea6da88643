package io.striation.launcher;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The time of short commands, from the start of the process to its end. The baseline is the same
 * product under Eclipse's own launcher, with all its bundles and no archive of classes.
 */
public final class StartTimes {
  private static final int RUNS = 5;
  private static final double TARGET_SECONDS = 1;
  private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m([\\d.]+)s");

  private record Time(double wall, double processor) {}

  private StartTimes() {}

  /** Takes no arguments; the product is the one on the class path. */
  public static void main(String[] arguments) throws Exception {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path home = jar.getParent().getParent();
    Path work = Files.createTempDirectory("start");
    try {
      Path load = Files.writeString(work.resolve("load.csv"), "0\n100\n-50\n80\n-90\n20\n");
      List<String> ours = List.of(home.resolve("striation").toString());
      List<String> baseline = eclipse(home, work);
      Time first = time(work, ours, List.of("--version"));
      System.out.printf("first start: %.1f s (%.1f s CPU)%n", first.wall, first.processor);
      time(work, baseline, List.of("--version"));
      for (List<String> command :
          List.of(
              List.of("--version"),
              List.of("inspect", load.toString()),
              List.of("damage", load.toString(), "--curve", "EC3-2005-71"),
              List.of("--help"))) {
        compare(work, ours, baseline, command);
      }
    } finally {
      Folders.discard(work);
    }
  }

  private static void compare(
      Path work, List<String> ours, List<String> baseline, List<String> command)
      throws IOException, InterruptedException {
    List<Time> trimmed = new ArrayList<>();
    List<Time> whole = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      trimmed.add(time(work, ours, command));
      whole.add(time(work, baseline, command));
    }
    Time a = median(trimmed);
    Time b = median(whole);
    System.out.printf(
        "%-9s %.2f s (%.2f s CPU), %.2f of the target; untrimmed %.2f s (%.2f s CPU)%n",
        command.get(0), a.wall, a.processor, a.wall / TARGET_SECONDS, b.wall, b.processor);
  }

  private static List<String> eclipse(Path home, Path work) throws IOException {
    Path configuration = work.resolve("configuration");
    for (String file :
        List.of("config.ini", "org.eclipse.equinox.simpleconfigurator/bundles.info")) {
      Files.createDirectories(configuration.resolve(file).getParent());
      Files.copy(home.resolve("configuration").resolve(file), configuration.resolve(file));
    }
    try (var jars =
        Files.newDirectoryStream(home.resolve("plugins"), "org.eclipse.equinox.launcher_*")) {
      return List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          "-Djava.awt.headless=true",
          "-jar",
          jars.iterator().next().toString(),
          "-configuration",
          configuration.toString(),
          "-application",
          "io.striation.cli.application",
          "-data",
          "@none");
    }
  }

  /**
   * The shell's {@code times} gives the user and system time of its children on its second line.
   */
  private static Time time(Path work, List<String> launcher, List<String> command)
      throws IOException, InterruptedException {
    List<String> line = new ArrayList<>(List.of("sh", "-c", "\"$@\" >&2 && times", "sh"));
    line.addAll(launcher);
    line.addAll(command);
    var builder = new ProcessBuilder(line).redirectError(Redirect.DISCARD);
    builder.environment().put("XDG_CACHE_HOME", work.toString());
    builder.environment().put("STRIATION_PLUGINS", work.resolve("none").toString());
    long start = System.nanoTime();
    Process process = builder.start();
    String times = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("This failed: " + line);
    }
    double wall = (System.nanoTime() - start) / 1e9;
    return new Time(
        wall,
        MINUTES_AND_SECONDS
            .matcher(times.lines().toList().get(1).replace(',', '.'))
            .results()
            .mapToDouble(t -> 60 * Double.parseDouble(t.group(1)) + Double.parseDouble(t.group(2)))
            .sum());
  }

  private static Time median(List<Time> times) {
    double[] wall = times.stream().mapToDouble(Time::wall).toArray();
    double[] processor = times.stream().mapToDouble(Time::processor).toArray();
    Arrays.sort(wall);
    Arrays.sort(processor);
    return new Time(wall[RUNS / 2], processor[RUNS / 2]);
  }
}
