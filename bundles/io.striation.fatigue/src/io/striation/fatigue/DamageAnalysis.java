package io.striation.fatigue;

import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Rainflow damage of stress records, with a confidence interval on its expected value. */
public final class DamageAnalysis {
  /**
   * How to count, and how to build the interval.
   *
   * @param blocks of a single record, or of each of its states; 0 chooses the number
   * @param findStates whether to search a single record for the states of a switching load
   * @param sectors given in place of that search: they cover the record in time order, and their
   *     states are numbered from 0 without a gap; or none
   */
  public record Settings(
      Counting counting,
      Confidence confidence,
      int blocks,
      boolean findStates,
      List<Sector> sectors) {
    public Settings {
      sectors = List.copyOf(sectors);
      if (blocks < 0) {
        throw new InputException(
            "The number of blocks is " + blocks + ". Give 2 or more, or 0 to have it chosen.");
      }
    }
  }

  private static final int MANY_STATES = 8;

  private final Settings settings;
  private final Counting counting;
  private final List<String> warnings = new ArrayList<>();

  /** Student's interval for one number of blocks in each state. */
  public record Trial(int blocks, double lower, double upper) {}

  private DamageAnalysis(StressRecord record, Settings settings, Progress progress) {
    this.settings = settings;
    counting = settings.counting().forPartsOf(List.of(record), warnings, progress);
  }

  /**
   * Analyses one record, or several independent records of the same service and duration.
   *
   * @throws InputException when a record is empty, a sample is not finite or the damage overflows
   */
  public static DamageEstimate run(
      List<StressRecord> records, Settings settings, Progress progress) {
    if (records.isEmpty()) {
      throw new InputException("There is no record. Give at least one.");
    }
    for (int i = 0; i < records.size(); i++) {
      if (records.get(i).samples().length == 0) {
        throw new InputException(
            "Record " + (i + 1) + " has no samples. Check the file and channel.");
      }
    }
    DamageEstimate estimate =
        records.size() == 1
            ? new DamageAnalysis(records.get(0), settings, progress.part(0, 0.1))
                .single(records.get(0), progress.part(0.1, 1))
            : several(records, settings, progress);
    progress.report(1);
    return estimate;
  }

  /**
   * How Student's interval of a single record depends on the number of blocks (Fig. 5a of Marques
   * et al. 2023), for those of 2 to 30 that give one.
   *
   * @param estimate of that record, by these settings
   */
  public static List<Trial> byBlockCount(
      StressRecord record, Settings settings, DamageEstimate estimate, Progress progress) {
    Counting counting =
        settings.counting().forPartsOf(List.of(record), new ArrayList<>(), progress.part(0, 0.1));
    Block uncut =
        counting.halving().join(record, Blocks.whole(record.samples()), progress.part(0.1, 0.2));
    List<Sector> sectors = estimate.states().orElseThrow().sectors();
    var cutter = new BlockCutter(record, sectors, uncut, counting, progress.part(0.2, 0.3));
    int[] tried = {2, 3, 4, 5, 7, 10, 15, 20, 30};
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < tried.length; i++) {
      Progress part =
          progress.part(0.3, 1).part((double) i / tried.length, (i + 1.0) / tried.length);
      List<Stratum> strata = cutter.cut(tried[i], new ArrayList<>(), part).strata();
      if (!strata.isEmpty()) {
        double half = new Scatter(strata).halfWidth(settings.confidence().level());
        trials.add(
            new Trial(
                tried[i],
                Math.max(0, estimate.damage() - half),
                SnCurve.finite(estimate.damage() + half)));
      }
    }
    return trials;
  }

  private DamageEstimate single(StressRecord record, Progress progress) {
    CycleBins bins = CycleBins.fitted(record);
    Counts count = Counts.of(record, counting, bins, new CycleSkew(), progress.part(0, 0.4));
    var uncut =
        new Block(Blocks.whole(record.samples()), count.halved().cycles(), count.halved().damage());
    List<Sector> sectors = settings.sectors();
    if (sectors.isEmpty()) {
      sectors =
          settings.findStates()
              ? StateFinder.sectors(record.samples(), progress.part(0.4, 0.5))
              : Blocks.whole(record.samples());
    }
    var cutter = new BlockCutter(record, sectors, uncut, counting, progress.part(0.5, 0.7));
    Observations cut = cutter.cut(settings.blocks(), warnings, progress.part(0.7, 0.9));
    Optional<RunTest> runTest = RunTest.of(record.samples(), count.halved().cycles());
    int states = Blocks.states(sectors);
    if (states == 1 && !cut.blocks().isEmpty()) {
      if (runTest.filter(RunTest::rejects).isPresent()) {
        warnOfRuns(runTest.get());
      } else if (!settings.findStates() && settings.sectors().isEmpty()) {
        warnOfStates(record, progress.part(0.9, 0.95));
      }
    } else if (states > MANY_STATES && settings.sectors().isEmpty()) {
      warnings.add(
          "The search found "
              + states
              + " states, so the load may drift rather than switch, and"
              + " the interval may be too narrow. Check the sectors, or give several records.");
    }
    var found =
        new DamageEstimate.States(
            List.copyOf(sectors), cutter.states(), cutter.shareLost(cut), runTest);
    double damage = count.totals().damage();
    Optional<DamageInterval> interval =
        cut.strata().isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Scatter(cut.strata())
                    .around(
                        damage, settings.confidence(), "blocks", warnings, progress.part(0.95, 1)));
    count.warn(counting.residue(), warnings);
    return new DamageEstimate(
        damage,
        interval,
        List.of(count.totals()),
        cut.blocks(),
        cut.strata(),
        Optional.of(found),
        bins,
        warnings);
  }

  private static DamageEstimate several(
      List<StressRecord> records, Settings settings, Progress progress) {
    int n = records.size();
    var campaign = new Campaign(settings, false);
    for (int i = 0; i < n; i++) {
      Progress part = progress.part(0.9 * i / n, 0.9 * (i + 1) / n);
      try {
        campaign.add(new CountedRecord(records.get(i), settings.counting(), false, part));
      } catch (InputException e) {
        throw e.within("Record " + (i + 1));
      }
    }
    return campaign.finish(Weighting.none(n), progress.part(0.9, 1)).estimate();
  }

  /**
   * The run test misses a short burst, and states that lie equally far above and below the mean.
   */
  private void warnOfStates(StressRecord record, Progress progress) {
    int states = Blocks.states(StateFinder.sectors(record.samples(), progress));
    if (states > 1) {
      warnings.add(
          "The load seems to switch between "
              + states
              + " states, but the interval takes it as stationary. Use --states auto.");
    }
  }

  private void warnOfRuns(RunTest test) {
    warnings.add(
        "The run test finds that the record is not stationary ("
            + test.runs()
            + " runs, where "
            + Numbers.format(test.lowerLimit(), 3)
            + " to "
            + Numbers.format(test.upperLimit(), 3)
            + " are expected; it says so of about one stationary record in twenty). "
            + (settings.findStates()
                ? "No distinct states were found, so check the record for a drift."
                : "The interval assumes that it is. If the load switches between states, have them"
                    + " found with --states auto."));
  }
}
