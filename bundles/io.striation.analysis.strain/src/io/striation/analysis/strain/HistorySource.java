package io.striation.analysis.strain;

import io.striation.analysis.History;
import io.striation.analysis.Inputs;
import io.striation.analysis.result.Result;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.model.study.AnalysisSettings;
import java.util.List;
import java.util.OptionalInt;

/**
 * Implemented by an analysis that computes a history of strain or elastic stress, so that a
 * strain-life analysis can name it as its source.
 */
public interface HistorySource {
  /**
   * Which history is wanted.
   *
   * @param node present only if the source {@link #hasNodes}
   * @param event counted from 1
   */
  record Choice(OptionalInt node, OptionalInt event) {
    /**
     * The index of the chosen one of so many events.
     *
     * @param notes get a warning if other events are left out
     */
    public int among(int events, Result.Builder notes) {
      if (event.isEmpty() ? events > 1 : event.getAsInt() > events) {
        throw new InputException(
            events == 1
                ? "It has only one event. Leave the setting event out."
                : "It has "
                    + events
                    + " events. Choose one with the setting event, from 1 to "
                    + events
                    + ".");
      }
      if (events > 1) {
        notes.warn(
            List.of(
                "This is event "
                    + event.getAsInt()
                    + " of "
                    + events
                    + " alone. The others add to the damage of the service."));
      }
      return event.orElse(1) - 1;
    }
  }

  /**
   * @param history in a unit of strain, or an elastic stress in MPa
   * @param repeats how often the source's service holds it
   * @param elastic whether it comes from an elastic model and not from a measurement
   */
  record Computed(History history, double repeats, boolean elastic) {}

  /** Whether it has a history at every node, so that one must be chosen. */
  default boolean hasNodes() {
    return false;
  }

  /**
   * @param settings valid, and of this analysis
   * @param notes for the warnings and methods that bear on the history
   */
  Computed history(
      AnalysisSettings settings,
      Choice choice,
      Inputs inputs,
      Result.Builder notes,
      Progress progress);
}
