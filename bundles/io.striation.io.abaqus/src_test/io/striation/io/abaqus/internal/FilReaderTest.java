package io.striation.io.abaqus.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fe.Face;
import io.striation.fe.FeModel;
import io.striation.fe.Place;
import io.striation.fe.StressCase;
import io.striation.fe.StressTensor;
import io.striation.io.FileHead;
import io.striation.io.StressOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Synthetic results files, laid out as the Abaqus Output Guide describes. */
class FilReaderTest {
  private static final String END = record(2001);
  private static final String INCREMENT = record(2000, 1.0, 1.0, 0.0, 0.0, 1, 1, 1, 0, 0.0, 0.0);

  @TempDir Path folder = Path.of("");

  private static String record(int key, Object... attributes) {
    var text = new StringBuilder("*" + item(attributes.length + 2) + item(key));
    for (Object attribute : attributes) {
      text.append(item(attribute));
    }
    return text.toString();
  }

  private static String item(Object value) {
    if (value instanceof Integer) {
      return "I%2s%s".formatted(value.toString().length(), value);
    }
    return value instanceof Double
        ? String.format(Locale.ROOT, "D%22.15E", value).replace('E', 'D')
        : "A%-8s".formatted(value);
  }

  /** A triangle, whose last node is in a continuation record, and a beam. */
  private static String mesh(String type) {
    return record(1900, 1, type, 1, 2)
        + record(1990, 3)
        + record(1900, 2, "B31", 1, 2)
        + record(1901, 1, 0.0, 0.0, 0.0)
        + record(1901, 2, 1.0, 0.0, 0.0)
        + record(1901, 3, 0.0, 1.0, 0.0)
        + END;
  }

  private static String point(int element, int section, int direct, int shear) {
    return record(1, element, 1, section, 0, "", direct, shear, 0, 0);
  }

  private static String fixture(String name) throws IOException {
    return Files.readString(Path.of("fixtures/contract", name));
  }

  private FeModel read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("job.fil"), text);
    return new FilReader().read(file, StressOptions.AUTO, Progress.NONE);
  }

  private FeModel readStream(String stream) throws IOException {
    return read(stream.replaceAll(".{80}", "$0\n") + "\n");
  }

  @Test
  void incrementsAreCasesEvenWithoutTrailingBlanks() throws IOException {
    Files.writeString(folder.resolve("job.inp"), fixture("block.inp"));
    assertEquals(2, read(fixture("block.fil").replace("\n", "  \n")).caseNames().size());
    FeModel model = read(fixture("block.fil").replaceAll(" *\n", "\r\n"));
    assertEquals(
        List.of("Step 1, increment 1, time 1", "Step 2, increment 1, time 2"), model.caseNames());
    assertEquals(List.of(), model.warnings());

    assertEquals("section BLOCK", model.mesh().element(7).orElseThrow().body());
    assertEquals(
        new StressTensor(400, 40, -60, 24, 46, 26),
        model.load(1, Progress.NONE).at(Place.elementNode(7, 2)).orElseThrow());
  }

  @Test
  void theDeckIsMatchedByPlaceAndTellsOfOrientations() throws IOException {
    String deck =
        fixture("block.inp").replace("\n7, ", "\n70, ").replace("MATERIAL", "ORIENTATION");
    Files.writeString(folder.resolve("job.inp"), deck);
    FeModel model = read(fixture("block.fil"));
    assertEquals("section BLOCK", model.mesh().element(7).orElseThrow().body());
    assertTrue(model.warnings().get(0).contains("numbered the assembly anew"));
    assertTrue(model.load(0, Progress.NONE).localAxes().get(0).contains("DIRECTIONS=YES"));
    Files.writeString(folder.resolve("job.inp"), deck.replace("2, 2., 0.", "2, 3., 0."));
    assertTrue(read(fixture("block.fil")).warnings().get(0).contains("does not have the mesh"));
  }

  /** The local 1 is the global y, and the local 2 the global z. */
  @Test
  void shellsHaveFacesAndDirections() throws IOException {
    String axes = record(85, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0);
    FeModel model =
        readStream(
            mesh("S3")
                + INCREMENT
                + (point(1, 1, 2, 1) + axes + record(11, -1.0, -2.0, -3.0))
                + (point(1, 5, 2, 1) + record(21, 9.0, 9.0, 9.0) + record(11, 1.0, 2.0, 3.0) + axes)
                + (point(2, 1, 1, 0) + record(11, 99.0))
                + END);
    assertEquals(Map.of("tri3", 1, "B31", 1), model.mesh().elementCounts());
    StressCase stresses = model.load(0, Progress.NONE);
    Place at = Place.integrationPoint(1, 1);
    assertEquals(new StressTensor(0, 1, 2, 0, 3, 0), stresses.at(at.on(Face.TOP)).orElseThrow());
    assertEquals(-1, stresses.at(at.on(Face.BOTTOM)).orElseThrow().yy());
    assertEquals(List.of(), stresses.localAxes());
    assertTrue(model.warnings().toString().contains("1 stress values of rebars and unsupported"));
  }

  @Test
  void modesAndComplexValues() throws IOException {
    String values = point(1, 0, 3, 1) + record(11, 1.0, 2.0, 3.0, 4.0);
    FeModel model =
        readStream(
            mesh("CPE3")
                + INCREMENT
                + record(1980, 1, 40.0)
                + values
                + record(1980, 2, 90.0)
                + values
                + END
                + record(2000, 1.0, 1.0, 0.0, 0.0, 98, 2, 1, 1, 0.0, 50.0)
                + point(1, 0, 3, 1)
                + record(11, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0)
                + END);
    assertEquals("Step 1, mode 2, eigenvalue 90", model.caseNames().get(1));
    assertEquals("Step 2, increment 1, frequency 50, imaginary part", model.caseNames().get(3));
    assertEquals(1, model.load(0, Progress.NONE).valueCount());
    assertEquals(
        new StressTensor(5, 6, 7, 8, 0, 0),
        model.load(3, Progress.NONE).at(Place.integrationPoint(1, 1)).orElseThrow());
  }

  @Test
  void binaryFilesGetTheWayToExport() throws IOException {
    byte[] binary =
        ByteBuffer.allocate(64)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(4104)
            .putLong(9)
            .putLong(1921)
            .array();
    assertTrue(refusal(binary).contains("abaqus ascfil"));
    assertTrue(
        refusal("\0\0\0\2HKSRD0\0".getBytes(StandardCharsets.US_ASCII))
            .contains("Report > Field Output"));
  }

  private String refusal(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("renamed"), bytes);
    assertTrue(new FilReader().accepts(FileHead.of(file)));
    return assertThrows(
            InputException.class,
            () -> new FilReader().read(file, StressOptions.AUTO, Progress.NONE))
        .getMessage();
  }

  /** Only a cut between increments leaves a valid file. */
  @Test
  void aCutWithinAnIncrementIsRefused() throws IOException {
    String whole = fixture("block.fil");
    for (int length = 1; length < whole.length(); length += 7) {
      String cut = whole.substring(0, length);
      if (cut.replace("\n", "").strip().endsWith(END) && cut.contains("I 42000")) {
        FeModel model = read(cut);
        for (int set = 0; set < model.caseNames().size(); set++) {
          assertEquals(8, model.load(set, Progress.NONE).valueCount());
        }
      } else {
        String message = assertThrows(InputException.class, () -> read(cut)).getMessage();
        assertTrue(message.contains("job.fil, line "), message);
      }
    }
  }

  @Test
  void damageGivesAResultOrAMessage() throws IOException {
    var random = new Random(21);
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      var text = new StringBuilder(fixture("block.fil"));
      text.setCharAt(random.nextInt(text.length()), " \n-019IDA*".charAt(random.nextInt(10)));
      try {
        FeModel model = read("" + text);
        for (int set = 0; set < model.caseNames().size(); set++) {
          assertTrue(Double.isFinite(model.load(set, Progress.NONE).maxVonMises()));
        }
      } catch (InputException e) {
        assertTrue(
            e.getMessage().matches("(?s).*job.fil, (before )?line \\d+: .*"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 200);
  }
}
