package io.striation.io;

import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Units;
import io.striation.io.internal.TimeSteps;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** One column of a file, in the file's own unit. */
public final class Channel {
  /** The sentence with which the message about a missing sample ends. */
  public static final String GAP_CURE = "For a history, use --gaps split or --gaps fill.";

  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:t|tt|tout|t_?vec|zeit|(?:rel(?:ative)?|elapsed)?[ _]?time(?:s|[ _]?stamps?|[ _]?vec(?:tor)?)?)"
              + "(?:[ _]+(ns|us|ms|s|sec|min|h)| ?[\\[(](.+)[\\])])?\\*?");

  private final String name;
  private final String unit;
  private final double @Nullable [] values;
  private final OptionalDouble timeStep;
  private final @Nullable InputException fault;
  private final int column;

  private Channel(
      String name,
      String unit,
      double @Nullable [] values,
      OptionalDouble timeStep,
      @Nullable InputException fault,
      int column) {
    this.column = column;
    this.name = name;
    this.unit = unit;
    this.values = values;
    this.timeStep = timeStep;
    this.fault = fault;
  }

  /**
   * @param unit empty if the file states none
   * @param values finite; the channel takes the array over
   * @param timeStep s; the usual one, where steps vary; empty if the file has no time
   */
  public static Channel of(String name, String unit, double[] values, OptionalDouble timeStep) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new IllegalArgumentException("Sample " + (i + 1) + " of " + name + " is not finite");
      }
    }
    return new Channel(name, unit, values, timeStep, null, 0);
  }

  /**
   * A column with missing samples and no other fault.
   *
   * @param values finite, or NaN where a sample is missing; the channel takes the array over
   * @param firstGap names the first missing sample, and ends in {@link #GAP_CURE}
   */
  public static Channel withGaps(
      String name, String unit, double[] values, OptionalDouble timeStep, InputException firstGap) {
    for (int i = 0; i < values.length; i++) {
      if (Double.isInfinite(values[i])) {
        throw new IllegalArgumentException("Sample " + (i + 1) + " of " + name + " is infinite");
      }
    }
    return new Channel(name, unit, values, timeStep, firstGap, 0);
  }

  /**
   * Samples as a binary file holds them: NaN is a gap, and an infinite one a fault.
   *
   * @param values the channel takes the array over
   */
  public static Channel recorded(
      Path file, String name, String unit, double[] values, OptionalDouble timeStep) {
    InputException gap = null;
    for (int i = 0; i < values.length; i++) {
      if (Double.isInfinite(values[i]) || gap == null && Double.isNaN(values[i])) {
        String place = "sample " + (i + 1) + " of channel \"" + name + '"';
        if (Double.isInfinite(values[i])) {
          String cause = "the value has overflowed. Correct it, or use another channel.";
          return faulty(name, unit, InputException.at(file, place, cause));
        }
        gap = InputException.at(file, place, "the value is missing (NaN). " + GAP_CURE);
      }
    }
    return new Channel(name, unit, values, timeStep, gap, 0);
  }

  /** A column with a bad cell. It fails when it is used, so the file's other columns still work. */
  public static Channel faulty(String name, String unit, InputException fault) {
    return new Channel(name, unit, null, OptionalDouble.empty(), fault, 0);
  }

  /** The same channel, known to stand in this column of a table, counted from 1. */
  public Channel inColumn(int number) {
    return new Channel(name, unit, values, timeStep, fault, number);
  }

  /** Its place among all the columns of a table, from 1; 0 where the reader gives none. */
  public int column() {
    return column;
  }

  /** The heading without its unit, or {@code column N} where there is none. */
  public String name() {
    return name;
  }

  /** The unit as the file spells it; empty if it states none. */
  public String unit() {
    return unit;
  }

  /** Time between samples, s. */
  public OptionalDouble timeStep() {
    return timeStep;
  }

  /**
   * The samples, all finite. Records are long, so this is no copy: do not change it.
   *
   * @throws InputException naming a bad or missing sample, if the column has one
   */
  public double[] values() {
    InputException known = fault;
    double[] samples = values;
    if (known != null) {
      throw known;
    }
    return samples == null ? new double[0] : samples;
  }

  /**
   * The samples, with NaN for each that is missing: an empty cell, {@code NaN}, {@code n/a} and the
   * like. An overflow is a fault and no gap, since it hides a peak. This is no copy either.
   *
   * @throws InputException naming the first sample that is bad in another way
   */
  public double[] valuesWithGaps() {
    double[] samples = values;
    return samples == null ? values() : samples;
  }

  /** Whether a logger's channel is named as time and never falls. {@code T [°C]} is not time. */
  public boolean looksLikeTime() {
    boolean lone = name.matches("(?i)t(\\W.*)?");
    return fault == null
        && TIME.matcher(name).matches()
        && !name.equals("T_min")
        && (!lone || Units.seconds(unitOfTime()).isPresent())
        && TimeSteps.of(values()).firstFall() < 0;
  }

  /** The unit, or else the ending of {@code time_ms} and {@code Time [ms]}, or else seconds. */
  private String unitOfTime() {
    Matcher parts = TIME.matcher(name);
    if (!unit.isEmpty() || !parts.matches()) {
      return unit.isEmpty() ? "s" : unit;
    }
    return parts.group(1) != null ? parts.group(1) : parts.group(2) != null ? parts.group(2) : "s";
  }

  /**
   * The time step, s, of the channels for which this one is the time. Where all steps are even it
   * is their mean, which the rounding of stored times disturbs least; else it is the median.
   *
   * @param warnings is told of uneven steps and of an unknown unit
   */
  public OptionalDouble stepAsTime(List<String> warnings) {
    double[] time = values();
    TimeSteps steps = TimeSteps.of(time);
    if (steps.uneven() > 0) {
      int at = steps.firstUneven();
      warnings.add(
          "Sample %s of \"%s\": the time step is %s where the median is %s (uneven steps: %s of %s). The samples are used in file order."
              .formatted(
                  at + 1,
                  name,
                  Numbers.format(time[at] - time[at - 1]),
                  Numbers.format(steps.median()),
                  steps.uneven(),
                  time.length - 1));
    }
    OptionalDouble factor = Units.seconds(unitOfTime());
    if (factor.isEmpty()) {
      warnings.add(
          "\"%s\" is in %s, which is no known unit of time, so there is no time step."
              .formatted(name, unitOfTime()));
    }
    double step = steps.uneven() == 0 && steps.median() > 0 ? TimeSteps.mean(time) : steps.median();
    return TimeSteps.inSeconds(step, factor);
  }
}
