package io.striation.analysis.rainflow.internal;

import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.CAMPAIGN_SETTINGS__BINS;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.CAMPAIGN_SETTINGS__CONDITION;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.CAMPAIGN_SETTINGS__RAYLEIGH;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.CAMPAIGN_SETTINGS__WEIBULL;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.CAMPAIGN_SETTINGS__WEIGHTS;

import io.striation.analysis.rainflow.internal.rainflow.RainflowUncertainty;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.model.Problem;
import io.striation.model.edit.Setting;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * The bins of a condition such as wind speed, with the share of the service in each.
 *
 * @param edges rising. A bin holds its lower edge, and the last its upper one too.
 * @param source where the weights come from, as a phrase
 */
record Conditions(double[] edges, double[] weights, String source) {
  /** Shares that were rounded may exceed 1 by this much together. */
  static final double ROUNDING = 0.005;

  private static final int MOST_BINS = 1000;

  static boolean hasCondition(RainflowUncertainty settings) {
    return Lists.given(settings.getCondition()) || Lists.given(settings.getConditionTable());
  }

  /** At most the first fault. */
  static List<Problem> problems(RainflowUncertainty settings) {
    EStructuralFeature culprit = CAMPAIGN_SETTINGS__CONDITION;
    int laws =
        (Lists.given(settings.getWeights()) ? 1 : 0)
            + (Lists.given(settings.getWeibull()) ? 1 : 0)
            + (settings.getRayleigh() != null ? 1 : 0);
    boolean binned = Lists.given(settings.getBins());
    try {
      require(
          !Lists.given(settings.getCondition()) || !Lists.given(settings.getConditionTable()),
          "Give either the channel of the condition, or its table.");
      require(
          hasCondition(settings) || !binned && laws == 0,
          "Bins and weights need the condition of each record. Give its channel, or its table.");
      culprit = CAMPAIGN_SETTINGS__BINS;
      require(binned || laws == 0, "Weights need bins. Give their edges.");
      if (binned) {
        edges(settings.getBins());
        culprit =
            settings.getRayleigh() != null
                ? CAMPAIGN_SETTINGS__RAYLEIGH
                : Lists.given(settings.getWeibull())
                    ? CAMPAIGN_SETTINGS__WEIBULL
                    : CAMPAIGN_SETTINGS__WEIGHTS;
        require(laws == 1, "Bins need one of: weights, a Weibull law, or a Rayleigh law.");
        require(
            of(settings).covered() > 0, "No bin has any weight. Check the bins and their unit.");
      }
      return List.of();
    } catch (InputException e) {
      return List.of(new Problem(settings, culprit, e.getMessage()));
    }
  }

  /** Of settings that have bins. */
  static Conditions of(RainflowUncertainty settings) {
    double[] edges = edges(settings.getBins());
    if (Lists.given(settings.getWeights())) {
      double[] weights = Setting.vector(settings.getWeights());
      require(
          weights.length == edges.length - 1
              && Arrays.stream(weights).allMatch(share -> share >= 0),
          "Give a share of the time, 0 or more, for each of the " + (edges.length - 1) + " bins.");
      double sum = Arrays.stream(weights).sum();
      require(
          sum <= 1 + ROUNDING,
          "The weights sum to " + Numbers.format(sum) + ". Give shares of the time, such as 0.25.");
      return new Conditions(edges, weights, "as given");
    }
    Double mean = settings.getRayleigh();
    double[] law =
        mean == null
            ? Setting.vector(settings.getWeibull())
            : new double[] {2, 2 * mean / Math.sqrt(Math.PI)};
    require(
        law.length == 2 && law[0] > 0 && law[1] > 0,
        "Give the shape and the scale, both above zero, such as 2,9.6.");
    var weibull = WeibullDistribution.of(law[0], law[1]);
    return new Conditions(
        edges,
        IntStream.range(1, edges.length)
            .mapToDouble(i -> weibull.probability(edges[i - 1], edges[i]))
            .toArray(),
        mean == null
            ? "from a Weibull law of shape %s and scale %s"
                .formatted(Numbers.format(law[0]), Numbers.format(law[1]))
            : "from a Rayleigh law of mean " + Numbers.format(mean));
  }

  private static double[] edges(String text) {
    double[] numbers = Setting.vector(text.replace(':', ' '));
    double[] edges = numbers;
    if (text.contains(":")) {
      double steps = numbers.length == 3 ? (numbers[2] - numbers[0]) / numbers[1] : 0;
      require(
          steps >= 1 && steps <= MOST_BINS && Math.abs(steps - Math.rint(steps)) < 1e-9,
          "Write FROM:STEP:TO, such as 3:2:25, with a whole number of steps up to 1000.");
      // In decimals, so that the edge 0.3 is the 0.3 of a table.
      BigDecimal step = BigDecimal.valueOf(numbers[1]);
      edges =
          IntStream.rangeClosed(0, (int) Math.rint(steps))
              .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)))
              .mapToDouble(rise -> rise.add(BigDecimal.valueOf(numbers[0])).doubleValue())
              .toArray();
    }
    boolean rising = edges.length > 1;
    for (int i = 1; i < edges.length; i++) {
      rising &= edges[i] > edges[i - 1];
    }
    require(rising, "Give two or more rising edges, such as 3,7,11,25, or FROM:STEP:TO.");
    return edges;
  }

  private static void require(boolean met, String message) {
    if (!met) {
      throw new InputException(message);
    }
  }

  /** The share of the service that lies in some bin. */
  double covered() {
    return Arrays.stream(weights).sum();
  }

  /** Negative outside all bins. */
  int binOf(double condition) {
    // Adding zero turns -0 into 0, which the search tells apart.
    int found = Arrays.binarySearch(edges, condition + 0.0);
    int bin = found >= 0 ? Math.min(found, weights.length - 1) : -found - 2;
    return bin < weights.length ? bin : -1;
  }

  String name(int bin) {
    return Numbers.format(edges[bin]) + " to " + Numbers.format(edges[bin + 1]);
  }
}
