package io.striation.fe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** The displacements of a mesh's nodes in one result set, in its axes and its length unit. */
public final class Displacements {
  /** An element is collapsed where its tangents span less than this share of a box of them. */
  private static final double COLLAPSED = 1e-6;

  /** The displacement gradient: how the displacement changes along each axis. */
  public record Gradient(Vector3 alongX, Vector3 alongY, Vector3 alongZ) {
    /** The small rotation, half the curl, rad: that of a sensor fixed to a free surface. */
    public Vector3 rotation() {
      return new Vector3(alongY.z() - alongZ.y(), alongZ.x() - alongX.z(), alongX.y() - alongY.x())
          .times(0.5);
    }

    /** The normal strain in a direction of any length but zero. */
    public double strain(Vector3 direction) {
      Vector3 n = direction.unit();
      return n.dot(alongX.times(n.x()).plus(alongY.times(n.y())).plus(alongZ.times(n.z())));
    }

    private Gradient plus(Vector3 change, Vector3 dual) {
      return new Gradient(
          alongX.plus(change.times(dual.x())),
          alongY.plus(change.times(dual.y())),
          alongZ.plus(change.times(dual.z())));
    }
  }

  private final Mesh mesh;
  private final double[] values; // three for each node of the mesh; NaN where there are none

  private Displacements(Mesh mesh, double[] values) {
    this.mesh = mesh;
    this.values = values;
  }

  /** Starts the displacements of a mesh. */
  public static Builder builder(Mesh mesh) {
    return new Builder(mesh);
  }

  /** The displacement of the node with this id; empty if the mesh or the set lacks it. */
  public Optional<Vector3> at(int nodeId) {
    Vector3 move = ofIndex(mesh.nodeIndex(nodeId));
    return move == null ? Optional.empty() : Optional.of(move);
  }

  private @Nullable Vector3 ofIndex(int node) {
    return node < 0 || Double.isNaN(values[3 * node])
        ? null
        : new Vector3(values[3 * node], values[3 * node + 1], values[3 * node + 2]);
  }

  /**
   * The gradient at a node, from the shape functions: the plain mean over its elements. The normal
   * of a plane element or a shell is taken to stay normal, and its strain is that of the
   * mid-surface. Empty unless one of the node's elements has displacements at all of its nodes.
   */
  public Optional<Gradient> gradient(int nodeId) {
    int node = mesh.nodeIndex(nodeId);
    List<Vector3> changes = new ArrayList<>();
    List<Vector3> duals = new ArrayList<>();
    for (int index : node < 0 ? new int[0] : mesh.cellsAt(node)) {
      var cell = new Cell(mesh, index);
      List<Vector3> moves = movesOf(cell);
      if (moves.size() == cell.nodeCount()
          && !differentiate(
              cell, moves, cell.shape().natural(cell.localOf(node)), changes, duals)) {
        differentiate(cell, moves, cell.shape().centre(), changes, duals);
      }
    }
    var zero = new Vector3(0, 0, 0);
    var mean = new Gradient(zero, zero, zero);
    for (int i = 0; i < changes.size(); i++) {
      mean = mean.plus(changes.get(i).times(3.0 / changes.size()), duals.get(i));
    }
    return changes.isEmpty() ? Optional.empty() : Optional.of(mean);
  }

  /** The displacements of an element's nodes, up to the first that has none. */
  private List<Vector3> movesOf(Cell cell) {
    List<Vector3> moves = new ArrayList<>();
    for (int local = 0; local < cell.nodeCount(); local++) {
      Vector3 move = ofIndex(cell.node(local));
      if (cell.node(local) == IdIndex.ABSENT) {
        Shape.Edge edge = cell.shape().edges().get(local - cell.shape().cornerCount());
        move = moves.get(edge.from()).plus(moves.get(edge.to())).times(0.5);
      }
      if (move == null) {
        break;
      }
      moves.add(move);
    }
    return moves;
  }

  /**
   * Adds the three derivatives along the natural axes, and the reciprocal base vectors that turn
   * them into a gradient. False, and nothing added, where the element has collapsed.
   */
  private static boolean differentiate(
      Cell cell, List<Vector3> moves, Vector3 natural, List<Vector3> changes, List<Vector3> duals) {
    List<Vector3> tangents = new ArrayList<>();
    List<Vector3> along = new ArrayList<>();
    for (Vector3 axis : cell.shape().axes()) {
      // A central difference is exact, as the shape functions are quadratic along an axis.
      Vector3 ahead = natural.plus(axis.times(0.5));
      Vector3 behind = natural.minus(axis.times(0.5));
      tangents.add(cell.point(ahead).minus(cell.point(behind)));
      along.add(interpolate(cell, moves, ahead).minus(interpolate(cell, moves, behind)));
    }
    Vector3 normal = tangents.get(0).cross(tangents.get(1));
    if (!cell.shape().isSolid()) {
      tangents.add(normal.times(1 / cell.size()));
    }
    double volume = normal.dot(tangents.get(2));
    double[] lengths = tangents.stream().mapToDouble(Vector3::length).sorted().toArray();
    if (!(lengths[0] > COLLAPSED * cell.size()
        && Math.abs(volume) > COLLAPSED * lengths[0] * lengths[1] * lengths[2])) {
      return false;
    }
    List<Vector3> reciprocal = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      reciprocal.add(tangents.get((i + 1) % 3).cross(tangents.get((i + 2) % 3)).times(1 / volume));
    }
    if (!cell.shape().isSolid()) {
      Vector3 third = tangents.get(2);
      along.add(
          reciprocal
              .get(0)
              .times(-along.get(0).dot(third))
              .minus(reciprocal.get(1).times(along.get(1).dot(third))));
    }
    changes.addAll(along);
    duals.addAll(reciprocal);
    return true;
  }

  private static Vector3 interpolate(Cell cell, List<Vector3> moves, Vector3 natural) {
    double[] weights = cell.shape().functions(natural, moves.size());
    var sum = new Vector3(0, 0, 0);
    for (int local = 0; local < weights.length; local++) {
      sum = sum.plus(moves.get(local).times(weights[local]));
    }
    return sum;
  }

  /** Collects displacements. */
  public static final class Builder {
    private final Mesh mesh;
    private final double[] values;

    private Builder(Mesh mesh) {
      this.mesh = mesh;
      values = new double[3 * mesh.nodeCount()];
      Arrays.fill(values, Double.NaN);
    }

    /** Sets the finite displacement of a node. A node that the mesh lacks is passed over. */
    public Builder add(int nodeId, double x, double y, double z) {
      int node = mesh.nodeIndex(nodeId);
      if (node >= 0) {
        values[3 * node] = x;
        values[3 * node + 1] = y;
        values[3 * node + 2] = z;
      }
      return this;
    }

    /** The displacements. The builder is spent. */
    public Displacements build() {
      return new Displacements(mesh, values);
    }
  }
}
