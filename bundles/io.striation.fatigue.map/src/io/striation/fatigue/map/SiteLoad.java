package io.striation.fatigue.map;

import io.striation.fatigue.SnCurve;
import io.striation.fatigue.meanstress.Correction;
import java.util.ArrayList;
import java.util.List;

/**
 * The cycles of one site in the whole service.
 *
 * @param cycles of each event
 * @param scales the site has those cycles times these factors
 */
record SiteLoad(Service service, Counted[] cycles, double[] scales) {
  /** A site that is safer than this has no factor of safety. */
  private static final double SAFEST = 1e6;

  private static final double TOLERANCE = 1e-8;
  private static final int SECANT_STEPS = 8;

  /** The damage of one pass of each event, with all stresses times a factor. */
  List<Cycles.Sum> sums(double factor, boolean byBlock) {
    List<Cycles.Sum> sums = new ArrayList<>(cycles.length);
    for (int i = 0; i < cycles.length; i++) {
      sums.add(cycles[i].sum(factor * scales[i], byBlock));
    }
    return sums;
  }

  /** The events' sums as one, each as often as the service holds it. */
  Cycles.Sum total(List<Cycles.Sum> sums) {
    double damage = 0;
    double largest = 0;
    for (int i = 0; i < cycles.length; i++) {
      damage += service.events().get(i).repeats() * sums.get(i).damage();
      largest = Math.max(largest, sums.get(i).largest());
    }
    return new Cycles.Sum(damage, new double[0], largest);
  }

  Cycles.Sum total(double factor) {
    return total(sums(factor, false));
  }

  /** The damage once the fatigue limit, a rule for the service as a whole, is applied. */
  double limited(Cycles.Sum total) {
    return total.largest() < service.counting().curve().fatigueLimit() ? 0 : total.damage();
  }

  /**
   * The factor on all stresses at which the damage reaches 1; infinite beyond {@link #SAFEST}.
   *
   * <p>The secant method on logarithmic axes, where each branch of the curve is straight. A cut-off
   * makes the damage jump, so the root stays bracketed and bisection finishes the work.
   *
   * @param total at a factor of 1
   * @param pulse is run before each pass over the cycles
   */
  double safety(Cycles.Sum total, Runnable pulse) {
    SnCurve curve = service.counting().curve();
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double slope = curve.slope();
    double x = 0;
    double y = logDamage(total);
    if (total.largest() == 0 && service.counting().correction() == Correction.NONE) {
      return Double.POSITIVE_INFINITY;
    }
    if (total.largest() < curve.fatigueLimit()
        && service.counting().correction() == Correction.NONE) {
      // The jump at the fatigue limit is known, and often is the answer.
      low = Math.log(curve.fatigueLimit() / total.largest());
      x = low + TOLERANCE / 2;
      y = logDamage(total(Math.exp(x)));
    }
    for (int step = 0; Math.abs(y) > TOLERANCE; step++) {
      if (y < 0) {
        low = x;
      } else {
        high = x;
      }
      if (low > Math.log(SAFEST)) {
        return Double.POSITIVE_INFINITY;
      }
      if (high - low < TOLERANCE) {
        return Math.exp(low);
      }
      double next = x - (Double.isFinite(y) ? y / slope : Math.signum(y) * (step + 1));
      if (Double.isFinite(high - low) && (next <= low || next >= high || step > SECANT_STEPS)) {
        next = (low + high) / 2;
      }
      next = Math.min(next, Math.log(SAFEST) + 1);
      pulse.run();
      double there = logDamage(total(Math.exp(next)));
      double secant = (there - y) / (next - x);
      slope =
          Double.isFinite(secant) && secant > 0
              ? Math.max(secant, curve.slope() / 10)
              : curve.slope();
      x = next;
      y = there;
    }
    return x > Math.log(SAFEST) ? Double.POSITIVE_INFINITY : Math.exp(x);
  }

  private double logDamage(Cycles.Sum total) {
    return Double.isInfinite(total.largest()) ? Double.POSITIVE_INFINITY : Math.log(limited(total));
  }
}
