package io.striation.fatigue.strain;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The damage in each of a record's segments of equal length; the last may be shorter. Half of a
 * loop's damage lies at each of its two tips.
 */
public final class Segments {
  /**
   * @param from its first sample
   * @param to the sample after its last
   */
  public record Segment(int from, int to, double damage) {}

  private final int samples;
  private final int length;
  private final double[] sums;

  public Segments(int samples, int length) {
    this.samples = samples;
    this.length = length;
    sums = new double[(samples - 1) / length + 1];
  }

  /** Adds the damage of each of these loops. */
  public void add(Loops loops, double[] damages) {
    for (int i = 0; i < loops.size(); i++) {
      sums[loops.start(i) / length] += damages[i] / 2;
      sums[loops.end(i) / length] += damages[i] / 2;
    }
  }

  /** Of a segment, in samples. */
  public int length() {
    return length;
  }

  /** In the order of time. */
  public double[] damages() {
    return sums.clone();
  }

  /** The most damaging first. */
  public List<Segment> ranked() {
    return IntStream.range(0, sums.length)
        .mapToObj(i -> new Segment(i * length, (int) Math.min(samples, (i + 1L) * length), sums[i]))
        .sorted(Comparator.comparingDouble(Segment::damage).reversed())
        .toList();
  }
}
