package io.striation.fatigue.gauge;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.Progress;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Readings are made from known principal stresses by Hooke's law, and must give those back. */
class RosetteTest {
  private static final Elasticity STEEL = new Elasticity(200_000, 0.3);

  /**
   * @param state of each sample: two principal stresses, and the angle of the first in degrees
   */
  private static Rosette of(Rosette.Layout layout, int samples, IntFunction<double[]> state) {
    double[][] grids = new double[3][samples];
    for (int i = 0; i < samples; i++) {
      double[] s = state.apply(i);
      for (int grid = 0; grid < 3; grid++) {
        double cos =
            Math.cos(Math.toRadians(grid * (layout == Rosette.Layout.DELTA ? 60 : 45) - s[2]));
        grids[grid][i] =
            5 * ((s[0] - 0.3 * s[1]) * cos * cos + (s[1] - 0.3 * s[0]) * (1 - cos * cos));
      }
    }
    return new Rosette(layout, grids[0], grids[1], grids[2], STEEL);
  }

  private static double range(double[] history) {
    var extremes = Arrays.stream(history).summaryStatistics();
    return extremes.getMax() - extremes.getMin();
  }

  @Test
  void bothLayoutsGiveTheStateBack() {
    var random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double low = 400 * random.nextDouble() - 300;
      double high = low + 1 + 300 * random.nextDouble();
      double angle = 178 * random.nextDouble() - 89;
      Rosette rosette =
          of(Rosette.Layout.values()[trial % 2], 1, i -> new double[] {high, low, angle});
      assertEquals(high, rosette.maxStress(0), 1e-9);
      assertEquals(low, rosette.minStress(0), 1e-9);
      assertEquals(angle, rosette.direction(0), 1e-9);
      assertEquals(5 * (high - 0.3 * low), rosette.maxStrain(0), 1e-9);
      assertEquals(5 * (low - 0.3 * high), rosette.minStrain(0), 1e-9);
      assertEquals(Math.sqrt(high * high - high * low + low * low), rosette.vonMises(0), 1e-9);
    }
  }

  @Test
  void aReversedProportionalLoadDoesNotTurn() {
    Rosette rosette =
        of(
            Rosette.Layout.DELTA,
            100,
            i -> new double[] {100 * Math.sin(i), 40 * Math.sin(i), -33.3});
    assertEquals(-33.3, CriticalDirection.of(rosette, RosetteTest::range, Progress.NONE), 0.08);
    Multiaxiality found = Multiaxiality.of(rosette);
    assertEquals(0.4, found.biaxiality(), 1e-9);
    assertEquals(0, found.turn());
    assertEquals(0, found.nonProportionality());
    assertArrayEquals(rosette.strainAt(-33.3), rosette.signed(false, 0), 1e-9);
    assertEquals(0, Multiaxiality.signJumps(rosette, rosette.signed(true, 0)));
  }

  @Test
  void theTurnIsNineTenthsOfAnEvenSweep() {
    assertEquals(
        36,
        Multiaxiality.of(
                of(Rosette.Layout.RECTANGULAR, 1000, i -> new double[] {100, 0, 30 + 0.04 * i}))
            .turn(),
        0.05);
    assertEquals(
        1,
        Multiaxiality.of(of(Rosette.Layout.RECTANGULAR, 180, i -> new double[] {100, 0, i}))
            .nonProportionality(),
        1e-9);
  }

  @Test
  void torsionKeepsItsRangeAndNoiseInItIsNoticed() {
    Rosette pure =
        of(
            Rosette.Layout.RECTANGULAR,
            400,
            i ->
                new double[] {
                  100 * Math.sin(i * Math.PI / 100), -100 * Math.sin(i * Math.PI / 100), 45
                });
    assertEquals(-1, Multiaxiality.of(pure).biaxiality(), 1e-9);
    assertEquals(2 * 5 * 100 * Math.sqrt(3), range(pure.signed(true, 45)), 1e-6);
    assertEquals(0, Multiaxiality.signJumps(pure, pure.signed(false, 45)));
    Rosette noisy =
        of(
            Rosette.Layout.RECTANGULAR,
            400,
            i ->
                new double[] {
                  100 * Math.sin(i / 30.0) + Math.sin(3 * i), -100 * Math.sin(i / 30.0), 45
                });
    assertTrue(Multiaxiality.signJumps(noisy, noisy.signed(false, 45)) > 100);
  }
}
