package io.striation.analysis.strain.internal;

import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.analysis.result.Result;
import io.striation.fatigue.strain.DamageModel;
import java.util.List;

/** The models side by side: their lives, and when and from which loops their damage comes. */
record ModelPage(Counted counted) {
  private static final String PAGE = "Models";

  void addTo(Result.Builder result) {
    List<DamageModel> models =
        counted.models().stream()
            .filter(model -> Double.isFinite(1 / counted.damage(model)))
            .toList();
    if (models.isEmpty()) {
      return;
    }
    double largest = counted.loops().largestAmplitude().orElseThrow();
    Axis damage = new Axis("Damage", "");
    result
        .add(
            Plots.chart(
                PAGE,
                "Life by model",
                new Axis("Model", ""),
                new Axis("Life", "repeats"),
                models.stream().map(this::life).toList()))
        .add(
            Plots.chart(
                PAGE,
                "Damage so far",
                counted.load().timeAxis(),
                damage,
                models.stream()
                    .map(model -> TimePage.damageSoFar(counted, model, model.label()))
                    .toList()))
        .add(
            Plots.chart(
                PAGE,
                "Damage of the loops up to an amplitude",
                new Axis("Strain amplitude", "%"),
                damage,
                models.stream().map(model -> upToAmplitude(model, largest)).toList()));
  }

  private Series life(DamageModel model) {
    double[] place = {model.ordinal() + 1};
    return new Series(model.label(), Style.BARS, place, new double[] {1 / counted.damage(model)});
  }

  private Series upToAmplitude(DamageModel model, double largest) {
    double[] amplitudes = Plots.spaced(0, 100 * largest);
    double[] sums = counted.by(model).byAmplitude();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    return new Series(model.label(), Style.LINE, amplitudes, sums);
  }
}
