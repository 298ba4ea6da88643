package io.striation.analysis.map.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Trace;
import io.striation.fatigue.Counting;
import io.striation.fatigue.MinerSum;
import io.striation.fatigue.SnCurve;
import io.striation.fatigue.map.Criterion;
import io.striation.fe.Face;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The page of a hot spot: its history, its cycles, and the share of each event. */
record SpotCharts(HotSpot spot, NodeFields fields) {
  private static final int BINS = 30;

  /** The page of stress-life. */
  void addTo(Result.Builder result) {
    addTo(result, cycles());
  }

  /** The page with another picture of the cycles. */
  void addTo(Result.Builder result, Chart cycles) {
    result.add(history().onPage(spot.page())).add(cycles.onPage(spot.page()));
    if (events() > 1) {
      result.add(shares().onPage(spot.page()));
    }
  }

  private int events() {
    return fields.service().events().size();
  }

  String place() {
    Face face = fields.face(spot.node());
    return "node "
        + fields.id(spot.node())
        + (face == Face.NONE ? "" : ", " + face.label() + " face");
  }

  /** Of the event that does most damage. */
  private Chart history() {
    int event =
        IntStream.range(0, events())
            .boxed()
            .max(Comparator.comparingDouble(spot.history()::share))
            .orElseThrow();
    Loading.Label label = fields.loading().label(event);
    String stress =
        switch (fields.service().criterion()) {
          case ABS_MAX_PRINCIPAL -> "Principal stress";
          case SIGNED_VON_MISES -> "Signed von Mises stress";
          case CRITICAL_PLANE -> "Normal stress";
          case FINDLEY -> "Shear stress";
        };
    var trace =
        new Trace(stress, spot.history().history(event), label.start(), label.timeStep().orElse(1));
    return new Chart(
            "History at " + place() + (events() > 1 ? " in " + label.name() : ""),
            label.timeStep().isPresent() ? new Axis("Time", "s") : new Axis("Step", ""),
            new Axis(
                fields.service().localStrain().isPresent() ? stress + ", elastic" : stress, "MPa"),
            List.of(),
            List.of())
        .with(new Chart.Signal(trace));
  }

  private Chart cycles() {
    Counting counting = fields.service().counting();
    double[] widest = {0};
    spot.history()
        .cycles((from, to, count, repeats) -> widest[0] = Math.max(widest[0], Math.abs(to - from)));
    double[] cycles = new double[BINS];
    double[] damage = new double[BINS];
    SnCurve curve = counting.curve().withoutFatigueLimit();
    spot.history()
        .cycles(
            (from, to, count, repeats) -> {
              int bin = Math.min(BINS - 1, (int) (BINS * Math.abs(to - from) / widest[0]));
              var one = new MinerSum(curve, counting.correction());
              one.cycle(from, to, count, 0, 0);
              cycles[bin] += repeats * count;
              damage[bin] += repeats * one.damage();
            });
    double[] ranges =
        IntStream.range(0, BINS).mapToDouble(bin -> widest[0] * (bin + 0.5) / BINS).toArray();
    return new Chart(
        "Cycles and damage at " + place(),
        new Axis(
            fields.service().criterion() == Criterion.FINDLEY ? "Equivalent range" : "Range",
            "MPa"),
        new Axis("Share", "%"),
        List.of(
            new Series("Cycles", Style.BARS, ranges, percent(cycles)),
            new Series("Damage", Style.LINE, ranges, percent(damage))),
        List.of());
  }

  private Chart shares() {
    double[] numbers = IntStream.rangeClosed(1, events()).asDoubleStream().toArray();
    double[] shares = IntStream.range(0, events()).mapToDouble(spot.history()::share).toArray();
    return new Chart(
        "Events at " + place(),
        new Axis("Event", ""),
        new Axis("Share of the damage", "%"),
        List.of(new Series("Damage", Style.BARS, numbers, percent(shares))),
        List.of());
  }

  private static double[] percent(double[] parts) {
    double whole = DoubleStream.of(parts).sum();
    return DoubleStream.of(parts).map(part -> whole > 0 ? 100 * (part / whole) : 0).toArray();
  }
}
