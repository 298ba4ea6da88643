package io.striation.fatigue.strain;

/**
 * y = (x / firstScale)^firstPower + (x / secondScale)^secondPower with positive powers: the form of
 * the cyclic curve, the notch rules and the life curves.
 */
record PowerSum(double firstScale, double firstPower, double secondScale, double secondPower) {
  private static final int MOST_STEPS = 100;

  /**
   * The x of a y that is not negative. ln y is convex in ln x, so Newton's method descends to the
   * root without overshooting from where the larger term alone gives y.
   */
  double solve(double y) {
    if (y == 0 || y == Double.POSITIVE_INFINITY) {
      return y;
    }
    double firstAlone = Math.log(firstScale) + Math.log(y) / firstPower;
    double secondAlone = Math.log(secondScale) + Math.log(y) / secondPower;
    double log = Math.min(firstAlone, secondAlone);
    for (int i = 0; i < MOST_STEPS; i++) {
      double first = Math.exp(firstPower * (log - firstAlone));
      double second = Math.exp(secondPower * (log - secondAlone));
      double sum = first + second;
      double step = Math.log(sum) * sum / (firstPower * first + secondPower * second);
      log -= step;
      if (Math.abs(step) < 1e-10) {
        break;
      }
    }
    return Math.exp(log);
  }
}
