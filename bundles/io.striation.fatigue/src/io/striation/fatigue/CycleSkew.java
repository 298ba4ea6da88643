package io.striation.fatigue;

import java.io.Serializable;

/**
 * What the damages d of single cycles say about the skewness of their sum.
 *
 * <p>A few blocks say little of their own skewness, and the intervals that miss are mostly those
 * whose blocks happen to show none. Thousands of cycles say more: the skewness of a sum over random
 * cycles is its coefficient of variation times the tail factor E[d^3] E[d] / E[d^2]^2.
 */
final class CycleSkew implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int FEWEST_CYCLES = 100;

  /**
   * That of Rayleigh amplitudes at slope 10. Above it lie spikes, of which the cycles say nothing.
   */
  private static final double LARGEST_TAIL = 10;

  /** The sums are of powers of sqrt(d) / scale, since squares of damages could underflow. */
  private double scale = Double.MIN_NORMAL;

  private final double[] sums = new double[5];

  /** Adds a cycle or half cycle with the damage that it did. */
  void add(double count, double damage) {
    double root = Math.sqrt(damage / count);
    widen(root);
    double share = root / scale;
    double term = count;
    for (int i = 0; i < sums.length; i++) {
      sums[i] += term;
      term *= share;
    }
  }

  /** Adds the cycles of another record. */
  void add(CycleSkew other) {
    widen(other.scale);
    for (int i = 0; i < sums.length; i++) {
      sums[i] += other.sums[i] * Math.pow(other.scale / scale, i);
    }
  }

  private void widen(double root) {
    if (root > scale) {
      for (int i = 1; i < sums.length; i++) {
        sums[i] *= Math.pow(scale / root, i);
      }
      scale = root;
    }
  }

  /**
   * The tail factor; 0 of too few cycles. A record mostly lacks the cycles that make E[d^3], so it
   * is taken as (E[d^1.5] E[d^0.5] / E[d]^2)^2, which for Rayleigh amplitudes is within 12 % of it
   * up to slope 8.
   */
  double tail() {
    return sums[0] < FEWEST_CYCLES || sums[2] == 0
        ? 0
        : Math.min(LARGEST_TAIL, Math.pow(sums[3] * sums[1] / (sums[2] * sums[2]), 2));
  }

  /** The skewness of the sum if the cycles are independent; 0 where they are alike. */
  double skewness() {
    return tail() == 0
        ? 0
        : tail() * Math.sqrt(Math.max(0, sums[4] - sums[2] * sums[2] / sums[0])) / sums[2];
  }
}
