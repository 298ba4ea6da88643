package io.striation.ui.internal.editor;

import io.striation.analysis.run.Checksums;
import io.striation.analysis.run.NamedFiles;
import io.striation.analysis.run.NamedFiles.Stamp;
import io.striation.core.InputException;
import io.striation.model.Parts;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.FileSource;
import io.striation.model.study.StudyPackage;
import io.striation.ui.internal.Tasks;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** Looks at an open study or at its data files every two seconds, and tells when one changes. */
final class SourceWatch extends Job {
  private static final long PAUSE_MILLIS = 2000;

  /**
   * @param part empty for the study itself
   * @param checksum as the study states it; empty if it does not
   */
  private record Source(Optional<EObject> part, File file, String checksum) {}

  /** The text of a setting, which may name a folder, a pattern or a list. */
  private record Name(NamedFiles files, String text) {}

  private record State(long length, long modified, String checksum) {}

  private final Control owner;
  private final Runnable rewritten;
  private final Consumer<List<EObject>> mismatched;
  private final Map<File, State> states = new HashMap<>();
  private volatile List<Source> sources = List.of();
  private volatile List<Name> names = List.of();
  private Map<String, List<Stamp>> collections = Map.of();
  private List<EObject> reported = List.of();

  /**
   * @param rewritten called on the UI thread when a file's content has changed
   * @param mismatched gets, on the UI thread, the parts whose files are not the imported ones
   */
  SourceWatch(Control owner, Runnable rewritten, Consumer<List<EObject>> mismatched) {
    super("Watching the files of a study");
    this.owner = owner;
    this.rewritten = rewritten;
    this.mismatched = mismatched;
    setSystem(true);
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  /** Takes the files that the study names now. */
  void watch(StudyFile study) {
    List<Source> named = new ArrayList<>();
    List<Name> texts = new ArrayList<>();
    for (EObject part : Parts.usedBy(study.study())) {
      for (Setting setting : Setting.of(part.eClass())) {
        if (setting.kind().equals("file") && setting.hasValue(part)) {
          texts.add(new Name(new NamedFiles(study::resolve), setting.text(part)));
          boolean main = setting.feature() == StudyPackage.Literals.FILE_SOURCE__FILE;
          String checksum =
              main ? Objects.toString(((FileSource) part).getChecksum(), "").strip() : "";
          try {
            named.add(
                new Source(
                    Optional.of(part), study.resolve(setting.text(part)).toFile(), checksum));
          } catch (InputException e) {
            continue; // no valid path, which a run will say
          }
        }
      }
    }
    names = texts;
    watch(named);
  }

  /** Takes the study's own file. */
  void watch(Path study) {
    watch(List.of(new Source(Optional.empty(), study.toFile(), "")));
  }

  private void watch(List<Source> named) {
    sources = named;
    wakeUp();
    schedule();
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor monitor) {
    lookIntoCollections();
    List<EObject> different = new ArrayList<>();
    for (Source source : sources) {
      String now = checksum(source.file());
      if (!source.checksum().isEmpty() && !source.checksum().equalsIgnoreCase(now)) {
        source.part().ifPresent(different::add);
      }
    }
    if (!different.equals(reported)) {
      reported = different;
      Tasks.later(owner, () -> mismatched.accept(different));
    }
    if (!IProgressMonitor.nullSafe(monitor).isCanceled() && !owner.isDisposed()) {
      schedule(PAUSE_MILLIS);
    }
    return Status.OK_STATUS;
  }

  /** The files of a campaign are too many to read, so their sizes and dates decide. */
  private void lookIntoCollections() {
    Map<String, List<Stamp>> now = new HashMap<>();
    for (Name name : names) {
      try {
        if (name.files().areMany(name.text())) {
          now.put(name.text(), name.files().stamps(name.text()));
        }
      } catch (InputException e) {
        continue; // no valid path, which a run will say
      }
    }
    if (!now.equals(collections)) {
      collections = now;
      Tasks.later(owner, rewritten);
    }
  }

  /** The file is read only when its size or date is new. Empty if it cannot be read. */
  private String checksum(File file) {
    var now = new State(file.length(), file.lastModified(), "");
    State before = states.getOrDefault(file, new State(-1, -1, ""));
    if (before.length() == now.length() && before.modified() == now.modified()) {
      return before.checksum();
    }
    String checksum;
    try {
      checksum = file.isFile() ? Checksums.of(file.toPath()) : "";
    } catch (InputException e) {
      checksum = ""; // a run will say why
    }
    states.put(file, new State(now.length(), now.modified(), checksum));
    if (before.length() >= 0 && !before.checksum().equals(checksum)) {
      Tasks.later(owner, rewritten);
    }
    return checksum;
  }
}
