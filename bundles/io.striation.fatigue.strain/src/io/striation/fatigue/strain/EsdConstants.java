package io.striation.fatigue.strain;

/**
 * The constants of effective strain damage (Singh et al. 2024, Eq. 10 to 14): E de* = A N^B, where
 * de* is the part of a loop's strain range in which a small crack is open, less an intrinsic range.
 *
 * @param alpha of the steady opening stress
 * @param beta of the steady opening stress
 * @param cyclicYield Sy, MPa
 * @param decay m: the share of the way to its steady value that the opening stress rises in a cycle
 * @param coefficient A, MPa
 * @param exponent B, for N in cycles
 * @param intrinsicRange E dei, MPa
 */
public record EsdConstants(
    double alpha,
    double beta,
    double cyclicYield,
    double decay,
    double coefficient,
    double exponent,
    double intrinsicRange) {
  /** Refuses what gives no life. */
  public EsdConstants {
    boolean opening = Double.isFinite(alpha + beta) && cyclicYield > 0 && decay > 0 && decay <= 1;
    if (!(opening && coefficient > 0 && exponent < 0 && intrinsicRange >= 0)) {
      throw new IllegalArgumentException("ESD needs Sy, A > 0, 0 < m <= 1, B < 0 and E dei >= 0");
    }
  }

  /** alpha Smax (1 - (Smax/Sy)^2) + beta Smin, all in MPa. */
  public double steadyOpeningStress(double maxStress, double minStress) {
    double ratio = maxStress / cyclicYield;
    return alpha * maxStress * (1 - ratio * ratio) + beta * minStress;
  }

  /** The opening stress after a cycle or half cycle: it drops at once, and recovers gradually. */
  double openingStress(double before, double steady, double count) {
    if (steady <= before) {
      return steady;
    }
    double share = count == 1 ? decay : 1 - Math.pow(1 - decay, count);
    return before + share * (steady - before);
  }

  /** E de_eff from E de, in MPa. The closed part of the loop is taken as elastic. */
  static double effectiveRange(double range, double minStress, double openingStress) {
    return range - Math.max(openingStress - minStress, 0);
  }

  /** 1/N at E de_eff in MPa. */
  double damage(double effectiveRange) {
    double excess = effectiveRange - intrinsicRange;
    return excess > 0 ? Math.pow(excess / coefficient, -1 / exponent) : 0;
  }
}
