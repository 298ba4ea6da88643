package io.striation.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads what the command {@code plugin} has installed. Its class PlugInStore writes the list. */
final class PlugIns {
  /** The property that names a list to try in place of the installed one. */
  private static final String TRIAL = "striation.plugins.trial";

  private PlugIns() {}

  /** One bundle of a plug-in. */
  record Jar(String plugIn, String name, String version, Path path) {}

  /** The user's folder of plug-ins. It may be absent. */
  static Path folder() {
    return Path.of(System.getProperty("striation.plugins", "")).toAbsolutePath();
  }

  static boolean areOnTrial() {
    return System.getProperty(TRIAL) != null;
  }

  /** The command {@code plugin} gets none, so that it can remove one that breaks every start. */
  static List<Jar> forArguments(String[] arguments) throws IOException {
    List<Jar> jars = new ArrayList<>();
    Path list = folder().resolve(System.getProperty(TRIAL, "installed.tsv"));
    boolean manages = arguments.length > 0 && arguments[0].equals("plugin") && !areOnTrial();
    if (manages || !Files.exists(list)) {
      return jars;
    }
    if (!Files.isReadable(list)) {
      throw new IOException(list + " is unreadable. Ask its owner for the right to read it.");
    }
    for (String line : Files.readAllLines(list)) {
      String[] cells = line.split("\t");
      if (cells.length != 4) {
        throw new IOException(list + " is damaged. Delete it, and install the plug-ins again.");
      }
      jars.add(new Jar(cells[0], cells[1], cells[2], folder().resolve(cells[3])));
    }
    return jars;
  }
}
