package io.striation.io.calculix.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fe.Face;
import io.striation.fe.FeModel;
import io.striation.fe.NodeStress;
import io.striation.fe.StressCase;
import io.striation.fe.StressTensor;
import io.striation.fe.Vector3;
import io.striation.io.FileHead;
import io.striation.io.StressOptions;
import io.striation.io.TextOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Printouts of CalculiX 2.20 against the closed forms that their decks prescribe. */
class DatReaderTest {
  private static final Path SOLIDS = Path.of("fixtures/solids-print.dat");
  private static final Path PLATE = Path.of("fixtures/contract/plate.dat");

  @TempDir Path folder;

  private static FeModel read(Path file) throws IOException {
    return new DatReader().read(file, StressOptions.AUTO, Progress.NONE);
  }

  private static void assertStress(double[] expected, FeModel model, int index, int node) {
    StressTensor s =
        NodeStress.of(model.mesh(), model.load(index, Progress.NONE), node, Face.NONE)
            .orElseThrow()
            .tensor();
    assertArrayEquals(
        expected, new double[] {s.xx(), s.yy(), s.zz(), s.xy(), s.yz(), s.xz()}, 1e-4, "" + node);
  }

  /** This checks the order of the shears, and that of the integration points of every solid. */
  @Test
  void extrapolatesToTheExactStressAtEveryNode() throws IOException {
    FeModel model = read(SOLIDS);
    assertEquals(List.of("Time 1", "Time 2"), model.caseNames());
    assertEquals(List.of(Path.of("fixtures/solids-print.inp")), model.companions());
    for (int element = 1; element <= 6; element++) {
      for (int node : model.mesh().element(element).orElseThrow().nodeIds()) {
        assertStress(new double[] {1, 2, 3, 4, 5, 6}, model, 0, node);
        Vector3 p = model.mesh().position(node).orElseThrow();
        double x = p.x() % 10;
        if (element > 3) {
          assertStress(new double[] {p.y(), p.z(), x, x / 2, p.y() / 2, p.z() / 2}, model, 1, node);
        }
      }
    }
  }

  @Test
  void joinsSetsNamesModesAndMarksLocalAxes() throws IOException {
    FeModel model = read(PLATE);
    assertEquals(List.of("Time 1", "Mode 1, time 2", "Mode 2, time 2"), model.caseNames());
    StressCase pulled = model.load(0, Progress.NONE);
    assertEquals(8, pulled.valueCount());
    assertEquals(2, pulled.maxVonMises(), 1e-5); // 10 N on 5 mm^2
    assertEquals(1, pulled.localAxes().size());
    assertEquals(List.of(), model.load(1, Progress.NONE).localAxes());
  }

  @Test
  void readsAnyEncodingAndANamedDeck() throws IOException {
    String text = "\n      S T E P       4\n\n     INCREMENT     7\n" + Files.readString(SOLIDS);
    var named =
        new StressOptions(Optional.of(Path.of("fixtures/solids-text.inp")), TextOptions.AUTO);
    for (String encoding : List.of("UTF-16", "UTF-16LE", "UTF-32BE", "UTF-8")) {
      String ends = text.replace("\n", encoding.equals("UTF-8") ? "\r" : "\r\n");
      Path file =
          Files.writeString(
              folder.resolve(encoding), ends.replace("E+0", "+00"), Charset.forName(encoding));
      assertTrue(new DatReader().accepts(FileHead.of(file)));
      FeModel model = new DatReader().read(file, named, Progress.NONE);
      assertEquals("Step 4, increment 7, time 1", model.caseNames().get(0));
      assertEquals(
          read(SOLIDS).load(1, Progress.NONE).maxVonMises(),
          model.load(1, Progress.NONE).maxVonMises());
      assertEquals(63, model.mesh().nodeCount());
      assertTrue(read(file).warnings().get(0).contains("--mesh"));
    }
  }

  @Test
  void noticesACutAndABadNumber() throws IOException {
    String text = Files.readString(SOLIDS).stripTrailing();
    Path file = Files.writeString(folder.resolve("a"), text);
    assertTrue(
        assertThrows(InputException.class, () -> read(file)).getMessage().contains("truncated"));
    Path shorter =
        Files.writeString(folder.resolve("b"), text.substring(0, text.lastIndexOf('\n') + 1));
    assertTrue(read(shorter).warnings().get(0).contains("truncated"));
    Path bad =
        Files.writeString(folder.resolve("c"), text.replaceFirst("2.000000E\\+00", "NaN") + "\n");
    String message =
        assertThrows(InputException.class, () -> read(bad).load(0, Progress.NONE)).getMessage();
    assertTrue(message.matches(".*c, line \\d+: \"NaN\" is not a finite.*"), message);
  }
}
