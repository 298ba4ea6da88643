package io.striation.fatigue;

import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.fatigue.meanstress.Correction;
import java.util.Arrays;
import java.util.List;

/** How a record becomes damage. */
public record Counting(SnCurve curve, Correction correction, Residue residue) {
  private static final int CHUNK = 1 << 18;

  /** Gives every cycle of the record to the sink. */
  public void count(StressRecord record, CycleSink sink, Progress progress) {
    count(record, Blocks.whole(record.samples()), sink, progress);
  }

  /**
   * The counting for the parts of one load. The fatigue limit is a rule for the load as a whole, so
   * it is settled here: either every part is counted without it, or none does damage.
   *
   * @param warnings is told when the limit takes all damage away
   */
  public Counting forPartsOf(List<StressRecord> load, List<String> warnings, Progress progress) {
    if (curve.fatigueLimit() == 0) {
      return this;
    }
    CycleTotals whole = CycleTotals.NONE;
    for (int i = 0; i < load.size(); i++) {
      Progress part = progress.part((double) i / load.size(), (i + 1.0) / load.size());
      whole = whole.plus(unlimited().halving().totals(load.get(i), part));
    }
    return staysBelowLimit(whole, warnings)
        ? new Counting(curve.withoutFatigueLimit(), (amplitude, mean) -> 0, residue)
        : unlimited();
  }

  /** The counting of a part of a load that may exceed the fatigue limit elsewhere. */
  public Counting unlimited() {
    return new Counting(curve.withoutFatigueLimit(), correction, residue);
  }

  /**
   * Whether the fatigue limit takes all damage away; if so, with a warning.
   *
   * @param whole the load without the limit, and with its residue as half cycles
   */
  boolean staysBelowLimit(CycleTotals whole, List<String> warnings) {
    if (whole.largestCorrectedRange() >= curve.fatigueLimit() || whole.damage() == 0) {
      return false;
    }
    warnings.add(
        "The damage is zero only because no range reaches the curve's fatigue limit of "
            + Numbers.format(curve.fatigueLimit(), 4)
            + " MPa; the largest is "
            + Numbers.format(whole.largestCorrectedRange(), 4)
            + " MPa. If service holds a single larger one, the cycles counted here do a damage of "
            + Numbers.format(whole.damage(), 4)
            + ".");
    return true;
  }

  /** The cycles of the record and their damage. */
  public CycleTotals totals(StressRecord record, Progress progress) {
    MinerSum sum = newSum();
    count(record, sum, progress);
    return CycleTotals.of(sum);
  }

  /**
   * The largest damage among the segments of each block (section 5 of the paper on quantiles).
   *
   * @param blocks of equal length, into which the record is cut
   * @param segments of equal length in each block; the record has a sample for each
   */
  public double[] segmentMaxima(StressRecord record, int blocks, int segments, Progress progress) {
    List<Block> all =
        Blocks.cut(record, Blocks.whole(record.samples()), blocks * segments, this, progress)
            .blocks();
    double[] maxima = new double[blocks];
    for (int i = 0; i < all.size(); i++) {
      maxima[i / segments] = Math.max(maxima[i / segments], all.get(i).damage());
    }
    return maxima;
  }

  MinerSum newSum() {
    return new MinerSum(curve, correction);
  }

  MinerSum newSum(MinerSum.Listener listener) {
    return new MinerSum(curve, correction, listener);
  }

  Counting with(Residue rule) {
    return new Counting(curve, correction, rule);
  }

  /**
   * The counting of a block, whose residue is always half cycles. A cut is not an end of the load:
   * the residue holds the block's largest ranges, which close in the whole record, and discarding
   * them would hide much of the scatter.
   */
  Counting halving() {
    return with(Residue.HALF);
  }

  /** The pieces as one block. */
  Block join(StressRecord record, List<Sector> pieces, Progress progress) {
    MinerSum sum = newSum();
    count(record, pieces, sum, progress);
    return new Block(pieces, sum.cycles(), sum.damage());
  }

  /** Counts the pieces as one joined record, and starts anew after each gap. */
  void count(StressRecord record, List<Sector> pieces, CycleSink sink, Progress progress) {
    var counter = new RainflowCounter(residue, sink);
    int[] splits = record.splits();
    double total = Blocks.samples(pieces);
    int done = 0;
    for (Sector piece : pieces) {
      int from = piece.start();
      while (from < piece.end()) {
        int found = Arrays.binarySearch(splits, from);
        if (found >= 0) {
          counter.finish();
          counter = new RainflowCounter(residue, sink);
        }
        int next = found >= 0 ? found + 1 : -found - 1;
        int end = next < splits.length ? Math.min(splits[next], piece.end()) : piece.end();
        int length = Math.min(CHUNK, end - from);
        counter.accept(record.samples(), from, from + length);
        from += length;
        done += length;
        progress.report(done / total);
      }
    }
    counter.finish();
  }
}
