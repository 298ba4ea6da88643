package io.striation.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a load of constant amplitude, whose log-normal life is known in closed form. */
class ReliabilityCommandTest {
  private static final String CURVE =
      "--slope 3 --intercept 1e10 --basis range --log-scatter 0.25 --survival 0.5 --json";

  @TempDir Path folder;

  /** 1000 cycles of 100 MPa, at two samples a cycle; the median life is 10 000 cycles. */
  private Path record() throws IOException {
    return Files.writeString(
        folder.resolve("stress.csv"), "s [MPa]\n" + "0\n100\n".repeat(1000) + "0\n");
  }

  @Test
  void indexAndLifeAreThoseOfTheLogNormalLaw() throws IOException {
    double hours = 2001 * 0.5 / 3600;
    Run run =
        Run.of("reliability", record(), "--time-step 0.5 --service-life " + 10 * hours, CURVE);
    assertEquals(0.1, run.number("damage"), 1e-12);
    assertEquals(4, run.number("reliabilityIndex"), 1e-9); // log10(10) / 0.25
    Run.assertNear(3.16712e-5, run.number("failureProbability"), 1e-5);
    assertEquals(0.5, run.number("serviceReliability"), 1e-9);
    Run.assertNear(
        hours * (10 * Math.pow(10, -0.25 * 2.326348) - 1), run.number("remainingLife"), 1e-5);
    Run.assertNear(100 * Math.cbrt(1000 / 1000.5), run.number("equivalentRange"), 1e-9);
    // A design curve one deviation below the median adds 1 to the index.
    assertEquals(
        5,
        Run.of("reliability", record(), "--time-step 0.5", CURVE.replace("0.5", "0.8413447461"))
            .number("reliabilityIndex"),
        1e-6);
  }

  @Test
  void stretchesBetweenGapsAreCountedApartAsByDamage() throws IOException {
    Path record =
        Files.writeString(
            folder.resolve("gaps.csv"),
            "s [MPa]\n" + "0\n100\n".repeat(20) + "NaN\n" + "500\n510\n".repeat(20));
    String split = "--time-step 1 --gaps split";
    double damage = Run.of("damage", record, split, "--curve EC3-2005-90 --json").number("damage");
    String library = "--curve EC3-2005-90 --log-scatter 0.2 --survival 0.95 --json";
    Run.assertNear(damage, Run.of("reliability", record, split, library).number("damage"), 1e-12);
    Run.of("reliability", record, split, library, "--damage-law independent-bins")
        .assertRefused("unbroken record");
  }

  @Test
  void scatterAndTimeMustBeStated() throws IOException {
    Run.of("reliability", record(), "--time-step 1 --curve EC3-2005-90")
        .assertRefused("--log-scatter", "no scatter");
    Run.of("reliability", record(), "--time-step 1 --log-scatter 0.2", Towers.CURVE)
        .assertRefused("--survival");
    Run.of("reliability", record(), CURVE).assertRefused("--time-step");
    Run.of("reliability", record(), "--time-step 1 --thickness 40", CURVE)
        .assertRefused("no thickness effect");
    Run.of("reliability", record(), "--time-step 1 --damage-law independent-bins", CURVE)
        .assertWarns("too high");
  }
}
