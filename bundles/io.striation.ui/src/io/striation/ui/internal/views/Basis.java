package io.striation.ui.internal.views;

import io.striation.analysis.run.NamedFiles;
import io.striation.analysis.run.NamedFiles.Stamp;
import io.striation.analysis.run.Outcome;
import io.striation.model.Parts;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A study and its files as they were when a run began, to tell whether a result still holds. */
final class Basis {
  private final Origin origin;
  private final StudyFile then;
  private final NamedFiles named;

  /** By the text of the setting, which may name many files. */
  private final Map<String, List<Stamp>> stamps = new HashMap<>();

  Basis(Origin origin) {
    this.origin = origin;
    then = origin.file().snapshot();
    named = new NamedFiles(then::resolve);
    files(then.study()).forEach(file -> stamps.put(file, named.stamps(file)));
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
        ownFiles(object).forEach(file -> stamps.put(file, named.stamps(file)));
      }
    }
  }

  /** Whether a part and all that it uses are unchanged, or are so again after an Undo. */
  boolean holds(String name) {
    Optional<EObject> before = part(then, name);
    Optional<EObject> now = origin.isOpen() ? part(origin.file(), name) : Optional.empty();
    return before.isPresent()
        && now.isPresent()
        && EcoreUtil.equals(before.get(), now.get())
        && files(before.get()).stream()
            .allMatch(file -> named.stamps(file).equals(stamps.get(file)));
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
