package io.striation.analysis.strain.internal;

import static io.striation.analysis.strain.internal.strain.StrainPackage.Literals.STRAIN_FATIGUE__ESD_ALPHA;
import static io.striation.analysis.strain.internal.strain.StrainPackage.Literals.STRAIN_FATIGUE__ESD_BETA;
import static io.striation.analysis.strain.internal.strain.StrainPackage.Literals.STRAIN_FATIGUE__ESD_DECAY;

import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.analysis.strain.StrainMaterials;
import io.striation.analysis.strain.internal.strain.StrainFatigue;
import io.striation.core.Numbers;
import io.striation.fatigue.strain.DamageModel;
import io.striation.fatigue.strain.EsdConstants;
import io.striation.fatigue.strain.EsdFit;
import io.striation.fatigue.strain.StrainMaterial;
import io.striation.model.Problem;
import io.striation.model.study.EffectiveStrain;
import io.striation.model.study.Material;
import io.striation.model.study.StudyFactory;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The material of a run, with ESD constants fitted where the settings ask for them.
 *
 * @param part a copy, which holds the fitted constants
 */
record ChosenMaterial(Material part, StrainMaterial values, Optional<EsdFit> fit) {
  /** Of strain; it is several times as much in life. */
  private static final double POOR_FIT = 0.05;

  static List<Problem> problems(StrainFatigue settings) {
    List<EAttribute> missing =
        Stream.of(STRAIN_FATIGUE__ESD_ALPHA, STRAIN_FATIGUE__ESD_BETA, STRAIN_FATIGUE__ESD_DECAY)
            .filter(feature -> settings.eGet(feature) == null)
            .toList();
    String message = "The fit of ESD constants needs alpha, beta and the decay. Give this too.";
    return missing.size() == 3
        ? List.of()
        : missing.stream().map(feature -> new Problem(settings, feature, message)).toList();
  }

  static ChosenMaterial of(StrainFatigue settings) {
    Material part = EcoreUtil.copy(settings.getMaterial());
    StrainMaterial values = StrainMaterials.of(part, DamageModel.SWT);
    if (settings.getEsdAlpha() == null) {
      return new ChosenMaterial(part, values, Optional.empty());
    }
    EsdFit fit =
        EsdFit.of(values, settings.getEsdAlpha(), settings.getEsdBeta(), settings.getEsdDecay());
    part.setEffectiveStrain(data(fit));
    return new ChosenMaterial(part, StrainMaterials.of(part, DamageModel.ESD), Optional.of(fit));
  }

  private static EffectiveStrain data(EsdFit fit) {
    EsdConstants constants = fit.constants();
    EffectiveStrain data = StudyFactory.eINSTANCE.createEffectiveStrain();
    data.setAlpha(constants.alpha());
    data.setBeta(constants.beta());
    data.setCyclicYield(constants.cyclicYield());
    data.setDecay(constants.decay());
    data.setCoefficient(constants.coefficient());
    data.setExponent(constants.exponent());
    data.setIntrinsicRange(constants.intrinsicRange());
    data.setFitted(true);
    data.setSource(
        "A, B and the intrinsic range meet the strain-life curve from 1e3 to 1e7 cycles within "
            + Numbers.percent(fit.largestResidual())
            + " of strain. Alpha, beta and m are given; no test confirms the effect of order");
    return data;
  }

  void addTo(Result.Builder result) {
    StrainMaterials.methods(part).forEach(result::method);
    if (values.esd().isPresent()) {
      String origin = part.getEffectiveStrain().isFitted() ? "fitted" : "given";
      result.add(Value.word("esdConstants", "ESD constants", origin));
    }
    fit.ifPresent(found -> addFit(found, result));
  }

  private void addFit(EsdFit found, Result.Builder result) {
    EsdConstants esd = found.constants();
    Material offered = EcoreUtil.copy(part);
    offered.setName(part.getName() + "-fitted-ESD");
    result
        .add(offered)
        .add(Value.of("esdCoefficient", "Fitted A", esd.coefficient(), "MPa"))
        .add(Value.of("esdExponent", "Fitted B", esd.exponent(), ""))
        .add(Value.of("esdIntrinsicRange", "Fitted intrinsic range", esd.intrinsicRange(), "MPa"))
        .add(Value.of("esdResidual", "Largest residual of that fit", found.largestResidual(), ""));
    if (found.largestResidual() > POOR_FIT) {
      result.warn(
          List.of(
              "The fitted ESD curve misses the strain-life curve by up to "
                  + Numbers.percent(found.largestResidual())
                  + " in strain, and by more in life. Check alpha and beta."));
    }
  }
}
