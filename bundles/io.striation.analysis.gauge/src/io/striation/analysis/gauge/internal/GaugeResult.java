package io.striation.analysis.gauge.internal;

import io.striation.analysis.map.internal.HistoryFile;
import io.striation.analysis.map.internal.Loading;
import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Export;
import io.striation.analysis.result.ModelMap;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.core.Numbers;
import io.striation.fatigue.gauge.Gauge;
import io.striation.fatigue.gauge.Placement.Candidate;
import io.striation.fatigue.gauge.Placement.Place;
import io.striation.fatigue.map.Event;
import io.striation.fe.Face;
import io.striation.fe.Vector3;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Lays out what a gauge reads, and where a real one is best placed. */
record GaugeResult(GaugedModel model, Gauge gauge) {
  /** Below this, a seventh of the hot spot's stress is not in the gauge's signal. */
  private static final double FOLLOWS = 0.99;

  private static final String FACTOR_UNIT = "MPa/microstrain";

  void addGauge(Result.Builder result) {
    List<Event> events = model.loading().events();
    List<double[]> histories = IntStream.range(0, events.size()).mapToObj(gauge::history).toList();
    DoubleSummaryStatistics strains =
        histories.stream().flatMapToDouble(DoubleStream::of).summaryStatistics();
    result
        .add(Value.count("node", "Gauge at node", gauge.nodeId()).asMain())
        .add(Value.word("direction", "Direction", text(gauge.direction())).asMain())
        .add(
            Value.of(
                    "strainRange",
                    "Range of its strain",
                    strains.getMax() - strains.getMin(),
                    Plots.MICROSTRAIN)
                .asMain())
        .add(
            Value.of(
                    "factor",
                    "Factor to the hot spot's stress",
                    Plots.finite(gauge.factor()),
                    FACTOR_UNIT)
                .asMain())
        .add(
            Value.of("correlation", "Correlation with that stress", gauge.correlation(), "")
                .asMain())
        .add(Value.of("minStrain", "Lowest strain", strains.getMin(), Plots.MICROSTRAIN))
        .add(Value.of("maxStrain", "Highest strain", strains.getMax(), Plots.MICROSTRAIN))
        .add(Value.count("hotSpot", "Hot spot, node", model.hotNode()))
        .add(Value.word("hotSpotNormal", "Plane of its stress", text(model.target().normal())));
    if (gauge.face() != Face.NONE) {
      result.add(Value.word("face", "Face", gauge.face().label()));
    }
    model.describe(gauge, result);
    if (Math.abs(gauge.correlation()) < FOLLOWS) {
      result.warn(
          List.of(
              "The gauge does not follow the hot spot's stress closely: their correlation is "
                  + Numbers.format((int) (1e4 * gauge.correlation()) / 1e4, 4) // never up to 0.99
                  + ", so one factor does not give that stress. Measure nearer to it, or with a gauge for each load."));
    }
    int[] cases = model.loading().cases();
    result.add(
        new Table(
            "caseStrains",
            "Strain of the gauge in each load case",
            List.of(
                Column.whole("case", "Case", cases),
                new Column(
                    "strain",
                    "Strain",
                    Plots.MICROSTRAIN,
                    IntStream.range(0, cases.length).mapToDouble(gauge::strain).toArray()))));
    for (int i = 0; i < events.size(); i++) {
      result.add(
          new Export(
              (events.size() > 1 ? "-event-" + (i + 1) : "") + "-strain.csv",
              new HistoryFile(
                  model.loading().label(i),
                  List.of("Strain [microstrain]"),
                  List.of(histories.get(i)),
                  events.get(i).splits())));
    }
    addCharts(result, histories);
    result
        .method(
            "The strain follows from the FE stress by Hooke's law, so the part is taken to stay elastic.")
        .method(
            "The hot spot's stress is the normal stress on the plane where it varies most. The factor is the ratio of the standard deviations; it gives ranges, and no mean.");
  }

  /** Of the event with the widest range of strain. */
  private void addCharts(Result.Builder result, List<double[]> histories) {
    double[] ranges =
        histories.stream()
            .map(history -> DoubleStream.of(history).summaryStatistics())
            .mapToDouble(strains -> strains.getMax() - strains.getMin())
            .toArray();
    int event =
        IntStream.range(0, ranges.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> ranges[i]))
            .orElseThrow();
    Loading.Label label = model.loading().label(event);
    String during = ranges.length > 1 ? " in " + label.name() : "";
    double[] strain = histories.get(event);
    double[] stress = model.target().history(event);
    result
        .add(
            Plots.inTime(
                "Gauge at node " + gauge.nodeId() + during,
                label,
                "Strain",
                Plots.MICROSTRAIN,
                strain))
        .add(
            Plots.inTime(
                "Hot spot at node " + model.hotNode() + during,
                label,
                "Normal stress",
                "MPa",
                stress))
        .add(
            new Chart(
                "Hot spot against gauge" + during,
                new Axis("Strain of the gauge", Plots.MICROSTRAIN),
                new Axis("Stress at the hot spot", "MPa"),
                List.of(Plots.cloud("Steps", stress, i -> strain[i], i -> stress[i])),
                List.of()));
  }

  void addPlaces(Result.Builder result, List<Candidate> candidates, List<Place> places) {
    List<Column> columns = new ArrayList<>();
    columns.add(
        Column.whole(
            "node", "Node", places.stream().mapToInt(place -> place.gauge().nodeId()).toArray()));
    if (places.stream().anyMatch(place -> place.gauge().face() != Face.NONE)) {
      columns.add(
          Column.words(
              "face", "Face", places.stream().map(place -> place.gauge().face().label()).toList()));
    }
    columns.add(
        Column.words(
            "position",
            "Position [mm]",
            places.stream()
                .map(
                    place ->
                        text(
                            model
                                .skin()
                                .position(place.candidate().vertex())
                                .times(model.millimetres())))
                .toList()));
    columns.add(
        Column.words(
            "direction",
            "Direction",
            places.stream().map(place -> text(place.gauge().direction())).toList()));
    columns.add(
        column("error", "Expected error", "%", places, place -> 100 * place.candidate().error()));
    columns.add(
        column(
            "signal",
            "Signal",
            Plots.MICROSTRAIN,
            places,
            place -> place.gauge().standardDeviation()));
    columns.add(
        column("correlation", "Correlation", "", places, place -> place.gauge().correlation()));
    columns.add(
        column(
            "gradient", "Gradient", "%/mm", places, place -> 100 * place.candidate().gradient()));
    columns.add(column("factor", "Factor", FACTOR_UNIT, places, place -> place.gauge().factor()));
    result
        .add(new Table("places", "Best places for a gauge", columns, true))
        .add(map(candidates, places))
        .method(
            "The expected error of the inferred stress adds four parts in squares: what the strain does not follow, the noise, a turn of the gauge by 2 degrees, and its shift by the position tolerance. It leaves out the error of the FE model.");
  }

  private static Column column(
      String key, String label, String unit, List<Place> places, ToDoubleFunction<Place> cell) {
    return Column.optional(
        key,
        label,
        unit,
        places.stream().map(place -> Plots.finite(cell.applyAsDouble(place))).toList());
  }

  private ModelMap map(List<Candidate> candidates, List<Place> places) {
    Map<Integer, Candidate> best = new TreeMap<>();
    candidates.forEach(
        next ->
            best.merge(
                model.skin().nodeId(next.vertex()),
                next,
                (one, other) -> other.error() < one.error() ? other : one));
    int[] nodes = best.keySet().stream().mapToInt(Integer::intValue).toArray();
    Collection<Candidate> shown = best.values();
    List<ModelMap.Spot> spots = new ArrayList<>();
    if (places.stream().noneMatch(place -> place.gauge().nodeId() == gauge.nodeId())) {
      spots.add(new ModelMap.Spot(gauge.nodeId(), "Gauge", ""));
    }
    for (int i = 0; i < places.size(); i++) {
      spots.add(new ModelMap.Spot(places.get(i).gauge().nodeId(), "Place " + (i + 1), ""));
    }
    spots.add(new ModelMap.Spot(model.hotNode(), "Hot spot", ""));
    return new ModelMap(
        model.mesh(),
        model.millimetres(),
        List.of(
            new ModelMap.Field(
                "Expected error",
                "%",
                false,
                nodes,
                shown.stream().mapToDouble(one -> 100 * Math.min(1, one.error())).toArray()),
            new ModelMap.Field(
                "Signal",
                Plots.MICROSTRAIN,
                true,
                nodes,
                shown.stream().mapToDouble(Candidate::signal).toArray()),
            new ModelMap.Field(
                "Gradient",
                "%/mm",
                false,
                nodes,
                shown.stream().mapToDouble(one -> 100 * one.gradient()).toArray())),
        spots,
        GaugeAnalysis.ACTIONS);
  }

  /** As a setting takes it. */
  private static String text(Vector3 vector) {
    return DoubleStream.of(vector.x(), vector.y(), vector.z())
        .mapToObj(part -> Numbers.format(Math.round(1e4 * part) / 1e4))
        .collect(Collectors.joining(" "));
  }
}
