package io.striation.analysis.result;

import io.striation.core.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Columns of equal length.
 *
 * @param key the name in JSON
 * @param main whether it is what the analysis is for. The command line then prints it, and JSON
 *     also has it beside the values, as a list of rows.
 */
public record Table(String key, String title, List<Column> columns, boolean main) {
  /** Numbers or words under one heading. */
  public static final class Column {
    private final String key;
    private final String label;
    private final String unit;
    private final List<Optional<Object>> cells;

    /**
     * @param key the name in JSON
     * @param unit may be empty
     * @param values finite
     */
    public Column(String key, String label, String unit, double[] values) {
      this(key, label, unit, Arrays.stream(values).mapToObj(value -> number(value, key)).toList());
    }

    private Column(String key, String label, String unit, List<Optional<Object>> cells) {
      this.key = key;
      this.label = label;
      this.unit = unit;
      this.cells = cells;
    }

    /** Numbers of which some may not exist. */
    public static Column optional(
        String key, String label, String unit, List<OptionalDouble> values) {
      return new Column(
          key,
          label,
          unit,
          values.stream()
              .map(value -> value.isPresent() ? number(value.getAsDouble(), key) : Optional.empty())
              .toList());
    }

    /** Whole numbers, such as ids. */
    public static Column whole(String key, String label, int[] numbers) {
      return new Column(
          key,
          label,
          "",
          Arrays.stream(numbers).mapToObj(number -> Optional.<Object>of((long) number)).toList());
    }

    /** Words. */
    public static Column words(String key, String label, List<String> words) {
      return new Column(
          key, label, "", words.stream().map(word -> Optional.<Object>of(word)).toList());
    }

    private static Optional<Object> number(double value, String key) {
      return Optional.of(Finite.number(value, key));
    }

    /** The name in JSON. */
    public String key() {
      return key;
    }

    /** The name for people. */
    public String label() {
      return label;
    }

    /** The unit; may be empty. */
    public String unit() {
      return unit;
    }

    /** The label with its unit. */
    public String heading() {
      return unit.isEmpty() ? label : label + " [" + unit + "]";
    }

    /** Each a Double, a Long or a String, or empty where the value does not exist. */
    public List<Optional<Object>> cells() {
      return cells;
    }
  }

  /** Copies the list. */
  public Table {
    columns = List.copyOf(columns);
    if (columns.stream().map(column -> column.cells().size()).distinct().count() != 1) {
      throw new IllegalArgumentException("The columns of " + key + " differ in length");
    }
  }

  /** A table of details. */
  public Table(String key, String title, List<Column> columns) {
    this(key, title, columns, false);
  }

  /** Number of rows. */
  public int rows() {
    return columns.get(0).cells().size();
  }

  /** A row as every front end shows it. */
  public List<String> row(int index) {
    return columns.stream()
        .map(column -> column.cells().get(index))
        .map(
            cell ->
                cell.map(
                        value ->
                            value instanceof Double number
                                ? Numbers.format(number)
                                : value.toString())
                    .orElse("none"))
        .toList();
  }
}
