package io.striation.fe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Against the derivatives of fields in closed form. */
class DisplacementsTest {
  private static final Vector3 TURN = new Vector3(0.01, -0.02, 0.03);

  /** One skewed element. A pyramid is a collapsed brick, so its apex stands for several nodes. */
  private static Mesh element(ElementType type) {
    Shape shape = Shape.of(type);
    Mesh.Builder mesh = Mesh.builder();
    for (int local = 0; local < Shape.nodeCount(type); local++) {
      Vector3 p = shape.natural(local);
      if (shape == Shape.PYRAMID) {
        p = new Vector3(p.x() * (1 - p.z()), p.y() * (1 - p.z()), p.z());
      }
      int id = Shape.inElement(type, local) + 1;
      if (!mesh.hasNode(id)) {
        mesh.node(id, 4 * p.x() + p.y(), 3 * p.y() - p.z(), 2 * p.z());
      }
    }
    return mesh.element(1, type, IntStream.rangeClosed(1, type.nodeCount()).toArray()).build();
  }

  private static Displacements of(Mesh mesh, int nodes, UnaryOperator<Vector3> field) {
    Displacements.Builder builder = Displacements.builder(mesh);
    for (int id = 1; id <= nodes; id++) {
      Vector3 u = field.apply(mesh.position(id).orElseThrow());
      builder.add(id, u.x(), u.y(), u.z());
    }
    return builder.build();
  }

  @ParameterizedTest
  @EnumSource(ElementType.class)
  void separatesRotationFromStrainAtEveryNode(ElementType type) {
    Displacements moved =
        of(
            element(type),
            type.nodeCount(),
            p -> TURN.cross(p).plus(new Vector3(5 + 0.004 * p.x(), -0.001 * p.y(), 0)));
    for (int id = 1; id <= type.nodeCount(); id++) {
      Displacements.Gradient gradient = moved.gradient(id).orElseThrow();
      assertEquals(0, gradient.rotation().minus(TURN).length(), 1e-12, "node " + id);
      assertEquals(0.004, gradient.strain(new Vector3(2, 0, 0)), 1e-12);
      assertEquals(0.0015, gradient.strain(new Vector3(1, 1, 0)), 1e-12);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TET10", "WEDGE15", "HEX20", "TRI6", "QUAD8"})
  void followsBendingAndNeedsWholeElements(ElementType type) {
    Mesh mesh = element(type);
    UnaryOperator<Vector3> bent = p -> new Vector3(-p.x() * p.z(), 0, p.x() * p.x() / 2);
    for (int id = 1; id <= type.nodeCount(); id++) {
      Vector3 p = mesh.position(id).orElseThrow();
      Displacements.Gradient gradient = of(mesh, type.nodeCount(), bent).gradient(id).orElseThrow();
      assertEquals(-p.x(), gradient.rotation().y(), 1e-12);
      assertEquals(-p.z(), gradient.strain(new Vector3(1, 0, 0)), 1e-12);
    }
    Displacements partial = of(mesh, type.nodeCount() - 1, bent);
    assertTrue(partial.gradient(1).isEmpty() && partial.at(type.nodeCount()).isEmpty());
    assertTrue(partial.at(99).isEmpty() && partial.gradient(99).isEmpty());
  }
}
