package io.striation.analysis.strain.internal;

import io.striation.analysis.strain.internal.strain.LifeFamily;
import io.striation.analysis.strain.internal.strain.StrainFatigue;
import io.striation.core.Progress;
import io.striation.fatigue.strain.DamageModel;
import io.striation.reliability.Family;
import io.striation.reliability.Fit;
import io.striation.reliability.LifeDistribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The sample that Singh et al. 2024 fit: for each loop of significant damage, the cycles that the
 * part would last under that loop alone. Its spread comes from the load, not from the material.
 */
final class LoopLives {
  /**
   * One model's lives with the chosen family.
   *
   * @param lives ascending
   */
  record Fitted(DamageModel model, double[] lives, Fit fit) {
    LifeDistribution law() {
      return fit.distribution();
    }
  }

  private final Counted counted;
  private final double share;
  private final int[] significant;
  private final double[] lives;
  private final List<Fit> families = new ArrayList<>();
  private final List<Fitted> models = new ArrayList<>();
  private final Optional<Fitted> chosen;

  LoopLives(Counted counted, DamageModel model, StrainFatigue settings, Progress progress) {
    this.counted = counted;
    share = settings.getFitShare();
    significant = significant(model);
    lives = lives(model, significant);
    if (obstacle().isPresent()) {
      chosen = Optional.empty();
      return;
    }
    for (Family family : Family.values()) {
      progress.report(0.1 * family.ordinal());
      families.add(Fit.of(family, lives));
    }
    Fit fit =
        families.stream()
            .filter(one -> isChoice(one.distribution().family(), settings.getDistribution()))
            .min(Comparator.comparingDouble(Fit::aic))
            .orElseThrow();
    chosen = Optional.of(new Fitted(model, lives, fit));
    Family family = fit.distribution().family();
    for (DamageModel other : counted.models()) {
      progress.report(0.5 + 0.1 * other.ordinal());
      double[] sample = other == model ? lives : lives(other, significant(other));
      if (Fit.obstacle(family, sample).isEmpty()) {
        models.add(new Fitted(other, sample, other == model ? fit : Fit.of(family, sample)));
      }
    }
  }

  private static boolean isChoice(Family family, LifeFamily choice) {
    return choice == LifeFamily.BEST || choice.getName().equals(family.name());
  }

  /** The most damaging loops that reach the share, in the order of time. */
  private int[] significant(DamageModel model) {
    double[] damages = counted.damages(model);
    double spare = (1 - share) * counted.damage(model);
    // Loops under the mean of the spare damage cannot be needed, which shortens the sort.
    double trivial = spare / damages.length;
    double[] sorted = Arrays.stream(damages).filter(damage -> damage > trivial).sorted().toArray();
    spare -= Arrays.stream(damages).filter(damage -> damage <= trivial).sum();
    int first = 0;
    while (first < sorted.length - 1 && sorted[first] <= spare) {
      spare -= sorted[first++];
    }
    double least = sorted.length == 0 ? Double.POSITIVE_INFINITY : sorted[first];
    return IntStream.range(0, damages.length)
        .filter(i -> damages[i] >= least && Double.isFinite(counted.life(model, i)))
        .toArray();
  }

  private double[] lives(DamageModel model, int[] loops) {
    return Arrays.stream(loops).mapToDouble(i -> counted.life(model, i)).sorted().toArray();
  }

  /** Why nothing is fitted. Lives are positive, so one family speaks for all. */
  Optional<String> obstacle() {
    return Fit.obstacle(Family.GUMBEL_MINIMA, lives);
  }

  double share() {
    return share;
  }

  /** The loops of the chosen model's sample, in the order of time; not a copy. */
  int[] significant() {
    return significant;
  }

  /** The chosen model with the chosen family. */
  Optional<Fitted> chosen() {
    return chosen;
  }

  /** The chosen model with every family. */
  List<Fit> families() {
    return families;
  }

  /** Every model with the chosen family. */
  List<Fitted> models() {
    return models;
  }
}
