package io.striation.spark.pack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * A bundle of the product.
 *
 * @param root of its files
 */
record Bundle(Path root, Attributes headers) {
  static Bundle open(Path jarOrFolder) throws IOException {
    Path root =
        Files.isDirectory(jarOrFolder)
            ? jarOrFolder
            : FileSystems.newFileSystem(jarOrFolder).getPath("/");
    try (InputStream in = Files.newInputStream(root.resolve(JarFile.MANIFEST_NAME))) {
      return new Bundle(root, new Manifest(in).getMainAttributes());
    }
  }

  /** By their path, and those of a multi-release jar as Java 17 sees them. */
  Map<String, Path> files() throws IOException {
    Map<String, Path> files = filesIn(root);
    boolean versioned = "true".equalsIgnoreCase(headers.getValue(Attributes.Name.MULTI_RELEASE));
    for (int release = 9; versioned && release <= 17; release++) {
      Path folder = root.resolve("META-INF/versions/" + release);
      if (Files.isDirectory(folder)) {
        files.putAll(filesIn(folder));
      }
    }
    return files;
  }

  static Map<String, Path> filesIn(Path folder) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      all.filter(Files::isRegularFile)
          .forEach(file -> files.put(folder.relativize(file).toString().replace('\\', '/'), file));
    }
    return files;
  }

  String name() {
    return String.join("", names("Bundle-SymbolicName"));
  }

  /** The bundles that it cannot do without. */
  List<String> required() {
    return clauses("Require-Bundle").stream()
        .filter(clause -> !clause.contains("optional"))
        .map(Bundle::nameIn)
        .toList();
  }

  List<String> names(String header) {
    return clauses(header).stream().map(Bundle::nameIn).toList();
  }

  private List<String> clauses(String header) {
    String value = Objects.toString(headers.getValue(header), "");
    return Arrays.stream(
            value.replace("\"optional\"", "optional").replaceAll("\"[^\"]*\"", "").split(","))
        .filter(clause -> !clause.isBlank())
        .toList();
  }

  private static String nameIn(String clause) {
    return clause.split(";")[0].strip();
  }
}
