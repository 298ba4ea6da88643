package io.striation.analysis.rainflow.internal;

import io.striation.analysis.rainflow.internal.rainflow.RainflowUncertainty;
import io.striation.analysis.result.Value;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.fatigue.Counting;
import io.striation.fatigue.Residue;
import io.striation.fatigue.SnCurve;
import io.striation.fatigue.meanstress.Correction;
import io.striation.model.edit.Setting;
import java.util.OptionalDouble;

/**
 * The damage-equivalent range (sum of n S^m / N)^(1/m) of the ranges as measured. The sum, called
 * the moment here, is a damage on a straight curve.
 *
 * @param reference the range whose moment is 1, which keeps a steep slope from overflowing
 */
record EquivalentLoad(RainflowUncertainty settings, double slope, double reference) {
  /**
   * @param channel from 0
   */
  static EquivalentLoad of(RainflowUncertainty settings, int channel) {
    if (Lists.given(settings.getEquivalentSlope())) {
      double[] slopes = Setting.vector(settings.getEquivalentSlope());
      return new EquivalentLoad(settings, slopes[slopes.length == 1 ? 0 : channel], 1);
    }
    SnCurve curve = new CurveOptions(settings).curve();
    return new EquivalentLoad(settings, curve.slope(), curve.range(1));
  }

  Counting counting() {
    return new Counting(
        SnCurve.of(slope, 1, SnCurve.Basis.RANGE).weakenedBy(1 / reference),
        Correction.NONE,
        Residue.valueOf(settings.getResidue().getName()));
  }

  /**
   * The number of equivalent cycles in a load.
   *
   * @param duration s; 0 if it is not known
   */
  double cycles(double duration) {
    Double frequency = settings.getEquivalentFrequency();
    if (frequency != null && duration == 0) {
      throw new InputException(
          "An equivalent frequency needs the duration of each record. Give --time-step.");
    }
    return frequency == null ? settings.getEquivalentCycles() : frequency * duration;
  }

  double range(double moment, double cycles) {
    return reference * Math.pow(moment / cycles, 1 / slope);
  }

  OptionalDouble finiteRange(double moment, double cycles) {
    double range = range(moment, cycles);
    return Double.isFinite(range) ? OptionalDouble.of(range) : OptionalDouble.empty();
  }

  Value value(double moment, double duration, String unit) {
    Double frequency = settings.getEquivalentFrequency();
    return Value.of(
        "equivalentRange",
        "Damage-equivalent range, "
            + (frequency == null
                ? Numbers.format(settings.getEquivalentCycles()) + " cycles"
                : Numbers.format(frequency) + " Hz")
            + " at slope "
            + Numbers.format(slope, 4),
        finiteRange(moment, cycles(duration)),
        unit);
  }
}
