package io.striation.ui.internal.form;

import io.striation.model.Problem;
import io.striation.model.edit.Setting;
import io.striation.ui.internal.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** One row for each setting of an object: its label, its field, and its help or its problem. */
public final class PartForm extends Composite {
  private final EObject object;
  private final List<Field> fields = new ArrayList<>();

  /** Shows the settings that the filter lets through. */
  public PartForm(Composite parent, EObject object, FormOwner owner, Predicate<Setting> shown) {
    this(parent, object, owner, shown, false);
  }

  /** A narrow form, with its help in tool tips. */
  public static PartForm compact(
      Composite parent, EObject object, FormOwner owner, Predicate<Setting> shown) {
    return new PartForm(parent, object, owner, shown, true);
  }

  private PartForm(
      Composite parent,
      EObject object,
      FormOwner owner,
      Predicate<Setting> shown,
      boolean compact) {
    super(parent, SWT.NONE);
    this.object = object;
    GridLayoutFactory.fillDefaults()
        .numColumns(compact ? 1 : 3)
        .spacing(10, compact ? 1 : 3)
        .applyTo(this);
    List<Setting> settings = Setting.of(object.eClass()).stream().filter(shown).toList();
    List<String> groups = settings.stream().map(Setting::group).distinct().toList();
    for (String group : groups) {
      if (!group.isEmpty() && !compact) {
        Label heading = Widgets.heading(this, group);
        GridDataFactory.swtDefaults().span(3, 1).indent(0, 8).applyTo(heading);
      }
      settings.stream()
          .filter(setting -> setting.group().equals(group))
          .forEach(setting -> add(new Field.Row(this, new Slot(object, setting, owner), compact)));
    }
  }

  private void add(Field.Row row) {
    Field field;
    if (row.slot().setting().feature() instanceof EReference reference) {
      field = reference.isMany() ? new PartsField(row) : new ChoiceField(row);
    } else {
      field = row.slot().options().isEmpty() ? new TextField(row) : new ChoiceField(row);
    }
    fields.add(field);
  }

  /** The object that is shown. */
  public EObject object() {
    return object;
  }

  /** Shows the model's values, and the problems that are this object's. */
  public void refresh(List<Problem> problems) {
    for (Field field : fields) {
      field.refresh();
      field.showProblem(
          problems.stream()
              .filter(
                  problem ->
                      problem.object() == object
                          && problem.feature() == field.slot.setting().feature())
              .map(Problem::message)
              .collect(Collectors.joining(" ")));
    }
    layout(true, true);
  }

  /** Drops the column of help, for a form that has little room. */
  public void setNarrow(boolean narrow) {
    ((GridLayout) getLayout()).numColumns = narrow ? 2 : 3;
    fields.forEach(field -> field.setNarrow(narrow));
  }

  /** Whether the column of help is dropped. */
  public boolean isNarrow() {
    return ((GridLayout) getLayout()).numColumns < 3;
  }

  /** What holds the field of a setting, if the form has one. */
  public Optional<Composite> cellOf(EStructuralFeature feature) {
    return fields.stream()
        .filter(field -> field.slot.setting().feature() == feature)
        .map(field -> field.cell)
        .findAny();
  }

  /** Whether a field holds text that is not in the model. */
  public boolean hasPendingText() {
    return fields.stream().anyMatch(Field::isPending);
  }

  /** Puts typed text into the model, and tells why if some is refused. */
  public Optional<String> commit() {
    List<String> refusals = fields.stream().flatMap(field -> field.commit().stream()).toList();
    return refusals.stream().findFirst();
  }

  /** Drops typed text that is not in the model. */
  public void revert() {
    fields.forEach(Field::revert);
  }

  /** Disposes of the form, without a field entering its text as it loses the focus. */
  public void discard() {
    revert();
    dispose();
  }
}
