package io.striation.io.text.internal;

import io.striation.core.InputException;
import io.striation.core.Units;
import io.striation.io.internal.TimeSteps;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the columns that are no loads: time and a row counter. */
final class TimeChoice {
  private static final Pattern COUNTER =
      Pattern.compile(
          "|#|i|n|id|idx|index|no|nr|number|unnamed 0|counter"
              + "|(sample|row|line|record|scan|point|step)s? ?(#|no|nr|number|index|id)?");

  private TimeChoice() {}

  /** Whether a column of a headed table counts the rows. Only the first may do so unnamed. */
  static boolean isCounter(Column column) {
    if (column.number() > 1 && column.heading().words().length() < 2
        || column.stamps().isPresent()
        || column.bad().isPresent()
        || !COUNTER.matcher(column.heading().words()).matches()
        || !column.heading().unit().isEmpty()) {
      return false;
    }
    // A filtered table keeps its index, so it may skip rows; but "n" may be cycles.
    boolean maySkip = !column.heading().words().equals("n");
    double[] values = column.values();
    for (int i = 0; i < values.length; i++) {
      double step = i == 0 ? 1 : values[i] - values[i - 1];
      if (values[i] != Math.rint(values[i]) || step < 1 || step > 1 && !maySkip) {
        return false;
      }
    }
    return true;
  }

  /** The column that {@code --time} names, by heading, name or number. */
  static Column stated(Path file, List<Column> columns, String time) {
    for (Column column : columns) {
      if (time.equals(column.heading().text()) || time.equals(column.name())) {
        return column;
      }
    }
    for (Column column : columns) {
      if (time.equalsIgnoreCase(column.heading().text())
          || time.equalsIgnoreCase(column.name())
          || time.equals(String.valueOf(column.number()))) {
        return column;
      }
    }
    throw InputException.in(
        file,
        "--time names %s, but there is no such column. Use none, a number from 1 to %s, or one of: %s."
            .formatted(
                Cells.quote(time),
                columns.size(),
                columns.stream().map(Column::name).collect(Collectors.joining(", "))));
  }

  /**
   * The column of time: numbers headed as time, else stamps, else numbers in a unit of time, else
   * an unnamed first column that rises evenly.
   *
   * @param columns those with values, without a row counter
   */
  static Optional<Column> detect(List<Column> columns) {
    Column first = columns.get(0);
    Optional<Column> stamped =
        columns.stream()
            .filter(column -> column.stamps().filter(Stamps::hasClocks).isPresent())
            .findFirst();
    return columns.stream()
        .filter(column -> column.stamps().isEmpty() && isHeadedAsTime(column, first))
        .filter(
            column -> stamped.isEmpty() || Units.seconds(column.heading().timeUnit()).isPresent())
        .min(
            (a, b) ->
                Boolean.compare(
                    a.heading().words().startsWith("dat"), b.heading().words().startsWith("dat")))
        .or(() -> stamped)
        .or(() -> columns.stream().filter(column -> column.stamps().isPresent()).findFirst())
        .or(() -> columns.stream().filter(column -> hasTimeUnit(column, first)).findFirst())
        .or(() -> Optional.of(first).filter(column -> columns.size() > 1 && isUnnamedTime(column)));
  }

  /** A lone "T" may be temperature or torque, so it must come first or rise. */
  static boolean isHeadedAsTime(Column column, Column first) {
    Heading heading = column.heading();
    boolean weak = heading.words().equals("t") && heading.unit().isEmpty();
    return heading.namesTime()
        && (!weak || column == first || TimeSteps.of(column.values()).firstFall() < 0);
  }

  /** A duration or a period is no time axis, so the column must come first or rise. */
  private static boolean hasTimeUnit(Column column, Column first) {
    Heading heading = column.heading();
    // Capitals make other units: H is henry, Ns an impulse.
    String unit =
        heading.unit().isEmpty() && heading.words().matches("s|secs?|seconds|ms")
            ? heading.name()
            : heading.unit();
    return Units.seconds(unit).isPresent()
        && !unit.matches("H|Ns|N[ *]s")
        && (column == first && !heading.unit().isEmpty() || TimeSteps.risesEvenly(column.values()));
  }

  private static boolean isUnnamedTime(Column column) {
    return column.number() == 1
        && column.heading().equals(Heading.NONE)
        && column.bad().isEmpty()
        && TimeSteps.risesEvenly(column.values());
  }
}
