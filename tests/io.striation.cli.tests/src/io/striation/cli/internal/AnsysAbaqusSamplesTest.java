package io.striation.cli.internal;

import static io.striation.cli.internal.Run.assertNear;
import static io.striation.cli.internal.Samples.SAMPLES;
import static io.striation.cli.internal.Samples.expected;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.striation.core.Progress;
import io.striation.fe.Face;
import io.striation.fe.FeModel;
import io.striation.fe.Place;
import io.striation.fe.StressCase;
import io.striation.fe.StressTensor;
import io.striation.io.Channel;
import io.striation.io.LoadTable;
import io.striation.io.TextOptions;
import io.striation.io.internal.Readers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files of Ansys and Abaqus against pymapdl-reader, pybaqus and the solvers' own printed values.
 */
class AnsysAbaqusSamplesTest {

  private static FeModel model(String name) {
    return Readers.stresses(SAMPLES.resolve(name), Progress.NONE);
  }

  private static LoadTable table(String name) {
    return Readers.loads(SAMPLES.resolve(name), TextOptions.AUTO, Progress.NONE);
  }

  private static int count(JsonObject object, String key) {
    return object.get(key).getAsInt();
  }

  private static List<JsonObject> objects(JsonObject object, String key) {
    return object.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static double[] numbers(JsonElement array) {
    return array.getAsJsonArray().asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
  }

  private static List<String> texts(JsonObject object, String key) {
    return object.getAsJsonArray(key).asList().stream().map(JsonElement::getAsString).toList();
  }

  private static double largest(JsonObject set) {
    return set.getAsJsonObject("max_von_mises").get("value").getAsDouble();
  }

  private static double[] ansysOrder(StressTensor s) {
    return new double[] {s.xx(), s.yy(), s.zz(), s.xy(), s.yz(), s.xz()};
  }

  /** Of 3, 4 or 6 components in Abaqus's order. */
  private static StressTensor abaqus(JsonObject tensor) {
    double[] s = numbers(tensor.get("s"));
    if (s.length == 3) {
      return new StressTensor(s[0], s[1], 0, s[2], 0, 0);
    }
    s = Arrays.copyOf(s, 6);
    return new StressTensor(s[0], s[1], s[2], s[3], s[5], s[4]);
  }

  private static void assertCounts(JsonObject expected, FeModel model) {
    assertEquals(count(expected, "nodes"), model.mesh().nodeCount());
    assertEquals(count(expected, "elements"), model.mesh().elementCount());
  }

  /** The nodal means, and the largest von Mises stress among them. */
  private static void assertNodal(JsonObject set, StressCase stresses) {
    double tolerance = 1e-12 * largest(set);
    assertEquals(count(set, "rows_with_stress"), stresses.nodeIds().count());
    for (JsonObject tensor : objects(set, "tensors")) {
      assertArrayEquals(
          numbers(tensor.get("s")),
          ansysOrder(stresses.atNode(count(tensor, "node")).orElseThrow()),
          tolerance);
    }
    double[] mises =
        stresses
            .nodeIds()
            .mapToDouble(node -> stresses.atNode(node).orElseThrow().vonMises())
            .toArray();
    JsonObject peak = set.getAsJsonObject("max_von_mises");
    assertEquals(largest(set), Arrays.stream(mises).max().orElseThrow(), tolerance);
    assertEquals(
        largest(set), stresses.atNode(count(peak, "node")).orElseThrow().vonMises(), tolerance);
    assertEquals(
        count(peak, "rows_tied_within_1e-6"),
        Arrays.stream(mises).filter(value -> value >= largest(set) * (1 - 1e-6)).count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"beam_static_bc", "solid185_3sets", "two_cubes", "kt1"})
  void ansysSolids(String stem) throws IOException {
    String name = "ansys-rst/" + stem + ".rst";
    JsonObject expected = expected(name);
    FeModel model = model(name);
    assertCounts(expected, model);
    assertEquals(
        texts(expected, "element_types").contains("154") ? Set.of("SURF154") : Set.of(),
        model.mesh().unsupportedCounts().keySet());
    assertEquals(
        texts(expected, "element_types").contains("186"),
        model.mesh().elementCounts().containsKey("hex20"));
    assertEquals(count(expected, "result_sets"), model.caseNames().size());
    for (JsonObject set : objects(expected, "load_cases")) {
      StressCase stresses = model.load(count(set, "set") - 1, Progress.NONE);
      assertTrue(stresses.name().endsWith("time " + count(set, "time_or_frequency")));
      assertNodal(set, stresses);
      JsonObject stored = set.getAsJsonObject("unaveraged_example");
      Place place = Place.elementNode(count(stored, "element"), count(stored, "node"));
      assertArrayEquals(numbers(stored.get("s")), ansysOrder(stresses.at(place).orElseThrow()));
    }
  }

  /**
   * The listing has five digits and is in element axes. This element's nodes run along the global
   * -y and then along z, which are therefore its x and y.
   */
  @Test
  void ansysShells() throws IOException {
    JsonObject expected = expected("ansys-rst/shell181_box.rst");
    FeModel model = model("ansys-rst/shell181_box.rst");
    assertCounts(expected, model);
    assertEquals(count(expected, "result_sets"), model.caseNames().size());
    JsonObject element = expected.getAsJsonObject("element_118223_in_element_axes");
    double[] nodes = numbers(element.get("nodes"));
    for (Face face : List.of(Face.TOP, Face.BOTTOM)) {
      String key =
          face == Face.TOP
              ? "first_four_stored_rows_called_top_in_the_test"
              : "next_four_rows_called_bottom_in_the_test";
      for (int i = 0; i < nodes.length; i++) {
        double[] s = numbers(element.getAsJsonArray(key).get(i));
        Place place = Place.elementNode(118223, (int) nodes[i]).on(face);
        assertArrayEquals(
            new double[] {0, s[0], s[1], 0, -s[3], 0},
            ansysOrder(model.load(0, Progress.NONE).at(place).orElseThrow()),
            0.05,
            place.toString());
      }
    }
  }

  @Test
  void ansysListings() throws IOException {
    JsonObject expected = expected("ansys-text/prnsol_s.txt");
    assertNodal(expected, model("ansys-text/prnsol_s.txt").load(0, Progress.NONE));
    Channel equivalent = table("ansys-text/prnsol_s_prin.txt").channels().get(5);
    assertEquals("SEQV", equivalent.name());
    assertEquals(
        expected.get("solver_max_SEQV").getAsDouble(),
        Arrays.stream(equivalent.values()).max().orElseThrow());
    Run.of("inspect --json", SAMPLES.resolve("ansys-text/prnsol_s_prin.txt"))
        .assertWarns("lacks the six stress components");
  }

  @ParameterizedTest
  @ValueSource(strings = {"two_cubes_stress_combined", "stress_top_nodal_combined"})
  void workbenchExports(String stem) throws IOException {
    JsonObject expected = expected("ansys-text/" + stem + ".txt");
    List<Channel> columns = table("ansys-text/" + stem + ".txt").channels();
    assertEquals(
        texts(expected, "columns"),
        columns.stream()
            .map(each -> each.name() + (each.unit().isEmpty() ? "" : " (" + each.unit() + ")"))
            .toList());
    assertArrayEquals(
        numbers(expected.get("first_row")),
        columns.stream().mapToDouble(each -> each.values()[0]).toArray());
    double[] ids = columns.get(0).values();
    double[] stress = columns.get(4).values();
    assertEquals(count(expected, "rows"), ids.length);
    assertEquals(count(expected, "distinct_ids"), Arrays.stream(ids).distinct().count());
    assertEquals(expected.get("min").getAsDouble(), Arrays.stream(stress).min().orElseThrow());
    int peak =
        IntStream.range(0, ids.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> stress[i]))
            .orElseThrow();
    assertEquals(expected.get("max").getAsDouble(), stress[peak]);
    assertEquals(count(expected, "max_at_id"), ids[peak]);
  }

  /** Workbench averages within a body, so each of its rows is the mean over one body's elements. */
  @Test
  void bodiesAreThoseOfWorkbench() throws IOException {
    expected("ansys-rst/two_cubes.rst");
    FeModel model = model("ansys-rst/two_cubes.rst");
    StressCase stresses = model.load(0, Progress.NONE);
    List<Channel> export = table("ansys-text/two_cubes_stress_combined.txt").channels();
    for (int row = 0; row < export.get(0).values().length; row++) {
      int node = (int) export.get(0).values()[row];
      double printed = export.get(4).values()[row];
      var means =
          stresses
              .elementIds()
              .boxed()
              .filter(id -> stresses.at(Place.elementNode(id, node)).isPresent())
              .collect(
                  Collectors.groupingBy(
                      id -> model.mesh().element(id).orElseThrow().body(),
                      Collectors.averagingDouble(
                          id -> stresses.at(Place.elementNode(id, node)).orElseThrow().xx())));
      assertTrue(
          means.values().stream().anyMatch(mean -> Math.abs(mean - printed) <= 5e-5),
          node + ": " + means);
    }
  }

  @Test
  void abaqusShellReport() throws IOException {
    JsonObject expected = expected("abaqus-rpt/weldPlate.rpt");
    StressCase stresses = model("abaqus-rpt/weldPlate.rpt").load(0, Progress.NONE);
    assertEquals(2 * count(expected, "rows"), stresses.valueCount());
    assertEquals(count(expected, "elements"), stresses.elementIds().count());
    assertEquals(count(expected, "nodes"), stresses.nodeIds().count());
    for (JsonObject set : objects(expected, "load_cases")) {
      Face face = set.get("face").getAsString().startsWith("SNEG") ? Face.BOTTOM : Face.TOP;
      for (JsonObject tensor : objects(set, "tensors")) {
        Place place = Place.elementNode(count(tensor, "element"), count(tensor, "node")).on(face);
        assertEquals(abaqus(tensor), stresses.at(place).orElseThrow());
      }
      var mises =
          stresses
              .elementIds()
              .boxed()
              .flatMap(
                  id -> stresses.nodeIds().mapToObj(node -> Place.elementNode(id, node).on(face)))
              .flatMap(place -> stresses.at(place).stream())
              .mapToDouble(StressTensor::vonMises)
              .summaryStatistics();
      assertEquals(count(set, "rows_with_stress"), mises.getCount());
      assertNear(largest(set), mises.getMax(), 1e-12);
    }
  }

  @Test
  void abaqusReportWithoutHeader() throws IOException {
    JsonObject expected = expected("abaqus-rpt/manifold_1.rpt");
    StressCase stresses = model("abaqus-rpt/manifold_1.rpt").load(0, Progress.NONE);
    assertEquals(count(expected, "rows_with_stress"), stresses.valueCount());
    assertEquals(count(expected, "distinct_labels"), stresses.nodeIds().count());
    for (JsonObject tensor : objects(expected, "tensors")) {
      assertEquals(abaqus(tensor), stresses.atNode(count(tensor, "label")).orElseThrow());
    }
    assertNear(largest(expected), stresses.maxVonMises(), 1e-12);
    assertEquals(
        count(expected.getAsJsonObject("max_von_mises"), "label"), stresses.maxVonMisesNode());
  }

  /**
   * The expected values cover only the 202 rows in which no column has NoValue. Rf1 has a value in
   * all 303, and its peak is among the others: the first hundred rows and row 102.
   */
  @Test
  void abaqusHistory(@TempDir Path folder) throws IOException {
    JsonObject file = expected("abaqus-rpt/xy_history_abq2018.rpt");
    LoadTable table = table("abaqus-rpt/xy_history_abq2018.rpt");
    List<String> names = table.columns().stream().map(Channel::name).toList();
    assertEquals(texts(file, "columns"), names);
    assertEquals(file.get("last_x").getAsDouble(), table.time().orElseThrow().values()[302]);
    assertEquals(count(file, "rows"), table.columns().get(names.indexOf("Cf1")).values().length);
    double[] all = table.columns().get(names.indexOf("Rf1")).values();
    assertEquals(2045.16138, Arrays.stream(all).max().orElseThrow());
    double[] some =
        IntStream.range(100, all.length).filter(i -> i != 101).mapToDouble(i -> all[i]).toArray();
    JsonObject expected = file.getAsJsonObject("channel");
    var statistics = Arrays.stream(some).summaryStatistics();
    assertEquals(count(expected, "samples"), some.length);
    assertArrayEquals(numbers(expected.get("first")), Arrays.copyOf(some, 3));
    assertEquals(expected.get("min").getAsDouble(), statistics.getMin());
    assertEquals(expected.get("max").getAsDouble(), statistics.getMax());
    assertNear(expected.get("mean").getAsDouble(), statistics.getAverage(), 1e-12);
    Path history =
        Files.write(
            folder.resolve("history.txt"), Arrays.stream(some).mapToObj(Double::toString).toList());
    Run damage = Run.of("damage --json --slope 3 --intercept 1 --basis range", history);
    JsonObject rainflow = expected.getAsJsonObject("rainflow");
    assertNear(rainflow.get("sum_count_range3").getAsDouble(), damage.number("damage"), 1e-12);
    assertEquals(count(rainflow, "full_cycles"), damage.number("fullCycles"));
    assertEquals(count(rainflow, "half_cycles"), damage.number("halfCycles"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hex_C3D8", "quad_CPS4", "discontinuous_numbering_2D"})
  void abaqusResultsFiles(String stem) throws IOException {
    String name = "abaqus-fil/" + stem + ".fil";
    JsonObject expected = expected(name);
    FeModel model = model(name);
    assertCounts(expected, model);
    assertEquals(
        Set.of(texts(expected, "element_types").contains("C3D8") ? "hex8" : "quad4"),
        model.mesh().elementCounts().keySet());
    assertEquals(
        "section TEST_INSTANCE.SET-TEST_PART", model.mesh().element(1).orElseThrow().body());
    JsonObject set = objects(expected, "load_cases").get(0);
    assertEquals(
        List.of("Step %s, increment %s, time 1".formatted(set.get("step"), set.get("increment"))),
        model.caseNames());
    StressCase stresses = model.load(0, Progress.NONE);
    assertEquals(count(set, "rows_with_stress"), stresses.valueCount());
    for (JsonObject tensor : objects(set, "tensors")) {
      Place place =
          Place.integrationPoint(count(tensor, "element"), count(tensor, "integration_point"));
      assertEquals(abaqus(tensor), stresses.at(place).orElseThrow());
    }
    JsonObject inspected =
        objects(Run.of("inspect --json", SAMPLES.resolve(name)).json(), "cases").get(0);
    assertNear(largest(set), inspected.get("maxVonMises").getAsDouble(), 1e-12);
  }
}
