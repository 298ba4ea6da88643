package io.striation.io.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The steps of a column of time, in its own unit.
 *
 * @param median the lower of two, as the shortest decimal that the rounding of the times allows:
 *     near 1.7e9 s, a step of 0.01 s comes out of the subtraction as 0.00999999. For {@linkplain
 *     #ofRounded rounded times} it is their true step, and no positive step is uneven
 * @param uneven the number of steps that are not positive or are over 30 % off the median
 * @param firstUneven the index of the sample that ends the first of those
 * @param firstFall the index of the first sample that is earlier than the one before, or -1
 * @param rises whether there are steps, and all are positive
 */
public record TimeSteps(double median, int uneven, int firstUneven, int firstFall, boolean rises) {
  /** It passes 9 to 11 ms at 100 Hz. */
  private static final double JITTER = 0.3;

  /** Fewer odd steps than this are lost samples rather than rounding. */
  private static final int FEWEST_ROUNDED = 10;

  private static final int PROBES = 4001;

  /** Four standard deviations of the rank of the median among the probes. */
  private static final int MARGIN = 128;

  /** Measures finite times. */
  public static TimeSteps of(double[] time) {
    OptionalDouble rounded = ofRounded(time);
    double median =
        rounded.orElseGet(() -> time.length < 2 ? 0 : shortest(middleStep(time), noise(time)));
    double jitter = rounded.isPresent() ? Double.POSITIVE_INFINITY : JITTER * median;
    int uneven = 0;
    int firstUneven = 0;
    int firstFall = -1;
    boolean rises = time.length > 1;
    for (int i = time.length - 1; i > 0; i--) {
      double step = time[i] - time[i - 1];
      if (step <= 0 || median > 0 && Math.abs(step - median) > jitter) {
        uneven++;
        firstUneven = i;
        firstFall = step < 0 ? i : firstFall;
        rises &= step > 0;
      }
    }
    return new TimeSteps(median, uneven, firstUneven, firstFall, rises);
  }

  /** Whether every step is positive and nine in ten are even. */
  public static boolean risesEvenly(double[] time) {
    TimeSteps steps = of(time);
    return steps.rises && 10L * steps.uneven <= time.length;
  }

  /** A step times the seconds in its unit, in decimal; empty unless it is positive. */
  public static OptionalDouble inSeconds(double step, OptionalDouble factor) {
    return factor.isEmpty() || !(step > 0) || Double.isInfinite(step)
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            BigDecimal.valueOf(step)
                .multiply(BigDecimal.valueOf(factor.getAsDouble()))
                .doubleValue());
  }

  /**
   * Probes bracket the median, so that only the steps between two of them are sorted (after Floyd
   * and Rivest). If the bracket misses, all are.
   */
  private static double middleStep(double[] time) {
    int count = time.length - 1;
    int rank = (count - 1) / 2;
    if (count > 4 * PROBES) {
      double[] probes = sortedSteps(time, PROBES);
      double low = probes[PROBES / 2 - MARGIN];
      double high = probes[PROBES / 2 + MARGIN];
      double[] between = new double[PROBES];
      int size = 0;
      int below = 0;
      int upToLow = 0;
      int upToHigh = 0;
      for (int i = 0; i < count; i++) {
        double step = time[i + 1] - time[i];
        below += step < low ? 1 : 0;
        upToLow += step <= low ? 1 : 0;
        upToHigh += step <= high ? 1 : 0;
        if (step > low && step < high) {
          between = size < between.length ? between : Arrays.copyOf(between, 2 * size);
          between[size++] = step;
        }
      }
      if (rank >= below && rank < upToHigh) {
        Arrays.sort(between, 0, size);
        return rank < upToLow ? low : rank < upToLow + size ? between[rank - upToLow] : high;
      }
    }
    return sortedSteps(time, count)[rank];
  }

  private static double[] sortedSteps(double[] time, int count) {
    double[] steps = new double[count];
    for (int i = 0; i < count; i++) {
      int at = (int) (i * (time.length - 1L) / count);
      steps[i] = time[at + 1] - time[at];
    }
    Arrays.sort(steps);
    return steps;
  }

  /**
   * The true step of times that were written with too few digits for their rate: 800 Hz in whole
   * milliseconds has steps of 1 and 2 ms, and a median that is a fifth too short. Such steps have
   * two lengths, neither rare, and no time is further than their difference from a straight line.
   *
   * @return empty for all other times
   */
  public static OptionalDouble ofRounded(double[] time) {
    int count = time.length - 1;
    if (count < 2 * FEWEST_ROUNDED) {
      return OptionalDouble.empty();
    }
    double noise = 4 * noise(time);
    double mean = (time[count] - time[0]) / count;
    double first = time[1] - time[0];
    double other = first;
    int others = 0;
    for (int i = 1; i <= count; i++) {
      double step = time[i] - time[i - 1];
      if (Math.abs(step - first) > noise) {
        other = others++ == 0 ? step : other;
        if (step < 0 || Math.abs(step - other) > noise) {
          return OptionalDouble.empty();
        }
      }
    }
    if (first < 0 || Math.min(others, count - others) < Math.max(FEWEST_ROUNDED, count / 200)) {
      return OptionalDouble.empty();
    }
    double digit = Math.abs(other - first) + noise;
    for (int i = 1; i < count; i++) {
      if (Math.abs(time[i] - time[0] - i * mean) > digit) {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(shortest(mean, digit / count));
  }

  /** The shortest decimal within two standard errors of the mean step. */
  public static double mean(double[] time) {
    int count = time.length - 1;
    double mean = (time[count] - time[0]) / count;
    double squares = 0;
    for (int i = 0; i < count; i++) {
      double deviation = time[i + 1] - time[i] - mean;
      squares += deviation * deviation;
    }
    return shortest(mean, (2 * Math.sqrt(squares) + noise(time)) / count + Math.ulp(mean));
  }

  private static double noise(double[] time) {
    return 2 * Math.ulp(Math.max(Math.abs(time[0]), Math.abs(time[time.length - 1])));
  }

  private static double shortest(double step, double noise) {
    for (int digits = 1; digits < 17 && Double.isFinite(step); digits++) {
      double rounded = new BigDecimal(step).round(new MathContext(digits)).doubleValue();
      if (Math.abs(rounded - step) <= noise) {
        return rounded;
      }
    }
    return step;
  }
}
