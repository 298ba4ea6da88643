import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;

/**
 * Fails the build when a bundle's manifest names what its layer may not use. The compiler lets code
 * use only what the manifest names, so this holds for the code too.
 */
public class LayerCheck {
  private static final String OWN = "io.striation.";
  private static final String METHODS =
      "core|uncertainty|fatigue|fatigue\\..*|fracture|fracture\\..*|fe|signal|reliability|sensing";
  private static final String READERS = METHODS + "|io";
  private static final String ANALYSES = READERS + "|model|analysis";
  private static final String EMF = "emf\\..*";
  private static final String HEADLESS = EMF + "|core\\.runtime";

  /**
   * Patterns for the bundles of a layer, and for the bundles of ours and of Eclipse that they may
   * use. Other libraries are open to all.
   */
  private record Layer(String bundles, String own, String eclipse) {}

  private static final List<Layer> LAYERS =
      List.of(
          new Layer("core", "", ""),
          new Layer(METHODS, METHODS, ""),
          new Layer("io", METHODS, "equinox\\.(common|registry)"),
          // CalculiX reads the input decks of Abaqus.
          new Layer("io\\.calculix", READERS + "|io\\.abaqus", ""),
          new Layer("io\\..*", READERS, ""),
          new Layer("model", "core", EMF),
          new Layer("analysis", ANALYSES, HEADLESS),
          new Layer("report", ANALYSES, EMF),
          new Layer(
              "analysis\\..*",
              ANALYSES + "|io\\.fields|analysis\\.(crack|rainflow|loads|strain|map)",
              HEADLESS),
          new Layer("cli", ANALYSES + "|report", HEADLESS),
          new Layer("ui|ui\\..*|product", ANALYSES + "|analysis\\..*|report|ui", ".*"));

  /** The one argument is the folder of the bundles. */
  public static void main(String[] args) throws IOException {
    List<String> faults = new ArrayList<>();
    try (var folders = Files.newDirectoryStream(Path.of(args[0]), Files::isDirectory)) {
      for (Path folder : folders) {
        String bundle = folder.getFileName().toString();
        Layer layer =
            LAYERS.stream()
                .filter(candidate -> matches(bundle, OWN, candidate.bundles()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(bundle + " belongs to no layer"));
        for (String used : dependencies(folder)) {
          if (used.startsWith(OWN) && !matches(used, OWN, layer.own())
              || used.startsWith("org.eclipse.")
                  && !matches(used, "org.eclipse.", layer.eclipse())) {
            faults.add(bundle + " may not use " + used + "; see docs/architecture.md");
          }
        }
      }
    }
    faults.forEach(System.err::println);
    System.exit(faults.isEmpty() ? 0 : 1);
  }

  private static boolean matches(String name, String start, String rest) {
    return name.startsWith(start) && name.substring(start.length()).matches(rest);
  }

  private static List<String> dependencies(Path bundle) throws IOException {
    List<String> names = new ArrayList<>();
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      var headers = new Manifest(in).getMainAttributes();
      for (String header :
          List.of("Require-Bundle", "Import-Package", "DynamicImport-Package", "Fragment-Host")) {
        String value = headers.getValue(header);
        for (String clause :
            value == null ? new String[0] : value.replaceAll("\"[^\"]*\"", "").split(",")) {
          names.add(clause.split(";")[0].strip());
        }
      }
    }
    return names;
  }
}
