package io.striation.fatigue.strain;

import java.util.Arrays;

/**
 * The loops of one record, kept in primitive arrays (45 bytes a loop) and read in the order in
 * which they begin, so that an overload comes before the small loops that close inside it. Fill it
 * on one thread and {@link #sort} it; after that any thread may read it.
 */
public final class Loops implements LoopSink {
  private static final int PAGE_BITS = 12;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int VALUES = 4;

  /** In pages, so that growing copies nothing. */
  private double[][] tips = new double[1][];

  /** The index of the later tip, or its complement for a half loop. */
  private int[] ends = new int[64];

  /** The index of the earlier tip in the high half, and the place of arrival in the low half. */
  private long[] order = new long[64];

  private int size;

  @Override
  public void loop(
      double fromStrain,
      double fromStress,
      double toStrain,
      double toStress,
      double count,
      long fromIndex,
      long toIndex) {
    int page = size >>> PAGE_BITS;
    if (page == tips.length) {
      tips = Arrays.copyOf(tips, 2 * page);
    }
    if (tips[page] == null) {
      tips[page] = new double[VALUES * PAGE];
    }
    if (size == order.length) {
      order = Arrays.copyOf(order, size + size / 2);
      ends = Arrays.copyOf(ends, order.length);
    }
    int at = VALUES * (size & (PAGE - 1));
    double[] values = tips[page];
    values[at] = Math.min(fromStrain, toStrain);
    values[at + 1] = Math.max(fromStrain, toStrain);
    values[at + 2] = Math.min(fromStress, toStress);
    values[at + 3] = Math.max(fromStress, toStress);
    ends[size] = count == 1 ? Math.toIntExact(toIndex) : ~Math.toIntExact(toIndex);
    order[size] = (long) Math.toIntExact(fromIndex) << 32 | size;
    size++;
  }

  /** Gives one loop to a sink, without the sense in which it runs. */
  void copy(int loop, LoopSink to) {
    to.loop(
        minStrain(loop),
        minStress(loop),
        maxStrain(loop),
        maxStress(loop),
        count(loop),
        start(loop),
        end(loop));
  }

  /** Puts the loops in the order in which they begin. */
  public void sort() {
    Arrays.sort(order, 0, size);
  }

  /** Forgets the loops and keeps the memory. */
  void clear() {
    size = 0;
  }

  /** Loops and half loops. */
  public int size() {
    return size;
  }

  /** 1 or 0.5. */
  public double count(int loop) {
    return ends[(int) order[loop]] < 0 ? 0.5 : 1;
  }

  /** The sample at the tip where it begins. */
  public int start(int loop) {
    return (int) (order[loop] >>> 32);
  }

  /** The sample at its other tip; before the start only if the loop spans two repetitions. */
  public int end(int loop) {
    int end = ends[(int) order[loop]];
    return end < 0 ? ~end : end;
  }

  public double minStrain(int loop) {
    return value(loop, 0);
  }

  public double maxStrain(int loop) {
    return value(loop, 1);
  }

  /** MPa. */
  public double minStress(int loop) {
    return value(loop, 2);
  }

  /** MPa. */
  public double maxStress(int loop) {
    return value(loop, 3);
  }

  /** Half of the strain range. */
  public double strainAmplitude(int loop) {
    return (maxStrain(loop) - minStrain(loop)) / 2;
  }

  private double value(int loop, int which) {
    int place = (int) order[loop];
    return tips[place >>> PAGE_BITS][VALUES * (place & (PAGE - 1)) + which];
  }
}
