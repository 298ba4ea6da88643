package io.striation.fatigue.map;

import io.striation.fatigue.CycleSink;

/** What is kept of one history in one event, to give its damage at any multiple of the stress. */
interface Counted {
  /** Takes histories tile by tile, one after another. */
  interface Counter {
    /** Takes the next tile; tile 0 starts a history. */
    void accept(int tile, double[] values);

    /** The history, once its last tile is taken and until the next one starts. */
    Counted cycles();
  }

  /**
   * The damage with every stress multiplied by a factor of either sign. After a first call, several
   * threads may make more.
   */
  Cycles.Sum sum(double scale, boolean byBlock);

  /** Gives the cycles of the whole history to the sink, times a factor. */
  void replay(double scale, CycleSink sink);
}
