package io.striation.sensing;

import io.striation.core.Numbers;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Running sums of one sensor's normalised innovations. */
final class Innovations {
  private static final int LAGS = 20;

  /** Fewer readings say too little for a warning. */
  private static final int ENOUGH = 200;

  private static final double LARGEST_NIS = 2;
  private static final double LARGEST_CORRELATION = 0.3;
  private static final double LARGEST_BIAS = 0.5;

  /** The latest first; 0 for a missing one. */
  private final double[] last = new double[LAGS];

  /** 1 where {@link #last} was there. */
  private final double[] there = new double[LAGS];

  private final double[] products = new double[LAGS];
  private final double[] pairs = new double[LAGS];
  private long samples;
  private long missing;
  private double sum;
  private double squares;

  /** NaN for a missing reading. */
  void add(double innovation) {
    boolean present = !Double.isNaN(innovation);
    if (present) {
      samples++;
      sum += innovation;
      squares += innovation * innovation;
      Vectors.add(products, innovation, last, LAGS);
      Vectors.add(pairs, 1, there, LAGS);
    } else {
      missing++;
    }
    System.arraycopy(last, 0, last, 1, LAGS - 1);
    System.arraycopy(there, 0, there, 1, LAGS - 1);
    last[0] = present ? innovation : 0;
    there[0] = present ? 1 : 0;
  }

  SensorCheck check(String name) {
    double nis = squares / Math.max(1, samples);
    double largest = 0;
    double statistic = 0;
    int tested = 0;
    for (int i = 0; i < LAGS; i++) {
      if (pairs[i] > 0 && nis > 0) {
        double correlation = products[i] / pairs[i] / nis;
        statistic += pairs[i] * correlation * correlation;
        tested++;
        largest = Math.abs(correlation) > Math.abs(largest) ? correlation : largest;
      }
    }
    double whiteness =
        tested == 0 ? 1 : ChiSquaredDistribution.of(tested).survivalProbability(statistic);
    return new SensorCheck(
        name, samples, missing, nis, sum / Math.max(1, samples), largest, whiteness);
  }

  static void warn(SensorCheck check, List<String> warnings) {
    String sensor = "The sensor \"" + check.name() + "\" ";
    if (check.missing() > check.samples()) {
      warnings.add(
          sensor
              + "misses "
              + check.missing()
              + " of "
              + (check.missing() + check.samples())
              + " samples. Check its channel, unless it is sampled more slowly than the others.");
    }
    if (check.samples() < ENOUGH) {
      return;
    }
    if (check.nis() > LARGEST_NIS) {
      warnings.add(
          sensor
              + "departs from its forecast "
              + Numbers.format(Math.sqrt(check.nis()), 3)
              + " times as far as it should, so the bands are too narrow. Check its unit, sign, place, offset and noise, and the model.");
    } else if (check.nis() < 1 / LARGEST_NIS) {
      warnings.add(
          sensor
              + "departs from its forecast only "
              + Numbers.format(Math.sqrt(check.nis()), 3)
              + " times as far as it should, so the bands are too wide and sampling adds damage. Lower its noise, or that of the forces.");
    }
    if (Math.abs(check.bias()) > LARGEST_BIAS) {
      warnings.add(
          sensor
              + "reads "
              + (check.bias() > 0 ? "more" : "less")
              + " than its forecast on average, so it or another sensor has an offset, which spoils the estimates. Give each sensor its zero.");
    } else if (Math.abs(check.correlation()) > LARGEST_CORRELATION) {
      warnings.add(
          sensor
              + "has forecast errors that are correlated in time (by "
              + Numbers.format(check.correlation(), 2)
              + "), so it reads something that the model lacks, and the bands do not hold that error. Check its offset, and the model's frequencies, modes and forces.");
    }
  }

  void sync(Archive archive) {
    archive.sync(new double[][] {last, there, products, pairs});
    samples = archive.sync(samples);
    missing = archive.sync(missing);
    sum = archive.sync(sum);
    squares = archive.sync(squares);
  }
}
