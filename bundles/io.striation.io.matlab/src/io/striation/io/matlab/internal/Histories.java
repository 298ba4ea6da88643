package io.striation.io.matlab.internal;

import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.io.Channel;
import io.striation.io.LoadTable;
import io.striation.io.LoadTable.Guess;
import io.striation.io.internal.TimeSteps;
import io.striation.io.matlab.internal.Workspace.Variable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes channels of a workspace's vectors and matrices, and finds the time of each. */
final class Histories {
  private static final int NAMED = 40;

  /** A matrix that is this many times wider than tall has its channels in rows. */
  private static final int WIDE = 4;

  /** Fewer numbers rise evenly by chance. */
  private static final int FEWEST_TIMES = 4;

  private static final Pattern RATE = Pattern.compile("(?i)f_?s|sampl(e|ing)_?(rate|freq(uency)?)");
  private static final Pattern STEP = Pattern.compile("(?i)dt|delta_?t|time_?step");

  /**
   * A vector, or one column or row of a matrix.
   *
   * @param variable the name of that vector or matrix
   */
  private record Series(String name, String variable, double[] values) {}

  private final Path file;
  private final Workspace workspace;
  private final List<String> warnings = new ArrayList<>();
  private final Map<Series, OptionalDouble> steps = new HashMap<>();

  /** The scalars that give a sample rate or a time step. */
  private final List<String> timings = new ArrayList<>();

  Histories(Path file, Workspace workspace) {
    this.file = file;
    this.workspace = workspace;
    workspace
        .scalars()
        .forEach(
            (name, value) -> {
              boolean named =
                  RATE.matcher(field(name)).matches() || STEP.matcher(field(name)).matches();
              if (named && value >= Double.MIN_NORMAL && Double.isFinite(value)) {
                timings.add(name);
              }
            });
  }

  /**
   * @param statedTime the option {@code --time}
   */
  LoadTable table(String statedTime) {
    List<Series> named =
        workspace.variables().stream()
            .filter(variable -> variable.columns() == 1)
            .map(vector -> new Series(vector.name(), vector.name(), vector.values()))
            .filter(
                vector ->
                    statedTime.isEmpty()
                        ? plain(vector).looksLikeTime()
                        : vector.name().equals(statedTime))
            .toList();
    List<Series> all = new ArrayList<>();
    Map<Series, Series> times = new HashMap<>();
    for (Variable variable : workspace.variables()) {
      List<Series> parts = split(variable, named);
      all.addAll(parts);
      if (statedTime.isEmpty()
          && named.stream().noneMatch(time -> time.name().equals(variable.name()))) {
        timeOf(parts, named)
            .ifPresent(
                time ->
                    parts.stream()
                        .filter(part -> part != time)
                        .forEach(part -> times.put(part, time)));
      }
    }
    if (!statedTime.isEmpty() && !statedTime.equalsIgnoreCase("none")) {
      Series time = stated(all, statedTime);
      all.stream()
          .filter(part -> part != time && part.values().length == time.values().length)
          .forEach(part -> times.put(part, time));
    }
    Set<Series> used = new HashSet<>(times.values());
    List<Channel> channels = new ArrayList<>();
    for (Series series : all) {
      if (!used.contains(series)) {
        Series time = times.get(series);
        OptionalDouble step = time == null ? scalarStep(series) : step(time);
        channels.add(Channel.recorded(file, series.name(), "", series.values(), step));
      }
    }
    nameSkipped(channels.isEmpty());
    Optional<Channel> time =
        used.stream()
            .findAny()
            .filter(only -> used.size() == 1 && times.size() == channels.size())
            .map(only -> Channel.of(only.name(), "", only.values(), step(only)));
    return new LoadTable(
        time,
        channels,
        row -> "element " + (row + 1),
        warnings.stream().distinct().toList(),
        List.of(),
        List.of(
            new Guess(
                "time column", time.map(Channel::name).orElse(used.isEmpty() ? "none" : ""))));
  }

  private List<Series> split(Variable variable, List<Series> times) {
    String name = variable.name();
    int rows = variable.rows();
    int columns = variable.columns();
    double[] values = variable.values();
    if (columns == 1) {
      return List.of(new Series(name, name, values));
    }
    boolean inRows =
        nearest(name, rows, times).isEmpty()
            && (nearest(name, columns, times).isPresent() || columns > (long) WIDE * rows);
    if (inRows || columns > rows) {
      warnings.add(
          "%s has %s rows and %s columns; each %s was read as a channel. If that is wrong, save it transposed."
              .formatted(name, rows, columns, inRows ? "row" : "column"));
    }
    return IntStream.range(0, inRows ? rows : columns)
        .mapToObj(
            i ->
                inRows
                    ? new Series(
                        name + "(" + (i + 1) + ",:)",
                        name,
                        IntStream.range(0, columns)
                            .mapToDouble(k -> values[k * rows + i])
                            .toArray())
                    : new Series(
                        name + "(:," + (i + 1) + ")",
                        name,
                        Arrays.copyOfRange(values, i * rows, (i + 1) * rows)))
        .toList();
  }

  /** A vector named as time, or else the first column of a matrix if it rises evenly. */
  private static Optional<Series> timeOf(List<Series> parts, List<Series> named) {
    Series first = parts.get(0);
    double[] values = first.values();
    return nearest(first.variable(), values.length, named)
        .or(
            () ->
                Optional.of(first)
                    .filter(
                        column ->
                            parts.size() > 1
                                && values.length >= FEWEST_TIMES
                                && Arrays.stream(values).allMatch(Double::isFinite)
                                && TimeSteps.risesEvenly(values)));
  }

  /** Of the times of this length, the one in the innermost struct around a variable. */
  private static Optional<Series> nearest(String variable, int length, List<Series> times) {
    return times.stream()
        .filter(time -> time.values().length == length && variable.startsWith(scope(time.name())))
        .max(Comparator.comparingInt(time -> scope(time.name()).length()));
  }

  private static String scope(String name) {
    return name.substring(0, name.lastIndexOf('.') + 1);
  }

  private static String field(String name) {
    return name.substring(scope(name).length());
  }

  private Series stated(List<Series> all, String time) {
    for (int i = 0; i < all.size(); i++) {
      if (time.equals(all.get(i).name()) || time.equals(String.valueOf(i + 1))) {
        return all.get(i);
      }
    }
    throw InputException.in(
        file,
        "--time names \"%s\", but there is no such vector. Use none, or one of: %s."
            .formatted(time, listed(all.stream().map(Series::name).toList())));
  }

  /** Under its name within its struct, which may tell that it is time and in which unit. */
  private Channel plain(Series series) {
    return Channel.recorded(
        file, field(series.name()), "", series.values(), OptionalDouble.empty());
  }

  private OptionalDouble step(Series time) {
    return steps.computeIfAbsent(time, key -> plain(time).stepAsTime(warnings));
  }

  /** From a sample rate or a time step in the innermost struct around the series. */
  private OptionalDouble scalarStep(Series series) {
    Optional<String> found =
        timings.stream()
            .filter(name -> series.variable().startsWith(scope(name)))
            .max(Comparator.comparingInt(name -> scope(name).length()));
    if (found.isEmpty()) {
      return OptionalDouble.empty();
    }
    double value = workspace.scalars().getOrDefault(found.get(), 0.0);
    boolean rate = RATE.matcher(field(found.get())).matches();
    warnings.add(
        "The time step was taken from %s = %s, read as %s."
            .formatted(found.get(), Numbers.format(value), rate ? "Hz" : "s"));
    return OptionalDouble.of(rate ? 1 / value : value);
  }

  private void nameSkipped(boolean nothingElse) {
    List<String> skipped = workspace.skipped();
    if (nothingElse) {
      throw InputException.at(
          file,
          "its variables",
          "the file holds no real vector or matrix"
              + (skipped.isEmpty() ? "" : ", only " + listed(skipped))
              + ". Save the samples as a plain array; take them out of a table or a timeseries first.");
    }
    if (!skipped.isEmpty()) {
      warnings.add("Left out, as no real vector or matrix: " + listed(skipped) + ".");
    }
  }

  private static String listed(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(NAMED, names.size())))
        + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
  }
}
