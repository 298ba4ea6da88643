package io.striation.analysis.gauge.internal;

import io.striation.analysis.Analysis;
import io.striation.analysis.Inputs;
import io.striation.analysis.gauge.internal.gauge.Equivalent;
import io.striation.analysis.gauge.internal.gauge.GaugePackage;
import io.striation.analysis.gauge.internal.gauge.StrainRosette;
import io.striation.analysis.result.Result;
import io.striation.analysis.strain.HistorySource;
import io.striation.analysis.strain.StrainMaterials;
import io.striation.core.Progress;
import io.striation.fatigue.strain.DamageModel;
import io.striation.model.Problem;
import io.striation.model.study.AnalysisSettings;
import java.util.List;
import org.eclipse.emf.ecore.EClass;

/** Three grids of a rosette to principal values and one strain history. */
public final class RosetteAnalysis implements Analysis, HistorySource {
  @Override
  public EClass settingsClass() {
    return GaugePackage.Literals.STRAIN_ROSETTE;
  }

  @Override
  public List<Problem> check(AnalysisSettings given) {
    var settings = (StrainRosette) given;
    var problems = new Problems(settings);
    List<String> grids = Grids.named(settings);
    problems.addIf(
        !grids.isEmpty() && (grids.size() != 3 || grids.stream().distinct().count() != 3),
        GaugePackage.Literals.STRAIN_ROSETTE__GRIDS,
        "A rosette has three different channels. Name them in the order of their angles.");
    problems.addIf(
        settings.getRecord().getChannel() != null,
        GaugePackage.Literals.STRAIN_ROSETTE__RECORD,
        "The record names one channel, but a rosette reads three. Leave it out, and name the grids.");
    problems.addIf(
        settings.getRecord().getGate() != null,
        GaugePackage.Literals.STRAIN_ROSETTE__RECORD,
        "A gate on each grid by itself would shift them against each other. Leave it out.");
    problems.addIf(
        (settings.getMaterial() == null) == (settings.getModulus() == null),
        GaugePackage.Literals.STRAIN_ROSETTE__MODULUS,
        "Give either the modulus or a material, which has its own.");
    problems.addIf(
        settings.getAngle() != null && settings.getEquivalent() != Equivalent.CRITICAL_DIRECTION,
        GaugePackage.Literals.STRAIN_ROSETTE__ANGLE,
        "This equivalent strain has no fixed direction. Leave one of them out.");
    if (settings.getMaterial() == null) {
      problems.addIf(
          settings.eIsSet(GaugePackage.Literals.STRAIN_ROSETTE__MODEL),
          GaugePackage.Literals.STRAIN_ROSETTE__MODEL,
          "A damage model needs a material. Give one in place of the modulus.");
    } else {
      StrainMaterials.fault(settings.getMaterial(), model(settings))
          .ifPresent(
              fault -> problems.addIf(true, GaugePackage.Literals.STRAIN_ROSETTE__MATERIAL, fault));
    }
    return problems.list();
  }

  static DamageModel model(StrainRosette settings) {
    return DamageModel.valueOf(settings.getModel().getName());
  }

  @Override
  public Result run(AnalysisSettings given, Inputs inputs, Progress progress) {
    var settings = (StrainRosette) given;
    var grids = new Grids(settings, inputs, progress.part(0, 0.3));
    Result.Builder result = Result.builder();
    grids.describe(result);
    new RosetteResult(settings, grids, progress.part(0.3, 0.9)).addTo(result);
    return result.build();
  }

  @Override
  public Computed history(
      AnalysisSettings given,
      Choice choice,
      Inputs inputs,
      Result.Builder notes,
      Progress progress) {
    var settings = (StrainRosette) given;
    choice.among(1, notes);
    var grids = new Grids(settings, inputs, progress.part(0, 0.3));
    grids.describe(notes);
    return new Computed(
        new RosetteResult(settings, grids, progress.part(0.3, 1)).history(notes), 1, false);
  }
}
