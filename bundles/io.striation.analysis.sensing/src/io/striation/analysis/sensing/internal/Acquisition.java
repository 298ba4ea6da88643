package io.striation.analysis.sensing.internal;

import io.striation.analysis.Columns;
import io.striation.analysis.sensing.internal.sensing.SensorRow;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Units;
import io.striation.io.Channel;
import io.striation.io.internal.TimeSteps;
import io.striation.model.study.LoadHistory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Turns the rows of a record into evenly spaced samples in the units used inside. An empty cell is
 * NaN, and so is every reading of a row that the time column shows to be lost.
 */
final class Acquisition {
  /** A longer gap, in samples, is a new record or a wrong time stamp. */
  private static final long LONGEST_GAP = 1_000_000;

  /** The rate is checked over so many rows, in which jitter averages out. */
  private static final int BLOCK = 256;

  /** Of the rate. */
  private static final double TOLERANCE = 0.02;

  /** Of a step. */
  private static final double JITTER = 0.3;

  private final Path file;
  private final List<Channel> channels = new ArrayList<>();
  private final List<String> units = new ArrayList<>();
  private final double[] factors;
  private final double[] zeros;
  private final double timeStep;

  /** The usual step of the time column in its own unit; 0 where rows are merely counted. */
  private final double stampStep;

  /** The longest step of times that have too few digits for their rate; 0 for all others. */
  private final double roundedStep;

  private final long first;
  private final long last;
  private double previousStamp = Double.NaN;
  private long next;

  /** Of the rows since the rate was checked: their number, and their steps beyond whole ones. */
  private int blockRows;

  private double blockExcess;

  /**
   * @param columns the whole record, or the start of a live one
   */
  Acquisition(LoadHistory record, List<SensorRow> sensors, Columns columns) {
    file = columns.file();
    factors = new double[sensors.size()];
    zeros = sensors.stream().mapToDouble(SensorRow::getZero).toArray();
    for (SensorRow sensor : sensors) {
      addChannel(sensor, columns);
    }
    OptionalDouble step =
        record.getTimeStep() == null
            ? channels.get(0).timeStep()
            : OptionalDouble.of(record.getTimeStep());
    if (step.isEmpty()) {
      throw InputException.in(file, "the record has no time step. Give --time-step.");
    }
    double[] stamps = columns.table().time().map(Channel::values).orElse(new double[0]);
    OptionalDouble rounded = TimeSteps.ofRounded(stamps);
    roundedStep = rounded.isPresent() ? steps(stamps).max().orElseThrow() : 0;
    stampStep = rounded.orElseGet(() -> usualStep(stamps, record));
    // Seven digits, so that the start of a record gives the same step as the whole of it.
    timeStep =
        Double.parseDouble(
            Numbers.format(
                record.getTimeStep() == null
                    ? meanStep(step.getAsDouble(), columns)
                    : step.getAsDouble(),
                7));
    first = record.getFrom() == null ? 0 : (long) Math.ceil(record.getFrom() / timeStep - 1e-3);
    last = record.getTo() == null ? Long.MAX_VALUE : (long) (record.getTo() / timeStep + 1e-3);
  }

  private void addChannel(SensorRow sensor, Columns columns) {
    Channel channel = columns.named(sensor.getChannel(), columns.table().channels());
    if (channels.contains(channel)) {
      throw columns.inHeader(
          "two sensors read \"" + channel.name() + "\". Give each its own channel.");
    }
    String unit = Rows.given(sensor.getUnit()) ? sensor.getUnit().strip() : channel.unit();
    try {
      factors[channels.size()] = SensorUnits.factor(sensor.getKind(), unit);
    } catch (InputException e) {
      throw e.within(file + ", column \"" + channel.name() + '"');
    }
    channels.add(channel);
    units.add(unit);
    Channel leader = channels.get(0);
    if (!channel.timeStep().equals(leader.timeStep())
        || channel.valuesWithGaps().length != leader.valuesWithGaps().length) {
      throw columns.inHeader(
          '"'
              + channel.name()
              + "\" and \""
              + leader.name()
              + "\" differ in rate or length. Export the sensors on one time base.");
    }
  }

  private static DoubleStream steps(double[] stamps) {
    return IntStream.range(1, stamps.length).mapToDouble(row -> stamps[row] - stamps[row - 1]);
  }

  /**
   * A channel's step may be the median, which jitter puts off by a per cent in a short record. The
   * stiffness would seem twice as wrong.
   */
  private double meanStep(double ofChannel, Columns columns) {
    if (!usesStamps() || roundedStep > 0) {
      return ofChannel;
    }
    Channel time = columns.table().time().orElseThrow();
    double mean =
        stampStep * Units.seconds(time.unit()).orElse(Units.seconds(time.name()).orElse(1));
    double off = Math.abs(mean / ofChannel - 1);
    return off > 1e-4 && off < JITTER ? mean : ofChannel;
  }

  /** The mean of the steps without a lost row; 0 if the stamps are of no use. */
  private double usualStep(double[] stamps, LoadHistory record) {
    if (stamps.length < 2) {
      return 0;
    }
    double usual = TimeSteps.of(stamps).median();
    long odd =
        steps(stamps)
            .map(step -> step / usual)
            .filter(steps -> !(Math.abs(steps - Math.max(1, Math.rint(steps))) <= JITTER))
            .count();
    if (10 * odd <= stamps.length) {
      return steps(stamps).filter(step -> Math.round(step / usual) == 1).average().orElse(usual);
    }
    if (record.getTimeStep() == null) {
      throw InputException.in(
          file,
          "the time steps are uneven. If the samples are evenly spaced all the same, give --time-step.");
    }
    return 0;
  }

  /** The channel of each sensor. */
  List<Channel> channels() {
    return channels;
  }

  /** The unit in which a sensor's channel is. */
  String unit(int sensor) {
    return units.get(sensor);
  }

  /** What one unit of a sensor's channel is inside. */
  double factor(int sensor) {
    return factors[sensor];
  }

  /** Between samples, s. */
  double timeStep() {
    return timeStep;
  }

  /** The time of the first sample that is used, from the first row, s. */
  double start() {
    return first * timeStep;
  }

  /** Whether the time column is needed. */
  boolean usesStamps() {
    return stampStep > 0;
  }

  /** Whether the stretch to use is over. */
  boolean isOver() {
    return next > last;
  }

  /**
   * Passes on the samples that the next row brings, each as a new array.
   *
   * @param values of the sensors, as the file has them
   * @param place of the row, for messages
   */
  void row(double stamp, double[] values, Supplier<String> place, Consumer<double[]> samples) {
    double elapsed = stamp - previousStamp;
    double exact = usesStamps() && next > 0 ? elapsed / stampStep : 1;
    double steps = roundedStep > 0 && elapsed >= 0 && elapsed < 1.1 * roundedStep ? 1 : exact;
    previousStamp = stamp;
    if (!(steps >= 0.5)) {
      throw InputException.at(
          file,
          place.get(),
          "time does not advance by a step here. Correct the row. If the rows are evenly spaced all the same, give --time none and --time-step.");
    }
    if (steps > LONGEST_GAP) {
      throw InputException.at(
          file,
          place.get(),
          "time jumps by more than "
              + LONGEST_GAP
              + " samples. Correct the row, or start a new record there.");
    }
    checkRate(exact - Math.round(steps), place);
    for (long lost = Math.round(steps) - 1; lost >= 0; lost--, next++) {
      if (next >= first && next <= last) {
        double[] sample = new double[factors.length];
        for (int s = 0; s < sample.length; s++) {
          sample[s] = lost > 0 ? Double.NaN : (values[s] - zeros[s]) * factors[s];
        }
        samples.accept(sample);
      }
    }
  }

  /** Each step of a rate that is a fifth off would pass for jitter. */
  private void checkRate(double excess, Supplier<String> place) {
    blockExcess += excess;
    if (++blockRows < BLOCK) {
      return;
    }
    if (usesStamps() && Math.abs(blockExcess) > TOLERANCE * BLOCK + roundedStep / stampStep) {
      throw InputException.at(
          file,
          place.get(),
          "the sampling rate changes within the record: the "
              + BLOCK
              + " rows up to here are "
              + Numbers.format(1 + blockExcess / BLOCK, 3)
              + " times the usual step apart. Give each rate its own record. If the rows are evenly spaced all the same, give --time none and --time-step.");
    }
    blockRows = 0;
    blockExcess = 0;
  }
}
