package io.striation.analysis.growthfit.internal;

import static io.striation.analysis.growthfit.internal.growthfit.GrowthfitPackage.Literals.GROWTH_FIT;
import static io.striation.analysis.growthfit.internal.growthfit.GrowthfitPackage.Literals.GROWTH_FIT__MATERIAL_NAME;
import static io.striation.analysis.growthfit.internal.growthfit.GrowthfitPackage.Literals.GROWTH_FIT__MAX_LENGTH;
import static io.striation.analysis.growthfit.internal.growthfit.GrowthfitPackage.Literals.GROWTH_FIT__MAX_LOAD;
import static io.striation.analysis.growthfit.internal.growthfit.GrowthfitPackage.Literals.GROWTH_FIT__RATIO;
import static io.striation.analysis.growthfit.internal.growthfit.GrowthfitPackage.Literals.GROWTH_FIT__SPECIMENS;

import io.striation.analysis.Analysis;
import io.striation.analysis.Columns;
import io.striation.analysis.Inputs;
import io.striation.analysis.growthfit.internal.growthfit.FittedLaw;
import io.striation.analysis.growthfit.internal.growthfit.GrowthFit;
import io.striation.analysis.result.Result;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fracture.fit.LawFit;
import io.striation.fracture.fit.Reduction;
import io.striation.fracture.fit.Specimen;
import io.striation.fracture.fit.Validity;
import io.striation.model.Problem;
import io.striation.model.edit.Validation;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.Material;
import io.striation.model.study.StudyFactory;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Growth constants with their scatter, from crack length against cycles. */
public final class FitAnalysis implements Analysis {
  @Override
  public EClass settingsClass() {
    return GROWTH_FIT;
  }

  @Override
  public List<Problem> check(AnalysisSettings given) {
    var settings = (GrowthFit) given;
    List<Problem> problems = new ArrayList<>();
    check(settings, GROWTH_FIT__MAX_LOAD, () -> Load.MAXIMUM.given(settings), problems);
    check(settings, GROWTH_FIT__RATIO, () -> Load.RATIO.given(settings), problems);
    check(settings, GROWTH_FIT__SPECIMENS, () -> Choice.ranges(settings.getSpecimens()), problems);
    if (settings.getMinLength() != null
        && settings.getMaxLength() != null
        && settings.getMaxLength() <= settings.getMinLength()) {
      problems.add(
          new Problem(settings, GROWTH_FIT__MAX_LENGTH, "It must exceed the length to fit from."));
    }
    Material named = StudyFactory.eINSTANCE.createMaterial();
    named.setName(settings.getMaterialName());
    Validation.of(named)
        .forEach(p -> problems.add(new Problem(settings, GROWTH_FIT__MATERIAL_NAME, p.message())));
    return problems;
  }

  private static void check(
      GrowthFit settings, EStructuralFeature feature, Runnable parse, List<Problem> problems) {
    try {
      parse.run();
    } catch (InputException e) {
      problems.add(new Problem(settings, feature, e.getMessage()));
    }
  }

  @Override
  public Result run(AnalysisSettings given, Inputs inputs, Progress progress) {
    var settings = (GrowthFit) given;
    Columns columns = inputs.table(settings.getData(), progress.part(0, 0.3));
    var table = new SpecimenTable(settings, columns);
    BitSet chosen = Choice.of(settings.getSpecimens(), table.size());
    List<Specimen> fitted = chosen.stream().mapToObj(table::specimen).toList();
    List<Specimen> others = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int i = chosen.nextClearBit(0); i < table.size(); i = chosen.nextClearBit(i + 1)) {
      try {
        others.add(table.specimen(i));
      } catch (InputException e) {
        warnings.add("A specimen outside the fit is not predicted: " + e.getMessage());
      }
    }
    boolean walker =
        settings.getLaw() == FittedLaw.AUTO
            ? LawFit.hasSeveralRatios(fitted)
            : settings.getLaw() == FittedLaw.WALKER;
    LawFit fit =
        LawFit.of(
            fitted,
            Reduction.valueOf(settings.getReduction().name()),
            walker,
            progress.part(0.3, 0.8));
    Double yieldStrength = settings.getYieldStrength();
    warnings.addAll(
        Validity.warnings(
            fitted,
            yieldStrength == null ? OptionalDouble.empty() : OptionalDouble.of(yieldStrength)));
    var material = new FittedMaterial(settings, columns.file(), fit, walker);
    return new FitResult(fit, material, others)
        .builder(progress.part(0.8, 1))
        .warn(warnings)
        .build();
  }
}
