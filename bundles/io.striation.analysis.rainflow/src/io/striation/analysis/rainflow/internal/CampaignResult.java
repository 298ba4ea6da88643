package io.striation.analysis.rainflow.internal;

import io.striation.analysis.rainflow.internal.CampaignRecords.Entry;
import io.striation.analysis.rainflow.internal.rainflow.RainflowUncertainty;
import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.core.Progress;
import io.striation.fatigue.Weighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Lays out a campaign: its worst channel in full, and tables of all channels. */
final class CampaignResult {
  /** The figures in the table of channels, as far as a result has them, with their headings. */
  private static final List<List<String>> FIGURES =
      List.of(
          List.of("damage", "Damage"),
          List.of("lower", "Lower"),
          List.of("upper", "Upper"),
          List.of("equivalentRange", "Equivalent range"),
          List.of("equivalentLower", "Lower"),
          List.of("equivalentUpper", "Upper"),
          List.of("lifetimeDamage", "Lifetime damage"),
          List.of("lifetimeLower", "Lower"),
          List.of("lifetimeUpper", "Upper"),
          List.of("lifetimeEquivalentRange", "Lifetime range"),
          List.of("lifetimeEquivalentLower", "Lower"),
          List.of("lifetimeEquivalentUpper", "Upper"),
          List.of("joinedDamage", "Joined damage"),
          List.of("joinedEquivalentRange", "Joined range"),
          List.of("quantile", "Quantile"),
          List.of("quantileLower", "Lower"),
          List.of("quantileUpper", "Upper"));

  private final RainflowUncertainty settings;
  private final CampaignRecords records;
  private final List<String> names;
  private final double[] conditions;
  private final Optional<BinResult> bins;
  private final List<ChannelResult> channels = new ArrayList<>();

  CampaignResult(RainflowUncertainty settings, CampaignRecords records, Progress progress) {
    this.settings = settings;
    this.records = records;
    names = new CampaignOptions(settings).channels();
    conditions = Lists.of(records.entries(), Entry::condition);
    bins =
        Lists.given(settings.getBins())
            ? Optional.of(
                new BinResult(Conditions.of(settings), conditions, records.conditionUnit()))
            : Optional.empty();
    double count = records.channels().size();
    for (ChannelSeries series : records.channels()) {
      Weighting weighting =
          bins.map(found -> found.weighting(series.durations()))
              .orElse(Weighting.none(conditions.length));
      channels.add(
          series.finish(
              weighting, progress.part(channels.size() / count, (channels.size() + 1) / count)));
    }
  }

  Result build() {
    List<Result> each = channels.stream().map(this::alone).toList();
    int worst = 0;
    for (int i = 1; i < channels.size(); i++) {
      worst = channels.get(i).designDamage() > channels.get(worst).designDamage() ? i : worst;
    }
    Result.Builder result = Result.builder();
    if (!names.isEmpty()) {
      String label = channels.get(0).damage().isPresent() ? "Worst channel" : "First channel";
      result.add(Value.word("channel", label + ", whose figures follow", names.get(worst)));
      result.add(channelTable(each));
    }
    Result shown = each.get(worst);
    shown.values().forEach(result::add);
    shown.charts().forEach(result::add);
    shown.methods().forEach(result::method);
    records.describe(result);
    bins.ifPresent(found -> found.addTo(result, names, channels, sharedUnit()));
    shown.tables().forEach(result::add);
    return result.add(recordTable()).warn(warnings(each)).build();
  }

  private Result alone(ChannelResult channel) {
    List<Chart> charts =
        new ArrayList<>(List.of(CampaignCharts.byRecord(channel, bins.isPresent())));
    if (Conditions.hasCondition(settings)) {
      charts.add(CampaignCharts.byCondition(channel, conditions, records.conditionUnit()));
    }
    bins.ifPresent(found -> charts.add(found.chart(channel)));
    return channel.build(bins.isPresent(), charts).toBuilder()
        .warn(bins.map(found -> found.warnings(channel)).orElse(List.of()))
        .build();
  }

  /** Each once, after the channels that have it unless all do. */
  private List<String> warnings(List<Result> each) {
    Map<String, List<Integer>> owners = new LinkedHashMap<>();
    for (int i = 0; i < each.size(); i++) {
      for (String warning : each.get(i).warnings()) {
        owners.computeIfAbsent(warning, unseen -> new ArrayList<>()).add(i);
      }
    }
    List<String> warnings = new ArrayList<>();
    owners.forEach(
        (warning, some) ->
            warnings.add(
                some.size() == each.size()
                    ? warning
                    : String.join(", ", some.stream().map(names::get).toList()) + ": " + warning));
    return warnings;
  }

  /** Empty if the channels differ. */
  private String sharedUnit() {
    List<String> units = records.channels().stream().map(ChannelSeries::unit).distinct().toList();
    return units.size() == 1 ? units.get(0) : "";
  }

  private Table channelTable(List<Result> each) {
    List<Column> columns = new ArrayList<>();
    columns.add(Column.words("channel", "Channel", names));
    columns.add(
        Column.words(
            "unit", "Unit", records.channels().stream().map(ChannelSeries::unit).toList()));
    columns.add(
        new Column(
            "slope", "Slope", "", Lists.of(records.channels(), one -> one.equivalent().slope())));
    for (List<String> figure : FIGURES) {
      List<Value> found =
          each.stream()
              .flatMap(result -> result.values().stream())
              .filter(value -> value.key().equals(figure.get(0)))
              .toList();
      if (found.size() == each.size()) {
        List<OptionalDouble> numbers =
            found.stream()
                .map(value -> value.content().stream().mapToDouble(x -> (Double) x).findAny())
                .toList();
        String unit = found.get(0).unit().isEmpty() ? "" : sharedUnit();
        columns.add(Column.optional(figure.get(0), figure.get(1), unit, numbers));
      }
    }
    return new Table("channels", "Channels", columns, true);
  }

  /** Channel by channel, and in each the records in their order. */
  private Table recordTable() {
    List<Entry> entries = each(channel -> records.entries());
    List<Column> columns = new ArrayList<>();
    columns.add(Column.words("record", "Record", entries.stream().map(Entry::name).toList()));
    if (!names.isEmpty()) {
      columns.add(
          Column.words(
              "channel",
              "Channel",
              names.stream()
                  .flatMap(name -> Collections.nCopies(conditions.length, name).stream())
                  .toList()));
    }
    if (Conditions.hasCondition(settings)) {
      columns.add(
          new Column(
              "condition",
              "Condition",
              records.conditionUnit(),
              Lists.of(entries, Entry::condition)));
    }
    if (channels.get(0).damage().isPresent()) {
      columns.add(new Column("damage", "Damage", "", numbers(ChannelResult::shown)));
    }
    columns.add(
        new Column(
            "equivalentRange",
            "Equivalent range",
            sharedUnit(),
            numbers(ChannelResult::equivalentRanges)));
    columns.addAll(
        new SignalResult(
                each(
                    channel ->
                        channel.series().rows().stream().map(ChannelSeries.Row::signal).toList()),
                sharedUnit())
            .columns(each(channel -> channel.leading().estimate().sums())));
    columns.add(Column.words("file", "File", entries.stream().map(Entry::file).toList()));
    columns.add(
        Column.words("checksum", "SHA-256", entries.stream().map(Entry::checksum).toList()));
    return new Table("records", "Records", columns);
  }

  private <T> List<T> each(Function<ChannelResult, List<T>> rows) {
    return channels.stream().flatMap(channel -> rows.apply(channel).stream()).toList();
  }

  private double[] numbers(Function<ChannelResult, double[]> values) {
    return channels.stream().map(values).flatMapToDouble(Arrays::stream).toArray();
  }
}
