package io.striation.ui.internal.views;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.analysis.run.Outcome;
import io.striation.core.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A run beside another. A difference is this run's figure less the other's.
 *
 * @param overlaid whether the user wants both in one chart
 */
record Comparison(Outcome own, Reference other, boolean overlaid) {
  private static final String ABSENT = "–";

  /** A figure of one run, or of both. */
  private record Pair(Optional<Value> own, Optional<Value> other) {
    String label() {
      String label = own.or(() -> other).orElseThrow().label();
      return other
          .filter(theirs -> !theirs.label().equals(label))
          .map(theirs -> label + " (other run: " + theirs.label() + ")")
          .orElse(label);
    }

    /** Only numbers in one unit have one, and an id is no quantity. */
    OptionalDouble difference() {
      OptionalDouble mine = ResultTables.number(own);
      OptionalDouble theirs = ResultTables.number(other);
      return mine.isPresent()
              && theirs.isPresent()
              && own.get().unit().equals(other.get().unit())
              && !own.get().key().matches("node|seed|.*Node")
          ? finite(mine.getAsDouble() - theirs.getAsDouble())
          : OptionalDouble.empty();
    }

    OptionalDouble percent() {
      OptionalDouble difference = difference();
      return difference.isEmpty() || difference.getAsDouble() == 0
          ? difference
          : finite(
              100 * difference.getAsDouble() / Math.abs(ResultTables.number(other).orElseThrow()));
    }

    private static OptionalDouble finite(double value) {
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
  }

  /** Under a main figure: the other run's, and how far this one is from it. */
  String remark(Value value) {
    Pair pair = pair(value);
    if (pair.other().isEmpty()) {
      return "other: " + ABSENT;
    }
    Value theirs = pair.other().get();
    if (theirs.content().equals(value.content()) && theirs.unit().equals(value.unit())) {
      return "the same";
    }
    OptionalDouble percent = pair.percent();
    return percent.isEmpty()
        ? "other: " + theirs.text()
        : (percent.getAsDouble() > 0 ? "+" : "")
            + Numbers.format(percent.getAsDouble(), 3)
            + " % from "
            + theirs.text();
  }

  private Pair pair(Value value) {
    return new Pair(Optional.of(value), named(other.values(), value.key()));
  }

  private static Optional<Value> named(List<Value> values, String key) {
    return values.stream().filter(value -> value.key().equals(key)).findAny();
  }

  TablePane.Content figures() {
    List<Value> values = own.result().values();
    List<Pair> pairs = new ArrayList<>(values.stream().map(this::pair).toList());
    other.values().stream()
        .filter(theirs -> named(values, theirs.key()).isEmpty())
        .forEach(theirs -> pairs.add(new Pair(Optional.empty(), Optional.of(theirs))));
    Column labels = Column.words("figure", "Figure", pairs.stream().map(Pair::label).toList());
    List<Column> differences =
        List.of(
            Column.optional(
                "difference", "Difference", "", pairs.stream().map(Pair::difference).toList()),
            Column.optional(
                "relative", "Difference", "%", pairs.stream().map(Pair::percent).toList()));
    List<Column> shown =
        new ArrayList<>(
            List.of(
                labels,
                texts("This run", pairs, Pair::own),
                texts("Other run", pairs, Pair::other)));
    shown.addAll(differences);
    List<Column> saved = new ArrayList<>(List.of(labels));
    saved.addAll(ResultTables.split("This run", pairs.stream().map(Pair::own).toList()));
    saved.addAll(ResultTables.split("Other run", pairs.stream().map(Pair::other).toList()));
    saved.addAll(differences);
    return new TablePane.Content(
        new Table("comparison", "Comparison", shown), new Table("comparison", "Comparison", saved));
  }

  private static Column texts(
      String label, List<Pair> pairs, Function<Pair, Optional<Value>> side) {
    return Column.words(
        label,
        label,
        pairs.stream().map(side).map(value -> value.map(Value::text).orElse(ABSENT)).toList());
  }

  Table inputs() {
    return InputChanges.between(own.name(), own.inputs(), other.name(), other.inputs());
  }

  /** Cells would cover each other. */
  boolean overlays(Chart chart) {
    return overlaid && chart.layers(Chart.Cells.class).isEmpty();
  }

  /** The other run's chart on the same page and axes: that of this title, or else the only one. */
  Optional<Chart> counterpart(Chart chart) {
    List<Chart> theirs = alike(other.charts(), chart);
    boolean single = theirs.size() == 1 && alike(own.result().charts(), chart).size() == 1;
    return theirs.stream().filter(one -> single || one.title().equals(chart.title())).findFirst();
  }

  private static List<Chart> alike(List<Chart> charts, Chart chart) {
    return charts.stream()
        .filter(one -> one.page().equals(chart.page()))
        .filter(one -> one.x().equals(chart.x()) && one.y().equals(chart.y()))
        .toList();
  }

  /** What stands beside a chart: its counterpart under a title that says so, or empty axes. */
  static Chart beside(Chart chart, Optional<Chart> counterpart) {
    return new Chart(
        counterpart
            .map(one -> "Other run: " + one.title())
            .orElse("The other run has no such chart"),
        chart.x(),
        chart.y(),
        counterpart.map(Chart::series).orElse(List.of()),
        counterpart.map(Chart::marks).orElse(List.of()),
        counterpart.map(Chart::layers).orElse(List.of()),
        chart.page());
  }
}
