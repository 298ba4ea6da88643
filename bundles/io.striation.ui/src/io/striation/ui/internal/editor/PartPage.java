package io.striation.ui.internal.editor;

import io.striation.model.Labels;
import io.striation.model.MissingPlugIn;
import io.striation.model.Problem;
import io.striation.model.study.StudyPackage;
import io.striation.ui.internal.Tone;
import io.striation.ui.internal.Widgets;
import io.striation.ui.internal.form.FormOwner;
import io.striation.ui.internal.form.PartForm;
import io.striation.ui.internal.form.RowTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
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
  private PartForm form;
  private List<RowTable> tables = List.of();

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
    form = create(first);
    scroller.addListener(
        SWT.Resize,
        event -> {
          if (form.isNarrow() != scroller.getSize().x < WIDE) {
            fit();
          }
        });
  }

  EObject object() {
    return form.object();
  }

  void show(EObject object) {
    revert();
    form.discard();
    tables.forEach(Control::dispose);
    form = create(object);
    scroller.setOrigin(0, 0);
  }

  private PartForm create(EObject object) {
    title.setText(Labels.label(object.eClass()));
    summary.setText(LegacyActionTools.escapeMnemonics(Labels.help(object.eClass())));
    GridDataFactory row = GridDataFactory.fillDefaults().span(2, 1).grab(true, false);
    var created = new PartForm(body, object, owner, setting -> true);
    row.applyTo(created);
    boolean known = MissingPlugIn.of(object).isEmpty();
    created.setEnabled(known);
    // Limits, which every analysis inherits, come after its own rows.
    tables =
        object.eClass().getEAllContainments().stream()
            .filter(holder -> known && RowTable.suits(holder))
            .sorted(
                Comparator.comparing(
                    holder -> holder == StudyPackage.Literals.ANALYSIS_SETTINGS__LIMIT))
            .map(holder -> new RowTable(body, object, holder, owner))
            .toList();
    tables.forEach(row.indent(0, 6)::applyTo);
    return created;
  }

  void refresh(List<Problem> problems) {
    form.refresh(problems);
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
    form.setNarrow(scroller.getSize().x < WIDE);
    Widgets.fitHeight(scroller);
  }

  /** Scrolls to the field of a setting, and gives it the focus. */
  void focus(EStructuralFeature feature) {
    form.cellOf(feature)
        .ifPresent(
            cell -> {
              scroller.setOrigin(0, Math.max(0, form.getLocation().y + cell.getLocation().y - 60));
              cell.setFocus();
            });
  }

  boolean hasPendingText() {
    return !form.isDisposed() && form.hasPendingText();
  }

  /** Takes typed text into the study; gives the reason if some is refused. */
  Optional<String> commit() {
    List<String> refusals = new ArrayList<>();
    form.commit().ifPresent(refusals::add);
    tables.forEach(table -> table.commit().ifPresent(refusals::add));
    return refusals.stream().findFirst();
  }

  void revert() {
    form.revert();
    tables.forEach(RowTable::revert);
  }
}
