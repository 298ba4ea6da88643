package io.striation.fatigue;

import io.striation.core.Progress;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A record without the loops that close in it whatever comes before and after. Those are the loops
 * of the four-point rule: other samples can only widen the ranges on either side of one.
 *
 * @param closed those loops
 * @param stretches between the record's gaps, each as its first sample, its open reversals and its
 *     last sample
 */
record Remainder(CycleTotals closed, double largestCycleDamage, List<double[]> stretches)
    implements Serializable {
  private static final int CHUNK = 1 << 18;

  static Remainder of(StressRecord record, Counting counting, Progress progress) {
    double[] largest = {0};
    MinerSum sum =
        counting.newSum((from, to, count, damage) -> largest[0] = Math.max(largest[0], damage));
    var counter = new RainflowCounter(Residue.DISCARD, sum);
    List<double[]> stretches = new ArrayList<>();
    double[] samples = record.samples();
    int[] splits = record.splits();
    int from = 0;
    for (int i = 0; i <= splits.length; i++) {
      int end = i < splits.length ? splits[i] : samples.length;
      while (from < end) {
        int to = from + Math.min(CHUNK, end - from);
        counter.accept(samples, from, to);
        from = to;
        progress.report((double) from / samples.length);
      }
      stretches.add(counter.pending());
      counter.restart();
    }
    return new Remainder(CycleTotals.of(sum), largest[0], List.copyOf(stretches));
  }
}
