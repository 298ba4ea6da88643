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
import io.striation.fatigue.strain.DamageLaw;
import io.striation.fatigue.strain.DamageModel;
import io.striation.fatigue.strain.EsdConstants;
import io.striation.fatigue.strain.LocalPath;
import io.striation.fatigue.strain.Loops;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The hysteresis loops: their shapes, their lives and, for ESD, their opening stress. */
record LoopPage(Counted counted, DamageModel model) {
  private static final String PAGE = "Hysteresis loops";
  private static final int DRAWN = 12;
  private static final int BRANCH_POINTS = 40;
  private static final int LISTED = 10;
  private static final int MOST_POINTS = 1000;

  /** A few tiny loops would otherwise stretch the axis over fifty decades. */
  private static final double DECADES_OF_LIFE = 1e6;

  void addTo(Result.Builder result) {
    if (counted.loops().size() == 0) {
      return;
    }
    result.add(hysteresis());
    if (counted.damage(model) > 0) {
      double[] damages = counted.damages(model);
      int[] worst = Plots.largest(damages.length, i -> damages[i], MOST_POINTS);
      double longest = Math.min(1e100, DECADES_OF_LIFE * counted.life(model, worst[0]));
      result.add(
          lives(Arrays.stream(worst).filter(i -> counted.life(model, i) <= longest).toArray()));
      result.add(table(Arrays.stream(worst).limit(LISTED).toArray()));
    }
    counted.material().values().esd().ifPresent(esd -> result.add(opening(esd)));
  }

  /** The path through the tips of the largest loops, which the smaller ones do not change. */
  private Chart hysteresis() {
    Loops loops = counted.loops();
    double[] samples = counted.load().samples();
    var range = counted.load().statistics();
    int[] largest = Plots.largest(loops.size(), loops::strainAmplitude, DRAWN);
    IntStream extremes =
        DoubleStream.of(range.min(), range.max())
            .mapToInt(
                value ->
                    IntStream.range(0, samples.length)
                        .filter(i -> samples[i] == value)
                        .findFirst()
                        .orElse(0));
    IntStream ends =
        Arrays.stream(largest).flatMap(i -> IntStream.of(loops.start(i), loops.end(i)));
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

  private Chart lives(int[] worst) {
    double[] lives = Plots.pick(worst, i -> counted.life(model, i));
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
                Plots.pick(worst, i -> 100 * counted.loops().strainAmplitude(i)))));
  }

  /** Of each run of loops, the one with the lowest opening stress. */
  private Chart opening(EsdConstants esd) {
    Loops loops = counted.loops();
    double[] stresses = DamageLaw.openingStresses(esd, loops, counted.residue());
    int run = stresses.length / (2 * MOST_POINTS) + 1;
    int[] shown = new int[(stresses.length + run - 1) / run];
    for (int i = 0; i < stresses.length; i++) {
      if (i % run == 0 || stresses[i] < stresses[shown[i / run]]) {
        shown[i / run] = i;
      }
    }
    return Plots.chart(
        PAGE,
        "Opening stress of ESD",
        counted.load().timeAxis(),
        new Axis("Stress", "MPa"),
        List.of(
            new Series(
                "Opening stress",
                Style.LINE,
                Plots.pick(shown, i -> counted.load().time(loops.start(i))),
                Plots.pick(shown, i -> stresses[i]))));
  }

  private Table table(int[] rows) {
    Loops loops = counted.loops();
    Load load = counted.load();
    String unit = load.timeAxis().unit();
    return new Table(
        "loops",
        "The most damaging loops",
        List.of(
            new Column("from", "First tip", unit, Plots.pick(rows, i -> load.time(loops.start(i)))),
            new Column("to", "Second tip", unit, Plots.pick(rows, i -> load.time(loops.end(i)))),
            new Column("count", "Count", "", Plots.pick(rows, loops::count)),
            new Column(
                "strainAmplitude",
                "Strain amplitude",
                "",
                Plots.pick(rows, loops::strainAmplitude)),
            new Column("minStress", "Least stress", "MPa", Plots.pick(rows, loops::minStress)),
            new Column("maxStress", "Greatest stress", "MPa", Plots.pick(rows, loops::maxStress)),
            new Column("damage", "Damage", "", Plots.pick(rows, i -> counted.damages(model)[i]))));
  }
}
