package io.striation.fatigue.strain;

/**
 * The stable cyclic stress-strain curve of Ramberg and Osgood: strain = s/E + (s/K')^(1/n').
 *
 * @param modulus E, MPa
 * @param coefficient K', MPa
 * @param exponent n'
 */
public record CyclicCurve(double modulus, double coefficient, double exponent) {
  private static final double PROOF_STRAIN = 0.002;

  /** Refuses what is no such curve. */
  public CyclicCurve {
    if (!(modulus > 0 && coefficient > 0 && exponent > 0 && exponent < 1)) {
      throw new IllegalArgumentException("A cyclic curve needs E > 0, K' > 0 and 0 < n' < 1");
    }
  }

  /** The strain at a stress in MPa of either sign. */
  public double strain(double stress) {
    double plastic = Math.pow(Math.abs(stress) / coefficient, 1 / exponent);
    return stress / modulus + Math.copySign(plastic, stress);
  }

  /** The stress in MPa at a strain of either sign. */
  public double stress(double strain) {
    var curve = new PowerSum(modulus, 1, coefficient, 1 / exponent);
    return Math.copySign(curve.solve(Math.abs(strain)), strain);
  }

  /** The stress at 0.2 % of plastic strain, MPa. */
  public double yieldStress() {
    return coefficient * Math.pow(PROOF_STRAIN, exponent);
  }
}
