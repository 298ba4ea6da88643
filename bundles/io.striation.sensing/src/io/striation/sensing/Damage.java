package io.striation.sensing;

import static io.striation.sensing.ProbabilisticCurve.NORMAL;

/**
 * The damage of one place at one time, as a random variable, and the reliability that follows.
 *
 * @param time the length of the counted history, s
 * @param miner the Palmgren-Miner sum on the curve as given; the mean of the sampled histories
 * @param minerDeviation its standard deviation among them; 0 for a measured history
 * @param binShare √(Σ D²) / Σ D over the bins of stress range: Eq. 25 over the correlated sum
 * @param binWidth of those bins, which start at a range of zero, MPa
 */
public record Damage(
    ProbabilisticCurve curve,
    double time,
    double miner,
    double minerDeviation,
    double binShare,
    double binWidth) {
  /** No index is larger in size. Beyond it, the probability of failure is below 1e-299. */
  public static final double LARGEST_INDEX = 37;

  /** The mean of Σ n / N over the scatter of N (Tatsis et al., Eq. 17). */
  public double mean() {
    return miner / curve.medianFactor() * Math.exp(curve.sigma() * curve.sigma() / 2);
  }

  /** From the scatter of the curve and, independently, of the stress history. */
  public double standardDeviation(ReliabilityModel model) {
    return mean() * variation(model);
  }

  private double curveVariation(ReliabilityModel model) {
    return curve.variation() * (model == ReliabilityModel.INDEPENDENT_BINS ? binShare : 1);
  }

  private double variation(ReliabilityModel model) {
    double ofCurve = curveVariation(model);
    double ofStress = stressVariation();
    return Math.sqrt(ofCurve * ofCurve + ofStress * ofStress * (1 + ofCurve * ofCurve));
  }

  private double stressVariation() {
    return miner > 0 ? minerDeviation / miner : 0;
  }

  /** The standard deviation of ln D. */
  private double sigma() {
    return Math.sqrt(Math.log1p(Math.pow(variation(ReliabilityModel.LOG_NORMAL), 2)));
  }

  /**
   * The reliability index β. The normal models give the critical damage the scatter that the damage
   * has at failure, as Eq. 28 does.
   */
  public double index(ReliabilityModel model) {
    double index =
        model == ReliabilityModel.LOG_NORMAL
            ? sigma() / 2 - Math.log(mean()) / sigma()
            : (1 - mean()) / Math.hypot(curveVariation(model), standardDeviation(model));
    return Math.max(-LARGEST_INDEX, Math.min(LARGEST_INDEX, index));
  }

  /** Φ(β). */
  public double reliability(ReliabilityModel model) {
    return NORMAL.cumulativeProbability(index(model));
  }

  /** Φ(-β), which keeps its digits where the reliability rounds to 1. */
  public double failureProbability(ReliabilityModel model) {
    return NORMAL.survivalProbability(index(model));
  }

  /**
   * The further time until the reliability falls to a target, if the history so far repeats, s. It
   * is 0 once the target is missed, and infinite while there is no damage.
   */
  public double remainingLife(ReliabilityModel model, double targetReliability) {
    double target =
        NORMAL.inverseCumulativeProbability(
            Checks.probability("target reliability", targetReliability));
    if (index(model) <= target) {
      return 0;
    }
    if (miner == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double allowed;
    if (model == ReliabilityModel.LOG_NORMAL) {
      allowed = Math.exp(sigma() * (sigma() / 2 - target));
    } else {
      // The root of 1 - D = β √(a² + b² D²), in the form that does not cancel.
      double a = curveVariation(model);
      double b = variation(model);
      if (target * b <= -1) {
        return Double.POSITIVE_INFINITY;
      }
      double root = target * Math.sqrt(a * a + b * b * (1 - target * target * a * a));
      allowed =
          target > 0
              ? (1 - target * target * a * a) / (1 + root)
              : (1 - root) / (1 - target * target * b * b);
    }
    return Math.max(0, time * (allowed / mean() - 1));
  }
}
