package io.striation.analysis.work;

import io.striation.core.Progress;
import io.striation.model.study.AnalysisSettings;
import java.io.Serializable;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Runs jobs on all cores, or on the cluster that this process drives. */
public final class Workers {
  private static volatile @Nullable BiFunction<byte[], List<byte[]>, Stream<byte[]>> cluster;

  private Workers() {}

  /**
   * Sends all later jobs of this process to a cluster.
   *
   * @param map from a job and its pieces to their results, in order, each by {@link Shipment#open}
   *     somewhere. Closing the stream ends the job.
   */
  public static void drive(BiFunction<byte[], List<byte[]>, Stream<byte[]>> map) {
    cluster = map;
  }

  /** Whether jobs leave this process. */
  public static boolean areRemote() {
    return cluster != null;
  }

  /**
   * Works on every piece. Results are handed over as they come, so few are held at a time.
   *
   * @param inOrder gets the results on the calling thread, in the order of the pieces. The first
   *     piece in that order that fails ends the job.
   */
  public static <P extends Serializable, R extends Serializable> void run(
      Job<P, R> job,
      AnalysisSettings settings,
      List<P> pieces,
      Consumer<R> inOrder,
      Progress progress) {
    var map = cluster;
    if (map == null) {
      new Cores<>(job.open(settings), pieces, progress).run(inOrder);
      return;
    }
    try (Stream<byte[]> results = map.apply(Shipment.of(job, settings), Shipment.each(pieces))) {
      int done = 0;
      for (var next = results.iterator(); next.hasNext(); ) {
        inOrder.accept(job.resultType().cast(Shipment.result(next.next())));
        progress.report((double) ++done / pieces.size());
      }
      if (done != pieces.size()) {
        throw new IllegalStateException(done + " results came for " + pieces.size() + " pieces");
      }
    }
  }
}
