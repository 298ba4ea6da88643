package io.striation.fatigue.strain;

import static io.striation.fatigue.strain.Cases.STRAIN;
import static io.striation.fatigue.strain.Cases.assertNear;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.striation.core.InputException;
import io.striation.fatigue.RainflowCounter;
import io.striation.fatigue.Residue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoopTrackerTest {
  /** Strain = 5e-6 s + 1e-8 s^2: 0.0006, 0.0014, 0.0024, 0.0036, 0.005 at 100 to 500 MPa. */
  private static final LocalResponse SQUARE =
      LocalResponse.ofStrain(new CyclicCurve(200_000, 10_000, 0.5));

  /**
   * Worked by hand. A lies on the cyclic curve. B, C and D are ranges of 600, 400 and 200 MPa. On
   * the way to E the loop C-D closes and the branch from B goes on, to 500 MPa. On the way to F the
   * loop B-E closes and the branch from A goes on, to 700 MPa. G is back on the cyclic curve.
   */
  @Test
  void loopsWithMemoryAreThoseWorkedByHand() {
    double[] strains = {0, 0.0036, -0.0012, 0.0016, 0.0004, 0.00255, -0.00235, 0.005};
    double[] stresses = {0, 400, -200, 200, 0, 300, -300, 500};
    assertArrayEquals(stresses, LocalPath.of(SQUARE, strains).stresses(), 1e-6);
    double[][] expected = {
      {0, 1, 0.5, 0, 400},
      {1, 6, 0.5, -300, 400},
      {2, 5, 1, -200, 300},
      {3, 4, 1, 0, 200},
      {6, 7, 0.5, -300, 500}
    };
    assertLoops(expected, Cases.loops(SQUARE, Residue.HALF, strains));
    assertLoops(
        new double[][] {expected[2], expected[3]}, Cases.loops(SQUARE, Residue.DISCARD, strains));
  }

  /** The small loop comes first, but in the second pass it hangs under the peak of 500 MPa. */
  @Test
  void aRepeatedRecordRemembersItsLastPass() {
    assertLoops(
        new double[][] {{0, 1, 1, -100, 100}, {2, 3, 1, -300, 500}},
        Cases.loops(SQUARE, Residue.REPEAT, 0.0006, -0.0006, 0.005, -0.0022));
  }

  @Test
  void noLoopSpansAGapButTheStressRemembers() {
    var loops = new Loops();
    var tracker = new LoopTracker(SQUARE, Residue.HALF, loops);
    // The first stretch ends, and the second begins, on the way down from 500 MPa.
    tracker.track(new double[] {0, 0.005, 0.0038}, 0, 3);
    tracker.trackAfterGap(to -> to.accept(new double[] {0.0022, 0.0002, 0.0014}, 0, 3));
    loops.sort();
    assertLoops(
        new double[][] {
          {0, 1, 0.5, 0, 500}, {1, 2, 0.5, 300, 500}, {3, 4, 0.5, -100, 100}, {4, 5, 0.5, -100, 100}
        },
        loops);
  }

  private static void assertLoops(double[][] expected, Loops loops) {
    assertEquals(expected.length, loops.size());
    for (int i = 0; i < expected.length; i++) {
      double[] actual = {
        loops.start(i), loops.end(i), loops.count(i), loops.minStress(i), loops.maxStress(i)
      };
      assertArrayEquals(expected[i], actual, 1e-6, "loop " + i);
    }
  }

  @Test
  void rangesAndMeansAreThoseOfTheRainflowCounter() {
    var random = new SplittableRandom(1);
    for (int trial = 0; trial < 3000; trial++) {
      double[] record = Cases.steps(random, random.nextInt(40), 1 + trial % 8);
      for (Residue residue : Residue.values()) {
        Map<String, Double> expected = new TreeMap<>();
        var counter =
            new RainflowCounter(
                residue, (a, b, count, i, j) -> expected.merge(key(a, b), count, Double::sum));
        counter.accept(record, 0, record.length);
        counter.finish();
        Map<String, Double> actual = new TreeMap<>();
        new LoopTracker(
                STRAIN,
                residue,
                (a, s, b, t, count, i, j) ->
                    actual.merge(key(record[(int) i], record[(int) j]), count, Double::sum))
            .track(record, 0, record.length);
        assertEquals(expected, actual, () -> residue + Arrays.toString(record));
      }
    }
  }

  private static String key(double a, double b) {
    return Math.min(a, b) + " " + Math.max(a, b);
  }

  /** Iwan's springs and sliders in parallel obey Masing's rules without counting anything. */
  @Test
  void stressesAreThoseOfSpringsAndSliders() {
    int levels = 8;
    double unit = 1 / 4096.0;
    double[] slopes = new double[2 * levels + 1];
    for (int k = 0; k < 2 * levels; k++) {
      slopes[k] =
          (Cases.MAN_TEN.cyclic().stress((k + 1) * unit) - Cases.MAN_TEN.cyclic().stress(k * unit))
              / unit;
    }
    var random = new SplittableRandom(2);
    for (int trial = 0; trial < 500; trial++) {
      double[] record = Cases.steps(random, 30, levels);
      Residue residue = Residue.values()[trial % 3];
      double[] stresses = new double[record.length];
      double[] springs = new double[2 * levels];
      double last = 0;
      for (int n = 0; n < record.length * (residue == Residue.REPEAT ? 2 : 1); n++) {
        int i = n % record.length;
        stresses[i] = 0;
        for (int k = 0; k < springs.length; k++) {
          double slip = (k + 1) * unit;
          springs[k] = Math.max(-slip, Math.min(slip, springs[k] + record[i] - last));
          stresses[i] += (slopes[k] - slopes[k + 1]) * springs[k];
        }
        last = record[i];
      }
      int gap = residue == Residue.REPEAT || trial % 2 == 0 ? record.length : random.nextInt(1, 29);
      var tracker =
          new LoopTracker(
              STRAIN,
              residue,
              (a, s, b, t, count, i, j) ->
                  assertArrayEquals(
                      new double[] {
                        record[(int) i], stresses[(int) i], record[(int) j], stresses[(int) j]
                      },
                      new double[] {a, s, b, t},
                      1e-6));
      tracker.track(record, 0, gap);
      tracker.trackAfterGap(to -> to.accept(record, gap, record.length));
    }
  }

  @Test
  void chunksAndEarlierRecordsChangeNothing() {
    var random = new SplittableRandom(3);
    double[] record = Cases.steps(random, 5000, 6);
    for (Residue residue : Residue.values()) {
      List<String> loops = new ArrayList<>();
      var tracker =
          new LoopTracker(
              STRAIN,
              residue,
              (a, s, b, t, n, i, j) -> loops.add(List.of(a, s, b, t, n, i, j).toString()));
      tracker.track(record, 0, record.length);
      List<String> whole = List.copyOf(loops);
      tracker.track(new double[] {0.02, -0.01}, 0, 2);
      loops.clear();
      tracker.track(
          to -> {
            for (int from = 0; from < record.length; ) {
              int end = Math.min(record.length, from + random.nextInt(5));
              to.accept(record, from, end);
              from = end;
            }
          });
      assertEquals(whole, loops);
    }
  }

  @Test
  void aLongDecayKeepsEveryReversalOpen() {
    double[] decay =
        IntStream.range(0, 9000).mapToDouble(i -> (i % 2 - 0.5) * (9000 - i) * 1e-6).toArray();
    Loops loops = Cases.loops(STRAIN, Residue.HALF, decay);
    assertEquals(8999, loops.size());
    assertNear(0.75e-6, loops.strainAmplitude(8998), 1e-6);
  }

  @Test
  void aSampleThatIsNoNumberIsRefused() {
    assertThrows(
        InputException.class, () -> Cases.loops(STRAIN, Residue.HALF, 0, 1e-3, Double.NaN));
  }

  @Test
  void notchRulesMeetTheirEquations() {
    CyclicCurve curve = Cases.MAN_TEN.cyclic();
    LocalResponse neuber = LocalResponse.neuber(curve);
    LocalResponse glinka = LocalResponse.glinka(curve).scaled(2);
    for (double load = 1e-4; load < 1e5; load *= 1.013) {
      double energy = load * load / curve.modulus();
      assertNear(energy, neuber.stress(-load) * neuber.strain(-load), 1e-8);
      assertNear(curve.strain(neuber.stress(load)), neuber.strain(load), 1e-8);
      double stress = glinka.stress(load / 2);
      double elastic = stress / curve.modulus();
      assertNear(
          energy, stress * elastic + 2 * stress / 1.2 * (glinka.strain(load / 2) - elastic), 1e-8);
      assertNear(load * 1e-5, curve.strain(STRAIN.stress(load * 1e-5)), 1e-8);
    }
  }
}
