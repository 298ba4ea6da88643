package io.striation.analysis.strain.internal;

import io.striation.fatigue.strain.Loops;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Keeps so many loops of the largest positive size; of equal ones, the earliest. */
final class LargestLoops {
  private static final Comparator<Loop> FALLING =
      Comparator.comparingDouble(Loop::size).reversed().thenComparingInt(Loop::start);

  private final int most;
  private final PriorityQueue<Loop> kept = new PriorityQueue<>(FALLING.reversed());
  private double least;

  LargestLoops(int most) {
    this.most = most;
  }

  void offer(Loops loops, int i, double size) {
    if (size > least) {
      kept.add(Loop.of(loops, i, size));
      if (kept.size() > most) {
        least = kept.remove().size();
      }
    }
  }

  /** The largest first. */
  List<Loop> list() {
    return kept.stream().sorted(FALLING).toList();
  }
}
