package io.striation.io.abaqus.internal;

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
import io.striation.fe.StressPaths;
import io.striation.fe.StressTensor;
import io.striation.fe.Vector3;
import io.striation.io.Channel;
import io.striation.io.FileHead;
import io.striation.io.LoadTable;
import io.striation.io.StressOptions;
import io.striation.io.TextOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Synthetic reports. In the block, S11 = 100 + 50 x, S12 = 12, S13 = 13 and S23 = 23. */
class ReportsTest {
  private static final StressTensor AT_NODE_2 = new StressTensor(200, 20, -30, 12, 23, 13);
  private static final String START = "Field Output Report\n Step: Load\n Frame: Mode 1\n";
  private static final String ALL = "S.S11  S.S22  S.S33  S.S12  S.S13  S.S23";
  private static final String TWO_TETS =
      """
      *NODE
      1,0,0,0
      2,1,0,0
      3,0,1,0
      4,0,0,1
      5,0,0,-1
      *ELEMENT, TYPE=C3D4, ELSET=UP
      1,1,2,3,4
      *ELEMENT, TYPE=C3D4, ELSET=DOWN
      2,1,3,2,5
      *SOLID SECTION, ELSET=UP
      *SOLID SECTION, ELSET=DOWN, ORIENTATION=GRAIN
      """;

  @TempDir Path folder = Path.of("");

  private static String fixture(String name) throws IOException {
    return Files.readString(Path.of("fixtures/contract", name));
  }

  private static String table(String where, String labels, String names, String rows) {
    return "Field Output reported at %s\n\n %s  %s\n Label %s\n-------\n%s\n\n"
        .formatted(where, labels, names, "  @Loc 1".repeat(names.split(" {2,}").length), rows);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private FeModel read(String text) throws IOException {
    return new FieldReportReader().read(write("job.rpt", text), StressOptions.AUTO, Progress.NONE);
  }

  private StressCase first(String text) throws IOException {
    assertTrue(new FieldReportReader().accepts(FileHead.of(write("job.rpt", text))));
    return read(text).load(0, Progress.NONE);
  }

  private LoadTable curves(String text) throws IOException {
    return new XyReportReader().read(write("job.rpt", text), TextOptions.AUTO, Progress.NONE);
  }

  private void assertRefused(String text, String cause) {
    String message = assertThrows(InputException.class, () -> first(text)).getMessage();
    assertTrue(message.contains(cause) && message.contains("job.rpt, line "), message);
  }

  @Test
  void framesAreCasesOnTheMeshOfTheDeck() throws IOException {
    Path deck = write("job.inp", fixture("block.inp"));
    FeModel model = read(fixture("block.rpt"));
    assertEquals("Step-2, Increment 1: Step Time = 1.000", model.caseNames().get(1));
    assertEquals(List.of(deck), model.companions());
    assertEquals(List.of(), model.warnings());
    assertEquals(1, model.mesh().elementCount());
    assertEquals(400, model.load(1, Progress.NONE).atNode(2).orElseThrow().xx());
    assertEquals(AT_NODE_2, model.load(0, Progress.NONE).at(Place.elementNode(7, 2)).orElseThrow());
    write("job.inp", TWO_TETS);
    assertRefused(fixture("block.rpt"), "element 7, node 1 of PART-1-1 is not in");
    write("job.inp", "*NODE\n1,x\n");
    assertTrue(read(fixture("block.rpt")).warnings().get(0).contains("job.inp, line 2"));
  }

  @Test
  void aPathFollowsTheLinearField() throws IOException {
    write("job.inp", fixture("block.inp"));
    FeModel model = read(fixture("block.rpt"));
    var path =
        new StressPaths(model.mesh())
            .alongLine(
                model.load(0, Progress.NONE),
                new Vector3(0, 0.3, 0.6),
                new Vector3(2, 0.3, 0.6),
                3,
                StressTensor::xx);
    assertArrayEquals(new double[] {100, 150, 200}, path.profile().stresses(), 1e-9);
  }

  @Test
  void wrappedTablesWithOtherVariablesAndSummaries() throws IOException {
    StressCase stresses =
        first(
            START
                + """
                Loc 1 : Integration point values from source 1
                Field Output reported at integration points for part: A-1
                 Element  Int  S.Max. Prin  E.E11  S.S23  S.S11  S.S22
                   Label   Pt  @Loc 1  @Loc 1  @Loc 1  @Loc 1  @Loc 1
                --------------
                  S.S33  S.S12  S.S13
                 @Loc 1  @Loc 1  @Loc 1
                --------
                  31  2  9.  1.E-03  23.  0.2+003  20.E+000
                 -30.  12.  13.

                  Minimum  9.  1.E-03  23.  200.  20.
                 -30.  12.  13.
                   At Element 31 31 31
                """);
    assertEquals(1, stresses.valueCount());
    assertEquals(AT_NODE_2, stresses.at(Place.integrationPoint(31, 2)).orElseThrow());
  }

  @Test
  void instancesThatRepeatLabelsKeepApart() throws IOException {
    FeModel model =
        read(
            START
                + table("nodes for part: A-1", "Node", ALL, "12  1.-2.-3. 0. 0. 0.")
                + table("nodes for part: A-2", "Node", ALL, "12  5. 0. 0. 0. 0. 0."));
    assertEquals(-3, model.load(0, Progress.NONE).atNode(12).orElseThrow().zz());
    assertEquals(5, model.load(0, Progress.NONE).atNode(112).orElseThrow().xx());
    assertTrue(model.warnings().get(0).contains("100 in A-2"));
  }

  @Test
  void regionsBecomeTheBodiesOfTheDeck() throws IOException {
    write("job.inp", TWO_TETS);
    String rest = " 0. 0. 0. 0. 0.\n";
    StressCase stresses =
        first(
            START
                + table(
                    "nodes for region: P-1.Region_1", "Node", ALL, "1 7." + rest + "4 7." + rest)
                + table(
                    "nodes for region: P-1.Region_2", "Node", ALL, "1 9." + rest + "5 9." + rest));
    assertEquals(7, stresses.at(Place.nodeInBody(1, "section UP")).orElseThrow().xx());
    assertEquals(9, stresses.at(Place.nodeInBody(1, "section DOWN")).orElseThrow().xx());
    assertTrue(stresses.localAxes().get(0).contains("*ORIENTATION"));
  }

  @Test
  void sectionPointsAreFacesInLocalAxes() throws IOException {
    StressCase stresses =
        first(
            START
                + """
                Loc 1 : Centroidal values at shell < A > from source 1 : SPOS, (fraction = 1.0)
                Loc 2 : Centroidal values at shell < A > from source 1 : SNEG, (fraction = -1.0)
                Field Output reported at element centroid for part: A-1
                 Element Label  S.S11  S.S11  S.S22  S.S22  S.S12  S.S12
                    @Loc 1  @Loc 2  @Loc 1  @Loc 2  @Loc 1  @Loc 2
                -----
                  4  1.  -1.  2.  -2.  3.  -3.

                """);
    assertEquals(
        new StressTensor(-1, -2, 0, -3, 0, 0),
        stresses.at(Place.centroid(4).on(Face.BOTTOM)).orElseThrow());
    assertTrue(stresses.localAxes().get(0).contains("local axes"));
  }

  @Test
  void noTensorIsInvented() throws IOException {
    String points = "integration points for part: A-1";
    assertRefused(fixture("block.rpt").replace("S.S", "E.E"), "only E.E11, E.E22");
    assertRefused(START + table(points, "Element Int", "S.Mises", "1 1 5."), "only S.Mises");
    assertRefused(
        START + table(points, "Element Int", "S.S11  S.S22", "1 1 5. 6."), "only some components");
    String plane =
        START + table(points, "Element Int", "S.Mises  S.S11  S.S22  S.S12", "1 1 5. 5. 0. 0.");
    assertTrue(first(plane).warnings().get(0).contains("taken as zero"));
    assertRefused(plane.replace("1 1 5.", "1 1 8."), "some are missing");
    write("job.inp", TWO_TETS);
    assertRefused(plane, "components that a C3D4 has");
  }

  @Test
  void commaSeparatedAndHeaderlessReports() throws IOException {
    String row =
        "a.odb,Load,\"Increment %s: Step Time = 1.000\",\"A-1\", 7, 2,\"solid, x\", %s, 20., -30., 12., 13., 23.\n";
    FeModel model =
        read(
            "ODB Name,Step,Frame,Part Instance Name, Element Label, Node Label,Section Name, S-S11, S-S22, S-S33, S-S12, S-S13, S-S23\n"
                + row.formatted(1, "1.")
                + row.formatted(2, "200."));
    assertEquals(1, model.load(0, Progress.NONE).valueCount());
    assertEquals(AT_NODE_2, model.load(1, Progress.NONE).at(Place.elementNode(7, 2)).orElseThrow());
    String bare = "  2  200.  20.  -30.  12.  13.  23.\n";
    assertEquals(AT_NODE_2, first(bare).atNode(2).orElseThrow());
    assertFalse(new FieldReportReader().accepts(FileHead.of(write("loads.txt", bare))));
  }

  @Test
  void curvesWithWrappedNamesAndPointsOfTheirOwn() throws IOException {
    String report =
        """

                            S:S11 PI: P-       RF
                  X          1 N: 5

                 0.          100.E-03       NoValue
               500.E-03       -2.              7.
                 1.            3.              8.

          MAXIMUM              3.              8.

        """;
    assertTrue(new XyReportReader().accepts(FileHead.of(write("job.rpt", report))));
    LoadTable table = curves(report);
    assertEquals(
        List.of("X", "S:S11 PI: P-1 N: 5", "RF"),
        table.columns().stream().map(Channel::name).toList());
    assertArrayEquals(new double[] {0.1, -2, 3}, table.channels().get(0).values());
    assertArrayEquals(new double[] {7, 8}, table.channels().get(1).values());
    assertEquals(0.5, table.channels().get(0).timeStep().orElseThrow());
    assertTrue(table.warnings().get(0).contains("RF (2)"));
    String path = fixture("path.rpt");
    assertEquals(3, curves(path + path.replace("Synthetic", "    Other")).columns().size());
    assertEquals("X of table 2", curves(path + report).channels().get(2).name());
  }

  @Test
  void aCutIsRefusedOrSaidToBeShort() throws IOException {
    String report = fixture("block.rpt");
    for (int length = 1; length < report.length(); length += 7) {
      try {
        FeModel model = read(report.substring(0, length));
        for (int set = 0; set < model.caseNames().size(); set++) {
          StressCase stresses = model.load(set, Progress.NONE);
          assertTrue(stresses.valueCount() == 8 || model.warnings().get(0).contains("cut short"));
          stresses
              .nodeIds()
              .forEach(node -> assertEquals(0, stresses.atNode(node).orElseThrow().yz() % 23));
        }
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("job.rpt, line "), e.getMessage());
      }
    }
    String path = fixture("path.rpt");
    for (int length = 1; length < path.length(); length++) {
      try {
        LoadTable table = curves(path.substring(0, length));
        double[] values = table.channels().get(0).values();
        assertTrue(values.length == 9 || table.warnings().get(0).contains("cut short"));
        assertEquals(200, values[0]);
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("job.rpt, line "), e.getMessage());
      }
    }
  }

  @Test
  void damageGivesAResultOrAMessage() throws IOException {
    var random = new Random(8);
    int refused = 0;
    for (int trial = 0; trial < 900; trial++) {
      var text = new StringBuilder(fixture(trial % 3 == 0 ? "path.rpt" : "block.rpt"));
      text.setCharAt(random.nextInt(text.length()), " \n-.09EX*@".charAt(random.nextInt(10)));
      try {
        if (trial % 3 == 0) {
          assertEquals(9, curves("" + text).channels().get(0).values().length, "" + text);
        } else {
          FeModel model = read("" + text);
          int rows =
              IntStream.range(0, model.caseNames().size())
                  .map(set -> model.load(set, Progress.NONE).valueCount())
                  .sum();
          assertTrue(rows == 16 || model.warnings().toString().contains("left out"), "" + text);
        }
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("job.rpt, line "), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 150);
  }
}
