package io.striation.analysis.crack.internal;

import io.striation.analysis.result.Value;
import io.striation.core.Numbers;
import io.striation.fracture.DesignLife;
import io.striation.fracture.Growth;
import io.striation.fracture.LifeEstimate;
import io.striation.fracture.LifeMethod;
import io.striation.fracture.LifeResult;
import io.striation.fracture.LifeResult.CrossCheck;
import io.striation.fracture.Scatter;
import io.striation.fracture.StressIntensities;
import io.striation.fracture.TailLife;
import io.striation.uncertainty.Moments;
import io.striation.uncertainty.RandomVariable.Law;
import io.striation.uncertainty.WeightedSample;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The named figures of a crack's life. */
final class CrackValues {
  static final String K_UNIT = "MPa√mm";

  private final CrackRun run;
  private final LifeResult life;
  private final LifeEstimate estimate;
  private final LifeUnit unit;
  private final List<TailLife> tail;
  private final List<Value> values = new ArrayList<>();

  CrackValues(CrackRun run, List<TailLife> tail) {
    this.run = run;
    this.tail = tail;
    life = run.life();
    estimate = life.estimate();
    unit = run.unit();
  }

  List<Value> all() {
    addLives();
    addMethod();
    life.crossCheck().ifPresent(this::addCheck);
    if (estimate.method() == LifeMethod.MONTE_CARLO) {
      life.sample().ifPresent(this::addErrors);
    }
    addCrack();
    return values;
  }

  static String percent(double reliability) {
    return Numbers.format(100 * reliability, 12) + " %";
  }

  static OptionalDouble moment(Optional<Moments> moments, ToDoubleFunction<Moments> which) {
    return moments.stream().mapToDouble(which).findAny();
  }

  private void addLives() {
    DesignLife design = life.designLife();
    Optional<Moments> moments = estimate.moments();
    // Two lives at one reliability may stand in the result, so each then names its method.
    boolean byCheck =
        life.crossCheck().isPresent()
            && design.method() != estimate.method()
            && design.method() != LifeMethod.IMPORTANCE_SAMPLING;
    String atReliability =
        "Life at "
            + percent(design.reliability())
            + " reliability"
            + (byCheck ? ", by the cross-check" : "");
    String at95 = "Life that 95 % outlive" + (byCheck ? ", by " + estimate.method().label() : "");
    List.of(
            unit.value("deterministicLife", "Deterministic life", life.deterministic().life()),
            unit.value("mean", "Mean life", moment(moments, Moments::mean)),
            unit.value(
                "standardDeviation",
                "Standard deviation",
                moment(moments, Moments::standardDeviation)),
            unit.value("lifeAtReliability", atReliability, design.cycles()),
            unit.value(
                "inspectionInterval",
                "Inspection interval as design life / inspections",
                life.inspectionInterval()))
        .forEach(value -> values.add(value.asMain()));
    values.add(Value.of("skewness", "Skewness", moment(moments, Moments::skewness), ""));
    values.add(Value.of("kurtosis", "Kurtosis", moment(moments, Moments::kurtosis), ""));
    values.add(unit.value("lifeAt95PercentReliability", at95, estimate.lifeAt95()));
    for (TailLife far : tail) {
      values.add(
          unit.value(
              "lifeAt" + Math.round(1e6 * far.probability()) + "ppm",
              "Life that " + percent(1 - far.probability()) + " outlive",
              far.sampled().cycles()));
    }
    values.add(
        Value.of("arrestProbability", "Probability of arrest", estimate.arrestProbability(), ""));
  }

  private void addMethod() {
    DesignLife design = life.designLife();
    String scatter =
        run.problem().scatter().stream().map(CrackValues::text).collect(Collectors.joining(", "));
    String fit = estimate.distribution().map(law -> law.type().label()).orElse("none");
    values.add(Value.word("method", "Method", estimate.method().word()));
    values.add(Value.word("designLifeMethod", "Method of the design life", design.method().word()));
    if (design.standardError().isPresent()) {
      values.add(
          unit.value(
              "lifeAtReliabilityError",
              "Sampling error of the design life",
              design.standardError()));
    }
    values.add(Value.word("scatter", "Scatter", scatter.isEmpty() ? "none" : scatter));
    values.add(Value.word("distribution", "Pearson fit", fit));
  }

  /** As the setting takes it. */
  private static String text(Scatter scatter) {
    String law = scatter.law().name().toLowerCase(Locale.ROOT).replace('_', '-');
    return scatter.variable()
        + "="
        + Numbers.format(scatter.coefficientOfVariation())
        + (scatter.law() == Law.NORMAL ? "" : ":" + law);
  }

  private void addCheck(CrossCheck check) {
    Optional<Moments> moments = check.estimate().moments();
    values.add(
        Value.word(
            "crossCheck",
            "Check by " + check.estimate().method().label(),
            check.agrees() ? "agrees" : "differs"));
    values.add(unit.value("quadratureMean", "Check: mean", moment(moments, Moments::mean)));
    values.add(
        unit.value(
            "quadratureStandardDeviation",
            "Check: standard deviation",
            moment(moments, Moments::standardDeviation)));
    if (life.designLife().method() != LifeMethod.IMPORTANCE_SAMPLING) {
      values.add(
          unit.value(
              "quadratureLifeAtReliability",
              "Check: life at the reliability",
              check.estimate().lifeAt(run.options().reliability())));
    }
  }

  private void addErrors(WeightedSample lives) {
    values.add(Value.count("samples", "Samples", lives.size()));
    values.add(unit.value("meanError", "Sampling error of the mean", error(lives, Moments::mean)));
    values.add(
        unit.value(
            "standardDeviationError",
            "Sampling error of the standard deviation",
            error(lives, Moments::standardDeviation)));
  }

  private static OptionalDouble error(WeightedSample lives, ToDoubleFunction<Moments> which) {
    return lives.standardError(
        batch -> moment(batch.moments(), which).orElse(Double.POSITIVE_INFINITY));
  }

  private void addCrack() {
    Growth growth = life.deterministic();
    StressIntensities k = life.initialK();
    String stop =
        switch (growth.stop()) {
          case FINAL_DEPTH -> "final depth";
          case TOUGHNESS -> "toughness";
          case ARREST -> "arrest";
        };
    boolean surface = run.problem().hasSurfacePoint();
    String at = surface ? " at A (deepest)" : "";
    double kMin = k.staticA() + run.problem().spectrum().extreme(-k.cyclicA()) * k.cyclicA();
    values.add(Value.word("stop", "Growth stops at", stop));
    values.add(Value.of("finalDepth", "Final depth", growth.end().depth(), "mm"));
    if (surface) {
      values.add(Value.of("finalHalfLength", "Final half length", growth.end().halfLength(), "mm"));
    }
    addK("initialKMax", "Initial highest K" + at, growth.curve().get(0).kMaxA());
    addK("initialKMin", "Initial lowest K" + at, kMin);
    addK("initialKCyclicA", "Initial cyclic K" + at, k.cyclicA());
    addK("initialKStaticA", "Initial static K" + at, k.staticA());
    if (surface) {
      addK("initialKCyclicB", "Initial cyclic K at B (surface)", k.cyclicB());
      addK("initialKStaticB", "Initial static K at B (surface)", k.staticB());
    }
  }

  private void addK(String key, String label, double k) {
    values.add(Value.of(key, label, k, K_UNIT));
  }
}
