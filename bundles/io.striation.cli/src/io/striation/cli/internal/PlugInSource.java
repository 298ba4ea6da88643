package io.striation.cli.internal;

import io.striation.core.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What a plug-in comes in: a p2 repository as a folder or a zip, or the jar of one bundle. */
record PlugInSource(Path path) {
  /** Deep enough for a zip of a folder of repositories. */
  private static final int DEPTH = 4;

  private static final String CURE =
      " Give a p2 repository as a folder or a zip, or the jar of an OSGi bundle.";

  /** The plug-in is named after the first bundle, and the newest of a name comes first. */
  private static final Comparator<BundleJar> ORDER =
      Comparator.comparing((BundleJar bundle) -> !bundle.hasPluginXml())
          .thenComparing(bundle -> bundle.name().length())
          .thenComparing(BundleJar::name)
          .thenComparing(BundleJar::version, Comparator.reverseOrder());

  static PlugInSource of(String given) {
    if (given.matches("(?s)[a-zA-Z]{2,}:/.*")) {
      throw new InputException(
          given
              + ": plug-ins are installed from local files only. Download it, and give its path.");
    }
    Path path = Path.of(given);
    if (!Files.isReadable(path)) {
      throw InputException.in(path, "there is no such file, or it may not be read." + CURE);
    }
    return new PlugInSource(path);
  }

  /**
   * Copies the bundles that the product lacks and that fit this machine. The first is the main one.
   *
   * @param places gives a new file each time; some may be left over
   */
  List<BundleJar> copyBundles(Supplier<Path> places) throws IOException {
    List<BundleJar> all = new ArrayList<>();
    if (Files.isDirectory(path)) {
      all.addAll(copyRepository(path, places));
    } else {
      try (FileSystem zip = openZip()) {
        if (Files.exists(zip.getPath("META-INF/MANIFEST.MF"))) {
          all.add(BundleJar.copy(path, places.get(), path.toString()));
        } else {
          all.addAll(copyRepository(zip.getPath("/"), places));
        }
      }
    }
    if (all.isEmpty()) {
      throw InputException.in(path, "it has no folder \"plugins\" with jars." + CURE);
    }
    Set<String> taken = productBundles();
    List<BundleJar> wanted =
        all.stream()
            .filter(BundleJar::runsHere)
            .sorted(ORDER)
            .filter(bundle -> taken.add(bundle.name()))
            .toList();
    if (wanted.isEmpty()) {
      throw InputException.in(
          path,
          "it holds only sources, bundles for other systems, or Striation's own, which a plug-in cannot replace.");
    }
    return wanted;
  }

  private FileSystem openZip() {
    try {
      return FileSystems.newFileSystem(path);
    } catch (IOException | ProviderNotFoundException e) {
      throw InputException.in(path, "this is no zip or jar, or it is truncated." + CURE);
    }
  }

  private List<BundleJar> copyRepository(Path root, Supplier<Path> places) throws IOException {
    List<BundleJar> bundles = new ArrayList<>();
    for (Path jar : jarsIn(root)) {
      bundles.add(BundleJar.copy(jar, places.get(), path + ", " + jar.getFileName()));
    }
    return bundles;
  }

  private List<Path> jarsIn(Path root) {
    try (var files = Files.walk(root.toRealPath(), DEPTH)) {
      return files
          .filter(file -> file.toString().matches("(?s).*[/\\\\]plugins[/\\\\][^/\\\\]+\\.jar"))
          .toList();
    } catch (IOException e) {
      throw InputException.unreadable(path, e);
    } catch (UncheckedIOException e) {
      throw InputException.unreadable(path, e.getCause());
    }
  }

  /** The framework of a command holds only some of them, so they are taken from their files. */
  private static Set<String> productBundles() throws IOException {
    try (var files = Files.list(Path.of(System.getProperty("striation.home"), "plugins"))) {
      return files
          .map(file -> file.getFileName().toString().replaceFirst("_\\d+\\.\\d+\\.\\d+.*", ""))
          .collect(Collectors.toCollection(HashSet::new));
    }
  }
}
