package io.striation.analysis.strain.internal;

import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.fatigue.Residue;
import io.striation.fatigue.strain.DamageModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** Damage and life by the chosen model and beside it by the others, and how far to trust them. */
final class LifeResult {
  /** A share of the damage that deserves a warning when it is left out. */
  private static final double NOTABLE = 0.1;

  /** Strain-life tests seldom run beyond a hundredth of this. */
  private static final double FAR_BEYOND_TESTS = 1e9;

  private final Counted counted;
  private final DamageModel model;
  private final LoopSurvey loops;
  private final double damage;
  private final double cycles;

  LifeResult(Counted counted, DamageModel model) {
    this.counted = counted;
    this.model = model;
    loops = counted.loops();
    damage = counted.damage(model);
    cycles = loops.cycles();
  }

  void addFigures(Result.Builder result) {
    Load load = counted.load();
    OptionalDouble step = load.history().timeStep();
    OptionalDouble hours =
        step.isPresent()
            ? Plots.finite(load.samples().length * load.step() / 3600 / damage)
            : OptionalDouble.empty();
    result
        .add(Value.of("damage", "Damage by " + model.label(), damage, "").asMain())
        .add(Value.of("life", "Life", Plots.finite(1 / damage), "repeats").asMain())
        .add(
            Value.of("lifeCycles", "Life in cycles", Plots.finite(cycles / damage), "cycles")
                .asMain())
        .add(Value.of("lifeHours", "Life in hours", hours, "h"))
        .add(Value.word("model", "Model", word(model)))
        .add(Value.word("residue", "Residue", counted.residue().name().toLowerCase(Locale.ROOT)))
        .add(Value.of("cycles", "Cycles in the record", cycles, ""))
        .add(Value.of("maxStress", "Highest local stress", loops.maxStress(), "MPa"))
        .add(Value.of("minStress", "Lowest local stress", loops.minStress(), "MPa"))
        .add(
            Value.of(
                "strainAmplitude",
                "Largest local strain amplitude",
                loops.largestAmplitude().stream().map(strain -> 1e6 * strain).findAny(),
                "microstrain"))
        .add(comparison())
        .method(
            "Rainflow loops on a Ramberg-Osgood curve with Masing branches and material memory; "
                + switch (counted.residue()) {
                  case HALF -> "the residue counts as half loops.";
                  case REPEAT -> "the loops are those of a steady repetition of the record.";
                  case DISCARD -> "the residue is left out.";
                })
        .method(
            "Miner's sum by the models of Singh et al. 2024, Eq. 7 to 15. Life is a median, to a small crack. Only ESD has a fatigue limit and depends on the order of the loops.");
  }

  private Table comparison() {
    List<DamageModel> models = counted.models();
    return new Table(
        "models",
        "The models side by side",
        List.of(
            Column.words("model", "Model", models.stream().map(LifeResult::word).toList()),
            new Column(
                "damage", "Damage", "", models.stream().mapToDouble(counted::damage).toArray()),
            Column.optional("life", "Life", "repeats", lives(1)),
            Column.optional("lifeCycles", "Life", "cycles", lives(cycles))),
        true);
  }

  private List<OptionalDouble> lives(double perRecord) {
    return counted.models().stream()
        .map(by -> Plots.finite(perRecord / counted.damage(by)))
        .toList();
  }

  /** As {@code --model} takes it. */
  static String word(DamageModel model) {
    return model.label().toLowerCase(Locale.ROOT);
  }

  void addWarnings(Result.Builder result, Progress progress) {
    List<String> warnings = new ArrayList<>();
    double shortest = counted.by(model).shortestLife();
    if (cycles == 0) {
      warnings.add("The record has no loop to count, so it does no damage.");
    } else if (damage == 0) {
      warnings.add("No loop does damage by " + model.label() + ". Compare the other models.");
    } else if (shortest < 1) {
      warnings.add(
          "A loop has a life under one cycle: the part breaks on first loading, and the size of the damage means nothing.");
    } else if (damage >= 1) {
      warnings.add("The damage reaches 1, so a crack is expected within the record itself.");
    } else if (shortest > FAR_BEYOND_TESTS) {
      warnings.add(
          "Even the worst loop lasts "
              + Numbers.format(shortest, 2)
              + " cycles, far beyond the tests behind a strain-life curve. Read the life as very long, not as a number.");
    }
    warnOfMeanStress(warnings);
    warnOfResidue(warnings, progress);
    result.warn(warnings);
  }

  private void warnOfMeanStress(List<String> warnings) {
    double strength = counted.material().values().life().strengthCoefficient();
    if (loops.highestMean() >= strength) {
      warnings.add(
          "A mean stress reaches sf', where Morrow's rule ends. By Morrow such a loop breaks the part.");
    }
    ModelDamage byAmplitude = counted.by(DamageModel.COFFIN_MANSON);
    double compressive = byAmplitude.withoutTension() / byAmplitude.sum();
    if (model == DamageModel.SWT && compressive > NOTABLE) {
      warnings.add(
          "SWT gives no damage to loops without tension, which do "
              + Numbers.percent(compressive)
              + " of the damage by Coffin-Manson. Check the sign and the zero of the record.");
    }
  }

  /** A life in repeats assumes that the record repeats, which closes its residue. */
  private void warnOfResidue(List<String> warnings, Progress progress) {
    if (counted.residue() == Residue.REPEAT) {
      return;
    }
    double steady = counted.by(model).law().damage(counted.playback(Residue.REPEAT), progress);
    if (damage < (1 - NOTABLE) * steady) {
      warnings.add(
          "If the record repeats, each pass does a damage of "
              + Numbers.format(steady, 3)
              + ", since its residue closes and its largest loads have gone before. For the life in repeats use --residue repeat.");
    }
  }
}
