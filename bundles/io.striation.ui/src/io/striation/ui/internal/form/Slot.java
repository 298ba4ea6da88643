package io.striation.ui.internal.form;

import io.striation.analysis.run.AnalysisType;
import io.striation.core.InputException;
import io.striation.io.internal.Format;
import io.striation.io.internal.Readers;
import io.striation.model.Parts;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.FeResult;
import io.striation.model.study.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Composite;

/** One setting of one object, as a form, a table of rows and the Properties view all edit it. */
public record Slot(EObject object, Setting setting, FormOwner owner) {
  /** The label, with the unit. */
  public static String title(Setting setting) {
    return setting.label() + (setting.unit().isEmpty() ? "" : " [" + setting.unit() + "]");
  }

  /** The value as a user would type it. */
  public String text() {
    return setting.text(object);
  }

  /** Whether one line of text can stand for the value without loss. */
  public boolean fitsACell() {
    return !setting.feature().isMany() && !text().contains("\n");
  }

  /**
   * Sets the value for which this text stands, as a step that can be undone.
   *
   * @throws InputException if the text is refused
   */
  public void enter(String text) {
    if (!text.equals(text())) {
      set(parse(text));
    }
  }

  /** An editor for a cell of a table. Its values are texts. */
  public CellEditor cellEditor(Composite parent) {
    List<String> options = options();
    if (!options.isEmpty()) {
      return new WordCell(parent, options, SWT.READ_ONLY);
    }
    List<String> hints = List.copyOf(owner.suggests(object, setting).orElse(Map.of()).keySet());
    return hints.isEmpty() ? new TextCellEditor(parent) : new WordCell(parent, hints, SWT.NONE);
  }

  void set(@Nullable Object value) {
    owner.edit("Set " + setting.label(), () -> setting.set(object, value));
  }

  @Nullable
  Object parse(String text) {
    if (!(setting.feature() instanceof EReference)) {
      Object value = setting.parse(text);
      requireUsableName(Objects.toString(value, ""));
      return value;
    }
    if (text.isBlank()) {
      return null;
    }
    return candidates().stream()
        .filter(part -> Labels.nameOf(part).equals(text.strip()))
        .findFirst()
        .orElseThrow(() -> new InputException("The study has no such part: " + text + "."));
  }

  /** References are stored by name, so an empty or a second one would break the saved file. */
  private void requireUsableName(String name) {
    if (object instanceof Part
        && setting.kind().equals("name")
        && (name.isEmpty()
            || owner.file().study().eContents().stream()
                .anyMatch(part -> part != object && Labels.nameOf(part).equals(name)))) {
      throw new InputException("Give a name that no other part has.");
    }
  }

  /** All that can be chosen, with a blank if that is allowed; empty if any text will do. */
  List<String> options() {
    List<String> items = new ArrayList<>(words());
    candidates().forEach(part -> items.add(Labels.nameOf(part)));
    if (items.isEmpty() && !(setting.feature() instanceof EReference)) {
      return items;
    }
    if (items.isEmpty()
        || !setting.feature().isRequired() && setting.feature().getDefaultValueLiteral() == null) {
      items.add(0, "");
    }
    if (setting.hasValue(object) && !items.contains(text())) {
      items.add(text()); // such as the id of a missing plug-in
    }
    return items;
  }

  /** The parts of the study that a reference may name: none that would use itself in the end. */
  List<EObject> candidates() {
    return owner.file().study().eContents().stream()
        .filter(setting.feature().getEType()::isInstance)
        .filter(part -> setting.feature() instanceof EReference)
        .filter(part -> !(part instanceof AnalysisSettings && Parts.usedBy(part).contains(object)))
        .toList();
  }

  private List<String> words() {
    if (!setting.choices().isEmpty()
        || setting.feature().getEType().getInstanceClass() != String.class) {
      return setting.choices();
    }
    if (setting.kind().equals("format")) {
      return Readers.formats().stream()
          .filter(format -> format.holdsStress() == object instanceof FeResult)
          .map(Format::id)
          .sorted()
          .toList();
    }
    return owner.offers(setting).isEmpty() ? AnalysisType.choices(setting) : owner.offers(setting);
  }

  /** A list whose value is its text, not its index. */
  @NonNullByDefault({})
  private static final class WordCell extends ComboBoxCellEditor {
    WordCell(Composite parent, List<String> words, int style) {
      super(parent, words.toArray(String[]::new), style);
    }

    @Override
    protected Object doGetValue() {
      return ((CCombo) getControl()).getText();
    }

    @Override
    protected void doSetValue(Object value) {
      ((CCombo) getControl()).setText(String.valueOf(value));
    }
  }
}
