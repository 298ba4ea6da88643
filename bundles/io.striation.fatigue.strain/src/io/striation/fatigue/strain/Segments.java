package io.striation.fatigue.strain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A record cut into segments of equal length, which are ranked by their damage. */
public final class Segments {
  /**
   * @param from its first sample
   * @param to the sample after its last
   */
  public record Segment(int from, int to, double damage) {}

  private Segments() {}

  /** The damage at each sample: half of a loop's lies at each of its two tips. */
  public static double[] damageAtTips(Loops loops, double[] damages, int samples) {
    double[] atTips = new double[samples];
    for (int i = 0; i < loops.size(); i++) {
      atTips[loops.start(i)] += damages[i] / 2;
      atTips[loops.end(i)] += damages[i] / 2;
    }
    return atTips;
  }

  /** All segments of so many samples, the most damaging first. The last may be shorter. */
  public static List<Segment> ranked(double[] damageAtTips, int length) {
    int samples = damageAtTips.length;
    return IntStream.rangeClosed(0, (samples - 1) / length)
        .mapToObj(
            i -> {
              int from = i * length;
              int to = from + Math.min(length, samples - from);
              return new Segment(from, to, Arrays.stream(damageAtTips, from, to).sum());
            })
        .sorted(Comparator.comparingDouble(Segment::damage).reversed())
        .toList();
  }
}
