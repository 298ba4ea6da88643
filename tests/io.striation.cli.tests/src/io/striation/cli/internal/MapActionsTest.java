package io.striation.cli.internal;

import static io.striation.cli.internal.Run.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import io.striation.analysis.result.ModelMap;
import io.striation.analysis.result.Result;
import io.striation.analysis.run.Runner;
import io.striation.core.Progress;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The steps from a picked node, on a synthetic block of 2 by 2 by 2 bricks, 20 mm high. Case 2 is
 * xx = 100 - 2 (20 - z) MPa, and case 1 a static xx of 30 MPa.
 */
class MapActionsTest {
  private static final int TOP_CENTRE = 22;
  private static final String STUDY =
      """
      <study:Study xmlns:study='urn:striation:study' xmlns:map='urn:striation:map' formatVersion='1'
          xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>
        <feResult name='fe' file='block.vtk' lengthUnit='cm' stressUnit='kPa'/>
        <history name='road' file='road.csv'/>
        <material name='steel'><growth xsi:type='study:ParisLaw' c='1e-13' n='4' source='Synthetic'/></material>
        <analysis xsi:type='map:DamageMap' name='map' result='fe' loads='road' bind='2=F' staticCases='1'
            residue='repeat' slope='3' intercept='1e12' basis='range'/>
      </study:Study>""";

  @TempDir Path folder;
  private StudyFile file;
  private ModelMap map;

  private static String block() {
    var text =
        new StringBuilder(
            "# vtk DataFile Version 3.0\nsynthetic\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS 27 double\n");
    IntStream.range(0, 27).forEach(i -> text.append(i % 3 + " " + i / 3 % 3 + " " + i / 9 + "\n"));
    text.append("CELLS 8 72\n");
    for (int corner : new int[] {0, 1, 3, 4, 9, 10, 12, 13}) {
      text.append(8);
      IntStream.of(0, 1, 4, 3, 9, 10, 13, 12)
          .forEach(offset -> text.append(" " + (corner + offset)));
      text.append('\n');
    }
    text.append(
        "CELL_TYPES 8\n" + "12\n".repeat(8) + "POINT_DATA 27\nTENSORS stress_static double\n");
    text.append("30000 0 0 0 0 0 0 0 0\n".repeat(27) + "TENSORS stress_cyclic double\n");
    IntStream.range(0, 27)
        .forEach(i -> text.append(60_000 + 20_000 * (i / 9) + " 0 0 0 0 0 0 0 0\n"));
    return text.toString();
  }

  @BeforeEach
  void runTheMap() throws IOException {
    Files.writeString(folder.resolve("block.vtk"), block());
    Files.writeString(folder.resolve("road.csv"), "F\n2\n-2\n1\n0\n2\n");
    file = StudyFile.open(Files.writeString(folder.resolve("s.fatigue"), STUDY));
    map = run(file.study().getAnalysis().get(0)).maps().get(0);
  }

  private Result run(Part part) {
    return new Runner(file).run(part, Progress.NONE).result();
  }

  private Part act(int action) {
    return map.actions().get(action).edit().apply(file.study().getAnalysis().get(0), TOP_CENTRE);
  }

  private static double number(Result result, String key) {
    return ((Number)
            result.values().stream()
                .filter(value -> value.key().equals(key))
                .findAny()
                .orElseThrow()
                .content()
                .orElseThrow())
        .doubleValue();
  }

  private static double setting(Part part, String name) {
    return ((Number) part.eGet(part.eClass().getEStructuralFeature(name))).doubleValue();
  }

  @Test
  void theSurfaceIsMappedAndItsLevelTopIsOneHotSpot() {
    assertEquals(26, map.fields().get(0).nodes().length);
    assertEquals(1, map.spots().size());
  }

  @Test
  void toItsHistory() {
    Result result = run(act(0));
    assertEquals(TOP_CENTRE, number(result, "node"));
    assertNear((Math.pow(400, 3) + Math.pow(100, 3)) / 1e12, number(result, "damage"), 1e-9);
  }

  @Test
  void toAPath() {
    Part path = act(1);
    assertEquals(2, setting(path, "loadCase"));
    assertEquals(12, setting(path, "length"));
    assertNear(100, number(run(path), "surfaceStress"), 1e-9);
  }

  /** The cycles are 200 about 30 MPa, and 50 about 80 MPa. */
  @Test
  void toACrackStudyThatIsSavedAndRuns() throws IOException {
    Part crack = act(2);
    assertEquals(20, setting(crack, "thickness"));
    assertNear(200, number(run(file.study().getPath().get(0)), "surfaceStress"), 1e-9);
    assertEquals(
        List.of(List.of(0.25, 0.4, 1.0), List.of(1.0, 0.15, 1.0)),
        file.study().getSpectrum().get(0).getBlock().stream()
            .map(block -> List.of(block.getLevel(), block.getMean(), block.getCycles()))
            .toList());
    file.save();
    JsonObject life =
        Run.of("run --json", file.path())
            .json()
            .getAsJsonArray("analyses")
            .get(1)
            .getAsJsonObject();
    assertTrue(life.get("deterministicLife").getAsDouble() > 0);
    assertTrue(crack.getDescription().contains("Check these assumptions"));
  }
}
