package io.striation.analysis.run;

import io.striation.analysis.Analysis;
import io.striation.analysis.Inputs;
import io.striation.analysis.result.ModelMap;
import io.striation.analysis.result.Result;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.core.internal.PlugInFault;
import io.striation.model.Problem;
import io.striation.model.edit.Labels;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.StudyPackage;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A plug-in's analysis whose faults name the plug-in and leave the editor usable. */
record GuardedAnalysis(String plugIn, Analysis analysis, EClass settingsClass) implements Analysis {
  @Override
  public List<String> choices(EStructuralFeature feature) {
    return offered("listing choices", () -> analysis.choices(feature));
  }

  @Override
  public List<ModelMap.NodeAction> nodeActions(AnalysisSettings settings) {
    return offered("listing its actions", () -> analysis.nodeActions(settings));
  }

  /** A check that fails is a problem of the settings, so they do not run unchecked. */
  @Override
  public List<Problem> check(AnalysisSettings settings) {
    try {
      return PlugInFault.guard(
          plugIn, "checking the settings", () -> List.copyOf(analysis.check(settings)));
    } catch (PlugInFault | InputException e) {
      return List.of(
          new Problem(settings, StudyPackage.Literals.PART__NAME, String.valueOf(e.getMessage())));
    }
  }

  @Override
  public Result run(AnalysisSettings settings, Inputs inputs, Progress progress) {
    try {
      return Objects.requireNonNull(analysis.run(settings, inputs, progress), "no result");
    } catch (RuntimeException | Error e) {
      throw PlugInFault.blame(
          () -> Culprit.of(e).orElse(plugIn), "running " + Labels.nameOf(settings), e);
    }
  }

  /** Offers are a convenience, so the form and the 3D view go on without them. */
  private <T> List<T> offered(String doing, Supplier<List<T>> offers) {
    try {
      return PlugInFault.guard(plugIn, doing, () -> List.copyOf(offers.get()));
    } catch (PlugInFault | InputException e) {
      ILog.of(GuardedAnalysis.class).warn(e.getMessage(), e);
      return List.of();
    }
  }
}
