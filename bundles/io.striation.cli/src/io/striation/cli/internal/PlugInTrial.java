package io.striation.cli.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Starts the product once more with a list of plug-ins. There the launcher names those that do not
 * resolve, and {@link PlugInCheck} those that do not load.
 */
final class PlugInTrial {
  private static final String PROPERTY = "striation.plugins.trial";
  private static final long PATIENCE_MINUTES = 2;

  private PlugInTrial() {}

  static boolean isThisStart() {
    return System.getProperty(PROPERTY) != null;
  }

  /**
   * What went wrong, as lines for the user.
   *
   * @param list its name in the folder of plug-ins
   */
  static Optional<String> fault(String list) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    for (String name : List.of("striation.cache", "striation.plugins")) {
      command.add("-D" + name + "=" + System.getProperty(name, ""));
    }
    command.addAll(
        List.of(
            "-D" + PROPERTY + "=" + list,
            "-Djava.awt.headless=true",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            "io.striation.launcher.Main",
            "plugin"));
    Path log = Path.of(System.getProperty("striation.plugins"), "trial.log");
    Process start =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      start.getOutputStream().close();
      if (!start.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        return Optional.of("Striation does not start within " + PATIENCE_MINUTES + " minutes.");
      }
      return start.exitValue() == 0
          ? Optional.empty()
          : Optional.of(new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      start.destroyForcibly().onExit().join();
      Files.deleteIfExists(log);
    }
  }
}
