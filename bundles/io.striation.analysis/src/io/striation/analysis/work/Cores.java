package io.striation.analysis.work;

import io.striation.core.Progress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** A job on the cores of this machine. */
final class Cores<P, R> {
  /** Pieces under way for each thread, so that one slow piece does not leave the others idle. */
  private static final int AHEAD = 8;

  private final Job.Worker<P, R> worker;
  private final List<P> pieces;
  private final Progress progress;
  private volatile boolean ended;

  Cores(Job.Worker<P, R> worker, List<P> pieces, Progress progress) {
    this.worker = worker;
    this.pieces = pieces;
    this.progress = progress;
  }

  void run(Consumer<R> inOrder) {
    int threads = Runtime.getRuntime().availableProcessors();
    ExecutorService pool = Executors.newFixedThreadPool(threads, Cores::thread);
    try {
      Deque<Future<R>> underWay = new ArrayDeque<>();
      for (int done = 0; done < pieces.size(); done++) {
        while (underWay.size() < Math.min(AHEAD * threads, pieces.size() - done)) {
          P piece = pieces.get(done + underWay.size());
          underWay.add(pool.submit(() -> worker.work(piece, fraction -> stopIfEnded())));
        }
        inOrder.accept(await(underWay.remove(), (double) done / pieces.size()));
      }
    } finally {
      ended = true;
      pool.shutdownNow();
    }
  }

  private static Thread thread(Runnable work) {
    var thread = new Thread(work, "Striation worker");
    thread.setDaemon(true);
    return thread;
  }

  private void stopIfEnded() {
    if (ended) {
      throw new CancellationException();
    }
  }

  private R await(Future<R> result, double done) {
    while (true) {
      progress.report(done);
      try {
        return result.get(50, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        continue;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
      }
    }
  }
}
