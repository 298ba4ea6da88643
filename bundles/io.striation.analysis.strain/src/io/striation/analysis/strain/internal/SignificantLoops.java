package io.striation.analysis.strain.internal;

import io.striation.fatigue.strain.Loops;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The most damaging loops that together do a share of the damage, found in two passes. The first
 * sums the damage in narrow classes, which tells where the share ends. The second keeps the loops
 * from that class up or, of very many, a random sample with a fixed seed. Every n-th would not do:
 * it could fall into step with a periodic load.
 */
final class SignificantLoops {
  /** About so many loops are kept at most. */
  static final int MOST = 20_000;

  /** Leaves the exponent and four more bits of a damage: 16 classes an octave. */
  private static final int SHIFT = 48;

  private final double[] sums = new double[1 << (63 - SHIFT)];
  private final int[] numbers = new int[sums.length];
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<Loop> kept = new ArrayList<>();
  private int lowestClass;

  /** The damage that may still be left out of the lowest class. */
  private double spare;

  private double chance;

  private static int classOf(double damage) {
    return (int) (Double.doubleToRawLongBits(damage) >>> SHIFT);
  }

  /** In the first pass. */
  void survey(double[] damages) {
    for (double damage : damages) {
      if (damage > 0) {
        sums[classOf(damage)] += damage;
        numbers[classOf(damage)]++;
      }
    }
  }

  /** Between the passes. */
  void leaveOut(double damage) {
    spare = damage;
    int highest = numbers.length - 1;
    while (highest > 0 && numbers[highest] == 0) {
      highest--;
    }
    while (lowestClass < highest && sums[lowestClass] <= spare) {
      spare -= sums[lowestClass++];
    }
    double candidates = 0;
    for (int i = lowestClass; i <= highest; i++) {
      candidates += numbers[i];
    }
    chance = Math.min(1, MOST / candidates);
  }

  /** In the second pass. */
  void collect(Loops loops, double[] damages) {
    for (int i = 0; i < damages.length; i++) {
      if (damages[i] > 0 && classOf(damages[i]) >= lowestClass && random.nextDouble() < chance) {
        kept.add(Loop.of(loops, i, damages[i]));
      }
    }
  }

  /** The share of the significant loops that are in the sample. */
  double chance() {
    return chance;
  }

  /** The least damaging first. Loops of equal damage are all in it, or all left out. */
  List<Loop> sample() {
    List<Loop> sorted = kept.stream().sorted(Comparator.comparingDouble(Loop::size)).toList();
    double left = spare * chance;
    int first = 0;
    while (first < sorted.size() - 1 && sorted.get(first).size() <= left) {
      left -= sorted.get(first++).size();
    }
    double least = sorted.isEmpty() ? 0 : sorted.get(first).size();
    return sorted.stream()
        .filter(loop -> loop.size() >= least && Double.isFinite(loop.life()))
        .toList();
  }
}
