package io.striation.cli.internal;

import static io.striation.cli.internal.Run.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import io.striation.analysis.run.MaterialLibraries;
import io.striation.analysis.run.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  private static final Path AXLE = Run.ROOT.resolve("examples/axle");

  @TempDir Path folder;

  private Path study(String parts) throws IOException {
    return Files.writeString(
        folder.resolve("s.fatigue"),
        "<study:Study xmlns:study='urn:striation:study' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
            + " formatVersion='1' title='&lt;script>'>\n"
            + parts
            + "\n</study:Study>");
  }

  private Path pathStudy(String units, String path) throws IOException {
    return study(
        "<feResult name='fe' file='"
            + AXLE.resolve("axle.frd.gz")
            + "' "
            + units
            + "/>\n<path name='p' result='fe' "
            + path
            + "/>");
  }

  private static JsonObject first(Run run, String list) {
    return run.json().getAsJsonArray(list).get(0).getAsJsonObject();
  }

  /** The thesis's axle has Kmax 308.62 and Kmin -222.61; ours has a geometry of its own. */
  @Test
  void theAxleRunsFromItsSolverResult() throws IOException {
    Run run = Run.of("run --json --out", folder, AXLE.resolve("axle.fatigue"));
    JsonObject life = first(run, "analyses");
    assertNear(308.62, life.get("initialKMax").getAsDouble(), 0.05);
    assertNear(-222.61, life.get("initialKMin").getAsDouble(), 0.05);
    assertFalse(run.err().contains("has changed"), run.err());
    assertEquals(1, run.err().lines().filter(line -> line.contains("plate solution")).count());
    assertTrue(run.err().contains("The plan rests on the analysis \"life\""), run.err());
    assertEquals(run.out(), Files.readString(folder.resolve("results.json")));
    String report = Files.readString(folder.resolve("report.html"));
    assertTrue(
        report.contains(Math.round(life.get("mean").getAsDouble()) + " km")
            && report.contains("<svg"));
  }

  /** Beam theory: 32 M / (pi d^3) = 138.4 MPa at the surface, and linear across the body. */
  @Test
  void theAxleBodyFollowsBeamTheory() throws IOException {
    String line = "xsi:type='study:LinePath' loadCase='2' component='normal' planeNormal='0 0 2' ";
    JsonObject path =
        first(
            Run.of(
                "run --json",
                pathStudy(
                    "lengthUnit='mm' stressUnit='MPa'",
                    line + "from='0 86.5 120' to='0 43.25 120'")),
            "paths");
    assertNear(138.4, path.get("surfaceStress").getAsDouble(), 0.02);
    assertNear(69.2, path.get("minimum").getAsDouble(), 0.02);
    JsonObject scaled =
        first(
            Run.of(
                "run --json",
                pathStudy(
                    "lengthUnit='cm' stressUnit='kPa'",
                    line + "scale='2' from='0 865 1200' to='0 432.5 1200'")),
            "paths");
    assertNear(432.5, scaled.get("length").getAsDouble(), 1e-9);
    assertNear(path.get("minimum").getAsDouble() / 500, scaled.get("minimum").getAsDouble(), 1e-9);
    assertFalse(Files.readString(folder.resolve("s-results/report.html")).contains("<script>"));
  }

  @Test
  void aStudyEqualsItsCommandAndNoticesAChangedFile() throws IOException {
    Path example = Run.ROOT.resolve("examples/rainflow");
    Path study = Files.copy(example.resolve("rainflow.fatigue"), folder.resolve("moved.fatigue"));
    Path record = Files.copy(example.resolve("stress.csv"), folder.resolve("stress.csv"));
    Run run = Run.of("run --json", study);
    assertEquals("", run.err());
    assertEquals(
        Run.of("damage --json --curve EC3-2005-71", record).json().get("upper"),
        first(run, "analyses").get("upper"));
    Files.writeString(record, Files.readString(record) + "\n");
    assertTrue(Run.of("run", study).err().contains("has changed since it was imported"));
  }

  @Test
  void aFailedRunKeepsTheEarlierResults() throws IOException {
    String units = "lengthUnit='mm' stressUnit='MPa'";
    String path = "xsi:type='study:SurfacePath' component='zz' direction='0 -1 0' length='9' ";
    String results = Run.of("run --json", pathStudy(units, path + "node='4765'")).out();
    Run.of("run", pathStudy(units, path + "node='99999'"))
        .assertRefused("s.fatigue, line 3", "99999");
    Run.of("run", pathStudy(units, path + "node='4765' loadCase='3'"))
        .assertRefused("no load case 3");
    Run.of("run", pathStudy("", path + "node='4765'")).assertRefused("line 2, fe, lengthUnit");
    Run.of("run", study("<analysis xmlns:a='urn:acme' xsi:type='a:Creep' name='c'/>"))
        .assertRefused("line 2", "urn:acme");
    assertEquals(results, Files.readString(folder.resolve("s-results/results.json")));
  }

  @Test
  void truncatedAndWrongFilesAreRefusedWithTheirPlace() throws IOException {
    byte[] result = Files.readAllBytes(AXLE.resolve("axle.frd.gz"));
    for (int length : new int[] {0, 5, 100, 50_000, result.length - 3}) {
      Run.of("inspect", Files.write(folder.resolve("cut.frd.gz"), Arrays.copyOf(result, length)))
          .assertRefused("cut.frd.gz, ");
    }
    Run.of(
            "inspect",
            Files.write(folder.resolve("noise.frd"), Arrays.copyOfRange(result, 99, 9999)))
        .assertRefused("noise.frd, ");
    Run.of("inspect", AXLE.resolve("axle.fatigue")).assertRefused("axle.fatigue");
    Run.of("inspect", folder.resolve("absent.csv")).assertRefused("absent.csv", "no such file");
    Run.of("inspect", folder).assertRefused("folder");
    Run.of("inspect --node 0", AXLE.resolve("axle.frd.gz")).assertRefused("node 0");
    Run.of("run", AXLE.resolve("spectrum.csv")).assertRefused("spectrum.csv, line 1");
    Run.of("run", AXLE.resolve("axle.frd.gz")).assertRefused("axle.frd.gz, line 1");
    Run.of("damage --curve EC3-2005-71", AXLE.resolve("axle.frd.gz"))
        .assertRefused("axle.frd.gz, ");
    Run.of("frobnicate").assertRefused("frobnicate");
    Path record = Run.ROOT.resolve("examples/rainflow/stress.csv");
    Run.of("quantile --probability 0.5", record, record).assertRefused("Unmatched argument");
  }

  @Test
  void theLibrariesAreValid() {
    assertTrue(Run.of("materials").out().contains("EA1N"));
    MaterialLibraries.all().forEach(material -> assertEquals(List.of(), Runner.problems(material)));
  }
}
