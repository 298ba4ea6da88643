package io.striation.spark;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * The results of one job. Its pieces go to Spark a wave at a time, so that the driver holds neither
 * all pieces nor all results. The next wave is submitted early, and fills the cores that the end of
 * this one leaves idle.
 */
final class Waves implements Iterator<byte[]> {
  private static final int WAVES_UNDER_WAY = 2;
  private static final int TASKS_FOR_EACH_CORE = 4;

  /** Enough that starting a task costs little, and few enough to share the work evenly. */
  private static final int MOST_PIECES_IN_TASK = 16;

  private static final long MOST_BYTES_IN_WAVE = 128L << 20;

  private final JavaSparkContext spark;
  private final Broadcast<SharedJob> job;
  private final List<byte[]> pieces;
  private final OptionalInt partitions;
  private final Deque<JavaFutureAction<List<byte[]>>> underWay = new ArrayDeque<>();
  private final Deque<byte[]> arrived = new ArrayDeque<>();
  private int submitted;

  Waves(JavaSparkContext spark, byte[] job, List<byte[]> pieces, OptionalInt partitions) {
    this.spark = spark;
    this.job = spark.broadcast(new SharedJob(job));
    this.pieces = pieces;
    this.partitions = partitions;
  }

  @Override
  public boolean hasNext() {
    return !arrived.isEmpty() || !underWay.isEmpty() || submitted < pieces.size();
  }

  @Override
  public byte[] next() {
    if (arrived.isEmpty()) {
      arrived.addAll(Loaders.with(Waves.class.getClassLoader(), this::nextWave));
    }
    return arrived.remove();
  }

  private List<byte[]> nextWave() {
    try {
      fill();
      List<byte[]> results = underWay.remove().get();
      fill();
      return results;
    } catch (ExecutionException | IllegalStateException e) {
      throw new CancellationException("Spark gave up the job. " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The job was interrupted.");
    }
  }

  private void fill() {
    while (underWay.size() < WAVES_UNDER_WAY && submitted < pieces.size()) {
      // Asked anew each time, since executors come and go.
      int tasks = TASKS_FOR_EACH_CORE * spark.defaultParallelism();
      int inTask =
          partitions.isPresent()
              ? divideUp(pieces.size(), partitions.getAsInt())
              : Math.min(MOST_PIECES_IN_TASK, divideUp(pieces.size(), tasks));
      List<byte[]> wave = new ArrayList<>();
      for (long bytes = 0;
          submitted < pieces.size()
              && wave.size() < (long) tasks * inTask
              && bytes < MOST_BYTES_IN_WAVE; ) {
        byte[] piece = pieces.get(submitted++);
        wave.add(piece);
        bytes += piece.length;
      }
      int slices =
          partitions.isPresent() ? divideUp(wave.size(), inTask) : Math.min(tasks, wave.size());
      Broadcast<SharedJob> shared = job;
      underWay.add(
          spark.parallelize(wave, slices).map(piece -> shared.value().work(piece)).collectAsync());
    }
  }

  private static int divideUp(int count, int parts) {
    return (count - 1) / parts + 1;
  }

  void close() {
    if (underWay.isEmpty() && !spark.sc().isStopped()) {
      job.destroy();
    }
    underWay.forEach(wave -> wave.cancel(true));
  }
}
