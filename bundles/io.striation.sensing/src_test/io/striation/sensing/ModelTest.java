package io.striation.sensing;

import static io.striation.sensing.Examples.FOR_EVER;
import static io.striation.sensing.Examples.assertRefused;
import static io.striation.sensing.Examples.assertWarned;
import static io.striation.sensing.Examples.of;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.striation.sensing.Sensor.Kind;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelTest {
  private static final double[][] DAMPING = {{0.5, 0.3, 0}, {-0.1, 2, 0.4}, {0, 0.4, 9}};
  private static final Force PUSH = new Force("push", of(1, 1));
  private static final Sensor ACCELEROMETER = new Sensor("a", Kind.ACCELERATION, of(1, 0.5), of(0));
  private static final Sensor GAUGE = new Sensor("e", Kind.STRAIN, of(1, -3), of(0));

  /**
   * Against the Taylor series in 150 decimal digits (Python), with a rigid mode, one of 20 periods
   * a step, and coupled damping.
   */
  @Test
  void oneStepIsExactForARampOfForce() {
    double[] hertz = of(0, 2, 200);
    double[] load = of(1e6, -2e6, 3e6);
    var sensor = new Sensor("a", Kind.ACCELERATION, of(1, 2, 3), of(0));
    ModalModel model =
        ModalModel.of(
                hertz, new double[3], List.of(new Force("f", load)), List.of(sensor), List.of())
            .withDamping(DAMPING);
    var system =
        new StateSpace(
            model, new Tuning(of(1), of(1 / Math.sqrt(0.1)), of(1), 0, FOR_EVER, 1), 0.1);
    double[] start = of(5, -3, 0.01, 40, 20, -7, 0.3);
    double[] expected =
        of(
            2678.2414468754623,
            -4511.0923509868035,
            1.5676509263992353,
            65055.80698185831,
            -98382.87574995942,
            0.16910795462865327,
            1.0);
    double[] next = new double[7];
    system.advance(start, next);
    Vectors.add(next, 0.7, system.disturbances[0], 7);
    for (int i = 0; i < 7; i++) {
      assertEquals(expected[i], next[i], 1e-9 * Math.abs(expected[i]));
    }
    assertEquals(1753645.9808972757, Vectors.dot(system.sensors[0], start), 1e-6);
  }

  @Test
  void oneModeWithItsCorrectionGivesTheTowersStaticStress() {
    double[] moduli = new double[40];
    Arrays.fill(moduli, BeamTower.MODULUS);
    ModalModel model = new BeamTower(moduli).reduced(1);
    // Jonkman et al. give 0.32 Hz, with the rotor's offset and gravity that this tower lacks.
    assertEquals(0.32, model.frequencies()[0], 0.015);
    for (ModalModel each : List.of(model, model.updated(1.2, new ModelUpdate(of(0.9), of())))) {
      double deflection = each.forces().get(0).shape()[0] / Math.pow(each.omega(0), 2);
      for (int p = 0; p < BeamTower.PLACES.length; p++) {
        Output output = each.outputs().get(p);
        assertEquals(
            1,
            (output.shape()[0] * deflection + output.feedThrough()[0])
                / BeamTower.staticStress(BeamTower.PLACES[p]),
            1e-6);
      }
    }
  }

  /**
   * Masses of 1 and 3 float, joined through a massless node by two springs of 12: ω² = 6 (1 + 1/3).
   */
  @Test
  void reducesAFreeBodyWithAMasslessNode() {
    double[][] mass = {{1, 0, 0}, {0, 0, 0}, {0, 0, 3}};
    double[][] stiffness = {{12, -12, 0}, {-12, 24, -12}, {0, -12, 12}};
    var reduction = new ModalReduction(mass, stiffness, 2);
    assertArrayEquals(of(0, Math.sqrt(8) / (2 * Math.PI)), reduction.frequencies(), 1e-9);
    assertEquals(0, reduction.frequencies()[0]);
    double[][] damping = reduction.modalDamping(Vectors.times(0.1, stiffness));
    assertArrayEquals(of(0, 0.8), damping[1], 1e-9);
    ModalModel model =
        reduction.model(
            0,
            List.of(new Force("f", of(0, 1, 0))),
            List.of(new Sensor("u", Kind.DISPLACEMENT, of(0, 1, 0), of(0))),
            List.of());
    assertEquals(1.0 / 24, model.sensors().get(0).feedThrough()[0], 1e-9);
    assertEquals(0.5, Math.abs(model.forces().get(0).shape()[0]), 1e-9);
    assertRefused("Mode 3 has no mass", () -> new ModalReduction(mass, stiffness, 3));
  }

  @Test
  void refusesBadMatricesAndModels() {
    double[][] unit = {{1, 0}, {0, 1}};
    assertRefused(
        "not symmetric in row 2",
        () -> new ModalReduction(unit, new double[][] {{2, 0}, {-1, 2}}, 1));
    assertRefused("negative", () -> new ModalReduction(unit, new double[][] {{1, 2}, {2, 1}}, 1));
    assertRefused("rigid-body", () -> new ModalReduction(unit, new double[2][2], 1));
    assertRefused("number of modes", () -> new ModalReduction(unit, unit, 3));
    assertRefused("frequency of mode 1", () -> model(of(-1, 2), List.of(PUSH), GAUGE));
    assertRefused("\"push\" has 2 values, not 3", () -> model(of(1, 2, 3), List.of(PUSH), GAUGE));
    assertRefused("NaN", () -> new Force("f", of(Double.NaN)));
    assertRefused(
        "feeds energy",
        () -> model(of(1, 2), List.of(PUSH), GAUGE).withDamping(new double[][] {{1, 2}, {2, 1}}));
  }

  private static ModalModel model(double[] hertz, List<Force> forces, Sensor... sensors) {
    return ModalModel.of(hertz, Vectors.times(0.01, hertz), forces, List.of(sensors), List.of());
  }

  private static List<String> diagnosis(double[] hertz, List<Force> forces, Sensor... sensors) {
    return Observability.require(model(hertz, forces, sensors), 0.01, FOR_EVER);
  }

  @Test
  void accelerationsAloneDrift() {
    assertWarned(
        "static part of the force \"push\"", diagnosis(of(1, 3), List.of(PUSH), ACCELEROMETER));
    assertWarned(
        "stops the drift",
        Observability.require(model(of(1, 3), List.of(PUSH), ACCELEROMETER), 0.01, 30));
    assertEquals(List.of(), diagnosis(of(1, 3), List.of(PUSH), ACCELEROMETER, GAUGE));
    assertEquals(List.of(), Observability.require(Examples.model(1e15, 1e7, 1e-9), 0.01, FOR_EVER));
  }

  @Test
  void namesWhatCannotBeObserved() {
    var along = new Force("along", of(1, 1e-9));
    var across = new Force("across", of(1e-9, 1));
    var first = new Sensor("x", Kind.INCLINATION, of(1, 1e-9), of(0, 0));
    assertRefused(
        "\"across\" moves no sensor", () -> diagnosis(of(1, 3), List.of(along, across), first));
    var both = new Sensor("xy", Kind.STRAIN, of(1, 1), of(0, 0));
    assertWarned(
        "single out the forces \"along\", \"across\"",
        diagnosis(of(1, 3), List.of(along, across), both));
    var shaking = new Sensor("y", Kind.ACCELERATION, of(0, 1), of(0, 0));
    assertWarned(
        "static part of the force \"across\"",
        diagnosis(of(1, 3), List.of(along, across), first, shaking));
    var idle = new Sensor("idle", Kind.STRAIN, of(0, 1), of(0));
    assertWarned(
        "No force moves the sensor \"idle\"", diagnosis(of(1, 3), List.of(along), GAUGE, idle));
    assertWarned("rigid-body mode 1", diagnosis(of(0, 3), List.of(PUSH), ACCELEROMETER, idle));
    assertWarned("cannot resolve mode 2", diagnosis(of(1, 60), List.of(PUSH), GAUGE));
    assertWarned(
        "No sensor sees mode 1",
        Observability.require(
            ModalModel.of(of(1, 3), of(0, 0.01), List.of(PUSH), List.of(idle), List.of()),
            0.01,
            FOR_EVER));
  }
}
