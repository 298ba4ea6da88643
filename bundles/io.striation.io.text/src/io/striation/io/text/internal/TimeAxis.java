package io.striation.io.text.internal;

import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Units;
import io.striation.io.Channel;
import io.striation.io.internal.TimeSteps;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Makes the channel of time from its column, and checks its steps. */
final class TimeAxis {
  private static final String OVERRIDE =
      ", or use --time none to read the rows in file order without time.";

  /** Seconds since 1970 stay below this; milliseconds do not. */
  private static final double LARGEST_SECONDS = 1e11;

  private final Path file;
  private final LineIndex lines;
  private final List<String> warnings;

  TimeAxis(Path file, LineIndex lines, List<String> warnings) {
    this.file = file;
    this.lines = lines;
    this.warnings = warnings;
  }

  /**
   * @param dates the column of dates that goes with a column of times of day
   */
  Channel channel(Column column, Optional<Column> dates) {
    requireWhole(column);
    dates.ifPresent(this::requireWhole);
    Column dated = dates.orElse(column);
    Optional<Stamps> stamps = dated.stamps();
    double[] time = column.values();
    String unit = column.heading().timeUnit();
    if (stamps.isPresent()) {
      time = stamps.get().seconds(time, (row, cause) -> fault(dated, row, cause));
      unit = "s";
      if (stamps.get().couldBeMinutes()) {
        warnings.add(
            "The stamps in %s were read as hours and minutes. If they are minutes and seconds, write them as h:mm:ss."
                .formatted(column.label()));
      }
    }
    TimeSteps steps = TimeSteps.of(time);
    int fall = steps.firstFall();
    if (fall >= 0) {
      throw fault(
          column,
          fall,
          "time runs backwards, by %s from the row before. Sort the rows or split the file"
              .formatted((Numbers.format(time[fall - 1] - time[fall]) + " " + unit).strip()));
    }
    warnOfUnevenSteps(time, steps, unit);
    OptionalDouble factor =
        stamps.isPresent() ? OptionalDouble.of(1) : secondsPerUnit(column, time);
    return Channel.of(column.name(), unit, time, TimeSteps.inSeconds(steps.median(), factor));
  }

  /** A row without a time may be a total or a note, so no channel can be trusted. */
  private void requireWhole(Column column) {
    column
        .bad()
        .ifPresent(
            cell -> {
              throw column.fault(file, cell.line(), column.describe(cell) + OVERRIDE);
            });
  }

  private InputException fault(Column column, int row, String cause) {
    return column.fault(file, lines.line(row), cause + OVERRIDE);
  }

  private OptionalDouble secondsPerUnit(Column column, double[] time) {
    Heading heading = column.heading();
    OptionalDouble factor = Units.seconds(heading.timeUnit());
    if (factor.isEmpty() && heading.timeUnit().isEmpty()) {
      factor = Units.seconds(heading.name());
      boolean serial = heading.words().startsWith("dat") || time[time.length - 1] > LARGEST_SECONDS;
      if (factor.isEmpty() && !serial) {
        factor = OptionalDouble.of(1);
      }
    }
    if (factor.isEmpty()) {
      warnings.add(
          "The unit of time in %s is not known, so there is no time step. Put ns, us, ms, s, min or h into the heading."
              .formatted(column.label()));
    }
    return factor;
  }

  private void warnOfUnevenSteps(double[] time, TimeSteps steps, String unit) {
    if (steps.uneven() == 0) {
      return;
    }
    double step = time[steps.firstUneven()] - time[steps.firstUneven() - 1];
    String suffix = unit.isEmpty() ? "" : " " + unit;
    String what =
        step == 0
            ? "the time of the row before is repeated"
            : "the time step is %s where the median is %s"
                .formatted(Numbers.format(step) + suffix, Numbers.format(steps.median()) + suffix);
    warnings.add(
        "Line %s: %s (uneven steps: %s of %s). The samples are used in file order."
            .formatted(lines.line(steps.firstUneven()), what, steps.uneven(), time.length - 1));
  }
}
