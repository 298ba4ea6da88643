package io.striation.fatigue;

import java.util.List;
import java.util.Optional;

/**
 * What {@link DamageAnalysis} finds.
 *
 * @param damage of the whole record; of several records, their mean
 * @param interval empty when none can be given, and then a warning says why
 * @param sums one for each record
 * @param blocks one for each of several records, in their order; else the record's blocks, state by
 *     state, and none without an interval
 * @param strata the damages of those blocks
 * @param states how a single record divides; empty for several records
 * @param warnings whole sentences for the analyst
 */
public record DamageEstimate(
    double damage,
    Optional<DamageInterval> interval,
    List<CycleTotals> sums,
    List<Block> blocks,
    List<Stratum> strata,
    Optional<States> states,
    CycleBins bins,
    List<String> warnings) {

  /**
   * The states of a single record.
   *
   * @param sectors they cover the record, in time order
   * @param joined each state as one block
   * @param shareLostAtCuts share of the damage that the blocks lack, 0 to 1; 0 without blocks
   * @param runTest of the whole record; empty where it is too short or too even to tell
   */
  public record States(
      List<Sector> sectors,
      List<Block> joined,
      double shareLostAtCuts,
      Optional<RunTest> runTest) {}

  public DamageEstimate {
    sums = List.copyOf(sums);
    blocks = List.copyOf(blocks);
    strata = List.copyOf(strata);
    warnings = List.copyOf(warnings);
  }

  /** The number of states; 1 unless more were found or given. */
  public int stateCount() {
    return states.map(found -> found.joined().size()).orElse(1);
  }

  /** In all records together. */
  public long fullCycles() {
    return sums.stream().mapToLong(CycleTotals::fullCycles).sum();
  }

  /** In all records together. */
  public long halfCycles() {
    return sums.stream().mapToLong(CycleTotals::halfCycles).sum();
  }

  /** Of the counted cycles, MPa. */
  public double largestRange() {
    return sums.stream().mapToDouble(CycleTotals::largestRange).max().orElse(0);
  }
}
