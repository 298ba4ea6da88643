package io.striation.fatigue.strain;

import java.util.Optional;

/** What the local strain approach knows of a material. */
public record StrainMaterial(StrainLifeCurve life, CyclicCurve cyclic, Optional<EsdConstants> esd) {
  /** Whether it has what a model needs. */
  public boolean allows(DamageModel model) {
    return model != DamageModel.ESD || esd.isPresent();
  }
}
