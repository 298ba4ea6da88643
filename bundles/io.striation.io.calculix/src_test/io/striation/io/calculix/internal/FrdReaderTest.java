package io.striation.io.calculix.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.Progress;
import io.striation.fe.ExtractedPath;
import io.striation.fe.FeModel;
import io.striation.fe.StressCase;
import io.striation.fe.StressPaths;
import io.striation.fe.StressTensor;
import io.striation.fe.Vector3;
import io.striation.io.FileHead;
import io.striation.io.StressOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real solver output against the closed forms that fixtures/generate.py prescribes. */
class FrdReaderTest {
  /** The solver's extrapolation to nodes is itself off by about 1e-4 of the stress. */
  private static final double SOLVER = 0.005;

  @TempDir Path folder;

  private static double[] components(StressTensor s) {
    return new double[] {s.xx(), s.yy(), s.zz(), s.xy(), s.yz(), s.xz()};
  }

  private static List<String> names(FeModel model) {
    return Frd.cases(model).stream().map(StressCase::name).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"solids-text", "solids-binary"})
  void readsEverySolidAndOnlyStress(String fixture) throws IOException {
    FeModel model = Frd.read(folder, Frd.fixture(fixture));
    assertEquals(63, model.mesh().nodeCount());
    assertEquals(
        Map.of("tet4", 1, "wedge6", 1, "hex8", 1, "tet10", 1, "wedge15", 1, "hex20", 1),
        model.mesh().elementCounts());
    assertEquals(
        List.of("Step 1, increment 1, time 1", "Step 2, increment 1, time 2"), names(model));
    assertEquals(List.of(), model.warnings());
    StressCase uniform = model.load(0, Progress.NONE);
    for (int node = 1; node < 600; node += 100) {
      assertArrayEquals(
          new double[] {1, 2, 3, 4, 5, 6}, components(uniform.atNode(node).orElseThrow()), SOLVER);
    }
    assertEquals(Math.sqrt(234), uniform.maxVonMises(), SOLVER);
  }

  /** A wrong node order would fold the element, so the normal or the path would go astray. */
  @ParameterizedTest
  @ValueSource(strings = {"solids-text", "solids-binary"})
  void nodeOrderGivesTheElementsTheirShape(String fixture) throws IOException {
    FeModel model = Frd.read(folder, Frd.fixture(fixture));
    var paths = new StressPaths(model.mesh());
    StressCase curved = model.load(1, Progress.NONE);
    for (int cell = 0; cell < 6; cell++) {
      // From node 1 along the cell's diagonal, to the far face of a tet, a wedge or a hex.
      double length = Math.sqrt(75) / (3 - cell % 3);
      var diagonal = Optional.of(new Vector3(1, 1, 1));
      ExtractedPath path =
          paths.inward(curved, 100 * cell + 1, diagonal, length, 12, StressTensor::zz);
      assertEquals(List.of(), path.warnings());
      for (int i = 0; i < 12; i++) {
        double x = path.profile().depth(i) / Math.sqrt(3);
        assertEquals(cell < 3 ? 0 : x, path.profile().stress(i), SOLVER);
      }
      // From node 2 across the face to the top of the upright edge at node 1, where yy = z = 4.
      Vector3 two = model.mesh().position(100 * cell + 2).orElseThrow();
      Vector3 apex = new Vector3(10 * cell, 1, 4);
      path = paths.alongLine(curved, two, apex, 12, StressTensor::yy);
      assertEquals(cell < 3 ? 0 : 4, path.profile().stress(11), SOLVER);
    }
  }

  @Test
  void readsEverySpellingOfText() throws IOException {
    String text = Frd.fixture("solids-text");
    String shortIds =
        Pattern.compile("(?m)^( -2)(.*)$")
            .matcher(text.replaceAll("(?m)^ -1 {5}", " -1"))
            .replaceAll(row -> row.group(1) + row.group(2).replaceAll(" {5}(.{5})", "$1"))
            .replaceAll("(?m)^((    [23]C|  100C).*)1$", "$10");
    List<String> spellings =
        List.of(
            Frd.gzip(text),
            FrdInput.BYTE_ORDER_MARK + text.replace("\n", "\r\n"),
            text.replace("\n", "   \n") + "\n",
            shortIds,
            inRows(text, "(\\d\\.\\d{5}E[+-])(\\d\\d)", "$10$2"),
            inRows(text, " ?(-?\\d\\.\\d{5}E[+-])(\\d\\d)", "$10$2"),
            inRows(text, "E([+-])(\\d\\d)", "$10$2"),
            inRows(text, "E", "D"));
    List<Object> expected = Frd.content(Frd.read(folder, text));
    for (String spelling : spellings) {
      assertFalse(spelling.equals(text));
      assertTrue(new FrdReader().accepts(FileHead.of(Frd.write(folder, spelling))));
      assertEquals(expected, Frd.content(Frd.read(folder, spelling)));
    }
  }

  private static String inRows(String text, String pattern, String replacement) {
    return Pattern.compile("(?m)^( -1.{10})(.*)$")
        .matcher(text)
        .replaceAll(row -> row.group(1) + row.group(2).replaceAll(pattern, replacement));
  }

  @Test
  void loadsCasesInAnyOrderAlsoFromGzip() throws IOException {
    String plain = Frd.fixture("plate-modes");
    List<Double> forward =
        Frd.cases(Frd.read(folder, plain)).stream().map(StressCase::maxVonMises).toList();
    FeModel packed = Frd.read(folder, Frd.gzip(plain));
    for (int index : new int[] {1, 3, 0, 2, 1}) {
      assertEquals(forward.get(index), packed.load(index, Progress.NONE).maxVonMises());
    }
  }

  @Test
  void splitsTouchingNumbersOfMixedWidths() {
    double[] values = new double[6];
    new FrdLine("-1.00000E+002.00000E-100-3.00000E-101 4.00000-102-5.00000E+01 6.00000e+00")
        .reals(0, values);
    assertArrayEquals(new double[] {-1, 2e-100, -3e-101, 4e-102, -50, 6}, values);
  }

  @Test
  void readsDoublePrecisionAndComponentsByName() throws IOException {
    ByteBuffer node = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
    node.putInt(10).putFloat(1).putFloat(2).putFloat(3);
    ByteBuffer row = ByteBuffer.allocate(52).order(ByteOrder.LITTLE_ENDIAN).putInt(10);
    var file = new StringBuilder("    1C\n    2C%30s%38s\n".formatted(1, 2));
    file.append(new String(node.array(), ISO_8859_1));
    file.append(
        "  100CL  101 2.500000000%12s%22s%17s\n -4  STRESS      6    1\n".formatted(1, 4, 3));
    for (String name : List.of("SXX", "SYY", "SZZ", "SXY", "SXZ", "SYZ")) {
      file.append(" -5  ").append(name).append("         1    4    1    1\n");
      row.putDouble(row.position() / 7.0);
    }
    FeModel model = Frd.read(folder, file + new String(row.array(), ISO_8859_1) + " 9999\n");
    assertEquals(Optional.of(new Vector3(1, 2, 3)), model.mesh().position(10));
    assertEquals(List.of("Set 1, buckling factor 2.5"), names(model));
    assertEquals(
        Optional.of(new StressTensor(4 / 7.0, 12 / 7.0, 20 / 7.0, 4, 44 / 7.0, 36 / 7.0)),
        model.load(0, Progress.NONE).atNode(10));
  }

  @Test
  void readsAllLayersOfACompositeThoughItsHeaderCountsOne() throws IOException {
    FeModel model = Frd.read(folder, Frd.fixture("contract/layers"));
    assertEquals(Map.of("hex20", 2), model.mesh().elementCounts());
    assertEquals(10, model.load(0, Progress.NONE).maxVonMises(), SOLVER); // E = 1000, strain 0.01
  }

  @Test
  void namesModesAndWhatItLeavesOut() throws IOException {
    FeModel model = Frd.read(folder, Frd.fixture("plate-modes"));
    assertEquals(Map.of("quad4", 1, "beam2", 1), model.mesh().elementCounts());
    assertEquals(4, model.caseNames().size());
    assertTrue(names(model).get(1).startsWith("Step 1, mode 2, frequency "), names(model).get(1));
    assertWarns(model, "1 beam2", "without bending", "left out: STRESSI", "only the real part");
  }

  @Test
  void warnsOfMissingStressAndOfNodesWithoutCoordinates() throws IOException {
    String text = Frd.fixture("solids-text");
    FeModel smoothed = Frd.read(folder, text.replace("STRESS", "ZZSTR "));
    assertEquals(List.of(), smoothed.caseNames());
    assertWarns(smoothed, "left out: ZZSTR", "holds no stress");
    String stray = text.replaceFirst("(SZX.*\n -1) {9}1", "$1       999");
    List<String> warnings = Frd.read(folder, stray).load(0, Progress.NONE).warnings();
    assertTrue(warnings.get(0).contains("node 999, which the mesh lacks"), warnings.toString());
    String empty = text.replaceFirst("63(.*\n -4  STRESS.*\n( -5.*\n)+)( -1.*\n)+", " 0$1");
    assertWarns(Frd.read(folder, empty), "without any node");
  }

  private static void assertWarns(FeModel model, String... parts) {
    assertEquals(parts.length, model.warnings().size(), model.warnings().toString());
    for (int i = 0; i < parts.length; i++) {
      assertTrue(model.warnings().get(i).contains(parts[i]), model.warnings().get(i));
    }
  }

  @Test
  void acceptsNoOtherFormat() throws IOException {
    for (String other : List.of("", "1C,2C\n1,2\n", "*NODE\n1,0,0,0\n")) {
      assertFalse(new FrdReader().accepts(FileHead.of(Frd.write(folder, other))));
    }
  }

  @Test
  void canBeCancelled() throws IOException {
    Path file = Frd.write(folder, Frd.fixture("contract/layers"));
    assertThrows(
        CancellationException.class,
        () ->
            new FrdReader()
                .read(
                    file,
                    StressOptions.AUTO,
                    fraction -> {
                      throw new CancellationException();
                    }));
  }
}
