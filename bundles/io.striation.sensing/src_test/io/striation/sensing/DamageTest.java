package io.striation.sensing;

import static io.striation.sensing.Examples.CURVE;
import static io.striation.sensing.Examples.SCATTERED;
import static io.striation.sensing.Examples.assertRefused;
import static io.striation.sensing.ReliabilityModel.INDEPENDENT_BINS;
import static io.striation.sensing.ReliabilityModel.LOG_NORMAL;
import static io.striation.sensing.ReliabilityModel.NORMAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.fatigue.SnCurve;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DamageTest {
  private static DamageCounter counted(SnCurve curve, double... stress) {
    var counter = new DamageCounter(new ProbabilisticCurve(curve, 0.5, 0.1), 0.5);
    Arrays.stream(stress).forEach(counter::accept);
    return counter;
  }

  /**
   * The example of ASTM E1049 has the ranges 3, 4, 6, 8 and 9, with 0.5, 1.5, 0.5, 1 and 0.5
   * cycles.
   */
  @Test
  void followsEquations17And25And28() {
    Damage damage =
        counted(SnCurve.of(3, 2000, SnCurve.Basis.RANGE), -2, 1, -3, 5, -1, 3, -4, 4, -2).damage();
    double[] levels = Vectors.times(1.0 / 2000, new double[] {13.5, 96, 108, 512, 364.5});
    assertEquals(0.547, damage.miner(), 1e-12);
    assertEquals(0.25, damage.binWidth());
    assertEquals(4.5, damage.time());
    double variance = Math.pow(0.1 * Math.log(10), 2);
    double variation = Math.sqrt(Math.exp(variance) - 1);
    double mean = 0.547 * Math.exp(variance / 2);
    double binned = Math.exp(variance / 2) * variation * Math.sqrt(Vectors.dot(levels, levels));
    assertEquals(mean, damage.mean(), 1e-12);
    assertEquals(mean * variation, damage.standardDeviation(LOG_NORMAL), 1e-12);
    assertEquals(binned, damage.standardDeviation(INDEPENDENT_BINS), 1e-12);
    assertEquals(
        (1 - mean) / Math.hypot(binned / mean, binned), damage.index(INDEPENDENT_BINS), 1e-12);
    assertEquals((1 - mean) / Math.hypot(variation, mean * variation), damage.index(NORMAL), 1e-12);
  }

  @Test
  void aMinerSumOfOneHasTheCurvesSurvival() {
    assertEquals(0.977, new Damage(SCATTERED, 1, 1, 0, 1, 1).reliability(LOG_NORMAL), 1e-12);
  }

  @Test
  void agreesWithSampledLivesAndHistories() {
    var damage = new Damage(SCATTERED, 1, 1.5, 0.3, 1, 1);
    var random = new SplittableRandom(1);
    double sigma = Math.sqrt(Math.log(1.04));
    double[] draws = new double[400_000];
    Arrays.setAll(
        draws,
        i ->
            1.5
                * Math.exp(sigma * (random.nextGaussian() - sigma / 2))
                / Math.pow(10, 0.2 * (1.99539 + random.nextGaussian())));
    double mean = Arrays.stream(draws).sum() / draws.length;
    assertEquals(mean, damage.mean(), 0.002);
    assertEquals(
        Math.sqrt(Vectors.dot(draws, draws) / draws.length - mean * mean),
        damage.standardDeviation(LOG_NORMAL),
        0.003);
    assertEquals(
        (double) Arrays.stream(draws).filter(d -> d > 1).count() / draws.length,
        damage.failureProbability(LOG_NORMAL),
        0.002);
  }

  @Test
  void theRemainingLifeEndsAtTheTarget() {
    var damage = new Damage(SCATTERED, 600, 1e-3, 1e-4, 0.3, 1);
    for (ReliabilityModel model : ReliabilityModel.values()) {
      for (double target : new double[] {0.1, 0.5, 0.95}) {
        double factor = 1 + damage.remainingLife(model, target) / 600;
        assertEquals(
            target,
            new Damage(SCATTERED, 0, 1e-3 * factor, 1e-4 * factor, 0.3, 1).reliability(model),
            1e-9);
      }
    }
    // Eq. 28 never promises 0.99 with this scatter.
    assertEquals(0, damage.remainingLife(NORMAL, 0.99));
    assertRefused("target reliability", () -> damage.remainingLife(NORMAL, 1));
  }

  @Test
  void noDamageGivesNumbers() {
    Damage none = counted(CURVE.withFatigueLimit(1e7), 0, 5, 0).damage();
    assertEquals(0, none.mean());
    assertEquals(Damage.LARGEST_INDEX, none.index(LOG_NORMAL));
    assertEquals(Double.POSITIVE_INFINITY, none.remainingLife(LOG_NORMAL, 0.99));
    assertEquals(List.of(), counted(CURVE).history());
    assertRefused("stress of sample 2", () -> counted(CURVE, 0, Double.NaN));
    assertRefused("log10 N", () -> new ProbabilisticCurve(CURVE, 0.5, 0));
  }

  @Test
  void theHistoryIsTheDamageOfEachBeginning() {
    double[] stress = new SplittableRandom(2).doubles(20_001).map(x -> Math.rint(20 * x)).toArray();
    List<Damage> history = counted(CURVE, stress).history();
    assertTrue(history.size() >= 128 && history.size() <= 256);
    assertEquals(10_000.5, history.get(history.size() - 1).time());
    for (Damage point : history) {
      assertEquals(
          TowerTrial.minerSum(Arrays.copyOf(stress, (int) (2 * point.time())), CURVE),
          point.miner(),
          1e-12 * point.miner());
    }
  }
}
