package io.striation.io.calculix.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fe.Deformation;
import io.striation.fe.Displacements;
import io.striation.fe.FeModel;
import io.striation.fe.Mesh;
import io.striation.fe.Vector3;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the Euler-Bernoulli cantilever, whose first root is 1.8751. */
class ModesTest {
  private static final double LENGTH = 1000;
  private static final double BENDING = 210e3 * 20 * 1000 / 12;
  private static final double MASS = 7.85e-9 * 200 * LENGTH;

  @TempDir Path folder;

  private static int nodeAt(Mesh mesh, double x) {
    return IntStream.range(0, mesh.nodeCount())
        .filter(node -> mesh.point(node).minus(new Vector3(x, 10, 5)).length() < 1e-3)
        .map(mesh::nodeId)
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cantilever", "cantilever-binary"})
  void modeOfExpandedBeamsIsMassNormalisedAndHasItsStress(String name) throws IOException {
    FeModel model = Frd.read(folder, Frd.fixture(name));
    Deformation first = model.deformations().get(0);
    Deformation.Mode mode = first.mode().orElseThrow();
    double omega = 1.8751 * 1.8751 * Math.sqrt(BENDING / (MASS * Math.pow(LENGTH, 3)));
    assertEquals(1, 2 * Math.PI * mode.frequency() / omega, 0.005);
    assertEquals(1, mode.modalMass());
    double tip = model.displacements(0, Progress.NONE).at(nodeAt(model.mesh(), LENGTH)).get().z();
    assertEquals(1, Math.abs(tip) * Math.sqrt(MASS) / 2, 0.005);
    double curvature = tip * 1.8751 * 1.8751 / (LENGTH * LENGTH);
    double root =
        model
            .load(first.stressCase().getAsInt(), Progress.NONE)
            .atNode(nodeAt(model.mesh(), 0))
            .get()
            .xx();
    assertEquals(1, root / (-210_000 * 5 * curvature), 0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cantilever", "cantilever-binary"})
  void loadCaseGivesDeflectionAndSlope(String name) throws IOException {
    FeModel model = Frd.read(folder, Frd.fixture(name));
    assertTrue(model.deformations().get(1).mode().isEmpty());
    assertEquals(1, model.deformations().get(1).stressCase().getAsInt());
    Displacements moved = model.displacements(1, Progress.NONE);
    int tip = nodeAt(model.mesh(), LENGTH);
    assertEquals(1, moved.at(tip).get().z() * 3 * BENDING / Math.pow(LENGTH, 3), 0.005);
    double slope = -moved.gradient(tip).get().rotation().y();
    assertEquals(1, slope * 2 * BENDING / (LENGTH * LENGTH), 0.01);
  }

  @Test
  void modeOfASectorIsNoNaturalMode() throws IOException {
    String sector = Frd.fixture("cantilever").replaceAll("(1PHID +)-1", "$1 2");
    assertTrue(Frd.read(folder, sector).deformations().get(0).mode().isEmpty());
  }

  @Test
  void faultyDisplacementShowsWithItsLineWhenItIsUsed() throws IOException {
    String damaged =
        Frd.fixture("cantilever").replaceFirst("(?s)(1ALL\n -1 +[0-9]+).{12}", "$1         NaN");
    FeModel model = Frd.read(folder, damaged);
    String message =
        assertThrows(InputException.class, () -> model.displacements(0, Progress.NONE))
            .getMessage();
    assertTrue(message.contains("job.frd, line "), message);
  }
}
