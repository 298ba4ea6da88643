package io.striation.ui.internal.views;

import io.striation.analysis.result.ModelMap;
import io.striation.analysis.result.ModelMap.Spot;
import io.striation.analysis.run.Outcome;
import io.striation.model.study.AnalysisSettings;
import io.striation.ui.internal.model.ModelView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.ui.IWorkbenchPage;

/** Ties an outcome in a view of results to its maps in the 3D view. */
final class ModelLink {
  private final IWorkbenchPage page;
  private final List<MapSubject> subjects = new ArrayList<>();

  /**
   * @param picked hears of a hot spot that was picked in the 3D view
   */
  ModelLink(IWorkbenchPage page, Origin origin, Run run, Consumer<Spot> picked) {
    Outcome outcome = run.outcome();
    this.page = page;
    Optional<AnalysisSettings> analysis =
        origin.file().study().getAnalysis().stream()
            .filter(part -> outcome.name().equals(part.getName()))
            .findAny();
    for (ModelMap map : outcome.result().maps().stream().filter(ModelLink::hasContours).toList()) {
      String name = outcome.name() + (subjects.isEmpty() ? "" : " " + (subjects.size() + 1));
      String title = name + " in " + origin.file().path().getFileName();
      subjects.add(new MapSubject(origin, title, analysis, run, map, picked));
    }
  }

  /** The study of a single node must not displace the map on which it was picked. */
  private static boolean hasContours(ModelMap map) {
    return map.fields().stream().anyMatch(field -> field.nodes().length > 1);
  }

  List<MapSubject> subjects() {
    return subjects;
  }

  /** Selects the hot spot that a page of charts belongs to, if there is one. */
  void pageChosen(String name) {
    for (MapSubject subject : subjects) {
      subject.map().spots().stream()
          .filter(spot -> spot.page().equals(name))
          .findFirst()
          .ifPresent(spot -> ModelView.select(page, subject, spot.node()));
    }
  }

  /** Selects a node in the first map that has it. */
  void nodeChosen(int node) {
    subjects.stream()
        .filter(subject -> subject.map().mesh().nodeIndex(node) >= 0)
        .findFirst()
        .ifPresent(subject -> ModelView.select(page, subject, node));
  }
}
