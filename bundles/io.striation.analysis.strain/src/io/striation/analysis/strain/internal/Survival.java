package io.striation.analysis.strain.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Mark;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.analysis.strain.internal.strain.StrainFatigue;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.reliability.Family;
import io.striation.reliability.LifeDistribution;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * The probability of surviving a damage D when life is log-normal about the curve with a standard
 * deviation s of log10 N: Phi(-log10(D) / s). A part is strong or weak under all its loops alike.
 */
final class Survival {
  /** Without a stated scatter the charts show these, and there is no figure. */
  private static final double[] EXAMPLES = {0.2, 0.4};

  private final OptionalDouble scatter;
  private final double repeats;
  private final double damage;

  /**
   * @param usualRepeats unless the settings give them
   */
  Survival(StrainFatigue settings, double usualRepeats, double damage) {
    Double stated =
        settings.getLogScatter() != null
            ? settings.getLogScatter()
            : settings.getMaterial().getStrainLife().getLogScatter();
    scatter = stated == null ? OptionalDouble.empty() : OptionalDouble.of(stated);
    repeats = Objects.requireNonNullElse(settings.getRepeats(), usualRepeats);
    this.damage = damage;
    if (!Double.isFinite(repeats * damage)) {
      throw new InputException("The damage of so many repeats overflows. Give fewer --repeats.");
    }
  }

  /** The Miner sum at which a part cracks. */
  private static LifeDistribution criticalSum(double scatter) {
    return new LifeDistribution(Family.LOG_NORMAL, 0, scatter * Math.log(10));
  }

  void addFigures(Result.Builder result) {
    double service = repeats * damage;
    Value total = Value.of("serviceDamage", "Damage of all repeats", service, "");
    OptionalDouble survives =
        scatter.stream().map(s -> criticalSum(s).reliability(service)).findAny();
    OptionalDouble fails = scatter.stream().map(s -> criticalSum(s).cdf(service)).findAny();
    Value survival = Value.of("survivalProbability", "Probability of survival", survives, "");
    result
        .add(Value.of("repeats", "Repeats in the service", repeats, ""))
        .add(repeats == 1 ? total : total.asMain())
        .add(scatter.isPresent() ? survival.asMain() : survival)
        .add(Value.of("failureProbability", "Probability of failure", fails, ""))
        .method(
            "Survival: life is log-normal about the curve, and the load is taken as known. "
                + (scatter.isPresent()
                    ? "log10 life has a standard deviation of "
                        + Numbers.format(scatter.getAsDouble())
                        + "."
                    : "No scatter of life is stated (--log-scatter), so the charts show two assumed ones and there is no figure.")
                + (repeats == 1
                    ? ""
                    : " On the time axis each loop so far counts "
                        + Numbers.format(repeats)
                        + " times."));
  }

  /** Against x, at which one pass of the record has done this damage. */
  List<Series> inTime(double[] x, double[] damageSoFar) {
    return series(x, Arrays.stream(damageSoFar).map(soFar -> repeats * soFar).toArray());
  }

  private List<Series> series(double[] x, double[] damages) {
    return scatters()
        .mapToObj(
            s ->
                new Series(
                    scatter.isPresent()
                        ? "Survival"
                        : "Survival if scatter is " + Numbers.format(s),
                    scatter.isPresent() ? Style.LINE : Style.DASHED,
                    x,
                    Arrays.stream(damages).map(criticalSum(s)::reliability).toArray()))
        .toList();
  }

  private DoubleStream scatters() {
    return scatter.isPresent() ? scatter.stream() : Arrays.stream(EXAMPLES);
  }

  void addChart(Result.Builder result) {
    double reach = Math.pow(10, Math.min(10, 3.5 * scatters().max().orElseThrow()));
    if (!Double.isFinite(reach / damage)) {
      return;
    }
    double[] damages = Plots.logSpaced(1 / reach, reach);
    double[] passes = Arrays.stream(damages).map(sum -> sum / damage).toArray();
    result.add(
        new Chart(
                "Survival of the part",
                new Axis("Repeats of the record", "", true),
                new Axis("Probability", ""),
                series(passes, damages),
                repeats == 1 ? List.of() : List.of(new Mark("Service", repeats)))
            .onPage(DistributionPages.FAILURES));
  }
}
