package io.striation.analysis.strain.internal;

import static io.striation.analysis.strain.internal.strain.StrainPackage.Literals.STRAIN_FATIGUE__EVENT;
import static io.striation.analysis.strain.internal.strain.StrainPackage.Literals.STRAIN_FATIGUE__NODE;
import static io.striation.analysis.strain.internal.strain.StrainPackage.Literals.STRAIN_FATIGUE__RECORD;
import static io.striation.analysis.strain.internal.strain.StrainPackage.Literals.STRAIN_FATIGUE__SOURCE;
import static io.striation.analysis.strain.internal.strain.StrainPackage.Literals.STRAIN_FATIGUE__STRAIN_SCALE;

import io.striation.analysis.Analysis;
import io.striation.analysis.Inputs;
import io.striation.analysis.result.Result;
import io.striation.analysis.strain.HistorySource;
import io.striation.analysis.strain.HistorySource.Computed;
import io.striation.analysis.strain.internal.strain.StrainFatigue;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.model.Problem;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.LoadHistory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The history of a run, from a file or from another analysis of the study.
 *
 * @param name for messages
 * @param notes only its warnings and methods count
 */
record Origin(String name, Computed found, Result notes) {
  static List<Problem> problems(StrainFatigue settings) {
    AnalysisSettings source = settings.getSource();
    if ((source == null) == (settings.getRecord() == null)) {
      return List.of(
          new Problem(
              settings,
              STRAIN_FATIGUE__RECORD,
              "Give a record or, in a study, a source; not both."));
    }
    Optional<HistorySource> kind = source == null ? Optional.empty() : kindOf(source);
    if (source != null && kind.isEmpty()) {
      return List.of(
          new Problem(
              settings,
              STRAIN_FATIGUE__SOURCE,
              "This analysis gives no history. Name a rosette, a virtual gauge or a damage map."));
    }
    List<Problem> problems = new ArrayList<>();
    boolean hasNodes = kind.filter(HistorySource::hasNodes).isPresent();
    if (hasNodes != (settings.getNode() != null)) {
      String message =
          hasNodes
              ? "The source has a history at every node. Give one."
              : "This is for a damage map as the source. Leave it out.";
      problems.add(new Problem(settings, STRAIN_FATIGUE__NODE, message));
    }
    if (source == null && settings.getEvent() != null) {
      problems.add(
          new Problem(settings, STRAIN_FATIGUE__EVENT, "Only a source has events. Leave it out."));
    }
    if (source != null && settings.getStrainScale() != null) {
      problems.add(
          new Problem(
              settings, STRAIN_FATIGUE__STRAIN_SCALE, "The source knows its unit. Leave it out."));
    }
    return problems;
  }

  static Origin of(StrainFatigue settings, Inputs inputs, Progress progress) {
    Result.Builder notes = Result.builder();
    LoadHistory record = settings.getRecord();
    if (record != null) {
      var read = new Computed(inputs.history(record, progress), 1, false);
      return new Origin(record.getFile(), read, notes.build());
    }
    AnalysisSettings source = settings.getSource();
    String name = "the source " + source.getName();
    var choice = new HistorySource.Choice(given(settings.getNode()), given(settings.getEvent()));
    try {
      Computed found =
          kindOf(source).orElseThrow().history(source, choice, inputs, notes, progress);
      return new Origin(name, found, notes.build());
    } catch (InputException e) {
      throw e.within(name);
    }
  }

  private static OptionalInt given(@Nullable Integer value) {
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }

  /** Only the plug-in that brings these settings is loaded. */
  private static Optional<HistorySource> kindOf(AnalysisSettings source) {
    for (IConfigurationElement element :
        RegistryFactory.getRegistry()
            .getConfigurationElementsFor("io.striation.analysis.analyses")) {
      try {
        if (source.getClass().getName().startsWith(element.getContributor().getName() + ".")
            && element.createExecutableExtension("class") instanceof Analysis analysis
            && analysis.settingsClass() == source.eClass()
            && analysis instanceof HistorySource kind) {
          return Optional.of(kind);
        }
      } catch (CoreException e) {
        throw new IllegalStateException(
            "The analysis of " + source.getName() + " does not load", e);
      }
    }
    return Optional.empty();
  }
}
