package io.striation.io.nastran.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fe.FeModel;
import io.striation.fe.Mesh;
import io.striation.fe.Place;
import io.striation.fe.StressCase;
import io.striation.fe.StressTensor;
import io.striation.fe.Vector3;
import io.striation.io.FileHead;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files in which fixtures/generate.py has turned a known field into the solver's axes. */
class SyntheticTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "contract/synthetic.op2, 'Subcase 20 (PUSH)'",
    "contract/synthetic.pch, 'Subcase 20 (PUSH)'",
    "contract/synthetic.f06, 'Subcase 20 (PUSH)'",
    "big-endian-double.op2, 'Subcase 20 (PUSH)'",
    "sort2-64-bit.op2, 'Subcase 1, time 0.5'",
    "material.f06, 'Subcase 20 (PUSH)'"
  })
  void givesTheFieldBackInTheBasicSystem(String name, String lastCase) throws IOException {
    Path file = Fixtures.FOLDER.resolve(name);
    FeModel model = Fixtures.read(file);
    assertEquals(1, Fixtures.READERS.stream().filter(r -> r.accepts(FileHead.of(file))).count());
    assertEquals(List.of(model.caseNames().get(0), lastCase), model.caseNames());
    assertEquals(10, model.mesh().elementCount());
    assertEquals(Map.of("CBAR", 1), model.mesh().unsupportedCounts());
    for (int i = 0; i < 2; i++) {
      StressCase stresses = model.load(i, Progress.NONE);
      assertEquals(List.of(), stresses.warnings());
      assertEquals(List.of(), stresses.localAxes());
      assertEquals(66, assertField(model, i, id -> true));
      assertEquals(66, stresses.valueCount());
    }
  }

  /** Returns how many values were compared. */
  private static int assertField(FeModel model, int index, IntPredicate elements) {
    StressCase stresses = model.load(index, Progress.NONE);
    int count = 0;
    for (int element : stresses.elementIds().filter(elements).toArray()) {
      for (Place place : Fixtures.places(stresses, element)) {
        assertArrayEquals(
            Fixtures.field(model.mesh(), place, index == 0 ? 1 : -2),
            Fixtures.components(stresses.at(place).orElseThrow()),
            1e-3,
            place.toString());
        count++;
      }
    }
    return count;
  }

  @Test
  void punchedShellsFollowOmid() throws IOException {
    FeModel model = Fixtures.read(Fixtures.FOLDER.resolve("material.pch"));
    assertEquals(List.of("Subcase 1, time 0.25", "Subcase 1, time 0.5"), model.caseNames());
    assertEquals(48, assertField(model, 1, id -> id < 300));
    Fixtures.assertMentions(model.load(1, Progress.NONE).localAxes(), "CQUAD8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"op2", "f06"})
  void midSideNodesAreInTheOrderOfTheMesh(String ending) throws IOException {
    Mesh mesh = Fixtures.read(Fixtures.DECK.resolveSibling("synthetic." + ending)).mesh();
    Map<Integer, String> edges =
        Map.of(
            5, "12 23 34 41 56 67 78 85 15 26 37 48",
            20, "12 23 31 45 56 64 14 25 36",
            31, "12 23 31 14 24 34",
            47, "12 23 34 41 15 25 35 45");
    edges.forEach(
        (id, text) -> {
          Mesh.Element element = mesh.element(id).orElseThrow();
          List<Vector3> p =
              element.nodeIds().stream().map(node -> mesh.position(node).orElseThrow()).toList();
          int next = element.type().cornerCount();
          for (String edge : text.split(" ")) {
            Vector3 ends = p.get(edge.charAt(0) - '1').plus(p.get(edge.charAt(1) - '1'));
            assertEquals(ends.times(0.5), p.get(next++));
          }
        });
    assertEquals("property 4", mesh.element(6).orElseThrow().body());
  }

  @ParameterizedTest
  @ValueSource(strings = {"op2", "pch", "f06"})
  void namesWhatIsNotReadAndUnpacksGzip(String ending) throws IOException {
    Path packed = folder.resolve("packed." + ending + ".gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(Fixtures.DECK.resolveSibling("synthetic." + ending), out);
    }
    FeModel model = Fixtures.read(packed, Optional.of(Fixtures.DECK));
    assertEquals(66, assertField(model, 1, id -> true));
    assertEquals(List.of(Fixtures.DECK), model.companions());
    Fixtures.assertMentions(model.warnings(), "CBAR in 2 result sets");
    if (ending.equals("op2")) {
      Fixtures.assertMentions(model.warnings(), "complex stresses in 1 result set");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pch", "f06"})
  void withoutTheDeckLocalValuesAreMarked(String ending) throws IOException {
    Path whole = Fixtures.DECK.resolveSibling("synthetic." + ending);
    FeModel model = Fixtures.read(Files.copy(whole, folder.resolve("alone." + ending)));
    StressCase stresses = model.load(0, Progress.NONE);
    Fixtures.assertMentions(model.warnings(), "without its elements");
    Fixtures.assertMentions(stresses.localAxes(), "geometry of their elements is missing");
    Fixtures.assertMentions(stresses.localAxes(), "material system that the mesh does not define");
    assertEquals(
        Fixtures.read(whole).load(0, Progress.NONE).maxVonMises(), stresses.maxVonMises(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "'PSOLID,1,1,0', 'PSOLID,1,1,7', another coordinate system",
    "'CHEXA   6       4       21', 'CHEXA   6       4       11', other corners",
    "ENDDATA, 'BEGIN SUPER=2\nENDDATA', superelements"
  })
  void aDeckThatDoesNotMatchIsNotTrusted(String old, String changed, String cause)
      throws IOException {
    Path deck = Fixtures.edited(folder, "bdf", text -> text.replace(old, changed));
    FeModel model = Fixtures.read(Fixtures.DECK.resolveSibling("synthetic.op2"), Optional.of(deck));
    Fixtures.assertMentions(model.load(0, Progress.NONE).localAxes(), cause);
  }

  @Test
  void aFaultyDeckStopsReadingOnlyIfTheUserNamedIt() throws IOException {
    Path deck = Fixtures.edited(folder, "bdf", text -> text.replace("ENDDATA", ""));
    Path result =
        Files.copy(Fixtures.DECK.resolveSibling("synthetic.f06"), folder.resolve("synthetic.f06"));
    Fixtures.assertMentions(Fixtures.read(result).warnings(), "without ENDDATA");
    assertThrows(InputException.class, () -> Fixtures.read(result, Optional.of(deck)));
  }

  @Test
  void modesWithOneEigenvalueStayApart() throws IOException {
    Path file =
        Fixtures.edited(
            folder,
            "f06",
            text -> text.replaceAll("SUBCASE \\d+\n ", "SUBCASE 3\n      EIGENVALUE =  2.5E+05"));
    FeModel model = Fixtures.read(file);
    assertEquals(
        List.of(
            "Subcase 3 (PULL), eigenvalue 250000", "Subcase 3 (PUSH), eigenvalue 250000, output 2"),
        model.caseNames());
    assertEquals(66, assertField(model, 1, id -> true));
    Fixtures.assertMentions(model.load(1, Progress.NONE).warnings(), "scale and sign");
  }

  @Test
  void gaussPointsAreNotTakenForGrids() throws IOException {
    Path file = Fixtures.edited(folder, "f06", text -> text.replace("GRID CS", "GAUS CS"));
    StressCase stresses = Fixtures.read(file).load(0, Progress.NONE);
    assertTrue(stresses.at(Place.integrationPoint(5, 11)).isPresent());
    assertEquals(Optional.empty(), stresses.atNode(11));
  }

  @Test
  void aChangedDigitIsNoticed() throws IOException {
    Path file = Fixtures.edited(folder, "pch", t -> t.replaceFirst("1.100000E.02", "7.100000E+02"));
    Fixtures.assertMentions(
        Fixtures.read(file).load(0, Progress.NONE).warnings(), "first at element 5, centroid");
  }

  @Test
  void aNonlinearTableFillsInOnlyWhatTheOrdinaryOneLacks() throws IOException {
    String page =
        """
        1    SYNTHETIC                                                                 PAGE     1
             PULL
        0%108sSUBCASE 1

           N O N L I N E A R   S T R E S S E S   I N   T E T R A H E D R O N   S O L I D   E L E M E N T S   ( T E T R A )
          ELEMENT-ID    GRID-ID      X           Y           Z           XY          YZ          ZX
        0        31           0GRID CS  4 GP
                         CENTER  9.0000E+00  9.0000E+00  9.0000E+00  9.0000E+00  9.0000E+00  9.0000E+00  2.7E+01   0.0   0.0
                                 1.0000E-06  1.0000E-06  1.0000E-06  1.0000E-06  1.0000E-06  1.0000E-06
        0        32           0GRID CS  4 GP
                         CENTER  1.0000E+00  2.0000E+00  3.0000E+00  4.0000E+00  5.0000E+00  6.0000E+00  1.5E+01   0.0   0.0
                                 1.0000E-06  1.0000E-06  1.0000E-06  1.0000E-06  1.0000E-06  1.0000E-06
        """
            .formatted("");
    FeModel model = Fixtures.read(Fixtures.edited(folder, "f06", text -> page + text));
    StressCase stresses = model.load(0, Progress.NONE);
    assertEquals(5, assertField(model, 0, id -> id == 31));
    assertEquals(Optional.of(new StressTensor(1, 2, 3, 4, 5, 6)), stresses.at(Place.centroid(32)));
    Fixtures.assertMentions(stresses.localAxes(), "NLSTRESS");
  }

  @Test
  void decksAndTablesAreNotAccepted() throws IOException {
    Path table = Files.writeString(folder.resolve("a.csv"), "Nastran time,load\n1\n2\n");
    for (Path file : List.of(Fixtures.DECK, table)) {
      assertFalse(Fixtures.READERS.stream().anyMatch(reader -> reader.accepts(FileHead.of(file))));
    }
  }
}
