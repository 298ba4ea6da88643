package io.striation.fatigue.strain;

import io.striation.core.Progress;
import io.striation.fatigue.Residue;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The loops of a record in the order in which they begin, without keeping them all. A first pass
 * keeps the few that do not close in the block of samples where they begin. With those at hand, a
 * later pass can give out the loops of each block as soon as it has been played. Immutable.
 */
public final class OrderedLoops {
  /**
   * Loops that follow one another. They are overwritten by the next batch.
   *
   * @param openingStresses ESD's at each loop in MPa, after the loop has changed it; empty without
   *     ESD constants
   */
  public record Batch(Loops loops, double[] openingStresses) {}

  private final Playback record;
  private final Optional<EsdConstants> esd;
  private final Loops spanning = new Loops();
  private final double firstOpening;

  public OrderedLoops(Playback record, Optional<EsdConstants> esd, Progress progress) {
    this.record = record;
    this.esd = esd;
    int[] block = {0};
    record.track(
        (e1, s1, e2, s2, count, from, to) -> {
          if (from / Playback.BLOCK != block[0]) {
            spanning.loop(e1, s1, e2, s2, count, from, to);
          }
        },
        playing -> block[0] = playing,
        progress.part(0, 0.5));
    spanning.sort();
    // One pass reaches the steady state: its lowest steady value wipes out all that went before.
    firstOpening =
        esd.isPresent() && record.residue() == Residue.REPEAT
            ? new Pass(Double.POSITIVE_INFINITY, batch -> {}).run(progress.part(0.5, 1))
            : Double.POSITIVE_INFINITY;
  }

  /** Follows the record once more. No batch is empty. */
  public void forEach(Consumer<Batch> action, Progress progress) {
    new Pass(firstOpening, action).run(progress);
  }

  private final class Pass implements LoopSink {
    private final Consumer<Batch> action;
    private final Loops loops = new Loops();
    private double opening;
    private int playing;
    private int filling;
    private int nextSpanning;

    Pass(double opening, Consumer<Batch> action) {
      this.opening = opening;
      this.action = action;
    }

    /** Returns the last opening stress. */
    double run(Progress progress) {
      record.track(this, block -> playing = block, progress);
      giveOutBefore(playing + 1);
      return opening;
    }

    @Override
    public void loop(double e1, double s1, double e2, double s2, double count, long from, long to) {
      giveOutBefore(playing);
      if (from / Playback.BLOCK == playing) {
        loops.loop(e1, s1, e2, s2, count, from, to);
      }
    }

    private void giveOutBefore(int block) {
      for (; filling < block; filling++) {
        while (nextSpanning < spanning.size()
            && spanning.start(nextSpanning) / Playback.BLOCK == filling) {
          spanning.copy(nextSpanning++, loops);
        }
        if (loops.size() > 0) {
          loops.sort();
          double[] openings = new double[0];
          if (esd.isPresent()) {
            openings = DamageLaw.openingStresses(esd.get(), loops, opening);
            opening = openings[openings.length - 1];
          }
          action.accept(new Batch(loops, openings));
          loops.clear();
        }
      }
    }
  }
}
