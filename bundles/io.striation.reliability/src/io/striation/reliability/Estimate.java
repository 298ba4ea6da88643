package io.striation.reliability;

/** Location and scale by maximum likelihood. */
record Estimate(double location, double scale) {
  /**
   * Works on the values mapped to [0, 1], so that neither squares nor exponentials overflow.
   *
   * @param sorted ascending, and not all equal
   */
  static Estimate of(Standard law, double[] sorted) {
    int n = sorted.length;
    double origin = law == Standard.MINIMA ? sorted[n - 1] : sorted[0];
    double span = sorted[n - 1] - sorted[0];
    double[] unit = new double[n];
    double mean = 0;
    for (int i = 0; i < n; i++) {
      unit[i] = Math.abs(sorted[i] - origin) / span;
      mean += unit[i];
    }
    mean /= n;
    Estimate fit = law == Standard.NORMAL ? normal(unit, mean) : maxima(unit, mean);
    double sign = law == Standard.MINIMA ? -1 : 1;
    return new Estimate(origin + sign * span * fit.location, span * fit.scale);
  }

  private static Estimate normal(double[] values, double mean) {
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return new Estimate(mean, Math.sqrt(squares / values.length));
  }

  /**
   * Solves s = mean - sum(x w) / sum(w) with w = exp(-x / s). The difference of the sides rises
   * with s and changes sign in (0, mean], which brackets Newton's steps. The least x is 0.
   */
  private static Estimate maxima(double[] values, double mean) {
    double low = 0;
    double high = mean;
    double scale = mean / 2;
    while (true) {
      double weights = 0;
      double first = 0;
      double second = 0;
      for (double value : values) {
        double weight = Math.exp(-value / scale);
        weights += weight;
        first += weight * value;
        second += weight * value * value;
      }
      first /= weights;
      double excess = scale - mean + first;
      double step = excess / (1 + (second / weights - first * first) / (scale * scale));
      if (Math.min(Math.abs(step), high - low) <= 1e-12 * scale) {
        return new Estimate(-scale * Math.log(weights / values.length), scale);
      }
      if (excess > 0) {
        high = scale;
      } else {
        low = scale;
      }
      double next = scale - step;
      scale = next > low && next < high ? next : (low + high) / 2;
    }
  }
}
