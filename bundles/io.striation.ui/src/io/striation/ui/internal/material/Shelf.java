package io.striation.ui.internal.material;

import io.striation.analysis.run.MaterialLibraries;
import io.striation.core.AtomicFiles;
import io.striation.core.InputException;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.Material;
import io.striation.model.study.StudyPackage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/**
 * The materials of all libraries, read once for a dialog.
 *
 * @param faults why some libraries cannot be read
 */
record Shelf(List<Shelf.Item> items, List<String> faults) {
  /** A material and the title of its library. */
  record Item(Material material, String library) {
    /** All that it holds, each value with its unit, and where that comes from. */
    String details() {
      var text = new StringBuilder(Objects.toString(material.getDescription(), ""));
      text.append("\nSources:  ").append(String.join(";  ", MaterialLibraries.sources(material)));
      for (EObject data : material.eContents()) {
        text.append("\n").append(Labels.label(data.eClass())).append(":  ");
        text.append(
            Setting.of(data.eClass()).stream()
                .filter(setting -> setting.feature() != StudyPackage.Literals.SOURCED__SOURCE)
                .filter(setting -> setting.hasValue(data))
                .map(
                    setting ->
                        (setting.label() + " = " + setting.text(data) + " " + setting.unit())
                            .strip())
                .collect(Collectors.joining(";  ")));
        if (!data.eContents().isEmpty()) {
          text.append(";  ").append(data.eContents().size()).append(" rows");
        }
      }
      return text.toString().strip();
    }
  }

  static Shelf read() {
    List<Item> items = new ArrayList<>();
    MaterialLibraries.byLibrary()
        .forEach((library, held) -> held.forEach(one -> items.add(new Item(one, library))));
    return new Shelf(items, MaterialLibraries.faults());
  }

  /**
   * Copies a study's file among the user's libraries, and reads them all again.
   *
   * @throws InputException if it holds no material, or its name is taken
   */
  static Shelf with(Path library) throws IOException {
    if (StudyFile.open(library).study().getMaterial().isEmpty()) {
      throw InputException.in(library, "the file holds no material. Choose one that does.");
    }
    Path copy = MaterialLibraries.folder().resolve(library.getFileName());
    if (Files.exists(copy)) {
      throw InputException.in(copy, "you have a library of this name. Rename the new one.");
    }
    Files.createDirectories(MaterialLibraries.folder());
    AtomicFiles.write(copy, out -> Files.copy(library, out));
    return read();
  }

  /** A material of exactly this name comes first. */
  List<Item> search(String words) {
    String wanted = words.strip();
    return items.stream()
        .filter(
            item ->
                MaterialLibraries.matches(item.material(), wanted)
                    || item.library()
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted.toLowerCase(Locale.ROOT)))
        .sorted(Comparator.comparing(item -> !wanted.equalsIgnoreCase(item.material().getName())))
        .toList();
  }
}
