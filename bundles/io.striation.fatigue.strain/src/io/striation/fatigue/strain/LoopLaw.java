package io.striation.fatigue.strain;

/** A model by which the damage of a loop does not depend on the loops before it. */
@FunctionalInterface
interface LoopLaw {
  /** A life of one reversal, where the life curve ends. */
  double BROKEN = 2;

  /** 1/N of a full loop; stresses in MPa. */
  double damage(double strainAmplitude, double minStress, double maxStress);

  static LoopLaw coffinManson(StrainLifeCurve curve) {
    var table = new CubicTable(amplitude -> curve.damage(amplitude, 0), -26, -3);
    return (amplitude, min, max) -> table.at(amplitude);
  }

  /**
   * With r = 1 - mean/sf', the equation is that of zero mean after scaling the amplitude by
   * r^(c/(b-c)) and the damage by r^(1/(b-c)), so one table serves every mean.
   */
  static LoopLaw morrow(StrainLifeCurve curve) {
    LoopLaw zeroMean = coffinManson(curve);
    double c = curve.ductilityExponent();
    double gap = curve.strengthExponent() - c;
    return (amplitude, min, max) -> {
      double mean = (min + max) / 2;
      double left = 1 - mean / curve.strengthCoefficient();
      if (left <= 0) {
        return Math.max(BROKEN, zeroMean.damage(amplitude, 0, 0));
      }
      double shift = Math.log(left) / gap;
      return Math.abs(shift) > 5
          ? curve.damage(amplitude, mean)
          : Math.exp(shift) * zeroMean.damage(amplitude * Math.exp(c * shift), 0, 0);
    };
  }

  static LoopLaw swt(StrainLifeCurve curve) {
    var table = new CubicTable(curve::damageBySwt, -26, 6);
    return (amplitude, min, max) -> max > 0 ? table.at(max * amplitude) : 0;
  }
}
