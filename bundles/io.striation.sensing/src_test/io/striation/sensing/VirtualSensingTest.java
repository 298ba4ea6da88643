package io.striation.sensing;

import static io.striation.sensing.Examples.FOR_EVER;
import static io.striation.sensing.Examples.STEP;
import static io.striation.sensing.Examples.assertRefused;
import static io.striation.sensing.Examples.of;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;

class VirtualSensingTest {
  private final ModalModel model = Examples.model();
  private final Tuning tuning =
      new Tuning(
          of(0.1, 0.004, 0.01),
          of(1, 2),
          of(3, 3),
          0.1,
          50,
          1.1,
          new ModelUpdate(of(1, 0.9, 0.9), of(1, 1.02, 1)));
  private final SensingSettings settings = Examples.settings(model, 10, 4);

  private double[][] readings(int samples) {
    return new Simulated(new StateSpace(model, tuning, STEP), samples, 1)
        .dropping(0.2, 0, 30)
        .dropping(0.2, 1400, 1450)
        .readings;
  }

  private VirtualSensing fed(SensingSettings how, double[][] readings) {
    var engine = new VirtualSensing(model, tuning, how);
    Arrays.stream(readings).forEach(engine::accept);
    return engine;
  }

  @Test
  void resumesToTheSameBits() {
    double[][] readings = readings(4500);
    VirtualSensing unbroken = fed(settings, readings);
    var broken = new VirtualSensing(model, tuning, settings);
    for (int k = 0; k < readings.length; k++) {
      if (k < 40 || k % 37 == 0 || k > 1395 && k < 1410) {
        assertEquals(k, broken.snapshot().samples());
        broken = VirtualSensing.resume(model, settings, broken.checkpoint());
      }
      broken.accept(readings[k]);
    }
    assertEquals(unbroken.snapshot(), broken.snapshot());
    assertArrayEquals(unbroken.checkpoint(), broken.checkpoint());
    var reseeded = new SensingSettings(STEP, 10, 4, 8, settings.curves());
    assertNotEquals(
        unbroken.snapshot().outputs().get(0).damage(),
        fed(reseeded, readings).snapshot().outputs().get(0).damage());
  }

  @Test
  void refusesAForeignCheckpoint() {
    byte[] good = fed(settings, readings(1500)).checkpoint();
    byte[] flipped = good.clone();
    flipped[good.length / 2] ^= 4;
    assertRefused("damaged", () -> VirtualSensing.resume(model, settings, flipped));
    assertRefused(
        "cut short", () -> VirtualSensing.resume(model, settings, Arrays.copyOf(good, 1001)));
    assertRefused("no checkpoint", () -> VirtualSensing.resume(model, settings, new byte[100]));
    assertRefused(
        "another model", () -> VirtualSensing.resume(Examples.model(2, 1, 1), settings, good));
    var weaker = new ProbabilisticCurve(Examples.CURVE.weakenedBy(1.01), 0.977, 0.2);
    assertRefused(
        "other settings",
        () ->
            VirtualSensing.resume(
                model, new SensingSettings(STEP, 10, 4, 7, List.of(weaker, weaker)), good));
    ByteBuffer later = ByteBuffer.wrap(good.clone()).putLong(8, 2);
    var checksum = new CRC32C();
    checksum.update(later.array(), 0, good.length - 8);
    later.putLong(good.length - 8, checksum.getValue());
    assertRefused("format 2", () -> VirtualSensing.resume(model, settings, later.array()));
  }

  @Test
  void keepsPeaksInConstantMemory() {
    double[][] readings = readings(80_000);
    Examples.Run run = Examples.run(model, tuning, 10, 0, readings);
    double[] stress = run.values().stream().mapToDouble(values -> values[0]).toArray();
    Snapshot.Place place = run.snapshot().outputs().get(0);
    List<Estimate> overview = place.stress().overview();
    assertTrue(overview.size() > 1000 && overview.size() <= 2048);
    assertEquals(Arrays.stream(stress).max(), overview.stream().mapToDouble(Estimate::value).max());
    assertEquals(Arrays.stream(stress).min(), overview.stream().mapToDouble(Estimate::value).min());
    overview.forEach(
        point -> assertEquals(stress[(int) Math.round(point.time() / STEP)], point.value()));
    assertArrayEquals(
        Arrays.copyOfRange(stress, 80_000 - 1024, 80_000),
        place.stress().recent().stream().mapToDouble(Estimate::value).toArray());
    assertEquals(1, place.damage().miner() / TowerTrial.minerSum(stress, Examples.CURVE), 1e-12);
    assertEquals(
        fed(settings, Arrays.copyOf(readings, 5000)).checkpoint().length,
        fed(settings, readings).checkpoint().length,
        2000);
  }

  /** A smoothed history lacks what the sensors miss. The trajectories put it back. */
  @Test
  void trajectoriesHaveTheTrueDamageUnderARightModel() {
    var noisy = new Tuning(of(10, 0.1, 0.3), of(1, 2), of(1, 1), 0, 1, 1);
    var record = new Simulated(new StateSpace(model, noisy, STEP), 100_000, 2);
    Snapshot snapshot = Examples.run(model, noisy, 100, 8, record.readings).snapshot();
    Snapshot.Place place = snapshot.outputs().get(1);
    double truth = TowerTrial.minerSum(record.truth(1), Examples.CURVE);
    assertTrue(place.smoothedDamage() < 0.7 * truth, place.smoothedDamage() / truth + "");
    assertEquals(truth, place.damage().miner(), 3 * place.damage().minerDeviation());
    assertTrue(place.damage().minerDeviation() < 0.04 * truth);
    Examples.assertWarned("comes from sampling", snapshot.warnings());
  }

  @Test
  void refusesBadSamplesAndGoesOn() {
    var engine = new VirtualSensing(model, Examples.tuning(0, FOR_EVER), settings);
    assertRefused("2 values, not 3", () -> engine.accept(of(1, 2)));
    assertRefused("Sample 1 of the sensor \"middle\"", () -> engine.accept(of(1, FOR_EVER, 0)));
    engine.accept(of(1, Double.NaN, 0));
    assertEquals(1, engine.snapshot().forces().get(0).recent().size());
    Examples.assertWarned("\"middle\" misses 1 of 1", engine.snapshot().warnings());
    assertRefused("lag", () -> Examples.settings(model, -1, 0));
  }
}
