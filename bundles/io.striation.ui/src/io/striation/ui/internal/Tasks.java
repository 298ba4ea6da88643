package io.striation.ui.internal;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.core.TimeLeft;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Runs work off the UI thread, as a job that shows progress and can be cancelled. */
public final class Tasks {
  private static final int TICKS = 1000;

  /** Work that touches no widget. */
  public interface Work<T> {
    /** Does it. */
    T run(Progress progress) throws IOException;
  }

  private Tasks() {}

  /**
   * @param owner the family of the job; nothing is called back once it is disposed
   * @param done gets the result on the UI thread, unless the job was cancelled
   * @param refused gets the message of an error that the user can correct
   */
  public static <T> Job start(
      String name, Control owner, Work<T> work, Consumer<T> done, Consumer<String> refused) {
    Display display = owner.getDisplay();
    Job job =
        new Job(name) {
          private volatile boolean cancelled;

          @Override
          protected IStatus run(@Nullable IProgressMonitor monitor) {
            try {
              T result = work.run(progress(name, IProgressMonitor.nullSafe(monitor)));
              callBack(() -> done.accept(result));
            } catch (CancellationException e) {
              return Status.CANCEL_STATUS;
            } catch (InputException e) {
              callBack(() -> refused.accept(e.getMessage()));
            } catch (IOException e) {
              callBack(() -> refused.accept("A file could not be read or written: " + e));
            }
            return Status.OK_STATUS;
          }

          private void callBack(Runnable action) {
            if (!display.isDisposed()) {
              display.asyncExec(
                  () -> {
                    if (!cancelled && !owner.isDisposed()) {
                      action.run();
                    }
                  });
            }
          }

          @Override
          protected void canceling() {
            cancelled = true;
          }

          @Override
          public boolean belongsTo(@Nullable Object family) {
            return family == owner;
          }
        };
    job.schedule();
    return job;
  }

  /** Calls back on the UI thread once a started job is over, however it ends, and however soon. */
  public static void afterwards(Job job, Control owner, Runnable action) {
    Display display = owner.getDisplay();
    Runnable once =
        new Runnable() {
          private boolean called;

          @Override
          public void run() {
            if (!called && !owner.isDisposed()) {
              called = true;
              action.run();
            }
          }
        };
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (!display.isDisposed()) {
                display.asyncExec(once);
              }
            }));
    if (job.getState() == Job.NONE) {
      display.asyncExec(once);
    }
  }

  /** Reports to a monitor from any thread, and stops the work when that is cancelled. */
  public static Progress progress(String name, IProgressMonitor monitor) {
    monitor.beginTask(name, TICKS);
    var shown = new AtomicInteger();
    long start = System.nanoTime();
    Progress bar =
        fraction -> {
          if (monitor.isCanceled()) {
            throw new CancellationException();
          }
          int ticks = (int) (fraction * TICKS);
          if (ticks > shown.get()) {
            synchronized (shown) {
              monitor.worked(Math.max(0, ticks - shown.getAndAccumulate(ticks, Math::max)));
              monitor.subTask(TimeLeft.of(fraction, System.nanoTime() - start));
            }
          }
        };
    return Progress.of(bar, warning -> monitor.setTaskName(name + ". " + warning));
  }
}
