package io.striation.fatigue.strain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.striation.fatigue.Residue;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Materials and loads for the tests. */
final class Cases {
  static final StrainMaterial MAN_TEN =
      new StrainMaterial(
          new StrainLifeCurve(203_000, 915, -0.095, 0.26, -0.47),
          new CyclicCurve(203_000, 1200.6, 0.2),
          Optional.empty());

  /** With invented alpha, beta and decay. */
  static final StrainMaterial WITH_ESD = with(EsdFit.of(MAN_TEN, 0.75, 0.1, 0.002).constants());

  static final LocalResponse STRAIN = LocalResponse.ofStrain(MAN_TEN.cyclic());

  private Cases() {}

  static StrainMaterial with(EsdConstants esd) {
    return new StrainMaterial(MAN_TEN.life(), MAN_TEN.cyclic(), Optional.of(esd));
  }

  static Loops loops(LocalResponse response, Residue residue, double... record) {
    var loops = new Loops();
    new LoopTracker(response, residue, loops).track(record, 0, record.length);
    loops.sort();
    return loops;
  }

  static double damage(DamageLaw law, LocalResponse response, Residue residue, double... record) {
    DamageSum sum = law.newSum(residue);
    new LoopTracker(response, residue, sum).track(record, 0, record.length);
    return sum.damage();
  }

  /** Few levels, so that there are ties and plateaus; a unit is 2^-11, which keeps ranges exact. */
  static double[] steps(SplittableRandom random, int length, int levels) {
    return DoubleStream.generate(() -> random.nextInt(-levels, levels + 1) / 2048.0)
        .limit(length)
        .toArray();
  }

  static void assertNear(double expected, double actual, double share) {
    assertEquals(expected, actual, Math.abs(expected) * share);
  }
}
