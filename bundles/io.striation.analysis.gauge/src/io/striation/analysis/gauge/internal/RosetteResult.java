package io.striation.analysis.gauge.internal;

import io.striation.analysis.History;
import io.striation.analysis.gauge.internal.gauge.Equivalent;
import io.striation.analysis.gauge.internal.gauge.StrainRosette;
import io.striation.analysis.map.internal.HistoryFile;
import io.striation.analysis.map.internal.Loading;
import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Export;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.analysis.strain.StrainMaterials;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.fatigue.Counting;
import io.striation.fatigue.MinerSum;
import io.striation.fatigue.Residue;
import io.striation.fatigue.SnCurve;
import io.striation.fatigue.StressRecord;
import io.striation.fatigue.gauge.CriticalDirection;
import io.striation.fatigue.gauge.Elasticity;
import io.striation.fatigue.gauge.Multiaxiality;
import io.striation.fatigue.gauge.Rosette;
import io.striation.fatigue.map.LocalStrain;
import io.striation.fatigue.meanstress.Correction;
import io.striation.fatigue.strain.DamageLaw;
import io.striation.fatigue.strain.DamageModel;
import io.striation.fatigue.strain.LocalResponse;
import io.striation.fatigue.strain.StrainMaterial;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Evaluates a rosette, and lays out what it finds. */
final class RosetteResult {
  /** Ranks directions where there is no material. */
  private static final double SLOPE = 5;

  /** Beyond these, a life from one strain history is doubtful. */
  private static final double BIAXIAL = 0.25;

  private static final double NON_PROPORTIONAL = 0.25;
  private static final double TURNING = 20;

  private final StrainRosette settings;
  private final Grids grids;
  private final Optional<StrainMaterial> material;
  private final Optional<LocalStrain> life;
  private final Rosette rosette;
  private final Multiaxiality state;
  private final double angle;
  private final double[] equivalent;

  RosetteResult(StrainRosette settings, Grids grids, Progress progress) {
    this.settings = settings;
    this.grids = grids;
    DamageModel model = RosetteAnalysis.model(settings);
    material =
        Optional.ofNullable(settings.getMaterial()).map(part -> StrainMaterials.of(part, model));
    life =
        material.map(
            data ->
                new LocalStrain(
                    LocalResponse.ofStrain(data.cyclic()).scaled(1e-6),
                    DamageLaw.of(model, data),
                    Residue.HALF));
    double modulus = material.map(data -> data.life().modulus()).orElseGet(settings::getModulus);
    rosette =
        new Rosette(
            Rosette.Layout.valueOf(settings.getLayout().getName()),
            grids.strain(0),
            grids.strain(1),
            grids.strain(2),
            new Elasticity(modulus, settings.getPoisson()));
    state = Multiaxiality.of(rosette);
    angle = settings.getAngle() == null ? criticalDirection(progress) : settings.getAngle();
    equivalent =
        settings.getEquivalent() == Equivalent.CRITICAL_DIRECTION
            ? rosette.strainAt(angle)
            : rosette.signed(settings.getEquivalent() == Equivalent.SIGNED_VON_MISES, angle);
  }

  /** Where the model finds no damage in any direction, as SWT in compression, ranges decide. */
  private double criticalDirection(Progress progress) {
    if (life.isPresent()) {
      double found = CriticalDirection.of(rosette, this::damage, progress);
      if (damage(rosette.strainAt(found)) > 0) {
        return found;
      }
    }
    return CriticalDirection.of(rosette, this::severity, progress);
  }

  private double damage(double[] strains) {
    return life.orElseThrow().damage(strains, grids.splits());
  }

  /** In proportion to the damage on a typical curve. */
  private double severity(double[] strains) {
    SnCurve curve = SnCurve.of(SLOPE, 1, SnCurve.Basis.RANGE);
    var sum = new MinerSum(curve);
    new Counting(curve, Correction.NONE, Residue.HALF)
        .count(new StressRecord(strains, grids.splits()), sum, Progress.NONE);
    return sum.damage();
  }

  private DoubleSummaryStatistics extremes(IntToDoubleFunction quantity) {
    return IntStream.range(0, rosette.size()).mapToDouble(quantity).summaryStatistics();
  }

  /** The equivalent strain, with the doubts about it. */
  History history(Result.Builder notes) {
    notes
        .warn(warnings())
        .method(
            "The record is the equivalent strain (%s) of the rosette %s, whose direction is %s degrees."
                .formatted(
                    settings.getEquivalent().getLiteral(),
                    settings.getName(),
                    Numbers.format(angle, 3)));
    return Plots.history(equivalent, grids.label(), grids.splits());
  }

  void addTo(Result.Builder result) {
    if (life.isPresent()) {
      double damage = damage(equivalent);
      result
          .add(
              Value.of("damage", "Damage by " + RosetteAnalysis.model(settings).label(), damage, "")
                  .asMain())
          .add(Value.of("life", "Life, in repeats of the record", Plots.finite(1 / damage), ""));
    }
    DoubleSummaryStatistics range = extremes(i -> equivalent[i]);
    double vonMises = extremes(rosette::vonMises).getMax();
    result
        .add(
            Value.of(
                    "strainRange",
                    "Range of the equivalent strain",
                    range.getMax() - range.getMin(),
                    Plots.MICROSTRAIN)
                .asMain())
        .add(
            Value.of(
                    "angle",
                    settings.getAngle() == null ? "Critical direction" : "Direction as given",
                    angle,
                    "degrees")
                .asMain())
        .add(Value.of("biaxiality", "Biaxiality", state.biaxiality(), "").asMain())
        .add(Value.of("turn", "Turn of the principal axes", state.turn(), "degrees").asMain())
        .add(Value.of("nonProportionality", "Non-proportionality", state.nonProportionality(), ""))
        .add(
            Value.of(
                "maxPrincipalStrain",
                "Highest principal strain",
                extremes(rosette::maxStrain).getMax(),
                Plots.MICROSTRAIN))
        .add(
            Value.of(
                "minPrincipalStrain",
                "Lowest principal strain",
                extremes(rosette::minStrain).getMin(),
                Plots.MICROSTRAIN))
        .add(
            Value.of(
                "maxPrincipalStress",
                "Highest principal stress",
                extremes(rosette::maxStress).getMax(),
                "MPa"))
        .add(
            Value.of(
                "minPrincipalStress",
                "Lowest principal stress",
                extremes(rosette::minStress).getMin(),
                "MPa"))
        .add(Value.of("maxVonMises", "Highest von Mises stress", vonMises, "MPa"))
        .add(Value.word("equivalent", "Equivalent strain", settings.getEquivalent().getLiteral()))
        .add(Value.count("samples", "Samples", rosette.size()))
        .warn(warnings())
        .warn(yielding(vonMises));
    addCharts(result);
    addExports(result);
    result.method(
        "Mohr's circle, and Hooke's law for plane stress. The grids' transverse sensitivity is not corrected.");
    if (settings.getAngle() == null) {
      result.method(
          "The critical direction is that whose normal strain does most damage "
              + (life.isPresent()
                  ? "by the damage model."
                  : "on a curve of slope 5, without regard to the mean."));
    }
    if (life.isPresent()) {
      result.method(
          "The damage is that of the equivalent strain as a uniaxial one, with the residue as half cycles.");
      StrainMaterials.methods(settings.getMaterial()).forEach(result::method);
    }
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (state.turn() > TURNING || state.nonProportionality() > NON_PROPORTIONAL) {
      warnings.add(
          "The load is not proportional: the principal axes turn through %s degrees, and the non-proportionality is %s. A life from one strain history is doubtful then, and may be too long."
              .formatted(
                  Numbers.format(state.turn(), 2), Numbers.format(state.nonProportionality(), 2)));
    }
    if (Math.abs(state.biaxiality()) > BIAXIAL) {
      warnings.add(
          "The stress is biaxial, with a ratio of "
              + Numbers.format(state.biaxiality(), 2)
              + ", so a uniaxial life is doubtful."
              + (settings.getEquivalent() == Equivalent.SIGNED_VON_MISES
                  ? ""
                  : " A normal strain can understate the von Mises stress here, which makes the life too long for a ductile metal. Compare signed-von-mises."));
    }
    long jumps = Multiaxiality.signJumps(rosette, equivalent);
    if (jumps > 0) {
      warnings.add(
          "The sign of the equivalent strain flips at "
              + jumps
              + " samples near pure shear, and each flip invents a cycle. Use critical-direction.");
    }
    return warnings;
  }

  private List<String> yielding(double vonMises) {
    return material
        .map(data -> data.cyclic().yieldStress())
        .filter(limit -> vonMises > limit)
        .map(
            limit ->
                "The elastic von Mises stress of %s MPa exceeds the cyclic yield stress of %s MPa, so the stresses here are too high. The principal strains hold."
                    .formatted(Numbers.format(vonMises, 4), Numbers.format(limit, 4)))
        .stream()
        .toList();
  }

  private void addCharts(Result.Builder result) {
    Loading.Label label = grids.label();
    double[] peaks = rosette.history(rosette::peakStress);
    IntToDoubleFunction greater = i -> isTensile(i) ? rosette.maxStress(i) : rosette.minStress(i);
    IntToDoubleFunction lesser = i -> isTensile(i) ? rosette.minStress(i) : rosette.maxStress(i);
    var stress = new Axis("Principal stress of larger magnitude", "MPa");
    // The axis is centred on the critical direction, so that a cloud is not torn in two.
    IntToDoubleFunction direction =
        i ->
            angle + Math.IEEEremainder(rosette.direction(i) + (isTensile(i) ? 0 : 90) - angle, 180);
    result
        .add(Plots.inTime("Equivalent strain", label, "Strain", Plots.MICROSTRAIN, equivalent))
        .add(
            new Chart(
                "Direction against stress",
                stress,
                new Axis("Its direction", "degrees"),
                List.of(Plots.cloud("Samples", peaks, greater, direction)),
                List.of()))
        .add(
            new Chart(
                "Biaxiality",
                stress,
                new Axis("Other principal stress", "MPa"),
                List.of(Plots.cloud("Samples", peaks, greater, lesser)),
                List.of()))
        .add(
            Plots.inTime(
                    "Larger principal strain",
                    label,
                    "Strain",
                    Plots.MICROSTRAIN,
                    rosette.history(rosette::maxStrain))
                .onPage("Principal strains"))
        .add(
            Plots.inTime(
                    "Smaller principal strain",
                    label,
                    "Strain",
                    Plots.MICROSTRAIN,
                    rosette.history(rosette::minStrain))
                .onPage("Principal strains"));
  }

  private boolean isTensile(int sample) {
    return rosette.maxStress(sample) >= -rosette.minStress(sample);
  }

  private void addExports(Result.Builder result) {
    Loading.Label label = grids.label();
    int[] splits = grids.splits();
    result
        .add(
            new Export(
                "-strain.csv",
                new HistoryFile(
                    label, List.of("Strain [microstrain]"), List.of(equivalent), splits)))
        .add(
            new Export(
                "-principal.csv",
                out ->
                    new HistoryFile(
                            label,
                            List.of(
                                "e1 [microstrain]",
                                "e2 [microstrain]",
                                "Direction [deg]",
                                "s1 [MPa]",
                                "s2 [MPa]",
                                "Von Mises [MPa]"),
                            Stream.<IntToDoubleFunction>of(
                                    rosette::maxStrain,
                                    rosette::minStrain,
                                    rosette::direction,
                                    rosette::maxStress,
                                    rosette::minStress,
                                    rosette::vonMises)
                                .map(rosette::history)
                                .toList(),
                            splits)
                        .writeTo(out)));
  }
}
