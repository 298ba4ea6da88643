package io.striation.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import io.striation.analysis.result.Chart;
import io.striation.analysis.result.ModelMap;
import io.striation.analysis.result.Result;
import io.striation.analysis.run.AnalysisType;
import io.striation.analysis.run.Runner;
import io.striation.core.Progress;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.AnalysisSettings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Virtual sensing on the tower, whose synthetic truth comes from a beam model in NumPy. */
class SenseCommandTest {
  private static final Path RECORD = Towers.FOLDER.resolve("sensors.csv");
  private static final String BASE = "--place name=base,node=2001";

  @TempDir Path folder;

  @Test
  void exampleFindsTheTrueDamageAndThrust() throws IOException {
    JsonObject study =
        Run.of("run", Towers.FOLDER.resolve("tower.fatigue"), "--json --out", folder).json();
    JsonObject result = study.getAsJsonArray("analyses").get(0).getAsJsonObject();
    assertEquals("[]", result.get("warnings").toString());
    // Five minutes at 5 % damping fix the stiffness too loosely for an update.
    assertEquals(1, result.get("stiffnessFactor").getAsDouble());
    assertEquals(
        1,
        result.get("measuredStiffness").getAsDouble(),
        result.get("measuredStiffnessError").getAsDouble());
    // Jonkman et al. 2009 give 0.324 Hz fore and aft, and 0.312 Hz from side to side.
    assertEquals(0.32, result.get("firstFrequency").getAsDouble(), 0.01);
    // Within the 7 % that Tatsis et al. report. The two models alone differ by 3 to 5 %.
    List<String> places = List.of("base-x", "lower-x", "middle-x", "upper-x", "base-y");
    for (int p = 0; p < places.size(); p++) {
      Run.assertNear(
          Towers.trueDamage(places.get(p)), Towers.column(result, "places", "damage")[p], 0.07);
    }
    for (double share : Towers.column(result, "staticCorrection", "modalShare")) {
      assertEquals(1, share, 1e-3);
    }
    double[][] truth = Towers.rows(Towers.FOLDER.resolve("truth.csv"));
    double[][] forces = Towers.rows(folder.resolve("sensing-forces.csv"));
    double[][] stresses = Towers.rows(folder.resolve("sensing-stress.csv"));
    assertEquals(truth.length, forces.length);
    assertTrue(rms(truth.length, k -> forces[k][1] / 1000 - truth[k][6]) < 10, "kN, of some 600");
    assertTrue(rms(truth.length, k -> stresses[k][1] - truth[k][1]) < 1, "MPa, of some 60");
    String report = Files.readString(folder.resolve("report.html"));
    for (String title :
        List.of(
            "L-curve",
            "Last samples at base-x",
            "Sensor ax-top",
            "Estimated thrust",
            "Reliability index")) {
      assertTrue(report.contains(title), title);
    }
    assertFalse(report.contains("Last samples at base-y"), "only the worst place is drawn");
  }

  /** The estimates in the charts of the sensors leave about the noise, also with a fitted model. */
  @Test
  void estimatedReadingsFollowTheMeasuredOnes() {
    StudyFile study = StudyFile.open(Towers.FOLDER.resolve("tower.fatigue"));
    study.study().getHistory().get(0).setTo(100.0);
    AnalysisSettings settings = study.study().getAnalysis().get(0);
    settings.eSet(settings.eClass().getEStructuralFeature("showPlace"), "base-y");
    var fit = (EAttribute) settings.eClass().getEStructuralFeature("fitStiffness");
    settings.eSet(fit, EcoreUtil.createFromString(fit.getEAttributeType(), "always"));
    Result result = new Runner(study).run(settings, Progress.NONE).result();
    assertEquals(
        List.of("Stress at base-y"),
        result.charts().stream()
            .map(Chart::page)
            .filter(page -> page.startsWith("Stress"))
            .distinct()
            .toList());
    List<Chart> charts =
        result.charts().stream().filter(chart -> chart.title().startsWith("Sensor ")).toList();
    // Of generate.py: 3 % of each channel's standard deviation.
    double[] noise = {0.0098, 0.0011, 0.0037, 0.00042, 0.0045, 0.00044};
    assertEquals(noise.length, charts.size());
    for (int s = 0; s < noise.length; s++) {
      double[] measured = charts.get(s).series().get(0).y();
      double[] estimated = charts.get(s).series().get(1).y();
      Run.assertNear(noise[s], rms(measured.length, k -> measured[k] - estimated[k]), 0.3);
    }
  }

  private static double rms(int count, IntToDoubleFunction value) {
    return Math.sqrt(
        IntStream.range(0, count).mapToDouble(value).map(x -> x * x).average().orElseThrow());
  }

  /** Writes a record whose columns follow from the rows of the sensors and of the truth. */
  private Path record(String headings, BiFunction<double[], double[], String> cells)
      throws IOException {
    double[][] sensors = Towers.rows(RECORD);
    double[][] truth = Towers.rows(Towers.FOLDER.resolve("truth.csv"));
    List<String> lines = new ArrayList<>(List.of("time [s]," + headings));
    for (int k = 0; k < sensors.length; k++) {
      lines.add(sensors[k][0] + "," + cells.apply(sensors[k], truth[k]));
    }
    return Files.write(folder.resolve("record.csv"), lines);
  }

  @Test
  void unitsOfChannelsAndZerosDoNotChangeTheResult() throws IOException {
    double plain =
        Towers.sense(RECORD, Towers.SENSORS, Towers.THRUST, BASE, "--to 60").number("damage");
    Path other =
        record(
            "a [g],tilt",
            (row, truth) -> row[1] / 9.80665 + "," + (7 + 1000 * Math.toRadians(row[5])));
    String sensors =
        "--sensor kind=acceleration,channel=a,node=20401,direction=1,0,0 kind=inclination,channel=tilt,node=20401,direction=y";
    Run.assertNear(
        plain,
        Towers.sense(other, sensors + ",unit=mrad,zero=7", Towers.THRUST, BASE, "--to 60")
            .number("damage"),
        1e-4);
    Towers.sense(other, sensors, Towers.THRUST, BASE)
        .assertRefused("\"tilt\"", "states no unit", "deg");
  }

  @Test
  void strainGaugeServesInPlaceOfTheInclinometer() throws IOException {
    var random = new Random(1);
    Path record =
        record(
            "a [m/s²],e [µm/m]",
            (row, truth) -> row[1] + "," + (truth[4] / 0.21 + 2 * random.nextGaussian()));
    Run run =
        Towers.sense(
            record,
            "--sensor kind=acceleration,channel=a,node=20401,direction=x kind=strain,channel=e,node=10001,direction=z",
            Towers.THRUST,
            BASE);
    Run.assertNear(Towers.trueDamage("base-x"), run.number("damage"), 0.07);
    Run.assertNear(2, Towers.column(run.json(), "sensors", "noise")[1], 0.15);
  }

  /** Leaning towards +x, an accelerometer along x points down, and so reads -g sin(tilt). */
  @Test
  void gravityInATiltingAccelerometerIsAllowedFor() throws IOException {
    Path record =
        record(
            "ax-top [m/s^2],tilt-y [deg]",
            (row, truth) -> row[1] - 9.80665 * Math.toRadians(row[5]) + "," + row[5]);
    Run run = Towers.sense(record, Towers.SENSORS, Towers.THRUST, BASE, "--gravity=-z");
    Run.assertNear(Towers.trueDamage("base-x"), run.number("damage"), 0.07);
    assertEquals(0, Towers.column(run.json(), "sensors", "bias")[0], 0.1);
    Run.assertNear(0.01, Towers.column(run.json(), "sensors", "noise")[0], 0.3); // 3 % of 0.3 m/s²
    Run ignored = Towers.sense(record, Towers.SENSORS, Towers.THRUST, BASE);
    assertTrue(Towers.column(ignored.json(), "sensors", "noise")[0] > 0.03, "taken for noise");
  }

  /** In m, kg, s and Pa, and in mm, kg, ms and GPa. */
  @Test
  void modelInOtherUnitsGivesTheSameDamage() throws IOException {
    double plain =
        Towers.sense(RECORD, Towers.SENSORS, Towers.THRUST, BASE, "--to 60").number("damage");
    // A mode of unit mass in kg is the one in tonnes over the root of 1000.
    double root = Math.sqrt(1000);
    Path metres = converted(1e-3, 1e6, 1 / root, 1);
    Run.assertNear(
        plain,
        Towers.on(
                metres,
                "--length-unit m --stress-unit Pa",
                RECORD,
                Towers.SENSORS,
                Towers.THRUST,
                BASE,
                "--to 60")
            .number("damage"),
        0.005);
    Towers.on(
            metres,
            "--length-unit mm --stress-unit kPa",
            RECORD,
            Towers.SENSORS,
            Towers.THRUST,
            BASE)
        .assertRefused("cannot give more", "units");
    Path milliseconds = converted(1, 1e-3, 1 / root, 1e-3);
    Run.assertNear(
        plain,
        Towers.on(
                milliseconds,
                "--length-unit mm --stress-unit GPa --model-time-unit ms",
                RECORD,
                Towers.SENSORS,
                Towers.THRUST,
                BASE,
                "--to 60")
            .number("damage"),
        0.005);
  }

  /** The tower's result with factors on lengths, stresses, modal displacements and frequencies. */
  private Path converted(double length, double stress, double mode, double frequency)
      throws IOException {
    List<String> lines = new ArrayList<>();
    try (var in =
        new GZIPInputStream(Files.newInputStream(Towers.FOLDER.resolve("tower.frd.gz")))) {
      double factor = length;
      boolean modal = false;
      for (String line :
          new String(in.readAllBytes(), StandardCharsets.US_ASCII).lines().toList()) {
        if (line.startsWith("  100C")) {
          modal = line.contains("MODAL");
          line =
              modal
                  ? line.substring(0, 12)
                      + times(line.substring(12, 24), frequency)
                      + line.substring(24)
                  : line;
        } else if (line.startsWith(" -4")) {
          factor = (line.contains("DISP") ? length : stress) * (modal ? mode / length : 1);
        } else if (line.startsWith(" -1") && line.contains("E")) {
          var row = new StringBuilder(line.substring(0, 13));
          for (int at = 13; at < line.length(); at += 12) {
            row.append(times(line.substring(at, at + 12), factor));
          }
          line = row.toString();
        }
        lines.add(line);
      }
    }
    return Files.write(Files.createTempFile(folder, "tower", ".frd"), lines);
  }

  private static String times(String field, double factor) {
    return String.format(Locale.ROOT, "%12.5E", factor * Double.parseDouble(field));
  }

  @Test
  void mistakesAreRefusedWithTheirCure() {
    String sensors = Towers.SENSORS;
    String thrust = Towers.THRUST;
    Towers.sense(RECORD, sensors, thrust.replace("10000", "100000"), BASE)
        .assertRefused("cannot give more", "static load");
    Towers.sense(RECORD, sensors, thrust.replace("case=2", "case=3"), BASE)
        .assertRefused("in case 3");
    Towers.sense(RECORD, sensors, thrust.replace("case=2", "case=4"), BASE)
        .assertRefused("case 4 is no load case");
    Towers.sense(RECORD, sensors, thrust.replace("10000", "10"), BASE, "--to 10")
        .assertWarns("explain only 0.1 %");
    Towers.sense(RECORD, sensors, "--force name=thrust,node=21401,direction=x", BASE, "--to 10")
        .assertWarns("no static case");
    Towers.sense(RECORD, sensors, thrust, "--place name=p,node=999999")
        .assertRefused("node 999999 of the place \"p\"");
    Towers.sense(RECORD, sensors, thrust, "--place name=p,nod=1")
        .assertRefused("--place", "\"nod=1\"", "node, direction");
    Towers.sense(RECORD, sensors, thrust).assertRefused("--place", "no place");
    Towers.sense(RECORD, sensors + ",unit=mm", thrust, BASE)
        .assertRefused("--sensor", "no unit of inclination");
    Towers.sense(RECORD, sensors.replace("=y", "=up"), thrust, BASE)
        .assertRefused("\"up\" is no direction");
    Towers.sense(RECORD, sensors, thrust, BASE, "--gaps fill")
        .assertRefused("--gaps", "missing ones as missing");
    Towers.sense(RECORD, sensors, thrust, BASE, "--checkpoint state")
        .assertRefused("--checkpoint", "live record");
    Towers.sense(RECORD, sensors, thrust, BASE, "--show-place top")
        .assertRefused("--show-place", "one of base");
    Towers.sense(RECORD, sensors, thrust, BASE, "--modes 5").assertRefused("4 modes");
    Towers.sense(RECORD, sensors, thrust, BASE, "--to 2")
        .assertRefused("cannot be tuned on 41 samples");
    Towers.sense(
            RECORD,
            "--sensor kind=acceleration,channel=ax-top,node=20401,direction=x",
            thrust,
            BASE,
            "--to 10")
        .assertWarns("drift");
    Towers.on(
            Run.ROOT.resolve("examples/bracket/bracket.frd.gz"), "", RECORD, sensors, thrust, BASE)
        .assertRefused("no displacements of natural modes");
  }

  @Test
  void pickingANodeAddsARow() {
    AnalysisSettings settings =
        StudyFile.open(Towers.FOLDER.resolve("tower.fatigue")).study().getAnalysis().get(0);
    List<ModelMap.NodeAction> actions =
        AnalysisType.of(settings).orElseThrow().analysis().nodeActions(settings);
    int rows = settings.eContents().size();
    actions.get(0).edit().apply(settings, 4001);
    actions.get(0).edit().apply(settings, 4001);
    assertEquals(List.of(), Runner.problems(settings));
    actions.get(1).edit().apply(settings, 4001);
    assertEquals(rows + 3, settings.eContents().size());
    assertEquals("channel", Runner.problems(settings).get(0).feature().getName());
  }
}
