package io.striation.analysis.map.internal;

import io.striation.analysis.Analysis;
import io.striation.analysis.Inputs;
import io.striation.analysis.map.internal.map.DamageMap;
import io.striation.analysis.map.internal.map.MapPackage;
import io.striation.analysis.rainflow.MeanStress;
import io.striation.analysis.rainflow.internal.rainflow.RainflowPackage;
import io.striation.analysis.result.Result;
import io.striation.analysis.strain.HistorySource;
import io.striation.core.Progress;
import io.striation.model.Problem;
import io.striation.model.study.AnalysisSettings;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Fatigue damage over a whole model, and its hot spots. */
public final class MapAnalysis implements Analysis, HistorySource {
  @Override
  public EClass settingsClass() {
    return MapPackage.Literals.DAMAGE_MAP;
  }

  @Override
  public List<String> choices(EStructuralFeature feature) {
    return feature == RainflowPackage.Literals.DAMAGE_OPTIONS__MEAN_STRESS
        ? MeanStress.ids()
        : List.of();
  }

  @Override
  public List<Problem> check(AnalysisSettings settings) {
    return new Checks((DamageMap) settings).problems();
  }

  @Override
  public Result run(AnalysisSettings given, Inputs inputs, Progress progress) {
    var settings = (DamageMap) given;
    Progress mapping = progress.part(0, 0.97);
    NodeFields fields =
        inputs.reuse(NodeFields.class, () -> new NodeFields(settings, inputs, mapping));
    if (!fields.hasBlocksOf(settings)) {
      fields = new NodeFields(settings, inputs, mapping);
    }
    Result.Builder result = Result.builder();
    var hotSpots = new HotSpots(settings, fields, progress.part(0.97, 1));
    hotSpots.addTo(result);
    new MapResult(settings, fields).addTo(result, hotSpots.spots());
    fields.addComputed(result, settings, inputs);
    return result.build();
  }

  @Override
  public boolean hasNodes() {
    return true;
  }

  @Override
  public Computed history(
      AnalysisSettings settings,
      Choice choice,
      Inputs inputs,
      Result.Builder notes,
      Progress progress) {
    return StrainStudy.history((DamageMap) settings, choice, inputs, notes, progress);
  }
}
