package io.striation.analysis.run;

import io.striation.analysis.Analysis;
import io.striation.core.internal.PlugInFault;
import io.striation.model.edit.Setting;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.StudyPackage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.ecore.EClass;

/**
 * An installed kind of analysis. Its plug-in is loaded only when needed, and one that does not load
 * leaves the others usable.
 *
 * @param command its command-line command; empty if it has none
 * @param example the arguments of a typical command; may be empty
 * @param page its page of the manual, or a file in its plug-in; may be empty
 * @param plugIn the id of the bundle that brings it
 */
public record AnalysisType(
    String id, String command, String example, String page, String plugIn, Analysis analysis) {
  /** All that load, by id. */
  public static List<AnalysisType> all() {
    return all(fault -> {});
  }

  /** The same, telling why each of the others does not load. */
  public static List<AnalysisType> all(Consumer<PlugInFault> faults) {
    return loaded(elements(), faults).toList();
  }

  /** Why the others do not. */
  public static List<PlugInFault> faults() {
    List<PlugInFault> faults = new ArrayList<>();
    all(faults::add);
    return faults;
  }

  /** The kind that runs these settings. */
  public static Optional<AnalysisType> of(AnalysisSettings settings) {
    String home = settings.getClass().getName();
    return loaded(
            elements().sorted(Comparator.comparing(e -> !home.startsWith(plugIn(e) + "."))),
            fault -> {})
        .filter(type -> type.analysis().settingsClass() == settings.eClass())
        .findFirst();
  }

  /**
   * The kind with this command. Ours come before those of other plug-ins.
   *
   * @throws PlugInFault if it does not load
   */
  public static Optional<AnalysisType> withCommand(String command) {
    return elements()
        .filter(element -> command.equals(element.getAttribute("command")))
        .min(Comparator.comparing(element -> !plugIn(element).startsWith("io.striation.")))
        .map(AnalysisType::load);
  }

  /** The words that plug-ins offer for a text setting; empty if any will do. */
  public static List<String> choices(Setting setting) {
    return all().stream()
        .flatMap(type -> type.analysis().choices(setting.feature()).stream())
        .distinct()
        .toList();
  }

  private static Stream<IConfigurationElement> elements() {
    return Arrays.stream(
            RegistryFactory.getRegistry()
                .getConfigurationElementsFor("io.striation.analysis.analyses"))
        .sorted(Comparator.comparing(element -> attribute(element, "id")));
  }

  private static Stream<AnalysisType> loaded(
      Stream<IConfigurationElement> elements, Consumer<PlugInFault> faults) {
    return elements.flatMap(
        element -> {
          try {
            return Stream.of(load(element));
          } catch (PlugInFault fault) {
            faults.accept(fault);
            return Stream.empty();
          }
        });
  }

  private static AnalysisType load(IConfigurationElement element) {
    String id = attribute(element, "id");
    try {
      var analysis = (Analysis) element.createExecutableExtension("class");
      EClass settings = analysis.settingsClass();
      if (!StudyPackage.Literals.ANALYSIS_SETTINGS.isSuperTypeOf(settings)) {
        throw new ClassCastException(settings.getName() + " does not extend AnalysisSettings");
      }
      return new AnalysisType(
          id,
          attribute(element, "command"),
          attribute(element, "example"),
          attribute(element, "page"),
          plugIn(element),
          new GuardedAnalysis(plugIn(element), analysis, settings));
    } catch (CoreException
        | RuntimeException
        | LinkageError
        | StackOverflowError
        | AssertionError e) {
      throw new PlugInFault(plugIn(element), "loading the analysis " + id, e);
    }
  }

  private static String plugIn(IConfigurationElement element) {
    return element.getContributor().getName();
  }

  private static String attribute(IConfigurationElement element, String name) {
    return Objects.toString(element.getAttribute(name), "");
  }
}
