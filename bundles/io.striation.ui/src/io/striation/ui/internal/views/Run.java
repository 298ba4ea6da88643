package io.striation.ui.internal.views;

import io.striation.analysis.run.Outcome;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;

/**
 * An outcome in a view.
 *
 * @param time when it came
 */
record Run(Outcome outcome, Basis basis, State state, LocalTime time) {
  /** How far the run has come. */
  enum State {
    RUNNING,
    /** It was stopped or has failed; the outcome is its last result so far. */
    STOPPED,
    FINISHED
  }

  Run(Outcome outcome, Basis basis, State state) {
    this(outcome, basis, state, LocalTime.now());
  }

  String name() {
    return outcome.name();
  }

  String clock() {
    return time.format(DateTimeFormatter.ofPattern("HH:mm:ss"));
  }

  boolean isOutdated() {
    return !basis.holds(name());
  }
}
