package io.striation.cli.internal;

import static io.striation.cli.internal.Run.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.striation.analysis.result.ModelMap;
import io.striation.analysis.run.Runner;
import io.striation.core.Progress;
import io.striation.model.edit.StudyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Strain-life as a map's method, on one synthetic tetrahedron whose node 0 is the worst. */
class MapStrainTest {
  private static final String MODEL =
      """
      # vtk DataFile Version 3.0
      synthetic
      ASCII
      DATASET UNSTRUCTURED_GRID
      POINTS 4 double
      0 0 0 1 0 0 0 1 0 0 0 1
      CELLS 1 5
      4 0 1 2 3
      CELL_TYPES 1
      10
      POINT_DATA 4
      TENSORS stress_a double
      100 0 0 0 0 0 0 0 0 10 0 0 0 0 0 0 0 0 10 0 0 0 0 0 0 0 0 10 0 0 0 0 0 0 0 0
      TENSORS stress_b double
      20 30 0 30 0 0 0 0 0 1 0 0 0 0 0 0 0 0 1 0 0 0 0 0 0 0 0 1 0 0 0 0 0 0 0 0
      """;

  /** Man-Ten, with invented constants for effective strain damage. */
  private static final String STUDY =
      """
      <study:Study xmlns:study='urn:striation:study' xmlns:map='urn:striation:map' formatVersion='1'
          xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>
        <feResult name='fe' file='fe.vtk' lengthUnit='mm' stressUnit='MPa'/>
        <history name='road' file='road.csv' gaps='split'/>
        <material name='steel'>
          <strainLife modulus='203000' strengthCoefficient='915' strengthExponent='-0.095' ductilityCoefficient='0.26'
              ductilityExponent='-0.47' cyclicCoefficient='1200.6' cyclicExponent='0.2' source='Man-Ten'/>
          <effectiveStrain alpha='0.75' beta='0.1' cyclicYield='400' decay='0.002' coefficient='119000'
              exponent='-0.5' intrinsicRange='50' source='Synthetic'/>
        </material>
        <analysis xsi:type='map:DamageMap' name='map' result='fe' loads='road' bind='1=a; 2=b' loadFactor='1.2'
            method='strain-life' material='steel' model='morrow' notchRule='glinka' residue='repeat'/>
      </study:Study>""";

  @TempDir Path folder;
  private Path road;
  private Path steel;

  @BeforeEach
  void writeTheFiles() throws IOException {
    Files.writeString(folder.resolve("fe.vtk"), MODEL);
    steel = Path.of(Files.writeString(folder.resolve("s.fatigue"), STUDY) + "#steel");
    var random = new Random(1);
    var text = new StringBuilder("time,a,b\n");
    for (int i = 0; i < 1500; i++) {
      text.append(
          i / 100.0
              + ","
              + (i == 600
                  ? "NaN,NaN"
                  : 0.5 + 1.5 * random.nextGaussian() + "," + random.nextGaussian())
              + "\n");
    }
    road = Files.writeString(folder.resolve("road.csv"), text);
  }

  private Run map(Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "map", folder.resolve("fe.vtk"), "--json --gaps split --bind 1=a --load", road),
                Stream.of(more))
            .toArray());
  }

  /**
   * A strain amplitude of 0.005 gives Man-Ten 5974 cycles. The cyclic curve has 378.96 MPa there,
   * so Neuber's rule needs an elastic stress of sqrt(203000 x 0.005 x 378.96).
   */
  @Test
  void aConstantAmplitudeHasThePublishedLife() throws IOException {
    double a = Math.sqrt(203_000 * 0.005 * 378.96) / 100;
    Files.writeString(road, "a\n" + a + "\n" + -a + "\n" + a + "\n");
    Run run = map("--method strain-life --material", steel, "--model coffin-manson");
    assertNear(5974, run.number("life"), 1e-3);
    JsonObject spot = run.json().getAsJsonArray("hotSpots").get(0).getAsJsonObject();
    assertNear(5000, spot.get("strainAmplitude").getAsDouble(), 1e-3);
    assertNear(378.96, spot.get("maxStress").getAsDouble(), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "abs-max-principal,--model swt",
    "signed-von-mises,--model morrow --notch-rule glinka --residue discard",
    "critical-plane,--model esd --residue repeat"
  })
  void aNodeHasTheDamageOfItsExportedHistory(String criterion, String method) throws IOException {
    Path out = folder.resolve("out");
    Run run =
        map(
            "--bind 2=b --load-factor 1.1 --method strain-life --material",
            steel,
            method,
            "--criterion",
            criterion,
            "--out",
            out);
    Path history = out.resolve("map-node-" + run.json().get("node") + ".csv");
    assertTrue(run.number("damage") > 0);
    assertNear(
        run.number("damage"),
        Run.of("strain-life", history, "--json --gaps split --material", steel, method)
            .number("damage"),
        1e-9);
  }

  @Test
  void theActionAddsAnAnalysisWithTheSameDamage() throws IOException {
    StudyFile file = StudyFile.open(folder.resolve("s.fatigue"));
    var settings = file.study().getAnalysis().get(0);
    ModelMap map = new Runner(file).run(settings, Progress.NONE).result().maps().get(0);
    map.actions().get(3).edit().apply(settings, map.spots().get(0).node());
    file.save();
    JsonArray both = Run.of("run --json", file.path()).json().getAsJsonArray("analyses");
    assertEquals("strain-life", both.get(1).getAsJsonObject().get("type").getAsString());
    assertNear(
        both.get(0).getAsJsonObject().get("damage").getAsDouble(),
        both.get(1).getAsJsonObject().get("damage").getAsDouble(),
        1e-9);
  }

  @Test
  void eachMethodRefusesTheOthersSettings() {
    for (String flag :
        new String[] {
          "--slope 3",
          "--mean-stress goodman",
          "--blocks 5",
          "--strength-factor 1.1",
          "--confidence 0.9",
          "--skip-below 1",
          "--criterion findley"
        }) {
      map("--method strain-life --material", steel, flag)
          .assertRefused(flag.split(" ")[0], "strain-life");
    }
    map("--slope 3 --intercept 1e12 --basis range --model morrow")
        .assertRefused("--model", "--method");
    map("--material", steel).assertRefused("--material", "--method");
    map("--method strain-life").assertRefused("needs a material");
    map("--method strain-life --material EA1N").assertRefused("no strain-life data");
  }

  @Test
  void yieldingBeyondANotchRuleWarns() {
    Run run = map("--method strain-life --material", steel, "--load-factor 20");
    run.assertWarns("beyond the range of a notch rule");
    run.assertWarns("Where a whole section yields");
  }
}
