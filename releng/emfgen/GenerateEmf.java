import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Replaces a bundle's src-gen folder with the code of the genmodels in its model folder. */
public class GenerateEmf {
  /** The one argument is a bundle's folder, or the folder of all bundles. */
  public static void main(String[] args) throws IOException {
    Path given = Path.of(args[0]).toAbsolutePath().normalize();
    boolean single = Files.exists(given.resolve("META-INF"));
    List<Path> siblings = list(single ? given.getParent() : given);
    // A model may extend that of a bundle beside it.
    for (Path sibling : siblings) {
      EcorePlugin.getPlatformResourceMap()
          .put(sibling.getFileName().toString(), URI.createFileURI(sibling + "/"));
    }
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);
    for (Path bundle : single ? List.of(given) : siblings) {
      if (Files.exists(bundle.resolve("model"))) {
        generateAll(bundle);
      }
    }
  }

  private static void generateAll(Path bundle) throws IOException {
    delete(bundle.resolve("src-gen"));
    for (Path file : list(bundle.resolve("model"))) {
      if (file.toString().endsWith(".genmodel")) {
        String path = bundle.getFileName() + "/model/" + file.getFileName();
        generate(URI.createPlatformResourceURI(path, true));
      }
    }
  }

  private static void generate(URI uri) {
    var set = new ResourceSetImpl();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    var model = (GenModel) set.getResource(uri, true).getContents().get(0);
    // Reconciling picks up the classes and features that only the .ecore names.
    model.getUsedGenPackages().forEach(used -> used.getGenModel().reconcile());
    model.reconcile();
    model.setCanGenerate(true);
    model.setValidateModel(true);
    check(model.diagnose());
    var generator = new Generator();
    generator.setInput(model);
    check(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
  }

  private static List<Path> list(Path folder) throws IOException {
    try (var files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (var files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static void check(Diagnostic result) {
    if (result.getSeverity() >= Diagnostic.ERROR) {
      System.err.println(result);
      System.exit(1);
    }
  }
}
