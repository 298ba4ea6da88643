package io.striation.ui.internal.editor;

import io.striation.model.Problem;
import io.striation.model.edit.Labels;
import io.striation.model.edit.MissingPlugIn;
import io.striation.model.edit.Setting;
import io.striation.model.study.StudyPackage;
import io.striation.ui.internal.Tone;
import io.striation.ui.internal.Widgets;
import io.striation.ui.internal.form.FormOwner;
import io.striation.ui.internal.form.PartForm;
import io.striation.ui.internal.form.RowTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The right side of the editor: the form of one object, and the tables of its rows. */
final class PartPage {
  private static final int WIDE = 760;

  private final FormOwner owner;
  private final ScrolledComposite scroller;
  private final Composite body;
  private final Label title;
  private final Label summary;
  private final Label otherProblems;
  private final List<PartForm> forms = new ArrayList<>();
  private final List<RowTable> tables = new ArrayList<>();
  private EObject object;

  PartPage(Composite parent, FormOwner owner, EObject first) {
    this.owner = owner;
    body = Widgets.scrolling(parent);
    scroller = (ScrolledComposite) body.getParent();
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 4).spacing(10, 6).applyTo(body);
    title = Widgets.heading(body, "");
    summary = Widgets.wrapping(body, "");
    Tone.QUIET.applyTo(summary);
    otherProblems = Widgets.notice(body, "study.otherProblems");
    ((GridData) otherProblems.getLayoutData()).horizontalSpan = 2;
    object = first;
    create();
    scroller.addListener(
        SWT.Resize,
        event -> {
          if (forms.stream().anyMatch(form -> form.isNarrow() != isNarrow())) {
            fit();
          }
        });
  }

  EObject object() {
    return object;
  }

  void show(EObject chosen) {
    revert();
    List<Control> old = Stream.<Control>concat(forms.stream(), tables.stream()).toList();
    forms.clear();
    tables.clear();
    old.forEach(Control::dispose);
    object = chosen;
    create();
    scroller.setOrigin(0, 0);
  }

  /** The main settings, the object's own rows, the further settings, and last the limits. */
  private void create() {
    title.setText(Labels.label(object.eClass()));
    summary.setText(LegacyActionTools.escapeMnemonics(Labels.help(object.eClass())));
    List<EReference> holders =
        object.eClass().getEAllContainments().stream()
            .filter(holder -> MissingPlugIn.of(object).isEmpty() && RowTable.suits(holder))
            .toList();
    List<EReference> own =
        holders.stream()
            .filter(holder -> holder != StudyPackage.Literals.ANALYSIS_SETTINGS__LIMIT)
            .toList();
    addForm(setting -> own.isEmpty() || setting.group().isEmpty());
    own.forEach(this::addTable);
    addForm(setting -> !own.isEmpty() && !setting.group().isEmpty());
    holders.stream().filter(holder -> !own.contains(holder)).forEach(this::addTable);
  }

  private void addForm(Predicate<Setting> shown) {
    if (Setting.of(object.eClass()).stream().anyMatch(shown)) {
      var form = new PartForm(body, object, owner, shown);
      form.setEnabled(MissingPlugIn.of(object).isEmpty());
      GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(form);
      forms.add(form);
    }
  }

  private void addTable(EReference holder) {
    var table = new RowTable(body, object, holder, owner);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).indent(0, 6).applyTo(table);
    tables.add(table);
  }

  void refresh(List<Problem> problems) {
    forms.forEach(form -> form.refresh(problems));
    tables.forEach(table -> table.refresh(problems));
    Widgets.tell(
        otherProblems,
        problems.stream()
            .filter(problem -> problem.object() == object())
            .filter(problem -> problem.feature() instanceof EReference held && held.isContainment())
            .map(Problem::message)
            .collect(Collectors.joining("\n")));
    fit();
  }

  /** Gives the page the height that its width asks for. */
  private void fit() {
    forms.forEach(form -> form.setNarrow(isNarrow()));
    Widgets.fitHeight(scroller);
  }

  private boolean isNarrow() {
    return scroller.getSize().x < WIDE;
  }

  /** Scrolls to the field of a setting, and gives it the focus. */
  void focus(EStructuralFeature feature) {
    fit();
    for (PartForm form : forms) {
      form.cellOf(feature)
          .ifPresent(
              cell -> {
                scroller.setOrigin(
                    0, Math.max(0, form.getLocation().y + cell.getLocation().y - 60));
                cell.setFocus();
              });
    }
  }

  boolean hasPendingText() {
    return forms.stream().anyMatch(form -> !form.isDisposed() && form.hasPendingText());
  }

  /** Takes typed text into the study; gives the reason if some is refused. */
  Optional<String> commit() {
    List<String> refusals = new ArrayList<>();
    List.copyOf(forms).forEach(form -> form.commit().ifPresent(refusals::add));
    List.copyOf(tables).forEach(table -> table.commit().ifPresent(refusals::add));
    return refusals.stream().findFirst();
  }

  void revert() {
    forms.forEach(PartForm::revert);
    tables.forEach(RowTable::revert);
  }
}
