package io.striation.analysis.result;

import java.util.stream.IntStream;

/** A long signal in a chart. It is thinned anew for each zoom, and never loses a peak. */
public final class Trace {
  private static final int GROUP = 128;

  private final String name;
  private final double[] samples;
  private final double start;
  private final double step;

  /** For each whole group of samples, where its lowest and its highest lie. */
  private final int[] lows;

  private final int[] highs;

  /**
   * @param samples one or more, finite; not copied, so do not change them
   * @param start x of the first sample
   * @param step x from one sample to the next
   */
  public Trace(String name, double[] samples, double start, double step) {
    this.name = name;
    this.samples = samples;
    this.start = Finite.number(start, name);
    this.step = Finite.number(step, name);
    lows = new int[samples.length / GROUP];
    highs = new int[lows.length];
    for (int group = 0; group < lows.length; group++) {
      int low = group * GROUP;
      int high = low;
      for (int i = low; i < (group + 1) * GROUP; i++) {
        low = samples[i] < samples[low] ? i : low;
        high = samples[i] > samples[high] ? i : high;
      }
      lows[group] = low;
      highs[group] = high;
    }
  }

  /** Its name in the legend. */
  public String name() {
    return name;
  }

  /** Number of samples. */
  public int size() {
    return samples.length;
  }

  /** Where a sample lies, counted from 0. */
  public double x(int index) {
    return start + index * step;
  }

  /** The value of a sample. */
  public double y(int index) {
    return samples[index];
  }

  /** The lowest and the highest sample of each of these stretches, which span x from..to. */
  public Chart.Series thinned(double from, double to, int stretches) {
    int first = index(Math.floor((from - start) / step));
    int end = index(Math.ceil((to - start) / step)) + 1;
    IntStream.Builder kept = IntStream.builder().add(first);
    for (long k = 0; k < stretches; k++) {
      keepExtremes(
          first + (int) (k * (end - first) / stretches),
          first + (int) ((k + 1) * (end - first) / stretches),
          kept);
    }
    int[] shown = kept.add(end - 1).build().distinct().toArray();
    return new Chart.Series(
        name,
        Chart.Style.LINE,
        IntStream.of(shown).mapToDouble(this::x).toArray(),
        IntStream.of(shown).mapToDouble(this::y).toArray());
  }

  private void keepExtremes(int from, int end, IntStream.Builder kept) {
    int low = from;
    int high = from;
    int i = from;
    while (i < end) {
      boolean whole = i % GROUP == 0 && end - i >= GROUP;
      int lowHere = whole ? lows[i / GROUP] : i;
      int highHere = whole ? highs[i / GROUP] : i;
      low = samples[lowHere] < samples[low] ? lowHere : low;
      high = samples[highHere] > samples[high] ? highHere : high;
      i += whole ? GROUP : 1;
    }
    if (from < end) {
      kept.add(Math.min(low, high)).add(Math.max(low, high));
    }
  }

  private int index(double position) {
    return (int) Math.max(0, Math.min(samples.length - 1, position));
  }
}
