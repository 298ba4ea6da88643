package io.striation.analysis.strain.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.analysis.strain.internal.LoopLives.Fitted;
import io.striation.analysis.strain.internal.strain.LifeFamily;
import io.striation.core.Numbers;
import io.striation.reliability.Fit;
import io.striation.reliability.LifeDistribution;
import io.striation.reliability.PlotPoint;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** The distribution of the lives of loops, and what Singh et al. 2024 derive from it. */
record DistributionPages(LoopLives lives) {
  static final String FAILURES = "Failures";
  private static final String DISTRIBUTION = "Distribution";
  private static final String RELIABILITY = "Reliability";
  private static final int PLOT_POINTS = 200;
  private static final Axis LIFE = new Axis("Life of a loop", "cycles", true);
  private static final Axis HAZARD = new Axis("Hazard", "1/cycle", true);
  private static final Axis SHARE_LASTING = new Axis("Reliability", "");

  void addTo(Result.Builder result) {
    OptionalDouble mean = figure(LifeDistribution::mean);
    result
        .add(
            Value.word(
                "distribution",
                "Distribution of loop lives",
                lives.chosen().map(fitted -> word(fitted.fit())).orElse("none")))
        .add(
            Value.word(
                "distributionTest",
                "Its Anderson-Darling test at 5 %",
                lives
                    .chosen()
                    .map(
                        fitted -> fitted.fit().andersonDarling().rejected() ? "rejected" : "passed")
                    .orElse("none")))
        .add(Value.count("fittedLoops", "Loops in its sample", lives.significant().size()))
        .add(Value.of("meanCyclesToFailure", "Its mean cycles to failure", mean, "cycles"))
        .add(
            Value.of(
                "meanCyclesBetweenFailures",
                "Its mean cycles between failures, at that life",
                figure(law -> 1 / law.hazard(law.mean())),
                "cycles"));
    lives
        .obstacle()
        .ifPresent(why -> result.method("The loops give no running reliability. " + why));
    lives.chosen().ifPresent(chosen -> addFit(chosen, result));
  }

  /** None where the law reaches so far under zero that its mean does. */
  private OptionalDouble figure(ToDoubleFunction<LifeDistribution> figure) {
    return lives.chosen().map(fitted -> figure(fitted, figure)).orElse(OptionalDouble.empty());
  }

  private static OptionalDouble figure(Fitted fitted, ToDoubleFunction<LifeDistribution> figure) {
    double mean = fitted.law().mean();
    return mean > 0 && Double.isFinite(mean)
        ? Plots.finite(figure.applyAsDouble(fitted.law()))
        : OptionalDouble.empty();
  }

  /** As {@code --distribution} takes it. */
  private static String word(Fit fit) {
    return LifeFamily.getByName(fit.distribution().family().name()).getLiteral();
  }

  private static String family(Fitted fitted) {
    return fitted.law().family().label();
  }

  private void addFit(Fitted chosen, Result.Builder result) {
    Axis probability = new Axis("Probability", "");
    Axis between = new Axis("1 / hazard", "cycles", true);
    result
        .add(density(chosen))
        .add(byModel(DISTRIBUTION, "Cumulative distribution", probability, LifeDistribution::cdf))
        .add(probabilityPlot(chosen))
        .add(byModel(RELIABILITY, "Reliability", SHARE_LASTING, LifeDistribution::reliability))
        .add(byModel(RELIABILITY, "Hazard", HAZARD, LifeDistribution::hazard))
        .add(reliabilityAgainstHazard())
        .add(
            byModel(
                FAILURES, "Mean cycles between failures", between, (law, n) -> 1 / law.hazard(n)))
        .add(familyTable(chosen))
        .add(modelTable(chosen))
        .method(
            "Distribution and running reliability (Singh et al. 2024, Eq. 16 to 23): a maximum-likelihood fit to the lives of the single loops that do "
                + Numbers.percent(lives.share())
                + " of the damage. It describes the load, not the scatter of parts. The running reliability is the fitted share of those loops that are milder than the one at that time, so it rises with damage; it is no probability of survival.");
    if (lives.chance() < 1) {
      result.method(
          "Of so many loops, a random "
              + Numbers.percent(lives.chance())
              + " are fitted, drawn with a fixed seed. The damage is that of all.");
    }
    if (chosen.fit().andersonDarling().rejected()) {
      Fit best = lives.families().stream().min(Comparator.comparingDouble(Fit::aic)).orElseThrow();
      result.method(
          family(chosen)
              + " does not fit the lives of the loops (Anderson-Darling, 5 %)"
              + (best == chosen.fit()
                  ? ""
                  : "; " + best.distribution().family().label() + " has the least AIC")
              + ". This bears on the running reliability and the mean cycles to failure, not on damage, life or survival.");
    }
  }

  private Table familyTable(Fitted chosen) {
    return new Table(
        "distributions",
        "Fits to the loop lives by "
            + chosen.model().label()
            + " (log-normal and Weibull: of ln N)",
        List.of(
            Column.words(
                "distribution",
                "Distribution",
                lives.families().stream().map(DistributionPages::word).toList()),
            ofFamilies("location", "Location", fit -> fit.distribution().location()),
            ofFamilies("scale", "Scale", fit -> fit.distribution().scale()),
            ofFamilies("logLikelihood", "Log-likelihood", Fit::logLikelihood),
            ofFamilies("aic", "AIC", Fit::aic),
            ofFamilies(
                "andersonDarling", "Anderson-Darling", fit -> fit.andersonDarling().statistic()),
            ofFamilies("p", "p", fit -> fit.andersonDarling().p()),
            ofFamilies("belowZero", "Share under zero", fit -> fit.distribution().cdf(0))));
  }

  private Column ofFamilies(String key, String label, ToDoubleFunction<Fit> value) {
    return Column.optional(
        key,
        label,
        "",
        lives.families().stream().map(fit -> Plots.finite(value.applyAsDouble(fit))).toList());
  }

  private Table modelTable(Fitted chosen) {
    List<Fitted> models = lives.models();
    return new Table(
        "distributionByModel",
        family(chosen) + " fits by model",
        List.of(
            Column.words(
                "model",
                "Model",
                models.stream().map(one -> LifeResult.word(one.model())).toList()),
            Column.whole(
                "loops", "Loops", models.stream().mapToInt(one -> one.lives().length).toArray()),
            new Column(
                "location",
                "Location",
                "",
                models.stream().mapToDouble(one -> one.law().location()).toArray()),
            new Column(
                "scale",
                "Scale",
                "",
                models.stream().mapToDouble(one -> one.law().scale()).toArray()),
            Column.optional(
                "meanCyclesToFailure",
                "Mean cycles to failure",
                "",
                models.stream().map(one -> figure(one, LifeDistribution::mean)).toList())));
  }

  private Chart byModel(
      String page, String title, Axis y, ToDoubleBiFunction<LifeDistribution, Double> function) {
    List<Series> series =
        lives.models().stream()
            .map(
                one -> {
                  double[] x = span(one);
                  double[] values = Plots.map(x, life -> function.applyAsDouble(one.law(), life));
                  return Plots.series(one.model().label(), Style.LINE, x, values);
                })
            .toList();
    return Plots.chart(page, title, LIFE, y, series);
  }

  private static double[] span(Fitted fitted) {
    return Plots.logSpaced(fitted.lives()[0], fitted.lives()[fitted.lives().length - 1]);
  }

  /** A point for each loop, so that clusters show. */
  private Chart reliabilityAgainstHazard() {
    List<Series> series =
        lives.models().stream()
            .map(
                one -> {
                  double[] all = one.lives();
                  double[] shown = new double[Math.min(all.length, PLOT_POINTS)];
                  for (int i = 0; i < shown.length; i++) {
                    shown[i] = all[(int) ((long) i * (all.length - 1) / (shown.length - 1))];
                  }
                  return Plots.series(
                      one.model().label(),
                      Style.POINTS,
                      Plots.map(shown, one.law()::hazard),
                      Plots.map(shown, one.law()::reliability));
                })
            .toList();
    return Plots.chart(RELIABILITY, "Reliability against hazard", HAZARD, SHARE_LASTING, series);
  }

  private static Chart density(Fitted chosen) {
    double[] sample = chosen.lives();
    double longest = sample[sample.length - 1];
    double[] x = Plots.spaced(sample[0], longest);
    return Plots.chart(
        DISTRIBUTION,
        "Probability density, " + chosen.model().label(),
        new Axis("Loop life", LIFE.unit()),
        new Axis("Density", "1/cycle"),
        List.of(
            Plots.histogram("Loops", sample, sample[0], longest),
            Plots.series(family(chosen), Style.LINE, x, Plots.map(x, chosen.law()::pdf))));
  }

  private static Chart probabilityPlot(Fitted chosen) {
    List<PlotPoint> points = chosen.fit().probabilityPlot(PLOT_POINTS);
    Series lower = along(points, "", Style.LINE, PlotPoint::lower);
    Series upper = along(points, "", Style.LINE, PlotPoint::upper);
    return Plots.chart(
        DISTRIBUTION,
        "Probability plot, " + chosen.model().label(),
        new Axis("Life", LIFE.unit(), chosen.law().family().logarithmic()),
        new Axis("Reduced variate", ""),
        List.of(
            Series.between(lower, upper, "95 % band"),
            along(points, family(chosen), Style.LINE, PlotPoint::fitted),
            along(points, "Loops", Style.POINTS, PlotPoint::value)));
  }

  private static Series along(
      List<PlotPoint> points, String name, Style style, ToDoubleFunction<PlotPoint> life) {
    return Plots.series(
        name,
        style,
        points.stream().mapToDouble(life).toArray(),
        points.stream().mapToDouble(PlotPoint::reduced).toArray());
  }
}
