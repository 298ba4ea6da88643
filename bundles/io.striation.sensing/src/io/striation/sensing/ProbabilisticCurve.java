package io.striation.sensing;

import io.striation.fatigue.SnCurve;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * An S-N curve about which life is log-normal, with the same scatter at every stress.
 *
 * @param survival the probability of outliving the curve: 0.5 for a median curve, 0.977 for most
 *     design curves
 * @param logDeviation the standard deviation of log10 N
 */
public record ProbabilisticCurve(SnCurve curve, double survival, double logDeviation) {
  static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  public ProbabilisticCurve {
    Checks.probability("survival probability of the S-N curve", survival);
    if (!(logDeviation > 0 && logDeviation <= 2)) {
      throw Checks.refusal(
          "standard deviation of log10 N",
          logDeviation,
          "a number above 0 and up to 2, such as 0.2");
    }
  }

  /** The standard deviation of ln N. */
  double sigma() {
    return logDeviation * Math.log(10);
  }

  /** The median life over the curve's. */
  double medianFactor() {
    return Math.exp(sigma() * NORMAL.inverseCumulativeProbability(survival));
  }

  /** The coefficient of variation of N, and also of 1 / N. */
  double variation() {
    return Math.sqrt(Math.expm1(sigma() * sigma()));
  }
}
