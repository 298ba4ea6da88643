package io.striation.analysis.strain.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Mark;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Trace;
import io.striation.fatigue.strain.DamageModel;
import io.striation.fatigue.strain.Loops;
import io.striation.fatigue.strain.Segments;
import io.striation.reliability.LifeDistribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The signal, its running damage and its running reliability on one time axis. */
final class TimePage {
  private static final String PAGE = "In time";
  private static final int MOST_POINTS = 2000;

  /** More lines would hide the record. */
  private static final int MOST_GAPS = 60;

  private final Counted counted;
  private final DamageModel model;
  private final Load load;
  private final double[] damageAtTips;

  TimePage(Counted counted, DamageModel model) {
    this.counted = counted;
    this.model = model;
    load = counted.load();
    damageAtTips =
        Segments.damageAtTips(counted.loops(), counted.damages(model), load.samples().length);
  }

  double[] damageAtTips() {
    return damageAtTips;
  }

  void addTo(Result.Builder result, List<Chart.Span> spans, LoopLives lives, Survival survival) {
    List<Chart.Layer> layers = new ArrayList<>(spans);
    layers.add(signal(load.valueAxis().label(), load.samples()));
    int[] splits = load.history().splits();
    List<Mark> gaps =
        splits.length > MOST_GAPS
            ? List.of()
            : Arrays.stream(splits).mapToObj(split -> new Mark("Gap", load.time(split))).toList();
    Series soFar = damageSoFar(counted, model, "So far");
    List<Series> reliability = new ArrayList<>(survival.inTime(soFar.x(), soFar.y()));
    lives.chosen().ifPresent(fit -> reliability.add(running(fit.law(), lives.significant())));
    Axis time = load.timeAxis();
    result
        .add(new Chart("The record", time, load.valueAxis(), List.of(), gaps, layers, PAGE))
        .add(
            Plots.chart(
                    PAGE,
                    "Running damage, " + model.label(),
                    time,
                    new Axis("Damage", ""),
                    List.of(soFar))
                .with(signal("At each reversal", damageAtTips)))
        .add(
            Plots.chart(
                PAGE,
                "Running reliability and survival",
                time,
                new Axis("Reliability", ""),
                reliability));
  }

  private Chart.Signal signal(String name, double[] values) {
    return new Chart.Signal(new Trace(name, values, load.time(0), load.step()));
  }

  /** The sum up to evenly spaced samples; half of a loop's damage arises at each of its tips. */
  static Series damageSoFar(Counted counted, DamageModel model, String name) {
    int last = counted.load().samples().length - 1;
    int stride = last / MOST_POINTS + 1;
    double[] sums = new double[(last + stride - 1) / stride + 1];
    Loops loops = counted.loops();
    double[] damages = counted.damages(model);
    for (int i = 0; i < damages.length; i++) {
      sums[(loops.start(i) + stride - 1) / stride] += damages[i] / 2;
      sums[(loops.end(i) + stride - 1) / stride] += damages[i] / 2;
    }
    double[] times = new double[sums.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] += i == 0 ? 0 : sums[i - 1];
      times[i] = counted.load().time(Math.min(last, i * stride));
    }
    return new Series(name, Style.LINE, times, sums);
  }

  /** The fitted reliability at each loop's own life, at its start. Of very many, the worst show. */
  private Series running(LifeDistribution law, int[] significant) {
    int[] shown =
        Plots.largest(
            significant.length, i -> 1 / counted.life(model, significant[i]), MOST_POINTS);
    return new Series(
        "Running reliability of Singh et al.",
        Style.POINTS,
        Plots.pick(shown, i -> load.time(counted.loops().start(significant[i]))),
        Plots.pick(shown, i -> law.reliability(counted.life(model, significant[i]))));
  }
}
