package io.striation.ui.internal.views;

import io.striation.analysis.run.NamedFiles;
import io.striation.analysis.run.NamedFiles.Stamp;
import io.striation.analysis.run.Outcome;
import io.striation.core.InputException;
import io.striation.model.Parts;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;

/** A study and its files as they were when a run began, to tell whether a result still holds. */
final class Basis {
  private final Origin origin;
  private final StudyFile then;
  private final NamedFiles named;

  /** Of single files, by the text of the setting. */
  private final Map<String, List<Stamp>> stamps = new HashMap<>();

  /** The texts of settings that name many files. */
  private final Set<String> collections = new HashSet<>();

  private final Listings listings;

  /** Make it on the UI thread. */
  Basis(IWorkbenchPage page, Origin origin) {
    this.origin = origin;
    then = origin.file().snapshot();
    named = new NamedFiles(then::resolve);
    Display display = Display.getCurrent();
    listings = new Listings(named, () -> markViews(display, page));
    for (String file : files(then.study())) {
      if (areMany(file)) {
        collections.add(file);
      } else {
        stamps.put(file, named.stamps(file));
      }
    }
  }

  private boolean areMany(String file) {
    try {
      return named.areMany(file);
    } catch (InputException e) {
      return false; // no valid path, which a run will say
    }
  }

  private void markViews(Display display, IWorkbenchPage page) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (origin.isOpen()) {
              ResultView.followStudies(page);
            }
          });
    }
  }

  /** Lists folders, patterns and lists: off the UI thread, and before a run reads them. */
  void listCollections() {
    collections.forEach(listings::take);
  }

  /**
   * Takes as they are now the files that a run follows as they grow. Those that it has read whole
   * have a checksum among its inputs, and must stay as they were.
   */
  void follow(Outcome soFar) {
    for (EObject object : part(then, soFar.name()).map(Parts::usedBy).orElse(List.of())) {
      String name = Labels.nameOf(object);
      if (soFar.inputs().stream()
          .noneMatch(input -> input.part().equals(name) && input.key().equals("checksum"))) {
        ownFiles(object).forEach(this::renew);
      }
    }
  }

  private void renew(String file) {
    if (collections.contains(file)) {
      listings.renew(file);
    } else {
      stamps.put(file, named.stamps(file));
    }
  }

  /** Whether a part and all that it uses are unchanged, or are so again after an Undo. */
  boolean holds(String name) {
    Optional<EObject> before = part(then, name);
    Optional<EObject> now = origin.isOpen() ? part(origin.file(), name) : Optional.empty();
    return before.isPresent()
        && now.isPresent()
        && EcoreUtil.equals(before.get(), now.get())
        && files(before.get()).stream().allMatch(this::isUnchanged);
  }

  private boolean isUnchanged(String file) {
    return collections.contains(file)
        ? listings.areUnchanged(file)
        : named.stamps(file).equals(stamps.get(file));
  }

  static Optional<EObject> part(StudyFile file, String name) {
    return file.study().eContents().stream()
        .filter(part -> Labels.nameOf(part).equals(name))
        .findAny();
  }

  private static List<String> files(EObject root) {
    return Parts.usedBy(root).stream().flatMap(object -> ownFiles(object).stream()).toList();
  }

  private static List<String> ownFiles(EObject object) {
    return Setting.of(object.eClass()).stream()
        .filter(setting -> setting.kind().equals("file") && setting.hasValue(object))
        .map(setting -> setting.text(object))
        .toList();
  }
}
