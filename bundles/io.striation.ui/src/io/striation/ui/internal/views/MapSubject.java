package io.striation.ui.internal.views;

import io.striation.analysis.result.ModelMap;
import io.striation.analysis.result.ModelMap.Spot;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.model.study.AnalysisSettings;
import io.striation.ui.internal.model.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A map of an outcome, as the 3D view shows it. */
final class MapSubject implements Subject {
  private final Origin origin;
  private final String title;
  private final Optional<AnalysisSettings> analysis;
  private final Run run;
  private final ModelMap map;
  private final Consumer<Spot> picked;

  /**
   * @param analysis in the open study; empty if it has been removed or renamed during the run
   */
  MapSubject(
      Origin origin,
      String title,
      Optional<AnalysisSettings> analysis,
      Run run,
      ModelMap map,
      Consumer<Spot> picked) {
    this.origin = origin;
    this.title = title;
    this.analysis = analysis;
    this.run = run;
    this.map = map;
    this.picked = picked;
  }

  ModelMap map() {
    return map;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public boolean isOpen() {
    return origin.isOpen();
  }

  @Override
  public boolean isOutdated() {
    return run.isOutdated();
  }

  @Override
  public List<Command> commands(int choice) {
    return analysis.filter(part -> part.eResource() != null).stream()
        .flatMap(
            part ->
                map.actions().stream()
                    .map(one -> NodeEdit.command(one.label(), one, origin, part, origin::open)))
        .toList();
  }

  @Override
  public Choices open(Progress progress) {
    return new Choices(
        map.fields().stream().map(ModelMap.Field::label).toList(),
        (choice, ignored) ->
            new Contours(labelledFor(choice), map.fields().get(choice), List.of()));
  }

  /** The map's own labels are those of its first field; a damage must not be read as a life. */
  private ModelMap labelledFor(int choice) {
    if (choice == 0) {
      return map;
    }
    ModelMap.Field field = map.fields().get(choice);
    List<Spot> spots = new ArrayList<>();
    for (Spot spot : map.spots()) {
      int at = Arrays.binarySearch(field.nodes(), spot.node());
      String value = at < 0 ? "no value" : Numbers.format(field.values()[at], 3);
      spots.add(new Spot(spot.node(), spots.size() + 1 + ": " + value, spot.page()));
    }
    return new ModelMap(map.mesh(), map.millimetres(), map.fields(), spots, map.actions());
  }

  @Override
  public void picked(Spot spot) {
    picked.accept(spot);
  }
}
