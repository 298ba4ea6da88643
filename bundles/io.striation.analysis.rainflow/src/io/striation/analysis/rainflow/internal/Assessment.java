package io.striation.analysis.rainflow.internal;

import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__MEAN_STRESS;

import io.striation.analysis.rainflow.MeanStress;
import io.striation.analysis.rainflow.internal.rainflow.DamageOptions;
import io.striation.analysis.rainflow.internal.rainflow.States;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.fatigue.Confidence;
import io.striation.fatigue.Counting;
import io.striation.fatigue.CycleSink;
import io.striation.fatigue.CycleTotals;
import io.striation.fatigue.DamageAnalysis;
import io.striation.fatigue.DamageInterval;
import io.striation.fatigue.Residue;
import io.striation.fatigue.Sector;
import io.striation.fatigue.StressRecord;
import io.striation.fatigue.meanstress.Strength.Property;
import io.striation.model.study.StressBasis;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What the analyses of damage share: the counting, its checks, and the main figures. */
final class Assessment {
  /** The strengths that cycles are held against: tensile and yield. */
  static final int STRENGTHS = 2;

  private final DamageOptions options;
  private final CurveOptions curve;
  private final Counting counting;

  /** The stresses as measured that reach each strength; empty where that is not known. */
  private final List<OptionalDouble> limits;

  Assessment(DamageOptions options) {
    this.options = options;
    curve = new CurveOptions(options);
    counting =
        new Counting(
            curve.curve(), curve.correction(), Residue.valueOf(options.getResidue().getName()));
    limits =
        Stream.of(Property.ULTIMATE, Property.YIELD)
            .map(
                property ->
                    curve.strength().find(property).stream()
                        .map(strength -> strength / options.getLoadFactor())
                        .findAny())
            .toList();
  }

  /** With the curve's fatigue limit, which is not yet settled for any load. */
  Counting counting() {
    return counting;
  }

  /** The counting for the parts of these loads, whose units it checks. */
  Counting counting(Loads loads, List<String> warnings, Progress progress) {
    loads.checkUnits(options.getCurve(), warnings);
    return counting.forPartsOf(loads.records(), warnings, progress);
  }

  static List<String> choices(EStructuralFeature feature) {
    return feature == DAMAGE_OPTIONS__MEAN_STRESS ? MeanStress.ids() : List.of();
  }

  static DamageAnalysis.Settings settings(
      DamageOptions options, Counting counting, List<Sector> sectors) {
    return new DamageAnalysis.Settings(
        counting,
        confidence(options),
        options.getBlocks() == null ? 0 : options.getBlocks(),
        options.getStates() == States.AUTO,
        sectors);
  }

  static Confidence confidence(DamageOptions options) {
    return new Confidence(
        options.getConfidence(),
        Confidence.Form.valueOf(options.getInterval().getName()),
        options.getSeed());
  }

  /** The damage with its limits, and which interval those are. */
  void addDamage(
      String label, double damage, Optional<DamageInterval> interval, Result.Builder result) {
    String level = Numbers.format(100 * options.getConfidence()) + " %";
    OptionalDouble upper = interval.stream().mapToDouble(DamageInterval::upper).findAny();
    OptionalDouble lower = interval.stream().mapToDouble(DamageInterval::lower).findAny();
    OptionalDouble repeats =
        upper.stream().map(limit -> 1 / limit).filter(Double::isFinite).findAny();
    result
        .add(Value.of("damage", label, damage, "").asMain())
        .add(Value.of("lower", "Lower " + level + " limit", lower, "").asMain())
        .add(Value.of("upper", "Upper " + level + " limit (design value)", upper, "").asMain())
        .add(
            Value.of("repeatsToFailure", "Repeats to failure, at the upper limit", repeats, "")
                .asMain());
    addForm(options, interval, result);
    if (curve.stressFactor() != 1) {
      result.add(
          Value.of(
              "stressFactor", "Thickness and partial factors together", curve.stressFactor(), ""));
    }
  }

  /** Which interval it is, and which rule for the residue. */
  static void addForm(
      DamageOptions options, Optional<DamageInterval> interval, Result.Builder result) {
    result.add(
        Value.word(
            "intervalForm",
            "Interval",
            interval.map(found -> found.form().name().toLowerCase(Locale.ROOT)).orElse("none")));
    interval.ifPresent(
        found -> result.add(Value.word("intervalReason", "Chosen because", found.reason())));
    result.add(Value.word("residue", "Residue", options.getResidue().getLiteral()));
  }

  /** The curve's chart, and all that is doubtful about the curve for these cycles. */
  void addCurve(List<CycleTotals> sums, String unit, double[] beyond, Result.Builder result) {
    var data = curve.data();
    double largest =
        sums.stream()
            .mapToDouble(CycleTotals::largestCorrectedRange)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double stress = largest * curve.stressFactor() / (data.getBasis() == StressBasis.RANGE ? 1 : 2);
    result.add(CurveChart.of(data, stress, unit).onPage("Curve and spectrum"));
    result.warn(curve.warnings(largest));
    flagBeyond(
        Property.ULTIMATE,
        "cyclesBeyondUltimate",
        "The part would break, whatever the damage says.",
        beyond[0],
        result);
    flagBeyond(
        Property.YIELD,
        "cyclesBeyondYield",
        "An S-N curve does not hold for them; use a strain-life method.",
        beyond[1],
        result);
  }

  void addMethods(Result.Builder result) {
    var data = curve.data();
    result
        .method(
            "Rainflow counting by ASTM E1049, and the Palmgren-Miner sum of unbinned cycles, "
                + (curve.hasRule()
                    ? "with the mean-stress rule " + options.getMeanStress() + "."
                    : "without a mean-stress correction."))
        .method(
            data.getSurvivalProbability() == null
                ? "The S-N curve states no survival probability; the damage has whatever the curve has."
                : "The S-N curve has a survival probability of "
                    + Numbers.format(100 * data.getSurvivalProbability())
                    + " %.")
        .method(
            "Interval on the expected damage: Marques, Benasciutti, Papuga and Růžička 2023, Eq. 3 (records), 9 (blocks), 13 and 14"
                + " (states and events), widened by a parametric bootstrap-t where it says so. It covers the scatter of the load, not that of the material.");
  }

  /** For each strength that is known, the cycles whose factored peak or valley exceeds it. */
  double[] beyond(List<StressRecord> records, Progress progress) {
    double[] beyond = new double[STRENGTHS];
    double[] levels = Lists.of(limits, limit -> limit.orElse(Double.POSITIVE_INFINITY));
    CycleSink sink =
        (from, to, count, fromIndex, toIndex) -> {
          for (int i = 0; i < STRENGTHS; i++) {
            beyond[i] += Math.max(Math.abs(from), Math.abs(to)) > levels[i] ? count : 0;
          }
        };
    // With the residue whatever the user's rule, since it holds the extremes.
    var all = new Counting(counting.curve(), counting.correction(), Residue.HALF);
    int n = limits.stream().anyMatch(OptionalDouble::isPresent) ? records.size() : 0;
    for (int i = 0; i < n; i++) {
      all.count(records.get(i), sink, progress.part((double) i / n, (i + 1.0) / n));
    }
    return beyond;
  }

  private void flagBeyond(
      Property property, String key, String consequence, double cycles, Result.Builder result) {
    OptionalDouble strength = curve.strength().find(property);
    if (strength.isEmpty()) {
      return;
    }
    result.add(Value.of(key, "Cycles beyond the " + property.label(), cycles, ""));
    if (cycles > 0) {
      result.warn(
          List.of(
              "The "
                  + property.label()
                  + " of "
                  + Numbers.format(strength.getAsDouble())
                  + " MPa is exceeded in "
                  + Numbers.format(cycles, 12)
                  + " of the cycles. "
                  + consequence));
    }
  }
}
