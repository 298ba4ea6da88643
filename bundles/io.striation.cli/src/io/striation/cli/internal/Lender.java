package io.striation.cli.internal;

import io.striation.analysis.run.FileNames;
import io.striation.core.InputException;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.Part;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A study of which a command takes parts.
 *
 * @param parts by their names in that study, also once they have left it
 */
record Lender(StudyFile file, Map<String, Part> parts) {
  static Lender open(Path path) {
    StudyFile file = StudyFile.open(path);
    Map<String, Part> parts = new LinkedHashMap<>();
    for (EObject object : file.study().eContents()) {
      if (object instanceof Part part) {
        parts.put(Labels.nameOf(part), part);
      }
    }
    return new Lender(file, parts);
  }

  /** The part of this kind and name; without a name, the only one of its kind. */
  Part part(EClass type, @Nullable String name) {
    List<Map.Entry<String, Part>> ofType =
        parts.entrySet().stream().filter(entry -> type.isInstance(entry.getValue())).toList();
    List<Map.Entry<String, Part>> found =
        ofType.stream().filter(entry -> name == null || entry.getKey().equals(name)).toList();
    if (found.size() != 1) {
      throw InputException.in(
          file.path(),
          "name one part of the kind \""
              + Labels.label(type)
              + "\" after a #. The study has "
              + ofType.stream().map(Map.Entry::getKey).toList()
              + ".");
    }
    return found.get(0).getValue();
  }

  /** Makes the part name its files from the working folder. */
  void resolveFiles(Part part) {
    resolveOwnFiles(part);
    part.eAllContents().forEachRemaining(this::resolveOwnFiles);
  }

  private void resolveOwnFiles(EObject object) {
    for (Setting setting : Setting.of(object.eClass())) {
      if (setting.kind().equals("file") && setting.hasValue(object)) {
        setting.set(object, FileNames.from(file.path().getParent(), setting.text(object)));
      }
    }
  }
}
