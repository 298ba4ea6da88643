package io.striation.fatigue.gauge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fatigue.map.Event;
import io.striation.fatigue.map.Tensors;
import io.striation.fatigue.map.Variation;
import io.striation.fe.ElementType;
import io.striation.fe.Face;
import io.striation.fe.Mesh;
import io.striation.fe.Skin;
import io.striation.fe.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

/** Closed forms on synthetic meshes. E is 200 000 MPa, so that 1 MPa is 5 microstrain. */
class GaugeTest {
  private static final int AROUND = 72;
  private static final Vector3 X = new Vector3(1, 0, 0);
  private static final double[] FIRST = new Random(1).doubles(3000).toArray();
  private static final double[] SECOND = new Random(2).doubles(3000).map(x -> 1e3 + x).toArray();
  private static final Variation ONE =
      new Variation(
          List.of(
              Event.superposed(
                  List.of(new Event.Channel(FIRST, new double[] {1})),
                  new double[1],
                  new int[0],
                  1)));
  private static final Variation TWO =
      new Variation(
          List.of(
              Event.superposed(
                  List.of(
                      new Event.Channel(FIRST, new double[] {1, 0}),
                      new Event.Channel(SECOND, new double[] {0, 1})),
                  new double[2],
                  new int[0],
                  1)));

  /** Rings of nodes every 5 degrees; the vertex of ring i and spoke j is 72 i + j. */
  private static GaugedFace rings(
      int count,
      BiFunction<Integer, Double, Vector3> position,
      Function<Vector3, double[]> stress) {
    Mesh.Builder mesh = Mesh.builder();
    for (int id = 0; id < count * AROUND; id++) {
      Vector3 at = position.apply(id / AROUND, 2 * Math.PI * (id % AROUND) / AROUND);
      mesh.node(id + 1, at.x(), at.y(), at.z());
    }
    for (int id = 1; id <= (count - 1) * AROUND; id++) {
      int next = id % AROUND == 0 ? id + 1 - AROUND : id + 1;
      mesh.element(id, ElementType.QUAD4, id, next, next + AROUND, id + AROUND);
    }
    var skin = new Skin(mesh.build(), Progress.NONE);
    double[][] sites =
        IntStream.range(0, skin.size())
            .mapToObj(skin::position)
            .map(stress)
            .toArray(double[][]::new);
    return new GaugedFace(new Facets(skin), 1, Face.TOP, sites, new Elasticity(200_000, 0.3));
  }

  /** A round bar along x of radius 10 mm: a tension of 100 MPa, and a torsion of 50 MPa. */
  private static GaugedFace bar() {
    return rings(
        21,
        (i, t) -> new Vector3(i, 10 * Math.cos(t), 10 * Math.sin(t)),
        p -> new double[] {100, 0, 0, 0, 0, 0, 0, 0, 0, -5 * p.z(), 0, 5 * p.y()});
  }

  /** Kirsch's plate with a hole of radius 10 mm, under 100 MPa along x. */
  private static GaugedFace plate() {
    return rings(
        101,
        (i, t) -> new Vector3(Math.cos(t), Math.sin(t), 0).times(10 * Math.pow(1.02, i)),
        p -> {
          double q = 100 / p.dot(p);
          double t = Math.atan2(p.y(), p.x());
          double xx =
              1 - q * (1.5 * Math.cos(2 * t) + Math.cos(4 * t)) + 1.5 * q * q * Math.cos(4 * t);
          double yy =
              -q * (0.5 * Math.cos(2 * t) - Math.cos(4 * t)) - 1.5 * q * q * Math.cos(4 * t);
          double xy =
              -q * (0.5 * Math.sin(2 * t) + Math.sin(4 * t)) + 1.5 * q * q * Math.sin(4 * t);
          return new double[] {100 * xx, 100 * yy, 0, 100 * xy, 0, 0};
        });
  }

  @Test
  void aBarInTensionAndTorsion() {
    GaugedFace bar = bar();
    var target = new HotStress(TWO, bar.sites()[0]);
    for (double length : new double[] {0, 12}) {
      Gauge axial = bar.lay(720, X, length, target).orElseThrow();
      assertEquals(500, axial.strain(0), 1e-6);
      assertEquals(0, axial.strain(1), 1e-6);
      assertEquals(
          -150, bar.lay(720, new Vector3(0, 0.1, 1), length, target).orElseThrow().strain(0), 1e-6);
      // A helix at 45 degrees: (1 - nu) / 2 of the tension and (1 + nu) of the shear, over E.
      Gauge helix = bar.lay(720, new Vector3(1, 0, 1), length, target).orElseThrow();
      assertEquals(175, helix.strain(0), 1e-6);
      assertEquals(325, helix.strain(1), 1e-6);
      assertEquals(
          new PearsonsCorrelation().correlation(helix.history(0), target.history(0)),
          helix.correlation(),
          1e-9);
    }
    assertTrue(bar.lay(720, X, 20, target).isPresent());
    assertTrue(bar.lay(720, X, 21, target).isEmpty());
    assertThrows(InputException.class, () -> bar.lay(720, new Vector3(0, 1, 0), 0, target));
  }

  /** Only one direction has the hot spot's mix of the two loads. */
  @Test
  void theBestDirectionFollowsBothLoads() {
    GaugedFace bar = bar();
    // The hot spot has 175 of one load to 325 of the other, as a helix at 45 degrees has.
    var target = new HotStress(TWO, new double[] {175, 0, 0, 0, 0, 0, 325, 0, 0, 0, 0, 0});
    var placement = new Placement(target, 0.1, 1, 9.9);
    Gauge best =
        placement
            .best(placement.candidates(bar, Progress.NONE), 1, 0, Progress.NONE)
            .get(0)
            .gauge();
    assertEquals(45, Math.toDegrees(Math.acos(Math.abs(best.direction().x()))), 0.51);
    assertEquals(1, best.factor(), 0.01);
    assertEquals(List.of(), new Placement(target, 0.1, 1, 10.1).candidates(bar, Progress.NONE));
  }

  @Test
  void aGridBesideAHoleReadsTheMeanOfKirschsField() {
    GaugedFace plate = plate();
    var target = new HotStress(ONE, plate.sites()[18]);
    Gauge edge = plate.lay(18, X, 0, target).orElseThrow();
    assertEquals(1500, edge.strain(0), 1e-6);
    assertEquals(0.2, edge.factor(), 1e-9);
    // Across the load on the y axis, the strain is 5 (yy - 0.3 xx) = 500 (1.35 q - 1.95 q^2 - 0.3).
    double centre = 10 * Math.pow(1.02, 15);
    Function<Double, Double> integral = r -> 500 * (-135 / r + 6500 / (r * r * r) - 0.3 * r);
    assertEquals(
        (integral.apply(centre + 3) - integral.apply(centre - 3)) / 6,
        plate.lay(15 * AROUND + 18, new Vector3(0, 1, 0), 6, target).orElseThrow().strain(0),
        0.5);
    assertTrue(plate.lay(15 * AROUND + 18, new Vector3(0, 1, 0), 8, target).isEmpty());
  }

  @Test
  void noiseDrawsTheGaugeToTheHoleAndTheGradientDrivesItAway() {
    GaugedFace plate = plate();
    var target = new HotStress(ONE, plate.sites()[18]);
    var noisy = new Placement(target, 50, 0.01, 5);
    Gauge near =
        noisy.best(noisy.candidates(plate, Progress.NONE), 1, 0, Progress.NONE).get(0).gauge();
    assertEquals(10.2, Math.abs(plate.facets().skin().position(near.nodeId() - 1).y()), 1e-9);
    var quiet = new Placement(target, 0.1, 1, 5);
    List<Placement.Place> far =
        quiet.best(quiet.candidates(plate, Progress.NONE), 3, 3, Progress.NONE);
    assertEquals(3, far.size());
    for (Placement.Place place : far) {
      assertTrue(plate.facets().skin().position(place.candidate().vertex()).length() > 30);
      assertEquals(1, place.gauge().direction().x(), 1e-2);
      assertEquals(0.6, place.gauge().factor(), 0.03);
    }
  }

  @Test
  void noPlaneVariesMoreThanTheHotStress() {
    var random = new Random(3);
    var transientOnly =
        new Variation(List.of(Event.inSequence(new int[] {0, 1, 2, 3, 4}, new double[5], 1)));
    for (int trial = 0; trial < 20; trial++) {
      double[] site = random.doubles(30).map(x -> x - 0.5).toArray();
      var found = new HotStress(transientOnly, site);
      assertEquals(deviation(found.history(0)), found.standardDeviation(), 1e-12);
      for (int plane = 0; plane < 500; plane++) {
        Vector3 n =
            new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
        assertTrue(
            deviation(transientOnly.history(0, site, Tensors.weights(n, n)))
                <= found.standardDeviation() * (1 + 1e-6));
      }
    }
  }

  private static double deviation(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Math.sqrt(
        Arrays.stream(values).map(x -> (x - mean) * (x - mean)).average().orElseThrow());
  }
}
