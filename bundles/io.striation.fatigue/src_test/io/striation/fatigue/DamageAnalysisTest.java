package io.striation.fatigue;

import static io.striation.fatigue.Simulation.settings;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fatigue.CycleBins.RangeBin;
import io.striation.fatigue.DamageAnalysis.Settings;
import io.striation.fatigue.Loads.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DamageAnalysisTest {
  private static final Settings PLAIN = settings(3, Residue.HALF, 0, false);
  private static final Settings STATES = settings(3, Residue.HALF, 0, true);

  /**
   * Rayleigh amplitudes give n (2 sqrt(2) SD)^3 Gamma(2.5). The tolerance is three times the 1.5 %
   * by which 200 000 cycles at 1 % damping scatter.
   */
  @Test
  void narrowBandDamageIsRayleighs() {
    double[] record = Loads.simulate(Loads.stationary(200_000), 0.01, 30, new SplittableRandom(1));
    double expected = 200_000 * Math.pow(2 * Math.sqrt(2), 3) * 0.75 * Math.sqrt(Math.PI);
    DamageEstimate estimate = run(PLAIN, record);
    assertEquals(1, estimate.damage() / expected, 0.045);
    assertEquals(30, estimate.blocks().size());
  }

  /** By hand: damages 1000, 1331 and 1728. From tables, t(0.025, 2) = 4.302653. */
  @Test
  void recordsFollowEquation3() {
    DamageEstimate estimate =
        run(PLAIN, new double[] {0, 10, 0}, new double[] {0, 11, 0}, new double[] {0, 12, 0});
    DamageInterval interval = estimate.interval().orElseThrow();
    double halfWidth = 4.302653 * Math.sqrt((353 * 353 + 22 * 22 + 375 * 375) / 2.0 / 3);
    assertEquals(1353, estimate.damage(), 1e-9);
    assertEquals(1353 - halfWidth, interval.lower(), 1e-3);
    assertEquals(1353 + halfWidth, interval.upper(), 1e-3);
    assertEquals(6, estimate.halfCycles());
    assertEquals(12, estimate.largestRange());
    assertEquals(1353, estimate.bins().ranges().stream().mapToDouble(RangeBin::damage).sum(), 1e-9);
    assertFalse(warns(estimate, "differ in length"));
  }

  /** By hand: blocks of 1000, 1331 and 1728, and two half cycles of 9 across the cuts. */
  @Test
  void blocksFollowEquation9AroundTheWholeDamage() {
    double[] record = {0, 10, 0, 9, -2, 9, 0, 12, 0};
    DamageEstimate estimate = run(settings(3, Residue.HALF, 3, false), record);
    assertArrayEquals(
        new double[] {1000, 1331, 1728},
        estimate.blocks().stream().mapToDouble(Block::damage).toArray());
    // The whole record: halves of 10, 12, 14 and 12, and two cycles of 9.
    double whole = (1000 + 1728 + 2744 + 1728) / 2.0 + 2 * 729;
    double halfWidth = 4.302653 * Math.sqrt(3 * (353 * 353 + 22 * 22 + 375 * 375) / 2.0);
    assertEquals(whole, estimate.damage());
    assertEquals(whole + halfWidth, estimate.interval().orElseThrow().upper(), 1e-3);
    assertEquals(1 - 4059 / whole, estimate.states().orElseThrow().shareLostAtCuts(), 1e-12);
    assertTrue(warns(estimate, "span several blocks"));
    assertTrue(warns(estimate, "the method asks for 1000"));
  }

  @Test
  void warnsOfUnequalRecordsClippingAndUnusedSettings() {
    DamageEstimate estimate = run(STATES, new double[] {0, 1, 0}, new double[] {0, 5, 0, 5});
    assertEquals(0, estimate.interval().orElseThrow().lower());
    assertTrue(warns(estimate, "set to zero"));
    assertTrue(warns(estimate, "differ in length"));
    assertTrue(warns(estimate, "were not used"));
  }

  @Test
  void stationaryRecordHasBlocksOf1000CyclesAndNoWarning() {
    double[] record = load(Loads.stationary(8000));
    double[] before = record.clone();
    DamageEstimate estimate = run(STATES, record);
    double cycles = estimate.fullCycles() + estimate.halfCycles() / 2.0;
    assertEquals(List.of(), estimate.warnings());
    assertEquals((int) (cycles / 1000), estimate.blocks().size());
    assertEquals(cycles, estimate.bins().ranges().stream().mapToDouble(RangeBin::cycles).sum());
    assertArrayEquals(before, record);
  }

  @Test
  void everySampleIsInOneBlockOfItsState() {
    double[] record = load(Loads.C);
    DamageEstimate estimate = run(settings(3, Residue.HALF, 7, true), record);
    assertEquals(4 * 7, estimate.blocks().size());
    int[] marks = new int[record.length];
    for (Block block : estimate.blocks()) {
      assertEquals(
          Blocks.samples(Blocks.ofState(estimate.states().orElseThrow().sectors(), block.state()))
              / 7.0,
          Blocks.samples(block.pieces()),
          1);
      block
          .pieces()
          .forEach(
              p -> IntStream.range(p.start(), p.end()).forEach(i -> marks[i] += block.state() + 1));
    }
    for (Sector sector : estimate.states().orElseThrow().sectors()) {
      assertTrue(
          IntStream.range(sector.start(), sector.end())
              .allMatch(i -> marks[i] == sector.state() + 1));
    }
    assertEquals(record.length, Blocks.samples(estimate.states().orElseThrow().sectors()));
  }

  @Test
  void residueRuleMovesTheCentreButNotTheBlocks() {
    double[] record = load(Loads.stationary(3000));
    DamageEstimate half = run(PLAIN, record);
    DamageEstimate discard = run(settings(3, Residue.DISCARD, 0, false), record);
    assertTrue(discard.damage() < half.damage());
    assertEquals(half.blocks(), discard.blocks());
    assertEquals(
        half.states().orElseThrow().shareLostAtCuts(),
        discard.states().orElseThrow().shareLostAtCuts());
    assertEquals(
        half.interval().orElseThrow().upper() - half.damage(),
        discard.interval().orElseThrow().upper() - discard.damage(),
        1e-9);
  }

  @Test
  void switchingLoadTakenAsStationaryNamesTheCure() {
    double[] record = load(Loads.LOW_HIGH_LOW);
    assertTrue(warns(run(PLAIN, record), "--states auto"));
    assertFalse(warns(run(STATES, record), "run test"));
    double[] even = load(List.of(new Part(1000, 3, 1, 0), new Part(1000, -3, 1, 1)));
    assertTrue(warns(run(PLAIN, even), "--states auto"));
  }

  @Test
  void standstillNeitherLimitsTheBlocksNorPreventsTheInterval() {
    DamageEstimate estimate =
        run(STATES, load(List.of(new Part(5000, 0, 1, 0), new Part(2000, 0, 0, 1))));
    assertEquals(2, estimate.stateCount());
    assertTrue(estimate.interval().orElseThrow().degreesOfFreedom() >= 4);
  }

  @Test
  void shortRecordKeepsItsDamage() {
    for (int blocks : new int[] {0, 1, 5, Integer.MAX_VALUE}) {
      DamageEstimate estimate =
          run(
              settings(3, Residue.HALF, blocks, true),
              new double[] {-2, 1, -3, 5, -1, 3, -4, 4, -2});
      // The ranges of the example in ASTM E1049.
      assertEquals(0.5 * 27 + 1.5 * 64 + 0.5 * 216 + 512 + 0.5 * 729, estimate.damage());
      assertTrue(estimate.interval().isEmpty());
      assertTrue(warns(estimate, "no confidence interval"));
    }
  }

  @Test
  void zeroDamageAndZeroVarianceGiveNumbers() {
    assertEquals(0, run(STATES, new double[] {3}).damage());
    assertEquals(0, run(STATES, new double[50_000]).damage());
    assertEquals(0, run(PLAIN, new double[2], new double[2]).interval().orElseThrow().upper());
    double[] steady = IntStream.range(0, 12_000).mapToDouble(i -> i % 2).toArray();
    DamageEstimate estimate = run(STATES, steady);
    assertEquals(5999.5, estimate.interval().orElseThrow().lower());
    assertEquals(5999.5, estimate.interval().orElseThrow().upper());
    assertEquals(1, estimate.warnings().size(), estimate.warnings().toString());
    assertTrue(warns(estimate, "no width"));
    var endless = settings(PLAIN.counting().curve().withCutOff(0.1), Residue.HALF, 0, false);
    assertEquals(0, run(endless, steady).interval().orElseThrow().upper());
    assertTrue(warns(run(endless, steady), "No counted cycle does damage"));
  }

  @Test
  void warnsOfASpike() {
    double[] record = load(Loads.stationary(8000));
    record[30_000] = 60;
    assertTrue(warns(run(PLAIN, record), "One cycle does"));
    assertTrue(warns(run(PLAIN, record), "depends on the residue rule"));
    assertTrue(warns(run(PLAIN, record), "skewed"));
    assertTrue(warns(run(settings(3, Residue.DISCARD, 0, false), record), "discarded residue"));
  }

  @Test
  void warnsOfADriftThatPassesForManyStates() {
    List<Part> stairs =
        IntStream.range(0, 12).mapToObj(i -> new Part(500, 0, Math.pow(1.3, i), i)).toList();
    assertTrue(warns(run(STATES, load(stairs)), "may drift"));
  }

  @Test
  void blocksThatMissAllDamageGiveNoInterval() {
    // The cut-off lies at a range of 10, which only the step between the two blocks exceeds.
    var settings = settings(PLAIN.counting().curve().withCutOff(1e-3), Residue.HALF, 2, false);
    DamageEstimate estimate = run(settings, new double[] {0, 1, 0, 1, 19, 20, 19, 20});
    assertEquals(0.5 * 20 * 20 * 20, estimate.damage());
    assertTrue(estimate.interval().isEmpty());
    assertTrue(warns(estimate, "all the damage is in cycles that span"));
  }

  /** Of n Rayleigh cycles, n Gamma(1 + k/2)^2 / Gamma(1 + k) count: 1 in 3.4 or, at 8, in 70. */
  @Test
  void warnsWhenFewCyclesCarryTheDamage() {
    var random = new SplittableRandom(1);
    for (int i = 0; i < 20; i++) {
      double[] record = Loads.simulate(Loads.stationary(10_000), Loads.NARROW, 8, random);
      assertFalse(warns(run(PLAIN, record), "a few large cycles"));
      assertTrue(warns(run(settings(8, Residue.HALF, 0, false), record), "a few large cycles"));
    }
  }

  /** By hand: half cycles of 1 and 2 before the gap and of 3 after it, and none of 101. */
  @Test
  void noRangeSpansAGap() {
    var record = new StressRecord(new double[] {0, 1, -1, 100, 103}, 3);
    assertEquals(
        (1 + 8 + 27) / 2.0, DamageAnalysis.run(List.of(record), PLAIN, Progress.NONE).damage());
    double[] load = load(Loads.stationary(6000));
    double[] stepped =
        IntStream.range(0, load.length)
            .mapToDouble(i -> load[i] + (i < 20_001 ? 0 : 500))
            .toArray();
    DamageInterval plain =
        DamageAnalysis.run(List.of(new StressRecord(load, 20_001)), PLAIN, Progress.NONE)
            .interval()
            .orElseThrow();
    DamageInterval split =
        DamageAnalysis.run(List.of(new StressRecord(stepped, 20_001)), PLAIN, Progress.NONE)
            .interval()
            .orElseThrow();
    assertEquals(1, split.upper() / plain.upper(), 1e-9);
  }

  @Test
  void aShortStateLeavesTheOthersTheirBlocks() {
    DamageEstimate estimate =
        run(STATES, load(List.of(new Part(12_000, 0, 1, 0), new Part(600, 0, 3, 1))));
    assertEquals(5, estimate.strata().get(1).damages().length);
    assertTrue(estimate.strata().get(0).damages().length >= 12);
    assertTrue(estimate.interval().orElseThrow().degreesOfFreedom() >= 4);
  }

  /** The limit lies at a range of 10. One cycle above it makes those of every record count. */
  @Test
  void theFatigueLimitHoldsForTheWholeLoad() {
    var settings =
        settings(PLAIN.counting().curve().withFatigueLimit(1e-3), Residue.HALF, 0, false);
    DamageEstimate below = run(settings, new double[] {0, 9, 0}, new double[] {0, 8, 0});
    assertEquals(0, below.interval().orElseThrow().upper());
    assertTrue(warns(below, "do a damage of 1241."));
    assertEquals(
        (729 + 1000) / 2.0,
        run(settings, new double[] {0, 9, 0}, new double[] {0, 10, 0}).damage());
  }

  /**
   * The example of ASTM E1049: its one full cycle runs from -1 to 3, and the sum of n S^3 is 1094.
   */
  @Test
  void binsHoldEveryCycleAndItsDamage() {
    CycleBins bins = run(PLAIN, new double[] {-2, 1, -3, 5, -1, 3, -4, 4, -2}).bins();
    assertEquals(4, Arrays.stream(bins.matrix()).flatMapToDouble(Arrays::stream).sum());
    assertEquals(1, bins.matrix()[(int) (40 * (1 + 4) / 9.0)][(int) (40 * 4 / 9.0)]);
    assertEquals(1094, bins.ranges().stream().mapToDouble(RangeBin::damage).sum(), 1e-9);
  }

  @Test
  void refusesBadInput() {
    var fault =
        assertThrows(
            InputException.class, () -> run(PLAIN, new double[2], new double[] {1, Double.NaN}));
    assertTrue(fault.getMessage().startsWith("Record 2: The sample at index 1 "));
    assertThrows(InputException.class, () -> run(PLAIN));
    assertThrows(InputException.class, () -> run(PLAIN, new double[0]));
    assertThrows(InputException.class, () -> run(PLAIN, new double[] {0, 1e200}));
    assertThrows(InputException.class, () -> new Confidence(95, Confidence.Form.AUTO, 1));
    assertThrows(InputException.class, () -> settings(3, Residue.HALF, -1, false));
  }

  @Test
  void progressRisesToOneAndCancels() {
    List<StressRecord> records = List.of(new StressRecord(load(Loads.C)));
    List<Double> reports = new ArrayList<>();
    DamageAnalysis.run(records, STATES, reports::add);
    for (int i = 1; i < reports.size(); i++) {
      assertTrue(reports.get(i) >= reports.get(i - 1) - 1e-12);
    }
    assertEquals(1, reports.get(reports.size() - 1));
    assertThrows(
        CancellationException.class,
        () ->
            DamageAnalysis.run(
                records,
                STATES,
                fraction -> {
                  throw new CancellationException();
                }));
  }

  private static double[] load(List<Part> parts) {
    return Loads.simulate(parts, Loads.BROAD, 8, new SplittableRandom(1));
  }

  private static DamageEstimate run(Settings settings, double[]... records) {
    return DamageAnalysis.run(
        Arrays.stream(records).map(StressRecord::new).toList(), settings, Progress.NONE);
  }

  private static boolean warns(DamageEstimate estimate, String text) {
    return estimate.warnings().stream().anyMatch(warning -> warning.contains(text));
  }
}
