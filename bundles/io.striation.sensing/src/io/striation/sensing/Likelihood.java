package io.striation.sensing;

/** How likely readings are under a model, from the filter's innovations ν and their variances s. */
final class Likelihood {
  /** Looser than for estimates, but well under the step of a finite difference. */
  private static final double CONVERGED = 1e-7;

  /** ν / √s of each sensor in the last sample; 0 for a missing one. */
  final double[] normalised;

  /** ln s, likewise. */
  final double[] logVariances;

  private final double[] deviations;
  private final Gains gains;
  private final Track track;
  private double squares;
  private double logs;
  private long readings;

  Likelihood(StateSpace system) {
    gains = new Gains(system, 0, CONVERGED);
    track = new Track(system, gains);
    normalised = new double[system.sensors.length];
    logVariances = new double[normalised.length];
    deviations = new double[normalised.length];
  }

  void accept(double[] sample) {
    boolean wasSteady = gains.isSteady();
    gains.step(sample);
    track.step(sample);
    for (int j = 0; j < sample.length; j++) {
      if (!gains.present[j]) {
        normalised[j] = 0;
        logVariances[j] = 0;
        continue;
      }
      if (!wasSteady || !gains.isSteady()) {
        logVariances[j] = StrictMath.log(gains.variance[j]);
        deviations[j] = Math.sqrt(gains.variance[j]);
      }
      normalised[j] = track.innovations[j] / deviations[j];
      squares += normalised[j] * normalised[j];
      logs += logVariances[j];
      readings++;
    }
  }

  /** Σ ν² / s. */
  double squares() {
    return squares;
  }

  long readings() {
    return readings;
  }

  double log() {
    return -(squares + logs + readings * Math.log(2 * Math.PI)) / 2;
  }
}
