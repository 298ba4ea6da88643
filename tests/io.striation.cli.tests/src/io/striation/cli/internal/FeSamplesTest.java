package io.striation.cli.internal;

import static io.striation.cli.internal.Run.assertNear;
import static io.striation.cli.internal.Samples.SAMPLES;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.striation.core.Progress;
import io.striation.fe.Face;
import io.striation.fe.FeModel;
import io.striation.fe.NodeStress;
import io.striation.fe.Place;
import io.striation.fe.StressCase;
import io.striation.fe.StressTensor;
import io.striation.io.StressOptions;
import io.striation.io.TextOptions;
import io.striation.io.internal.Readers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real CalculiX printouts, VTK grids and VMAP files against what other programs read from them. */
class FeSamplesTest {

  private static Path sample(String name) {
    if (!Files.isDirectory(SAMPLES)) {
      System.out.println("Skipped " + name + ": the samples are not in " + SAMPLES);
    }
    assumeTrue(Files.isDirectory(SAMPLES), "The samples are not in " + SAMPLES);
    return SAMPLES.resolve(name);
  }

  private static double[] components(StressTensor s) {
    return new double[] {s.xx(), s.yy(), s.zz(), s.xy(), s.yz(), s.xz()};
  }

  private static Place place(JsonObject row) {
    if (row.has("point_index_from_0")) {
      return Place.node(row.get("point_index_from_0").getAsInt());
    }
    int element = row.get("element").getAsInt();
    return row.has("node")
        ? Place.elementNode(element, row.get("node").getAsInt())
        : Place.integrationPoint(element, row.get("integration_point").getAsInt());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "calculix-dat/beam10p_2steps.dat",
        "calculix-dat/beam20p.dat",
        "vtk/mechanics_3D_cylinder.vtu",
        "vtk/mechanics_2D_ts1.vtu",
        "vtk/mechanics_3D_sphere.vtu",
        "vtk/notch_stress.vtk",
        "vtk/beam10p_step1.vtu",
        "vmap/beam_3d_hex_quad.vmap",
        "vmap/beam_3d_tet_quad.vmap",
        "vmap/beam_2d_squ_lin_and_quad.vmap"
      })
  void readsEveryExpectedValue(String name) throws IOException {
    JsonObject expected =
        JsonParser.parseString(Files.readString(sample("expected.json")))
            .getAsJsonObject()
            .getAsJsonObject("files")
            .getAsJsonObject(name);
    FeModel model = Readers.stresses(sample(name), Progress.NONE);
    if (expected.has("nodes")) {
      assertEquals(expected.get("nodes").getAsInt(), model.mesh().nodeCount());
      assertEquals(expected.get("elements").getAsInt(), model.mesh().elementCount());
    }
    List<JsonElement> sets =
        expected.has("load_cases")
            ? expected.getAsJsonArray("load_cases").asList()
            : List.of(expected);
    assertEquals(sets.size(), model.caseNames().size());
    int[] slots =
        name.endsWith(".dat") ? new int[] {0, 1, 2, 3, 5, 4} : new int[] {0, 1, 2, 3, 4, 5};
    for (int i = 0; i < sets.size(); i++) {
      JsonObject set = sets.get(i).getAsJsonObject();
      StressCase stresses = model.load(i, Progress.NONE);
      assertEquals(set.get("rows_with_stress").getAsInt(), stresses.valueCount());
      assertEquals(List.of(), stresses.localAxes());
      JsonObject largest = set.getAsJsonObject("max_von_mises");
      assertNear(largest.get("value").getAsDouble(), stresses.maxVonMises(), 1e-12);
      if (largest.get("rows_tied_within_1e-6").getAsInt() == 1) {
        assertEquals(place(largest), stresses.maxVonMisesPlace());
      }
      for (JsonElement row : set.getAsJsonArray("tensors")) {
        JsonArray listed = row.getAsJsonObject().getAsJsonArray("s");
        double[] values = new double[6];
        for (int c = 0; c < listed.size(); c++) {
          values[slots[c]] = listed.get(c).getAsDouble();
        }
        assertArrayEquals(
            values, components(stresses.at(place(row.getAsJsonObject())).orElseThrow()));
      }
    }
  }

  /** The solver extrapolates too. Its .frd has six digits, and its weights five or six. */
  @Test
  void aPrintoutWithItsDeckGivesTheSolversNodalStress() {
    Path deck = sample("calculix-frd/beam10p_2steps_ascii.inp");
    var options = new StressOptions(Optional.of(deck), TextOptions.AUTO);
    FeModel printed =
        Readers.stresses(sample("calculix-dat/beam10p_2steps.dat"), "", options, Progress.NONE);
    StressCase nodal =
        Readers.stresses(sample("calculix-frd/beam10p_2steps_ascii.frd"), Progress.NONE)
            .load(1, Progress.NONE);
    for (int node : nodal.nodeIds().toArray()) {
      NodeStress found =
          NodeStress.of(printed.mesh(), printed.load(1, Progress.NONE), node, Face.NONE)
              .orElseThrow();
      assertArrayEquals(
          components(nodal.atNode(node).orElseThrow()),
          components(found.tensor()),
          1e-4 * nodal.maxVonMises(),
          "node " + node);
      assertTrue(found.warnings().get(1).contains("extrapolated"));
    }
  }
}
