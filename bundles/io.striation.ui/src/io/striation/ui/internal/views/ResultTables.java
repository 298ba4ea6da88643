package io.striation.ui.internal.views;

import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.analysis.run.Outcome;
import io.striation.ui.internal.views.TablePane.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** All of an outcome that a view shows as a table. */
final class ResultTables {
  private ResultTables() {}

  static List<Content> of(Outcome outcome, Optional<Comparison> comparison) {
    List<Content> tables = new ArrayList<>();
    comparison.ifPresent(
        both -> tables.addAll(List.of(both.figures(), new Content(both.inputs()))));
    if (!outcome.verdicts().isEmpty()) {
      List<List<String>> rows =
          outcome.verdicts().stream()
              .map(verdict -> List.of(verdict.passed() ? "pass" : "fail", verdict.text()))
              .toList();
      tables.add(new Content(ofWords("Limits", List.of("Verdict", "Limit"), rows)));
    }
    tables.add(figures(outcome.result().values()));
    outcome.result().tables().forEach(table -> tables.add(new Content(table)));
    List<List<String>> inputs =
        outcome.inputs().stream()
            .map(input -> List.of(input.part(), input.label(), input.text()))
            .toList();
    tables.add(new Content(ofWords("Inputs", List.of("Part", "Setting", "Value"), inputs)));
    return tables;
  }

  private static Content figures(List<Value> values) {
    Table shown =
        ofWords(
            "Figures",
            List.of("Figure", "Value"),
            values.stream().map(value -> List.of(value.label(), value.text())).toList());
    List<Column> saved = new ArrayList<>(List.of(shown.columns().get(0)));
    saved.addAll(split("Value", values.stream().map(Optional::of).toList()));
    return new Content(shown, new Table(shown.key(), shown.title(), saved));
  }

  /** Figures as a column of numbers, and one with their units or the figures that are words. */
  static List<Column> split(String label, List<Optional<Value>> values) {
    return List.of(
        Column.optional(label, label, "", values.stream().map(ResultTables::number).toList()),
        Column.words(
            label + " unit",
            "Unit or text",
            values.stream()
                .map(value -> value.map(number(value).isPresent() ? Value::unit : Value::text))
                .map(text -> text.orElse(""))
                .toList()));
  }

  static OptionalDouble number(Optional<Value> value) {
    return value.flatMap(Value::content).stream()
        .filter(Number.class::isInstance)
        .mapToDouble(number -> ((Number) number).doubleValue())
        .findAny();
  }

  static Table ofWords(String title, List<String> headings, List<List<String>> rows) {
    return new Table(
        title,
        title,
        IntStream.range(0, headings.size())
            .mapToObj(
                k ->
                    Column.words(
                        headings.get(k),
                        headings.get(k),
                        rows.stream().map(row -> row.get(k)).toList()))
            .toList());
  }
}
