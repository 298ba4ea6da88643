package io.striation.ui.internal;

import io.striation.analysis.run.AnalysisType;
import io.striation.core.internal.PlugInFault;
import io.striation.model.edit.Labels;
import io.striation.model.study.StudyPackage;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/** What is installed, as the workbench offers it. */
public final class Catalog {
  /** The main tasks, by the id of their analysis. */
  private static final List<Map.Entry<String, String>> MAIN =
      List.of(
          Map.entry("rainflow-uncertainty", "Damage of a measured load"),
          Map.entry("fsoa-life", "Life of a crack"),
          Map.entry("inspection-plan", "Inspection interval"),
          Map.entry("damage-map", "Hot spots of an FE model"),
          Map.entry("strain-life", "Damage from a strain gauge"),
          Map.entry("virtual-sensing", "Stress where no sensor is"));

  /** One kind of analysis. */
  public record Entry(AnalysisType type) {
    /** As its plug-in declares it. */
    public String id() {
      return type.id();
    }

    /** The class of its settings. */
    public EClass settings() {
      return type.analysis().settingsClass();
    }

    /** Whether it is offered before the others. */
    public boolean isMain() {
      return rank() < MAIN.size();
    }

    /** What a user wants from it; for all but the main tasks, its label. */
    public String task() {
      return isMain() ? MAIN.get(rank()).getValue() : Labels.label(settings());
    }

    /** A sentence on it. */
    public String summary() {
      return Labels.help(settings());
    }

    private int rank() {
      return (int) MAIN.stream().takeWhile(task -> !task.getKey().equals(id())).count();
    }
  }

  private Catalog() {}

  /** The main tasks first, then by label. The first call loads every analysis. */
  public static List<Entry> analyses() {
    return AnalysisType.all().stream()
        .map(Entry::new)
        .sorted(Comparator.comparing(Entry::rank).thenComparing(Entry::task))
        .toList();
  }

  /** The analysis with settings of this class. */
  public static Optional<Entry> of(EClass settings) {
    return StudyPackage.Literals.ANALYSIS_SETTINGS.isSuperTypeOf(settings)
        ? analyses().stream().filter(entry -> entry.settings() == settings).findAny()
        : Optional.empty();
  }

  /** A line for each analysis that does not load, with its plug-in; else empty. */
  public static String faults() {
    return AnalysisType.faults().stream()
        .map(PlugInFault::getMessage)
        .collect(Collectors.joining("\n"));
  }

  /** The classes of all installed models that a containment can hold. */
  public static List<EClass> classes(EReference holder) {
    return List.copyOf(EPackage.Registry.INSTANCE.keySet()).stream()
        .filter(
            namespace -> !namespace.startsWith("http://www.eclipse.org/")) // spares loading them
        .sorted()
        .flatMap(Catalog::classifiers)
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .filter(type -> !type.isAbstract() && !Labels.isHidden(type))
        .filter(type -> holder.getEReferenceType().isSuperTypeOf(type))
        .toList();
  }

  private static Stream<EClassifier> classifiers(String namespace) {
    try {
      return PlugInFault.guard(
          "that defines " + namespace,
          "loading its model",
          () -> EPackage.Registry.INSTANCE.getEPackage(namespace).getEClassifiers().stream());
    } catch (PlugInFault e) {
      ILog.get().warn(e.getMessage(), e);
      return Stream.empty();
    }
  }
}
