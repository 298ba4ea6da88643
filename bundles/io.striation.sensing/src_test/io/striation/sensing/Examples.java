package io.striation.sensing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.fatigue.SnCurve;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.function.Executable;

/** A small structure, and what the tests do with it. */
final class Examples {
  static final double STEP = 0.02;
  static final double FOR_EVER = Double.POSITIVE_INFINITY;
  static final SnCurve CURVE = SnCurve.of(3, 1e12, SnCurve.Basis.RANGE);
  static final ProbabilisticCurve SCATTERED = new ProbabilisticCurve(CURVE, 0.977, 0.2);

  /** By sample, then by output and force. */
  record Run(List<double[]> values, List<double[]> deviations, Snapshot snapshot) {}

  private Examples() {}

  static double[] of(double... values) {
    return values;
  }

  /** Three modes, two forces, three sensors and two outputs. */
  static ModalModel model() {
    return model(1, 1, 1);
  }

  /** The same in other units, in which a force, a length and the strain read so many times more. */
  static ModalModel model(double force, double length, double strain) {
    return ModalModel.of(
        of(1, 3.1, 7),
        of(0.03, 0.02, 0.05),
        List.of(
            new Force("lift", Vectors.times(length / force, of(1, -0.7, 0.4))),
            new Force("drag", Vectors.times(length / force, of(0.3, 1, -1)))),
        List.of(
            new Sensor("tip", Sensor.Kind.ACCELERATION, of(1, 0.8, -0.6), of(0, 0)),
            new Sensor(
                "middle",
                Sensor.Kind.DISPLACEMENT,
                of(0.5, -1, 0.2),
                Vectors.times(length / force, of(1e-4, 0))),
            new Sensor(
                "root",
                Sensor.Kind.STRAIN,
                Vectors.times(strain / length, of(1, 6, 9)),
                Vectors.times(strain / force, of(0, 1e-3)))),
        List.of(
            new Output(
                "weld",
                Vectors.times(1 / length, of(400, 900, -2000)),
                Vectors.times(1 / force, of(0.5, 0.2))),
            new Output(
                "bolt",
                Vectors.times(1 / length, of(-100, 2000, 5000)),
                Vectors.times(1 / force, of(0, 1)))));
  }

  static Tuning tuning(double smoothingTime, double memory) {
    return new Tuning(of(0.1, 0.004, 0.01), of(1, 2), of(3, 3), smoothingTime, memory, 1);
  }

  static SensingSettings settings(ModalModel model, int lag, int trajectories) {
    return new SensingSettings(
        STEP, lag, trajectories, 7, Collections.nCopies(model.outputs().size(), SCATTERED));
  }

  static Run run(ModalModel model, Tuning tuning, int lag, int trajectories, double[][] readings) {
    List<double[]> values = new ArrayList<>();
    List<double[]> deviations = new ArrayList<>();
    VirtualSensing.Listener keep =
        (sample, value, deviation) -> {
          values.add((int) sample, value.clone());
          deviations.add(deviation.clone());
        };
    var engine = new VirtualSensing(model, tuning, settings(model, lag, trajectories));
    for (double[] sample : readings) {
      engine.accept(sample, keep);
    }
    return new Run(values, deviations, engine.snapshot(keep));
  }

  static void assertRefused(String part, Executable action) {
    String message = assertThrows(InputException.class, action).getMessage();
    assertTrue(message.contains(part), message);
  }

  static void assertWarned(String part, List<String> warnings) {
    assertTrue(warnings.stream().anyMatch(warning -> warning.contains(part)), warnings.toString());
  }
}
