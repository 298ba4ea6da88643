package example.monitoring;

import io.striation.analysis.Analysis;
import io.striation.analysis.History;
import io.striation.analysis.Inputs;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.LoadHistory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EClass;

/** Lists the events in which a load rises above a level, as a Schmitt trigger would find them. */
public final class Overloads implements Analysis {
  private record Event(int first, int samples, double peak) {}

  @Override
  public EClass settingsClass() {
    return Model.type("Overloads");
  }

  @Override
  public Result run(AnalysisSettings settings, Inputs inputs, Progress progress) {
    History load = inputs.history(Model.get(settings, "record", LoadHistory.class), progress);
    double level = Model.get(settings, "level", Double.class);
    double reset = level - Model.get(settings, "hysteresis", Double.class);
    double step =
        load.timeStep()
            .orElseThrow(() -> new InputException("The record has no time. Give its time step."));
    List<Event> events = events(load, level, reset);
    double[] starts = events.stream().mapToDouble(e -> load.start() + e.first() * step).toArray();
    double[] lengths = events.stream().mapToDouble(e -> e.samples() * step).toArray();
    double[] peaks = events.stream().mapToDouble(Event::peak).toArray();
    var columns =
        List.of(
            new Column("start", "Start", "s", starts),
            new Column("duration", "Duration", "s", lengths),
            new Column("peak", "Peak", load.unit(), peaks));
    return Result.builder()
        .add(Value.count("count", "Number of overloads", events.size()).asMain())
        .add(Value.of("duration", "Time in overload", Arrays.stream(lengths).sum(), "s").asMain())
        .add(new Table("events", "Events", columns, true))
        .method(
            "Overloads by a Schmitt trigger. A gap at which the record was split ends an event.")
        .build();
  }

  private static List<Event> events(History load, double level, double reset) {
    double[] samples = load.samples();
    List<Event> events = new ArrayList<>();
    int next = 0;
    while (next < samples.length) {
      int first = next++;
      double peak = samples[first];
      if (peak > level) {
        while (next < samples.length
            && samples[next] > reset
            && Arrays.binarySearch(load.splits(), next) < 0) {
          peak = Math.max(peak, samples[next++]);
        }
        events.add(new Event(first, next - first, peak));
      }
    }
    return events;
  }
}
