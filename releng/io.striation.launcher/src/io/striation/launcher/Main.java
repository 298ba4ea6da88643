package io.striation.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What the launch scripts run. Without arguments it opens the workbench, else it runs a command.
 */
public final class Main {
  private Main() {}

  /**
   * The class path is this jar, and then the OSGi framework. The properties {@code
   * striation.cache}, {@code striation.plugins} and {@code striation.workspace} name folders.
   */
  public static void main(String[] arguments) {
    int code = 1;
    try {
      code = run(new Launch(arguments));
    } catch (IOException e) {
      System.err.println("Error: " + e.getMessage());
    } catch (Exception | LinkageError e) {
      System.err.println(
          "Error: a fault in Striation or a plug-in. Please report it with this trace.");
      e.printStackTrace();
    }
    System.exit(code);
  }

  private static int run(Launch launch) throws Exception {
    String cache = System.getProperty("striation.cache", "");
    try {
      return cache.isEmpty() ? runWithoutCache(launch) : launch.runIn(Path.of(cache));
    } catch (CacheException e) {
      // A full disk must not stop a command that can do without the cache.
      return runWithoutCache(launch);
    }
  }

  private static int runWithoutCache(Launch launch) throws Exception {
    Path folder;
    try {
      folder = Files.createTempDirectory("striation");
    } catch (IOException e) {
      throw new CacheException(e);
    }
    try {
      return launch.runIn(folder);
    } finally {
      Folders.discard(folder);
    }
  }
}
