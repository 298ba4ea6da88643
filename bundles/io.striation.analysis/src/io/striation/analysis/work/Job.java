package io.striation.analysis.work;

import io.striation.core.Progress;
import io.striation.model.study.AnalysisSettings;
import java.io.Serializable;

/**
 * Work on independent pieces, with the data that all of them need. A piece may be worked on in
 * another process, and more than once, so its result must depend on nothing else.
 *
 * @param <P> a piece
 * @param <R> its result
 */
public interface Job<P extends Serializable, R extends Serializable> extends Serializable {
  /** Any number of threads may call it at once. */
  @FunctionalInterface
  interface Worker<P, R> {
    R work(P piece, Progress progress);
  }

  Class<P> pieceType();

  Class<R> resultType();

  /**
   * Prepares one process for the pieces. Curves and the rules of plug-ins do not travel: they are
   * made here from the settings.
   */
  Worker<P, R> open(AnalysisSettings settings);
}
