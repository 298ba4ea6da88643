package io.striation.analysis.strain.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Mark;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Trace;
import io.striation.fatigue.strain.DamageModel;
import io.striation.fatigue.strain.Segments;
import io.striation.reliability.LifeDistribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The signal, its running damage and its running reliability on one time axis. */
final class TimePage {
  private static final String PAGE = "In time";
  private static final int MOST_POINTS = 2000;

  /** More lines would hide the record. */
  private static final int MOST_GAPS = 60;

  private final Counted counted;
  private final DamageModel model;
  private final Load load;

  TimePage(Counted counted, DamageModel model) {
    this.counted = counted;
    this.model = model;
    load = counted.load();
  }

  void addTo(Result.Builder result, List<Chart.Span> spans, LoopLives lives, Survival survival) {
    List<Chart.Layer> layers = new ArrayList<>(spans);
    layers.add(signal(load.valueAxis().label(), load.samples(), 1));
    Segments steps = counted.by(model).inTime();
    String each =
        steps.length() == 1 ? "At each reversal" : "In each " + steps.length() + " samples";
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
                .with(signal(each, steps.damages(), steps.length())))
        .add(
            Plots.chart(
                PAGE,
                "Running reliability and survival",
                time,
                new Axis("Reliability", ""),
                reliability));
  }

  private Chart.Signal signal(String name, double[] values, int stride) {
    return new Chart.Signal(new Trace(name, values, load.time(0), stride * load.step()));
  }

  /** The sum up to evenly spaced samples; half of a loop's damage arises at each of its tips. */
  static Series damageSoFar(Counted counted, DamageModel model, String name) {
    int last = counted.load().samples().length - 1;
    Segments steps = counted.by(model).inTime();
    double[] sums = steps.damages();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    int stride = sums.length / MOST_POINTS + 1;
    int[] shown =
        IntStream.range(0, sums.length)
            .filter(i -> i % stride == 0 || i == sums.length - 1)
            .toArray();
    double[] times =
        Plots.pick(
            shown, i -> counted.load().time((int) Math.min(last, (i + 1L) * steps.length() - 1)));
    return new Series(name, Style.LINE, times, Plots.pick(shown, i -> sums[i]));
  }

  /** The fitted reliability at each loop's own life, at its start. Of very many, the worst show. */
  private Series running(LifeDistribution law, List<Loop> significant) {
    double least = significant.get(0).size();
    List<Loop> shown =
        counted.by(model).worst().list().stream().filter(loop -> loop.size() >= least).toList();
    return new Series(
        "Running reliability of Singh et al.",
        Style.POINTS,
        Plots.each(shown, loop -> load.time(loop.start())),
        Plots.each(shown, loop -> law.reliability(loop.life())));
  }
}
