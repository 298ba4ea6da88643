package io.striation.analysis.rainflow.internal;

import io.striation.analysis.History;
import io.striation.analysis.Inputs;
import io.striation.analysis.result.Result;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fatigue.StressRecord;
import io.striation.model.study.LoadHistory;
import io.striation.model.study.Material;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** The records of an analysis, as they were read. */
record Loads(List<String> names, List<History> histories) {
  /** Reads them, unless only live settings have changed since the last run. */
  static Loads read(List<LoadHistory> parts, Inputs inputs, Progress progress) {
    return inputs.reuse(
        Loads.class,
        () -> {
          int n = parts.size();
          List<History> histories = new ArrayList<>();
          for (int i = 0; i < n; i++) {
            histories.add(
                inputs.history(parts.get(i), progress.part((double) i / n, (i + 1.0) / n)));
          }
          return new Loads(parts.stream().map(LoadHistory::getName).toList(), histories);
        });
  }

  List<StressRecord> records() {
    return histories.stream()
        .map(history -> new StressRecord(history.samples(), history.splits()))
        .toList();
  }

  History first() {
    return histories.get(0);
  }

  int size() {
    return histories.size();
  }

  void checkUnits(@Nullable Material material, List<String> warnings) {
    for (int i = 0; i < size(); i++) {
      checkUnit(names.get(i), histories.get(i).unit(), material, warnings);
      compareUnits(names.get(i), histories.get(i).unit(), first().unit(), warnings);
    }
  }

  /** Refuses a unit that cannot suit a material's curve, and warns of any other doubt. */
  static void checkUnit(
      String name, String unit, @Nullable Material material, List<String> warnings) {
    if (unit.isEmpty() || unit.equals("MPa")) {
      return;
    }
    if (material != null) {
      throw new InputException(
          name
              + ": the channel is in "
              + unit
              + ", but the curve "
              + material.getName()
              + " is in MPa. Give the MPa for one "
              + unit
              + " with --scale.");
    }
    warnings.add(
        "The load is in "
            + unit
            + " and is taken as it stands, so the S-N curve must be in that unit. So must any strength.");
  }

  static void compareUnits(String name, String unit, String first, List<String> warnings) {
    if (!unit.equals(first)) {
      warnings.add(
          name
              + " is in "
              + spoken(unit)
              + ", and the first record in "
              + spoken(first)
              + ". Their damages are compared as they stand; check that they mean the same.");
    }
  }

  private static String spoken(String unit) {
    return unit.isEmpty() ? "no stated unit" : unit;
  }

  /** Says what was done to each record before it was counted. */
  void describeProcessing(Result.Builder result) {
    for (int i = 0; i < size(); i++) {
      if (!histories.get(i).processing().isEmpty()) {
        result.method(names.get(i) + ": " + String.join(" ", histories.get(i).processing()));
      }
    }
  }
}
