package io.striation.fatigue;

import io.striation.core.InputException;
import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Streaming rainflow counter (ASTM E1049). The cycles do not depend on how the record is cut into
 * chunks, and only the open reversals are kept. A counter counts one record at a time, on one
 * thread.
 *
 * <p>The first and the last sample are reversals, and a range Y closes when the next one X >= Y.
 */
public final class RainflowCounter {
  /** Up to here, the difference of two samples is finite. */
  private static final double LARGEST_SAMPLE = Double.MAX_VALUE / 2;

  /** Samples that are searched for turns at a time. */
  private static final int BATCH = 1024;

  /** Stands for the index of a tip from before the batch. */
  private static final int OLD_TIP = -1;

  private final Residue residue;
  private final CycleSink sink;

  /** Of one batch; they grow with the chunks, so that a short record is cheap to count. */
  private int[] turns = {};

  private double[] reversals = {};
  private @Nullable Sieve sieve;

  private double[] open = new double[64];
  private long[] openIndex = new long[64];
  private int size;

  private long samples;
  private boolean finished;

  /** The latest value: a reversal if the signal turns next. */
  private double tip;

  private long tipIndex;

  /** 1 when the signal rose to the tip, -1 when it fell, 0 while it has been constant. */
  private int direction;

  public RainflowCounter(Residue residue, CycleSink sink) {
    this.residue = residue;
    this.sink = sink;
  }

  /**
   * Counts the next samples, {@code chunk[from]} to {@code chunk[to - 1]}.
   *
   * @throws InputException when a sample is not finite; the counter is then spent
   */
  public void accept(double[] chunk, int from, int to) {
    requireUnfinished();
    Objects.checkFromToIndex(from, to, chunk.length);
    if (samples == 0 && from < to) {
      tip = chunk[from];
    }
    long offset = samples - from;
    int next = from;
    // Until the signal first moves, it has no direction to turn from.
    for (; next < to && direction == 0; next++) {
      advance(checked(chunk[next], offset + next), offset + next);
    }
    while (next < to) {
      int end = next + Math.min(BATCH, to - next);
      reserve(end - next);
      Sieve forSum = sieve;
      if (forSum == null) {
        count(chunk, findTurns(chunk, next, end, offset), offset);
      } else {
        int left = forSum.reduce(reversals, findReversals(chunk, next, end, offset));
        for (int k = 0; k < left; k++) {
          push(reversals[k], tipIndex);
        }
      }
      next = end;
    }
    samples += to - from;
  }

  /** A sum needs neither the order of its cycles nor their indices, so it takes the faster way. */
  private void reserve(int batch) {
    if (sink instanceof UnorderedSink sum) {
      if (reversals.length < batch) {
        reversals = new double[batch];
        sieve = new Sieve(sum, batch);
      }
    } else if (turns.length <= batch) {
      turns = new int[batch + 1];
    }
  }

  /** As {@link #findTurns}, but it lists values, and moves the tip. */
  private int findReversals(double[] chunk, int from, int to, long offset) {
    double[] found = reversals;
    double last = tip;
    int falling = direction >>> 31;
    int count = 0;
    for (int i = from; i < to; i++) {
      double value = checked(chunk[i], offset + i);
      if (value != last) {
        int falls = Sieve.negative(value - last);
        found[count] = last;
        count += falls ^ falling;
        falling = falls;
      }
      last = value;
    }
    tip = last;
    direction = 1 - 2 * falling;
    return count;
  }

  /**
   * Lists where the signal turns. A turn is noted by arithmetic on the sign bit, because a branch
   * on a random load is mispredicted so often that it would take most of the time.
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
        int falls = Sieve.negative(value - last);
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

  private void count(double[] chunk, int turnCount, long offset) {
    for (int k = 0; k <= turnCount; k++) {
      int index = turns[k];
      if (index != OLD_TIP) {
        tip = chunk[index];
        tipIndex = offset + index;
      }
      if (k < turnCount) {
        push(tip, tipIndex);
      }
    }
  }

  private double checked(double value, long index) {
    if (!(Math.abs(value) <= LARGEST_SAMPLE)) {
      finished = true;
      throw refusal(value, index);
    }
    return value;
  }

  /** Ends the record and applies the residue rule. */
  public void finish() {
    requireUnfinished();
    finished = true;
    if (direction == 0) {
      return;
    }
    push(tip, tipIndex);
    if (residue == Residue.HALF) {
      for (int i = 1; i < size; i++) {
        emit(i - 1, 0.5);
      }
    } else if (residue == Residue.REPEAT) {
      closeResidue();
    }
  }

  /**
   * The open reversals and then the latest value; none before the first sample. Under {@link
   * Residue#HALF}, a new counter that accepts them closes no cycle, and then counts on as this one
   * would, but for the indices.
   */
  public double[] pending() {
    requireUnfinished();
    if (samples == 0) {
      return new double[0];
    }
    double[] values = Arrays.copyOf(open, size + 1);
    values[size] = tip;
    return values;
  }

  /** Starts a new record, with the memory of the last. */
  public void restart() {
    size = 0;
    samples = 0;
    tipIndex = 0;
    direction = 0;
    finished = false;
  }

  private void advance(double value, long index) {
    if (value != tip) {
      int step = value > tip ? 1 : -1;
      if (step != direction) {
        push(tip, tipIndex);
        direction = step;
      }
      tip = value;
      tipIndex = index;
    }
  }

  private void push(double reversal, long index) {
    while (size >= 2) {
      double range = Math.abs(open[size - 1] - open[size - 2]);
      if (Math.abs(reversal - open[size - 1]) < range) {
        break;
      }
      if (residue == Residue.HALF && size == 2) {
        emit(0, 0.5);
        open[0] = open[1];
        openIndex[0] = openIndex[1];
        size = 1;
      } else if (size > 2 && Math.abs(open[size - 2] - open[size - 3]) >= range) {
        // The four-point rule. Under HALF the open ranges decrease, so it always holds.
        emit(size - 2, 1);
        size -= 2;
      } else {
        break;
      }
    }
    if (size == open.length) {
      open = Arrays.copyOf(open, 2 * size);
      openIndex = Arrays.copyOf(openIndex, 2 * size);
    }
    open[size] = reversal;
    openIndex[size++] = index;
  }

  /** Counts the residue once round, from its highest peak to that peak in the next repetition. */
  private void closeResidue() {
    double[] values = Arrays.copyOf(open, size);
    long[] indices = Arrays.copyOf(openIndex, size);
    int peak = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] > values[peak]) {
        peak = i;
      }
    }
    // Coming from infinitely far below lets the peak's own loop close by the four-point rule.
    open[0] = Double.NEGATIVE_INFINITY;
    size = 1;
    tip = values[peak];
    tipIndex = indices[peak];
    direction = 1;
    for (int i = 1; i <= values.length; i++) {
      int next = (peak + i) % values.length;
      advance(values[next], indices[next]);
    }
    push(tip, tipIndex);
  }

  private void emit(int first, double count) {
    sink.cycle(open[first], open[first + 1], count, openIndex[first], openIndex[first + 1]);
  }

  private void requireUnfinished() {
    if (finished) {
      throw new IllegalStateException("This counter's record has ended.");
    }
  }

  private static InputException refusal(double value, long index) {
    return new InputException(
        "The sample at index "
            + index
            + " (counted from 0) is "
            + value
            + ", which cannot be counted. Correct or remove it.");
  }
}
