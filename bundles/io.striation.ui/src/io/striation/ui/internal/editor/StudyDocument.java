package io.striation.ui.internal.editor;

import io.striation.core.AtomicFiles;
import io.striation.core.InputException;
import io.striation.model.Parts;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** An open study with its history of edits, and what its file held when last read or written. */
final class StudyDocument {
  /** A study is parsed on the UI thread. It names its data, so a sound one is far smaller. */
  private static final int MOST_MEGABYTES = 16;

  private final StudyFile file;
  private final BasicCommandStack history = new BasicCommandStack();
  private byte[] onDisk;
  private boolean unsavedAtStart;

  private StudyDocument(Path path, byte[] content, byte[] onDisk) {
    this.onDisk = onDisk;
    unsavedAtStart = !Arrays.equals(content, onDisk);
    file = parse(path, content);
  }

  /**
   * @throws InputException if the file is no study that this version can read
   */
  static StudyDocument open(Path path) {
    byte[] content = read(path);
    return new StudyDocument(path, content, content);
  }

  /** The study at this path with other content, which is not saved yet. */
  StudyDocument with(Path path, byte[] content) {
    return new StudyDocument(path, content, onDisk);
  }

  static StudyFile parse(Path path, byte[] content) {
    try {
      return StudyFile.read(path, new ByteArrayInputStream(content));
    } catch (IOException e) {
      throw InputException.unreadable(path, e);
    }
  }

  private static byte[] read(Path path) {
    try {
      if (Files.size(path) > MOST_MEGABYTES << 20) {
        throw InputException.in(
            path,
            "the editor opens studies of up to "
                + MOST_MEGABYTES
                + " MB. Move long lists of rows into files, or run it from the command line.");
      }
      return Files.readAllBytes(path);
    } catch (IOException e) {
      throw InputException.unreadable(path, e);
    }
  }

  StudyFile file() {
    return file;
  }

  BasicCommandStack history() {
    return history;
  }

  /** Stands for the content of the file on which the edits rest. */
  String base() {
    return UUID.nameUUIDFromBytes(onDisk).toString();
  }

  boolean isDirty() {
    return unsavedAtStart || history.isSaveNeeded();
  }

  /** Every change goes through here, so it can be undone. One that throws leaves no trace. */
  void edit(String name, Runnable change) {
    var recorder = new ChangeRecorder(file.study().eResource());
    boolean finished = false;
    ChangeDescription changes;
    try {
      change.run();
      finished = true;
    } finally {
      changes = recorder.endRecording();
      recorder.dispose();
      if (!finished) {
        changes.apply();
      }
    }
    if (!changes.getObjectChanges().isEmpty()) {
      history.execute(new Step(name, changes));
    }
  }

  /** What the latest edit, undo or redo has changed, if that is still in the study. */
  Optional<EObject> lastChanged() {
    return history.getMostRecentCommand() instanceof Step step
        ? step.changes.getObjectChanges().keySet().stream()
            .filter(object -> EcoreUtil.isAncestor(file.study(), object))
            .findFirst()
        : Optional.empty();
  }

  /** Whether another program has written the file since it was read or saved here. */
  boolean hasChangedOnDisk() {
    try {
      return !Arrays.equals(onDisk, read(file.path()));
    } catch (InputException e) {
      return Files.exists(file.path()); // a file that is gone holds nothing that saving destroys
    }
  }

  void save() throws IOException {
    byte[] content = file.toBytes();
    AtomicFiles.write(file.path(), content);
    onDisk = content;
    unsavedAtStart = false;
    history.saveIsDone();
  }

  /** Writes the study to another place, from which it names the same files. */
  void saveCopy(Path target) throws IOException {
    StudyFile copy = parse(target, file.toBytes());
    for (EObject object : Parts.usedBy(copy.study())) {
      for (Setting setting : Setting.of(object.eClass())) {
        String named = setting.kind().equals("file") ? setting.text(object) : "";
        if (!named.isBlank() && !file.resolve(named).equals(copy.resolve(named))) {
          Path data = file.resolve(named);
          setting.set(object, Files.exists(data) ? copy.relativize(data) : data.toString());
        }
      }
    }
    copy.save();
  }

  /** A change that has been made already. */
  private static final class Step extends AbstractCommand {
    private final ChangeDescription changes;

    Step(String name, ChangeDescription changes) {
      super(name);
      this.changes = changes;
    }

    @Override
    protected boolean prepare() {
      return true;
    }

    @Override
    public void execute() {
      // Made while it was recorded.
    }

    @Override
    public void undo() {
      changes.applyAndReverse();
    }

    @Override
    public void redo() {
      changes.applyAndReverse();
    }
  }
}
