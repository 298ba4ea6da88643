package io.striation.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FitTest {
  private static final double[] LIVES = {95, 41, 58, 247, 63, 77, 82, 104, 131, 160};

  /** SciPy 1.10: fit (floc=0 for the last two), then the frozen law's functions, by family. */
  private static final double[][] SCIPY = {
    {
      137.826844,
      69.7340183,
      -57.0395972,
      0.912730729,
      97.5752761,
      0.00371484428,
      0.314823988,
      0.0872506989,
      0.0349753215,
      -19.1003126
    },
    {
      81.1097439,
      38.6301537,
      -52.9317781,
      0.218230715,
      103.407674,
      0.00909841937,
      0.263628607,
      0.0450222075,
      0.025294832,
      48.8909424
    },
    {
      105.8,
      57.7421856,
      -54.7492656,
      0.544592551,
      105.8,
      0.00570093607,
      0.267629778,
      0.051404071,
      0.0355219439,
      31.8004116
    },
    {
      4.53257017,
      0.4975677,
      -52.5348506,
      0.138112684,
      105.251948,
      0.00973148225,
      0.284024497,
      0.0619044782,
      0.0198153059,
      49.1517037
    },
    {
      4.78891419,
      0.506006496,
      -53.5796665,
      0.328701458,
      106.52375,
      0.00688100957,
      0.290853039,
      0.064790891,
      0.0270410585,
      38.4828892
    },
  };

  @Test
  void equalsSciPy() {
    for (Family family : Family.values()) {
      Fit fit = Fit.of(family, LIVES);
      LifeDistribution law = fit.distribution();
      double[] found = {
        law.location(),
        law.scale(),
        fit.logLikelihood(),
        fit.andersonDarling().statistic(),
        law.mean(),
        law.pdf(70),
        law.cdf(70),
        law.reliability(200),
        law.hazard(200),
        law.quantile(0.1)
      };
      double[] expected = SCIPY[family.ordinal()];
      for (int i = 0; i < found.length; i++) {
        assertEquals(expected[i], found[i], 1e-6 * Math.abs(expected[i]), family + " " + i);
      }
      assertEquals(4 - 2 * expected[2], fit.aic(), 1e-6);
    }
    assertEquals(95, LIVES[0]);
  }

  /** Stephens's 5 % points, as scipy.stats.anderson has them; 0.03 is the simulation's error. */
  @Test
  void criticalValuesAreStephens() {
    AndersonDarling minima = Fit.of(Family.GUMBEL_MINIMA, LIVES).andersonDarling();
    // Stephens's correction for ten values gives 0.712; 200 000 samples in NumPy give 0.726.
    assertEquals(0.726, minima.critical(), 0.03);
    assertTrue(minima.rejected() && minima.p() < 0.05);
    AndersonDarling logNormal = Fit.of(Family.LOG_NORMAL, LIVES).andersonDarling();
    assertFalse(logNormal.rejected() || logNormal.p() < 0.5);
    double[] many = draw(new LifeDistribution(Family.WEIBULL, 0, 1), 500, new Random(1));
    assertEquals(0.757, Fit.of(Family.WEIBULL, many).andersonDarling().critical(), 0.03);
  }

  @Test
  void hazardHoldsWhereReliabilityUnderflows() {
    // exp(norm.logpdf(40) - norm.logsf(40)) of SciPy; the others are closed forms.
    assertEquals(40.0249688472, new LifeDistribution(Family.NORMAL, 0, 1).hazard(40), 1e-9);
    assertEquals(0.5, new LifeDistribution(Family.GUMBEL_MAXIMA, 0, 2).hazard(1e30), 1e-15);
    assertEquals(2e15, new LifeDistribution(Family.WEIBULL, 0, 0.5).hazard(1e15), 1e3);
    assertEquals(1e-40, new LifeDistribution(Family.WEIBULL, 0, 0.5).cdf(1e-20), 1e-52);
  }

  @Test
  void thirtyDecadesGiveFiniteMaxima() {
    double[] wide =
        IntStream.rangeClosed(0, 300).mapToDouble(i -> Math.pow(10, 3 + i / 10.0)).toArray();
    for (Family family : Family.values()) {
      Fit fit = Fit.of(family, wide);
      LifeDistribution law = fit.distribution();
      assertTrue(Double.isFinite(fit.andersonDarling().statistic()), family.label());
      for (double[] step : new double[][] {{1e-3, 0}, {-1e-3, 0}, {0, 1e-3}, {0, -1e-3}}) {
        var other =
            new LifeDistribution(
                family, law.location() + step[0] * law.scale(), law.scale() * (1 + step[1]));
        assertTrue(
            Arrays.stream(wide).map(other::logPdf).sum() < fit.logLikelihood(), family.label());
      }
    }
  }

  @Test
  void aMillionValuesGiveTheirLawBack() {
    double[] sample = draw(new LifeDistribution(Family.WEIBULL, 30, 5), 1_000_000, new Random(2));
    Fit fit = Fit.of(Family.WEIBULL, sample);
    assertEquals(30, fit.distribution().location(), 0.02);
    assertEquals(5, fit.distribution().scale(), 0.02);
    List<PlotPoint> plot = fit.probabilityPlot(100);
    assertTrue(plot.size() <= 100);
    assertEquals(0.7 / 1_000_000.4, plot.get(0).probability(), 1e-15);
    assertEquals(1 - 0.7 / 1_000_000.4, plot.get(plot.size() - 1).probability(), 1e-15);
  }

  /** Three standard errors of the count and of the band's own simulation are 0.013. */
  @Test
  void bandCoversTheTrueQuantile() {
    for (Family family : List.of(Family.WEIBULL, Family.GUMBEL_MAXIMA, Family.LOG_NORMAL)) {
      var truth = new LifeDistribution(family, 10, 0.7);
      for (int n : new int[] {4, 300}) {
        var random = new Random(n);
        // The band is the same in fitted scales for all samples of a size, so one simulation
        // serves.
        Fit first = Fit.of(family, draw(truth, n, random));
        for (PlotPoint point : first.probabilityPlot(3)) {
          double low = reduce(first.distribution(), point.lower());
          double high = reduce(first.distribution(), point.upper());
          int covered = 0;
          for (int r = 0; r < 10_000; r++) {
            double[] sample =
                Arrays.stream(draw(truth, n, random)).map(family::transform).sorted().toArray();
            Estimate fit = Estimate.of(family.standard(), sample);
            double z = (10 + 0.7 * point.reduced() - fit.location()) / fit.scale();
            covered += z > low && z < high ? 1 : 0;
          }
          assertEquals(0.95, covered / 10_000.0, 0.013, family + " " + n);
        }
      }
    }
  }

  @Test
  void degenerateSamplesAreNamed() {
    assertTrue(refusal(Family.NORMAL, 1, 2).contains("at least 3"));
    assertTrue(refusal(Family.GUMBEL_MINIMA, 5, 5, 5 + 1e-12).contains("no scatter"));
    assertTrue(refusal(Family.WEIBULL, 0, 1, 2).contains("positive"));
    assertTrue(refusal(Family.NORMAL, 1, 2, Double.POSITIVE_INFINITY).contains("finite"));
    assertTrue(refusal(Family.NORMAL, 1, Double.NaN, 2).contains("finite"));
  }

  private static String refusal(Family family, double... sample) {
    return assertThrows(InputException.class, () -> Fit.of(family, sample)).getMessage();
  }

  private static double reduce(LifeDistribution law, double x) {
    return (law.family().transform(x) - law.location()) / law.scale();
  }

  private static double[] draw(LifeDistribution law, int n, Random random) {
    return random.doubles(n).map(law::quantile).toArray();
  }
}
