package io.striation.analysis.rainflow.internal;

import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__BASIS;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__CURVE;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__CUT_OFF;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__ENDURANCE_LIMIT;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__FATIGUE_STRENGTH_COEFFICIENT;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__INTERCEPT;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__KNEE;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__MEAN_STRESS;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__MEAN_STRESS_SENSITIVITY;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__POINTS;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__SECOND_SLOPE;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__SLOPE;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__THICKNESS;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__WALKER_EXPONENT;

import io.striation.analysis.rainflow.Curves;
import io.striation.analysis.rainflow.MeanStress;
import io.striation.analysis.rainflow.internal.rainflow.DamageOptions;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.fatigue.SnCurve;
import io.striation.fatigue.meanstress.Correction;
import io.striation.fatigue.meanstress.Strength;
import io.striation.fatigue.meanstress.Strength.Property;
import io.striation.model.Problem;
import io.striation.model.edit.Setting;
import io.striation.model.study.Material;
import io.striation.model.study.SnPoint;
import io.striation.model.study.StressBasis;
import io.striation.model.study.StudyFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The S-N curve and the mean-stress rule that the settings describe. */
public record CurveOptions(DamageOptions options) {
  /** What contradicts itself or is missing; at most the first fault. */
  public List<Problem> problems() {
    List<Problem> problems = new ArrayList<>();
    checkSource(problems);
    if (problems.isEmpty()) {
      attempt(DAMAGE_OPTIONS__POINTS, this::points, problems);
      attempt(DAMAGE_OPTIONS__SECOND_SLOPE, () -> secondSlope(3), problems);
      checkDetails(problems);
    }
    if (problems.isEmpty()) {
      attempt(culprit(), this::curve, problems);
      attempt(DAMAGE_OPTIONS__MEAN_STRESS, this::correction, problems);
    }
    if (problems.isEmpty()) {
      checkUsed(
          DAMAGE_OPTIONS__FATIGUE_STRENGTH_COEFFICIENT,
          Property.FATIGUE_STRENGTH_COEFFICIENT,
          problems);
      checkUsed(DAMAGE_OPTIONS__WALKER_EXPONENT, Property.WALKER_EXPONENT, problems);
      checkUsed(
          DAMAGE_OPTIONS__MEAN_STRESS_SENSITIVITY, Property.MEAN_STRESS_SENSITIVITY, problems);
    }
    return problems.stream().limit(1).toList();
  }

  /** The setting most likely at fault when the values make no curve. */
  private EStructuralFeature culprit() {
    return Stream.<EStructuralFeature>of(
            DAMAGE_OPTIONS__ENDURANCE_LIMIT,
            DAMAGE_OPTIONS__CUT_OFF,
            DAMAGE_OPTIONS__POINTS,
            DAMAGE_OPTIONS__SECOND_SLOPE)
        .filter(options::eIsSet)
        .findFirst()
        .orElse(DAMAGE_OPTIONS__CURVE);
  }

  private void attempt(EStructuralFeature feature, Runnable step, List<Problem> problems) {
    try {
      step.run();
    } catch (InputException e) {
      refuse(true, feature, e.getMessage(), problems);
    }
  }

  private void refuse(
      boolean wrong, EStructuralFeature feature, String message, List<Problem> problems) {
    if (wrong) {
      problems.add(new Problem(options, feature, message));
    }
  }

  private void checkSource(List<Problem> problems) {
    boolean named = options.getCurve() != null;
    boolean table = Lists.given(options.getPoints());
    if (named && options.getCurve().getSnCurve() == null) {
      String message =
          "The material " + options.getCurve().getName() + " has no S-N curve. Choose another.";
      refuse(true, DAMAGE_OPTIONS__CURVE, message, problems);
    }
    String message =
        "Give either a named curve, or all of slope, intercept and basis, or points and basis.";
    refuse(named && table, DAMAGE_OPTIONS__POINTS, message, problems);
    refuse(
        (options.getSlope() != null) == (named || table), DAMAGE_OPTIONS__SLOPE, message, problems);
    refuse(
        (options.getIntercept() != null) == (named || table),
        DAMAGE_OPTIONS__INTERCEPT,
        message,
        problems);
    refuse(options.isSetBasis() == named, DAMAGE_OPTIONS__BASIS, message, problems);
  }

  private void checkDetails(List<Problem> problems) {
    if (!problems.isEmpty()) {
      return;
    }
    var base = base();
    boolean knee = options.getKnee() != null;
    refuse(
        knee != Lists.given(options.getSecondSlope()),
        DAMAGE_OPTIONS__SECOND_SLOPE,
        "Give both the knee and the second slope, or neither.",
        problems);
    refuse(
        knee && (base.getKneeCycles() != null || !base.getPoint().isEmpty()),
        DAMAGE_OPTIONS__KNEE,
        "Only a curve with one slope can be given a knee. Leave it out, or change the curve.",
        problems);
    refuse(
        options.getCutOff() != null && options.getEnduranceLimit() != null,
        DAMAGE_OPTIONS__ENDURANCE_LIMIT,
        "Give either the cut-off or the endurance limit.",
        problems);
    boolean own = options.getReferenceThickness() != null || options.getThicknessExponent() != null;
    refuse(
        own && options.getThickness() == null,
        DAMAGE_OPTIONS__THICKNESS,
        "A thickness correction needs the thickness of the part. Give it.",
        problems);
    boolean whole =
        base.getReferenceThickness() != null
            || options.getReferenceThickness() != null && options.getThicknessExponent() != null;
    refuse(
        options.getThickness() != null && !whole,
        DAMAGE_OPTIONS__THICKNESS,
        "This curve states no thickness effect. Give the reference thickness and the thickness exponent of your detail too.",
        problems);
    boolean constant =
        options.getFatigueStrengthCoefficient() != null
            || options.getWalkerExponent() != null
            || options.getMeanStressSensitivity() != null;
    refuse(
        constant && !hasRule(),
        DAMAGE_OPTIONS__MEAN_STRESS,
        "A constant of a mean-stress rule is given, but no rule. Choose one, or clear the constant.",
        problems);
  }

  /** Rules come from plug-ins too, so the rule is tried without the constant. */
  private void checkUsed(EStructuralFeature feature, Property property, List<Problem> problems) {
    if (!options.eIsSet(feature)) {
      return;
    }
    String id = options.getMeanStress().strip();
    var others = new HashMap<>(strength().values());
    others.remove(property);
    double without;
    try {
      without = MeanStress.correction(id, new Strength(others)).amplitude(1, 1);
    } catch (InputException needed) {
      return;
    }
    refuse(
        without == MeanStress.correction(id, strength()).amplitude(1, 1),
        feature,
        "The rule "
            + id
            + " does not use the "
            + property.label()
            + ". Clear it, or choose another rule.",
        problems);
  }

  /** A copy of the material's curve, or the curve that the settings give in its place. */
  private io.striation.model.study.SnCurve base() {
    if (options.getCurve() != null) {
      return EcoreUtil.copy(options.getCurve().getSnCurve());
    }
    var data = StudyFactory.eINSTANCE.createSnCurve();
    data.setSlope(options.getSlope());
    data.setIntercept(options.getIntercept());
    data.setBasis(options.getBasis());
    data.getPoint().addAll(points());
    return data;
  }

  private List<SnPoint> points() {
    List<SnPoint> points = new ArrayList<>();
    if (Lists.given(options.getPoints())) {
      for (double[] pair :
          Lists.pairs(options.getPoints(), "stress:cycles, such as 300:1e4,120:1e6")) {
        SnPoint point = StudyFactory.eINSTANCE.createSnPoint();
        point.setStress(pair[0]);
        point.setCycles(pair[1]);
        points.add(point);
      }
    }
    return points;
  }

  private double secondSlope(double slope) {
    String text = Objects.toString(options.getSecondSlope(), "").replace(" ", "");
    if (text.isEmpty() || text.equalsIgnoreCase("2k-1") || text.equalsIgnoreCase("2k-2")) {
      return 2 * slope - (text.endsWith("2") ? 2 : 1);
    }
    double[] number = Setting.vector(text);
    if (number.length != 1 || number[0] <= 0) {
      throw new InputException(
          "\"" + text + "\" is no slope. Give a number above zero, 2k-1 or 2k-2.");
    }
    return number[0];
  }

  /** The curve's data, with all that the settings add. */
  public io.striation.model.study.SnCurve data() {
    var data = base();
    if (options.getKnee() != null) {
      data.setKneeCycles(options.getKnee());
      data.setSecondSlope(secondSlope(data.getSlope()));
    }
    if (options.getCutOff() != null) {
      data.setCutOffCycles(options.getCutOff());
    }
    if (options.getEnduranceLimit() != null) {
      data.setCutOffCycles(null);
      double range = options.getEnduranceLimit() * (data.getBasis() == StressBasis.RANGE ? 1 : 2);
      data.setCutOffCycles(1 / Curves.of(data).damage(range));
    }
    if (options.getReferenceThickness() != null) {
      data.setReferenceThickness(options.getReferenceThickness());
    }
    if (options.getThicknessExponent() != null) {
      data.setThicknessExponent(options.getThicknessExponent());
    }
    return data;
  }

  /** The product of the partial factors and the thickness factor. */
  public double stressFactor() {
    return options.getLoadFactor()
        * options.getStrengthFactor()
        * (options.getThickness() == null
            ? 1
            : Curves.thicknessFactor(data(), options.getThickness()));
  }

  /** The curve for the stresses as measured, so with every factor in it. */
  public SnCurve curve() {
    return Curves.of(data()).weakenedBy(stressFactor());
  }

  public Strength strength() {
    Material material = options.getCurve();
    var data =
        material == null || material.getStrength() == null
            ? StudyFactory.eINSTANCE.createStrength()
            : EcoreUtil.copy(material.getStrength());
    Optional.ofNullable(options.getUltimate()).ifPresent(data::setUltimate);
    Optional.ofNullable(options.getYield()).ifPresent(data::setYield);
    Optional.ofNullable(options.getFatigueStrengthCoefficient())
        .ifPresent(data::setFatigueStrengthCoefficient);
    Optional.ofNullable(options.getWalkerExponent()).ifPresent(data::setWalkerExponent);
    Optional.ofNullable(options.getMeanStressSensitivity())
        .ifPresent(data::setMeanStressSensitivity);
    return MeanStress.strength(data);
  }

  public boolean hasRule() {
    return Lists.given(options.getMeanStress())
        && !options.getMeanStress().strip().equalsIgnoreCase(MeanStress.NONE);
  }

  /** The rule sees the factored load; the factor is then taken out again, as the curve has it. */
  public Correction correction() {
    if (!hasRule()) {
      return Correction.NONE;
    }
    Correction rule = MeanStress.correction(options.getMeanStress().strip(), strength());
    double factor = options.getLoadFactor();
    return (amplitude, mean) -> rule.amplitude(factor * amplitude, factor * mean) / factor;
  }

  /**
   * What is doubtful about the curve for a load.
   *
   * @param largest range of the load after the correction for mean stress, MPa
   */
  public List<String> warnings(double largest) {
    var data = data();
    double stress = largest * stressFactor() / (data.getBasis() == StressBasis.RANGE ? 1 : 2);
    List<String> warnings = new ArrayList<>();
    double top = data.getPoint().stream().mapToDouble(SnPoint::getStress).max().orElse(stress);
    if (stress > top) {
      warnings.add(
          "The largest cycle, "
              + Numbers.format(stress, 4)
              + ", lies above the curve's highest point, "
              + Numbers.format(top)
              + ". The first branch was extended to it; add a point if that is wrong.");
    }
    if (options.getThickness() == null
        && data.getThicknessExponent() != null
        && data.getThicknessExponent() > 0) {
      warnings.add(
          "The curve holds for parts up to "
              + Numbers.format(data.getReferenceThickness())
              + " mm thick, and thicker ones are weaker. Give the thickness with --thickness.");
    }
    return warnings;
  }
}
