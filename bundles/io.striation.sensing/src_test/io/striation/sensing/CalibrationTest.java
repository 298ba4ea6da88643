package io.striation.sensing;

import static io.striation.sensing.Examples.assertWarned;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.Progress;
import io.striation.sensing.TuningOptions.Criterion;
import io.striation.sensing.TuningOptions.StiffnessFit;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** When the model is updated, and what is said of faulty sensors, on a synthetic mast of 1 Hz. */
class CalibrationTest {
  private static final double STEP = 0.05;
  private static final double FOR_EVER = Double.POSITIVE_INFINITY;

  /** The gauge also feels the second force directly, which hardly moves the mast. */
  private static final ModalModel MAST =
      ModalModel.of(
          of(1),
          of(0.01),
          List.of(new Force("wind", of(1)), new Force("local", of(0.01))),
          List.of(
              new Sensor("a", Sensor.Kind.ACCELERATION, of(1), of(0, 0)),
              new Sensor("tilt", Sensor.Kind.INCLINATION, of(1), of(0, 0)),
              new Sensor("gauge", Sensor.Kind.STRAIN, of(1), of(0, 0.08))),
          List.of(new Output("base", of(40), of(0, 0))));

  private static double[] of(double... values) {
    return values;
  }

  private static double[][] readings(double stiffness, int samples, long seed) {
    var truth = new Tuning(of(0.02, 0.001, 0.001), of(1, 1), of(1, 1), 0, 5, stiffness);
    return new Simulated(new StateSpace(MAST, truth, STEP), samples, seed).readings;
  }

  @Test
  void updatesOnlyAMismatchThatIsSureAndPlausible() {
    int samples = Tuner.usualSamples(MAST, STEP);
    assertEquals(400 / STEP, samples, 1);
    var stiffer = new Calibration(MAST, STEP, readings(1.06, samples, 1));
    assertTrue(stiffer.applies(StiffnessFit.AUTO));
    assertFalse(stiffer.applies(StiffnessFit.NEVER));
    assertEquals(1.06, stiffer.stiffnessFactor(), 3 * stiffer.stiffness().orElseThrow().error());
    assertWarned("were updated", stiffer.warnings(StiffnessFit.AUTO));
    assertFalse(new Calibration(MAST, STEP, readings(1.03, 800, 1)).applies(StiffnessFit.AUTO));
    var implausible = new Calibration(MAST, STEP, readings(1.35, samples, 1));
    assertFalse(implausible.applies(StiffnessFit.AUTO));
    assertWarned("is off by as much", implausible.warnings(StiffnessFit.AUTO));
  }

  /** Two standard errors are passed once in twenty; more than four times is as rare as 0.3 %. */
  @Test
  void seldomUpdatesARightModel() {
    int updated = 0;
    for (int seed = 1; seed <= 20; seed++) {
      updated +=
          new Calibration(MAST, STEP, readings(1, 4000, seed)).applies(StiffnessFit.AUTO) ? 1 : 0;
    }
    assertTrue(updated <= 4, updated + " of 20");
  }

  /** The usual √(ζ / (ω T)) is only 0.56 of the scatter at this damping. */
  @Test
  void standardErrorOfAWidePeakIsItsScatter() {
    ModalModel damped =
        ModalModel.of(of(1), of(0.05), MAST.forces(), MAST.sensors(), MAST.outputs());
    var truth = new Tuning(of(0.02, 0.001, 0.001), of(1, 1), of(1, 1), 0, 5, 1);
    double squares = 0;
    int seeds = 30;
    for (int seed = 1; seed <= seeds; seed++) {
      double[][] readings = new Simulated(new StateSpace(damped, truth, 0.2), 2048, seed).readings;
      MeasuredStiffness measured = new Calibration(damped, 0.2, readings).stiffness().orElseThrow();
      squares += Math.pow(Math.log(measured.factor()) / measured.error(), 2);
    }
    // 2.5 standard errors of a deviation from 30 values.
    assertEquals(1, Math.sqrt(squares / seeds), 0.33);
  }

  @Test
  void harmonicOfAMachineIsNotTakenForTheMode() {
    double[][] readings = readings(1, 8000, 1);
    double omega = 2 * Math.PI * 0.9413;
    for (int k = 0; k < readings.length; k++) {
      double moved = 2 * Math.sin(omega * k * STEP);
      Vectors.add(readings[k], moved, of(-omega * omega, 1, 1), 3);
    }
    var calibration = new Calibration(MAST, STEP, readings);
    assertFalse(calibration.applies(StiffnessFit.AUTO));
    assertWarned("harmonic of a machine", calibration.warnings(StiffnessFit.AUTO));
  }

  @Test
  void offsetOfAnAccelerometerIsNamed() {
    double[][] readings = readings(1, 1000, 1);
    Arrays.stream(readings).forEach(sample -> sample[0] += 1);
    var options =
        new TuningOptions(
            of(Double.NaN, 0.001, 0.001),
            Criterion.LIKELIHOOD,
            StiffnessFit.NEVER,
            false,
            FOR_EVER,
            1000);
    Tuner.Result tuned = Tuner.tune(MAST, STEP, readings, options, Progress.NONE);
    assertWarned("\"a\" is taken for noise", tuned.warnings());
    assertWarned(
        "its zero", Examples.run(MAST, tuned.tuning(), 10, 0, readings).snapshot().warnings());
  }
}
