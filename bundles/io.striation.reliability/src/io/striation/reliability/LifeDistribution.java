package io.striation.reliability;

import org.apache.commons.math3.special.Gamma;

/**
 * A distribution of life, in any unit. The Gumbel and normal families reach below zero: {@code
 * cdf(0)} says how far.
 *
 * @param location of x, or of ln x in a logarithmic family
 * @param scale likewise; positive
 */
public record LifeDistribution(Family family, double location, double scale) {
  /** Checks the parameters. */
  public LifeDistribution {
    if (!(Double.isFinite(location) && Double.isFinite(scale) && scale > 0)) {
      throw new IllegalArgumentException("Location " + location + ", scale " + scale);
    }
  }

  /** The density; 0 where a logarithmic family has x ≤ 0. */
  public double pdf(double x) {
    return outside(x) ? 0 : Math.exp(logPdf(x));
  }

  /** The probability of failure by x. */
  public double cdf(double x) {
    return outside(x) ? 0 : Math.exp(family.standard().logCdf(reduce(x)));
  }

  /** The probability of surviving x. Not computed as 1 - CDF, which is 0 below 1e-16. */
  public double reliability(double x) {
    return outside(x) ? 1 : Math.exp(family.standard().logSurvival(reduce(x)));
  }

  /** PDF / reliability at a finite x, also where both underflow. Infinite where it overflows. */
  public double hazard(double x) {
    return outside(x) ? 0 : Math.exp(family.standard().logHazard(reduce(x)) - logStretch(x));
  }

  /** The life by which a share in (0, 1) has failed. */
  public double quantile(double probability) {
    return family.restore(location + scale * family.reduced(probability));
  }

  /** The mean life. Infinite where it overflows, as for a very wide log-normal law. */
  public double mean() {
    return switch (family) {
      case GUMBEL_MINIMA -> location - Standard.EULER * scale;
      case GUMBEL_MAXIMA -> location + Standard.EULER * scale;
      case NORMAL -> location;
      case LOG_NORMAL -> Math.exp(location + scale * scale / 2);
      case WEIBULL -> Math.exp(location + Gamma.logGamma(1 + scale));
    };
  }

  double logPdf(double x) {
    return family.standard().logDensity(reduce(x)) - logStretch(x);
  }

  private boolean outside(double x) {
    return family.logarithmic() && x <= 0;
  }

  private double reduce(double x) {
    return (family.transform(x) - location) / scale;
  }

  /** ln(dx / dz). */
  private double logStretch(double x) {
    return Math.log(scale) + (family.logarithmic() ? Math.log(x) : 0);
  }
}
