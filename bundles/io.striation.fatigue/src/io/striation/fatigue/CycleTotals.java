package io.striation.fatigue;

import java.io.Serializable;

/**
 * What a {@link MinerSum} has come to, as a value.
 *
 * @param largestRange MPa
 * @param largestCorrectedRange after the correction for mean stress; infinite with broken cycles
 * @param brokenCycles whose mean alone breaks the material
 */
public record CycleTotals(
    double damage,
    long fullCycles,
    long halfCycles,
    double largestRange,
    double largestCorrectedRange,
    double brokenCycles)
    implements Serializable {
  static final CycleTotals NONE = new CycleTotals(0, 0, 0, 0, 0, 0);

  static CycleTotals of(MinerSum sum) {
    return new CycleTotals(
        sum.damage(),
        sum.fullCycles(),
        sum.halfCycles(),
        sum.largestRange(),
        sum.largestCorrectedRange(),
        sum.brokenCycles());
  }

  /** Full cycles plus half of the half cycles. */
  public double cycles() {
    return fullCycles + halfCycles / 2.0;
  }

  CycleTotals plus(CycleTotals other) {
    return new CycleTotals(
        SnCurve.finite(damage + other.damage),
        fullCycles + other.fullCycles,
        halfCycles + other.halfCycles,
        Math.max(largestRange, other.largestRange),
        Math.max(largestCorrectedRange, other.largestCorrectedRange),
        brokenCycles + other.brokenCycles);
  }

  /** These cycles in a load that stays below the fatigue limit. */
  CycleTotals harmless() {
    return new CycleTotals(0, fullCycles, halfCycles, largestRange, largestCorrectedRange, 0);
  }
}
