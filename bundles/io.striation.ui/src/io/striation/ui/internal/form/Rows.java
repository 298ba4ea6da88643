package io.striation.ui.internal.form;

import io.striation.core.InputException;
import io.striation.model.Problem;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.study.StudyPackage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The children that an object has in one list. Each change is one step that can be undone. */
record Rows(EObject object, EReference holder, FormOwner owner) {
  List<EObject> all() {
    return new Setting(holder).targets(object);
  }

  /** The required ones first, but a source last. */
  List<Setting> columns() {
    return Setting.of(holder.getEReferenceType()).stream()
        .sorted(
            Comparator.comparing(
                    (Setting column) -> column.feature() == StudyPackage.Literals.SOURCED__SOURCE)
                .thenComparing(column -> !column.feature().isRequired()))
        .toList();
  }

  String kind() {
    return Labels.label(holder.getEReferenceType());
  }

  String help() {
    return Labels.help(Labels.help(holder).isEmpty() ? holder.getEReferenceType() : holder);
  }

  EObject add() {
    EObject row = EcoreUtil.create(holder.getEReferenceType());
    append("Add ", List.of(row));
    return row;
  }

  void duplicate(List<EObject> rows) {
    append("Duplicate ", EcoreUtil.copyAll(rows));
  }

  void remove(List<EObject> rows) {
    owner.edit("Remove " + kind(), () -> rows.forEach(EcoreUtil::remove));
  }

  /**
   * Adds a row for each line, whose cells are separated by tabs.
   *
   * @throws InputException if any cell is refused; then none is added
   */
  void paste(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    if (lines.isEmpty()) {
      throw new InputException("Copy cells from a spreadsheet first, without their headings.");
    }
    List<EObject> rows = new ArrayList<>();
    for (String line : lines) {
      try {
        rows.add(parse(line.split("\t")));
      } catch (InputException e) {
        throw e.within("Line " + (rows.size() + 1));
      }
    }
    append("Paste ", rows);
  }

  private EObject parse(String[] cells) {
    List<Setting> columns = columns();
    if (cells.length > columns.size()) {
      throw new InputException("The table has only " + columns.size() + " columns.");
    }
    EObject row = EcoreUtil.create(holder.getEReferenceType());
    for (int i = 0; i < cells.length; i++) {
      Setting column = columns.get(i);
      Object value = new Slot(row, column, owner).parse(cells[i]);
      column.set(row, value != null && column.feature().isMany() ? List.of(value) : value);
    }
    return row;
  }

  private void append(String verb, Collection<EObject> rows) {
    List<EObject> longer = new ArrayList<>(all());
    longer.addAll(rows);
    owner.edit(verb + kind(), () -> object.eSet(holder, longer));
  }

  /** The first of these problems that lies in the list, with its place; empty if none does. */
  String firstOf(List<Problem> problems) {
    for (Problem problem : problems) {
      EObject place = problem.object();
      if (place == object && problem.feature() == holder) {
        return problem.message();
      }
      if (place.eContainer() == object && place.eContainmentFeature() == holder) {
        return "Row %d, %s: %s"
            .formatted(
                all().indexOf(place) + 1, Labels.label(problem.feature()), problem.message());
      }
    }
    return "";
  }
}
