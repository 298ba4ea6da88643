package io.striation.sensing;

import static io.striation.sensing.Examples.FOR_EVER;
import static io.striation.sensing.Examples.STEP;
import static io.striation.sensing.Examples.assertRefused;
import static io.striation.sensing.Examples.assertWarned;
import static io.striation.sensing.Examples.of;
import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.Progress;
import io.striation.sensing.TuningOptions.Criterion;
import io.striation.sensing.TuningOptions.StiffnessFit;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class TunerTest {
  private final ModalModel model = Examples.model();

  private static Tuner.Result tune(
      ModalModel model,
      double[][] readings,
      double[] noise,
      Criterion criterion,
      boolean update,
      boolean smooth) {
    return Tuner.tune(
        model,
        STEP,
        readings,
        new TuningOptions(
            noise,
            criterion,
            update ? StiffnessFit.ALWAYS : StiffnessFit.NEVER,
            smooth,
            FOR_EVER,
            4000),
        Progress.NONE);
  }

  private double[][] readings(Tuning truth, int samples) {
    return new Simulated(new StateSpace(model, truth, STEP), samples, 1).readings;
  }

  @Test
  void recoversTheNoisesThatMadeARecord() {
    Tuning truth = Examples.tuning(0.1, FOR_EVER);
    double[][] readings =
        new Simulated(new StateSpace(model, truth, STEP), 8000, 1).dropping(0.2, 0, 300).readings;
    Tuner.Result result =
        tune(model, readings, of(NaN, NaN, 0.01), Criterion.LIKELIHOOD, false, true);
    for (int i = 0; i < 2; i++) {
      assertEquals(1, result.tuning().sensorNoise()[i] / truth.sensorNoise()[i], 0.05);
      assertEquals(1, result.tuning().forceNoise()[i] / truth.forceNoise()[i], 0.1);
    }
    assertEquals(0.01, result.tuning().sensorNoise()[2]);
    assertEquals(0.1, result.tuning().smoothingTime(), 0.02);
  }

  /** The curve comes from a derivative; here its points are summed from a smoother's pass. */
  @Test
  void theLCurveIsThatOfTheSmoother() {
    Tuning truth = Examples.tuning(0, FOR_EVER);
    double[][] readings = readings(truth, 1500);
    Tuner.Result result =
        tune(model, readings, truth.sensorNoise(), Criterion.L_CURVE, false, false);
    LCurve curve = result.curve();
    LCurve.Point corner = curve.points().get(curve.corner());
    assertEquals(0, Math.log10(result.tuning().forceNoise()[0] / truth.forceNoise()[0]), 0.8);
    double best = curve.points().get(curve.likeliest()).logLikelihood();
    curve.points().forEach(point -> assertTrue(point.logLikelihood() <= best));
    var system = new StateSpace(model, result.tuning(), STEP);
    var smoother = new RauchTungStriebel(system, readings);
    var belief = smoother.smoothed(1499, 1499);
    double misfit = 0;
    double roughness = 0;
    for (int k = 1498; k >= 0; k--) {
      double[] next = belief.mean().toArray();
      belief = smoother.before(k, belief);
      double[] state = belief.mean().toArray();
      for (int j = 0; j < 3; j++) {
        misfit +=
            Math.pow((readings[k][j] - Vectors.dot(system.sensors[j], state)) / system.noise[j], 2);
      }
      for (int f = 0; f < 2; f++) {
        roughness +=
            Math.pow((next[6 + f] - state[6 + f]) / result.tuning().forceNoise()[f], 2) / STEP;
      }
    }
    assertEquals(1, Math.sqrt(misfit / 4500) / corner.misfit(), 0.005);
    assertEquals(1, corner.factor() * Math.sqrt(roughness / 3000) / corner.roughness(), 0.005);
  }

  /**
   * Two directions of a round tower, of which one is 10 % stiffer and one 6 % softer than modelled.
   */
  @Test
  void measuresStiffnessAndGainsByDirection() {
    var round =
        ModalModel.of(
            of(1, 1.01, 6),
            of(0.01, 0.01, 0.02),
            List.of(new Force("x", of(1, 0, 1)), new Force("y", of(0, 1, 0))),
            List.of(
                new Sensor("ax", Sensor.Kind.ACCELERATION, of(1, 0, 1), of(0, 0)),
                new Sensor("ay", Sensor.Kind.ACCELERATION, of(0, 1, 0), of(0, 0)),
                new Sensor("ix", Sensor.Kind.INCLINATION, of(2, 0, -3), of(0, 0)),
                new Sensor("iy", Sensor.Kind.INCLINATION, of(0, -2, 0), of(0, 0))),
            List.of());
    double[] noise = of(0.05, 0.05, 0.003, 0.003);
    var truth =
        new Tuning(
            noise,
            of(1, 1),
            of(1, 1),
            0,
            FOR_EVER,
            1,
            new ModelUpdate(of(1.1, 0.94, 1.05), of(1, 1, 1.04, 0.97)));
    double[][] readings = new Simulated(new StateSpace(round, truth, STEP), 16_000, 2).readings;
    Tuning found = tune(round, readings, noise, Criterion.LIKELIHOOD, true, false).tuning();
    for (int i = 0; i < 3; i++) {
      // Three standard errors, 2 √(ζ / (ω T)).
      assertEquals(
          truth.update().modeFactor(i),
          found.stiffnessFactor() * found.update().modeFactor(i),
          0.014);
    }
    assertEquals(1.04, found.update().gain(2), 0.01);
    assertEquals(0.97, found.update().gain(3), 0.01);
    // The mean of the two directions is within 2 % of the model.
    assertWarned(
        "is off by as much", new Calibration(round, STEP, readings).warnings(StiffnessFit.NEVER));
    assertWarned(
        "fewer than 20 periods",
        new Calibration(round, STEP, Arrays.copyOf(readings, 900)).warnings(StiffnessFit.ALWAYS));
    Arrays.stream(readings).forEach(sample -> sample[3] *= -1);
    assertWarned(
        "Check the sign", new Calibration(round, STEP, readings).warnings(StiffnessFit.ALWAYS));
    assertWarned(
        "no clear resonance",
        new Calibration(round.updated(4, ModelUpdate.NONE), STEP, readings)
            .warnings(StiffnessFit.ALWAYS));
  }

  @Test
  void smoothForcesLessenTheDamageThatSamplingAdds() {
    var mast =
        ModalModel.of(
            of(1),
            of(0.05),
            List.of(new Force("wind", of(1))),
            List.of(new Sensor("top", Sensor.Kind.INCLINATION, of(1), of(0))),
            List.of(new Output("bracket", of(40), of(10))));
    var truth = new Tuning(of(0.002), of(3), of(1), 0.5, 2, 1);
    var record = new Simulated(new StateSpace(mast, truth, STEP), 15_000, 3);
    double damage = TowerTrial.minerSum(record.truth(0), Examples.CURVE);
    Snapshot.Place[] places = new Snapshot.Place[2];
    for (int i = 0; i < 2; i++) {
      var options =
          new TuningOptions(
              truth.sensorNoise(), Criterion.LIKELIHOOD, StiffnessFit.NEVER, i == 1, 2, 15_000);
      Tuning tuning = Tuner.tune(mast, STEP, record.readings, options, Progress.NONE).tuning();
      places[i] = Examples.run(mast, tuning, 50, 8, record.readings).snapshot().outputs().get(0);
    }
    assertTrue(places[1].addedBySampling() < places[0].addedBySampling() / 2);
    assertEquals(
        damage, places[1].damage().miner(), Math.abs(places[0].damage().miner() - damage) / 2);
  }

  @Test
  void refusesWhatCannotBeTunedAndCanBeCancelled() {
    double[] unknown = of(NaN, NaN, NaN);
    assertRefused(
        "at least 100",
        () -> tune(model, new double[99][3], unknown, Criterion.L_CURVE, true, true));
    assertRefused(
        "is zero or missing",
        () -> tune(model, new double[200][3], unknown, Criterion.L_CURVE, true, true));
    double[][] readings = readings(Examples.tuning(0, FOR_EVER), 200);
    var options =
        new TuningOptions(unknown, Criterion.L_CURVE, StiffnessFit.AUTO, true, FOR_EVER, 200);
    assertThrows(
        CancellationException.class,
        () ->
            Tuner.tune(
                model,
                STEP,
                readings,
                options,
                share -> {
                  throw new CancellationException();
                }));
    Arrays.stream(readings).forEach(sample -> sample[2] = NaN);
    assertRefused(
        "\"root\" is constant or missing",
        () -> Tuner.tune(model, STEP, readings, options, Progress.NONE));
  }
}
