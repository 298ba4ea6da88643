package io.striation.fatigue;

import io.striation.core.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The parametric bootstrap-t of a sum of means. Each sample is drawn anew from a shifted log-normal
 * law. Drawing it from itself would not do: a sample that lacks its rare large values gives an
 * upper limit as low as Student's.
 */
final class BootstrapT {
  /** The law of one sample; its mean does not matter. */
  record Law(int size, double deviation, double skewness) {
    /**
     * A large sample as the means of groups, whose deviation and skewness fall with the root of
     * their size. The total keeps both, and its draws take a bounded time.
     */
    Law grouped() {
      double factor = Math.sqrt((double) LARGEST_SAMPLE / size);
      return size > LARGEST_SAMPLE
          ? new Law(LARGEST_SAMPLE, deviation * factor, skewness * factor)
          : this;
    }

    /** exp(s^2) - 1 for the log-normal shape s, from skewness = (3 + that) sqrt(that). */
    double squaredVariation() {
      double half = Math.max(LEAST_SKEWNESS, skewness) / 2;
      double root = Math.cbrt(half + Math.hypot(1, half));
      return Math.pow(root - 1 / root, 2);
    }
  }

  private static final double LEAST_SKEWNESS = 1e-3;
  private static final int LARGEST_SAMPLE = 2000;
  private static final int LEAST_DRAWS = 2000;
  private static final int MOST_DRAWS = 200_000;

  /** The draws beyond each limit, so that the seed hardly matters. */
  private static final int TAIL_DRAWS = 100;

  private BootstrapT() {}

  /**
   * How many standard errors the interval reaches below and above the estimate.
   *
   * @param laws of which one or more has a deviation above zero
   */
  static double[] reach(List<Law> laws, Confidence confidence, Progress progress) {
    double tail = (1 - confidence.level()) / 2;
    int draws = (int) Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, TAIL_DRAWS / tail));
    var random = new SplittableRandom(confidence.seed());
    double[] errors = new double[draws];
    double[] variances = new double[draws];
    for (int k = 0; k < laws.size(); k++) {
      Law law = laws.get(k).grouped();
      int n = law.size();
      double shape = Math.sqrt(Math.log1p(law.squaredVariation()));
      double scale = law.deviation() / Math.sqrt(law.squaredVariation());
      for (int draw = 0; draw < draws; draw++) {
        progress.report((k + (double) draw / draws) / laws.size());
        double mean = 0;
        double squares = 0;
        for (int i = 1; i <= n; i++) {
          double step = scale * (Math.exp(shape * (random.nextGaussian() - shape / 2)) - 1) - mean;
          mean += step / i;
          squares += step * step * (i - 1) / i;
        }
        errors[draw] += mean;
        variances[draw] += squares / (n - 1) / n;
      }
    }
    double[] pivots = new double[draws];
    Arrays.setAll(pivots, draw -> errors[draw] / Math.sqrt(variances[draw]));
    Arrays.sort(pivots);
    int rank = (int) (tail * draws);
    return new double[] {pivots[draws - 1 - rank], -pivots[rank]};
  }
}
