package io.striation.ui.internal.editor;

import io.striation.analysis.run.Outcome;
import io.striation.model.Parts;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.study.Part;
import io.striation.model.study.StudyPackage;
import io.striation.ui.internal.form.Slot;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Knows the words that users would have to look up: the keys of figures, the names of settings. */
final class Suggestions {
  /**
   * By the name of an analysis: the keys of the numbers in its latest result, with their values.
   */
  private final Map<String, Map<String, String>> figures = new HashMap<>();

  private final Map<String, Map<String, String>> columns = new HashMap<>();

  void remember(Outcome outcome) {
    Map<String, String> values = new LinkedHashMap<>();
    outcome.result().values().stream()
        .filter(value -> value.content().map(Number.class::isInstance).orElse(true))
        .sorted(Comparator.comparing(value -> !value.isMain()))
        .forEach(value -> values.put(value.key(), value.label() + ", last " + value.text()));
    figures.put(outcome.name(), values);
    Map<String, String> ofTables = new LinkedHashMap<>();
    for (var table : outcome.result().tables()) {
      for (var column : table.columns()) {
        if (table.main()
            && column.cells().stream()
                .limit(1)
                .flatMap(Optional::stream)
                .anyMatch(Number.class::isInstance)) {
          ofTables.put(table.key() + "." + column.key(), column.heading() + ", in every row");
        }
      }
    }
    columns.put(outcome.name(), ofTables);
  }

  /** See {@link io.striation.ui.internal.form.FormOwner#suggests}. */
  Optional<Map<String, String>> of(EObject object, Setting setting) {
    if (setting.feature() == StudyPackage.Literals.LIMIT__KEY && object.eContainer() != null) {
      String analysis = Labels.nameOf(object.eContainer());
      Map<String, String> keys = new LinkedHashMap<>(figures.getOrDefault(analysis, Map.of()));
      keys.putAll(columns.getOrDefault(analysis, Map.of()));
      return Optional.of(keys);
    }
    // A sweep, or any analysis that repeats another in the same words.
    if (object.eClass().getEStructuralFeature("analysis") instanceof EReference repeated
        && !repeated.isMany()) {
      Optional<EObject> target = new Setting(repeated).targets(object).stream().findAny();
      return switch (setting.feature().getName()) {
        case "setting" -> Optional.of(target.map(Suggestions::settingsOf).orElse(Map.of()));
        case "figures" ->
            Optional.of(target.map(Labels::nameOf).map(figures::get).orElse(Map.of()));
        default -> Optional.empty();
      };
    }
    return Optional.empty();
  }

  /** The analysis's own settings, and the numbers of the parts that it uses. */
  private static Map<String, String> settingsOf(EObject analysis) {
    Map<String, String> names = new LinkedHashMap<>();
    for (EObject object : Parts.usedBy(analysis)) {
      String start = Labels.nameOf(object);
      if (!(object instanceof Part)) {
        if (object.eContainmentFeature().isMany() || !(object.eContainer() instanceof Part)) {
          continue;
        }
        start = Labels.nameOf(object.eContainer()) + "." + object.eContainmentFeature().getName();
      }
      for (Setting setting : Setting.of(object.eClass())) {
        boolean own =
            object == analysis
                && setting.feature().getEContainingClass() != StudyPackage.Literals.PART;
        if (setting.hasValue(object) && (own || object.eGet(setting.feature()) instanceof Double)) {
          names.put(
              start + "." + setting.feature().getName(),
              Slot.title(setting) + ", now " + setting.text(object));
        }
      }
    }
    return names;
  }
}
