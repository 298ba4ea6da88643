package io.striation.ui.internal.views;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Value;
import io.striation.analysis.run.Outcome;
import java.util.List;

/**
 * What is kept of a run to compare others with. It holds neither the study nor a model.
 *
 * @param title tells it from other runs
 * @param name of its part
 */
record Reference(
    String title,
    String name,
    String type,
    List<Value> values,
    List<Chart> charts,
    List<Outcome.Input> inputs) {
  static Reference of(String title, Run run) {
    Outcome outcome = run.outcome();
    return new Reference(
        title + ", " + run.clock() + (run.state() == Run.State.FINISHED ? "" : ", unfinished"),
        outcome.name(),
        outcome.type(),
        outcome.result().values(),
        outcome.result().charts().stream().map(Reference::withoutHandles).toList(),
        outcome.inputs());
  }

  private static Chart withoutHandles(Chart chart) {
    return new Chart(
        chart.title(),
        chart.x(),
        chart.y(),
        chart.series(),
        chart.marks(),
        chart.layers().stream().filter(layer -> !(layer instanceof Chart.Handles)).toList(),
        chart.page());
  }
}
