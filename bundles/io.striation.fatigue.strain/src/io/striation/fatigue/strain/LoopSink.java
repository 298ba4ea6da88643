package io.striation.fatigue.strain;

/** Receives the hysteresis loops of a {@link LoopTracker} as they close. */
@FunctionalInterface
public interface LoopSink {
  /**
   * One loop or half loop, from its earlier tip to its later one. Stresses are in MPa.
   *
   * <p>Indices count the samples of the record from 0; a plateau has the index of its first sample.
   * {@code toIndex} is the smaller one only where a loop spans two repetitions of the record.
   *
   * @param count 1 or 0.5
   */
  void loop(
      double fromStrain,
      double fromStress,
      double toStrain,
      double toStress,
      double count,
      long fromIndex,
      long toIndex);
}
