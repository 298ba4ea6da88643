import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/**
 * Writes the third-party notices of a folder of bundles: each library with the version and licences
 * that its POM or manifest states, and the licence texts that it carries. It fails where a bundle
 * cannot be traced to a library of the target definition, or states no licence.
 */
public class Notices {
  private static final Pattern LEGAL =
      Pattern.compile(
          "(?i)(.*/)?(about\\.html|about_files/.*|licen[cs]es?/.*|[^/]*(licen[cs]e|notice|copying|epl-)[^/]*)");

  private static final String PREFACE =
      """
      Third-party notices

      Striation comes with the libraries below, each under its own licence, as its own metadata state
      it. The folder third-party holds the licence texts and notices that the libraries carry. Each is
      a file or folder of its own in the folder plugins, and can be replaced. Those named wrapped.*
      and org.apache.batik.css were given an OSGi manifest; no library's code was changed. Sources are
      published under the Maven coordinates.
      """;

  private record Artifact(String group, String name, String version, String classifier) {
    Path file(Path repository, String ending) {
      return repository.resolve(
          Path.of(group.replace('.', '/'), name, version, name + "-" + version + ending));
    }

    Path jar(Path repository) {
      return file(repository, classifier.isEmpty() ? ".jar" : "-" + classifier + ".jar");
    }

    static Artifact of(Element element) {
      return new Artifact(
          text(element, "groupId"),
          text(element, "artifactId"),
          text(element, "version"),
          text(element, "classifier"));
    }
  }

  private final Path repository;

  /** By the name and version of the bundle, or by the content of a jar that is none. */
  private final Map<String, Artifact> libraries = new HashMap<>();

  private final List<String> faults = new ArrayList<>();

  private Notices(Path target, Path repository) throws IOException {
    this.repository = repository;
    var dependencies = parse(target).getElementsByTagName("dependency");
    for (int i = 0; i < dependencies.getLength(); i++) {
      Artifact library = Artifact.of((Element) dependencies.item(i));
      Path jar = library.jar(repository);
      Attributes headers = headers(jar);
      boolean isBundle = headers.getValue("Bundle-SymbolicName") != null;
      libraries.put(isBundle ? identity(headers) : content(jar), library);
    }
  }

  /**
   * The arguments are the target definition, Maven's local repository, and then pairs of a folder
   * of bundles and the folder for its notices.
   */
  public static void main(String[] args) throws IOException {
    var notices = new Notices(Path.of(args[0]), Path.of(args[1]));
    for (int i = 2; i < args.length; i += 2) {
      notices.write(Path.of(args[i]), Path.of(args[i + 1]));
    }
    notices.faults.stream().distinct().forEach(System.err::println);
    System.exit(notices.faults.isEmpty() ? 0 : 1);
  }

  private void write(Path plugins, Path out) throws IOException {
    var text = new StringBuilder(PREFACE);
    try (var bundles = Files.list(plugins)) {
      for (Path bundle : bundles.sorted().toList()) {
        if (!bundle.getFileName().toString().startsWith("io.striation.")) {
          text.append(entry(bundle, out));
        }
      }
    }
    Files.writeString(Files.createDirectories(out).resolve("THIRD-PARTY-NOTICES.txt"), text);
  }

  private String entry(Path bundle, Path out) throws IOException {
    String file = bundle.getFileName().toString();
    Attributes headers = headers(bundle);
    Artifact library = libraries.get(identity(headers));
    if (library == null && !Files.isDirectory(bundle)) {
      library = libraries.get(content(bundle));
    }
    if (library == null) {
      faults.add(file + " has no entry in the notices: the target definition does not name it.");
      return "";
    }
    List<String> licences = licences(library);
    if (licences.isEmpty() && headers.getValue("Bundle-License") != null) {
      licences = List.of(headers.getValue("Bundle-License"));
    }
    if (licences.isEmpty()) {
      faults.add(file + " has no entry in the notices: neither POM nor manifest states a licence.");
    }
    String folder = "third-party/" + file.replaceFirst("\\.jar$", "");
    boolean carriesTexts = copyTexts(library.jar(repository), out.resolve(folder));
    return "\n%s\n  Library: %s:%s\n  Version: %s\n%s  Texts:   %s\n"
        .formatted(
            file,
            library.group(),
            library.name(),
            library.version(),
            licences.stream().map(one -> "  Licence: " + one + "\n").collect(Collectors.joining()),
            carriesTexts ? folder : "the library carries none");
  }

  /** Those of the POM, or else of its nearest parent that has any. */
  private List<String> licences(Artifact artifact) throws IOException {
    Path file = artifact.file(repository, ".pom");
    if (!Files.exists(file)) {
      return List.of();
    }
    Element pom = parse(file);
    List<String> stated =
        children(pom, "licenses").stream()
            .flatMap(list -> children(list, "license").stream())
            .map(licence -> (text(licence, "name") + " " + text(licence, "url")).strip())
            .toList();
    Optional<Element> parent = children(pom, "parent").stream().findFirst();
    return stated.isEmpty() && parent.isPresent() ? licences(Artifact.of(parent.get())) : stated;
  }

  private static boolean copyTexts(Path jar, Path folder) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        var files = Files.walk(zip.getPath(""))) {
      List<Path> texts =
          files
              .filter(Files::isRegularFile)
              .filter(file -> LEGAL.matcher(file.toString()).matches())
              .filter(file -> !file.toString().matches(".*\\.(class|properties|png|gif|svg|exsd)"))
              .toList();
      for (Path text : texts) {
        Path copy = folder.resolve(text.toString().replaceFirst("^META-INF/", ""));
        Files.createDirectories(copy.getParent());
        Files.write(copy, Files.readAllBytes(text));
      }
      return !texts.isEmpty();
    }
  }

  private static Attributes headers(Path bundle) throws IOException {
    if (Files.isDirectory(bundle)) {
      try (InputStream in = Files.newInputStream(bundle.resolve(JarFile.MANIFEST_NAME))) {
        return new Manifest(in).getMainAttributes();
      }
    }
    try (var jar = new JarFile(bundle.toFile(), false)) {
      return jar.getManifest() == null ? new Attributes() : jar.getManifest().getMainAttributes();
    }
  }

  private static String identity(Attributes headers) {
    return headers.getValue("Bundle-SymbolicName") + " " + headers.getValue("Bundle-Version");
  }

  /** What wrapping leaves alone: the names and checksums of the files outside META-INF. */
  private static String content(Path file) throws IOException {
    try (var jar = new JarFile(file.toFile(), false)) {
      return jar.stream()
          .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("META-INF/"))
          .map(entry -> entry.getName() + " " + entry.getCrc())
          .sorted()
          .collect(Collectors.joining("\n"));
    }
  }

  private static Element parse(Path file) throws IOException {
    try {
      var factory = DocumentBuilderFactory.newInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      return factory.newDocumentBuilder().parse(file.toFile()).getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(file + " cannot be read", e);
    }
  }

  private static List<Element> children(Element parent, String name) {
    List<Element> found = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child && child.getTagName().equals(name)) {
        found.add(child);
      }
    }
    return found;
  }

  private static String text(Element parent, String name) {
    return children(parent, name).stream()
        .map(child -> child.getTextContent().strip().replaceAll("\\s+", " "))
        .findFirst()
        .orElse("");
  }
}
