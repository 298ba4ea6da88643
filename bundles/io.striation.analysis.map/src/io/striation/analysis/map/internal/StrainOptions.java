package io.striation.analysis.map.internal;

import io.striation.analysis.map.internal.map.Criterion;
import io.striation.analysis.map.internal.map.DamageMap;
import io.striation.analysis.map.internal.map.MapPackage;
import io.striation.analysis.map.internal.map.Method;
import io.striation.analysis.map.internal.map.NotchRule;
import io.striation.analysis.rainflow.internal.rainflow.RainflowPackage;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.analysis.strain.StrainMaterials;
import io.striation.core.Numbers;
import io.striation.fatigue.Residue;
import io.striation.fatigue.map.LocalStrain;
import io.striation.fatigue.strain.DamageLaw;
import io.striation.fatigue.strain.DamageModel;
import io.striation.fatigue.strain.LocalResponse;
import io.striation.fatigue.strain.StrainMaterial;
import io.striation.model.Problem;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Strain-life as the method of a map: its settings, checked and turned into values. */
record StrainOptions(DamageMap settings) {
  /** Those of the damage options that strain-life has too. */
  private static final List<EStructuralFeature> SHARED =
      List.of(
          RainflowPackage.Literals.DAMAGE_OPTIONS__RESIDUE,
          RainflowPackage.Literals.DAMAGE_OPTIONS__LOAD_FACTOR);

  boolean isChosen() {
    return settings.getMethod() == Method.STRAIN_LIFE;
  }

  /** Each method refuses the settings of the other. */
  List<Problem> problems() {
    List<Problem> problems = new ArrayList<>();
    if (!isChosen()) {
      refuseAnyOf(
          MapPackage.Literals.METHOD_OPTIONS.getEStructuralFeatures(),
          "Only the method strain-life uses this. Choose that with --method, or leave this out.",
          problems);
      return problems;
    }
    refuseAnyOf(
        RainflowPackage.Literals.DAMAGE_OPTIONS.getEStructuralFeatures(),
        "This belongs to the method stress-life, with its S-N curve and its interval. Leave it out for strain-life.",
        problems);
    refuseAnyOf(
        List.of(MapPackage.Literals.DAMAGE_MAP__SKIP_BELOW),
        "No bound on damage is proven for strain-life. Leave this out, or give a set of nodes.",
        problems);
    if (settings.getCriterion() == Criterion.FINDLEY) {
      problems.add(
          new Problem(
              settings,
              MapPackage.Literals.CRITERION_OPTIONS__CRITERION,
              "Findley's criterion needs an S-N curve. Choose another for strain-life."));
    }
    EStructuralFeature material = MapPackage.Literals.METHOD_OPTIONS__MATERIAL;
    if (settings.getMaterial() == null) {
      problems.add(
          new Problem(
              settings, material, "Strain-life needs a material, such as Man-Ten. Give one."));
    } else {
      StrainMaterials.fault(settings.getMaterial(), model())
          .ifPresent(fault -> problems.add(new Problem(settings, material, fault)));
    }
    return problems;
  }

  private void refuseAnyOf(
      List<EStructuralFeature> features, String message, List<Problem> problems) {
    features.stream()
        .filter(feature -> settings.eIsSet(feature) && !SHARED.contains(feature))
        .forEach(feature -> problems.add(new Problem(settings, feature, message)));
  }

  DamageModel model() {
    return DamageModel.valueOf(settings.getModel().getName());
  }

  StrainMaterial material() {
    return StrainMaterials.of(settings.getMaterial(), model());
  }

  /** For the stresses as solved, so with the load factor in it. */
  LocalStrain method() {
    StrainMaterial material = material();
    LocalResponse response =
        isNeuber()
            ? LocalResponse.neuber(material.cyclic())
            : LocalResponse.glinka(material.cyclic());
    return new LocalStrain(
        response.scaled(settings.getLoadFactor()),
        DamageLaw.of(model(), material),
        Residue.valueOf(settings.getResidue().getName()));
  }

  private boolean isNeuber() {
    return settings.getNotchRule() == NotchRule.NEUBER;
  }

  void describe(Result.Builder result) {
    double factor = settings.getLoadFactor();
    result
        .add(Value.word("model", "Damage model", settings.getModel().getLiteral()))
        .add(Value.word("notchRule", "Notch rule", settings.getNotchRule().getLiteral()))
        .method(
            "That elastic stress"
                + (factor == 1 ? "" : ", times " + Numbers.format(factor) + ",")
                + " becomes uniaxial local stress and strain by "
                + (isNeuber() ? "Neuber's" : "Glinka's")
                + " rule, on Masing loops with memory. Each event starts from the unloaded material.")
        .method(
            "The Palmgren-Miner sum of unbinned loops by "
                + model().label()
                + ". The life is that to a first crack, with the survival probability of the material's data, and has no interval.");
    StrainMaterials.methods(settings.getMaterial()).forEach(result::method);
  }
}
