package io.striation.analysis.map.internal;

import static io.striation.analysis.map.internal.map.MapPackage.Literals.LOADED_MODEL__BIND;
import static io.striation.analysis.map.internal.map.MapPackage.Literals.LOADED_MODEL__LOADS;
import static io.striation.analysis.map.internal.map.MapPackage.Literals.LOADED_MODEL__REPEATS;
import static io.striation.analysis.map.internal.map.MapPackage.Literals.MODEL_HISTORIES__NODES;
import static io.striation.analysis.map.internal.map.MapPackage.Literals.MODEL_HISTORIES__STATIC_CASES;
import static io.striation.analysis.map.internal.map.MapPackage.Literals.MODEL_HISTORIES__TRANSIENTS;

import io.striation.analysis.map.internal.map.ModelHistories;
import io.striation.core.InputException;
import io.striation.model.Problem;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What is wrong with the loads on a model, as far as that shows without reading a file. */
public final class LoadChecks {
  private final ModelHistories settings;
  private final Terms terms;
  private final List<Problem> problems = new ArrayList<>();

  public LoadChecks(ModelHistories settings) {
    this.settings = settings;
    terms = new Terms(settings);
  }

  public List<Problem> problems() {
    attempt(LOADED_MODEL__BIND, terms::bindings);
    attempt(MODEL_HISTORIES__STATIC_CASES, terms::staticCases);
    attempt(MODEL_HISTORIES__TRANSIENTS, () -> terms.transients(2));
    attempt(MODEL_HISTORIES__NODES, terms::nodeRanges);
    if (problems.isEmpty()) {
      checkEvents();
    }
    return problems;
  }

  private void checkEvents() {
    boolean loaded = !settings.getLoads().isEmpty();
    boolean bound = !terms.bindings().isEmpty();
    refuse(
        !loaded && (bound || terms.transients(2).isEmpty()),
        LOADED_MODEL__LOADS,
        "Give a load record and bind its channels to load cases, or give a transient.");
    refuse(
        loaded && !bound,
        LOADED_MODEL__BIND,
        "No channel is bound to a load case. Bind one, as in 1=Fx.");
    if (problems.isEmpty()) {
      attempt(LOADED_MODEL__REPEATS, terms::repeats);
    }
    refuse(
        settings.getLoads().stream().anyMatch(load -> load.getGate() != null),
        LOADED_MODEL__LOADS,
        "A gate on each channel by itself would shift them against each other. Leave it out.");
  }

  private void attempt(EStructuralFeature feature, Runnable parse) {
    try {
      parse.run();
    } catch (InputException e) {
      refuse(true, feature, e.getMessage());
    }
  }

  private void refuse(boolean wrong, EStructuralFeature feature, String message) {
    if (wrong) {
      problems.add(new Problem(settings, feature, message));
    }
  }
}
