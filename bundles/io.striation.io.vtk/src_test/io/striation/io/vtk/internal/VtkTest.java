package io.striation.io.vtk.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fe.FeModel;
import io.striation.fe.Place;
import io.striation.fe.StressCase;
import io.striation.fe.StressPaths;
import io.striation.fe.StressTensor;
import io.striation.fe.Vector3;
import io.striation.io.FileHead;
import io.striation.io.StressOptions;
import io.striation.io.StressReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that VTK 9.1 and meshio wrote, against the closed forms of fixtures/generate.py. */
class VtkTest {
  private static final int POINTS = 143;

  @TempDir Path folder;

  private static String fixture(String name) throws IOException {
    return Files.readString(Path.of("fixtures", name), ISO_8859_1);
  }

  /** With every case loaded once. */
  private FeModel read(String content) throws IOException {
    Path file = folder.resolve("grid");
    Files.deleteIfExists(file);
    Files.writeString(file, content, ISO_8859_1);
    StressReader reader =
        new VtuReader().accepts(FileHead.of(file)) ? new VtuReader() : new LegacyReader();
    FeModel model = reader.read(file, StressOptions.AUTO, Progress.NONE);
    for (int set = 0; set < model.caseNames().size(); set++) {
      model.load(set, Progress.NONE);
    }
    return model;
  }

  private void assertRefused(String content, String part) {
    String message = assertThrows(InputException.class, () -> read(content)).getMessage();
    assertTrue(message.contains("grid, byte ") && message.contains(part), message);
  }

  /** A grid of one point with one array. */
  private static String point(String name, String values) {
    return """
        <VTKFile type='UnstructuredGrid'><!-- it's > here --><UnstructuredGrid>
        <Piece NumberOfPoints='1' NumberOfCells='0'><Points>
        <DataArray type='Float32' NumberOfComponents='3' format='ascii'>0 0 0</DataArray></Points>
        <PointData><DataArray type='Float64' Name='%s' NumberOfComponents='%s' format='ascii'>
        <InformationKey><Value>9</Value></InformationKey> %s</DataArray></PointData>
        </Piece></UnstructuredGrid></VTKFile>"""
        .formatted(name, values.split(" ").length, values);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "contract/ascii.vtu",
        "contract/raw-zlib.vtu",
        "inline.vtu",
        "inline-zlib-big-64.vtu",
        "raw-big.vtu",
        "base64-64.vtu",
        "base64-lz4.vtu",
        "raw-lzma-64.vtu",
        "two-pieces.vtu",
        "ascii-4.2.vtk",
        "contract/binary-5.1.vtk",
        "nine-binary-4.2.vtk",
        "named.vtu",
        "named-5.1.vtk",
        "scalars.vtu"
      })
  void everyEncodingAndLayoutGivesTheSameStress(String name) throws IOException {
    FeModel model = read(fixture(name));
    int pieces = name.startsWith("two") ? 2 : 1;
    assertEquals(POINTS * pieces, model.mesh().nodeCount());
    assertEquals(16 * pieces, model.mesh().elementCount());
    assertEquals(Map.of("line", pieces), model.mesh().unsupportedCounts());
    assertEquals(1, model.caseNames().size());
    for (int node = 0; node < POINTS * pieces; node++) {
      Vector3 p = model.mesh().position(node).orElseThrow();
      double u = p.x() % 10;
      assertEquals(
          Optional.of(new StressTensor(u * u, 2 + p.y(), 3 + p.z(), 4 + u, 5 + p.y(), 6 + p.z())),
          model.load(0, Progress.NONE).atNode(node));
    }
  }

  /** The stress u^2 is exact in the quadratic cells, and is u in the linear ones. */
  @Test
  void nodeOrderGivesEveryCellItsShape() throws IOException {
    FeModel model = read(fixture("inline.vtu"));
    var paths = new StressPaths(model.mesh());
    for (int cell = 0; cell < 15; cell++) {
      double z = cell < 10 ? 0.25 : 0;
      var from = new Vector3(10 * cell + 0.1, 0.5, z);
      var to = new Vector3(10 * cell + 0.4, 0.2, z);
      boolean quadratic = cell >= 5 && cell < 10 || cell >= 13;
      assertEquals(
          quadratic ? 0.16 : 0.4,
          paths
              .alongLine(model.load(0, Progress.NONE), from, to, 2, StressTensor::xx)
              .profile()
              .stress(1),
          1e-9,
          "cell " + cell);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"meshio-cells.vtu", "meshio-cells.vtk"})
  void readsPlaneStressOfCellsAndTheirBodies(String name) throws IOException {
    FeModel model = read(fixture(name));
    assertEquals(
        Optional.of(new StressTensor(5, 6, 7, 8, 0, 0)),
        model.load(0, Progress.NONE).at(Place.centroid(1)));
    assertEquals("MaterialIDs 9", model.mesh().element(1).orElseThrow().body());
  }

  @Test
  void tellsStressFromWhatLooksLikeIt() throws IOException {
    for (String name : List.of("E", "LE", "TOSTRAIN", "epsilon", "EPEL", "back_stress")) {
      assertRefused(point(name, "1 2 3 4 5 6"), "no stress tensor. Its arrays are: \"" + name);
    }
    assertRefused(point("S_Principal", "1 2 3 4"), "no stress tensor");
    assertRefused(point("stress", "1 2 3 4 5 6 7 8 9"), "not symmetric");
    assertRefused(point("stress", "1 2 3 4 5 nan"), "not finite");
    assertRefused(point("stress", "nan nan nan nan"), "no stress but NaN");
    assertTrue(read(point("T", "1 2 3 4 5 6")).warnings().get(0).contains("taken for it: T"));
    StressCase matrix = read(point("stress", "1 2 2 4")).load(0, Progress.NONE);
    assertEquals(Optional.of(new StressTensor(1, 4, 0, 2, 0, 0)), matrix.atNode(0));
    assertTrue(matrix.warnings().get(0).contains("xx, xy, yx, yy"));
  }

  @Test
  void refusesEntitiesOtherDataSetsAndImpossibleSizes() throws IOException {
    String small = point("S", "1 2 3 4 5 6");
    assertRefused("<!DOCTYPE a [<!ENTITY b 'c'>]>" + small, "DOCTYPE");
    assertRefused(small.replace("type='UnstructuredGrid'", "type='PolyData'"), "Append Datasets");
    assertRefused(small.replace("<Piece", "<a>".repeat(40) + "<Piece"), "nested more than 32");
    assertRefused(small.replace("Points='1'", "Points='9000000000'"), "more than there is memory");
    assertRefused(small.replace("0 0 0", "0 0 0 0"), "does not have the length");
    assertRefused(
        fixture("base64-lz4.vtu").replace("Points=\"143\"", "Points=\"142\""),
        "not have the length");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "base64-lz4.vtu",
        "raw-lzma-64.vtu",
        "raw-big.vtu",
        "named-5.1.vtk",
        "nine-binary-4.2.vtk"
      })
  void aChangedFileGivesAResultOrAPlacedRefusal(String name) throws IOException {
    String whole = fixture(name);
    var random = new Random(5);
    int refused = 0;
    for (int i = 0; i < 150; i++) {
      var changed = new StringBuilder(whole);
      int at = random.nextInt(whole.length());
      switch (i % 3) {
        case 0 -> changed.setCharAt(at, (char) random.nextInt(256));
        case 1 -> changed.insert(at, "9-\n <".charAt(random.nextInt(5)));
        default -> changed.delete(at, at + 1 + random.nextInt(20));
      }
      try {
        assertTrue(Double.isFinite(read(changed.toString()).load(0, Progress.NONE).maxVonMises()));
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("grid, byte "), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 0);
  }
}
