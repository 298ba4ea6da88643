package io.striation.analysis.crack.internal;

import io.striation.analysis.crack.internal.crack.FsoaLife;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.fracture.Quantity;
import io.striation.fracture.Scatter;
import io.striation.model.edit.Setting;
import io.striation.model.study.Distribution;
import io.striation.model.study.StudyPackage;
import io.striation.uncertainty.Correlation;
import io.striation.uncertainty.RandomVariable.Law;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The random inputs of a crack: the material's, or those that the settings list. */
final class ScatterList {
  private static final Setting VARIATION = new Setting(StudyPackage.Literals.SCATTER__VARIATION);
  private static final Setting LAW = new Setting(StudyPackage.Literals.SCATTER__DISTRIBUTION);

  private ScatterList() {}

  /** A listed variable without a law has the material's, and is normal if that has none. */
  static List<Scatter> scatter(FsoaLife settings) {
    List<Scatter> ofMaterial =
        settings.getMaterial().getScatter().stream()
            .map(
                data ->
                    new Scatter(
                        data.getVariable(), law(data.getDistribution()), data.getVariation()))
            .toList();
    String list = settings.getScatter();
    if (list == null || list.isBlank()) {
      return ofMaterial;
    }
    boolean hasStatic =
        settings.getStatic() != null
            || settings.getStaticStress() != null
            || settings.getStaticForce() != null;
    List<Scatter> listed = new ArrayList<>();
    for (Entry entry : Entry.all(list, "n=0.015 or load=0.1:gumbel")) {
      VARIATION.parse(Numbers.format(entry.number(), 17)); // refuses what is out of its range
      if (entry.name().equals(Quantity.STATIC_LOAD) && !hasStatic) {
        throw new InputException("There is no static load that could scatter. Give one.");
      }
      Law law =
          LAW.parse(entry.word()) instanceof Distribution named
              ? law(named)
              : ofMaterial.stream()
                  .filter(scatter -> scatter.variable().equals(entry.name()))
                  .map(Scatter::law)
                  .findAny()
                  .orElse(Law.NORMAL);
      listed.add(new Scatter(entry.name(), law, entry.number()));
    }
    return listed;
  }

  private static Law law(Distribution distribution) {
    return switch (distribution) {
      case NORMAL -> Law.NORMAL;
      case LOG_NORMAL -> Law.LOG_NORMAL;
      case WEIBULL -> Law.WEIBULL;
      case UNIFORM -> Law.UNIFORM;
      case GUMBEL -> Law.GUMBEL;
    };
  }

  /** The listed correlations, and the material's other ones. */
  static List<Correlation> correlations(FsoaLife settings, List<Scatter> scatter) {
    List<String> random = scatter.stream().map(Scatter::variable).toList();
    List<Correlation> all = new ArrayList<>();
    for (Entry entry : Entry.all(settings.getCorrelation(), "n:C=-0.9")) {
      List<String> pair = List.of(entry.name().split("\\s*:\\s*"));
      if (pair.size() != 2 || !random.containsAll(pair)) {
        throw new InputException(
            "\"" + entry.name() + "\" is not two variables that have scatter, as in n:C.");
      }
      all.add(new Correlation(pair.get(0), pair.get(1), entry.number()));
    }
    List<Set<String>> listed = all.stream().map(ScatterList::ends).toList();
    if (!Entry.isNone(settings.getCorrelation())) {
      settings.getMaterial().getCorrelation().stream()
          .map(pair -> new Correlation(pair.getFirst(), pair.getSecond(), pair.getCoefficient()))
          .filter(pair -> !listed.contains(ends(pair)))
          .forEach(all::add);
    }
    return all;
  }

  private static Set<String> ends(Correlation pair) {
    return Set.copyOf(List.of(pair.first(), pair.second()));
  }
}
