package io.striation.sensing;

import io.striation.fatigue.RainflowCounter;
import io.striation.fatigue.Residue;
import io.striation.fatigue.SnCurve;

/**
 * The Palmgren-Miner sum of one stress history, by bin of range. The bins double in width when a
 * cycle outgrows them; the damage of each cycle comes from its exact range.
 */
final class Tally {
  private static final int BINS = 64;

  private final SnCurve curve;
  private final RainflowCounter counter =
      new RainflowCounter(Residue.HALF, (from, to, count, i, j) -> add(Math.abs(to - from), count));
  private final double[] bins = new double[BINS];
  private double width = 0x1p-40;
  private double largestRange;

  Tally(SnCurve curve) {
    this.curve = curve;
  }

  void accept(double[] stress, int from, int to) {
    counter.accept(stress, from, to);
  }

  private void add(double range, double count) {
    while (range >= BINS * width) {
      width *= 2;
      for (int i = 0; i < BINS; i++) {
        bins[i] = 2 * i < BINS ? bins[2 * i] + bins[2 * i + 1] : 0;
      }
    }
    bins[(int) (range / width)] += count * curve.damage(range);
    largestRange = Math.max(largestRange, range);
  }

  /** A copy whose history ends here, so that its open reversals count as half cycles. */
  Tally closed() {
    var copy = new Tally(curve);
    System.arraycopy(bins, 0, copy.bins, 0, BINS);
    copy.width = width;
    copy.largestRange = largestRange;
    double[] pending = counter.pending();
    copy.accept(pending, 0, pending.length);
    copy.counter.finish();
    return copy;
  }

  /** 0 while no cycle reaches the curve's fatigue limit. */
  double damage() {
    return largestRange < curve.fatigueLimit() ? 0 : sum();
  }

  private double sum() {
    double sum = 0;
    for (double bin : bins) {
      sum += bin;
    }
    return sum;
  }

  /** See {@link Damage#binShare}; 1 without damage. */
  double binShare() {
    double sum = sum();
    double squares = 0;
    for (double bin : bins) {
      squares += (bin / sum) * (bin / sum);
    }
    return sum > 0 ? Math.sqrt(squares) : 1;
  }

  double binWidth() {
    return width;
  }

  void sync(Archive archive) {
    archive.sync(bins);
    width = archive.sync(width);
    largestRange = archive.sync(largestRange);
    double[] pending = archive.resized(counter.pending());
    if (archive.isReading()) {
      counter.restart();
      counter.accept(pending, 0, pending.length);
    }
  }
}
