package io.striation.analysis.run;

import io.striation.analysis.Columns;
import io.striation.analysis.History;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Units;
import io.striation.io.Channel;
import io.striation.model.study.Gaps;
import io.striation.model.study.LoadHistory;
import io.striation.signal.Butterworth;
import io.striation.signal.Gate;
import io.striation.signal.Stretch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Makes a load history of a channel, in this order: unit, time step, cut, gaps, scale, high pass,
 * low pass, offset, gate. The offset follows the filters, as a high pass would remove it.
 */
final class TableHistories {
  private final LoadHistory settings;
  private final Columns columns;
  private final Channel channel;
  private final List<String> processing = new ArrayList<>();
  private String unit;
  private OptionalDouble timeStep;
  private double[] samples = new double[0];
  private int[] splits = new int[0];

  private TableHistories(LoadHistory settings, Columns columns) {
    this.settings = settings;
    this.columns = columns;
    columns.table().unusedText().forEach(columns::warn);
    channel = ChannelChoice.of(columns, settings.getChannel());
    unit = channel.unit();
    timeStep = channel.timeStep();
  }

  static History history(LoadHistory settings, Columns columns) {
    return new TableHistories(settings, columns).process();
  }

  private static boolean isSame(String unit, String other) {
    return unit.equals(other)
        || Stream.<Function<String, OptionalDouble>>of(Units::strain, Units::megapascals)
            .anyMatch(
                size -> size.apply(unit).isPresent() && size.apply(unit).equals(size.apply(other)));
  }

  private History process() {
    if (settings.getUnit() != null && !settings.getUnit().isBlank()) {
      unit = settings.getUnit().strip();
      // With a scale, the stated unit may be that of the scaled values.
      boolean scaled = settings.getScale() != null && settings.getScale() != 1;
      if (!scaled && !channel.unit().isBlank() && !isSame(channel.unit(), unit)) {
        columns.warn(
            "the channel \"%s\" is in %s, but it is taken as %s, as stated, and is not converted. If the file is right, leave the unit out."
                .formatted(channel.name(), channel.unit(), unit));
      }
      processing.add("The unit is taken as " + unit + ".");
    }
    boolean stated = settings.getTimeStep() != null;
    if (stated) {
      timeStep = OptionalDouble.of(settings.getTimeStep());
      processing.add("The time step is taken as " + Numbers.format(settings.getTimeStep()) + " s.");
    }
    int rows = channel.valuesWithGaps().length;
    if (rows == 0) {
      throw refusal("the channel \"" + channel.name() + "\" has no samples. Choose another.");
    }
    var times = new RowTimes(columns.table().time(), rows, timeStep, stated);
    double start = closeGaps(times, cut(times, rows));
    scale();
    filter(times.isIrregular() && !stated);
    offset();
    gate();
    if (!Arrays.stream(samples).allMatch(Double::isFinite)) {
      throw refusal("the values overflow when they are processed. Check --scale and --offset.");
    }
    return new History(samples, unit, timeStep, start, splits, processing);
  }

  private Stretch cut(RowTimes times, int rows) {
    if (settings.getFrom() == null && settings.getTo() == null) {
      return new Stretch(0, rows);
    }
    int from = settings.getFrom() == null ? 0 : times.firstFrom(settings.getFrom());
    int end = settings.getTo() == null ? rows : times.endAt(settings.getTo());
    String last = position(times.at(rows - 1));
    if (end - from < 2) {
      throw refusal(
          "fewer than two samples lie between --from and --to. Give a stretch between 0 and "
              + last
              + ".");
    }
    if (settings.getTo() != null
        && settings.getTo() > times.at(rows - 1) + 2 * timeStep.orElse(1)) {
      columns.warn("the record ends at " + last + ", before the end that --to gives.");
    }
    processing.add(
        "The record is cut to "
            + (end - from)
            + " of its "
            + rows
            + " rows, from "
            + position(times.at(from))
            + " to "
            + position(times.at(end - 1))
            + ".");
    return new Stretch(from, end);
  }

  private String position(double time) {
    return Numbers.format(time, 9) + (timeStep.isPresent() ? " s" : " samples");
  }

  /** Sets the samples, and returns the time of the first. */
  private double closeGaps(RowTimes times, Stretch rows) {
    Gaps rule = settings.getGaps();
    SortedMap<Integer, Long> jumps = times.jumps(rows.from(), rows.to());
    if (rule == Gaps.REFUSE && !jumps.isEmpty()) {
      // Rows that keep to no rate have long steps everywhere. The reader warns of those.
      if (!times.isIrregular()) {
        passJumps(jumps);
      }
      jumps = new TreeMap<>();
    }
    var gaps = new RecordGaps(columns, channel, rows.from(), rows.to(), jumps);
    samples =
        switch (rule) {
          case REFUSE -> gaps.whole();
          case SPLIT -> gaps.joined(this::noteAndWarn);
          case FILL -> gaps.filled(this::noteAndWarn);
        };
    if (rule == Gaps.SPLIT) {
      splits = gaps.splits();
    }
    return times.at(gaps.firstRow());
  }

  /** Counting needs only the order of the samples, but a filter would ring at each jump. */
  private void passJumps(SortedMap<Integer, Long> jumps) {
    long lost = jumps.values().stream().mapToLong(Long::longValue).sum();
    String cause = ", as if " + RecordGaps.samples(lost) + " had been lost. ";
    if (settings.getHighPass() != null || settings.getLowPass() != null) {
      throw columns.inRow(
          jumps.firstKey(),
          channel,
          "time jumps here"
              + (jumps.size() > 1 ? " and later" : "")
              + cause
              + "To filter the record, use --gaps split or --gaps fill.");
    }
    noteAndWarn(
        "Time jumps at "
            + columns.table().place().apply(jumps.firstKey())
            + (jumps.size() > 1 ? " and later" : "")
            + cause
            + "The rows are joined, and the damage of what is missing is not counted. With --gaps split no cycle spans a jump.");
  }

  private void scale() {
    OptionalDouble toMpa = Units.megapascals(unit);
    if (settings.getScale() != null) {
      toMpa = OptionalDouble.of(settings.getScale());
    } else if (toMpa.orElse(1) != 1) {
      columns.warn(
          "the values are converted from "
              + unit
              + " to MPa (times "
              + Numbers.format(toMpa.getAsDouble())
              + "), so any curve or strength must be in MPa. With --scale 1 they are taken as they stand.");
    }
    double factor = toMpa.orElse(1);
    if (factor == 0) {
      throw refusal("a scale of 0 leaves no load. Give the MPa for one unit with --scale.");
    }
    unit = toMpa.isPresent() ? "MPa" : unit;
    if (factor != 1) {
      samples = Arrays.stream(samples).map(value -> value * factor).toArray();
      processing.add("The values are multiplied by " + Numbers.format(factor) + " to give MPa.");
    }
  }

  private void offset() {
    double offset = settings.getOffset();
    if (offset != 0) {
      samples = Arrays.stream(samples).map(value -> value + offset).toArray();
      processing.add("An offset of " + load(offset) + " is added.");
    }
  }

  private void filter(boolean irregular) {
    Double high = settings.getHighPass();
    Double low = settings.getLowPass();
    if (high == null && low == null) {
      return;
    }
    if (timeStep.isEmpty() || irregular) {
      throw refusal(
          (irregular ? "the time steps are uneven" : "there is no time step")
              + ", so the record cannot be filtered. If its samples are evenly spaced, give"
              + " --time-step.");
    }
    if (high != null && low != null && high >= low) {
      throw refusal("the filters would leave nothing. Give a --high-pass below the --low-pass.");
    }
    if (high != null) {
      samples = Butterworth.highPass(samples, splits, corner("--high-pass", high));
      processing.add(
          "A high pass at " + Numbers.format(high) + " Hz removes the mean and slower changes.");
    }
    if (low != null) {
      samples = Butterworth.lowPass(samples, splits, corner("--low-pass", low));
      processing.add("A low pass at " + Numbers.format(low) + " Hz removes faster changes.");
    }
  }

  /** In cycles a sample. */
  private double corner(String flag, double frequency) {
    double step = timeStep.getAsDouble();
    double corner = frequency * step;
    if (corner >= 0.5 || corner * samples.length < 1) {
      throw refusal(
          "a corner of "
              + Numbers.format(frequency)
              + " Hz is outside the frequencies of this record. Give a "
              + flag
              + " from "
              + Numbers.format(1 / (step * samples.length))
              + " Hz (one cycle in the record) to below "
              + Numbers.format(0.5 / step)
              + " Hz (the Nyquist frequency).");
    }
    return corner;
  }

  private void gate() {
    if (settings.getGate() == null) {
      return;
    }
    double[] gated = Gate.apply(samples, splits, settings.getGate());
    samples = gated;
    processing.add("A gate removes the cycles of a range below " + load(settings.getGate()) + ".");
    if (Stretch.of(gated.length, splits).stream().allMatch(stretch -> isFlat(gated, stretch))) {
      columns.warn(
          "no cycle reaches the gate of " + load(settings.getGate()) + ", so none is left.");
    }
  }

  private static boolean isFlat(double[] values, Stretch stretch) {
    return Arrays.stream(values, stretch.from(), stretch.to())
        .allMatch(value -> value == values[stretch.from()]);
  }

  private String load(double value) {
    return (Numbers.format(value) + " " + unit).strip();
  }

  private void noteAndWarn(String sentences) {
    processing.add(sentences);
    columns.warn(Character.toLowerCase(sentences.charAt(0)) + sentences.substring(1));
  }

  private InputException refusal(String causeAndCure) {
    return InputException.in(columns.file(), causeAndCure);
  }
}
