package io.striation.fatigue.map;

import io.striation.fatigue.Counting;
import io.striation.fatigue.Residue;
import io.striation.fatigue.SnCurve;
import io.striation.fatigue.meanstress.Correction;
import io.striation.fatigue.strain.DamageLaw;
import io.striation.fatigue.strain.DamageSum;
import io.striation.fatigue.strain.LocalResponse;
import io.striation.fatigue.strain.LoopSink;
import io.striation.fatigue.strain.LoopTracker;
import io.striation.fatigue.strain.Loops;

/** The local strain approach: a history becomes hysteresis loops, and those become damage. */
public record LocalStrain(LocalResponse response, DamageLaw law, Residue residue) {
  /** That of the elastic line of a typical metal, 1 / b. */
  private static final double TYPICAL_SLOPE = 10;

  /**
   * @param splits ascending; the index of the first sample after each gap
   */
  public double damage(double[] history, int[] splits) {
    DamageSum sum = law.newSum(residue);
    track(history, splits, sum);
    return sum.damage();
  }

  /** In the order in which they begin. */
  public Loops loops(double[] history, int[] splits) {
    var loops = new Loops();
    track(history, splits, loops);
    loops.sort();
    return loops;
  }

  /** Its curve gives no damage. It only guides the searches for a plane and for a factor. */
  Counting guide() {
    return new Counting(
        SnCurve.of(TYPICAL_SLOPE, 1, SnCurve.Basis.RANGE), Correction.NONE, residue);
  }

  private void track(double[] history, int[] splits, LoopSink sink) {
    var tracker = new LoopTracker(response, residue, sink);
    tracker.track(history, 0, splits.length == 0 ? history.length : splits[0]);
    for (int i = 0; i < splits.length; i++) {
      int from = splits[i];
      int to = i + 1 < splits.length ? splits[i + 1] : history.length;
      tracker.trackAfterGap(same -> same.accept(history, from, to));
    }
  }
}
