package io.striation.analysis.sensing.internal;

import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.CURVE_CHOICE__CURVE;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.CURVE_CHOICE__LOG_SCATTER;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.CURVE_CHOICE__SURVIVAL;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.CURVE_CHOICE__THICKNESS;

import io.striation.analysis.rainflow.Curves;
import io.striation.analysis.sensing.internal.sensing.CurveChoice;
import io.striation.core.InputException;
import io.striation.fatigue.SnCurve;
import io.striation.model.Problem;
import io.striation.model.study.StudyFactory;
import io.striation.sensing.ProbabilisticCurve;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The S-N curve with scatter that settings describe. */
final class ScatteredCurves {
  private ScatteredCurves() {}

  /** What contradicts itself or is missing; at most the first fault. */
  static List<Problem> problems(CurveChoice choice) {
    boolean named = choice.getCurve() != null;
    if (named && choice.getCurve().getSnCurve() == null) {
      return problem(
          choice,
          CURVE_CHOICE__CURVE,
          "The material " + choice.getCurve().getName() + " has no S-N curve. Choose another.");
    }
    if (named == (choice.getSlope() != null)
        || named == (choice.getIntercept() != null)
        || named == choice.isSetBasis()) {
      return problem(
          choice,
          CURVE_CHOICE__CURVE,
          "Give either a named curve, or all of slope, intercept and basis.");
    }
    var data = data(choice);
    if (data.getLogScatter() == null) {
      return problem(
          choice,
          CURVE_CHOICE__LOG_SCATTER,
          "The curve states no scatter, and a reliability needs it. Give the standard deviation of log10 N from the curve's source.");
    }
    if (data.getSurvivalProbability() == null) {
      return problem(
          choice,
          CURVE_CHOICE__SURVIVAL,
          "The curve does not state how many parts outlive it. Give 0.5 for a median curve, or the share that the source of a design curve states.");
    }
    if (choice.getThickness() != null && data.getReferenceThickness() == null) {
      return problem(
          choice,
          CURVE_CHOICE__THICKNESS,
          "This curve states no thickness effect. Clear this, or choose another curve.");
    }
    try {
      of(choice);
      return List.of();
    } catch (InputException e) {
      return problem(choice, CURVE_CHOICE__CURVE, e.getMessage());
    }
  }

  private static List<Problem> problem(
      CurveChoice choice, EStructuralFeature feature, String message) {
    return List.of(new Problem(choice, feature, message));
  }

  static ProbabilisticCurve of(CurveChoice choice) {
    var data = data(choice);
    SnCurve curve = Curves.of(data);
    if (choice.getThickness() != null) {
      curve = curve.weakenedBy(Curves.thicknessFactor(data, choice.getThickness()));
    }
    return new ProbabilisticCurve(curve, data.getSurvivalProbability(), data.getLogScatter());
  }

  private static io.striation.model.study.SnCurve data(CurveChoice choice) {
    var data = StudyFactory.eINSTANCE.createSnCurve();
    if (choice.getCurve() == null) {
      data.setSlope(choice.getSlope());
      data.setIntercept(choice.getIntercept());
      data.setBasis(choice.getBasis());
    } else {
      data = EcoreUtil.copy(choice.getCurve().getSnCurve());
    }
    if (choice.getLogScatter() != null) {
      data.setLogScatter(choice.getLogScatter());
    }
    if (choice.getSurvival() != null) {
      data.setSurvivalProbability(choice.getSurvival());
    }
    return data;
  }
}
