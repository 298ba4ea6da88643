package io.striation.fatigue.gauge;

import io.striation.fe.Skin;
import io.striation.fe.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The triangles of a skin, over which a gauge is laid. Lengths are in the mesh's unit. */
public final class Facets {
  /**
   * A point of a triangle.
   *
   * @param shares of its corners
   */
  record Point(int triangle, double[] shares, Vector3 position) {}

  /** A gauge is not bent over a sharper edge than the skin calls smooth. */
  private static final double SMOOTH = Math.cos(Math.toRadians(40));

  private final Skin skin;
  private final int[] corners;
  private final int[] starts;
  private final int[] around;
  private final BitSet onEdge = new BitSet();

  public Facets(Skin skin) {
    this.skin = skin;
    corners = skin.triangles().vertices();
    starts = new int[skin.size() + 1];
    IntStream.of(corners).forEach(vertex -> starts[vertex + 1]++);
    Arrays.parallelPrefix(starts, Integer::sum);
    around = new int[corners.length];
    int[] next = starts.clone();
    for (int i = 0; i < corners.length; i++) {
      around[next[corners[i]]++] = i / 3;
    }
    IntStream.of(skin.edges().features()).forEach(onEdge::set);
  }

  /** The direction or its opposite, whichever has its largest component positive. */
  static Vector3 forwards(Vector3 d) {
    double highest = Math.max(d.x(), Math.max(d.y(), d.z()));
    double lowest = Math.min(d.x(), Math.min(d.y(), d.z()));
    return d.times(highest < -lowest - 1e-9 ? -1 : 1).unit();
  }

  /** What is left of a direction in a plane. */
  static Vector3 flatten(Vector3 direction, Vector3 normal) {
    return direction.minus(normal.times(direction.dot(normal)));
  }

  /** A direction in one plane, folded into another. A projection would turn it a little. */
  static Vector3 fold(Vector3 direction, Vector3 from, Vector3 to) {
    return direction.minus(from.plus(to).times(direction.dot(to) / (1 + from.dot(to)))).unit();
  }

  Skin skin() {
    return skin;
  }

  /** Whether a vertex is on a sharp edge, or on the rim of a shell. */
  public boolean isOnEdge(int vertex) {
    return onEdge.get(vertex) || skin.isSharp(vertex);
  }

  int corner(int triangle, int local) {
    return corners[3 * triangle + local];
  }

  /** Of length 1, or 0 for a triangle without area. */
  Vector3 normal(int triangle) {
    Vector3 area =
        at(triangle, 1).minus(at(triangle, 0)).cross(at(triangle, 2).minus(at(triangle, 0)));
    return area.length() > 0 ? area.unit() : area;
  }

  /** A vertex as a point of that triangle round it in which a direction lies best. */
  Optional<Point> start(int vertex, Vector3 direction) {
    return around(vertex)
        .filter(triangle -> normal(triangle).length() > 0)
        .boxed()
        .min(Comparator.comparingDouble(triangle -> Math.abs(normal(triangle).dot(direction))))
        .map(triangle -> nearest(triangle, skin.position(vertex)));
  }

  /** The point of the surface under the end of a short step; empty beyond an edge. */
  Optional<Point> step(Point from, Vector3 step) {
    Vector3 target = from.position().plus(step);
    Point best = nearest(from.triangle(), target);
    for (boolean moved = true; moved; ) {
      moved = false;
      int here = best.triangle();
      for (int other :
          IntStream.range(0, 3).flatMap(local -> around(corner(here, local))).toArray()) {
        if (normal(other).dot(normal(here)) > SMOOTH) {
          Point trial = nearest(other, target);
          if (distance(trial, target) < distance(best, target) - 1e-9 * step.length()) {
            best = trial;
            moved = true;
          }
        }
      }
    }
    boolean beyond =
        flatten(target.minus(best.position()), normal(best.triangle())).length()
            > step.length() / 4;
    return beyond ? Optional.empty() : Optional.of(best);
  }

  private IntStream around(int vertex) {
    return Arrays.stream(around, starts[vertex], starts[vertex + 1]);
  }

  private Vector3 at(int triangle, int local) {
    return skin.position(corner(triangle, local % 3));
  }

  private static double distance(Point point, Vector3 target) {
    return point.position().minus(target).length();
  }

  /** The foot of the perpendicular if that is inside, or else the nearest point of an edge. */
  private Point nearest(int triangle, Vector3 target) {
    Vector3 normal = normal(triangle);
    double[] areas = new double[3];
    Arrays.setAll(
        areas,
        i ->
            at(triangle, i + 1).minus(target).cross(at(triangle, i + 2).minus(target)).dot(normal));
    double whole = areas[0] + areas[1] + areas[2];
    if (areas[0] >= 0 && areas[1] >= 0 && areas[2] >= 0) {
      return point(triangle, Arrays.stream(areas).map(area -> area / whole).toArray());
    }
    List<Point> onEdges = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Vector3 edge = at(triangle, i + 1).minus(at(triangle, i));
      double[] shares = new double[3];
      shares[(i + 1) % 3] =
          Math.max(0, Math.min(1, target.minus(at(triangle, i)).dot(edge) / edge.dot(edge)));
      shares[i] = 1 - shares[(i + 1) % 3];
      onEdges.add(point(triangle, shares));
    }
    return onEdges.stream()
        .min(Comparator.comparingDouble(point -> distance(point, target)))
        .orElseThrow();
  }

  private Point point(int triangle, double[] shares) {
    return new Point(
        triangle,
        shares,
        Stream.of(0, 1, 2)
            .map(i -> at(triangle, i).times(shares[i]))
            .reduce(Vector3::plus)
            .orElseThrow());
  }
}
