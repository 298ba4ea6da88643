package io.striation.fatigue.gauge;

import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.fatigue.gauge.Facets.Point;
import io.striation.fe.Face;
import io.striation.fe.Skin;
import io.striation.fe.Vector3;
import java.util.Optional;

/**
 * A side of a model on which gauges can be laid: the surface of its solids, or a face of its
 * shells.
 *
 * @param millimetres in one unit of the mesh
 * @param sites of each vertex; empty where it has no stress on this face, or several. Not copied.
 */
public record GaugedFace(
    Facets facets, double millimetres, Face face, double[][] sites, Elasticity material) {
  /** Steps of the trapezoidal rule on each half of the grid. */
  private static final int STEPS = 16;

  private static final double MOST_TILT = 30;

  /**
   * A gauge whose grid is centred on a vertex and follows the surface. The strain is linear between
   * nodes, and the grid has no width.
   *
   * @param wanted is projected into the surface
   * @param length of the grid, mm; 0 for the strain at the vertex
   * @return empty if the grid reaches over an edge, or to a vertex without a stress
   */
  public Optional<Gauge> lay(int vertex, Vector3 wanted, double length, HotStress target) {
    Skin skin = facets.skin();
    Optional<Point> start = facets.start(vertex, wanted);
    if (start.isEmpty() || sites[vertex].length == 0) {
      return Optional.empty();
    }
    Vector3 normal =
        skin.isSharp(vertex) ? facets.normal(start.get().triangle()) : skin.normal(vertex);
    double tilt = Math.toDegrees(Math.asin(Math.min(1, Math.abs(wanted.unit().dot(normal)))));
    if (tilt > MOST_TILT) {
      throw new InputException(
          "The direction %s points %s degrees out of the surface at node %s, whose normal is %s. Give one that lies in it."
              .formatted(wanted, Numbers.format(tilt, 2), skin.nodeId(vertex), normal));
    }
    Vector3 direction = Facets.flatten(wanted, normal).unit();
    double[] strains = new double[sites[vertex].length / 6];
    add(strains, vertex, weights(vertex, direction, normal), length > 0 ? 0.5 / STEPS : 1);
    double step = length / millimetres / (2 * STEPS);
    boolean fits =
        length == 0
            || walk(strains, start.get(), direction, normal, step)
                && walk(strains, start.get(), direction.times(-1), normal, step);
    return fits
        ? Optional.of(new Gauge(skin.nodeId(vertex), face, direction, strains, target))
        : Optional.empty();
  }

  private boolean walk(double[] strains, Point start, Vector3 first, Vector3 atStart, double step) {
    Point point = start;
    Vector3 normal = facets.normal(start.triangle());
    Vector3 direction = Facets.fold(first, atStart, normal);
    for (int i = 1; i <= STEPS; i++) {
      Optional<Point> next = facets.step(point, direction.times(step));
      if (next.isEmpty()) {
        return false;
      }
      point = next.get();
      direction = Facets.fold(direction, normal, facets.normal(point.triangle()));
      normal = facets.normal(point.triangle());
      for (int local = 0; local < 3; local++) {
        int vertex = facets.corner(point.triangle(), local);
        double share = point.shares()[local];
        if (sites[vertex].length == 0 && share > 1e-9) {
          return false;
        }
        add(
            strains,
            vertex,
            weights(vertex, direction, normal),
            share * (i == STEPS ? 0.25 : 0.5) / STEPS);
      }
    }
    return true;
  }

  /** The weights of the strain at a vertex, in a direction that lies in a plane nearby. */
  double[] weights(int vertex, Vector3 direction, Vector3 normal) {
    Vector3 there = facets.skin().normal(vertex);
    Vector3 own =
        facets.skin().isSharp(vertex) || there.dot(normal) <= 0
            ? direction
            : Facets.fold(direction, normal, there);
    return material.weights(own, own);
  }

  private void add(double[] strains, int vertex, double[] weights, double share) {
    for (int i = 0; i < sites[vertex].length; i++) {
      strains[i / 6] += share * weights[i % 6] * sites[vertex][i];
    }
  }
}
