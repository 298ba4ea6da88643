package io.striation.analysis.rainflow.internal;

import io.striation.analysis.History;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fatigue.Counting;
import io.striation.signal.LoadStatistics;
import io.striation.signal.Psd;
import io.striation.signal.SpectralDamage;
import io.striation.signal.Welch;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What accompanies the counted damage of a record. An array is empty where the record has no such
 * values.
 *
 * @param statistics min, max, mean, standard deviation, skewness and kurtosis
 * @param damages spectral: narrow band, Dirlik, and Tovo-Benasciutti
 * @param doubts about those
 * @param fault why they cannot be computed; may be empty
 * @param density the frequencies and the values of its chart
 */
record RecordSignal(
    double[] statistics, double[] damages, List<String> doubts, String fault, double[][] density)
    implements Serializable {
  private static final int MOST_LINES = 1024;

  /** The chart ends where the density holds this share of the variance. */
  private static final double SHOWN = 0.9999;

  private static final double[] NONE = {};
  private static final double[][] NO_CHART = {};

  /**
   * @param counting for the spectral damage; empty where there is no curve, or the samples are no
   *     longer a signal, as after a gate
   */
  static RecordSignal of(History history, Optional<Counting> counting, Progress progress) {
    double[] statistics = NONE;
    try {
      LoadStatistics all = LoadStatistics.of(history.samples(), history.splits());
      statistics =
          new double[] {
            all.min(),
            all.max(),
            all.mean(),
            all.standardDeviation(),
            all.skewness(),
            all.kurtosis()
          };
      double step = history.timeStep().orElse(0);
      Optional<Psd> psd =
          counting.isEmpty() || step == 0
              ? Optional.empty()
              : Welch.psd(history.samples(), history.splits(), step, progress);
      if (psd.isEmpty()) {
        return new RecordSignal(statistics, NONE, List.of(), "", NO_CHART);
      }
      Counting rule = counting.get();
      SpectralDamage rates =
          SpectralDamage.of(
              psd.get().moments(),
              all,
              range -> rule.curve().damage(2 * rule.correction().amplitude(range / 2, all.mean())));
      double duration = step * history.samples().length;
      double[] damages = {
        duration * rates.narrowBand(), duration * rates.dirlik(), duration * rates.tovoBenasciutti()
      };
      if (!Double.isFinite(Arrays.stream(damages).sum())) {
        throw new InputException("It is too large to compute.");
      }
      return new RecordSignal(
          statistics, damages, List.copyOf(rates.warnings()), "", lines(psd.get()));
    } catch (InputException e) {
      // The counted damage stands.
      return new RecordSignal(statistics, NONE, List.of(), "" + e.getMessage(), NO_CHART);
    }
  }

  RecordSignal withoutDensity() {
    return new RecordSignal(statistics, damages, doubts, fault, NO_CHART);
  }

  RecordSignal withoutDoubts() {
    return new RecordSignal(statistics, damages, List.of(), fault, density);
  }

  private static double[][] lines(Psd psd) {
    double[] density = psd.density();
    double rest = SHOWN * Arrays.stream(density).sum();
    int lines = 0;
    while (lines < density.length && (rest > 0 || lines < 2)) {
      rest -= density[lines++];
    }
    int group = (lines - 1) / MOST_LINES + 1;
    double[] frequencies = new double[lines / group];
    double[] means = new double[frequencies.length];
    for (int i = 0; i < means.length; i++) {
      frequencies[i] = psd.frequencyStep() * (i * group + (group - 1) / 2.0);
      means[i] = Arrays.stream(density, i * group, (i + 1) * group).sum() / group;
    }
    return new double[][] {frequencies, means};
  }
}
