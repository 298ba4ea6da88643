package io.striation.reliability;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The laws of the reduced variate z, in logarithms so that the tails keep their digits. */
enum Standard {
  MINIMA,
  MAXIMA,
  NORMAL;

  static final double EULER = 0.5772156649015329;
  private static final NormalDistribution GAUSS = NormalDistribution.of(0, 1);

  /** Beyond this z, asymptotic series are exact to rounding and the plain forms near underflow. */
  private static final double FAR = 30;

  double logDensity(double z) {
    return switch (this) {
      case MINIMA -> z == Double.POSITIVE_INFINITY ? -z : z - Math.exp(z);
      case MAXIMA -> MINIMA.logDensity(-z);
      case NORMAL -> GAUSS.logDensity(z);
    };
  }

  double logCdf(double z) {
    return switch (this) {
      case MINIMA -> {
        double e = Math.exp(z);
        if (z < -FAR) {
          yield z - e / 2;
        }
        yield z < 0 ? Math.log(-Math.expm1(-e)) : Math.log1p(-Math.exp(-e));
      }
      case MAXIMA -> -Math.exp(-z);
      case NORMAL -> logSurvival(-z);
    };
  }

  double logSurvival(double z) {
    return switch (this) {
      case MINIMA -> MAXIMA.logCdf(-z);
      case MAXIMA -> MINIMA.logCdf(-z);
      case NORMAL -> {
        if (z > FAR) {
          yield logDensity(z) - logHazard(z);
        }
        yield z < 0
            ? Math.log1p(-GAUSS.cumulativeProbability(z))
            : Math.log(GAUSS.survivalProbability(z));
      }
    };
  }

  /** ln(f / R), without forming 0 / 0 in the upper tail. */
  double logHazard(double z) {
    if (this == MINIMA) {
      return z;
    }
    if (z <= FAR) {
      return logDensity(z) - logSurvival(z);
    }
    if (this == MAXIMA) {
      return -Math.exp(-z) / 2;
    }
    // Laplace's continued fraction of Mills' ratio.
    double hazard = z;
    for (int k = 12; k > 0 && hazard < Double.POSITIVE_INFINITY; k--) {
      hazard = z + k / hazard;
    }
    return Math.log(hazard);
  }

  double quantile(double p) {
    return switch (this) {
      case MINIMA -> Math.log(-Math.log1p(-p));
      case MAXIMA -> -Math.log(-Math.log(p));
      case NORMAL -> GAUSS.inverseCumulativeProbability(p);
    };
  }

  /** n times the large-sample variance of the fitted quantile at z, by Fisher's information. */
  double quantileVariance(double z) {
    return switch (this) {
      case MINIMA -> 1 + 6 / (Math.PI * Math.PI) * Math.pow(z - (1 - EULER), 2);
      case MAXIMA -> MINIMA.quantileVariance(-z);
      case NORMAL -> 1 + z * z / 2;
    };
  }

  /** A² of ascending values against this law with the given location and scale. */
  double andersonDarling(double[] sorted, Estimate at) {
    int n = sorted.length;
    double sum = 0;
    for (int i = 0; i < n; i++) {
      double z = (sorted[i] - at.location()) / at.scale();
      double weight = (2.0 * i + 1) / n;
      sum -= 1 + weight * logCdf(z) + (2 - weight) * logSurvival(z);
    }
    return sum;
  }
}
