package io.striation.fatigue.strain;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Local stress and strain on first loading, against a load that is the local strain itself or the
 * stress of an elastic analysis. A branch of a loop is twice this curve (Masing). The curve is
 * tabulated, which takes milliseconds, so make one and share it. Immutable.
 */
public final class LocalResponse {
  private final CubicTable stresses;
  private final @Nullable CubicTable strains;
  private final double factor;

  private LocalResponse(CubicTable stresses, @Nullable CubicTable strains, double factor) {
    this.stresses = stresses;
    this.strains = strains;
    this.factor = factor;
  }

  /** For a load that is the strain at the place itself. */
  public static LocalResponse ofStrain(CyclicCurve curve) {
    return new LocalResponse(new CubicTable(curve::stress, -26, -3), null, 1);
  }

  /** For an elastic stress L in MPa, by Neuber's rule: stress times strain = L^2/E. */
  public static LocalResponse neuber(CyclicCurve curve) {
    return notch(curve, 1);
  }

  /**
   * For an elastic stress L in MPa, by Glinka's rule of equal strain energy: s^2/E + 2s/(n' + 1)
   * (s/K')^(1/n') = L^2/E. It gives less strain than Neuber's.
   */
  public static LocalResponse glinka(CyclicCurve curve) {
    return notch(curve, 2 / (curve.exponent() + 1));
  }

  /** Solves s^2 + weight E s (s/K')^(1/n') = L^2. */
  private static LocalResponse notch(CyclicCurve curve, double weight) {
    double power = 1 + 1 / curve.exponent();
    double atCoefficient = weight * curve.modulus() * curve.coefficient();
    var rule = new PowerSum(1, 2, curve.coefficient() / Math.pow(atCoefficient, 1 / power), power);
    return new LocalResponse(
        new CubicTable(load -> rule.solve(load * load), -9, 14),
        new CubicTable(load -> curve.strain(rule.solve(load * load)), -9, 14),
        1);
  }

  /** The response to a load that is first multiplied, such as by a notch factor or for its unit. */
  public LocalResponse scaled(double by) {
    if (!(by > 0)) {
      throw new IllegalArgumentException("The factor must be positive");
    }
    return new LocalResponse(stresses, strains, factor * by);
  }

  /** MPa, for a load of either sign. */
  public double stress(double load) {
    return Math.copySign(stresses.at(factor * Math.abs(load)), load);
  }

  /** For a load of either sign. */
  public double strain(double load) {
    CubicTable table = strains;
    return table == null ? factor * load : Math.copySign(table.at(factor * Math.abs(load)), load);
  }
}
