package io.striation.sensing;

/**
 * An output or force at one sample.
 *
 * @param time since the first sample, s
 * @param deviation the standard deviation of the error, if the model is right
 */
public record Estimate(double time, double value, double deviation) {
  private static final double Z_95 = 1.959963984540054;

  /** Of the 95 % band. */
  public double lower() {
    return value - Z_95 * deviation;
  }

  /** Of the 95 % band. */
  public double upper() {
    return value + Z_95 * deviation;
  }
}
