package io.striation.analysis;

import io.striation.analysis.result.ModelMap;
import io.striation.analysis.result.Result;
import io.striation.core.Progress;
import io.striation.model.Problem;
import io.striation.model.study.AnalysisSettings;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** One kind of analysis. Contributed to {@code io.striation.analysis.analyses}. */
public interface Analysis {
  /** The subclass of {@link AnalysisSettings} that describes it; the other methods get one. */
  EClass settingsClass();

  /** The words that a text setting may have, where plug-ins decide them; empty if any will do. */
  default List<String> choices(EStructuralFeature feature) {
    return List.of();
  }

  /**
   * What the annotations cannot check, such as two values that exclude each other. It is called
   * after each edit, once the annotations are met, so it must be quick and read no file.
   */
  default List<Problem> check(AnalysisSettings settings) {
    return List.of();
  }

  /**
   * What the user can do to these settings at a node of an FE result that they name, such as
   * placing a sensor. The 3D view offers these before any run, so the settings may be incomplete.
   */
  default List<ModelMap.NodeAction> nodeActions(AnalysisSettings settings) {
    return List.of();
  }

  /**
   * Runs on valid settings, off the UI thread, and does not change them.
   *
   * @throws io.striation.core.InputException if the user must correct something
   */
  Result run(AnalysisSettings settings, Inputs inputs, Progress progress);
}
