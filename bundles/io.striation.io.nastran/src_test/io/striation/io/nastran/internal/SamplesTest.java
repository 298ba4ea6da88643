package io.striation.io.nastran.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import io.striation.core.Progress;
import io.striation.fe.Face;
import io.striation.fe.FeModel;
import io.striation.fe.Mesh;
import io.striation.fe.Place;
import io.striation.fe.StressCase;
import io.striation.fe.StressTensor;
import io.striation.fe.Vector3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of MSC and NX Nastran against what pyNastran reads from them, or what they print. */
class SamplesTest {
  private static final Path SAMPLES = Path.of("../../../shared/data/samples");
  private static final String STATIC = "nastran/static_solid_shell_bar/static_solid_shell_bar";
  private static final Map<String, String> LABELS =
      Map.of(
          "CTETRA",
          "tet4 tet10",
          "CPENTA",
          "wedge6",
          "CHEXA",
          "hex8",
          "CTRIA3",
          "tri3",
          "CTRIAR",
          "tri3",
          "CQUAD4",
          "quad4",
          "CQUADR",
          "quad4",
          "CTRIA6",
          "tri6",
          "CQUAD8",
          "quad8");

  @TempDir Path folder;

  private static Path sample(String name) {
    if (!Files.isDirectory(SAMPLES)) {
      System.out.println("Skipped " + name + ": the samples are not in " + SAMPLES);
    }
    assumeTrue(Files.isDirectory(SAMPLES), "The samples are not in " + SAMPLES);
    return SAMPLES.resolve(name);
  }

  private static JsonObject expected(String name) throws IOException {
    return JsonParser.parseString(Files.readString(sample("expected.json")))
        .getAsJsonObject()
        .getAsJsonObject("files")
        .getAsJsonObject(name);
  }

  /** With a deck that has no elements, so that shell stresses stay as stored. */
  private FeModel asStored(String name) throws IOException {
    Path deck = Files.writeString(folder.resolve("point.bdf"), "GRID,1\n");
    return Fixtures.read(sample(name), Optional.of(deck));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        STATIC,
        "nastran/solid_bending/solid_bending",
        "nastran/loadstep_elements/loadstep_elements",
        "nastran/ctetra10/ctetra10"
      })
  void meshes(String stem) throws IOException {
    Mesh own = Fixtures.read(sample(stem + ".op2")).mesh();
    Mesh deck = Deck.read(sample(stem + ".bdf"), file -> {}, Progress.NONE).mesh();
    assertCounts(expected(stem + ".op2"), own);
    assertCounts(expected(stem + ".bdf"), deck);
    JsonObject grid = expected(stem + ".bdf").getAsJsonObject("last_grid");
    for (Mesh mesh : List.of(own, deck)) {
      Vector3 p = mesh.position(grid.get("id").getAsInt()).orElseThrow();
      assertArrayEquals(numbers(grid.get("xyz")), new double[] {p.x(), p.y(), p.z()}, 2e-7);
    }
  }

  private static void assertCounts(JsonObject expected, Mesh mesh) {
    assertEquals(expected.get("nodes").getAsInt(), mesh.nodeCount());
    assertEquals(expected.get("elements").getAsInt(), mesh.elementCount());
    Map<String, Integer> counts = new HashMap<>();
    expected
        .getAsJsonObject("elements_by_type")
        .asMap()
        .forEach(
            (card, n) -> counts.merge(LABELS.getOrDefault(card, card), n.getAsInt(), Integer::sum));
    counts.forEach(
        (labels, count) ->
            assertEquals(
                count,
                Stream.of(labels.split(" "))
                    .mapToInt(l -> mesh.elementCounts().getOrDefault(l, 0))
                    .sum(),
                labels));
  }

  @ParameterizedTest
  @CsvSource({
    STATIC + ".op2, 1",
    STATIC + ".f06, 1",
    "nastran/solid_bending/solid_bending.op2, 1",
    "nastran/loadstep_elements/loadstep_elements.op2, 8",
    "nastran/ctetra10/ctetra10.op2, 2",
    "nastran/punch/model_001.pch, 10"
  })
  void stresses(String name, int cases) throws IOException {
    FeModel model = Fixtures.read(sample(name));
    FeModel stored = asStored(name);
    assertEquals(cases, model.caseNames().size());
    for (JsonElement item : expected(name).getAsJsonArray("load_cases")) {
      JsonObject set = item.getAsJsonObject();
      int subcase = set.get("subcase").getAsInt();
      int index = subcase * (set.has("steps") ? set.get("steps").getAsInt() : 1) - 1;
      String caseName = model.caseNames().get(index);
      assertTrue(caseName.matches("Subcase " + subcase + "\\b.*"), caseName);
      if (set.has("subtitle")) {
        assertTrue(caseName.contains(set.get("subtitle").getAsString()), caseName);
      }
      if (set.has("time_or_load_factor")) {
        assertTrue(
            caseName.endsWith("step " + set.get("time_or_load_factor").getAsInt()), caseName);
      }
      for (JsonElement tensor : set.getAsJsonArray("tensors")) {
        double[] s = numbers(tensor.getAsJsonObject().get("s"));
        double[] full = s.length == 6 ? s : new double[] {s[0], s[1], 0, s[2], 0, 0};
        double[] found = Fixtures.components(at(stored.load(index, Progress.NONE), tensor));
        for (int i = 0; i < full.length; i++) {
          assertEquals(full[i], found[i], 1e-6 * Math.abs(full[i]), tensor.toString());
        }
      }
      assertLargest(set, model.mesh(), model.load(index, Progress.NONE));
    }
  }

  /** Of the rows of one element type, after they have been turned into the basic system. */
  private static void assertLargest(JsonObject set, Mesh mesh, StressCase stresses) {
    List<String> labels =
        set.has("element_type")
            ? List.of(LABELS.get(set.get("element_type").getAsString()).split(" "))
            : List.of();
    double[] vonMises =
        stresses
            .elementIds()
            .filter(
                id -> labels.isEmpty() || labels.contains(mesh.element(id).get().type().label()))
            .boxed()
            .flatMap(id -> Fixtures.places(stresses, id).stream())
            .mapToDouble(place -> stresses.at(place).get().vonMises())
            .toArray();
    assertEquals(set.get("rows_with_stress").getAsInt(), vonMises.length);
    double largest = set.getAsJsonObject("max_von_mises").get("value").getAsDouble();
    assertEquals(largest, Arrays.stream(vonMises).max().orElseThrow(), 1e-6 * largest);
    assertEquals(largest, at(stresses, set.get("max_von_mises")).vonMises(), 1e-6 * largest);
    if (set.get("solver_max_von_mises") instanceof JsonPrimitive own) {
      assertEquals(own.getAsDouble(), Arrays.stream(vonMises).max().orElseThrow(), 1e-6 * largest);
    }
    assertFalse(stresses.warnings().toString().contains("equivalent stress"));
  }

  private static StressTensor at(StressCase stresses, JsonElement where) {
    JsonObject row = where.getAsJsonObject();
    int element = row.get("element").getAsInt();
    int grid = row.has("grid") ? row.get("grid").getAsInt() : 0;
    Place place = grid == 0 ? Place.centroid(element) : Place.elementNode(element, grid);
    if (row.has("fibre_distance")) {
      place = place.on(row.get("fibre_distance").getAsDouble() > 0 ? Face.TOP : Face.BOTTOM);
    }
    return stresses.at(place).orElseThrow();
  }

  private static double[] numbers(JsonElement array) {
    return array.getAsJsonArray().asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
  }

  @Test
  void printedAndBinaryResultsAgreeEverywhere() throws IOException {
    StressCase binary = Fixtures.read(sample(STATIC + ".op2")).load(0, Progress.NONE);
    StressCase printed = Fixtures.read(sample(STATIC + ".f06")).load(0, Progress.NONE);
    assertEquals(binary.valueCount(), printed.valueCount());
    assertEquals(List.of(), printed.localAxes());
    for (int element : binary.elementIds().toArray()) {
      for (Place place : Fixtures.places(binary, element)) {
        assertArrayEquals(
            Fixtures.components(binary.at(place).get()),
            Fixtures.components(printed.at(place).get()),
            1e-6 * binary.maxVonMises());
      }
    }
  }

  /**
   * Two CQUAD4 and four CTRIA3 form a box of 1 by 1 with walls of 0.25, which carries 10000 along
   * z. Turned into the basic system, their stresses balance that load and leave each wall's faces
   * free.
   */
  @Test
  void shellsBalanceTheLoadOnceTurned() throws IOException {
    FeModel model = Fixtures.read(sample(STATIC + ".op2"));
    double force = 0;
    for (int element = 6; element <= 11; element++) {
      List<Integer> ids = model.mesh().element(element).get().nodeIds();
      List<Vector3> p = ids.stream().map(id -> model.mesh().position(id).get()).toList();
      Vector3 normal = p.get(1).minus(p.get(0)).cross(p.get(2).minus(p.get(0)));
      for (Face face : List.of(Face.TOP, Face.BOTTOM)) {
        StressTensor s = model.load(0, Progress.NONE).at(Place.centroid(element).on(face)).get();
        assertEquals(0, s.normalTo(normal), 1e-9);
        force += s.zz() * 0.25 / 2 * (ids.size() == 4 ? 1 : 0.5);
      }
    }
    assertEquals(10000, force, 0.01);
  }
}
