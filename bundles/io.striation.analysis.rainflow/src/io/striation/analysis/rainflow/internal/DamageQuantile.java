package io.striation.analysis.rainflow.internal;

import io.striation.analysis.rainflow.internal.rainflow.RainflowUncertainty;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.fatigue.Counting;
import io.striation.fatigue.DamageEstimate;
import io.striation.fatigue.Quantile;
import io.striation.fatigue.StressRecord;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The quantile of the damage of a record, of a block, or of the worst segment of either. */
record DamageQuantile(RainflowUncertainty settings) {
  /** Segments with fewer cycles lose much of their damage at the cuts. */
  private static final int FEW_CYCLES = 100;

  /** Over the blocks of a single record. */
  void addOfBlocks(
      StressRecord record,
      DamageEstimate estimate,
      Counting counting,
      Result.Builder result,
      Progress progress) {
    if (estimate.strata().size() != 1) {
      result.warn(
          List.of(
              "There is no quantile: "
                  + (estimate.strata().isEmpty()
                      ? "the record has no blocks."
                      : "the blocks of several states do not have one distribution. Give several records.")));
      return;
    }
    double[] damages = estimate.strata().get(0).damages();
    int blocks = damages.length;
    if (settings.getSegments() != null) {
      checkSegments(estimate.sums().get(0).cycles() / blocks, result);
      damages = counting.segmentMaxima(record, blocks, settings.getSegments(), progress);
    }
    add(
        Quantile.of(damages, settings.getProbability(), settings.getConfidence()),
        Optional.of(damages),
        new Axis("Damage", ""),
        "one of the " + blocks + " blocks",
        result);
  }

  /**
   * @param values for a probability plot; empty if their weights differ
   * @param subject what each is of
   */
  void add(
      Quantile quantile,
      Optional<double[]> values,
      Axis axis,
      String subject,
      Result.Builder result) {
    String level = Numbers.format(100 * settings.getConfidence()) + " %";
    String label =
        Numbers.format(100 * settings.getProbability())
            + " % quantile of the "
            + axis.label().toLowerCase(Locale.ROOT)
            + " of "
            + (settings.getSegments() == null
                ? ""
                : "the worst of " + settings.getSegments() + " segments of ")
            + subject;
    result
        .warn(quantile.warnings())
        .add(Value.of("quantile", label, quantile.estimate(), axis.unit()))
        .add(
            Value.of(
                "quantileLower", "Its lower " + level + " limit", quantile.lower(), axis.unit()))
        .add(
            Value.of(
                "quantileUpper", "Its upper " + level + " limit", quantile.upper(), axis.unit()));
    values
        .map(all -> ProbabilityPlot.ofQuantile(all, axis, settings.getProbability(), quantile))
        .ifPresent(plot -> result.add(plot.onPage("Quantile")));
    QuantileAnalysis.addValidity(quantile, result);
  }

  /**
   * @param fewest cycles of a record or block
   */
  void checkSegments(double fewest, Result.Builder result) {
    int segments = settings.getSegments();
    double cycles = fewest / segments;
    if (cycles < 1) {
      throw new InputException(
          "With " + segments + " segments, some would have no cycle. Use fewer.");
    }
    if (cycles < FEW_CYCLES) {
      result.warn(
          List.of(
              "The segments hold only about "
                  + (int) cycles
                  + " cycles each, so their damages lack much of what spans the cuts. Use fewer."));
    }
  }
}
