package io.striation.fatigue;

import io.striation.core.Numbers;
import io.striation.core.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The damage of many records of one channel. It keeps a few numbers of each, and no samples. */
public final class Campaign {
  /**
   * What a campaign finds.
   *
   * @param estimate its damage is the weighted mean of a record, with its part of the cycles that
   *     span records; its sums and bins are of each record alone
   * @param joined of all records as one signal
   * @param belowFatigueLimit then every damage is zero
   */
  public record Findings(
      DamageEstimate estimate,
      WeightedRecords records,
      Optional<CycleTotals> joined,
      boolean belowFatigueLimit) {}

  /** From this correlation of neighbours, the interval is a fifth too narrow. */
  private static final double CORRELATED = 0.2;

  private final DamageAnalysis.Settings settings;
  private final Optional<Joiner> joiner;
  private final List<CycleTotals> totals = new ArrayList<>();
  private final List<CycleSkew> skews = new ArrayList<>();
  private final IntStream.Builder lengths = IntStream.builder();
  private final List<String> warnings = new ArrayList<>();
  private Counts apart = Counts.NONE;
  private CycleBins bins = CycleBins.empty();

  /**
   * @param joins whether the records follow one another in time, so that cycles across them count
   */
  public Campaign(DamageAnalysis.Settings settings, boolean joins) {
    this.settings = settings;
    joiner = joins ? Optional.of(new Joiner(settings.counting().unlimited())) : Optional.empty();
  }

  /** The next record, counted by these settings. */
  public void add(CountedRecord record) {
    totals.add(record.totals());
    skews.add(record.skew());
    lengths.add(record.samples());
    apart = apart.plus(record.counts());
    bins = bins.plus(record.bins());
    joiner.ifPresent(signal -> signal.add(record.remainder().orElseThrow()));
  }

  /** Ends a campaign of one record or more. */
  public Findings finish(Weighting weighting, Progress progress) {
    Counts whole = joiner.map(Joiner::finish).orElse(apart);
    boolean harmless = settings.counting().staysBelowLimit(whole.halved(), warnings);
    if (harmless) {
      whole = whole.harmless();
      apart = apart.harmless();
      totals.replaceAll(CycleTotals::harmless);
    }
    int n = totals.size();
    List<Block> blocks = blocks();
    double[] damages = totals.stream().mapToDouble(CycleTotals::damage).toArray();
    var records = new WeightedRecords(weighting, damages);
    double damage = records.mean(damages);
    if (joiner.isPresent()) {
      // Cycles across records belong to no bin. A loss, as when each record alone is repeated,
      // could exceed a weighted damage, and so is left out.
      double joined = whole.totals().damage();
      damage =
          weighting.isNone()
              ? joined / n
              : damage + Math.max(0, joined - apart.totals().damage()) / n;
    }
    List<Stratum> strata = records.strata(skews);
    Optional<DamageInterval> interval = interval(damage, records, strata, progress);
    whole.warn(settings.counting().residue(), warnings);
    var estimate =
        new DamageEstimate(
            damage,
            interval,
            totals,
            blocks,
            strata,
            Optional.empty(),
            bins.withDamageTimes(harmless ? 0 : 1.0 / n),
            warnings);
    return new Findings(
        estimate,
        records,
        joiner.isPresent() ? Optional.of(whole.totals()) : Optional.empty(),
        harmless);
  }

  private List<Block> blocks() {
    int[] samples = lengths.build().toArray();
    var extremes = IntStream.of(samples).summaryStatistics();
    if (extremes.getMin() != extremes.getMax()) {
      warnings.add(
          "The records differ in length, from "
              + extremes.getMin()
              + " to "
              + extremes.getMax()
              + " samples, but their mean damage and its interval assume one duration. Cut them to"
              + " the same duration.");
    }
    if (settings.blocks() > 0 || settings.findStates() || !settings.sectors().isEmpty()) {
      warnings.add(
          "Blocks and states apply to a single record and were not used: the interval comes from"
              + " the scatter between the "
              + samples.length
              + " records.");
    }
    return IntStream.range(0, samples.length)
        .mapToObj(
            i ->
                new Block(
                    List.of(new Sector(0, samples[i], 0)),
                    totals.get(i).cycles(),
                    totals.get(i).damage()))
        .toList();
  }

  private Optional<DamageInterval> interval(
      double damage, WeightedRecords records, List<Stratum> strata, Progress progress) {
    if (strata.isEmpty()) {
      warnings.add(
          "There is no confidence interval: that of a campaign comes from the scatter between"
              + " records of one condition. Give two or more of each.");
      return Optional.empty();
    }
    if (records.withoutScatter() > 0) {
      warnings.add(
          "Bins with a single record do "
              + Numbers.percent(records.withoutScatter() / damage)
              + " of the damage. The interval takes that as exact, and so is too narrow. Widen"
              + " those bins, or measure more.");
    }
    double correlation = records.serialCorrelation();
    if (correlation > Math.max(CORRELATED, 3 / Math.sqrt(totals.size()))) {
      warnings.add(
          "Each record's damage resembles that of the next (correlation "
              + Numbers.format(correlation, 2)
              + "), but the intervals take the records as independent. They should be wider by a"
              + " factor of "
              + Numbers.format(Math.sqrt((1 + correlation) / (1 - correlation)), 2)
              + " or more. Weight the records by the condition that drives them, or use longer ones.");
    }
    return Optional.of(
        new Scatter(strata).around(damage, settings.confidence(), "records", warnings, progress));
  }
}
