package io.striation.analysis.strain.internal;

import io.striation.analysis.strain.internal.strain.LifeFamily;
import io.striation.analysis.strain.internal.strain.StrainFatigue;
import io.striation.core.Progress;
import io.striation.fatigue.strain.DamageModel;
import io.striation.reliability.Family;
import io.striation.reliability.Fit;
import io.striation.reliability.LifeDistribution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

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

  private final double share;
  private final double chance;
  private final List<Loop> significant;
  private final double[] lives;
  private final List<Fit> families = new ArrayList<>();
  private final List<Fitted> models = new ArrayList<>();
  private final Optional<Fitted> chosen;

  LoopLives(Counted counted, DamageModel model, StrainFatigue settings, Progress progress) {

    share = settings.getFitShare();
    chance = counted.by(model).significant().chance();
    significant = counted.by(model).significant().sample();
    lives = lives(significant);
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
      double[] sample = other == model ? lives : lives(counted.by(other).significant().sample());
      if (Fit.obstacle(family, sample).isEmpty()) {
        models.add(new Fitted(other, sample, other == model ? fit : Fit.of(family, sample)));
      }
    }
  }

  private static boolean isChoice(Family family, LifeFamily choice) {
    return choice == LifeFamily.BEST || choice.getName().equals(family.name());
  }

  private static double[] lives(List<Loop> loops) {
    return loops.stream().mapToDouble(Loop::life).sorted().toArray();
  }

  /** Why nothing is fitted. Lives are positive, so one family speaks for all. */
  Optional<String> obstacle() {
    return Fit.obstacle(Family.GUMBEL_MINIMA, lives);
  }

  double share() {
    return share;
  }

  /** The chosen model's sample, the least damaging first. */
  List<Loop> significant() {
    return significant;
  }

  /** The share of the significant loops that are in that sample. */
  double chance() {
    return chance;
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
