package io.striation.analysis.map.internal;

import static io.striation.analysis.map.internal.map.MapPackage.Literals.CRITERION_OPTIONS__CRITERION;
import static io.striation.analysis.map.internal.map.MapPackage.Literals.CRITERION_OPTIONS__FINDLEY_FACTOR;
import static io.striation.analysis.map.internal.map.MapPackage.Literals.DAMAGE_MAP__SKIP_BELOW;

import io.striation.analysis.map.internal.map.Criterion;
import io.striation.analysis.map.internal.map.DamageMap;
import io.striation.analysis.rainflow.internal.CurveOptions;
import io.striation.analysis.rainflow.internal.rainflow.IntervalForm;
import io.striation.analysis.rainflow.internal.rainflow.States;
import io.striation.model.Problem;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What is wrong with the settings of a map, as far as that shows without reading a file. */
final class Checks {
  private final DamageMap settings;
  private final CurveOptions curve;
  private final List<Problem> problems = new ArrayList<>();

  Checks(DamageMap settings) {
    this.settings = settings;
    curve = new CurveOptions(settings);
  }

  List<Problem> problems() {
    problems.addAll(new LoadChecks(settings).problems());
    var strain = new StrainOptions(settings);
    List<Problem> ofMethod = strain.problems();
    problems.addAll(ofMethod);
    if (!ofMethod.isEmpty()) {
      return problems;
    }
    if (!strain.isChosen()) {
      problems.addAll(curve.problems());
    }
    checkCriterion();
    return problems;
  }

  private void checkCriterion() {
    boolean findley = settings.getCriterion() == Criterion.FINDLEY;
    refuse(
        findley != (settings.getFindleyFactor() != null),
        CRITERION_OPTIONS__FINDLEY_FACTOR,
        findley
            ? "Findley's criterion needs the material's k. Give it."
            : "Only the criterion findley uses this. Choose that, or leave this out.");
    refuse(
        findley && curve.hasRule(),
        CRITERION_OPTIONS__CRITERION,
        "Findley's criterion allows for mean stress by itself. Leave the mean-stress rule out.");
    refuse(
        findley
            && (settings.getStates() == States.AUTO
                || settings.getInterval() == IntervalForm.BOOTSTRAP),
        CRITERION_OPTIONS__CRITERION,
        "Findley's criterion has Student's interval for one state only. Leave states and the bootstrap out.");
    refuse(
        settings.getSkipBelow() != null && curve.hasRule(),
        DAMAGE_MAP__SKIP_BELOW,
        "No bound on damage is proven with a mean-stress rule. Leave this out, or give a set of nodes.");
  }

  private void refuse(boolean wrong, EStructuralFeature feature, String message) {
    if (wrong) {
      problems.add(new Problem(settings, feature, message));
    }
  }
}
