package io.striation.sensing;

import static io.striation.sensing.Examples.FOR_EVER;
import static io.striation.sensing.Examples.STEP;
import static io.striation.sensing.Examples.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.sensing.Examples.Run;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.junit.jupiter.api.Test;

class SmootherTest {
  private final ModalModel model = Examples.model();

  @Test
  void equalsRauchTungStriebelThroughGapsAndTheSteadyState() {
    for (Tuning tuning : List.of(Examples.tuning(0, FOR_EVER), Examples.tuning(0.1, 20))) {
      var system = new StateSpace(model, tuning, STEP);
      double[][] readings =
          new Simulated(system, 1500, 1)
              .dropping(0.3, 0, 40)
              .dropping(1, 1200, 1215)
              .dropping(0.3, 1300, 1340)
              .readings;
      var gains = new Gains(system, 12, VirtualSensing.CONVERGED);
      Arrays.stream(readings).limit(1200).forEach(gains::step);
      assertTrue(gains.isSteady());
      gains.step(readings[1200]);
      assertFalse(gains.isSteady());
      var reference = new RauchTungStriebel(system, readings);
      for (int lag : new int[] {0, 1, 12}) {
        Run run = Examples.run(model, tuning, lag, 0, readings);
        assertEquals(readings.length, run.values().size());
        for (int k = 0; k < readings.length; k++) {
          var belief = reference.smoothed(k, Math.min(k + lag, readings.length - 1));
          for (int q = 0; q < system.quantities.length; q++) {
            var row = new ArrayRealVector(system.quantities[q]);
            double deviation = Math.sqrt(row.dotProduct(belief.covariance().operate(row)));
            assertEquals(row.dotProduct(belief.mean()), run.values().get(k)[q], 1e-6 * deviation);
            assertEquals(deviation, run.deviations().get(k)[q], 1e-6 * deviation);
          }
        }
      }
      var likelihood = new Likelihood(system);
      Arrays.stream(readings).forEach(likelihood::accept);
      assertEquals(reference.logLikelihood(), likelihood.log(), 1e-4);
    }
  }

  @Test
  void bandsCover95PercentAndInnovationsAreWhite() {
    Tuning tuning = Examples.tuning(0.05, FOR_EVER);
    int samples = 60_000;
    var record =
        new Simulated(new StateSpace(model, tuning, STEP), samples, 2).dropping(0.2, 0, 20_000);
    Run run = Examples.run(model, tuning, 20, 0, record.readings);
    for (int q = 0; q < 4; q++) {
      int inside = 0;
      for (int k = 0; k < samples; k++) {
        var estimate = new Estimate(0, run.values().get(k)[q], run.deviations().get(k)[q]);
        inside +=
            record.truth[k][q] > estimate.lower() && record.truth[k][q] < estimate.upper() ? 1 : 0;
      }
      assertEquals(0.95, (double) inside / samples, 0.01);
    }
    for (SensorCheck check : run.snapshot().sensors()) {
      assertEquals(samples, check.samples() + check.missing());
      assertEquals(4000, check.missing(), 200);
      assertEquals(1, check.nis(), 0.02);
      assertEquals(0, check.bias(), 0.02);
      assertEquals(0, check.correlation(), 0.02);
      assertTrue(check.whiteness() > 0.001);
    }
    assertEquals(List.of(), run.snapshot().warnings());
  }

  @Test
  void namesTheSensorThatDisagrees() {
    Tuning tuning = Examples.tuning(0, FOR_EVER);
    double[][] readings = new Simulated(new StateSpace(model, tuning, STEP), 3000, 3).readings;
    for (int k = 0; k < readings.length; k++) {
      readings[k][1] += 0.02 * Math.sin(2 * k);
    }
    Snapshot snapshot = Examples.run(model, tuning, 5, 0, readings).snapshot();
    Examples.assertWarned("\"middle\" departs", snapshot.warnings());
    Examples.assertWarned(
        "\"middle\" has forecast errors that are correlated", snapshot.warnings());
    assertTrue(snapshot.sensors().get(1).whiteness() < 1e-9);
  }

  @Test
  void unitsDoNotMatter() {
    Tuning tuning = Examples.tuning(0.1, FOR_EVER);
    double[][] readings =
        new Simulated(new StateSpace(model, tuning, STEP), 2000, 4).dropping(0.2, 0, 300).readings;
    Run plain = Examples.run(model, tuning, 10, 0, readings);
    double[] factors = of(1e7, 1e7, 1e-9);
    var scaled =
        new Tuning(
            Vectors.times(factors, tuning.sensorNoise()),
            Vectors.times(1e15, tuning.forceNoise()),
            Vectors.times(1e15, tuning.forceSize()),
            0.1,
            FOR_EVER,
            1);
    Run wild =
        Examples.run(
            Examples.model(1e15, 1e7, 1e-9),
            scaled,
            10,
            0,
            Arrays.stream(readings).map(y -> Vectors.times(factors, y)).toArray(double[][]::new));
    for (int k = 0; k < readings.length; k++) {
      double deviation = plain.deviations().get(k)[0];
      assertEquals(plain.values().get(k)[0], wild.values().get(k)[0], 1e-8 * deviation);
      assertEquals(deviation, wild.deviations().get(k)[0], 1e-8 * deviation);
    }
  }

  /** The variances span 1e24, where the plain update P - K H P would keep no digit. */
  @Test
  void takesAVagueStartAndPreciseSensors() {
    double[] noise = of(1e-5, 1e-6, 1e-6);
    var vague = new Tuning(noise, of(1, 2), of(1e7, 1e7), 0, FOR_EVER, 1);
    var record = new Simulated(new StateSpace(model, vague, STEP), 3000, 5);
    Run run = Examples.run(model, vague, 10, 0, record.readings);
    double squares = 0;
    for (int k = 20; k < 3000; k++) {
      squares +=
          Math.pow((run.values().get(k)[0] - record.truth[k][0]) / run.deviations().get(k)[0], 2);
    }
    assertEquals(1, squares / 2980, 0.2);
  }

  @Test
  void followsAFloatingBodyAndAModeThatNothingExcites() {
    var floating =
        ModalModel.of(
            of(0, 0.01, 2, 5),
            of(0, 0.1, 0.02, 0.9),
            List.of(new Force("wave", of(1, 0.5, 1, 0))),
            List.of(
                new Sensor("deck", Sensor.Kind.ACCELERATION, of(1, 1, 1, 1), of(0)),
                new Sensor("surge", Sensor.Kind.DISPLACEMENT, of(1, 0, 0, 0), of(0)),
                new Sensor("pitch", Sensor.Kind.INCLINATION, of(0, 1, 1, 0), of(0))),
            List.of(new Output("base", of(0, 0.01, 1000, 1), of(0.1))));
    var tuning = new Tuning(of(0.1, 0.5, 0.1), of(1), of(1), 0, FOR_EVER, 1);
    var record =
        new Simulated(new StateSpace(floating, tuning, STEP), 20_000, 6).dropping(0.1, 0, 2000);
    Run run = Examples.run(floating, tuning, 20, 0, record.readings);
    double squares = 0;
    for (int k = 0; k < 20_000; k++) {
      squares +=
          Math.pow((run.values().get(k)[0] - record.truth[k][0]) / run.deviations().get(k)[0], 2);
    }
    assertEquals(1, squares / 20_000, 0.15);
    assertEquals(List.of(), run.snapshot().warnings());
  }

  /** Instants that were sampled alone would have no covariance between them. */
  @Test
  void sampledErrorsHaveTheSmoothersCovarianceInTime() {
    var system = new StateSpace(model, Examples.tuning(0.1, FOR_EVER), STEP);
    int lag = 60;
    int[] later = {0, 1, 3, 8};
    double[][] readings = new Simulated(system, 90, 7).dropping(1, 18, 24).readings;
    var gains = new Gains(system, lag, VirtualSensing.CONVERGED);
    var random = new SplittableRandom(8);
    Track[] tracks = new Track[5000];
    Arrays.setAll(tracks, i -> new Track(system, gains));
    Arrays.stream(tracks).forEach(track -> track.drawStart(random));
    double[][] errors = new double[readings.length - lag][tracks.length];
    for (int k = 0; k < readings.length; k++) {
      gains.step(readings[k]);
      for (int i = 0; i < tracks.length; i++) {
        tracks[i].drawStep(random, new double[3]);
        errors[Math.max(0, k - lag)][i] = tracks[i].window[lag * system.quantities.length];
      }
    }
    var reference = new RauchTungStriebel(system, readings);
    var row = new ArrayRealVector(system.quantities[0]);
    for (int first : new int[] {0, 19}) {
      double variance = row.dotProduct(reference.covariance(first, first, 89).operate(row));
      for (int apart : later) {
        double expected =
            row.dotProduct(reference.covariance(first, first + apart, 89).operate(row));
        // Three standard errors of a variance from 5000 draws.
        assertEquals(
            expected,
            Vectors.dot(errors[first], errors[first + apart]) / tracks.length,
            0.06 * variance);
      }
    }
  }
}
