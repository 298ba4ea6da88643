package io.striation.sensing;

import java.util.random.RandomGenerator;

/** The half of the filter and smoother that depends on the readings: state and window. */
final class Track {
  /** The quantities of the last samples, in the slots of {@link Gains}. */
  final double[] window;

  /** Of the last sample, each given the sensors before it; 0 for a missing one. */
  final double[] innovations;

  private final StateSpace system;
  private final Gains gains;

  /** Predicted for the next sample. */
  private double[] state;

  private double[] spare;

  Track(StateSpace system, Gains gains) {
    this.system = system;
    this.gains = gains;
    window = new double[gains.windowVariance.length];
    state = new double[system.size];
    spare = new double[system.size];
    innovations = new double[system.sensors.length];
  }

  /** What a sensor is expected to read in the next sample. */
  double forecast(int sensor) {
    return Vectors.dot(system.sensors[sensor], state);
  }

  /** Takes the sample to which the gains have just moved. */
  void step(double[] readings) {
    int count = system.quantities.length;

    System.arraycopy(window, 0, window, count, window.length - count);

    for (int j = 0; j < readings.length; j++) {
      innovations[j] = 0;
      if (gains.present[j]) {
        double innovation = readings[j] - forecast(j);
        innovations[j] = innovation;
        Vectors.add(state, innovation, gains.state[j], state.length);
      }
    }
    if (window.length > count) {
      Vectors.accumulate(innovations, gains.window, window, window.length);
    }
    for (int q = 0; q < count; q++) {
      window[q] = Vectors.dot(system.quantities[q], state);
    }
    double[] updated = state;
    system.advance(updated, spare);
    state = spare;
    spare = updated;
  }

  /** Makes this the track of an estimation error, by drawing the first one. */
  void drawStart(RandomGenerator random) {
    for (int i = 0; i < spare.length; i++) {
      spare[i] = random.nextGaussian();
    }
    for (int i = 0; i < state.length; i++) {
      state[i] = Vectors.dot(system.prior[i], spare);
    }
  }

  /**
   * A step of the estimation error, which obeys the filter's own equations with sensor noise for
   * readings and process noise on the state (the simulation smoother of Durbin and Koopman).
   */
  void drawStep(RandomGenerator random, double[] scratch) {
    for (int j = 0; j < scratch.length; j++) {
      scratch[j] = system.noise[j] * random.nextGaussian();
    }
    step(scratch);
    for (double[] column : system.disturbances) {
      Vectors.add(state, random.nextGaussian(), column, state.length);
    }
  }

  void sync(Archive archive) {
    archive.sync(state);
    archive.sync(window);
  }
}
