package io.striation.ui.internal.views;

import io.striation.analysis.result.Table;
import io.striation.analysis.run.Outcome.Input;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The inputs in which two runs differ. */
final class InputChanges {
  static final String TITLE = "Changed inputs";

  private static final Map<String, Input> NONE = Map.of();

  private final List<List<String>> rows = new ArrayList<>();

  private InputChanges() {}

  /**
   * The two analyses are set against each other, and parts of one name. Of the parts that only one
   * run has, those with much the same settings are paired, such as two materials.
   */
  static Table between(String ownName, List<Input> own, String otherName, List<Input> other) {
    Map<String, Map<String, Input>> mine = byPart(own);
    Map<String, Map<String, Input>> theirs = byPart(other);
    var changes = new InputChanges();
    mine.forEach(
        (part, settings) -> {
          boolean inAnalysis = part.equals(ownName) || part.startsWith(ownName + ", ");
          String same = inAnalysis ? otherName + part.substring(ownName.length()) : part;
          String partner =
              theirs.containsKey(same)
                  ? same
                  : theirs.keySet().stream()
                      .filter(name -> !mine.containsKey(name) && !name.equals(otherName))
                      .filter(name -> areAlike(settings, theirs.getOrDefault(name, NONE)))
                      .findFirst()
                      .orElse(part);
          changes.add(
              part.equals(partner) ? part : part + " / " + partner,
              settings,
              Optional.ofNullable(theirs.remove(partner)).orElse(NONE));
        });
    theirs.forEach((part, settings) -> changes.add(part, NONE, settings));
    return ResultTables.ofWords(
        TITLE, List.of("Part", "Setting", "This run", "Other run"), changes.rows);
  }

  private static Map<String, Map<String, Input>> byPart(List<Input> inputs) {
    Map<String, Map<String, Input>> parts = new LinkedHashMap<>();
    for (Input input : inputs) {
      parts.computeIfAbsent(input.part(), part -> new LinkedHashMap<>()).put(input.key(), input);
    }
    return parts;
  }

  private static boolean areAlike(Map<String, Input> one, Map<String, Input> other) {
    long shared = one.keySet().stream().filter(other::containsKey).count();
    return 2 * shared > Math.max(one.size(), other.size());
  }

  private void add(String part, Map<String, Input> own, Map<String, Input> other) {
    Set<String> keys = new LinkedHashSet<>(own.keySet());
    keys.addAll(other.keySet());
    for (String key : keys) {
      Optional<Input> mine = Optional.ofNullable(own.get(key));
      Optional<Input> theirs = Optional.ofNullable(other.get(key));
      if (!mine.map(Input::text).equals(theirs.map(Input::text))) {
        rows.add(
            List.of(
                part,
                mine.or(() -> theirs).orElseThrow().label(),
                mine.map(Input::text).orElse("not set"),
                theirs.map(Input::text).orElse("not set")));
      }
    }
  }
}
