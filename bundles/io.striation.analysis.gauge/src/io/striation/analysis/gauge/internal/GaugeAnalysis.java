package io.striation.analysis.gauge.internal;

import io.striation.analysis.Analysis;
import io.striation.analysis.Inputs;
import io.striation.analysis.gauge.internal.gauge.GaugePackage;
import io.striation.analysis.gauge.internal.gauge.VirtualGauge;
import io.striation.analysis.map.internal.LoadChecks;
import io.striation.analysis.result.ModelMap;
import io.striation.analysis.result.Result;
import io.striation.analysis.strain.HistorySource;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fatigue.gauge.Gauge;
import io.striation.fatigue.gauge.GaugedFace;
import io.striation.fatigue.gauge.Placement;
import io.striation.fatigue.gauge.Placement.Candidate;
import io.striation.fatigue.gauge.Placement.Place;
import io.striation.fatigue.map.Event;
import io.striation.fe.Face;
import io.striation.model.Problem;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A virtual strain gauge on an FE model, and the best places for a real one. */
public final class GaugeAnalysis implements Analysis, HistorySource {
  private record Found(
      GaugedModel model, Gauge gauge, List<Candidate> candidates, List<Place> places) {}

  private static final String NO_PLACE =
      "No node can take a real gauge: none is strained, free of contact and support, off the edges, flat enough, and has room for the grid. Refine the mesh, or give a shorter gauge, a smaller least radius or more nodes.";

  static final List<ModelMap.NodeAction> ACTIONS =
      List.of(
          new ModelMap.NodeAction("Place the gauge here", GaugeAnalysis::place),
          new ModelMap.NodeAction("Follow this hot spot", GaugeAnalysis::follow));

  @Override
  public EClass settingsClass() {
    return GaugePackage.Literals.VIRTUAL_GAUGE;
  }

  @Override
  public List<Problem> check(AnalysisSettings given) {
    var settings = (VirtualGauge) given;
    var problems = new Problems(settings);
    for (EStructuralFeature feature :
        List.of(
            GaugePackage.Literals.GAUGE_OPTIONS__DIRECTION,
            GaugePackage.Literals.GAUGE_OPTIONS__FACE)) {
      problems.addIf(
          settings.getNode() == null && settings.eIsSet(feature),
          feature,
          "This is for a gauge at a given node. Give the node, or leave this out.");
    }
    problems.addIf(
        settings.isSetFace()
            && !GaugedModel.OUTER.contains(Face.valueOf(settings.getFace().getName())),
        GaugePackage.Literals.GAUGE_OPTIONS__FACE,
        "A gauge lies on the top or the bottom. Choose one of them.");
    return Stream.concat(new LoadChecks(settings).problems().stream(), problems.list().stream())
        .toList();
  }

  @Override
  public List<ModelMap.NodeAction> nodeActions(AnalysisSettings settings) {
    return ACTIONS;
  }

  /** The direction and the face of another node would mean nothing here. */
  private static Part place(AnalysisSettings given, int node) {
    var settings = (VirtualGauge) given;
    settings.setNode(node);
    settings.setDirection(null);
    settings.unsetFace();
    return settings;
  }

  private static Part follow(AnalysisSettings given, int node) {
    ((VirtualGauge) given).setHotSpot(node);
    return given;
  }

  @Override
  public Result run(AnalysisSettings given, Inputs inputs, Progress progress) {
    Result.Builder result = Result.builder();
    Found found = find((VirtualGauge) given, inputs, progress);
    if (found.places().isEmpty()) {
      result.warn(List.of(NO_PLACE));
    }
    var layout = new GaugeResult(found.model(), found.gauge());
    layout.addGauge(result);
    layout.addPlaces(result, found.candidates(), found.places());
    return result.build();
  }

  @Override
  public Computed history(
      AnalysisSettings given,
      Choice choice,
      Inputs inputs,
      Result.Builder notes,
      Progress progress) {
    Found found = find((VirtualGauge) given, inputs, progress);
    var loading = found.model().loading();
    int index = choice.among(loading.events().size(), notes);
    Event event = loading.events().get(index);
    found.model().describe(found.gauge(), notes);
    notes.method(
        "The record is the elastic strain of the virtual gauge %s at node %s in %s."
            .formatted(given.getName(), found.gauge().nodeId(), loading.label(index).name()));
    return new Computed(
        Plots.history(found.gauge().history(index), loading.label(index), event.splits()),
        event.repeats(),
        true);
  }

  private static Found find(VirtualGauge settings, Inputs inputs, Progress progress) {
    var model = new GaugedModel(settings, inputs, progress.part(0, 0.5));
    var placement =
        new Placement(
            model.target(),
            settings.getNoise(),
            settings.getPositionTolerance(),
            settings.getLeastRadius());
    List<Candidate> candidates = new ArrayList<>();
    List<GaugedFace> faces = model.faces();
    for (int i = 0; i < faces.size(); i++) {
      candidates.addAll(
          placement.candidates(
              faces.get(i),
              progress.part(0.5, 0.95).part((double) i / faces.size(), (i + 1.0) / faces.size())));
    }
    double length = Objects.requireNonNullElse(settings.getLength(), 0.0);
    List<Place> places =
        placement.best(candidates, settings.getPlaces(), length, progress.part(0.95, 1));
    if (places.isEmpty() && settings.getNode() == null) {
      throw new InputException(NO_PLACE);
    }
    Gauge gauge =
        settings.getNode() == null ? places.get(0).gauge() : model.placed(placement, length);
    return new Found(model, gauge, candidates, places);
  }
}
