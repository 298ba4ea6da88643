package io.striation.analysis.strain.internal;

import io.striation.fatigue.strain.Loops;

/**
 * One of the few loops that are kept for charts and tables. Stresses are in MPa.
 *
 * @param start the sample at its first tip
 * @param end the sample at its other tip
 * @param size what it is ranked by: its damage, or its amplitude
 */
record Loop(
    int start,
    int end,
    double count,
    double strainAmplitude,
    double minStress,
    double maxStress,
    double size) {
  static Loop of(Loops loops, int i, double size) {
    return new Loop(
        loops.start(i),
        loops.end(i),
        loops.count(i),
        loops.strainAmplitude(i),
        loops.minStress(i),
        loops.maxStress(i),
        size);
  }

  /** Cycles to a crack under this loop alone, if its size is its damage. */
  double life() {
    return count / size;
  }
}
