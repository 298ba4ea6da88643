package io.striation.analysis.gauge.internal;

import io.striation.model.Problem;
import io.striation.model.study.AnalysisSettings;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Collects what is wrong with the settings of one analysis. */
final class Problems {
  private final AnalysisSettings settings;
  private final List<Problem> found = new ArrayList<>();

  Problems(AnalysisSettings settings) {
    this.settings = settings;
  }

  void addIf(boolean wrong, EStructuralFeature feature, String message) {
    if (wrong) {
      found.add(new Problem(settings, feature, message));
    }
  }

  List<Problem> list() {
    return List.copyOf(found);
  }
}
