package io.striation.analysis.strain.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.fatigue.Residue;
import io.striation.fatigue.strain.CyclicCurve;
import io.striation.fatigue.strain.DamageModel;
import io.striation.fatigue.strain.LocalPath;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The hysteresis loops: their shapes, their lives and, for ESD, their opening stress. */
record LoopPage(Counted counted, DamageModel model) {
  private static final String PAGE = "Hysteresis loops";

  private static final int BRANCH_POINTS = 40;
  private static final int LISTED = 10;
  private static final int MOST_POINTS = 1000;

  /** A few tiny loops would otherwise stretch the axis over fifty decades. */
  private static final double DECADES_OF_LIFE = 1e6;

  void addTo(Result.Builder result) {
    if (counted.loops().cycles() == 0) {
      return;
    }
    result.add(hysteresis());
    if (counted.damage(model) > 0) {
      List<Loop> worst = counted.by(model).worst().list();
      double longest = Math.min(1e100, DECADES_OF_LIFE * worst.get(0).life());
      result.add(
          lives(worst.stream().limit(MOST_POINTS).filter(loop -> loop.life() <= longest).toList()));
      result.add(table(worst.stream().limit(LISTED).toList()));
    }
    if (counted.material().values().esd().isPresent()) {
      result.add(opening());
    }
  }

  /** The path through the tips of the largest loops, which the smaller ones do not change. */
  private Chart hysteresis() {
    double[] samples = counted.load().samples();
    var range = counted.load().statistics();

    IntStream extremes =
        DoubleStream.of(range.min(), range.max())
            .mapToInt(
                value ->
                    IntStream.range(0, samples.length)
                        .filter(i -> samples[i] == value)
                        .findFirst()
                        .orElse(0));
    IntStream ends =
        counted.loops().largest().list().stream()
            .flatMapToInt(loop -> IntStream.of(loop.start(), loop.end()));
    double[] tips =
        IntStream.concat(ends, extremes).distinct().sorted().mapToDouble(i -> samples[i]).toArray();
    int passes = counted.residue() == Residue.REPEAT ? 2 : 1;
    double[] loads = new double[passes * tips.length * BRANCH_POINTS + 1];
    for (int i = 1; i < loads.length; i++) {
      int branch = (i - 1) / BRANCH_POINTS;
      double share = (double) (i - branch * BRANCH_POINTS) / BRANCH_POINTS;
      double to = tips[branch % tips.length];
      loads[i] = to + (1 - share) * (loads[branch * BRANCH_POINTS] - to);
    }
    LocalPath path = LocalPath.of(counted.load().response(), loads);
    int[] shown =
        IntStream.range((passes - 1) * tips.length * BRANCH_POINTS, loads.length).toArray();
    CyclicCurve curve = counted.material().values().cyclic();
    var strains = Arrays.stream(path.strains()).summaryStatistics();
    double[] along = Plots.spaced(strains.getMin(), strains.getMax());
    return Plots.chart(
        PAGE,
        "The largest loops",
        new Axis("Local strain", "%"),
        new Axis("Local stress", "MPa"),
        List.of(
            new Series(
                "Path",
                Style.LINE,
                Plots.pick(shown, i -> 100 * path.strains()[i]),
                Plots.pick(shown, i -> path.stresses()[i])),
            new Series(
                "Cyclic curve",
                Style.DASHED,
                Plots.map(along, strain -> 100 * strain),
                Plots.map(along, curve::stress))));
  }

  private Chart lives(List<Loop> worst) {
    double[] lives = Plots.each(worst, Loop::life);
    double[] along = Plots.logSpaced(100, Math.max(1e7, Arrays.stream(lives).max().orElse(0)));
    var curve = counted.material().values().life();
    return Plots.chart(
        PAGE,
        "The most damaging loops",
        new Axis("Life", "cycles", true),
        new Axis("Strain amplitude", "%", true),
        List.of(
            new Series(
                "Curve at zero mean",
                Style.LINE,
                along,
                Plots.map(along, life -> 100 * curve.strainAmplitude(life))),
            new Series(
                "Loops by " + model.label(),
                Style.POINTS,
                lives,
                Plots.each(worst, loop -> 100 * loop.strainAmplitude()))));
  }

  private Chart opening() {
    return Plots.chart(
        PAGE,
        "Opening stress of ESD",
        counted.load().timeAxis(),
        new Axis("Stress", "MPa"),
        List.of(
            new Series(
                "Opening stress",
                Style.LINE,
                Plots.pick(counted.loops().openingSamples(), counted.load()::time),
                counted.loops().openingStresses())));
  }

  private Table table(List<Loop> rows) {
    Load load = counted.load();
    String unit = load.timeAxis().unit();
    return new Table(
        "loops",
        "The most damaging loops",
        List.of(
            new Column(
                "from", "First tip", unit, Plots.each(rows, loop -> load.time(loop.start()))),
            new Column("to", "Second tip", unit, Plots.each(rows, loop -> load.time(loop.end()))),
            new Column("count", "Count", "", Plots.each(rows, Loop::count)),
            new Column(
                "strainAmplitude",
                "Amplitude",
                "microstrain",
                Plots.each(rows, loop -> 1e6 * loop.strainAmplitude())),
            new Column("minStress", "Least", "MPa", Plots.each(rows, Loop::minStress)),
            new Column("maxStress", "Greatest", "MPa", Plots.each(rows, Loop::maxStress)),
            new Column("damage", "Damage", "", Plots.each(rows, Loop::size))));
  }
}
