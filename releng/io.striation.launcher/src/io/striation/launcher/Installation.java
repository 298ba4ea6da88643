package io.striation.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The product's files, which are only ever read.
 *
 * @param launcher this jar, in the folder {@code plugins}
 */
record Installation(Path launcher, List<BundleFile> bundles) {
  static final String FRAMEWORK = "org.eclipse.osgi";

  private static final String LIST =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  /**
   * A bundle of the product.
   *
   * @param started whether the product starts it without waiting for its first use
   */
  record BundleFile(String name, Path path, int startLevel, boolean started) {}

  static Installation find() throws IOException {
    String classPath = System.getProperty("java.class.path");
    Path launcher = Path.of(classPath.split(File.pathSeparator)[0]).toAbsolutePath();
    Path home = launcher.getParent().getParent();
    List<BundleFile> bundles = new ArrayList<>();
    for (String line : Files.readAllLines(present(home.resolve(LIST)))) {
      if (!line.startsWith("#") && !line.isBlank()) {
        // Name, version, path, start level, and whether it is started.
        String[] cells = line.split(",");
        bundles.add(
            new BundleFile(
                cells[0],
                present(home.resolve(cells[2])),
                Integer.parseInt(cells[3]),
                Boolean.parseBoolean(cells[4])));
      }
    }
    return new Installation(launcher, bundles);
  }

  Path home() {
    return launcher.getParent().getParent();
  }

  Path framework() throws IOException {
    for (BundleFile bundle : bundles) {
      if (bundle.name().equals(FRAMEWORK)) {
        return bundle.path();
      }
    }
    throw new IOException(home().resolve(LIST) + " is damaged. Unpack Striation again.");
  }

  private static Path present(Path file) throws IOException {
    if (!Files.isReadable(file)) {
      throw new IOException(file + " is missing or unreadable. Unpack Striation again.");
    }
    return file;
  }
}
