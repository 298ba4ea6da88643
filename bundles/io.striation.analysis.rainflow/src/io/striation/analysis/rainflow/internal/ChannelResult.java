package io.striation.analysis.rainflow.internal;

import io.striation.analysis.rainflow.internal.ChannelSeries.Row;
import io.striation.analysis.rainflow.internal.rainflow.RainflowUncertainty;
import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.core.Numbers;
import io.striation.fatigue.Campaign.Findings;
import io.striation.fatigue.CycleTotals;
import io.striation.fatigue.DamageEstimate;
import io.striation.fatigue.DamageInterval;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Lays out one channel of a campaign. The interval and the quantile are of the damage, or without
 * an S-N curve, of the equivalent range.
 */
record ChannelResult(
    RainflowUncertainty settings,
    ChannelSeries series,
    Optional<Findings> damage,
    Findings moment) {
  private static final double SECONDS_IN_YEAR = 365.25 * 86_400;

  Findings leading() {
    return damage.orElse(moment);
  }

  /** What decides which channel is the worst. */
  double designDamage() {
    return damage
        .map(Findings::estimate)
        .map(found -> found.interval().map(DamageInterval::upper).orElse(found.damage()))
        .orElse(0.0);
  }

  /** Of each record alone. */
  static double[] damages(Findings findings) {
    return Lists.of(findings.estimate().sums(), CycleTotals::damage);
  }

  /** Of each record alone. */
  double[] equivalentRanges() {
    EquivalentLoad load = series.equivalent();
    double[] moments = damages(moment);
    return IntStream.range(0, moments.length)
        .mapToDouble(i -> load.range(moments[i], load.cycles(series.rows().get(i).duration())))
        .toArray();
  }

  /** That of a record of the mean duration with this moment. */
  double equivalentRange(double ofRecord) {
    return series.equivalent().range(ofRecord, series.equivalent().cycles(meanDuration()));
  }

  /** What the charts show of each record. */
  double[] shown() {
    return damage.map(ChannelResult::damages).orElseGet(this::equivalentRanges);
  }

  Axis axis() {
    return damage.isPresent()
        ? new Axis("Damage", "")
        : new Axis("Equivalent range", series.unit());
  }

  private double meanDuration() {
    return series.duration() / series.rows().size();
  }

  /**
   * @param charts those that follow the first record's
   */
  Result build(boolean weighted, List<Chart> charts) {
    DamageEstimate estimate = leading().estimate();
    Result.Builder result = Result.builder().warn(estimate.warnings()).warn(series.warnings());
    Value equivalent =
        series.equivalent().value(moment.estimate().damage(), meanDuration(), series.unit());
    if (damage.isPresent()) {
      String label = (weighted ? "Weighted mean" : "Mean") + " damage of a record";
      new Assessment(settings).addDamage(label, estimate.damage(), estimate.interval(), result);
    } else {
      result.add(equivalent.asMain());
      addLimits("equivalent", "", series.unit(), this::equivalentRange, true, result);
      Assessment.addForm(settings, estimate.interval(), result);
    }
    addLifetime(result);
    addJoined(result);
    series.picture().ifPresent(picture -> result.add(picture.chart(series.unit())));
    charts.forEach(result::add);
    addScatter(estimate, result);
    addQuantile(weighted, result);
    new CycleResult(estimate, series.unit()).addTo(result, damage.map(any -> equivalent));
    Row first = series.rows().get(0);
    if (damage.isPresent()) {
      var assessment = new Assessment(settings);
      List<CycleTotals> sums = leading().joined().map(List::of).orElse(estimate.sums());
      assessment.addCurve(sums, series.unit(), series.beyond(), result);
      series.processing().forEach(result::method);
      assessment.addMethods(result);
    } else {
      series.processing().forEach(result::method);
      result.method(
          "Rainflow counting by ASTM E1049. Without an S-N curve, \"damage\" is the sum of n S^m over"
              + " the unbinned cycles, and the interval on it is that of Marques et al. 2023, Eq. 3 and 13.");
    }
    result.add(SignalResult.duration(first.timeStep(), first.samples()));
    new SignalResult(series.rows().stream().map(Row::signal).toList(), series.unit())
        .addSpectral(
            each -> leading().belowFatigueLimit() ? 0 : leading().records().mean(each), result);
    return result.build();
  }

  private void addLimits(
      String key,
      String of,
      String unit,
      DoubleUnaryOperator from,
      boolean main,
      Result.Builder result) {
    String level = Numbers.format(100 * settings.getConfidence()) + " % limit" + of;
    Value lower =
        Value.of(key + "Lower", "Lower " + level, limit(DamageInterval::lower, from), unit);
    Value upper =
        Value.of(key + "Upper", "Upper " + level, limit(DamageInterval::upper, from), unit);
    result
        .add(main ? lower.asMain() : lower)
        .add(main || damage.isPresent() ? upper.asMain() : upper);
  }

  private OptionalDouble limit(ToDoubleFunction<DamageInterval> which, DoubleUnaryOperator from) {
    return leading().estimate().interval().stream()
        .mapToDouble(which)
        .map(from)
        .filter(Double::isFinite)
        .findAny();
  }

  private void addLifetime(Result.Builder result) {
    if (settings.getYears() == null) {
      return;
    }
    double records = settings.getYears() * SECONDS_IN_YEAR / meanDuration();
    String life = " in " + Numbers.format(settings.getYears()) + " years";
    double cycles = settings.getEquivalentCycles();
    EquivalentLoad load = series.equivalent();
    Value equivalent =
        Value.of(
            "lifetimeEquivalentRange",
            "Damage-equivalent range" + life + ", " + Numbers.format(cycles) + " cycles",
            load.finiteRange(records * moment.estimate().damage(), cycles),
            series.unit());
    if (damage.isPresent()) {
      double mean = leading().estimate().damage();
      result.add(Value.of("lifetimeDamage", "Damage" + life, records * mean, ""));
      addLimits("lifetime", " of the damage" + life, "", one -> records * one, false, result);
      result.add(equivalent);
    } else {
      result.add(equivalent.asMain());
      addLimits(
          "lifetimeEquivalent",
          life,
          series.unit(),
          one -> load.range(records * one, cycles),
          false,
          result);
    }
  }

  private void addJoined(Result.Builder result) {
    if (moment.joined().isEmpty()) {
      return;
    }
    CycleTotals joined = leading().joined().orElseThrow();
    if (damage.isPresent()) {
      result.add(Value.of("joinedDamage", "Damage of all records, joined", joined.damage(), ""));
    }
    EquivalentLoad load = series.equivalent();
    double apart = Arrays.stream(damages(leading())).sum();
    result
        .add(
            Value.of(
                "joinedEquivalentRange",
                "Damage-equivalent range of all records, joined",
                load.finiteRange(moment.joined().get().damage(), load.cycles(series.duration())),
                series.unit()))
        .add(Value.of("joinedCycles", "Cycles of all records, joined", joined.cycles(), ""))
        .add(
            Value.of(
                "joinedLargestRange", "Their largest range", joined.largestRange(), series.unit()))
        .add(
            Value.of(
                "joinFactor",
                "Damage joined over damage apart",
                Arrays.stream(new double[] {joined.damage() / apart})
                    .filter(Double::isFinite)
                    .findAny(),
                ""));
  }

  private void addScatter(DamageEstimate estimate, Result.Builder result) {
    int records = estimate.strata().stream().mapToInt(stratum -> stratum.damages().length).sum();
    String source =
        estimate
            .interval()
            .map(found -> records + " records, " + found.degreesOfFreedom() + " degrees of freedom")
            .orElse("none");
    result
        .add(Value.word("interval", "Interval from", source))
        .add(Value.count("states", "States", 1));
    if (!estimate.strata().isEmpty()) {
      result.add(ProbabilityPlot.pooled(estimate.strata()).onPage("Interval"));
    }
  }

  private void addQuantile(boolean weighted, Result.Builder result) {
    if (settings.getProbability() == null) {
      return;
    }
    if (!leading().records().hasQuantile()) {
      result.warn(List.of("There is no quantile: it needs two records or more that have weight."));
      return;
    }
    var quantile = new DamageQuantile(settings);
    double[] values = shown();
    if (settings.getSegments() != null) {
      quantile.checkSegments(
          leading().estimate().sums().stream().mapToDouble(CycleTotals::cycles).min().orElseThrow(),
          result);
      values =
          Lists.of(series.rows(), row -> leading().belowFatigueLimit() ? 0 : row.worstSegment());
    }
    quantile.add(
        leading().records().quantile(values, settings.getProbability(), settings.getConfidence()),
        weighted ? Optional.empty() : Optional.of(values),
        axis(),
        weighted ? "a record, weighted" : "a record",
        result);
  }
}
