package io.striation.ui.internal;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.core.internal.PlugInFault;
import io.striation.core.internal.TimeLeft;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs work off the UI thread, as a job that shows progress and can be cancelled. */
public final class Tasks {
  private static final int TICKS = 1000;
  private static final QualifiedName CANCELLED = new QualifiedName("io.striation.ui", "cancelled");

  /** Work that touches no widget. */
  public interface Work<T> {
    /** Does it. */
    T run(Progress progress) throws IOException;
  }

  private Tasks() {}

  /**
   * @param owner the family of the job; nothing is called back once it is disposed
   * @param done gets the result on the UI thread, unless the job was cancelled
   * @param refused gets the message of a failure
   */
  public static <T> Job start(
      String name, Control owner, Work<T> work, Consumer<T> done, Consumer<String> refused) {
    Job job =
        new Job(name) {
          @Override
          protected IStatus run(@Nullable IProgressMonitor monitor) {
            try {
              T result = work.run(progress(name, IProgressMonitor.nullSafe(monitor)));
              callBack(() -> done.accept(result));
            } catch (CancellationException e) {
              return Status.CANCEL_STATUS;
            } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
              String message = explain(name, e);
              callBack(() -> refused.accept(message));
            }
            return Status.OK_STATUS;
          }

          private void callBack(Runnable action) {
            later(
                owner,
                () -> {
                  if (getProperty(CANCELLED) == null) {
                    action.run();
                  }
                });
          }

          @Override
          protected void canceling() {
            setProperty(CANCELLED, true);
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
    var called = new AtomicBoolean();
    Runnable once =
        () -> {
          if (!called.getAndSet(true)) {
            later(owner, action);
          }
        };
    job.addJobChangeListener(IJobChangeListener.onDone(event -> once.run()));
    if (job.getState() == Job.NONE) {
      once.run();
    }
  }

  /** Cancels a job, and also its call back if it has ended and that is still on its way. */
  public static void cancel(Job job) {
    job.setProperty(CANCELLED, true);
    job.cancel();
  }

  /** From any thread: runs the action on the UI thread, unless the owner is gone by then. */
  public static void later(Control owner, Runnable action) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!owner.isDisposed()) {
              action.run();
            }
          });
    }
  }

  /** What to tell the user of a failure. One that is not theirs to correct is also logged. */
  public static String explain(String doing, Throwable failure) {
    if (failure instanceof InputException) {
      return failure.getMessage();
    }
    if (failure instanceof IOException cause) {
      return "A file could not be read or written: " + reason(cause);
    }
    if (failure instanceof OutOfMemoryError) {
      return doing + " needs more memory. Give Java more in STRIATION_OPTS, such as -Xmx8g.";
    }
    String message =
        failure instanceof PlugInFault
            ? failure.getMessage()
            : doing + " failed (" + failure + ").";
    ILog.get().error(message, failure);
    return message + " The details are in " + Platform.getLogFileLocation().toOSString();
  }

  /** Why a file could not be read or written, as a sentence. */
  public static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException missing) {
      return "a file or folder in " + new File(missing.getFile()).getParent() + " is gone.";
    }
    if (cause instanceof AccessDeniedException denied) {
      return "you lack the permission in " + new File(denied.getFile()).getParent() + ".";
    }
    return Objects.toString(cause.getMessage(), cause.toString()).replaceFirst("\\.?$", ".");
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
