package io.striation.cli.internal;

import static io.striation.cli.internal.Run.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import io.striation.analysis.run.AnalysisType;
import io.striation.model.edit.StudyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code rosette} and {@code gauge} against closed forms. */
class GaugeCommandTest {
  /** The vertex at x = 2 cm in the middle of the top face. */
  private static final int TOP = 37;

  @TempDir Path folder;

  private Path record(String header, IntFunction<String> row) throws IOException {
    var text = new StringBuilder("time," + header + "\n");
    IntStream.rangeClosed(0, 200).forEach(i -> text.append(i / 100.0 + "," + row.apply(i) + "\n"));
    return Files.writeString(folder.resolve("record.csv"), text);
  }

  private static double wave(int step) {
    return Math.cos(Math.PI * step / 10);
  }

  /** 5000 microstrain of a uniaxial stress at 30 degrees; grid a reads 0.75 - 0.3 x 0.25 of it. */
  private Path uniaxial() throws IOException {
    return record("c,a,b", i -> -1500 * wave(i) + "," + 3375 * wave(i) + "," + 3375 * wave(i));
  }

  /** Ten cycles of the amplitude at which Man-Ten lasts 5974. */
  @Test
  void aRosetteGoesOnIntoStrainLife() throws IOException {
    Path out = folder.resolve("out");
    String life = "--json --material Man-Ten --model coffin-manson";
    Run run =
        Run.of(
            "rosette",
            uniaxial(),
            "--layout 60 --grids a b c --unit microstrain",
            life,
            "--out",
            out);
    assertEquals(30, run.number("angle"), 1e-9);
    assertEquals(0, run.number("biaxiality"));
    assertNear(5000, run.number("maxPrincipalStrain"), 1e-12);
    assertNear(1015, run.number("maxPrincipalStress"), 1e-12);
    assertNear(10 / 5974.0, run.number("damage"), 1e-3);
    run.assertWarns("exceeds the cyclic yield stress");
    assertNear(
        run.number("damage"),
        Run.of("strain-life", out.resolve("rosette-strain.csv"), life).number("damage"),
        1e-9);
  }

  @Test
  void turningAxesAndShearWarn() throws IOException {
    String flags = "--json --layout 45 --modulus 200000 --unit mm/m";
    Run.of(
            "rosette",
            record("a,b,c", i -> wave(i) + "," + wave(i + 5) + "," + -0.3 * wave(i)),
            flags)
        .assertWarns("not proportional");
    Run shear =
        Run.of(
            "rosette",
            record("a,b,c", i -> wave(i) + ",0," + -wave(i)),
            flags,
            "--equivalent signed-von-mises");
    shear.assertWarns("ratio of -1");
    shear.assertWarns("never changes");
    assertNear(2000 * Math.sqrt(3) / 1.3, shear.number("strainRange"), 1e-9);
  }

  @Test
  void aUnitThatContradictsTheGridsWarnsUnlessTheyAreScaled() throws IOException {
    Path file =
        record(
            "a [mV],b [mV],c [mV]",
            i -> 900 * wave(i) + "," + 315 * wave(i) + "," + -270 * wave(i));
    String flags = "--json --layout 45 --modulus 200000 --unit microstrain";
    Run.of("rosette", file, flags).assertWarns("in mV, but it is taken as microstrain");
    assertEquals(
        "[]", Run.of("rosette", file, flags, "--scale 2").json().get("warnings").toString());
  }

  @Test
  void aRosettesFaultsAreNamed() throws IOException {
    Path file = uniaxial();
    Run.of("rosette", file, "--layout 60 --modulus 200000").assertRefused("implausible", "--unit");
    Run.of("rosette", file, "--modulus 200000").assertRefused("--layout");
    Run.of("rosette", file, "--layout 60 --modulus 210").assertRefused("--modulus");
    Run.of("rosette", file, "--layout 60").assertRefused("modulus or a material");
    Run.of("rosette", file, "--layout 60 --modulus 200000 --grids a a b")
        .assertRefused("three different");
    Run.of("rosette", record("a,b,c,d", i -> "1,2,3,4"), "--layout 60 --modulus 200000")
        .assertRefused("--grids");
  }

  /**
   * A synthetic block of 4 x 4 x 1 cm in kPa. Its xx is 100 + 10 x^2 MPa on top, x in cm, and half
   * below.
   */
  private Path block() throws IOException {
    var text =
        new StringBuilder(
            "# vtk DataFile Version 3.0\nsynthetic\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS 50 double\n");
    IntStream.range(0, 50).forEach(i -> text.append(i % 5 + " " + i / 5 % 5 + " " + i / 25 + "\n"));
    text.append("CELLS 16 144\n");
    for (int cell = 0; cell < 16; cell++) {
      int corner = cell % 4 + 5 * (cell / 4);
      text.append(8);
      IntStream.of(0, 1, 6, 5, 25, 26, 31, 30)
          .forEach(offset -> text.append(" " + (corner + offset)));
      text.append('\n');
    }
    text.append("CELL_TYPES 16\n" + "12\n".repeat(16) + "POINT_DATA 50\nTENSORS stress double\n");
    IntStream.range(0, 50)
        .forEach(
            i ->
                text.append(
                    (1 + i / 25) * (50_000 + 5000 * (i % 5) * (i % 5)) + " 0 0 0 0 0 0 0 0\n"));
    record("F", i -> "" + wave(i));
    return Files.writeString(folder.resolve("block.vtk"), text);
  }

  private Run gauge(Object... more) throws IOException {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "gauge",
                    block(),
                    "--json --length-unit cm --stress-unit kPa --modulus 200000 --bind 1=F --load",
                    folder.resolve("record.csv")),
                Stream.of(more))
            .toArray());
  }

  @Test
  void aPlacedGaugeReadsHookesLaw() throws IOException {
    Run along = gauge("--node " + TOP + " --direction 1,0,0.1 --out", folder.resolve("out"));
    assertNear(700, along.number("maxStrain"), 1e-9);
    assertNear(260 / 700.0, along.number("factor"), 1e-9);
    assertTrue(
        Run.of("strain-life", folder.resolve("out/gauge-strain.csv"), "--json --material Man-Ten")
                .number("damage")
            > 0);
    assertNear(-260 / 210.0, gauge("--node " + TOP + " --direction 0,1,0").number("factor"), 1e-9);
    // The mean of 110, 140, 140 and 190 MPa over two elements.
    assertNear(
        725, gauge("--node " + TOP + " --direction 1,0,0 --length 20").number("maxStrain"), 1e-9);
  }

  @Test
  void theBestPlaceHasTheLeastGradient() throws IOException {
    JsonObject best = gauge("--noise 1").json().getAsJsonArray("places").get(0).getAsJsonObject();
    assertTrue(best.get("position").getAsString().matches("10 \\d0 10"), best.toString());
    assertEquals("1 0 0", best.get("direction").getAsString());
    assertNear(100 * 3 / 110.0, best.get("gradient").getAsDouble(), 1e-9);
    assertNear(260 / 550.0, best.get("factor").getAsDouble(), 1e-9);
  }

  @Test
  void aGaugesFaultsAreNamed() throws IOException {
    gauge("--node " + TOP + " --direction 0,0,1").assertRefused("out of the surface");
    gauge("--node " + TOP + " --direction 1,0,0 --length 45").assertRefused("over an edge");
    gauge("--node " + TOP + " --face bottom").assertRefused("that face");
    gauge("--node 999").assertRefused("not on the surface");
    gauge("--hot-spot 999").assertRefused("node 999");
    gauge("--direction 1,0,0").assertRefused("Give the node");
    gauge("--length 100").assertRefused("No node can take");
  }

  @Test
  void anActionPlacesTheGauge() throws IOException {
    block();
    StudyFile file =
        StudyFile.open(
            Files.writeString(
                folder.resolve("s.fatigue"),
                """
            <study:Study xmlns:study='urn:striation:study' xmlns:gauge='urn:striation:gauge' formatVersion='1'
                xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>
              <feResult name='fe' file='block.vtk' lengthUnit='cm' stressUnit='kPa'/>
              <history name='road' file='record.csv'/>
              <analysis xsi:type='gauge:VirtualGauge' name='g' result='fe' loads='road' bind='1=F' modulus='200000'
                  node='1' direction='0 1 0'/>
            </study:Study>"""));
    var settings = file.study().getAnalysis().get(0);
    var actions = AnalysisType.of(settings).orElseThrow().analysis().nodeActions(settings);
    actions.forEach(action -> action.edit().apply(settings, TOP));
    file.save();
    JsonObject found =
        Run.of("run --json", file.path())
            .json()
            .getAsJsonArray("analyses")
            .get(0)
            .getAsJsonObject();
    assertNear(0.2, found.get("factor").getAsDouble(), 1e-9);
  }

  /** Runs a study in which a strain-life analysis follows these settings of a source. */
  private Run lifeOf(String source, String settings) throws IOException {
    String study =
        """
        <study:Study xmlns:study='urn:striation:study' xmlns:gauge='urn:striation:gauge' formatVersion='1'
            xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:strain='urn:striation:strain'>
          <feResult name='fe' file='block.vtk' lengthUnit='cm' stressUnit='kPa'/>
          <history name='road' file='record.csv'/>
          <history name='grids' file='record.csv' unit='microstrain'/>
          <history name='rough' file='record.csv' scale='5'/>
          <material name='steel'>
            <strainLife modulus='203000' strengthCoefficient='915' strengthExponent='-0.095' ductilityCoefficient='0.26'
                ductilityExponent='-0.47' cyclicCoefficient='1200.6' cyclicExponent='0.2' source='Man-Ten'/>
          </material>
          <analysis xsi:type='strain:StrainFatigue' name='life' material='steel' model='coffin-manson' %s/>
          <analysis name='s' %s/>
        </study:Study>""";
    return Run.of(
        "run --json",
        Files.writeString(folder.resolve("s.fatigue"), study.formatted(settings, source)));
  }

  private static double first(Run run, String key) {
    return run.json().getAsJsonArray("analyses").get(0).getAsJsonObject().get(key).getAsDouble();
  }

  private static void assertFirstWarns(Run run, String text) {
    String warnings =
        run.json().getAsJsonArray("analyses").get(0).getAsJsonObject().get("warnings").toString();
    assertTrue(warnings.contains(text), warnings);
  }

  @Test
  void aRosetteIsASourceOfStrainLife() throws IOException {
    uniaxial();
    String rosette =
        "xsi:type='gauge:StrainRosette' record='grids' layout='60' grids='a,b,c' modulus='203000'";
    assertNear(5974, first(lifeOf(rosette, "source='s'"), "lifeCycles"), 1e-4);
    lifeOf(rosette, "source='s' event='2'").assertRefused("only one event");
    lifeOf(rosette, "source='s' node='2'").assertRefused("for a damage map");
    lifeOf(rosette, "source='s' strainScale='2'").assertRefused("knows its unit");
    lifeOf(rosette, "source='s' record='road'").assertRefused("not both");
    lifeOf(rosette, "source='life'").assertRefused("gives no history");
    Run.of("strain-life --material Man-Ten").assertRefused("Give a record");
    record("a,b,c", i -> 900 * wave(i) + "," + 900 * wave(i + 5) + "," + -300 * wave(i));
    assertFirstWarns(lifeOf(rosette, "source='s'"), "not proportional");
  }

  /** The gauge reads 700 microstrain for a load of 1. */
  @Test
  void aVirtualGaugeIsASourceOfStrainLife() throws IOException {
    block();
    String gauge =
        "xsi:type='gauge:VirtualGauge' result='fe' loads='road rough' repeats='70,3' bind='1=F' modulus='200000' node='37' direction='1 0 0'";
    Run smooth = lifeOf(gauge, "source='s' event='1'");
    assertNear(700, first(smooth, "strainAmplitude"), 1e-9);
    assertNear(70 * first(smooth, "damage"), first(smooth, "serviceDamage"), 1e-12);
    assertFirstWarns(smooth, "event 1 of 2");
    Run rough = lifeOf(gauge, "source='s' event='2'");
    assertNear(3500, first(rough, "strainAmplitude"), 1e-9);
    assertFirstWarns(rough, "--notch-factor of 1");
    lifeOf(gauge, "source='s'").assertRefused("2 events");
  }
}
