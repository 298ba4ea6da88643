package io.striation.fatigue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A stratified sample of damages. A bin's damage per time is that of all its records together, and
 * every figure is for a record of the mean duration.
 *
 * <p>A bin without records hands its weight to the nearest bin that has some, below or above,
 * whichever does more damage.
 */
public final class WeightedRecords {
  private final double[] damages;
  private final int[] bins;
  private final int[][] members;

  /** The mean duration of all records over that of each bin's. */
  private final double[] stretch;

  private final int[] sources;

  /** With those handed over. */
  private final double[] weights;

  /**
   * @param weighting with a record in some bin
   */
  WeightedRecords(Weighting weighting, double[] damages) {
    this.damages = damages;
    bins = weighting.bins();
    int count = weighting.weights().length;
    List<IntStream.Builder> found = Stream.generate(IntStream::builder).limit(count).toList();
    IntStream.range(0, bins.length)
        .filter(i -> bins[i] >= 0)
        .forEach(i -> found.get(bins[i]).add(i));
    members = found.stream().map(bin -> bin.build().toArray()).toArray(int[][]::new);
    double duration = Arrays.stream(weighting.durations()).average().orElseThrow();
    stretch = new double[count];
    Arrays.setAll(
        stretch,
        bin -> duration / Arrays.stream(in(bin, weighting.durations())).average().orElse(duration));
    sources = IntStream.range(0, count).map(this::findSource).toArray();
    weights = new double[count];
    for (int bin = 0; bin < count; bin++) {
      weights[sources[bin]] += weighting.weights()[bin];
    }
  }

  private double[] in(int bin, double[] values) {
    return IntStream.of(members[bin]).mapToDouble(record -> values[record]).toArray();
  }

  private int findSource(int bin) {
    int below = bin;
    int above = bin;
    while (below >= 0 && members[below].length == 0) {
      below--;
    }
    while (above < members.length && members[above].length == 0) {
      above++;
    }
    return below < 0 || above < members.length && mean(above, damages) > mean(below, damages)
        ? above
        : below;
  }

  /** The bin whose records stand for this one: itself, unless it has none. */
  public int source(int bin) {
    return sources[bin];
  }

  /** The mean in a bin that has records, of something that grows with time as damage does. */
  public double mean(int bin, double[] values) {
    return stretch[bin]
        * (SnCurve.finite(Arrays.stream(in(bin, values)).sum()) / members[bin].length);
  }

  /** The weighted mean of such a thing, given for each record. */
  public double mean(double[] values) {
    return SnCurve.finite(weighted().mapToDouble(bin -> weights[bin] * mean(bin, values)).sum());
  }

  private IntStream weighted() {
    return IntStream.range(0, weights.length).filter(bin -> weights[bin] > 0);
  }

  /** The weighted damage of the bins whose single record shows no scatter. */
  double withoutScatter() {
    return weighted()
        .filter(bin -> members[bin].length == 1)
        .mapToDouble(bin -> weights[bin] * mean(bin, damages))
        .sum();
  }

  /** The other bins. */
  List<Stratum> strata(List<CycleSkew> skews) {
    List<Stratum> strata = new ArrayList<>();
    for (int bin : weighted().filter(bin -> members[bin].length > 1).toArray()) {
      var skew = new CycleSkew();
      IntStream.of(members[bin]).forEach(record -> skew.add(skews.get(record)));
      strata.add(
          new Stratum(in(bin, damages), weights[bin] * stretch[bin], skew.skewness(), skew.tail()));
    }
    return strata;
  }

  /** The correlation of each record's departure from its bin's mean with that of the next. */
  double serialCorrelation() {
    double[] means = new double[weights.length];
    weighted().forEach(bin -> means[bin] = mean(bin, damages) / stretch[bin]);
    double scale = Math.max(Double.MIN_NORMAL, Arrays.stream(damages).max().orElseThrow());
    double squares = 0;
    double products = 0;
    double before = 0;
    for (int i = 0; i < damages.length; i++) {
      int bin = bins[i];
      double departure =
          bin < 0 ? 0 : weights[bin] / members[bin].length * (damages[i] - means[bin]) / scale;
      squares += departure * departure;
      products += departure * before;
      before = departure;
    }
    return squares > 1e-30 ? products / squares : 0;
  }

  /** Whether the records that have weight are enough for a quantile. */
  public boolean hasQuantile() {
    return weighted().map(bin -> members[bin].length).sum() > 1;
  }

  /**
   * The value that a share of the weighted records stays under.
   *
   * <p>Its interval is that of as many equal records as the weighted ones are worth: the fewer of 1
   * / sum(w^2), and of P (1 - P) over the stratified variance of the share below the estimate.
   *
   * @param values one for each record
   */
  public Quantile quantile(double[] values, double probability, double confidence) {
    double total = Arrays.stream(weights).sum();
    int[] used = weighted().flatMap(bin -> IntStream.of(members[bin])).toArray();
    double[] sample = IntStream.of(used).mapToDouble(record -> values[record]).toArray();
    if (weighted().count() == 1) {
      return Quantile.of(sample, probability, confidence);
    }
    double[] shares =
        IntStream.of(used)
            .mapToDouble(record -> weights[bins[record]] / total / members[bins[record]].length)
            .toArray();
    double worth = 1 / Arrays.stream(shares).map(share -> share * share).sum();
    double estimate = Quantile.weighted(sample, shares, worth, probability, confidence).estimate();
    double variance = 0;
    for (int bin : weighted().toArray()) {
      int n = members[bin].length;
      double below = (double) Arrays.stream(in(bin, values)).filter(x -> x <= estimate).count() / n;
      variance += Math.pow(weights[bin] / total, 2) * below * (1 - below) / n;
    }
    worth = Math.min(worth, probability * (1 - probability) / variance);
    return Quantile.weighted(sample, shares, worth, probability, confidence);
  }
}
