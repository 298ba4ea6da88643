package io.striation.reliability;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Fits to seeded samples of a standard law. In a location-scale family neither A² nor (fitted
 * quantile - true quantile) / fitted scale depends on the true parameters, so these fits give their
 * distributions at any sample size, where tables and large-sample formulas fail for a few values.
 */
final class Pivots {
  /** Larger samples are taken to behave as in the limit. */
  static final int LARGEST_SAMPLE = 200;

  private static final int REPLICATES = 3999;

  /** Families share their standard laws, and so the latest simulation of each. */
  private static final Map<Standard, Pivots> LATEST = new ConcurrentHashMap<>();

  private final int size;
  private final Estimate[] estimates = new Estimate[REPLICATES];
  private final double[] statistics = new double[REPLICATES];

  private Pivots(Standard law, int size) {
    this.size = size;
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);
    double[] sample = new double[size];
    for (int r = 0; r < REPLICATES; r++) {
      Arrays.setAll(sample, i -> law.quantile(((random.nextLong() >>> 12) + 0.5) * 0x1p-52));
      Arrays.sort(sample);
      estimates[r] = Estimate.of(law, sample);
      statistics[r] = law.andersonDarling(sample, estimates[r]);
    }
    Arrays.sort(statistics);
  }

  static Pivots of(Standard law, int sampleSize) {
    int size = Math.min(sampleSize, LARGEST_SAMPLE);
    Pivots known = LATEST.get(law);
    if (known == null || known.size != size) {
      known = new Pivots(law, size);
      LATEST.put(law, known);
    }
    return known;
  }

  AndersonDarling test(double statistic) {
    long above = Arrays.stream(statistics).filter(value -> value >= statistic).count();
    return new AndersonDarling(
        statistic, quantile(statistics, 0.95), (above + 1.0) / (REPLICATES + 1));
  }

  /** The 95 % limits on the true quantile at z, in fitted scales from the fitted location. */
  double[] limits(double z) {
    double[] pivots = new double[REPLICATES];
    Arrays.setAll(pivots, r -> (z - estimates[r].location()) / estimates[r].scale());
    Arrays.sort(pivots);
    return new double[] {quantile(pivots, 0.025), quantile(pivots, 0.975)};
  }

  private static double quantile(double[] sorted, double probability) {
    return sorted[(int) Math.round(probability * (REPLICATES + 1)) - 1];
  }
}
