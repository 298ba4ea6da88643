package io.striation.analysis.strain;

import io.striation.core.InputException;
import io.striation.fatigue.strain.CyclicCurve;
import io.striation.fatigue.strain.DamageModel;
import io.striation.fatigue.strain.EsdConstants;
import io.striation.fatigue.strain.StrainLifeCurve;
import io.striation.fatigue.strain.StrainMaterial;
import io.striation.model.study.EffectiveStrain;
import io.striation.model.study.Material;
import io.striation.model.study.StrainLife;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a study's valid material into the values of the strain-life methods. */
public final class StrainMaterials {
  /** Beyond this ratio, sf' or K' is in another unit than E. */
  private static final double LARGEST_ELASTIC_STRAIN = 0.2;

  private StrainMaterials() {}

  /** Why a material cannot serve a model, with the missing names; empty if it can. It is quick. */
  public static Optional<String> fault(Material material, DamageModel model) {
    String subject = "The material \"" + material.getName() + "\" ";
    StrainLife data = material.getStrainLife();
    if (data == null) {
      return Optional.of(
          subject
              + "has no strain-life data: it lacks E, sf', b, ef' and c. Add them, or choose"
              + " another, such as Man-Ten.");
    }
    if ((data.getCyclicCoefficient() == null) != (data.getCyclicExponent() == null)) {
      return Optional.of(
          subject
              + (data.getCyclicExponent() == null ? "has K' and lacks n'" : "has n' and lacks K'")
              + ". Give both, or neither to have them estimated.");
    }
    if (data.getDuctilityExponent() >= data.getStrengthExponent()) {
      return Optional.of(subject + "has an exponent c that is not below b. Are they swapped?");
    }
    double coefficient = Optional.ofNullable(data.getCyclicCoefficient()).orElse(0.0);
    if (Math.max(coefficient, data.getStrengthCoefficient())
        > LARGEST_ELASTIC_STRAIN * data.getModulus()) {
      return Optional.of(subject + "has an sf' or K' too large for its E. Give all three in MPa.");
    }
    if (model == DamageModel.ESD && material.getEffectiveStrain() == null) {
      return Optional.of(
          subject
              + "has no constants of effective strain damage: it lacks alpha, beta, Sy, m, A, B and"
              + " the intrinsic range. Add them, or fit them with strain-life --esd-alpha,"
              + " --esd-beta and --esd-decay.");
    }
    return Optional.empty();
  }

  /**
   * All that the material has, which is enough for this model.
   *
   * @throws InputException with the {@link #fault}
   */
  public static StrainMaterial of(Material material, DamageModel model) {
    Optional<String> fault = fault(material, model);
    if (fault.isPresent()) {
      throw new InputException(fault.get());
    }
    StrainLife data = material.getStrainLife();
    var life =
        new StrainLifeCurve(
            data.getModulus(),
            data.getStrengthCoefficient(),
            data.getStrengthExponent(),
            data.getDuctilityCoefficient(),
            data.getDuctilityExponent());
    CyclicCurve cyclic =
        data.getCyclicCoefficient() == null
            ? life.estimatedCyclicCurve()
            : new CyclicCurve(
                data.getModulus(), data.getCyclicCoefficient(), data.getCyclicExponent());
    return new StrainMaterial(
        life, cyclic, Optional.ofNullable(material.getEffectiveStrain()).map(StrainMaterials::esd));
  }

  /** Sentences for a result's methods: the sources, and what was estimated or fitted. */
  public static List<String> methods(Material material) {
    StrainLife data = material.getStrainLife();
    List<String> lines = new ArrayList<>();
    lines.add("Strain-life data of " + material.getName() + ": " + sentence(data.getSource()));
    if (data.isCyclicEstimated() || data.getCyclicCoefficient() == null) {
      lines.add("K' and n' are estimated, not measured: n' = b/c and K' = sf'/ef'^n'.");
    }
    EffectiveStrain esd = material.getEffectiveStrain();
    if (esd != null) {
      lines.add(
          (esd.isFitted() ? "Fitted ESD constants: " : "ESD constants: ")
              + sentence(esd.getSource()));
    }
    return lines;
  }

  private static String sentence(String text) {
    return text.endsWith(".") ? text : text + ".";
  }

  private static EsdConstants esd(EffectiveStrain data) {
    return new EsdConstants(
        data.getAlpha(),
        data.getBeta(),
        data.getCyclicYield(),
        data.getDecay(),
        data.getCoefficient(),
        data.getExponent(),
        data.getIntrinsicRange());
  }
}
