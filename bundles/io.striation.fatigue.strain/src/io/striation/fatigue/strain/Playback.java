package io.striation.fatigue.strain;

import io.striation.core.Progress;
import io.striation.fatigue.Residue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A record with the way in which it becomes loops. It can be followed any number of times.
 *
 * @param stretches the parts between its gaps
 * @param length their samples
 */
public record Playback(
    LocalResponse response, Residue residue, List<Samples> stretches, long length) {
  /** Samples that can be given out again and again. */
  @FunctionalInterface
  public interface Samples {
    void play(ShortSignal.Chunks out);
  }

  /** Samples are played in blocks of so many. */
  static final int BLOCK = 1 << 15;

  /**
   * @param samples not copied
   * @param splits ascending; the index of the first sample after each gap
   */
  public static Playback of(
      LocalResponse response, Residue residue, double[] samples, int[] splits) {
    List<Samples> stretches = new ArrayList<>();
    for (int i = 0; i <= splits.length; i++) {
      int from = i == 0 ? 0 : splits[i - 1];
      int to = i == splits.length ? samples.length : splits[i];
      stretches.add(out -> out.accept(samples, from, to));
    }
    return new Playback(response, residue, List.copyOf(stretches), samples.length);
  }

  /**
   * @param playing hears the number of the block whose samples come next
   */
  void track(LoopSink sink, IntConsumer playing, Progress progress) {
    var tracker = new LoopTracker(response, residue, sink);
    long[] position = {0};
    ShortSignal.Chunks inBlocks =
        (chunk, from, to) -> {
          for (int at = from; at < to; ) {
            int count = (int) Math.min(to - at, BLOCK - position[0] % BLOCK);
            progress.report((double) position[0] / length);
            playing.accept((int) (position[0] / BLOCK));
            tracker.accept(chunk, at, at + count);
            at += count;
            position[0] += count;
          }
        };
    for (Samples stretch : stretches) {
      long first = position[0];
      LoopTracker.Source source =
          same -> {
            position[0] = first;
            stretch.play(inBlocks);
          };
      if (first == 0) {
        tracker.track(source);
      } else {
        tracker.trackAfterGap(source);
      }
    }
  }
}
