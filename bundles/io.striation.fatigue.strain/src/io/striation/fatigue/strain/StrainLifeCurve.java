package io.striation.fatigue.strain;

/**
 * The curve of Basquin, Coffin and Manson: strain amplitude = sf'/E (2N)^b + ef' (2N)^c, with N in
 * cycles. It has no fatigue limit.
 *
 * @param modulus E, MPa
 * @param strengthCoefficient sf', MPa
 * @param strengthExponent b
 * @param ductilityCoefficient ef'
 * @param ductilityExponent c
 */
public record StrainLifeCurve(
    double modulus,
    double strengthCoefficient,
    double strengthExponent,
    double ductilityCoefficient,
    double ductilityExponent) {
  /** Refuses what is no such curve. */
  public StrainLifeCurve {
    boolean positive = modulus > 0 && strengthCoefficient > 0 && ductilityCoefficient > 0;
    if (!(positive && ductilityExponent < strengthExponent && strengthExponent < 0)) {
      throw new IllegalArgumentException("A life curve needs E, sf', ef' > 0 and c < b < 0");
    }
  }

  /** The fully reversed strain amplitude that lasts so many cycles. */
  public double strainAmplitude(double cycles) {
    return strengthCoefficient / modulus * Math.pow(2 * cycles, strengthExponent)
        + ductilityCoefficient * Math.pow(2 * cycles, ductilityExponent);
  }

  /** The cyclic curve that agrees with this one: n' = b/c and K' = sf'/ef'^n'. */
  public CyclicCurve estimatedCyclicCurve() {
    double exponent = strengthExponent / ductilityExponent;
    return new CyclicCurve(
        modulus, strengthCoefficient / Math.pow(ductilityCoefficient, exponent), exponent);
  }

  /** 1/N with the elastic line lowered by a mean stress under sf' (Morrow), MPa. */
  double damage(double strainAmplitude, double meanStress) {
    double elastic = (strengthCoefficient - meanStress) / modulus;
    return damage(
        strainAmplitude, elastic, strengthExponent, ductilityCoefficient, ductilityExponent);
  }

  /** 1/N from Smax ea = sf'^2/E (2N)^2b + sf' ef' (2N)^(b+c), with the left side in MPa. */
  double damageBySwt(double parameter) {
    return damage(
        parameter,
        strengthCoefficient * strengthCoefficient / modulus,
        2 * strengthExponent,
        strengthCoefficient * ductilityCoefficient,
        strengthExponent + ductilityExponent);
  }

  /** 1/N from y = first (2N)^p + second (2N)^q. */
  private static double damage(double y, double first, double p, double second, double q) {
    return 2 * new PowerSum(Math.pow(first, 1 / p), -p, Math.pow(second, 1 / q), -q).solve(y);
  }
}
