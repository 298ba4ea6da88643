package io.striation.sensing;

import java.util.ArrayList;
import java.util.List;

/** What a chart needs of one quantity, in constant memory: its extremes, and its last samples. */
final class Trace {
  private static final int BUCKETS = 1024;
  private static final int RECENT = 1024;

  /** Sample, value and deviation. */
  private static final int FIELDS = 3;

  private final double timeStep;
  private final double[] lowest = new double[FIELDS * BUCKETS];
  private final double[] highest = new double[FIELDS * BUCKETS];
  private final double[] recent = new double[FIELDS * RECENT];
  private long samples;

  /** A bucket spans 2 to this power of samples. */
  private int level;

  Trace(double timeStep) {
    this.timeStep = timeStep;
  }

  void add(double value, double deviation) {
    if (samples >> level == BUCKETS) {
      halve(lowest, -1);
      halve(highest, 1);
      level++;
    }
    int at = FIELDS * (int) (samples >> level);
    boolean first = (samples & ((1L << level) - 1)) == 0;
    if (first || value < lowest[at + 1]) {
      put(lowest, at, value, deviation);
    }
    if (first || value > highest[at + 1]) {
      put(highest, at, value, deviation);
    }
    put(recent, FIELDS * (int) (samples % RECENT), value, deviation);
    samples++;
  }

  private void put(double[] points, int at, double value, double deviation) {
    points[at] = samples;
    points[at + 1] = value;
    points[at + 2] = deviation;
  }

  private static void halve(double[] points, int sign) {
    for (int i = 0; i < BUCKETS / 2; i++) {
      int left = 2 * FIELDS * i;
      int right = left + FIELDS;
      System.arraycopy(
          points,
          sign * points[right + 1] > sign * points[left + 1] ? right : left,
          points,
          FIELDS * i,
          FIELDS);
    }
  }

  List<Estimate> overview() {
    List<Estimate> points = new ArrayList<>();
    for (int i = 0; (long) i << level < samples; i++) {
      Estimate low = point(lowest, i);
      Estimate high = point(highest, i);
      points.add(low.time() < high.time() ? low : high);
      if (low.time() != high.time()) {
        points.add(low.time() < high.time() ? high : low);
      }
    }
    return List.copyOf(points);
  }

  List<Estimate> recent() {
    List<Estimate> points = new ArrayList<>();
    for (long k = Math.max(0, samples - RECENT); k < samples; k++) {
      points.add(point(recent, (int) (k % RECENT)));
    }
    return List.copyOf(points);
  }

  private Estimate point(double[] points, int index) {
    int at = FIELDS * index;
    return new Estimate(points[at] * timeStep, points[at + 1], points[at + 2]);
  }

  void sync(Archive archive) {
    samples = archive.sync(samples);
    level = archive.sync(level);
    archive.sync(new double[][] {lowest, highest, recent});
  }
}
