package io.striation.analysis.run;

import io.striation.core.Units;
import io.striation.io.Channel;
import io.striation.io.internal.TimeSteps;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/** When the rows of a record were taken, and where its column of time jumps. */
final class RowTimes {
  /** A step is regular within this share of a step from a whole number of steps. */
  private static final double JITTER = 0.3;

  /** So many steps, spread over the record, are enough for their median. */
  private static final int STEPS_FOR_MEDIAN = 10_007;

  private final int rows;
  private final double step;
  private final double[] stamps;

  /** 0 where rows are placed by counting steps, and not by their stamps. */
  private final double secondsPerStamp;

  /** By the row after a jump: the samples missing there, and those missing in all up to there. */
  private final NavigableMap<Integer, Long> jumps = new TreeMap<>();

  private final NavigableMap<Integer, Double> skipped = new TreeMap<>();
  private final boolean irregular;

  /**
   * @param timeStep s
   * @param stated whether that is the user's, which overrules the stamps but for their jumps
   */
  RowTimes(Optional<Channel> time, int rows, OptionalDouble timeStep, boolean stated) {
    this.rows = rows;
    step = timeStep.orElse(1);
    stamps = time.map(Channel::values).filter(all -> all.length == rows).orElse(new double[0]);
    // Rounded stamps tell less than the count of the rows does, and their long steps are no jumps.
    double median = TimeSteps.ofRounded(stamps).isPresent() ? 0 : medianStep(stamps);
    boolean byStamps = median > 0 && timeStep.isPresent() && !stated;
    secondsPerStamp = byStamps ? Units.seconds(time.orElseThrow().unit()).orElse(step / median) : 0;
    int uneven = 0;
    double missing = 0;
    for (int row = 1; median > 0 && row < rows; row++) {
      double steps = (stamps[row] - stamps[row - 1]) / median;
      uneven += Math.abs(steps - Math.max(1, Math.rint(steps))) > JITTER ? 1 : 0;
      if (steps > 1.5 && !isMadeUp(row, median)) {
        jumps.put(row, Math.round(steps) - 1);
        missing += Math.round(steps) - 1;
        skipped.put(row, missing);
      }
    }
    irregular = 10L * uneven > rows;
  }

  private static double medianStep(double[] stamps) {
    if (stamps.length < 2) {
      return 0;
    }
    double[] steps = new double[Math.min(STEPS_FOR_MEDIAN, stamps.length - 1)];
    for (int i = 0; i < steps.length; i++) {
      int row = (int) ((long) i * (stamps.length - 1) / steps.length);
      steps[i] = stamps[row + 1] - stamps[row];
    }
    Arrays.sort(steps);
    return steps[(steps.length - 1) / 2];
  }

  /** Whether a short step beside this long one makes up for it: one stamp is merely off. */
  private boolean isMadeUp(int row, double median) {
    int first = Math.max(0, row - 2);
    int last = Math.min(rows - 1, row + 1);
    return (stamps[last] - stamps[first]) / median < last - first + 0.5;
  }

  /** Whether the rows keep to no rate, as turning points and the output of some solvers do. */
  boolean isIrregular() {
    return irregular;
  }

  /** The samples missing at each jump between these rows, by the row that follows it. */
  SortedMap<Integer, Long> jumps(int from, int end) {
    return Collections.unmodifiableSortedMap(jumps.subMap(from, false, end, false));
  }

  /** From the first row: s, or samples without a time step. */
  double at(int row) {
    if (secondsPerStamp > 0) {
      return (stamps[row] - stamps[0]) * secondsPerStamp;
    }
    Map.Entry<Integer, Double> before = skipped.floorEntry(row);
    return (row + (before == null ? 0 : before.getValue())) * step;
  }

  /** The first row at this time or later; the number of rows if there is none. */
  int firstFrom(double time) {
    return firstAbove(time - rounding());
  }

  /** The row after the last one at this time or earlier. */
  int endAt(double time) {
    return firstAbove(time + rounding());
  }

  private double rounding() {
    return 1e-3 * step;
  }

  private int firstAbove(double time) {
    int low = 0;
    int high = rows;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (at(middle) > time) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
