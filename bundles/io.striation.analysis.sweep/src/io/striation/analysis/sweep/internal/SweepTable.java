package io.striation.analysis.sweep.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.analysis.run.Outcome;
import io.striation.analysis.run.SettingPath;
import io.striation.analysis.run.Verdict;
import io.striation.core.InputException;
import io.striation.model.edit.Setting;
import io.striation.model.study.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects the figures of a sweep's runs. It keeps nothing else of them, since maps are large. */
final class SweepTable {
  private record Run(String value, List<Value> figures, List<Verdict> verdicts) {
    Optional<Value> figure(String key) {
      return figures.stream().filter(figure -> figure.key().equals(key)).findFirst();
    }

    boolean passed() {
      return verdicts.stream().allMatch(Verdict::passed);
    }
  }

  private static final int CHARTS_ON_A_PAGE = 3;

  private final SettingPath path;
  private final List<String> wanted;
  private final boolean logarithmic;
  private final List<Limit> limits;
  private final List<Run> runs = new ArrayList<>();
  private final Map<String, List<String>> valuesByWarning = new LinkedHashMap<>();
  private final Set<String> methods = new LinkedHashSet<>();

  /**
   * @param wanted keys of figures; none for the main ones
   * @param limits those of the swept analysis
   */
  SweepTable(SettingPath path, List<String> wanted, boolean logarithmic, List<Limit> limits) {
    this.path = path;
    this.wanted = wanted;
    this.logarithmic = logarithmic;
    this.limits = limits;
  }

  void add(String value, Outcome outcome) {
    Result result = outcome.result();
    List<String> keys = result.values().stream().map(Value::key).toList();
    for (String key : wanted) {
      if (runs.isEmpty() && !keys.contains(key)) {
        throw new InputException(
            "The result has no figure \""
                + key
                + "\". Use one of: "
                + String.join(", ", keys)
                + ".");
      }
    }
    for (Verdict verdict : outcome.verdicts()) {
      if (!verdict.fault().isEmpty()) {
        throw new InputException(verdict.fault());
      }
    }
    runs.add(new Run(value, result.values(), outcome.verdicts()));
    result
        .warnings()
        .forEach(w -> valuesByWarning.computeIfAbsent(w, key -> new ArrayList<>()).add(value));
    methods.addAll(result.methods());
  }

  Result result() {
    Result.Builder result = Result.builder();
    result.add(Value.word("setting", "Setting", path.name()).asMain());
    result.add(Value.count("count", "Runs", runs.size()).asMain());
    List<Column> columns = new ArrayList<>(List.of(settingColumn()));
    List<Chart> charts = new ArrayList<>();
    for (String key : keys()) {
      Column column = column(key);
      columns.add(column);
      chart(column).ifPresent(charts::add);
    }
    for (int first = 0; first < charts.size(); first += CHARTS_ON_A_PAGE) {
      List<Chart> page = charts.subList(first, Math.min(charts.size(), first + CHARTS_ON_A_PAGE));
      String name = page.get(0).title() + (page.size() > 1 ? " and more" : "");
      for (Chart chart : page) {
        result.add(first == 0 ? chart : chart.onPage(name));
      }
    }
    if (runs.size() > 1 && runs.stream().map(SweepTable::contents).distinct().count() == 1) {
      result.warn(
          List.of(
              "No figure changes with "
                  + path.name()
                  + ". Check that the analysis depends on it."));
    }
    if (!runs.get(0).verdicts().isEmpty()) {
      columns.add(
          Column.words(
              "limits",
              "Limits",
              runs.stream().map(run -> run.passed() ? "pass" : "fail").toList()));
      long failed = runs.stream().filter(run -> !run.passed()).count();
      result.add(Value.count("failed", "Runs that fail a limit", failed).asMain());
    }
    valuesByWarning.forEach(
        (warning, values) ->
            result.warn(
                List.of(
                    values.size() == runs.size()
                        ? warning
                        : "With "
                            + path.name()
                            + " = "
                            + String.join(", ", values)
                            + ": "
                            + warning)));
    methods.forEach(result::method);
    return result.add(new Table("runs", "Runs", columns, true)).build();
  }

  private static List<Optional<Object>> contents(Run run) {
    return run.figures().stream().map(Value::content).toList();
  }

  /** A figure may be a main one in some runs only. */
  private List<String> keys() {
    return wanted.isEmpty()
        ? runs.stream()
            .flatMap(run -> run.figures().stream())
            .filter(Value::isMain)
            .map(Value::key)
            .distinct()
            .toList()
        : wanted.stream().distinct().toList();
  }

  private Column settingColumn() {
    Setting setting = path.setting();
    double[] numbers = numbers();
    return numbers.length == 0
        ? Column.words("settingValue", setting.label(), runs.stream().map(Run::value).toList())
        : new Column("settingValue", setting.label(), setting.unit(), numbers);
  }

  /** The values of the setting, or none unless each is one number. */
  private double[] numbers() {
    List<double[]> all = runs.stream().map(run -> Setting.vector(run.value())).toList();
    return all.stream().allMatch(one -> one.length == 1)
        ? all.stream().mapToDouble(one -> one[0]).toArray()
        : new double[0];
  }

  /** Numbers only where all have one unit; else texts, each with its own. */
  private Column column(String key) {
    List<Optional<Value>> cells = runs.stream().map(run -> run.figure(key)).toList();
    List<Value> found = cells.stream().flatMap(Optional::stream).toList();
    Value first = found.get(0);
    // A label may hold a setting, as "Life at 95 % reliability" does.
    String label =
        found.stream().allMatch(one -> one.label().equals(first.label())) ? first.label() : key;
    boolean numeric =
        found.stream()
            .allMatch(
                one ->
                    one.unit().equals(first.unit())
                        && one.content().stream().allMatch(Number.class::isInstance));
    return numeric
        ? Column.optional(
            key,
            label,
            first.unit(),
            cells.stream().map(cell -> number(cell.flatMap(Value::content))).toList())
        : Column.words(
            key, label, cells.stream().map(cell -> cell.map(Value::text).orElse("none")).toList());
  }

  private static OptionalDouble number(Optional<Object> cell) {
    return cell.stream()
        .filter(Number.class::isInstance)
        .mapToDouble(one -> ((Number) one).doubleValue())
        .findAny();
  }

  /** Of the limits on a figure; none if the sweep changes them. */
  private List<Double> bounds(String key) {
    long versions =
        runs.stream()
            .map(
                run ->
                    run.verdicts().stream()
                        .filter(verdict -> verdict.key().equals(key))
                        .map(Verdict::bound)
                        .toList())
            .distinct()
            .count();
    return limits.stream()
        .filter(limit -> versions == 1 && limit.getKey().strip().equals(key))
        .flatMap(
            limit ->
                Stream.concat(Stream.ofNullable(limit.getMin()), Stream.ofNullable(limit.getMax())))
        .filter(Double::isFinite)
        .toList();
  }

  private Optional<Chart> chart(Column column) {
    double[] settings = numbers();
    List<Integer> rows =
        IntStream.range(0, settings.length)
            .filter(row -> number(column.cells().get(row)).isPresent())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> settings[row]))
            .toList();
    if (rows.size() < 2) {
      return Optional.empty();
    }
    double[] x = rows.stream().mapToDouble(row -> settings[row]).toArray();
    double[] y =
        rows.stream().mapToDouble(row -> number(column.cells().get(row)).orElseThrow()).toArray();
    var span = Arrays.stream(y).summaryStatistics();
    List<Chart.Series> series = new ArrayList<>();
    series.add(new Chart.Series(column.label(), Chart.Style.POINTS, x, y));
    if (rows.size() == settings.length) {
      series.add(new Chart.Series("", Chart.Style.LINE, x, y));
    }
    List<Double> bounds = bounds(column.key());
    for (int i = 0; i < bounds.size(); i++) {
      double bound = bounds.get(i);
      double[] ends = {x[0], x[x.length - 1]};
      series.add(
          new Chart.Series(
              i == 0 ? "Limit" : "", Chart.Style.DASHED, ends, new double[] {bound, bound}));
      span.accept(bound);
    }
    return Optional.of(
        new Chart(
            column.label(),
            new Chart.Axis(path.setting().label(), path.setting().unit(), logarithmic && x[0] > 0),
            new Chart.Axis(
                column.label(),
                column.unit(),
                span.getMin() > 0 && span.getMax() > 30 * span.getMin()),
            series,
            List.of()));
  }
}
