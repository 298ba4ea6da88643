package io.striation.analysis.rainflow.internal;

import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.RAINFLOW_UNCERTAINTY__SECTORS;

import io.striation.analysis.History;
import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Mark;
import io.striation.analysis.result.Trace;
import io.striation.fatigue.DamageEstimate;
import io.striation.fatigue.Sector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The picture of a record, with its states, blocks and gaps. */
final class HistoryChart {
  /** More lines would hide the record. */
  static final int MOST_MARKS = 60;

  private HistoryChart() {}

  static Chart of(History record, DamageEstimate estimate) {
    var text = new SectorText(record);
    List<Mark> marks = new ArrayList<>();
    if (estimate.blocks().size() <= MOST_MARKS) {
      estimate.blocks().stream()
          .filter(block -> block.start() > 0)
          .forEach(block -> marks.add(new Mark("", text.position(block.start()))));
    }
    if (record.splits().length <= MOST_MARKS) {
      Arrays.stream(record.splits())
          .forEach(split -> marks.add(new Mark("Gap", text.position(split))));
    }
    List<Chart.Layer> layers = new ArrayList<>();
    layers.add(
        new Chart.Signal(
            new Trace("Load", record.samples(), record.start(), record.timeStep().orElse(1))));
    List<Sector> sectors = estimate.states().map(DamageEstimate.States::sectors).orElse(List.of());
    if (sectors.size() > 1) {
      for (Sector sector : sectors) {
        layers.add(
            new Chart.Span(
                label(sector, record.samples().length),
                text.position(sector.start()),
                text.position(sector.end()),
                sector.state()));
      }
      layers.add(
          new Chart.Handles(
              text.limits(sectors),
              limits ->
                  Map.of(RAINFLOW_UNCERTAINTY__SECTORS.getName(), text.format(sectors, limits))));
    }
    return new Chart(
        "The record",
        text.axis(),
        new Axis("Load", record.unit()),
        List.of(),
        marks,
        layers,
        "Damage");
  }

  /** As much of the name as there is room for. */
  private static String label(Sector sector, int samples) {
    double share = (double) sector.length() / samples;
    return share < 0.015 ? "" : (share < 0.08 ? "" : "State ") + (sector.state() + 1);
  }
}
