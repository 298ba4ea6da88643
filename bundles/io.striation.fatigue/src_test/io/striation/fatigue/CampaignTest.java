package io.striation.fatigue;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.Progress;
import io.striation.fatigue.meanstress.Correction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CampaignTest {
  private static final SnCurve CUBE = SnCurve.of(3, 1, SnCurve.Basis.RANGE);
  private static final Counting HALVES = new Counting(CUBE, Correction.NONE, Residue.HALF);

  /** Whole numbers give ties and plateaus; cuts fall anywhere, and leave single samples too. */
  @Test
  void joinedRecordsEqualTheConcatenatedSignal() {
    var random = new Random(10);
    Correction goodman = (amplitude, mean) -> amplitude / (1 - Math.max(0, mean) / 1e4);
    for (int trial = 0; trial < 3000; trial++) {
      int n = 2 + random.nextInt(trial % 100 == 0 ? 6000 : 60);
      double[] signal = new double[n];
      for (int i = 1; i < n; i++) {
        double step = trial % 2 == 0 ? random.nextInt(5) - 2 : random.nextGaussian();
        signal[i] = step + (trial % 4 < 2 ? signal[i - 1] : 0);
      }
      int[] cuts = random.ints(random.nextInt(8), 1, n).sorted().distinct().toArray();
      int[] gaps =
          random
              .ints(random.nextInt(3), 1, n)
              .sorted()
              .distinct()
              .filter(gap -> Arrays.binarySearch(cuts, gap) < 0)
              .toArray();
      List<StressRecord> records = new ArrayList<>();
      for (int k = 0; k <= cuts.length; k++) {
        int from = k == 0 ? 0 : cuts[k - 1];
        int to = k == cuts.length ? n : cuts[k];
        records.add(
            new StressRecord(
                Arrays.copyOfRange(signal, from, to),
                IntStream.of(gaps)
                    .filter(gap -> gap > from && gap < to)
                    .map(gap -> gap - from)
                    .toArray()));
      }
      for (Residue residue : Residue.values()) {
        var counting =
            new Counting(
                CUBE.withKnee(0.1, 5), trial % 3 == 0 ? goodman : Correction.NONE, residue);
        CycleTotals whole = counting.totals(new StressRecord(signal, gaps), Progress.NONE);
        var found = run(counting, true, Weighting.none(records.size()), records);
        CycleTotals joined = found.joined().orElseThrow();
        String place = "trial " + trial + ", " + residue;
        assertEquals(whole.damage(), joined.damage(), 1e-12 * whole.damage(), place);
        assertEquals(whole.cycles(), joined.cycles(), place);
        assertEquals(whole.largestRange(), joined.largestRange(), place);
        assertEquals(joined.damage() / records.size(), found.estimate().damage(), place);
      }
    }
  }

  /** The limit is a range of 10, which only the rise across both records reaches. */
  @Test
  void theFatigueLimitIsSettledForTheWholeCampaign() {
    var limited = new Counting(CUBE.withFatigueLimit(1e-3), Correction.NONE, Residue.HALF);
    List<StressRecord> records = List.of(record(0, 6), record(6, 12));
    var apart = run(limited, false, Weighting.none(2), records);
    assertEquals(0, apart.estimate().interval().orElseThrow().upper());
    assertTrue(apart.belowFatigueLimit());
    assertEquals(1728 / 4.0, run(limited, true, Weighting.none(2), records).estimate().damage());
    var one = run(limited, false, Weighting.none(2), List.of(record(0, 6), record(0, 12)));
    assertEquals((216 + 1728) / 4.0, one.estimate().damage());
  }

  /**
   * By hand. The variances of the means are 24.5^2 and 148^2, which leave one degree of freedom.
   */
  @Test
  void weightsGiveAStratifiedMeanAndInterval() {
    double[] damages = {1, 50, 216, 512, 1e6};
    var weighting = new Weighting(new int[] {0, 0, 1, 1, -1}, new double[] {0.7, 0.2}, ones(5));
    DamageEstimate estimate = run(HALVES, false, weighting, doing(damages)).estimate();
    double mean = 0.7 * 25.5 + 0.2 * 364;
    assertEquals(mean, estimate.damage(), 1e-9);
    double half = 12.706205 * Math.hypot(0.7 * 24.5, 0.2 * 148);
    assertEquals(mean + half, estimate.interval().orElseThrow().upper(), 1e-3);
  }

  @Test
  void emptyBinsTakeTheWorseNeighbourAndDurationsCount() {
    var weighting =
        new Weighting(
            new int[] {1, 3}, new double[] {0.1, 0.2, 0.3, 0.25, 0.15}, new double[] {1, 3});
    var found = run(HALVES, false, weighting, doing(new double[] {10, 24}));
    assertArrayEquals(
        new int[] {1, 1, 1, 3, 3}, IntStream.range(0, 5).map(found.records()::source).toArray());
    assertEquals(2 * (0.6 * 10 + 0.4 * 8), found.estimate().damage(), 1e-9);
    assertTrue(found.estimate().interval().isEmpty());
  }

  @Test
  void mergedBinsAreThoseOfAllCyclesAtOnce() {
    var random = new Random(3);
    List<StressRecord> records = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      double scale = i == 7 ? 0 : Math.exp(2 * random.nextGaussian());
      double mean = 20 * random.nextGaussian();
      records.add(new StressRecord(random.doubles(300).map(x -> mean + scale * x).toArray()));
    }
    CycleBins bins = run(HALVES, false, Weighting.none(30), records).estimate().bins();
    double[][] expected = new double[CycleBins.BINS][CycleBins.BINS];
    CycleSink direct =
        (from, to, count, fromIndex, toIndex) -> {
          int column = (int) (((from + to) / 2 - bins.mean(0)) / (bins.mean(1) - bins.mean(0)));
          expected[column][(int) (Math.abs(to - from) / bins.range(1))] += count;
        };
    records.forEach(record -> HALVES.count(record, direct, Progress.NONE));
    assertArrayEquals(expected, bins.matrix());
  }

  @Test
  void proportionalWeightsGiveThePlainQuantile() {
    double[] values = new Random(4).doubles(90).toArray();
    int[] bins = IntStream.range(0, 90).map(i -> i < 30 ? 0 : 1).toArray();
    Quantile weighted =
        new WeightedRecords(new Weighting(bins, new double[] {0.2, 0.4}, ones(90)), values)
            .quantile(values, 0.9, 0.9);
    Quantile plain = Quantile.of(values, 0.9, 0.9);
    assertEquals(plain.estimate(), weighted.estimate(), 1e-12);
    assertEquals(plain.lower(), weighted.lower(), 1e-12);
    assertEquals(plain.upper(), weighted.upper(), 1e-12);
  }

  /**
   * Exponential damages with the means 1 and 4 and the weights 0.8 and 0.2: the mean is 1.6, and
   * the share above 4 is 0.8 / e^4 + 0.2 / e. Either bin is the one that was sampled too thinly.
   */
  @Test
  void weightedIntervalsHoldTheTruth() {
    var random = new Random(6);
    double probability = 1 - 0.8 * Math.exp(-4) - 0.2 * Math.exp(-1);
    for (int calm : new int[] {60, 260}) {
      int[] bins = IntStream.range(0, 300).map(i -> i < calm ? 0 : 1).toArray();
      var weighting = new Weighting(bins, new double[] {0.8, 0.2}, ones(300));
      List<CycleSkew> skews = IntStream.of(bins).mapToObj(bin -> new CycleSkew()).toList();
      int means = 0;
      int quantiles = 0;
      for (int trial = 0; trial < 400; trial++) {
        double[] values =
            IntStream.of(bins)
                .mapToDouble(bin -> (1 + 3 * bin) * random.nextExponential())
                .toArray();
        var records = new WeightedRecords(weighting, values);
        double half = new Scatter(records.strata(skews)).halfWidth(0.95);
        means += Math.abs(records.mean(values) - 1.6) <= half ? 1 : 0;
        Quantile quantile = records.quantile(values, probability, 0.95);
        quantiles += quantile.lower() <= 4 && 4 <= quantile.upper() ? 1 : 0;
      }
      // Three standard errors of 400 trials are 13.
      assertEquals(380, means, 13);
      assertTrue(quantiles >= 380 - 13, quantiles + " of 400");
    }
  }

  @Test
  void warnsOfRecordsThatResembleTheirNeighbours() {
    var random = new Random(8);
    double[] independent = random.doubles(400).toArray();
    double[] slow = IntStream.range(0, 400).mapToDouble(i -> independent[i / 8]).toArray();
    assertFalse(warnings(independent).contains("resembles"));
    assertTrue(warnings(slow).contains("resembles"));
  }

  /**
   * The quantiles of the pivot by the Cornish-Fisher series: z +- skewness (2 z^2 + 1) / 6 sqrt(n).
   */
  @Test
  void theBootstrapOfManyRecordsKeepsTheirSkew() {
    double[] reach =
        BootstrapT.reach(
            List.of(new BootstrapT.Law(40_000, 1, 30)),
            new Confidence(0.95, Confidence.Form.BOOTSTRAP, 1),
            Progress.NONE);
    double shift = 30 * (2 * 1.96 * 1.96 + 1) / 6 / 200;
    assertEquals(1.96 - shift, reach[0], 0.13);
    assertEquals(1.96 + shift, reach[1], 0.13);
  }

  private static String warnings(double[] damages) {
    return run(HALVES, false, Weighting.none(damages.length), doing(damages))
        .estimate()
        .warnings()
        .toString();
  }

  private static double[] ones(int n) {
    return Weighting.none(n).durations();
  }

  private static StressRecord record(double... samples) {
    return new StressRecord(samples);
  }

  private static List<StressRecord> doing(double[] damages) {
    return Arrays.stream(damages).mapToObj(damage -> record(0, Math.cbrt(damage), 0)).toList();
  }

  private static Campaign.Findings run(
      Counting counting, boolean joins, Weighting weighting, List<StressRecord> records) {
    var confidence = new Confidence(0.95, Confidence.Form.STUDENT, 1);
    var campaign =
        new Campaign(new DamageAnalysis.Settings(counting, confidence, 0, false, List.of()), joins);
    records.forEach(
        record -> campaign.add(new CountedRecord(record, counting, joins, Progress.NONE)));
    return campaign.finish(weighting, Progress.NONE);
  }
}
