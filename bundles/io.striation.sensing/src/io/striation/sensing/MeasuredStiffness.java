package io.striation.sensing;

/**
 * What the lowest resonance says of the model's stiffness, if its masses are right.
 *
 * @param factor the measured stiffness over the model's
 * @param error the relative standard error of that
 */
public record MeasuredStiffness(double factor, double error) {
  /** Whether it departs from the model by more than so many standard errors, and than a share. */
  boolean differs(int errors, double share) {
    return Math.abs(Math.log(factor)) > Math.max(share, errors * error);
  }
}
