package io.striation.fatigue.gauge;

import io.striation.core.Progress;
import java.util.function.ToDoubleFunction;

/** The direction under a rosette in which the normal strain does most damage. */
public final class CriticalDirection {
  private static final int DIRECTIONS = 18;
  private static final double GRID = 180.0 / DIRECTIONS;

  /** From 5 degrees down to 0.08. */
  private static final int HALVINGS = 7;

  /** A smaller gain is rounding. */
  private static final double GAIN = 1 + 1e-9;

  private CriticalDirection() {}

  /**
   * Climbs from each peak of a grid that has half the damage of the highest.
   *
   * @param damage of a strain history
   * @return degrees, from -90 to 90
   */
  public static double of(Rosette rosette, ToDoubleFunction<double[]> damage, Progress progress) {
    double[] grid = new double[DIRECTIONS];
    int highest = 0;
    for (int i = 0; i < DIRECTIONS; i++) {
      progress.report(0.5 * i / DIRECTIONS);
      grid[i] = damage.applyAsDouble(rosette.strainAt(i * GRID));
      highest = grid[i] > GAIN * grid[highest] ? i : highest;
    }
    double best = highest * GRID;
    double most = grid[highest];
    for (int i = 0; i < DIRECTIONS; i++) {
      double before = grid[(i + DIRECTIONS - 1) % DIRECTIONS];
      double after = grid[(i + 1) % DIRECTIONS];
      if (grid[i] < grid[highest] / 2 || grid[i] <= GAIN * before || GAIN * grid[i] < after) {
        continue;
      }
      double angle = i * GRID;
      double here = grid[i];
      for (int halving = 1; halving <= HALVINGS; halving++) {
        progress.report(0.5 + 0.5 * i / DIRECTIONS);
        double step = Math.scalb(GRID, -halving);
        for (double trial : new double[] {angle - step, angle + step}) {
          double there = damage.applyAsDouble(rosette.strainAt(trial));
          if (there > GAIN * here) {
            angle = trial;
            here = there;
          }
        }
      }
      if (here > GAIN * most) {
        best = angle;
        most = here;
      }
    }
    return best > 90 ? best - 180 : best;
  }
}
