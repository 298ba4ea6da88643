package io.striation.fatigue.map;

import io.striation.fatigue.CycleSink;
import io.striation.fatigue.RainflowCounter;
import java.util.Arrays;

/** The reversals of one history in their order, on which the loops of strain-life depend. */
final class Reversals implements Counted, Counted.Counter {
  private final Event event;
  private final LocalStrain method;
  private final int[] gaps;

  /** The index of the first reversal after each gap. */
  private final int[] splits;

  private double[] values = new double[Event.TILE];
  private int size;
  private int stretch;

  Reversals(Event event, LocalStrain method) {
    this.event = event;
    this.method = method;
    gaps = event.splits();
    splits = new int[gaps.length];
  }

  @Override
  public void accept(int tile, double[] samples) {
    if (tile == 0) {
      size = 0;
      stretch = 0;
    }
    if (size + Event.TILE > values.length) {
      values = Arrays.copyOf(values, size + size / 2 + Event.TILE);
    }
    int from = 0;
    while (stretch < gaps.length && gaps[stretch] - tile * Event.TILE < event.length(tile)) {
      int gap = gaps[stretch] - tile * Event.TILE;
      add(samples, from, gap);
      splits[stretch++] = size;
      from = gap;
    }
    add(samples, from, event.length(tile));
  }

  /** A sample that goes on in the same direction takes the place of the last. */
  private void add(double[] samples, int from, int to) {
    int start = stretch == 0 ? 0 : splits[stretch - 1];
    int i = from;
    for (; i < to && size < start + 2; i++) {
      if (size == start || samples[i] != values[start]) {
        values[size++] = samples[i];
      }
    }
    if (i == to) {
      return;
    }
    double[] kept = values;
    int last = size - 1;
    double tip = kept[last];
    int falling = tip < kept[last - 1] ? 1 : 0;
    for (; i < to; i++) {
      double value = samples[i];
      if (value != tip) {
        // By the sign bit, as a branch on a random load is mispredicted too often.
        int falls = (int) (Double.doubleToRawLongBits(value - tip) >>> 63);
        last += falls ^ falling;
        kept[last] = value;
        falling = falls;
        tip = value;
      }
    }
    size = last + 1;
  }

  @Override
  public Counted cycles() {
    return this;
  }

  @Override
  public Cycles.Sum sum(double scale, boolean byBlock) {
    double[] scaled = scaled(scale);
    double lowest = scaled[0];
    double highest = lowest;
    for (double value : scaled) {
      lowest = value < lowest ? value : lowest;
      highest = value > highest ? value : highest;
    }
    return new Cycles.Sum(method.damage(scaled, splits), new double[0], highest - lowest);
  }

  @Override
  public void replay(double scale, CycleSink sink) {
    double[] scaled = scaled(scale);
    for (int i = 0; i <= splits.length; i++) {
      var counter = new RainflowCounter(method.residue(), sink);
      counter.accept(scaled, i == 0 ? 0 : splits[i - 1], i < splits.length ? splits[i] : size);
      counter.finish();
    }
  }

  private double[] scaled(double scale) {
    double[] scaled = new double[size];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = scale * values[i];
    }
    return scaled;
  }
}
