package io.striation.cli.internal;

import static io.striation.cli.internal.Run.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrainLifeCommandTest {
  private static final String STEEL = "--json --material Man-Ten";
  private static final String FIT = "--esd-alpha 0.75 --esd-beta 0.1 --esd-decay 0.002";
  private static final Path EXAMPLE = Run.ROOT.resolve("examples/leaf-spring");

  @TempDir Path folder;

  private Path file(String heading, DoubleStream values) throws IOException {
    String rows = values.mapToObj(value -> value + "\n").collect(Collectors.joining());
    return Files.writeString(folder.resolve("gauge.csv"), heading + "\n" + rows);
  }

  /** Ten cycles. */
  private Path constant(String heading, double mean, double amplitude) throws IOException {
    return file(
        heading,
        IntStream.rangeClosed(0, 20)
            .mapToDouble(i -> mean + (i % 2 == 0 ? amplitude : -amplitude)));
  }

  private static List<JsonObject> rows(JsonElement list) {
    return list.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  /** The lives at an amplitude of 0.005 were solved from the published constants with SciPy. */
  @ParameterizedTest
  @CsvSource({
    "SAE-1045-187-HB,8376",
    "SAE-1045-563-HB,46335",
    "SAE-1015,4625",
    "SAE-950X,2970",
    "2024-T351,10717",
    "2014-T6,9758",
    "6061-merged-data,2131",
    "7075-T6,92397",
    "A356-T6-cast,202",
    "SAE-1005,2828",
    "Man-Ten,5974",
    "RQC-100,2210",
    "SAE-4340-QT,13794"
  })
  void libraryMaterialsGiveTheirLives(String material, double life) throws IOException {
    Run run =
        Run.of(
            "strain-life",
            constant("gauge", 0, 5000),
            "--json --unit microstrain --model coffin-manson --material " + material);
    assertEquals(life, 10 / run.number("damage"), 0.51);
    assertEquals(life, run.number("lifeCycles"), 0.51);
    assertEquals("[]", run.json().get("warnings").toString());
    List<JsonObject> models = rows(run.json().get("models"));
    assertEquals(3, models.size());
    assertEquals(life, models.get(1).get("lifeCycles").getAsDouble(), 0.51);
    if (run.out().contains("are estimated")) {
      assertNear(run.number("damage"), models.get(2).get("damage").getAsDouble(), 1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "e,0.005",
    "e [%],0.5",
    "e [mm/m],5",
    "e [µm/m],5000",
    "e (um\\m),5000",
    "e [µε],5000",
    "e [μstrain],5000",
    "e [Micro-Strain],5000",
    "e [uE],5000",
    "e [m/m],0.005"
  })
  void unitsOfStrainAreUnderstood(String heading, double amplitude) throws IOException {
    Run run = Run.of("strain-life", constant(heading, 0, amplitude), STEEL, "--model morrow");
    assertEquals(5974, run.number("lifeCycles"), 0.51);
  }

  @Test
  void aWrongUnitIsCaught() throws IOException {
    Run.of("strain-life", constant("e", 0, 5000), STEEL)
        .assertRefused("gauge.csv", "implausible", "--unit");
    Run.of("strain-life", constant("e", 0, 0.5), STEEL).assertRefused("implausible");
    Run.of("strain-life", constant("e [mm/m]", 0, 800), STEEL).assertRefused("implausible");
    Run.of("strain-life", constant("e [um/m]", 0, 0.005), STEEL).assertRefused("implausible");
    Run.of("strain-life", constant("e [um/m]", 0, 0.5), STEEL).assertWarns("implausibly small");
    Run.of("strain-life", constant("e [%]", 0, 0.005), STEEL).assertWarns("implausibly small");
    Run.of("strain-life", constant("e", 0, 0.03), STEEL).assertWarns("implausibly large");
    Run.of("strain-life", constant("F [kN]", 0, 5), STEEL).assertRefused("\"kN\" is no strain");
    Run.of("strain-life", constant("s [MPa]", 0, 3e8), STEEL).assertRefused("implausibly large");
    Path gauge = constant("e [um/m]", 0, 1000);
    Run.of("strain-life", gauge, STEEL, "--scale 1e-6").assertRefused("--strain-scale");
    Run.of("strain-life", gauge, STEEL, "--scale 0.2").assertWarns("elastic stress in MPa");
    Run.of("strain-life", gauge, STEEL, "--notch-rule glinka").assertRefused("--notch-factor");
    Run volts =
        Run.of(
            "strain-life", constant("U [V]", 0, 2), STEEL, "--strain-scale 0.0025 --model morrow");
    assertEquals(5974, volts.number("lifeCycles"), 0.51);
  }

  @Test
  void aStatedUnitThatContradictsTheFileWarns() throws IOException {
    String stated = "--unit microstrain --model morrow";
    Run run = Run.of("strain-life", constant("s [MPa]", 0, 5000), STEEL, stated);
    assertEquals(5974, run.number("lifeCycles"), 0.51);
    run.assertWarns("in MPa, but it is taken as microstrain");
    assertEquals(
        "[]",
        Run.of("strain-life", constant("e [um/m]", 0, 5000), STEEL, stated)
            .json()
            .get("warnings")
            .toString());
  }

  /** The elastic stresses follow forwards from a local 400 MPa. */
  @Test
  void elasticStressGoesThroughTheNotchRule() throws IOException {
    double plastic = Math.pow(400 / 1200.6, 5);
    double neuber = Math.sqrt(400 * (400 + 203e3 * plastic));
    double glinka = Math.sqrt(400 * (400 + 203e3 * plastic * 2 / 1.2));
    for (Run run :
        List.of(
            Run.of("strain-life", constant("s [MPa]", 0, neuber), STEEL),
            Run.of(
                "strain-life",
                constant("s [kPa]", 0, 500 * glinka),
                STEEL,
                "--notch-factor 2 --notch-rule glinka"),
            Run.of(
                "strain-life", constant("e", 0, neuber / 203e3 / 3), STEEL, "--notch-factor 3"))) {
      assertNear(400, run.number("maxStress"), 1e-8);
      assertNear(1e6 * (400 / 203e3 + plastic), run.number("strainAmplitude"), 1e-8);
    }
    Run.of("strain-life", constant("s [MPa]", 0, 400), STEEL, "--notch-factor 2")
        .assertWarns("section stays elastic");
  }

  @Test
  void aMaterialThatLacksConstantsIsRefusedWithTheirNames() throws IOException {
    Path gauge = constant("e", 0, 0.005);
    Run.of("strain-life", gauge, STEEL, "--model esd")
        .assertRefused("Man-Ten", "alpha, beta, Sy, m, A, B", "--esd-alpha");
    Run.of("strain-life", gauge, "--material EA1N").assertRefused("EA1N", "E, sf', b, ef' and c");
    Run.of("strain-life", gauge, STEEL, "--esd-alpha 0.7").assertRefused("--esd-beta");
  }

  @Test
  void fittedEsdConstantsAreMarkedAndOffered() throws IOException {
    Path gauge = constant("e", 0, 0.005);
    Run fitted = Run.of("strain-life", gauge, STEEL, "--model esd", FIT, "--out", folder);
    assertNear(5974, fitted.number("lifeCycles"), 0.05);
    assertEquals(4, rows(fitted.json().get("models")).size());
    Path part = folder.resolve("strain-life-parts.fatigue#Man-Ten-fitted-ESD");
    Run stored = Run.of("strain-life", gauge, "--json --model esd --material", part);
    assertEquals(fitted.number("damage"), stored.number("damage"));
    assertEquals("fitted", stored.json().get("esdConstants").getAsString());
  }

  /** An elastic loop from 0 to 200 MPa opens at 112.5 MPa, so N = (37.5 / 119000)^-2. */
  @Test
  void typedConstantsAndTheMaterialsScatterAreUsed() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("own.fatigue"),
            """
            <study:Study xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:study="urn:striation:study" formatVersion="1">
              <material name="own">
                <strainLife modulus="200000" strengthCoefficient="1000" strengthExponent="-0.1" ductilityCoefficient="0.3"
                    ductilityExponent="-0.5" cyclicCoefficient="2000" cyclicExponent="0.05" logScatter="0.5" source="invented"/>
                <effectiveStrain alpha="0.75" beta="0.1" cyclicYield="400" decay="0.002" coefficient="119000" exponent="-0.5"
                    intrinsicRange="50" source="invented"/>
              </material>
            </study:Study>
            """);
    Run run =
        Run.of(
            "strain-life",
            constant("e", 5e-4, 5e-4),
            "--json --model esd --repeats 100700.09 --material",
            Path.of(study + "#own"));
    assertNear(Math.pow(119_000 / 37.5, 2), run.number("lifeCycles"), 1e-7);
    assertEquals("given", run.json().get("esdConstants").getAsString());
    // A damage of 0.1 lies two standard deviations under the median.
    assertEquals(0.97724987, run.number("survivalProbability"), 1e-6);
    assertEquals(0.02275013, run.number("failureProbability"), 1e-6);
  }

  @Test
  void whatAModelCannotJudgeIsSaid() throws IOException {
    Run compressed =
        Run.of("strain-life", constant("e", -0.001, 0.0004), STEEL, "--keep-share 0.9");
    assertEquals(0, compressed.number("damage"));
    assertTrue(compressed.json().get("life").isJsonNull());
    assertTrue(compressed.json().get("survivalProbability").isJsonNull());
    compressed.assertWarns("without tension");
    Run.of("strain-life", constant("e", 0.001, 0), STEEL, "--out", folder).assertWarns("no loop");
    Run.of("strain-life", constant("e", 0, 0.04), "--json --material A356-T6-cast")
        .assertWarns("under one cycle");
    Run.of(
            "strain-life",
            constant("e", 0.0449, 1e-4),
            "--json --material A356-T6-cast --model morrow")
        .assertWarns("reaches sf'");
    Path open = file("e", DoubleStream.of(0, 0.005, -0.005, 0));
    Run.of("strain-life", open, STEEL).assertWarns("--residue repeat");
    assertEquals(0, Run.of("strain-life", open, STEEL, "--residue discard").number("damage"));
    assertEquals(
        5974,
        Run.of("strain-life", open, STEEL, "--residue repeat --model morrow").number("life"),
        0.51);
  }

  @Test
  void noLoopSpansAGap() throws IOException {
    Path gauge =
        Files.writeString(
            folder.resolve("gap.csv"), "Time [s],e\n0,0.005\n1,-0.005\n2,\n3,0.005\n4,-0.005\n");
    Run run = Run.of("strain-life", gauge, STEEL, "--gaps split --model morrow");
    assertEquals(5974, run.number("life"), 0.51);
  }

  @Test
  void theShortenedSignalDoesTheDamageThatIsReported() throws IOException {
    String method = STEEL + " --notch-factor 2 --model esd " + FIT;
    Run whole =
        Run.of(
            "strain-life",
            EXAMPLE.resolve("roads.csv.gz"),
            method,
            "--time-step 0.002 --from 200 --keep-share 0.5 --out",
            folder);
    Run again = Run.of("strain-life", folder.resolve("strain-life-shortened.csv"), method);
    double kept = again.number("damage") / whole.number("damage");
    assertNear(kept, whole.number("keptDamageShare"), 1e-12);
    assertTrue(kept >= 0.5 && kept < 0.55, "share " + kept);
    assertTrue(whole.number("keptLengthShare") < 0.3);
    // The campus road of Singh et al. 2024.
    assertEquals(180, whole.number("mean"), 0.5);
    assertEquals(267, whole.number("standardDeviation"), 0.5);
    assertEquals(322, whole.number("rms"), 0.5);
    assertEquals(4.31, whole.number("kurtosis"), 0.005);
  }

  /**
   * Loops from one peak down by 0.006 to 0.010. Their lives by Coffin-Manson were solved, and the
   * Gumbel law of minima was fitted to them, with SciPy.
   */
  @Test
  void theLivesOfTheLoopsAreFitted() throws IOException {
    Path gauge =
        file(
            "e",
            IntStream.rangeClosed(0, 18)
                .mapToDouble(i -> i % 2 == 0 ? 0.005 : -0.001 - (i / 2) * 0.0005));
    Run run = Run.of("strain-life", gauge, STEEL, "--residue repeat --model coffin-manson");
    assertEquals(9, run.number("fittedLoops"));
    assertNear(13972.530, run.number("meanCyclesToFailure"), 1e-6);
    assertNear(16382.010, run.number("meanCyclesBetweenFailures"), 1e-6);
  }

  /**
   * Loops from one peak, whose depths take turns, so that every n-th loop could be of one kind. The
   * lives of the three kinds by Coffin-Manson are those of the constant-amplitude runs.
   */
  @Test
  void aLongRecordIsSummedInFullAndFittedInPart() throws IOException {
    String method = STEEL + " --residue repeat --model coffin-manson --distribution normal";
    double[] amplitudes = {0.001, 0.0011, 0.0012};
    double damage = 0;
    double meanLife = 0;
    for (double amplitude : amplitudes) {
      double life = Run.of("strain-life", constant("e", 0, amplitude), method).number("lifeCycles");
      damage += 20_000 / life;
      meanLife += life / 3;
    }
    Path gauge =
        file(
            "e",
            IntStream.range(0, 120_000)
                .mapToDouble(i -> i % 2 == 0 ? 0.001 : 0.001 - 2 * amplitudes[i / 2 % 3]));
    Run run = Run.of("strain-life", gauge, method);
    assertNear(damage, run.number("damage"), 1e-9);
    assertEquals(20_000, run.number("fittedLoops"), 500);
    assertNear(meanLife, run.number("meanCyclesToFailure"), 0.01);
    assertEquals("rejected", run.json().get("distributionTest").getAsString());
    assertEquals("[]", run.json().get("warnings").toString());
  }

  @Test
  void theExampleRuns() throws IOException {
    Run run = Run.of("run", EXAMPLE.resolve("leaf-spring.fatigue"), "--out", folder);
    assertEquals(0, run.code(), run.err());
    assertFalse(run.err().toLowerCase(Locale.ROOT).contains("warning"), run.err());
    String report = Files.readString(folder.resolve("report.html"));
    for (String title :
        List.of(
            "Running reliability and survival",
            "The largest loops",
            "Life by model",
            "Probability plot",
            "Reliability against hazard",
            "Power spectral density",
            "The most damaging segments")) {
      assertTrue(report.contains(title), title);
    }
  }

  /**
   * The bridge stays elastic, so Basquin's line alone gives the damage; it was summed with NumPy.
   */
  @ParameterizedTest
  @CsvSource({"bridge_strain_load01.csv,3.482795e-31", "bridge_strain_reference.csv,4.974670e-30"})
  void measuredBridgeStrainsRun(String name, double damage) throws IOException {
    Samples.expected("text-loads/" + name);
    Run run =
        Run.of(
            "strain-life",
            Samples.SAMPLES.resolve("text-loads/" + name),
            STEEL,
            "--model coffin-manson");
    assertNear(damage, run.number("damage"), 1e-5);
    run.assertWarns("implausibly small");
  }
}
