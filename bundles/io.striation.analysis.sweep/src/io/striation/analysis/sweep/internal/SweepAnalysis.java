package io.striation.analysis.sweep.internal;

import static io.striation.analysis.sweep.internal.sweep.SweepPackage.Literals.SWEEP;
import static io.striation.analysis.sweep.internal.sweep.SweepPackage.Literals.SWEEP__ANALYSIS;
import static io.striation.analysis.sweep.internal.sweep.SweepPackage.Literals.SWEEP__SETTING;
import static io.striation.analysis.sweep.internal.sweep.SweepPackage.Literals.SWEEP__SPACING;
import static io.striation.analysis.sweep.internal.sweep.SweepPackage.Literals.SWEEP__VALUES;

import io.striation.analysis.Analysis;
import io.striation.analysis.Inputs;
import io.striation.analysis.result.Result;
import io.striation.analysis.run.Outcome;
import io.striation.analysis.run.SettingPath;
import io.striation.analysis.run.Variants;
import io.striation.analysis.sweep.internal.sweep.Spacing;
import io.striation.analysis.sweep.internal.sweep.Sweep;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.model.Parts;
import io.striation.model.Problem;
import io.striation.model.study.AnalysisSettings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;

/** Runs an analysis once for each value of a setting. */
public final class SweepAnalysis implements Analysis {
  /** Enough for any setting, and few enough that 0.1 + 0.2 is 0.3. */
  private static final int DIGITS = 12;

  @Override
  public EClass settingsClass() {
    return SWEEP;
  }

  @Override
  public List<Problem> check(AnalysisSettings settings) {
    var sweep = (Sweep) settings;
    if (sweep.getAnalysis() instanceof Sweep) {
      return List.of(
          new Problem(
              sweep, SWEEP__ANALYSIS, "A sweep cannot repeat a sweep. Name another analysis."));
    }
    try {
      path(sweep);
    } catch (InputException e) {
      return List.of(new Problem(sweep, SWEEP__SETTING, String.valueOf(e.getMessage())));
    }
    Double from = sweep.getFrom();
    Double to = sweep.getTo();
    if (items(sweep.getValues()).isEmpty()
        ? from == null || to == null
        : from != null || to != null) {
      return List.of(new Problem(sweep, SWEEP__VALUES, "Give either values, or both from and to."));
    }
    if (sweep.getSpacing() == Spacing.LOGARITHMIC
        && from != null
        && to != null
        && (from <= 0 || to <= 0)) {
      return List.of(
          new Problem(sweep, SWEEP__SPACING, "Equal ratios need a range above 0. Choose linear."));
    }
    return List.of();
  }

  @Override
  public Result run(AnalysisSettings settings, Inputs inputs, Progress progress) {
    var sweep = (Sweep) settings;
    var variants = (Variants) inputs;
    SettingPath path = path(sweep);
    List<String> values = values(sweep);
    var table =
        new SweepTable(
            path,
            items(sweep.getFigures()),
            sweep.getSpacing() == Spacing.LOGARITHMIC,
            sweep.getAnalysis().getLimit());
    String value = "";
    try {
      // A mistake in the last value must not wait for all the runs before it.
      for (int i = 0; i < values.size(); i++) {
        value = values.get(i);
        variants.check(sweep.getAnalysis(), path.name(), value);
      }
      for (int i = 0; i < values.size(); i++) {
        value = values.get(i);
        Progress share = progress.part(i / (double) values.size(), (i + 1.0) / values.size());
        Outcome outcome = variants.run(sweep.getAnalysis(), path.name(), value, share::report);
        table.add(value, outcome);
      }
    } catch (InputException e) {
      throw e.within("with " + path.name() + " = " + value);
    }
    return table.result();
  }

  private static SettingPath path(Sweep sweep) {
    return SettingPath.find(Parts.usedBy(sweep.getAnalysis()), sweep.getSetting().strip());
  }

  private static List<String> values(Sweep sweep) {
    if (sweep.getFrom() == null) {
      return items(sweep.getValues());
    }
    double from = sweep.getFrom();
    double to = sweep.getTo();
    return IntStream.range(0, sweep.getRuns())
        .mapToDouble(i -> i / (sweep.getRuns() - 1.0))
        .map(
            t ->
                sweep.getSpacing() == Spacing.LINEAR
                    ? from * (1 - t) + to * t
                    : from * Math.pow(to / from, t))
        .mapToObj(value -> Numbers.format(value, DIGITS))
        .toList();
  }

  private static List<String> items(@Nullable String list) {
    return list == null
        ? List.of()
        : Arrays.stream(list.split(";"))
            .map(String::strip)
            .filter(item -> !item.isEmpty())
            .toList();
  }
}
