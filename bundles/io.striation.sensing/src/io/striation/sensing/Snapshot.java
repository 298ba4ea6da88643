package io.striation.sensing;

import java.util.List;

/**
 * The results of a {@link VirtualSensing} as if its record ended now.
 *
 * @param warnings whole sentences, with those of {@link Observability}
 */
public record Snapshot(
    long samples,
    List<Place> outputs,
    List<Series> forces,
    List<SensorCheck> sensors,
    List<String> warnings) {
  /**
   * An estimated output or force, for charts.
   *
   * @param overview the whole record in at most 2048 points, which keep the peaks
   * @param recent the last 1024 samples
   */
  public record Series(String name, List<Estimate> overview, List<Estimate> recent) {}

  /**
   * An output and its fatigue.
   *
   * @param damage from the sampled trajectories
   * @param history of that damage
   * @param smoothedDamage the Palmgren-Miner sum of the smoothed history alone
   */
  public record Place(Series stress, Damage damage, List<Damage> history, double smoothedDamage) {
    /** The part of the Palmgren-Miner sum that the trajectories add to the smoothed history. */
    public double addedBySampling() {
      return damage.miner() - smoothedDamage;
    }
  }
}
