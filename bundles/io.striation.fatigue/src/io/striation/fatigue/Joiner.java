package io.striation.fatigue;

import java.util.EnumMap;
import java.util.Map;

/** Counts records as one signal, from their remainders in time order. It keeps open reversals. */
final class Joiner {
  private final Residue rule;
  private final Map<Residue, MinerSum> sums = new EnumMap<>(Residue.class);
  private final Map<Residue, RainflowCounter> counters = new EnumMap<>(Residue.class);
  private CycleTotals closed = CycleTotals.NONE;
  private double largestCycleDamage;

  Joiner(Counting counting) {
    rule = counting.residue();
    for (Residue residue : Residue.values()) {
      MinerSum sum =
          residue == rule
              ? counting.newSum((from, to, count, damage) -> note(damage))
              : counting.newSum();
      sums.put(residue, sum);
      counters.put(residue, new RainflowCounter(residue, sum));
    }
  }

  private void note(double cycleDamage) {
    largestCycleDamage = Math.max(largestCycleDamage, cycleDamage);
  }

  void add(Remainder remainder) {
    closed = closed.plus(remainder.closed());
    note(remainder.largestCycleDamage());
    for (int i = 0; i < remainder.stretches().size(); i++) {
      double[] stretch = remainder.stretches().get(i);
      for (RainflowCounter counter : counters.values()) {
        if (i > 0) {
          counter.finish();
          counter.restart();
        }
        counter.accept(stretch, 0, stretch.length);
      }
    }
  }

  Counts finish() {
    counters.values().forEach(RainflowCounter::finish);
    return new Counts(by(rule), by(Residue.HALF), by(Residue.DISCARD), largestCycleDamage);
  }

  private CycleTotals by(Residue residue) {
    return closed.plus(CycleTotals.of(sums.get(residue)));
  }
}
