package io.striation.sensing;

import java.util.List;

/**
 * How a {@link VirtualSensing} runs.
 *
 * @param timeStep between samples, s
 * @param lag the later samples that each estimate waits for; 0 gives the plain filter
 * @param trajectories stress histories that are sampled; an odd number is rounded up, because they
 *     come in antithetic pairs. With 0 the damage is that of the smoothed history.
 * @param curves one for each output
 */
public record SensingSettings(
    double timeStep, int lag, int trajectories, long seed, List<ProbabilisticCurve> curves) {
  private static final int MOST = 10_000;

  public SensingSettings {
    Checks.positive("time step", timeStep);
    if (lag < 0 || lag > MOST) {
      throw Checks.refusal("lag", lag, "0 to " + MOST + " samples");
    }
    if (trajectories < 0 || trajectories > MOST) {
      throw Checks.refusal("number of trajectories", trajectories, "0 to " + MOST);
    }
    trajectories += trajectories % 2;
    curves = List.copyOf(curves);
  }

  /** Writes all that the results depend on. */
  void describe(Archive archive) {
    archive.sync(timeStep);
    archive.sync(lag);
    archive.sync(trajectories);
    archive.sync(seed);
    for (ProbabilisticCurve curve : curves) {
      // Floats, because the last bit of a power may differ between machines.
      archive.sync((float) curve.curve().fatigueLimit());
      for (double life = 1; life < 1e15; life *= 2) {
        archive.sync((float) curve.curve().range(life));
      }
    }
  }
}
