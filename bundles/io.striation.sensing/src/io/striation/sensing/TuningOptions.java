package io.striation.sensing;

/**
 * What a {@link Tuner} is told, and what it may change.
 *
 * @param sensorNoise standard deviation of each sensor's noise; NaN to have it estimated
 * @param criterion how the noise of the forces is chosen
 * @param stiffnessFit when to match the model to the measured frequencies and to the shape of the
 *     lowest mode, which trusts its mass
 * @param smoothForces whether to fit {@link Tuning#smoothingTime}, so that trajectories are as
 *     rough as the readings suggest
 * @param forceMemory see {@link Tuning#forceMemory}
 * @param noiseSamples the noises are fitted to at most so many samples; the resonances to all
 */
public record TuningOptions(
    double[] sensorNoise,
    Criterion criterion,
    StiffnessFit stiffnessFit,
    boolean smoothForces,
    double forceMemory,
    int noiseSamples) {
  /** So many samples fix the noises well, whatever the structure. */
  public static final int USUAL_SAMPLES = 4000;

  /** When the model is updated. */
  public enum StiffnessFit {
    /** When the readings show a mismatch that is significant, well determined and plausible. */
    AUTO,
    ALWAYS,
    NEVER
  }

  /** Both are always computed, and each checks the other. */
  public enum Criterion {
    L_CURVE,
    LIKELIHOOD
  }

  public TuningOptions {
    sensorNoise = sensorNoise.clone();
    for (double noise : sensorNoise) {
      if (!Double.isNaN(noise)) {
        Checks.positive("noise of a sensor", noise);
      }
    }
  }

  @Override
  public double[] sensorNoise() {
    return sensorNoise.clone();
  }
}
