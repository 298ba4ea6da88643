package io.striation.report;

import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.analysis.run.Outcome;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The figures, warnings and inputs of a whole run as tables, for spreadsheets. */
final class SummaryTables {
  private record Row<T>(String part, T item) {}

  private SummaryTables() {}

  static List<Table> of(List<Outcome> outcomes) {
    List<Row<Value>> values = rows(outcomes, outcome -> outcome.result().values());
    List<Row<String>> warnings = rows(outcomes, outcome -> outcome.result().warnings());
    List<Row<Outcome.Input>> inputs = rows(outcomes, Outcome::inputs);
    return List.of(
        new Table(
            "figures",
            "Figures",
            List.of(
                owners(values),
                words("Key", values, Value::key),
                words("Figure", values, Value::label),
                Column.optional(
                    "value", "Value", "", values.stream().map(row -> number(row.item())).toList()),
                words("Unit", values, Value::unit),
                words("Text", values, value -> number(value).isPresent() ? "" : value.text()))),
        new Table(
            "warnings", "Warnings", List.of(owners(warnings), words("Warning", warnings, w -> w))),
        new Table(
            "inputs",
            "Inputs",
            List.of(
                owners(inputs),
                words("Part", inputs, Outcome.Input::part),
                words("Setting", inputs, Outcome.Input::label),
                words("Value", inputs, Outcome.Input::value),
                words("Unit", inputs, Outcome.Input::unit))));
  }

  private static OptionalDouble number(Value value) {
    return value.content().stream()
        .filter(Number.class::isInstance)
        .mapToDouble(content -> ((Number) content).doubleValue())
        .findAny();
  }

  private static <T> List<Row<T>> rows(List<Outcome> outcomes, Function<Outcome, List<T>> items) {
    return outcomes.stream()
        .flatMap(one -> items.apply(one).stream().map(item -> new Row<>(one.name(), item)))
        .toList();
  }

  private static <T> Column owners(List<Row<T>> rows) {
    return Column.words("result", "Result", rows.stream().map(Row::part).toList());
  }

  private static <T> Column words(String label, List<Row<T>> rows, Function<T, String> word) {
    return Column.words(label, label, rows.stream().map(Row::item).map(word).toList());
  }
}
