package io.striation.cli.internal;

import io.striation.analysis.run.AnalysisType;
import io.striation.model.edit.Labels;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Loads all that the user's plug-ins contribute, so that a fault shows when they are installed. */
final class PlugInCheck {
  private final IExtensionRegistry registry = RegistryFactory.getRegistry();
  private final Bundle bundle;
  private final List<String> causes = new ArrayList<>();

  private PlugInCheck(Bundle bundle) {
    this.bundle = bundle;
  }

  /** A sentence for each. */
  static List<String> faults() {
    List<String> faults = new ArrayList<>();
    Bundle running = FrameworkUtil.getBundle(Platform.class);
    for (Bundle bundle : running.getBundleContext().getBundles()) {
      // The product's own bundles are installed by reference.
      if (bundle.getLocation().startsWith("file:")) {
        for (String cause : new PlugInCheck(bundle).causes()) {
          faults.add("The bundle " + bundle.getSymbolicName() + " does not load: " + cause);
        }
      }
    }
    if (faults.isEmpty()) {
      AnalysisType.faults().forEach(fault -> faults.add("" + fault.getMessage()));
    }
    return faults;
  }

  private List<String> causes() {
    IExtension[] extensions = registry.getExtensions(bundle.getSymbolicName());
    if (extensions.length == 0 && declaresExtensions()) {
      causes.add(
          "its plugin.xml is not well-formed, or its Bundle-SymbolicName lacks ;singleton:=true.");
    }
    for (IExtension extension : extensions) {
      String point = extension.getExtensionPointUniqueIdentifier();
      // What extends the workbench may need a display to load.
      if (point.startsWith("io.striation.") && !point.startsWith("io.striation.ui.")) {
        if (registry.getExtensionPoint(point) == null) {
          causes.add("this version of Striation has no extension point " + point + ".");
        }
        List.of(extension.getConfigurationElements()).forEach(this::load);
      }
    }
    if (causes.isEmpty()) {
      checkCommands();
    }
    return causes;
  }

  private boolean declaresExtensions() {
    URL file = bundle.getEntry("plugin.xml");
    if (file == null) {
      return false;
    }
    try (InputStream in = file.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
          .replaceAll("(?s)<!--.*?-->", "")
          .matches("(?s).*<extension\\s.*");
    } catch (IOException e) {
      return true;
    }
  }

  private void load(IConfigurationElement element) {
    String type = element.getAttribute("class");
    try {
      if (type != null) {
        element.createExecutableExtension("class");
      }
    } catch (CoreException | RuntimeException | LinkageError e) {
      Throwable root = e;
      while (root.getCause() != null) {
        root = Objects.requireNonNull(root.getCause());
      }
      causes.add("its class " + type + " cannot be made (" + root + ").");
    }
  }

  private void checkCommands() {
    List<AnalysisType> all = AnalysisType.all();
    for (AnalysisType type : all) {
      if (!type.plugIn().equals(bundle.getSymbolicName())) {
        continue;
      }
      if (all.stream().filter(other -> other.id().equals(type.id())).count() > 1) {
        causes.add("another analysis has the id \"" + type.id() + "\" already.");
      } else if (!type.command().isEmpty()) {
        checkCommand(type, all);
      }
    }
  }

  /** The command's help must be that of this analysis, or another command has the name. */
  private void checkCommand(AnalysisType type, List<AnalysisType> all) {
    var text = new StringWriter();
    var writer = new PrintWriter(text, true);
    int code = Cli.run(new Console(writer, writer), type.command(), "--help");
    String help = Labels.help(type.analysis().settingsClass());
    if (code != 0) {
      causes.add(text.toString().lines().findFirst().orElse(""));
    } else if (all.stream().filter(other -> other.command().equals(type.command())).count() > 1
        || !text.toString().replaceAll("\\s", "").contains(help.replaceAll("\\s", ""))) {
      causes.add("the command \"" + type.command() + "\" is taken.");
    }
  }
}
