package io.striation.analysis.strain.internal;

import io.striation.analysis.History;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Result;
import io.striation.analysis.strain.StrainUnits;
import io.striation.analysis.strain.internal.strain.NotchRule;
import io.striation.analysis.strain.internal.strain.StrainFatigue;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.fatigue.strain.CyclicCurve;
import io.striation.fatigue.strain.LocalResponse;
import io.striation.model.Parts;
import io.striation.model.study.LoadHistory;
import io.striation.signal.LoadStatistics;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A record, and how it becomes local stress and strain. */
final class Load {
  private static final String STRESS_CURE =
      "A stress unit or --scale makes a record elastic stress; for strain give --unit or --strain-scale instead.";

  private final History history;
  private final LoadStatistics statistics;
  private final boolean stress;
  private final double repeats;
  private final LocalResponse response;
  private final List<String> methods = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Load(StrainFatigue settings, Origin origin, CyclicCurve curve) {
    history = origin.found().history();
    repeats = origin.found().repeats();
    methods.addAll(origin.notes().methods());
    warnings.addAll(origin.notes().warnings());
    statistics = LoadStatistics.of(history.samples(), history.splits());
    stress = history.unit().equals("MPa");
    methods.addAll(history.processing());
    if (stress) {
      checkStress(settings, curve);
      response = atNotch(settings, curve, 1);
    } else if (settings.getNotchFactor() != null) {
      response = atNotch(settings, curve, curve.modulus() * strainPer(settings));
    } else if (settings.getNotchRule() == NotchRule.GLINKA) {
      throw new InputException(
          "The record is local strain, which needs no notch rule. Give a --notch-factor, or leave the rule out.");
    } else {
      response = LocalResponse.ofStrain(curve).scaled(strainPer(settings));
      methods.add("The record is the local strain, and its zero is the unloaded material.");
      if (origin.found().elastic()
          && curve.modulus() * response.strain(peak()) > curve.yieldStress()) {
        warnings.add(
            "The strain is that of an elastic model, and passes the cyclic yield stress, so the real strain is larger. To apply the notch rule to it, give a --notch-factor of 1.");
      }
    }
    if (Parts.usedBy(settings).stream()
        .anyMatch(
            part ->
                part instanceof LoadHistory record
                    && record.getHighPass() != null
                    && record.getOffset() == 0)) {
      warnings.add(
          "The high pass removes the mean, on which Morrow, SWT and ESD depend. Put the static load back with --offset.");
    }
  }

  private double strainPer(StrainFatigue settings) {
    try {
      Double stated = settings.getStrainScale();
      double strainPer = stated == null ? StrainUnits.strainPer(history) : stated;
      warnings.addAll(StrainUnits.check(history, strainPer));
      return strainPer;
    } catch (InputException e) {
      throw new InputException(
          e.getMessage()
              + " For an elastic stress give --unit MPa or --scale, and for any other unit --strain-scale.");
    }
  }

  private void checkStress(StrainFatigue settings, CyclicCurve curve) {
    if (settings.getStrainScale() != null) {
      throw new InputException("The record is a stress, so it has no strain scale. " + STRESS_CURE);
    }
    double range = statistics.max() - statistics.min();
    double strain =
        Objects.requireNonNullElse(settings.getNotchFactor(), 1.0) * range / curve.modulus();
    String span =
        "The record spans only " + Numbers.format(range, 3) + " MPa, which is implausibly small. ";
    if (range > 0 && strain < StrainUnits.UNMEASURABLE) {
      throw new InputException(span + STRESS_CURE);
    }
    if (range > 0 && strain < StrainUnits.HARMLESS) {
      warnings.add(span + "Check the unit: a wrong one would make the life far too long.");
    }
    if (settings.getRecord() != null && settings.getRecord().getScale() != null) {
      warnings.add(
          "With --scale the record is elastic stress in MPa, not strain. To multiply a strain use --strain-scale.");
    }
  }

  /**
   * @param nominalPer MPa of nominal stress for one unit of the record
   */
  private LocalResponse atNotch(StrainFatigue settings, CyclicCurve curve, double nominalPer) {
    boolean neuber = settings.getNotchRule() == NotchRule.NEUBER;
    double factor = Objects.requireNonNullElse(settings.getNotchFactor(), 1.0);
    LocalResponse local =
        (neuber ? LocalResponse.neuber(curve) : LocalResponse.glinka(curve))
            .scaled(factor * nominalPer);
    methods.add(
        (stress ? "The record" : "The strain times E")
            + (factor == 1 ? "" : ", times a notch factor of " + Numbers.format(factor) + ",")
            + " is an elastic stress. "
            + (neuber ? "Neuber's" : "Glinka's")
            + " rule gives the local stress and strain.");
    double peak = peak();
    String reach =
        "An elastic stress of "
            + Numbers.format(factor * nominalPer * peak, 3)
            + " MPa gives a local strain of "
            + Numbers.percent(local.strain(peak))
            + ", which is implausibly large. Check the unit and the notch factor.";
    if (!(local.strain(peak) <= StrainUnits.IMPOSSIBLE)) {
      throw new InputException(reach + (stress ? " " + STRESS_CURE : ""));
    }
    if (local.strain(peak) > StrainUnits.UNUSUAL) {
      warnings.add(reach);
    }
    if (factor > 1 && nominalPer * peak > curve.yieldStress()) {
      warnings.add(
          "The nominal stress reaches "
              + Numbers.format(nominalPer * peak, 3)
              + " MPa, above the cyclic yield stress of "
              + Numbers.format(curve.yieldStress(), 3)
              + " MPa. The notch rule holds only while the section stays elastic.");
    }
    return local;
  }

  private double peak() {
    return Math.max(statistics.max(), -statistics.min());
  }

  /** Those that its source gives it, or 1. */
  double repeats() {
    return repeats;
  }

  void addTo(Result.Builder result) {
    methods.forEach(result::method);
    result.warn(warnings);
  }

  History history() {
    return history;
  }

  double[] samples() {
    return history.samples();
  }

  LoadStatistics statistics() {
    return statistics;
  }

  /** To the samples as they stand. */
  LocalResponse response() {
    return response;
  }

  Axis valueAxis() {
    return new Axis(stress ? "Stress" : "Strain", history.unit());
  }

  Axis timeAxis() {
    return history.timeStep().isPresent() ? new Axis("Time", "s") : new Axis("Sample", "");
  }

  /** In s, or 1 without a time step. */
  double step() {
    return history.timeStep().orElse(1);
  }

  double time(int sample) {
    return history.start() + sample * step();
  }
}
