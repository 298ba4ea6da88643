package io.striation.model.edit;

import static io.striation.model.study.StudyPackage.Literals.CORRELATION__FIRST;
import static io.striation.model.study.StudyPackage.Literals.CORRELATION__SECOND;
import static io.striation.model.study.StudyPackage.Literals.FE_PATH__PLANE_NORMAL;
import static io.striation.model.study.StudyPackage.Literals.FILE_SOURCE__FILE;
import static io.striation.model.study.StudyPackage.Literals.LIMIT__MAX;
import static io.striation.model.study.StudyPackage.Literals.SCATTER__VARIABLE;
import static io.striation.model.study.StudyPackage.Literals.SN_CURVE__CUT_OFF_CYCLES;
import static io.striation.model.study.StudyPackage.Literals.SN_CURVE__SECOND_INTERCEPT;
import static io.striation.model.study.StudyPackage.Literals.SN_CURVE__SECOND_SLOPE;
import static io.striation.model.study.StudyPackage.Literals.SN_CURVE__SLOPE;
import static io.striation.model.study.StudyPackage.Literals.SN_CURVE__THICKNESS_EXPONENT;

import io.striation.model.Problem;
import io.striation.model.study.Correlation;
import io.striation.model.study.FePath;
import io.striation.model.study.FileSource;
import io.striation.model.study.Limit;
import io.striation.model.study.LoadSpectrum;
import io.striation.model.study.Material;
import io.striation.model.study.Scatter;
import io.striation.model.study.SnCurve;
import io.striation.model.study.StressComponent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Checks objects of a study against their annotations, and values that depend on each other. */
public final class Validation {
  private final EObject object;
  private final List<Problem> problems = new ArrayList<>();

  private Validation(EObject object) {
    this.object = object;
  }

  /** The problems of this object alone, not of what it holds or names. It reads no file. */
  public static List<Problem> of(EObject object) {
    var validation = new Validation(object);
    validation.check();
    return List.copyOf(validation.problems);
  }

  private void check() {
    if (Labels.isHidden(object.eClass())) {
      String message =
          MissingPlugIn.of(object)
              .map(MissingPlugIn::message)
              .orElse("This part has no type. Add its xsi:type.");
      refuse(true, object.eClass().getEAllAttributes().get(0), message);
      return;
    }
    for (Setting setting : Setting.of(object.eClass())) {
      setting.check(object).ifPresent(fault -> refuse(true, setting.feature(), fault));
    }
    if (object instanceof FileSource source) {
      checkFile(source);
    }
    if (object instanceof FePath path) {
      boolean normal = path.getComponent() == StressComponent.NORMAL;
      refuse(
          normal == (path.getPlaneNormal() == null),
          FE_PATH__PLANE_NORMAL,
          normal
              ? "The component \"normal\" needs the normal of the plane. Give x y z."
              : "Only the component \"normal\" uses a plane. Choose that component, or clear this.");
    } else if (object instanceof SnCurve curve) {
      checkCurve(curve);
    } else if (object instanceof Material material) {
      checkScatter(material);
    } else if (object instanceof Limit limit) {
      Double min = limit.getMin();
      Double max = limit.getMax();
      refuse(
          min == null && max == null, LIMIT__MAX, "Give a lower bound, an upper bound, or both.");
      refuse(
          min != null && max != null && min > max,
          LIMIT__MAX,
          "The upper bound lies below the lower. Swap them.");
    }
  }

  private void checkFile(FileSource source) {
    boolean hasFile = source.getFile() != null && !source.getFile().isBlank();
    if (source instanceof LoadSpectrum spectrum) {
      refuse(
          hasFile != spectrum.getBlock().isEmpty(),
          FILE_SOURCE__FILE,
          "Give either a file or blocks.");
    } else {
      refuse(!hasFile, FILE_SOURCE__FILE, "No file is given. Name one.");
    }
  }

  private void checkCurve(SnCurve curve) {
    boolean formula = curve.getSlope() != null && curve.getIntercept() != null;
    boolean anyFormula =
        curve.getSlope() != null || curve.getIntercept() != null || curve.getKneeCycles() != null;
    refuse(
        curve.getPoint().isEmpty() ? !formula : anyFormula || curve.getPoint().size() < 2,
        SN_CURVE__SLOPE,
        "Give either slope and intercept, or two or more points.");
    refuse(
        curve.getSecondIntercept() != null && curve.getKneeCycles() == null,
        SN_CURVE__SECOND_INTERCEPT,
        "A second intercept needs a knee. Give one, or clear this.");
    refuse(
        (curve.getReferenceThickness() == null) != (curve.getThicknessExponent() == null),
        SN_CURVE__THICKNESS_EXPONENT,
        "Give both the reference thickness and its exponent, or neither.");
    Double knee = curve.getKneeCycles();
    Double cutOff = curve.getCutOffCycles();
    refuse(
        (knee == null) != (curve.getSecondSlope() == null),
        SN_CURVE__SECOND_SLOPE,
        "Give both the knee and the second slope, or neither.");
    refuse(
        knee != null && cutOff != null && cutOff < knee,
        SN_CURVE__CUT_OFF_CYCLES,
        "The cut-off lies before the knee. Move it, or remove the knee.");
  }

  private void checkScatter(Material material) {
    Set<String> variables = new HashSet<>();
    for (Scatter scatter : material.getScatter()) {
      if (!variables.add(String.valueOf(scatter.getVariable()))) {
        problems.add(
            new Problem(
                scatter, SCATTER__VARIABLE, "This variable has scatter twice. Remove one."));
      }
    }
    for (Correlation pair : material.getCorrelation()) {
      for (EStructuralFeature end : List.of(CORRELATION__FIRST, CORRELATION__SECOND)) {
        if (pair.eIsSet(end) && !variables.contains(pair.eGet(end))) {
          String message =
              "The material has no scatter of " + pair.eGet(end) + ". Add it, or correct the name.";
          problems.add(new Problem(pair, end, message));
        }
      }
    }
  }

  private void refuse(boolean wrong, EStructuralFeature feature, String message) {
    if (wrong) {
      problems.add(new Problem(object, feature, message));
    }
  }
}
