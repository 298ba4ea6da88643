package io.striation.io.ansys.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fe.Face;
import io.striation.fe.FeModel;
import io.striation.fe.Place;
import io.striation.fe.StressCase;
import io.striation.fe.StressTensor;
import io.striation.fe.Vector3;
import io.striation.io.FileHead;
import io.striation.io.LoadTable;
import io.striation.io.StressOptions;
import io.striation.io.StressReader;
import io.striation.io.TextOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Synthetic listings and exports of a block with SX = 100 + 50 x, SYZ = 23 and SXZ = 13. */
class TextReadersTest {
  private static final StressTensor AT_NODE_2 = new StressTensor(200, 20, -30, 12, 23, 13);
  private static final String PRINT = " PRINT S    NODAL SOLUTION PER NODE\n";

  @TempDir Path folder = Path.of("");

  private static String fixture(String name) throws IOException {
    return Files.readString(Path.of("fixtures/contract", name));
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("file.txt"), text);
  }

  private FeModel read(StressReader reader, String text) throws IOException {
    return reader.read(write(text), StressOptions.AUTO, Progress.NONE);
  }

  private StressCase listed(String text) throws IOException {
    assertTrue(new ListingReader().accepts(FileHead.of(write(text))));
    return read(new ListingReader(), text).load(0, Progress.NONE);
  }

  private LoadTable table(String text) throws IOException {
    assertTrue(new ScalarReader().accepts(FileHead.of(write(text))));
    return new ScalarReader().read(write(text), TextOptions.AUTO, Progress.NONE);
  }

  private void assertRefused(StressReader reader, String text, String cause) {
    String message = assertThrows(InputException.class, () -> read(reader, text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void pagesMakeOneCaseAndStepsSeveral() throws IOException {
    String listing = fixture("listing.lis");
    String strain =
        listing
            .replace("PRINT S ", "PRINT EPEL ")
            .replace("STRESS", "ELASTIC STRAIN")
            .replaceAll(" S([XYZ])", " EPEL$1");
    FeModel model =
        read(
            new ListingReader(),
            listing + strain + listing.replace("STEP=     1  SUB", "STEP=     2  SUB"));
    assertEquals(
        List.of("Step 1, substep 1, time 1", "Step 2, substep 1, time 1"), model.caseNames());
    assertEquals(List.of(), model.warnings());
    assertEquals(8, model.load(1, Progress.NONE).valueCount());
    assertEquals(AT_NODE_2, model.load(1, Progress.NONE).atNode(2).orElseThrow());
    assertRefused(new ListingReader(), strain, "lists strain and no stress");
    assertTrue(
        listed(listing.replace("GLOBAL COORDINATES", "COORDINATE SYSTEM 11"))
            .localAxes()
            .get(0)
            .contains("RSYS,0"));
  }

  @Test
  void otherTablesAreLeftToOtherReaders() throws IOException {
    assertFalse(
        new ListingReader()
            .accepts(FileHead.of(write("NODE  SX  SY  SZ  SXY  SYZ  SXZ\n1 1 2 3 4 5 6\n"))));
    assertFalse(
        new ScalarReader().accepts(FileHead.of(write("Node Number\tRemark\n1\tchecked\n"))));
  }

  @Test
  void columnsTouchAndExponentsLoseTheirLetter() throws IOException {
    assertEquals(
        new StressTensor(-1.5e7, -0.25e-100, -91.5, -100.5, 0, 0.5e101),
        listed(PRINT + "12345678-0.15E+008-0.25-100 -91.500-100.50  0.0000  0.5+101\n")
            .atNode(12345678)
            .orElseThrow());
    assertRefused(
        new ListingReader(), PRINT + " 1 1. 2. ******** 4. 5. 6.\n", "line 2: \"********");
  }

  @Test
  void shellsListTheTopFirst() throws IOException {
    String top = " 1. 0. 0. 0. 0. 0.\n";
    String bottom = " -1. 0. 0. 0. 0. 0.\n";
    StressCase nodal =
        listed(
            PRINT
                + " SHELL NODAL RESULTS ARE AT TOP/BOTTOM FOR MATERIAL 4\n5"
                + top
                + "5"
                + bottom
                + "6"
                + top);
    assertEquals(
        -1, nodal.at(Place.nodeInBody(5, "material 4").on(Face.BOTTOM)).orElseThrow().xx());
    assertEquals(1, nodal.atNode(6).orElseThrow().xx());
    StressCase unaveraged =
        listed(
            " PRINT S    ELEMENT SOLUTION PER ELEMENT\n SHELL RESULTS FOR TOP/BOTTOM ALSO MID\n ELEMENT=   9   SHELL181\n"
                + ("1" + top + "2" + top + "3" + top + "1" + bottom + "2" + bottom + "3" + bottom));
    assertEquals(1, unaveraged.at(Place.elementNode(9, 3).on(Face.TOP)).orElseThrow().xx());
    assertEquals(-1, unaveraged.at(Place.elementNode(9, 1).on(Face.BOTTOM)).orElseThrow().xx());
  }

  @Test
  void principalStressesGiveATableAndNoTensor() throws IOException {
    String listing = PRINT + "   4  3.0  2.0  1.0  2.0  1.7321\n";
    assertFalse(new ListingReader().accepts(FileHead.of(write(listing))));
    assertRefused(new ListingReader(), listing, "no tensor");
    assertEquals("SEQV", table(listing).channels().get(5).name());
    assertArrayEquals(new double[] {1.7321}, table(listing).channels().get(5).values());
  }

  @Test
  void exportsWithEitherDecimalMark() throws IOException {
    for (String mark : List.of(".", ",")) {
      String export =
          fixture("tensor-export.txt") + "2\t2.\t0.\t0.\t3.e+002\t20.\t-30.\t12.\t23.\t13.\n";
      FeModel model = read(new ExportReader(), export.replace(".", mark));
      assertEquals(new Vector3(2, 1, 1), model.mesh().position(13).orElseThrow());
      assertEquals(AT_NODE_2, model.load(0, Progress.NONE).at(Place.node(2)).orElseThrow());
      assertEquals(250, model.load(0, Progress.NONE).atNode(2).orElseThrow().xx());
      LoadTable table = table(fixture("scalar-export.txt").replace(".", mark));
      assertEquals("MPa", table.channels().get(4).unit());
      assertEquals(200, table.channels().get(4).values()[1]);
    }
    assertRefused(
        new ExportReader(),
        fixture("tensor-export.txt").replace("200.", "1,200"),
        "points and commas");
    assertRefused(
        new ExportReader(),
        fixture("tensor-export.txt").replace("MPa", "mm/mm"),
        "not one unit of stress");
    assertRefused(new ExportReader(), fixture("scalar-export.txt"), "not all there");
  }

  @Test
  void aCutListingIsRefusedOrSaidToBeShort() throws IOException {
    String listing = fixture("listing.lis");
    for (int length = 1; length < listing.length(); length++) {
      try {
        FeModel model = read(new ListingReader(), listing.substring(0, length));
        StressCase stresses = model.load(0, Progress.NONE);
        assertTrue(stresses.valueCount() == 8 || model.warnings().get(0).contains("cut short"));
        stresses
            .nodeIds()
            .forEach(node -> assertEquals(13, stresses.atNode(node).orElseThrow().xz()));
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("file.txt, line "), e.getMessage());
      }
    }
  }

  @Test
  void damageGivesAResultOrAMessage() throws IOException {
    var random = new Random(3);
    int refused = 0;
    for (int trial = 0; trial < 1200; trial++) {
      var text = new StringBuilder(fixture(trial % 2 == 0 ? "listing.lis" : "tensor-export.txt"));
      text.setCharAt(random.nextInt(text.length()), "\t \n-.,09Ex*".charAt(random.nextInt(11)));
      try {
        FeModel model = read(trial % 2 == 0 ? new ListingReader() : new ExportReader(), "" + text);
        if (model.warnings().isEmpty()) {
          assertEquals(
              8,
              IntStream.range(0, model.caseNames().size())
                  .map(set -> model.load(set, Progress.NONE).valueCount())
                  .sum(),
              "" + text);
        }
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("file.txt, line "), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 200);
  }
}
