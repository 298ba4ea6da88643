package io.striation.ui.internal.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.striation.ui.internal.Tasks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/** Keeps the draft of one open study in step with its edits, and writes it off the UI thread. */
final class DraftKeeper extends Job {
  private final StudyDocument document;
  private final Path file;
  private final Consumer<String> failed;
  private final Object writing = new Object();
  private final AtomicReference<Optional<Draft>> wanted = new AtomicReference<>(Optional.empty());

  /** An earlier draft, which goes only once this one has taken its place. */
  private final Optional<Path> restored;

  /**
   * @param failed hears, on any thread, why there is no draft
   */
  DraftKeeper(StudyDocument document, Optional<Path> restored, Consumer<String> failed) {
    super("Keeping unsaved edits");
    this.document = document;
    this.restored = restored;
    this.failed = failed;
    file = Draft.newFile(document.file().path());
    setSystem(true);
    setPriority(SHORT);
    document.history().addCommandStackListener(event -> update());
    update();
  }

  /** Whether this draft is the editor's own, as against one that was left behind. */
  boolean owns(Draft draft) {
    return draft.file().equals(file) || restored.equals(Optional.of(draft.file()));
  }

  void update() {
    if (document.isDirty()) {
      String content = new String(document.file().toBytes(), UTF_8);
      wanted.set(Optional.of(new Draft(file, document.file().path(), document.base(), content)));
      schedule();
    } else {
      discard();
    }
  }

  /** At once, since the program may end before a job could do it. */
  void discard() {
    synchronized (writing) {
      wanted.set(Optional.empty());
      Draft.delete(file);
      restored.ifPresent(Draft::delete);
    }
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor monitor) {
    synchronized (writing) {
      Optional<Draft> draft = wanted.getAndSet(Optional.empty());
      try {
        if (draft.isPresent()) {
          draft.get().write();
          restored.ifPresent(Draft::delete);
        }
      } catch (IOException e) {
        failed.accept(
            "Your unsaved edits would not survive a crash, since no draft can be written: "
                + Tasks.reason(e));
      }
    }
    return Status.OK_STATUS;
  }
}
