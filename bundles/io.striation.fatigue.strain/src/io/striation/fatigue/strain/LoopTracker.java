package io.striation.fatigue.strain;

import io.striation.core.InputException;
import io.striation.fatigue.Residue;
import java.util.Objects;

/**
 * Follows a load along Masing loops with material memory, and reports the loops of rainflow
 * counting with their local stresses and strains. It streams, keeps only the open reversals and,
 * once grown, allocates nothing. One tracker serves any number of records, on one thread.
 *
 * <p>The material starts unloaded and reaches the first sample along the cyclic curve; that ramp is
 * not counted. Half loops have the stresses that the path really reached. Under {@link
 * Residue#REPEAT} the record is followed twice, and the loops are those of the second, steady pass.
 */
public final class LoopTracker {
  /** A record, which can be played more than once. */
  @FunctionalInterface
  public interface Source {
    /** Gives all samples in order to {@link LoopTracker#accept}. */
    void play(LoopTracker tracker);
  }

  /** Samples that are searched for turns at a time. */
  private static final int BATCH = 1024;

  /** Stands for the index of a tip from before the batch. */
  private static final int OLD_TIP = -1;

  /** Far beyond any load, and far from overflow. */
  private static final double LARGEST_SAMPLE = 1e100;

  private final Residue residue;
  private final LoopSink sink;
  private final OpenReversals open;
  private final int[] turns = new int[BATCH + 1];

  private LoopSink passSink;
  private long samples;
  private boolean started;

  /** The latest value: a reversal if the load turns next. */
  private double tip;

  private long tipIndex;

  /** 1 when the load rose to the tip, -1 when it fell, 0 while it has been constant. */
  private int direction;

  public LoopTracker(LocalResponse response, Residue residue, LoopSink sink) {
    this.residue = residue;
    this.sink = sink;
    passSink = sink;
    open = new OpenReversals(response);
  }

  /** Counts {@code record[from]} to {@code record[to - 1]} as a whole record. */
  public void track(double[] record, int from, int to) {
    track(tracker -> tracker.accept(record, from, to));
  }

  /**
   * Counts a whole record, from the unloaded material to the residue.
   *
   * @throws InputException when a sample is not finite
   */
  public void track(Source record) {
    open.clear();
    samples = 0;
    count(record);
  }

  /**
   * Counts a further stretch of the last record. No loop spans the gap and each stretch has its own
   * residue, but the material remembers the earlier ones, and indices count on.
   */
  public void trackAfterGap(Source stretch) {
    open.cut();
    count(stretch);
  }

  private void count(Source record) {
    started = false;
    direction = 0;
    if (residue == Residue.REPEAT) {
      long first = samples;
      play(record, OpenReversals.NOWHERE);
      samples = first;
    }
    play(record, sink);
    if (started) {
      open.push(tip, tipIndex, sink);
    }
    if (residue == Residue.HALF) {
      open.reportHalves(sink);
    }
  }

  private void play(Source record, LoopSink to) {
    passSink = to;
    record.play(this);
    open.close(tip, to);
  }

  /** For a {@link Source}: the next samples, {@code chunk[from]} to {@code chunk[to - 1]}. */
  public void accept(double[] chunk, int from, int to) {
    Objects.checkFromToIndex(from, to, chunk.length);
    long offset = samples - from;
    if (!started && from < to) {
      started = true;
      tip = chunk[from];
      tipIndex = samples;
    }
    int next = from;
    // Until the load first moves, it has no direction to turn from.
    for (; next < to && direction == 0; next++) {
      double value = checked(chunk[next], offset + next);
      if (value != tip) {
        open.push(tip, tipIndex, passSink);
        direction = value > tip ? 1 : -1;
        tip = value;
        tipIndex = offset + next;
      }
    }
    while (next < to) {
      int end = next + Math.min(BATCH, to - next);
      follow(chunk, findTurns(chunk, next, end, offset), offset);
      next = end;
    }
    samples += to - from;
  }

  /**
   * Lists where the load turns, by arithmetic on the sign bit: a branch on a random load is
   * mispredicted too often.
   *
   * @return the number of turns; {@code turns} has them, and after them the new tip
   */
  private int findTurns(double[] chunk, int from, int to, long offset) {
    int[] found = turns;
    double last = tip;
    int lastIndex = OLD_TIP;
    int falling = direction >>> 31;
    int count = 0;
    for (int i = from; i < to; i++) {
      double value = checked(chunk[i], offset + i);
      if (value != last) {
        int falls = (int) (Double.doubleToRawLongBits(value - last) >>> 63);
        found[count] = lastIndex;
        count += falls ^ falling;
        falling = falls;
        last = value;
        lastIndex = i;
      }
    }
    found[count] = lastIndex;
    direction = 1 - 2 * falling;
    return count;
  }

  private void follow(double[] chunk, int turnCount, long offset) {
    LoopSink to = passSink;
    for (int k = 0; k <= turnCount; k++) {
      int index = turns[k];
      if (index != OLD_TIP) {
        tip = chunk[index];
        tipIndex = offset + index;
      }
      if (k < turnCount) {
        open.push(tip, tipIndex, to);
      }
    }
  }

  private static double checked(double value, long index) {
    if (!(Math.abs(value) <= LARGEST_SAMPLE)) {
      throw new InputException(
          "The sample at index "
              + index
              + " (counted from 0) is "
              + value
              + ", which is no strain or stress. Correct or remove it.");
    }
    return value;
  }
}
