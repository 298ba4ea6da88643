package io.striation.analysis.rainflow.internal;

import io.striation.analysis.rainflow.internal.rainflow.RainflowUncertainty;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fatigue.Campaign;
import io.striation.fatigue.CountedRecord;
import io.striation.fatigue.Counting;
import io.striation.fatigue.DamageAnalysis;
import io.striation.fatigue.Weighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One channel through the records of a campaign, gathered in their order. */
final class ChannelSeries {
  /**
   * What stays of a record.
   *
   * @param timeStep s; 0 if there is none
   */
  record Row(double timeStep, int samples, RecordSignal signal, double worstSegment) {
    /** Each sample stands for one step. In s; 0 without a time step. */
    double duration() {
      return timeStep * samples;
    }
  }

  private final RainflowUncertainty settings;
  private final EquivalentLoad equivalent;
  private final Optional<Campaign> damage;
  private final Campaign moment;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Long, String> fingerprints = new HashMap<>();
  private final Notes warnings = new Notes();
  private final Notes processing = new Notes();
  private final double[] beyond = new double[Assessment.STRENGTHS];
  private Optional<RecordPicture> picture = Optional.empty();
  private String unit = "";
  private String statedUnit = "";
  private int mostDoubts;

  ChannelSeries(RainflowUncertainty settings, int channel) {
    this.settings = settings;
    var options = new CampaignOptions(settings);
    equivalent = EquivalentLoad.of(settings, channel);
    moment = campaign(equivalent.counting());
    damage =
        options.hasCurve()
            ? Optional.of(campaign(new Assessment(settings).counting()))
            : Optional.empty();
  }

  private Campaign campaign(Counting counting) {
    DamageAnalysis.Settings method = Assessment.settings(settings, counting, List.of());
    return new Campaign(method, new CampaignOptions(settings).joins());
  }

  void add(String name, ChannelCount count) {
    if (rows.isEmpty()) {
      unit = count.unit();
    }
    check(name, count);
    CountedRecord counted = count.damage();
    if (counted != null) {
      damage.orElseThrow().add(counted);
    }
    moment.add(count.moment());
    RecordSignal signal = count.signal();
    // The result shows the doubts of the record that has most.
    boolean telling = signal.doubts().size() > mostDoubts;
    mostDoubts = Math.max(mostDoubts, signal.doubts().size());
    rows.add(
        new Row(
            count.timeStep(),
            count.samples(),
            telling ? signal : signal.withoutDoubts(),
            count.worstSegment()));
    for (int i = 0; i < count.beyond().length; i++) {
      beyond[i] += count.beyond()[i];
    }
    if (!count.processing().isEmpty()) {
      processing.add(name, name + ": " + String.join(" ", count.processing()));
    }
    RecordPicture drawn = count.picture();
    if (drawn != null) {
      picture = Optional.of(drawn);
    }
  }

  private void check(String name, ChannelCount count) {
    statedUnit = statedUnit.isEmpty() ? count.unit() : statedUnit;
    if (!count.unit().isEmpty()
        && !count.unit().equals(statedUnit)
        && new CampaignOptions(settings).goBeyondMean()) {
      throw new InputException(
          ("%s is in %s, and the records before it in %s, so they cannot be joined or summed. Convert"
                  + " it, or give --unit if both mean the same.")
              .formatted(name, count.unit(), statedUnit));
    }
    List<String> doubts = new ArrayList<>();
    if (damage.isPresent()) {
      Loads.checkUnit(name, count.unit(), settings.getCurve(), doubts);
    }
    Loads.compareUnits(name, count.unit(), unit, doubts);
    double ratio = rows.isEmpty() ? 1 : count.timeStep() / rows.get(0).timeStep();
    if (Double.isFinite(ratio) && ratio > 0 && Math.abs(ratio - 1) > 0.01) {
      doubts.add(
          name
              + " has another time step than the first record. The interval assumes records of one duration.");
    }
    if (count.timeStep() == 0
        && (settings.getYears() != null || settings.getEquivalentFrequency() != null)) {
      throw new InputException(
          name
              + " has no time step, but a service life and an equivalent frequency need its duration. Give --time-step.");
    }
    String twin = fingerprints.putIfAbsent(count.fingerprint(), name);
    if (twin != null && count.moment().totals().largestRange() > 0) {
      doubts.add(
          name
              + " has the same samples as "
              + twin
              + ". A record given twice counts twice, and narrows the interval.");
    }
    doubts.forEach(doubt -> warnings.add(name, doubt));
  }

  /** Of each record: in s if all have a time step, else in samples. */
  double[] durations() {
    return Lists.of(rows, isTimed() ? Row::duration : Row::samples);
  }

  private boolean isTimed() {
    return rows.stream().allMatch(row -> row.timeStep() > 0);
  }

  /** Of all records, s; 0 unless each has a time step. */
  double duration() {
    return isTimed() ? Arrays.stream(durations()).sum() : 0;
  }

  /** Ends the series. */
  ChannelResult finish(Weighting weighting, Progress progress) {
    return new ChannelResult(
        settings,
        this,
        damage.map(campaign -> campaign.finish(weighting, progress.part(0, 0.5))),
        moment.finish(weighting, progress.part(0.5, 1)));
  }

  EquivalentLoad equivalent() {
    return equivalent;
  }

  List<Row> rows() {
    return rows;
  }

  /** That of the first record. */
  String unit() {
    return unit;
  }

  double[] beyond() {
    return beyond;
  }

  Optional<RecordPicture> picture() {
    return picture;
  }

  List<String> warnings() {
    return warnings.sentences();
  }

  List<String> processing() {
    return processing.sentences();
  }
}
