package io.striation.fatigue.strain;

import static io.striation.fatigue.strain.Cases.MAN_TEN;
import static io.striation.fatigue.strain.Cases.STRAIN;
import static io.striation.fatigue.strain.Cases.WITH_ESD;
import static io.striation.fatigue.strain.Cases.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.fatigue.Residue;
import io.striation.fatigue.strain.Segments.Segment;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DamageLawTest {
  private static final List<DamageLaw> LAWS =
      Arrays.stream(DamageModel.values()).map(model -> DamageLaw.of(model, WITH_ESD)).toList();

  /** Each equation is evaluated forwards, and the law must find the life again. */
  @Test
  void lawsInvertTheirEquations() {
    StrainLifeCurve curve = MAN_TEN.life();
    LoopLaw coffinManson = LoopLaw.coffinManson(curve);
    LoopLaw morrow = LoopLaw.morrow(curve);
    LoopLaw swt = LoopLaw.swt(curve);
    for (double life = 0.1; life < 1e60; life *= 1.07) {
      double b = Math.pow(2 * life, -0.095);
      double plastic = 0.26 * Math.pow(2 * life, -0.47);
      double amplitude = 915 / 203e3 * b + plastic;
      assertNear(1 / life, coffinManson.damage(amplitude, 0, 500), 1e-6);
      assertNear(1 / life, swt.damage(915 * b * amplitude / 300, -50, 300), 1e-6);
      for (double mean : new double[] {-600, 0, 200, 900}) {
        assertNear(
            1 / life, morrow.damage((915 - mean) / 203e3 * b + plastic, mean - 9, mean + 9), 1e-6);
      }
    }
    assertEquals(0, swt.damage(0.005, -600, 0));
    assertEquals(2, morrow.damage(1e-4, 900, 930));
  }

  /**
   * Invented constants. S_op = S_ss - (S_ss - 26.5234) (1 - m)^n in closed form gives the values.
   */
  @Test
  void theOpeningStressDropsAtOnceAndRecoversSlowly() {
    var esd = new EsdConstants(0.75, 0.1, 400, 0.002, 119_000, -0.5, 50);
    var loops = new Loops();
    loops.loop(-0.003, -350, 0.003, 350, 1, 0, 1);
    for (int n = 1; n <= 10_000; n++) {
      loops.loop(0, 0, 200 / 203e3, 200, 1, 2 * n, 2 * n + 1);
    }
    loops.sort();
    double[] opening = DamageLaw.openingStresses(esd, loops, Residue.HALF);
    double[] damages = DamageLaw.of(DamageModel.ESD, Cases.with(esd)).damages(loops, Residue.HALF);
    assertEquals(26.5234, opening[0], 1e-4);
    double[][] rows = {
      {1, 26.6954, 9.31398e5},
      {100, 42.1224, 1.21683e6},
      {1000, 100.8876, 5.87100e6},
      {10_000, 112.5, 1.00700e7}
    };
    for (double[] row : rows) {
      assertEquals(row[1], opening[(int) row[0]], 1e-4);
      assertNear(row[2], 1 / damages[(int) row[0]], 5e-6);
    }
  }

  /** Both records hold ten overloads and 5000 small loops above the same valley. */
  @Test
  void onlyEsdDependsOnTheOrder() {
    double[] together = blocks(1, 10, 5000);
    double[] spread = blocks(10, 1, 500);
    for (DamageModel model : DamageModel.values()) {
      DamageLaw law = LAWS.get(model.ordinal());
      double ratio =
          Cases.damage(law, STRAIN, Residue.REPEAT, spread)
              / Cases.damage(law, STRAIN, Residue.REPEAT, together);
      if (model == DamageModel.ESD) {
        assertTrue(ratio > 1.1, "Spread overloads keep the crack open: " + ratio);
      } else {
        assertEquals(1, ratio, 1e-10);
      }
    }
  }

  private static double[] blocks(int blocks, int overloads, int small) {
    DoubleStream.Builder record = DoubleStream.builder();
    for (int i = 0; i < blocks * (overloads + small); i++) {
      record.add(-0.008).add(i % (overloads + small) < overloads ? 0.008 : -0.005);
    }
    return record.build().toArray();
  }

  /** From least squares in SciPy on the same 41 lives. */
  @Test
  void fittedConstantsAreSciPys() {
    var steel =
        new StrainMaterial(
            new StrainLifeCurve(202_000, 948, -0.092, 0.26, -0.445),
            new CyclicCurve(202_000, 1258, 0.208),
            Optional.empty());
    EsdFit fit = EsdFit.of(steel, 0.75, 0, 0.002);
    assertEquals(345.4, fit.constants().cyclicYield(), 0.05);
    assertEquals(67_923, fit.constants().coefficient(), 1);
    assertEquals(-0.4021, fit.constants().exponent(), 5e-5);
    assertEquals(60.3, fit.constants().intrinsicRange(), 0.05);
    assertEquals(0.015, fit.largestResidual(), 5e-4);
  }

  private static double[] wave(double scale) {
    return IntStream.range(0, 1500)
        .mapToDouble(
            t ->
                scale
                    * (Math.sin(0.9 * t) * (1 + 0.6 * Math.sin(0.013 * t))
                        + 0.7 * Math.sin(2.3 * t + 1)
                        + 0.5 * Math.sin(0.021 * t)
                        + 0.3))
        .toArray();
  }

  /**
   * From a NumPy program that counts by the three-point rule, finds each stress anew from the
   * dominant extremes before it, and solves each equation by Brent's method.
   */
  @Test
  void damagesAreThoseOfAnIndependentProgram() {
    LocalResponse neuber = LocalResponse.neuber(MAN_TEN.cyclic());
    LocalResponse glinka = LocalResponse.glinka(MAN_TEN.cyclic());
    assertDamages(
        STRAIN,
        Residue.HALF,
        1.5e-3,
        2.159733490e-3,
        2.232055853e-3,
        2.524044901e-3,
        3.728688411e-3);
    assertDamages(
        STRAIN,
        Residue.REPEAT,
        1.5e-3,
        2.173336749e-3,
        2.245033550e-3,
        2.536796123e-3,
        3.813625910e-3);
    assertDamages(
        STRAIN,
        Residue.DISCARD,
        1.5e-3,
        2.027747935e-3,
        2.094330017e-3,
        2.365835325e-3,
        3.566277394e-3);
    assertDamages(
        neuber, Residue.HALF, 250, 3.430803793e-3, 3.572239093e-3, 4.158695783e-3, 5.219741195e-3);
    assertDamages(
        neuber,
        Residue.REPEAT,
        250,
        3.468096531e-3,
        3.608278661e-3,
        4.196788668e-3,
        5.264080202e-3);
    assertDamages(
        glinka,
        Residue.REPEAT,
        250,
        1.759261017e-3,
        1.838706558e-3,
        2.145860436e-3,
        3.191468304e-3);
  }

  private static void assertDamages(
      LocalResponse response, Residue residue, double scale, double... expected) {
    double[] record = wave(scale);
    Loops loops = Cases.loops(response, residue, record);
    for (int i = 0; i < expected.length; i++) {
      assertNear(expected[i], Cases.damage(LAWS.get(i), response, residue, record), 1e-8);
      assertNear(expected[i], Arrays.stream(LAWS.get(i).damages(loops, residue)).sum(), 1e-8);
    }
  }

  @Test
  void aRepeatedRecordMayStartAnywhere() {
    double[] record = wave(1.5e-3);
    for (int start = 1; start < record.length; start += 37) {
      double[] turned =
          DoubleStream.concat(
                  Arrays.stream(record, start, record.length), Arrays.stream(record, 0, start))
              .toArray();
      for (DamageLaw law : LAWS) {
        assertNear(
            Cases.damage(law, STRAIN, Residue.REPEAT, record),
            Cases.damage(law, STRAIN, Residue.REPEAT, turned),
            1e-12);
      }
    }
  }

  @Test
  void aShortenedSignalKeepsItsShareAndIsNoSteeper() {
    double[] record = wave(1.5e-3);
    for (DamageLaw law : LAWS) {
      for (Residue residue : Residue.values()) {
        Loops loops = Cases.loops(STRAIN, residue, record);
        double whole = Cases.damage(law, STRAIN, residue, record);
        List<Segment> ranked = ranked(loops, law.damages(loops, residue), record.length);
        assertNear(whole, ranked.stream().mapToDouble(Segment::damage).sum(), 1e-12);
        for (double wanted : new double[] {0.01, 0.5, 0.8, 1}) {
          ShortSignal.Verified found =
              ShortSignal.keeping(
                  wanted,
                  record,
                  ranked,
                  signal -> Cases.damage(law, STRAIN, residue, samples(signal)) / whole);
          double[] kept = samples(found.signal());
          double share = Cases.damage(law, STRAIN, residue, kept) / whole;
          assertEquals(share, found.share());
          assertTrue(share > wanted - 1e-9 && share < wanted + 0.1, wanted + " gives " + share);
          assertTrue(
              wanted == 1 || kept.length < wanted * record.length + 40, "length " + kept.length);
          assertTrue(steepest(kept) <= steepest(record));
          assertEquals(Arrays.stream(record).min(), Arrays.stream(kept).min());
          assertEquals(Arrays.stream(record).max(), Arrays.stream(kept).max());
        }
      }
    }
  }

  private static double[] samples(ShortSignal signal) {
    DoubleStream.Builder all = DoubleStream.builder();
    signal.play((chunk, from, to) -> Arrays.stream(chunk, from, to).forEach(all));
    return all.build().toArray();
  }

  private static double steepest(double[] values) {
    return IntStream.range(1, values.length)
        .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
        .max()
        .orElseThrow();
  }

  private static List<Segment> ranked(Loops loops, double[] damages, int samples) {
    var segments = new Segments(samples, 14);
    segments.add(loops, damages);
    return segments.ranked();
  }
}
