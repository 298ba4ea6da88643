package io.striation.fatigue.gauge;

import io.striation.fe.Face;
import io.striation.fe.Vector3;

/** A gauge on a model, and how well it follows the stress at a hot spot. Immutable. */
public final class Gauge {
  private static final double[] FIRST = {1, 0, 0, 0, 0, 0};

  private final int nodeId;
  private final Face face;
  private final Vector3 direction;
  private final HotStress target;

  /** The strain of each case, as the first component of a site. */
  private final double[] site;

  private final double[] deviations;

  Gauge(int nodeId, Face face, Vector3 direction, double[] strains, HotStress target) {
    this.nodeId = nodeId;
    this.face = face;
    this.direction = Facets.forwards(direction);
    this.target = target;
    site = new double[FIRST.length * strains.length];
    for (int i = 0; i < strains.length; i++) {
      site[FIRST.length * i] = strains[i];
    }
    deviations = target.variation().deviations(site, FIRST);
  }

  public int nodeId() {
    return nodeId;
  }

  public Face face() {
    return face;
  }

  /** In the surface, of length 1. */
  public Vector3 direction() {
    return direction;
  }

  /** What it reads in a load case, counted from 0 among those in use. */
  public double strain(int loadCase) {
    return site[FIRST.length * loadCase];
  }

  /** What it reads at each step of an event. */
  public double[] history(int event) {
    return target.variation().history(event, site, FIRST);
  }

  public double standardDeviation() {
    return HotStress.norm(deviations);
  }

  /** With the hot spot's stress; 0 if it reads nothing but rounding. */
  public double correlation() {
    return isDead()
        ? 0
        : Math.max(
            -1,
            Math.min(
                1,
                target.covariance(deviations)
                    / (standardDeviation() * target.standardDeviation())));
  }

  /**
   * MPa at the hot spot for one microstrain: the ratio of the standard deviations, with the sign of
   * the correlation. The slope of a regression would understate every range. Infinite if the gauge
   * reads nothing but rounding.
   */
  public double factor() {
    return isDead()
        ? Double.POSITIVE_INFINITY
        : Math.copySign(target.standardDeviation() / standardDeviation(), correlation());
  }

  private boolean isDead() {
    return standardDeviation() <= 1e-9 * target.standardDeviation();
  }
}
