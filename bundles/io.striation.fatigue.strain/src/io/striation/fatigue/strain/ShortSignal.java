package io.striation.fatigue.strain;

import io.striation.fatigue.strain.Segments.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A test signal made of a record's most damaging segments, in their order. The segments with the
 * highest and the lowest sample always stay, since those set the mean stress of what follows. Half
 * cosines join the pieces: they are no steeper than the record, and do not overshoot.
 */
public final class ShortSignal {
  /** Takes samples {@code from} to {@code to - 1}, and does not keep the array. */
  @FunctionalInterface
  public interface Chunks {
    void accept(double[] chunk, int from, int to);
  }

  /** A signal with the share of the record's damage that it does when it is counted itself. */
  public record Verified(ShortSignal signal, double share) {}

  /** Lets a share of 1 be met in spite of rounding. */
  private static final double SLACK = 1e-12;

  private final double[] record;
  private final double steepest;
  private final List<Segment> pieces;

  private ShortSignal(double[] record, double steepest, List<Segment> kept) {
    this.record = record;
    this.steepest = steepest;
    List<Segment> joined = new ArrayList<>();
    for (Segment next : kept.stream().sorted(Comparator.comparingInt(Segment::from)).toList()) {
      Segment piece = next;
      if (!joined.isEmpty() && joined.get(joined.size() - 1).to() == next.from()) {
        Segment last = joined.remove(joined.size() - 1);
        piece = new Segment(last.from(), next.to(), last.damage() + next.damage());
      }
      joined.add(piece);
    }
    pieces = List.copyOf(joined);
  }

  /**
   * Adds segments by rank until the signal, counted anew, does the wanted share of the damage.
   * Leaving segments out changes loops and their order, so the sum over the segments is only a
   * start.
   *
   * @param ranked all segments of the record, the most damaging first
   * @param recount the damage of a signal over that of the record
   */
  public static Verified keeping(
      double wanted, double[] record, List<Segment> ranked, ToDoubleFunction<ShortSignal> recount) {
    int highest = 0;
    int lowest = 0;
    double steepest = 0;
    for (int i = 1; i < record.length; i++) {
      highest = record[i] > record[highest] ? i : highest;
      lowest = record[i] < record[lowest] ? i : lowest;
      steepest = Math.max(steepest, Math.abs(record[i] - record[i - 1]));
    }
    List<Segment> order = new ArrayList<>();
    int extremes = 0;
    for (Segment segment : ranked) {
      boolean extreme = holds(segment, highest) || holds(segment, lowest);
      order.add(extreme ? extremes++ : order.size(), segment);
    }
    int tooFew = Math.max(extremes, enoughBySum(order, wanted)) - 1;
    int enough = order.size() + 1;
    Verified best = null;
    // Strides double until a signal is enough; then the interval is halved.
    for (int stride = 1; enough - tooFew > 1; stride *= 2) {
      boolean found = enough <= order.size();
      int count = found ? (tooFew + enough) / 2 : Math.min(tooFew + stride, order.size());
      var signal = new ShortSignal(record, steepest, order.subList(0, count));
      double share = recount.applyAsDouble(signal);
      if (share >= wanted - SLACK || count == order.size()) {
        best = new Verified(signal, share);
        enough = count;
      } else {
        tooFew = count;
      }
    }
    if (best == null) {
      throw new IllegalArgumentException("The record has no segments");
    }
    return best;
  }

  private static boolean holds(Segment segment, int sample) {
    return segment.from() <= sample && sample < segment.to();
  }

  private static int enoughBySum(List<Segment> order, double wanted) {
    double left = (wanted - SLACK) * order.stream().mapToDouble(Segment::damage).sum();
    int count = 0;
    while (count < order.size() && left > 0) {
      left -= order.get(count++).damage();
    }
    return count;
  }

  /** The stretches of the record that it keeps, in order. */
  public List<Segment> pieces() {
    return pieces;
  }

  /** Its samples, with those of the joints. */
  public long length() {
    long[] length = {0};
    play((chunk, from, to) -> length[0] += to - from);
    return length[0];
  }

  /** Gives out its samples in order. */
  public void play(Chunks out) {
    for (int i = 0; i < pieces.size(); i++) {
      Segment piece = pieces.get(i);
      if (i > 0) {
        double[] joint = joint(record[pieces.get(i - 1).to() - 1], record[piece.from()]);
        out.accept(joint, 0, joint.length);
      }
      out.accept(record, piece.from(), piece.to());
    }
  }

  private double[] joint(double from, double to) {
    int steps = from == to ? 1 : (int) Math.ceil(Math.PI / 2 * Math.abs(to - from) / steepest);
    double[] joint = new double[steps - 1];
    for (int i = 1; i < steps; i++) {
      joint[i - 1] = from + (to - from) * (1 - Math.cos(Math.PI * i / steps)) / 2;
    }
    return joint;
  }
}
