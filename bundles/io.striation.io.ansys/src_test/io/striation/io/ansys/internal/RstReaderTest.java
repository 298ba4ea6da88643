package io.striation.io.ansys.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fe.ElementType;
import io.striation.fe.Face;
import io.striation.fe.FeModel;
import io.striation.fe.Mesh;
import io.striation.fe.Place;
import io.striation.fe.StressCase;
import io.striation.fe.StressTensor;
import io.striation.fe.Vector3;
import io.striation.io.StressOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Synthetic files. Real ones are compared with another reader in the command-line tests. */
class RstReaderTest {
  @TempDir Path folder = Path.of("");

  private FeModel read(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("file.rst"), bytes);
    return new RstReader().read(file, StressOptions.AUTO, Progress.NONE);
  }

  private StressCase first(Rst rst) throws IOException {
    return read(rst.bytes()).load(0, Progress.NONE);
  }

  private void assertRefused(Rst rst, String cause) {
    String message = assertThrows(InputException.class, () -> first(rst)).getMessage();
    assertTrue(message.contains(cause) && message.contains("file.rst, byte "), message);
  }

  private static void assertStress(StressTensor found, double... expected) {
    assertArrayEquals(
        expected,
        new double[] {found.xx(), found.yy(), found.zz(), found.xy(), found.yz(), found.xz()},
        1e-12);
  }

  @Test
  void theFixtureIsTheCube() throws IOException {
    assertArrayEquals(
        Rst.cube().bytes(), Files.readAllBytes(Path.of("fixtures/contract/cube.rst")));
  }

  @Test
  void everyStorageGivesTheSame() throws IOException {
    for (Rst.Storage storage :
        List.of(Rst.Storage.DOUBLE, Rst.Storage.SINGLE, Rst.Storage.WINDOWS)) {
      Rst rst = Rst.cube();
      rst.storage = storage;
      rst.sets.add(1, new double[0]);
      rst.sets.add(new double[48]);
      FeModel model = read(rst.bytes());
      assertEquals(
          List.of(
              "Step 1, substep 1, time 0.5",
              "Step 3, substep 1, time 1.5",
              "Step 4, substep 1, time 2"),
          model.caseNames());
      assertEquals(Map.of("MASS21", 1, "hex8", 1), model.mesh().elementCounts());
      assertEquals(new Vector3(1, 1, 0), model.mesh().position(3).orElseThrow());
      assertEquals("material 3", model.mesh().element(7).orElseThrow().body());
      assertStress(model.load(0, Progress.NONE).atNode(1).orElseThrow(), 11, 12, 13, 14, 15, 16);
      assertStress(
          model.load(1, Progress.NONE).atNode(8).orElseThrow(), 162, 164, 166, 168, 170, 172);
      assertEquals(0, model.load(2, Progress.NONE).maxVonMises());
    }
  }

  @Test
  void oldReleasesStorePrincipalStressesToo() throws IOException {
    Rst rst = Rst.cube();
    rst.header[39] = 0;
    rst.sets.set(0, IntStream.range(0, 88).asDoubleStream().toArray());
    assertStress(first(rst).atNode(2).orElseThrow(), 11, 12, 13, 14, 15, 16);
  }

  /** The node patterns are those of the prism, tetrahedral and pyramid options of SOLID186. */
  @Test
  void degenerateShapes() throws IOException {
    assertShape(
        ElementType.WEDGE15, 15, 1, 2, 3, 3, 4, 5, 6, 6, 7, 8, 3, 9, 10, 11, 6, 12, 13, 14, 15, 15);
    assertShape(
        ElementType.TET10, 10, 1, 2, 3, 3, 4, 4, 4, 4, 5, 6, 3, 7, 4, 4, 4, 4, 8, 9, 10, 10);
    assertShape(
        ElementType.PYRAMID13, 13, 1, 2, 3, 4, 5, 5, 5, 5, 6, 7, 8, 9, 5, 5, 5, 5, 10, 11, 12, 13);
    var triangle = new Rst(183, 4, 1, 2, 3, 3, 5, 0, 3, 7);
    triangle.sets.add(Rst.counted(4, 1));
    assertEquals(
        List.of(1, 2, 3, 5, Mesh.NO_NODE, 7),
        read(triangle.bytes()).mesh().element(7).orElseThrow().nodeIds());
    assertEquals(36, first(triangle).atNode(3).orElseThrow().xx());
  }

  private void assertShape(ElementType type, int count, int... nodes) throws IOException {
    var rst = new Rst(186, 8, nodes);
    rst.sets.add(Rst.counted(8, 1));
    Mesh.Element element = read(rst.bytes()).mesh().element(7).orElseThrow();
    assertEquals(type, element.type());
    assertEquals(IntStream.rangeClosed(1, count).boxed().toList(), element.nodeIds());
    assertEquals(type.cornerCount(), first(rst).nodeIds().count());
  }

  /** Quarter turns about z and then about the new x put the local x, y, z on the global y, z, x. */
  @Test
  void elementAxesAreTurnedIntoGlobalOnes() throws IOException {
    Rst rst = Rst.cube();
    rst.angles = new double[] {90, 90, 0};
    assertStress(first(rst).atNode(1).orElseThrow(), 13, 11, 12, 16, 14, 15);
    // About y, the local x goes to -z and the local z to x.
    rst.angles = new double[24];
    rst.angles[5] = 90;
    assertStress(first(rst).atNode(1).orElseThrow(), 11, 12, 13, 14, 15, 16);
    assertStress(first(rst).atNode(2).orElseThrow(), 23, 22, 21, 25, -24, -26);
  }

  @Test
  void theOrderOfAShellsFacesDependsOnItsInput() throws IOException {
    var rst = new Rst(181, 4, 1, 2, 3, 4);
    rst.sets.add(Rst.counted(8, 1));
    rst.angles = new double[12];
    assertEquals(11, first(rst).atNode(1, Face.TOP).orElseThrow().xx());
    rst.angles = new double[14];
    assertEquals(11, first(rst).atNode(1, Face.BOTTOM).orElseThrow().xx());
    assertEquals(51, first(rst).atNode(1, Face.TOP).orElseThrow().xx());
    rst.angles = new double[0];
    assertTrue(first(rst).localAxes().get(0).contains("axes"));
  }

  @Test
  void layersGiveTheirOuterSurfacesInGlobalAxes() throws IOException {
    var shell = new Rst(181, 4, 1, 2, 3, 4);
    shell.type[9] = 2;
    shell.sets.add(Rst.counted(24, 1));
    shell.angles = new double[14];
    shell.angles[13] = 90;
    assertEquals(List.of(Face.TOP, Face.BOTTOM), first(shell).faces());
    assertStress(first(shell).atNode(1, Face.TOP).orElseThrow(), 172, 171, 173, -174, 176, -175);
    Rst solid = Rst.cube();
    solid.type[4] = 1;
    solid.type[9] = 1;
    solid.sets.set(0, Rst.counted(16, 1));
    solid.angles = new double[26];
    solid.angles[25] = 90;
    assertEquals(41, first(solid).at(Place.elementNode(7, 4)).orElseThrow().xx());
    assertEquals(132, first(solid).at(Place.elementNode(7, 5)).orElseThrow().xx(), 1e-12);
    assertTrue(first(solid).warnings().get(0).contains("layers"));
  }

  @Test
  void whatCannotBeReadIsNamed() throws IOException {
    Rst rst = Rst.cube();
    rst.storage = Rst.Storage.ZLIB;
    assertRefused(rst, "/FCOMP,RST,SPARSE");
    rst.storage = Rst.Storage.SINGLE;
    rst.sets.set(0, Rst.counted(7, 1));
    assertRefused(rst, "no known layout");
    rst.header[48] = 60;
    assertRefused(rst, "partial file of a distributed solution, with 20 of its 60 nodes");
    assertRefused(new Rst(188, 2, 1, 2), "OUTRES,STRS");
    Rst part = Rst.cube();
    part.header[58] = 2;
    part.standard[30] = 0x66696c65; // "file"
    part.standard[31] = 0x31202020; // "1   "
    assertTrue(read(part.bytes()).warnings().toString().contains("\"file1\" suggests a partial"));
    part.standard[31] = 0x30202020; // "0   ", as in a combined file
    assertEquals(1, read(part.bytes()).warnings().size());
  }

  @Test
  void everyCutIsRefused() {
    byte[] whole = Rst.cube().bytes();
    for (int length = 0; length < whole.length; length += 37) {
      byte[] cut = Arrays.copyOf(whole, length);
      String message = assertThrows(InputException.class, () -> read(cut)).getMessage();
      assertTrue(message.contains("file.rst, byte "), message);
    }
  }

  @Test
  void damageGivesAResultOrAMessage() throws IOException {
    var random = new Random(12);
    Rst rst = Rst.cube();
    rst.storage = Rst.Storage.WINDOWS;
    rst.angles = new double[] {10, 20, 30};
    byte[] whole = rst.bytes();
    int[] odd = {0, -1, 1, 3, 181, Integer.MAX_VALUE, Integer.MIN_VALUE, 1 << 27, 0x90000000};
    int refused = 0;
    for (int trial = 0; trial < 1200; trial++) {
      ByteBuffer bytes = ByteBuffer.wrap(whole.clone()).order(ByteOrder.LITTLE_ENDIAN);
      int at;
      do {
        at = 4 * random.nextInt(whole.length / 4);
      } while (bytes.getInt(at) == 0 && random.nextInt(10) > 0);
      bytes.putInt(
          at,
          random.nextBoolean()
              ? odd[random.nextInt(odd.length)]
              : bytes.getInt(at) ^ 1 << random.nextInt(32));
      try {
        FeModel model = read(bytes.array());
        for (int set = 0; set < model.caseNames().size(); set++) {
          assertTrue(Double.isFinite(model.load(set, Progress.NONE).maxVonMises()));
        }
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("file.rst, byte "), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 250);
  }
}
