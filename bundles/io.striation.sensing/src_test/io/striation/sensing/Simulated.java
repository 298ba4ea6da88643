package io.striation.sensing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** A synthetic record that obeys a state-space model exactly. */
final class Simulated {
  final double[][] readings;

  /** The true outputs and forces, by sample. */
  final double[][] truth;

  private final SplittableRandom random;

  Simulated(StateSpace system, int samples, long seed) {
    random = new SplittableRandom(seed);
    readings = new double[samples][];
    truth = new double[samples][];
    double[] draws = fill(system.size, i -> random.nextGaussian());
    double[] state = fill(system.size, i -> Vectors.dot(system.prior[i], draws));
    for (int k = 0; k < samples; k++) {
      readings[k] =
          fill(
              system.sensors.length,
              j -> Vectors.dot(system.sensors[j], state) + system.noise[j] * random.nextGaussian());
      truth[k] = fill(system.quantities.length, q -> Vectors.dot(system.quantities[q], state));
      system.advance(state.clone(), state);
      for (double[] column : system.disturbances) {
        Vectors.add(state, random.nextGaussian(), column, state.length);
      }
    }
  }

  private static double[] fill(int length, IntToDoubleFunction values) {
    double[] array = new double[length];
    Arrays.setAll(array, values);
    return array;
  }

  /** Drops each reading of a stretch with a probability. */
  Simulated dropping(double probability, int from, int to) {
    for (int k = from; k < to; k++) {
      for (int j = 0; j < readings[k].length; j++) {
        readings[k][j] = random.nextDouble() < probability ? Double.NaN : readings[k][j];
      }
    }
    return this;
  }

  double[] truth(int quantity) {
    return Arrays.stream(truth).mapToDouble(values -> values[quantity]).toArray();
  }
}
