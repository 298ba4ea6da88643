package io.striation.fatigue.strain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.Progress;
import io.striation.fatigue.Residue;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Loops that are given out block by block, against all of them kept and sorted. */
class OrderedLoopsTest {
  private static final int BLOCK = Playback.BLOCK;
  private static final StrainMaterial STEEL =
      Cases.with(new EsdConstants(0.75, 0.1, 400, 0.002, 119_000, -0.5, 50));

  /** Noise with ties on a slow wave, with a rest of two blocks. */
  private static double[] record() {
    var random = new SplittableRandom(1);
    double[] samples = new double[5 * BLOCK + 7];
    Arrays.setAll(
        samples, i -> 1e-4 * Math.round(8 * random.nextGaussian() + 20 * Math.sin(i / 9e3)));
    Arrays.fill(samples, BLOCK + 100, 3 * BLOCK + 200, 1e-3);
    return samples;
  }

  private static void list(Loops loops, double[] damages, DoubleStream.Builder to) {
    for (int i = 0; i < loops.size(); i++) {
      to.add(loops.start(i)).add(loops.end(i)).add(loops.count(i)).add(damages[i]);
    }
  }

  @Test
  void batchesHaveEveryLoopInOrderWithItsDamage() {
    double[] samples = record();
    DamageLaw law = DamageLaw.of(DamageModel.ESD, STEEL);
    LocalResponse response = LocalResponse.ofStrain(STEEL.cyclic());
    for (Residue residue : Residue.values()) {
      for (int[] splits : new int[][] {{}, {500, BLOCK, 4 * BLOCK + 9, 5 * BLOCK + 6}}) {
        Playback record = Playback.of(response, residue, samples, splits);
        var all = new Loops();
        record.track(all, block -> {}, Progress.NONE);
        all.sort();
        double[] damages = law.damages(all, residue);
        DoubleStream.Builder expected = DoubleStream.builder();
        list(all, damages, expected);
        DoubleStream.Builder found = DoubleStream.builder();
        new OrderedLoops(record, STEEL.esd(), Progress.NONE)
            .forEach(
                batch -> {
                  assertTrue(batch.loops().size() < BLOCK / 2);
                  list(batch.loops(), law.damages(batch), found);
                },
                Progress.NONE);
        assertArrayEquals(expected.build().toArray(), found.build().toArray());
        assertEquals(1, law.damage(record, Progress.NONE) / Arrays.stream(damages).sum(), 1e-12);
      }
    }
  }
}
