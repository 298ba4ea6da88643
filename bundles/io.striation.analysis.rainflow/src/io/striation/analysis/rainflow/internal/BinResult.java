package io.striation.analysis.rainflow.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.fatigue.Campaign.Findings;
import io.striation.fatigue.Weighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The records of a campaign in the bins of their condition. */
final class BinResult {
  /**
   * One bin of one channel.
   *
   * @param share of the weighted damage, %
   */
  private record Row(
      String channel, int bin, int source, OptionalDouble damage, double range, double share) {}

  private static final int MOST_NAMED = 8;

  private final Conditions conditions;
  private final String unit;
  private final int[] bins;
  private final int[] counts;

  BinResult(Conditions conditions, double[] values, String unit) {
    this.conditions = conditions;
    this.unit = unit;
    bins = Arrays.stream(values).mapToInt(conditions::binOf).toArray();
    counts = new int[conditions.weights().length];
    IntStream.of(bins).filter(bin -> bin >= 0).forEach(bin -> counts[bin]++);
    if (IntStream.of(counts).sum() == 0) {
      var extremes = Arrays.stream(values).summaryStatistics();
      throw new InputException(
          "No record lies in a bin: their conditions run from %s to %s. Check the bins."
              .formatted(Numbers.format(extremes.getMin()), Numbers.format(extremes.getMax())));
    }
  }

  Weighting weighting(double[] durations) {
    return new Weighting(bins, conditions.weights(), durations);
  }

  private List<Row> rows(String name, ChannelResult channel) {
    double[] means = means(channel.leading());
    double[] moments = means(channel.moment());
    double[] weights = conditions.weights();
    double total = IntStream.range(0, means.length).mapToDouble(i -> weights[i] * means[i]).sum();
    return IntStream.range(0, means.length)
        .mapToObj(
            bin ->
                new Row(
                    name,
                    bin,
                    channel.leading().records().source(bin),
                    channel.damage().isPresent()
                        ? OptionalDouble.of(means[bin])
                        : OptionalDouble.empty(),
                    channel.equivalentRange(moments[bin]),
                    Lists.percent(weights[bin] * means[bin], total)))
        .toList();
  }

  private double[] means(Findings findings) {
    double[] damages = ChannelResult.damages(findings);
    return IntStream.range(0, counts.length)
        .mapToDouble(bin -> findings.records().mean(findings.records().source(bin), damages))
        .toArray();
  }

  /** What the bins leave out of a channel, or guess. */
  List<String> warnings(ChannelResult channel) {
    List<String> warnings = new ArrayList<>();
    List<Row> empty =
        rows("", channel).stream()
            .filter(row -> counts[row.bin()] == 0 && conditions.weights()[row.bin()] > 0)
            .toList();
    if (!empty.isEmpty()) {
      List<String> named =
          empty.stream().limit(MOST_NAMED).map(row -> conditions.name(row.bin())).toList();
      warnings.add(
          ("No record lies in %s of the bins (%s%s), which hold %s of the service. Each takes the"
                  + " records of its worse neighbour, and they do %s of the damage so. That is too low"
                  + " if the load is higher there. Measure there, or widen the bins.")
              .formatted(
                  empty.size(),
                  String.join(", ", named),
                  empty.size() > MOST_NAMED ? " and more" : "",
                  Numbers.percent(
                      empty.stream().mapToDouble(row -> conditions.weights()[row.bin()]).sum()),
                  Numbers.percent(empty.stream().mapToDouble(Row::share).sum() / 100)));
    }
    double[] damages = ChannelResult.damages(channel.leading());
    int[] outside = IntStream.range(0, bins.length).filter(i -> bins[i] < 0).toArray();
    if (outside.length > 0) {
      double theirs = IntStream.of(outside).mapToDouble(i -> damages[i]).sum();
      warnings.add(
          ("The condition of %s of the %s records lies outside all bins, so they have no weight. They"
                  + " hold %s of the measured damage. Add bins if the service has such conditions.")
              .formatted(
                  outside.length,
                  bins.length,
                  Numbers.percent(Lists.percent(theirs, Arrays.stream(damages).sum()) / 100)));
    }
    return warnings;
  }

  Chart chart(ChannelResult channel) {
    double[] edges = conditions.edges();
    double[] steps =
        IntStream.range(0, 2 * counts.length).mapToDouble(i -> edges[(i + 1) / 2]).toArray();
    return new Chart(
            "Time and damage by bin",
            new Axis("Condition", unit),
            new Axis("Share", "%"),
            List.of(
                stepped("Damage", steps, Lists.of(rows("", channel), Row::share)),
                stepped(
                    "Service",
                    steps,
                    Arrays.stream(conditions.weights()).map(w -> 100 * w).toArray()),
                stepped(
                    "Records",
                    steps,
                    IntStream.of(counts).mapToDouble(n -> 100.0 * n / bins.length).toArray())),
            List.of())
        .onPage("Conditions");
  }

  private static Series stepped(String name, double[] steps, double[] levels) {
    return new Series(
        name,
        Style.LINE,
        steps,
        IntStream.range(0, steps.length).mapToDouble(i -> levels[i / 2]).toArray());
  }

  /**
   * @param names of the channels; none if the records name their own
   */
  void addTo(
      Result.Builder result, List<String> names, List<ChannelResult> channels, String loadUnit) {
    double rest = Math.max(0, 1 - conditions.covered());
    result
        .add(Value.of("uncoveredTime", "Service outside the bins", 100 * rest, "%"))
        .add(
            Value.count(
                "emptyBins",
                "Bins without a record",
                IntStream.of(counts).filter(n -> n == 0).count()))
        .method(
            "The records are weighted by bins of their condition, with weights "
                + conditions.source()
                + ". A bin's damage per time is that of all its records, and the bins are the strata of the interval.");
    if (rest > Conditions.ROUNDING) {
      result.warn(
          List.of(
              Numbers.percent(rest)
                  + " of the service lies outside the bins, and is taken to do no damage. Add bins if it does."));
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < channels.size(); i++) {
      rows.addAll(rows(names.isEmpty() ? "" : names.get(i), channels.get(i)));
    }
    List<Column> columns = new ArrayList<>();
    if (!names.isEmpty()) {
      columns.add(Column.words("channel", "Channel", rows.stream().map(Row::channel).toList()));
    }
    columns.addAll(
        List.of(
            new Column("from", "From", unit, Lists.of(rows, row -> conditions.edges()[row.bin()])),
            new Column("to", "To", unit, Lists.of(rows, row -> conditions.edges()[row.bin() + 1])),
            new Column(
                "weight", "Weight", "", Lists.of(rows, row -> conditions.weights()[row.bin()])),
            Column.whole(
                "records", "Records", rows.stream().mapToInt(row -> counts[row.bin()]).toArray())));
    if (channels.get(0).damage().isPresent()) {
      columns.add(
          Column.optional(
              "damage", "Damage of a record", "", rows.stream().map(Row::damage).toList()));
    }
    columns.addAll(
        List.of(
            new Column("equivalentRange", "Equivalent range", loadUnit, Lists.of(rows, Row::range)),
            new Column("share", "Share of the damage", "%", Lists.of(rows, Row::share)),
            Column.words(
                "takenFrom",
                "Taken from",
                rows.stream()
                    .map(row -> row.source() == row.bin() ? "" : conditions.name(row.source()))
                    .toList())));
    result.add(new Table("bins", "Bins of the condition", columns));
  }
}
