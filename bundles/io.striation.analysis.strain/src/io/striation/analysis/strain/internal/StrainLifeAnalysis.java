package io.striation.analysis.strain.internal;

import static io.striation.analysis.strain.internal.strain.StrainPackage.Literals.STRAIN_FATIGUE;
import static io.striation.analysis.strain.internal.strain.StrainPackage.Literals.STRAIN_FATIGUE__MATERIAL;

import io.striation.analysis.Analysis;
import io.striation.analysis.Inputs;
import io.striation.analysis.result.Result;
import io.striation.analysis.strain.StrainMaterials;
import io.striation.analysis.strain.internal.strain.StrainFatigue;
import io.striation.core.Progress;
import io.striation.fatigue.strain.DamageModel;
import io.striation.model.Problem;
import io.striation.model.study.AnalysisSettings;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;

/** Strain-life by four models, and running reliability (Singh et al. 2024). */
public final class StrainLifeAnalysis implements Analysis {
  @Override
  public EClass settingsClass() {
    return STRAIN_FATIGUE;
  }

  @Override
  public List<Problem> check(AnalysisSettings given) {
    var settings = (StrainFatigue) given;
    List<Problem> problems = new ArrayList<>(ChosenMaterial.problems(settings));
    if (problems.isEmpty()) {
      DamageModel needed = settings.getEsdAlpha() == null ? model(settings) : DamageModel.SWT;
      StrainMaterials.fault(settings.getMaterial(), needed)
          .ifPresent(fault -> problems.add(new Problem(settings, STRAIN_FATIGUE__MATERIAL, fault)));
    }
    problems.addAll(Origin.problems(settings));
    return problems;
  }

  @Override
  public Result run(AnalysisSettings given, Inputs inputs, Progress progress) {
    var settings = (StrainFatigue) given;
    Counted counted =
        inputs.reuse(Counted.class, () -> Counted.of(settings, inputs, progress.part(0, 0.6)));
    DamageModel model = model(settings);
    Result.Builder result = Result.builder();
    var life = new LifeResult(counted, model);
    var survival = new Survival(settings, counted.load().repeats(), counted.damage(model));
    counted.load().addTo(result);
    life.addFigures(result);
    survival.addFigures(result);
    life.addWarnings(result, progress.part(0.6, 0.7));
    counted.material().addTo(result);
    var lives = new LoopLives(counted, model, settings, progress.part(0.7, 0.85));
    var time = new TimePage(counted, model);
    var segments = new SegmentResult(counted, model, settings);
    time.addTo(result, segments.addTo(result, progress.part(0.85, 1)), lives, survival);
    new LoopPage(counted, model).addTo(result);
    new ModelPage(counted).addTo(result);
    new DistributionPages(lives).addTo(result);
    survival.addChart(result);
    new SignalPage(counted).addTo(result);
    return result.build();
  }

  private static DamageModel model(StrainFatigue settings) {
    return DamageModel.valueOf(settings.getModel().getName());
  }
}
