package io.striation.analysis.run;

import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Value;
import io.striation.core.Numbers;
import io.striation.model.study.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Whether a figure keeps its limit. What cannot be shown to keep it fails.
 *
 * @param key a figure's, or {@code TABLE.COLUMN} for every row of a column
 * @param bound in words, such as {@code at most 0.5}
 * @param value the figure, or the column's worst; empty if it does not exist
 * @param fault why the limit cannot be judged, such as a misspelt key; else empty
 */
public record Verdict(
    String key,
    String label,
    String bound,
    OptionalDouble value,
    String unit,
    boolean passed,
    String fault) {
  private record Figure(String key, String label, String unit, List<Optional<Object>> cells) {
    boolean isNumeric() {
      return cells.stream().flatMap(Optional::stream).allMatch(Number.class::isInstance);
    }
  }

  /** One line, such as {@code Damage is 0.7; the limit is at most 0.5.} */
  public String text() {
    if (!fault.isEmpty()) {
      return fault;
    }
    String figure =
        value.isPresent()
            ? " is " + (digits(value.getAsDouble()) + " " + unit).strip()
            : " does not exist";
    return label + figure + "; the limit is " + bound + ".";
  }

  /** A figure that fails must not be rounded onto its bound. */
  private String digits(double number) {
    String rounded = Numbers.format(number);
    return !passed && List.of(bound.split(" ")).contains(rounded)
        ? Numbers.format(number, 17)
        : rounded;
  }

  static Verdict of(Limit limit, Result result) {
    String key = limit.getKey().strip();
    List<Figure> figures = figures(result).stream().filter(Figure::isNumeric).toList();
    Optional<Figure> named = figures.stream().filter(one -> one.key().equals(key)).findFirst();
    if (named.isEmpty()) {
      String keys =
          figures.stream()
              .map(Figure::key)
              .filter(known -> known.contains(".") == key.contains("."))
              .collect(Collectors.joining(", "));
      String fault = "The result has no number \"" + key + "\" to limit. Use one of: " + keys + ".";
      return new Verdict(key, key, bound(limit, ""), OptionalDouble.empty(), "", false, fault);
    }
    Figure figure = named.get();
    double min = limit.getMin() == null ? Double.NEGATIVE_INFINITY : limit.getMin();
    double max = limit.getMax() == null ? Double.POSITIVE_INFINITY : limit.getMax();
    DoubleStream values =
        figure.cells().stream()
            .flatMap(Optional::stream)
            .mapToDouble(cell -> ((Number) cell).doubleValue());
    OptionalDouble worst =
        figure.cells().contains(Optional.empty())
            ? OptionalDouble.empty()
            : values
                .boxed()
                .min(Comparator.comparingDouble(x -> Math.min(x - min, max - x)))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    boolean passed = worst.isPresent() && worst.getAsDouble() >= min && worst.getAsDouble() <= max;
    return new Verdict(
        key, figure.label(), bound(limit, figure.unit()), worst, figure.unit(), passed, "");
  }

  private static List<Figure> figures(Result result) {
    List<Figure> figures = new ArrayList<>();
    for (Value value : result.values()) {
      figures.add(new Figure(value.key(), value.label(), value.unit(), List.of(value.content())));
    }
    for (Table table : result.tables()) {
      for (Table.Column column : table.columns()) {
        figures.add(
            new Figure(
                table.key() + "." + column.key(),
                column.label() + " (worst of " + table.title() + ")",
                column.unit(),
                column.cells()));
      }
    }
    return figures;
  }

  private static String bound(Limit limit, String unit) {
    List<String> words = new ArrayList<>();
    if (limit.getMin() != null) {
      words.add("at least " + Numbers.format(limit.getMin(), 17));
    }
    if (limit.getMax() != null) {
      words.add("at most " + Numbers.format(limit.getMax(), 17));
    }
    return (String.join(" and ", words) + " " + unit).strip();
  }
}
