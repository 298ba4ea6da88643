package io.striation.fatigue.map;

import io.striation.fatigue.Counting;
import io.striation.fatigue.CycleSink;
import io.striation.fatigue.MinerSum;
import io.striation.fatigue.SnCurve;
import io.striation.fatigue.meanstress.Correction;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The unbinned cycles of one history in one event, as a whole and by blocks. They are kept, so that
 * their damage at any multiple of the stress needs no second count.
 */
final class Cycles implements Counted {
  /**
   * Damage, without regard to the curve's fatigue limit.
   *
   * @param blocks the damage of each; none unless asked for
   * @param largest range after the correction for mean stress, MPa; infinite where a mean alone
   *     breaks the material
   */
  record Sum(double damage, double[] blocks, double largest) {}

  private final Counting counting;
  private final SnCurve unlimited;
  private final Pairs full = new Pairs(1);
  private final Pairs blockHalves = new Pairs(0.5);
  private final Pairs halves = new Pairs(0.5);
  private final Pairs uncounted = new Pairs(0.5);

  /** Where the full and the half cycles of each block start, and after them those of no block. */
  private int[] fullStarts = new int[2];

  private int[] halfStarts = new int[2];
  private int blocks;
  private int wholeStart;

  /** At a scale of 1, where all others follow from it. */
  private @Nullable Sum unit;

  Cycles(Counting counting) {
    this.counting = counting;
    unlimited = counting.curve().withoutFatigueLimit();
  }

  void clear() {
    full.clear();
    blockHalves.clear();
    halves.clear();
    uncounted.clear();
    blocks = 0;
    wholeStart = 0;
    unit = null;
  }

  /** Adds to the current block. A full cycle counts for the whole history too. */
  void addToBlock(double from, double to, double count) {
    (count == 1 ? full : blockHalves).add(from, to);
  }

  /** Adds full cycles to the current block. */
  void addToBlock(double[] from, double[] to, int first, int end) {
    full.addAll(from, to, first, end);
  }

  void endBlock() {
    if (++blocks == fullStarts.length) {
      fullStarts = Arrays.copyOf(fullStarts, 2 * blocks);
      halfStarts = Arrays.copyOf(halfStarts, 2 * blocks);
    }
    fullStarts[blocks] = full.size();
    halfStarts[blocks] = blockHalves.size();
  }

  /** States that the blocks' full cycles do not count for the whole, which is counted anew. */
  void detachBlocks() {
    wholeStart = full.size();
  }

  /** Adds to the whole history, after the last block has ended. */
  void addToWhole(double from, double to, double count) {
    (count == 1 ? full : halves).add(from, to);
  }

  /** Adds a range that the residue rule leaves out, but which can exceed the fatigue limit. */
  void addUncounted(double from, double to) {
    uncounted.add(from, to);
  }

  @Override
  public void replay(double scale, CycleSink sink) {
    full.replay(wholeStart, full.size(), scale, sink);
    halves.replay(0, halves.size(), scale, sink);
  }

  /** Whether the damage of any history is a power of the factor on its stresses. */
  static boolean scalesByPower(Counting counting) {
    return counting.curve().isStraight() && counting.correction() == Correction.NONE;
  }

  @Override
  public Sum sum(double scale, boolean byBlock) {
    if (counting.correction() != Correction.NONE || scale == 0) {
      return sum(unlimited, scale, 1, byBlock);
    }
    double size = Math.abs(scale);
    if (!scalesByPower(counting)) {
      return sum(unlimited.weakenedBy(size), 1, size, byBlock);
    }
    Sum known = unit;
    if (known == null) {
      known = sum(unlimited, 1, 1, true);
      unit = known;
    }
    double power = Math.pow(size, unlimited.slope());
    double[] ofBlock = new double[byBlock ? blocks : 0];
    for (int i = 0; i < ofBlock.length; i++) {
      ofBlock[i] = power * known.blocks()[i];
    }
    return new Sum(power * known.damage(), ofBlock, size * known.largest());
  }

  /**
   * @param scale on the cycles
   * @param inCurve the factor that the curve has already
   */
  private Sum sum(SnCurve curve, double scale, double inCurve, boolean byBlock) {
    double damage = 0;
    double largest = 0;
    double[] ofBlock = new double[byBlock ? blocks : 0];
    for (int i = 0; i < ofBlock.length; i++) {
      var block = new MinerSum(curve, counting.correction());
      full.addTo(block, fullStarts[i], fullStarts[i + 1], scale);
      if (wholeStart == 0) {
        damage += block.damage();
        largest = Math.max(largest, block.largestCorrectedRange());
      }
      blockHalves.addTo(block, halfStarts[i], halfStarts[i + 1], scale);
      ofBlock[i] = block.damage();
    }
    var rest = new MinerSum(curve, counting.correction());
    full.addTo(rest, Math.max(wholeStart, fullStarts[ofBlock.length]), full.size(), scale);
    halves.addTo(rest, 0, halves.size(), scale);
    damage += rest.damage();
    uncounted.addTo(rest, 0, uncounted.size(), scale);
    return new Sum(damage, ofBlock, inCurve * Math.max(largest, rest.largestCorrectedRange()));
  }
}
