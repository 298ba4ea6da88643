package io.striation.sensing;

import io.striation.core.InputException;
import io.striation.core.Numbers;

/** Refusals of bad input. Each returns what it has checked, and an array as a copy. */
final class Checks {
  private Checks() {}

  static double[] finite(String owner, double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw new InputException(owner + " holds the value " + value + ". Give finite numbers.");
      }
    }
    return values.clone();
  }

  static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw refusal(name, value, "a finite number above zero");
    }
    return value;
  }

  static double[] positive(String name, double[] values) {
    for (double value : values) {
      positive(name, value);
    }
    return values.clone();
  }

  static double notNegative(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw refusal(name, value, "a finite number, zero or more");
    }
    return value;
  }

  static double probability(String name, double value) {
    if (!(value > 0 && value < 1)) {
      throw refusal(name, value, "a number between 0 and 1, both excluded");
    }
    return value;
  }

  static void length(String owner, int length, int expected, String each) {
    if (length != expected) {
      throw new InputException(
          owner
              + " has "
              + length
              + " values, not "
              + expected
              + ". Give one for each "
              + each
              + ".");
    }
  }

  /** Refuses a sample of the wrong length, or with an infinite reading. */
  static void sample(ModalModel model, double[] readings, long index) {
    if (readings.length != model.sensors().size()) {
      length("Sample " + (index + 1), readings.length, model.sensors().size(), "sensor");
    }
    for (int j = 0; j < readings.length; j++) {
      if (Math.abs(readings[j]) > 1e100) {
        throw new InputException(
            "Sample "
                + (index + 1)
                + " of the sensor \""
                + model.sensors().get(j).name()
                + "\" is "
                + Numbers.format(readings[j])
                + ". Correct it, or mark it as missing.");
      }
    }
  }

  static InputException refusal(String name, double value, String wanted) {
    return new InputException(
        "The " + name + " is " + Numbers.format(value) + ". Give " + wanted + ".");
  }
}
