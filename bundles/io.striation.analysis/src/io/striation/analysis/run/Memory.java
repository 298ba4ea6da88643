package io.striation.analysis.run;

import io.striation.analysis.run.NamedFiles.Stamp;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The costly stage of each analysis's last run, kept while a study is open. Thread-safe. */
public final class Memory {
  /**
   * @param inputs all that the stage depends on
   * @param notes what reading each part's file gave, by the part's name
   * @param companions files that were read though no setting names them, such as a deck
   */
  record Stage(
      List<Object> inputs, Object value, Map<String, FileNotes> notes, List<Stamp> companions) {}

  private final Map<List<Object>, Stage> stages = new ConcurrentHashMap<>();

  Optional<Stage> recall(String analysis, Class<?> type, List<Object> inputs) {
    return Optional.ofNullable(stages.get(List.of(analysis, type)))
        .filter(stage -> stage.inputs().equals(inputs))
        .filter(
            stage ->
                stage.companions().stream().allMatch(then -> Stamp.of(then.file()).equals(then)));
  }

  void keep(String analysis, Class<?> type, Stage stage) {
    stages.put(List.of(analysis, type), stage);
  }
}
