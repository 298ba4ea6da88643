package io.striation.fatigue;

import java.util.Arrays;

/**
 * Which share of the service each record stands for. The arrays are not copied.
 *
 * @param bins that of each record, from 0; negative for a record that stands for none
 * @param weights each bin's share of the time
 * @param durations of each record, in any one unit
 */
public record Weighting(int[] bins, double[] weights, double[] durations) {
  /** The records are the service as they stand. */
  public static Weighting none(int records) {
    double[] durations = new double[records];
    Arrays.fill(durations, 1);
    return new Weighting(new int[records], new double[] {1}, durations);
  }

  boolean isNone() {
    return weights.length == 1 && weights[0] == 1 && Arrays.stream(bins).allMatch(bin -> bin == 0);
  }
}
