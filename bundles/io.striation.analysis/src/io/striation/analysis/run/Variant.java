package io.striation.analysis.run;

import io.striation.core.InputException;
import io.striation.model.Parts;
import io.striation.model.Problem;
import io.striation.model.edit.Labels;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.AnalysisSettings;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A copy of a study with one setting changed, and a valid analysis in it. */
record Variant(StudyFile file, AnalysisSettings analysis) {
  static Variant of(StudyFile study, AnalysisSettings analysis, String setting, String value) {
    StudyFile copy = study.snapshot();
    var variant =
        new Variant(
            copy, copy.study().getAnalysis().get(study.study().getAnalysis().indexOf(analysis)));
    SettingPath.find(Parts.usedBy(variant.analysis()), setting).assign(value);
    List<Problem> problems = Runner.problems(variant.analysis());
    if (!problems.isEmpty()) {
      Problem first = problems.get(0);
      throw new InputException(first.message())
          .within(Labels.nameOf(first.object()) + ", " + first.feature().getName());
    }
    return variant;
  }

  /** What stands here for an object of the original study. */
  EObject copyOf(EObject original) {
    String place = EcoreUtil.getRelativeURIFragmentPath(null, original);
    return Objects.requireNonNull(EcoreUtil.getEObject(file.study(), place));
  }
}
