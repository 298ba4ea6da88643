package io.striation.spark.pack;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** Writes the jar: the driver's classes, and each bundle that runs without a window in a folder. */
public final class Pack {
  /** Nothing requires the binding that keeps the libraries' logs quiet. */
  private static final String WANTED = "io\\.striation\\..*|slf4j\\.nop";

  private static final String WINDOWED = "io\\.striation\\.(ui|product|.*tests)(\\..*)?";

  /** Signatures, and what only a compiler or another Java would read. */
  private static final String LEFT_OUT =
      "META-INF/([^/]*\\.(SF|RSA|DSA)|versions/.*|maven/.*)|module-info\\.class";

  private final List<Bundle> installed = new ArrayList<>();
  private final Map<String, Bundle> chosen = new TreeMap<>();

  private Pack() {}

  /** The arguments are the product's plugins folder, the driver's classes, and the jar. */
  public static void main(String[] arguments) throws IOException {
    var pack = new Pack();
    try (Stream<Path> plugins = Files.list(Path.of(arguments[0]))) {
      for (Path plugin : plugins.sorted().toList()) {
        pack.installed.add(Bundle.open(plugin));
      }
    }
    pack.installed.stream()
        .filter(bundle -> bundle.name().matches(WANTED) && !bundle.name().matches(WINDOWED))
        .forEach(pack::choose);
    Path fresh = Path.of(arguments[2] + ".new");
    pack.write(Path.of(arguments[1]), fresh);
    Files.move(fresh, Path.of(arguments[2]), StandardCopyOption.ATOMIC_MOVE);
  }

  private void choose(Bundle bundle) {
    if (chosen.containsKey(bundle.name())) {
      return;
    }
    chosen.put(bundle.name(), bundle);
    List<String> required = bundle.required();
    List<String> imported = bundle.names("Import-Package");
    for (Bundle other : installed) {
      if (required.contains(other.name())
          || other.names("Export-Package").stream().anyMatch(imported::contains)) {
        choose(other);
      }
    }
  }

  private void write(Path classes, Path file) throws IOException {
    var manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, "io.striation.spark.Main");
    try (var jar =
        new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(file)), manifest)) {
      jar.setLevel(Deflater.BEST_SPEED);
      copy(Bundle.filesIn(classes), "", jar);
      for (Bundle bundle : chosen.values()) {
        copy(bundle.files(), "bundles/" + bundle.name() + "/", jar);
      }
    }
  }

  private static void copy(Map<String, Path> files, String folder, JarOutputStream jar)
      throws IOException {
    for (var file : files.entrySet()) {
      if (!file.getKey().matches(LEFT_OUT)) {
        jar.putNextEntry(new JarEntry(folder + file.getKey()));
        Files.copy(file.getValue(), jar);
      }
    }
  }
}
