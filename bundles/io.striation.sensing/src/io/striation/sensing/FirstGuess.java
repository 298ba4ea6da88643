package io.striation.sensing;

import io.striation.core.InputException;
import java.util.Arrays;

/**
 * Orders of magnitude from the readings, in whatever units they have, for the tuner to start at.
 */
final class FirstGuess {
  /** A force may start at this many times the size that the readings suggest. */
  private static final double GENEROUS = 3;

  private final ModalModel model;
  private final double timeStep;

  /** By sensor, without the missing ones. */
  private final double[][] readings;

  /** By force and sensor: the largest response to a step of one unit. */
  private final double[][] responses;

  FirstGuess(ModalModel model, double timeStep, double[][] samples) {
    this.model = model;
    this.timeStep = timeStep;
    int sensors = model.sensors().size();
    int forces = model.forces().size();
    readings = new double[sensors][];
    Arrays.setAll(
        readings,
        j ->
            Arrays.stream(samples)
                .mapToDouble(sample -> sample[j])
                .filter(x -> !Double.isNaN(x))
                .toArray());
    double[] ones = new double[Math.max(sensors, forces)];
    Arrays.fill(ones, 1);
    double[] unit = Arrays.copyOf(ones, forces);
    var system =
        new StateSpace(
            model,
            new Tuning(Arrays.copyOf(ones, sensors), unit, unit, 0, Double.POSITIVE_INFINITY, 1),
            timeStep);
    responses = new double[forces][sensors];
    for (int f = 0; f < forces; f++) {
      double[] state = Vectors.times(1 / Math.sqrt(timeStep), system.disturbances[f]);
      for (int k = 0; k < Math.min(samples.length, 2000); k++) {
        for (int j = 0; j < sensors; j++) {
          responses[f][j] =
              Math.max(responses[f][j], Math.abs(Vectors.dot(system.sensors[j], state)));
        }
        system.advance(state.clone(), state);
      }
    }
  }

  /** From fourth differences, which leave little of a signal that is sampled fast enough. */
  double sensorNoise(int sensor) {
    double[] y = readings[sensor];
    double squares = 0;
    for (int k = 4; k < y.length; k++) {
      double difference =
          (y[k] - y[k - 1])
              - 3 * (y[k - 1] - y[k - 2])
              + 3 * (y[k - 2] - y[k - 3])
              - (y[k - 3] - y[k - 4]);
      squares += difference * difference;
    }
    if (squares == 0) {
      throw new InputException(
          "The sensor \""
              + model.sensors().get(sensor).name()
              + "\" is constant or missing while the filter is tuned, so its noise cannot be estimated. Give its noise, or remove it.");
    }
    return Math.sqrt(squares / 70 / (y.length - 4));
  }

  /** A tenth of the size in a second, or in ten samples if that is longer. */
  double forceNoise(int force) {
    return 0.1 * explaining(force) / Math.sqrt(Math.max(1, 10 * timeStep));
  }

  double forceSize(int force) {
    return GENEROUS * explaining(force);
  }

  /** The step in this force that alone would give the largest reading of the typical sensor. */
  private double explaining(int force) {
    double least = Double.POSITIVE_INFINITY;
    double leastStatic = Double.POSITIVE_INFINITY;
    for (int j = 0; j < readings.length; j++) {
      double size = Arrays.stream(readings[j]).map(Math::abs).max().orElse(0) / responses[force][j];
      if (size > 0) {
        least = Math.min(least, size);
        if (!model.isAccelerometer(j)) {
          leastStatic = Math.min(leastStatic, size);
        }
      }
    }
    if (Double.isInfinite(least)) {
      throw new InputException(
          "Every sensor that the force \""
              + model.forces().get(force).name()
              + "\" moves is zero or missing while the filter is tuned. Tune on a stretch in which the structure moves.");
    }
    // Only a sensor of position shows a large mean; the limit is for one that hardly responds.
    return Double.isInfinite(leastStatic) ? least : Math.min(leastStatic, 1e4 * least);
  }
}
