package io.striation.sensing;

/**
 * What the filter assumes beside the model. A {@link Tuner} finds it from measurements.
 *
 * @param sensorNoise standard deviation of each sensor's white noise
 * @param forceNoise of each force's random walk: the standard deviation of its change in one second
 * @param forceSize standard deviation of each force before the first sample; generous
 * @param smoothingTime correlation time of the forces' rates, s; 0 gives the plain random walk
 * @param forceMemory time constant with which the forces return to zero, s; infinite for the plain
 *     random walk
 * @param stiffnessFactor on every elastic modulus; 1 takes the model as it is
 * @param update what is changed beyond that factor
 */
public record Tuning(
    double[] sensorNoise,
    double[] forceNoise,
    double[] forceSize,
    double smoothingTime,
    double forceMemory,
    double stiffnessFactor,
    ModelUpdate update) {
  public Tuning {
    sensorNoise = Checks.positive("noise of a sensor", sensorNoise);
    forceNoise = Checks.positive("noise of a force", forceNoise);
    forceSize = Checks.positive("size of a force", forceSize);
    Checks.notNegative("smoothing time", smoothingTime);
    Checks.positive("memory of the forces", Math.min(forceMemory, Double.MAX_VALUE));
    Checks.positive("factor on stiffness", stiffnessFactor);
  }

  /**
   * Without an update. To change what a tuner found, use {@link #withForceNoiseTimes}, which keeps
   * it.
   */
  public Tuning(
      double[] sensorNoise,
      double[] forceNoise,
      double[] forceSize,
      double smoothingTime,
      double forceMemory,
      double stiffnessFactor) {
    this(
        sensorNoise,
        forceNoise,
        forceSize,
        smoothingTime,
        forceMemory,
        stiffnessFactor,
        ModelUpdate.NONE);
  }

  /** This tuning, with forces that may change so many times as fast. */
  public Tuning withForceNoiseTimes(double factor) {
    return new Tuning(
        sensorNoise,
        Vectors.times(factor, forceNoise),
        forceSize,
        smoothingTime,
        forceMemory,
        stiffnessFactor,
        update);
  }

  @Override
  public double[] sensorNoise() {
    return sensorNoise.clone();
  }

  @Override
  public double[] forceNoise() {
    return forceNoise.clone();
  }

  @Override
  public double[] forceSize() {
    return forceSize.clone();
  }

  /** Writes this tuning, or reads another. */
  Tuning sync(Archive archive) {
    return new Tuning(
        archive.resized(sensorNoise),
        archive.resized(forceNoise),
        archive.resized(forceSize),
        archive.sync(smoothingTime),
        archive.sync(forceMemory),
        archive.sync(stiffnessFactor),
        new ModelUpdate(
            archive.resized(update.modeFactors()), archive.resized(update.sensorGains())));
  }
}
