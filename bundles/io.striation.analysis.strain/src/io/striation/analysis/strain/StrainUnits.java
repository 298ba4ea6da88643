package io.striation.analysis.strain;

import io.striation.analysis.History;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Units;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Turns the unit of a record into plain strain, and catches a wrong one by the size of the values.
 */
public final class StrainUnits {
  /** No foil gauge follows more, and the life curves are not measured there. */
  public static final double IMPOSSIBLE = 0.05;

  /** More than parts bear in service. */
  public static final double UNUSUAL = 0.02;

  /** A range far under the fatigue limit of any structural metal. */
  public static final double HARMLESS = 250e-6;

  /** A range under the noise of any gauge. */
  public static final double UNMEASURABLE = 0.1e-6;

  private static final String CURE =
      "State the right unit with --unit: microstrain, mm/m, % or m/m.";

  private StrainUnits() {}

  /**
   * Plain strain in one unit of a record's samples.
   *
   * @throws InputException when its unit is no strain. A history with a scale is in MPa.
   */
  public static double strainPer(History record) {
    return Units.strain(record.unit())
        .orElseThrow(
            () -> new InputException("The unit \"" + record.unit() + "\" is no strain. " + CURE));
  }

  /**
   * Warnings about strains that are unusually large or small.
   *
   * @param strainPer plain strain in one unit of the samples
   * @throws InputException when they cannot be the strains of a metal part
   */
  public static List<String> check(History record, double strainPer) {
    DoubleSummaryStatistics values = DoubleStream.of(record.samples()).summaryStatistics();
    double peak = strainPer * Math.max(-values.getMin(), values.getMax());
    double range = strainPer * (values.getMax() - values.getMin());
    String taken =
        record.unit().isEmpty() && strainPer == 1
            ? "Without a unit the values are plain strain, and they "
            : "Taken as " + (record.unit().isEmpty() ? "scaled" : record.unit()) + ", the values ";
    String reach = taken + "reach a strain of " + Numbers.percent(peak);
    String span = taken + "span only " + Numbers.format(1e6 * range, 3) + " microstrain";
    if (peak > IMPOSSIBLE) {
      throw new InputException(reach + ", which is implausible for fatigue of a metal. " + CURE);
    }
    if (range > 0 && range < UNMEASURABLE) {
      throw new InputException(span + ", which is implausible for a strain record. " + CURE);
    }
    if (peak > UNUSUAL) {
      return List.of(reach + ", which is implausibly large for a part in service. Check the unit.");
    }
    if (range > 0 && range < HARMLESS) {
      return List.of(
          span
              + ", which is implausibly small for a load that causes fatigue. Check the unit: a wrong"
              + " one would make the life far too long.");
    }
    return List.of();
  }
}
