package io.striation.fatigue.strain;

/** The Palmgren-Miner sum over the loops of one record at a time, on one thread. */
public interface DamageSum extends LoopSink {
  /** The damage of the loops so far; 1 means a crack. Infinite only for an absurd load. */
  double damage();

  /** Starts a new record. */
  void restart();
}
