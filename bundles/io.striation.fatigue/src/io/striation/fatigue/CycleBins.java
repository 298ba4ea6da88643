package io.striation.fatigue;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The cycles of all records by range and mean, as measured, in equal bins that hold every one. */
public final class CycleBins implements Serializable {
  /**
   * The cycles with a range between two limits, MPa. Only the last bin includes its upper limit.
   *
   * @param cycles in all records together
   * @param damage their unbinned part of the mean damage of a record
   */
  public record RangeBin(double from, double to, double cycles, double damage) {}

  /** The extremes of the samples, and the largest range that one record can hold. */
  private record Extent(double low, double high, double widest) implements Serializable {
    static Extent of(StressRecord record) {
      double min = record.samples()[0];
      double max = min;
      for (double value : record.samples()) {
        if (value < min) {
          min = value;
        } else if (value > max) {
          max = value;
        }
      }
      return new Extent(min, max, max - min);
    }

    Extent with(Extent other) {
      return new Extent(
          Math.min(low, other.low), Math.max(high, other.high), Math.max(widest, other.widest));
    }
  }

  /** Bins of range, and of mean. */
  public static final int BINS = 40;

  private static final long serialVersionUID = 1L;

  private final Extent extent;
  private final double span;
  private final double lowest;
  private final double meanSpan;
  private final double[][] matrix = new double[BINS][BINS];
  private final double[] damage = new double[BINS];

  private CycleBins(Extent extent, double span, double lowest, double meanSpan) {
    this.extent = extent;
    this.span = span;
    this.lowest = lowest;
    this.meanSpan = meanSpan;
  }

  /** Bins up to the largest range that the record can hold. */
  static CycleBins fitted(StressRecord record) {
    Extent extent = Extent.of(record);
    return new CycleBins(extent, extent.widest, extent.low, extent.widest);
  }

  /**
   * Bins whose widths are powers of two, and whose limits are multiples of those. Such bins nest,
   * so records can be binned before the extremes of the others are known.
   */
  static CycleBins round(StressRecord record) {
    return round(Extent.of(record));
  }

  private static CycleBins round(Extent extent) {
    if (!(extent.widest > 0)) {
      return empty();
    }
    double meanWidth = powerAbove((extent.high - extent.low) / (BINS - 1));
    return new CycleBins(
        extent,
        BINS * powerAbove(extent.widest / BINS),
        Math.floor(extent.low / meanWidth) * meanWidth,
        BINS * meanWidth);
  }

  static CycleBins empty() {
    return new CycleBins(new Extent(0, 0, 0), 0, 0, 0);
  }

  private static double powerAbove(double value) {
    return Math.scalb(2.0, Math.getExponent(value));
  }

  void add(double from, double to, double count, double cycleDamage) {
    int bin = bin(Math.abs(to - from), span);
    matrix[bin(from / 2 + to / 2 - lowest, meanSpan)][bin] += count;
    damage[bin] += cycleDamage;
  }

  private static int bin(double value, double whole) {
    return Math.max(0, Math.min(BINS - 1, (int) (value * BINS / whole)));
  }

  /** The cycles of two sets of {@link #round} bins. */
  CycleBins plus(CycleBins other) {
    if (span == 0 || other.span == 0) {
      return span == 0 ? other : this;
    }
    CycleBins both = round(extent.with(other.extent));
    both.take(this, 1);
    both.take(other, 1);
    return both;
  }

  CycleBins withDamageTimes(double factor) {
    var scaled = new CycleBins(extent, span, lowest, meanSpan);
    scaled.take(this, factor);
    return scaled;
  }

  private void take(CycleBins finer, double damageFactor) {
    int[] rows = new int[BINS];
    Arrays.setAll(rows, i -> bin(finer.range(i + 0.5), span));
    for (int i = 0; i < BINS; i++) {
      damage[rows[i]] += damageFactor * finer.damage[i];
      double[] column = matrix[bin(finer.mean(i + 0.5) - lowest, meanSpan)];
      for (int k = 0; k < BINS; k++) {
        column[rows[k]] += finer.matrix[i][k];
      }
    }
  }

  /** From zero up to the largest range; none for a constant load. */
  public List<RangeBin> ranges() {
    List<RangeBin> bins = new ArrayList<>();
    for (int i = 0; span > 0 && i <= bin(extent.widest, span); i++) {
      double cycles = 0;
      for (double[] column : matrix) {
        cycles += column[i];
      }
      bins.add(new RangeBin(range(i), range(i + 1), cycles, damage[i]));
    }
    return bins;
  }

  /** The rainflow matrix: cycles by bin of mean, then of range. */
  public double[][] matrix() {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  /** The range at a position among the bins, where bin i spans i to i + 1. */
  public double range(double position) {
    return span / BINS * position;
  }

  /** The mean at a position among the bins. */
  public double mean(double position) {
    return lowest + meanSpan / BINS * position;
  }
}
