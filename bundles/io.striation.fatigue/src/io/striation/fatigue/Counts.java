package io.striation.fatigue;

import io.striation.core.Numbers;
import io.striation.core.Progress;
import java.io.Serializable;
import java.util.List;

/**
 * A load counted three ways, which shows how much rests on its residue.
 *
 * @param totals by the user's rule
 * @param halved with the residue as half cycles
 * @param closed without the residue
 */
record Counts(CycleTotals totals, CycleTotals halved, CycleTotals closed, double largestCycleDamage)
    implements Serializable {
  static final Counts NONE = new Counts(CycleTotals.NONE, CycleTotals.NONE, CycleTotals.NONE, 0);

  /** Share of the damage from which one cycle, or the residue, is worth a warning. */
  private static final double DOMINANT = 0.1;

  /** Counts a record, and tells the bins and the skew of its cycles. */
  static Counts of(
      StressRecord record, Counting counting, CycleBins bins, CycleSkew skew, Progress progress) {
    double[] largest = {0};
    MinerSum sum =
        counting.newSum(
            (from, to, count, damage) -> {
              bins.add(from, to, count, damage);
              skew.add(count, damage);
              largest[0] = Math.max(largest[0], damage);
            });
    counting.count(record, sum, progress.part(0, 0.4));
    CycleTotals totals = CycleTotals.of(sum);
    return new Counts(
        totals,
        counting.residue() == Residue.HALF
            ? totals
            : counting.halving().totals(record, progress.part(0.4, 0.7)),
        counting.residue() == Residue.DISCARD
            ? totals
            : counting.with(Residue.DISCARD).totals(record, progress.part(0.7, 1)),
        largest[0]);
  }

  Counts plus(Counts other) {
    return new Counts(
        totals.plus(other.totals),
        halved.plus(other.halved),
        closed.plus(other.closed),
        Math.max(largestCycleDamage, other.largestCycleDamage));
  }

  Counts harmless() {
    return new Counts(totals.harmless(), halved.harmless(), closed.harmless(), 0);
  }

  /** Adds what is doubtful about the damage of these cycles. */
  void warn(Residue rule, List<String> warnings) {
    if (totals.damage() == 0 && totals.largestRange() > 0) {
      warnings.add(
          "No counted cycle does damage on this S-N curve; the largest range is "
              + Numbers.format(totals.largestRange())
              + ". Check the unit of the load. A longer record may hold cycles that do.");
    }
    if (totals.brokenCycles() > 0) {
      warnings.add(
          "In "
              + Numbers.format(totals.brokenCycles(), 12)
              + " cycles the mean stress alone reaches the strength in the mean-stress rule."
              + " Each counts as a failure, with a damage of at least 1. Check the load and the strength.");
    }
    if (largestCycleDamage > DOMINANT * totals.damage()) {
      warnings.add(
          "One cycle does "
              + Numbers.percent(largestCycleDamage / totals.damage())
              + " of the damage. Check that it is"
              + " not a fault of the measurement; if it is real, measure for longer to learn how"
              + " often it occurs.");
    }
    // Not the share of the half cycles: ASTM E1049 counts some closed loops as two halves.
    double withResidue = Math.max(totals.damage(), halved.damage());
    if (withResidue - closed.damage() > DOMINANT * withResidue) {
      String share = Numbers.percent(1 - closed.damage() / withResidue);
      warnings.add(
          rule == Residue.DISCARD
              ? "The discarded residue holds "
                  + share
                  + " of the damage that counting it as half cycles"
                  + " gives. Count it as half cycles or as repeated, unless it does not occur in service."
              : "The residue, the ranges that close no loop, does "
                  + share
                  + " of the damage, so the"
                  + " result depends on the residue rule. Compare the rules, or measure for longer.");
    }
  }
}
