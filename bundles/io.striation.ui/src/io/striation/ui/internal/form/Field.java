package io.striation.ui.internal.form;

import io.striation.model.study.StudyPackage;
import io.striation.ui.internal.Tone;
import io.striation.ui.internal.Widgets;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** One row of a form. A subclass puts its control into the cell between the label and the help. */
abstract class Field {
  private static final int WIDTH = 290;
  private static final int COMPACT_WIDTH = 190;

  /** What a row shows, and where. */
  record Row(Composite parent, Slot slot, boolean compact) {
    String id() {
      return (compact ? "live." : "field.") + slot.setting().feature().getName();
    }
  }

  final Row row;
  final Slot slot;
  final Composite cell;
  private final Label note;
  private boolean hasProblem;
  private boolean narrow;

  Field(Row row) {
    this.row = row;
    slot = row.slot();
    var label = new Label(row.parent(), SWT.NONE);
    label.setToolTipText(slot.setting().help());
    label.setText(LegacyActionTools.escapeMnemonics(Slot.title(slot.setting())));
    cell = new Composite(row.parent(), SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(3, 0).applyTo(cell);
    GridDataFactory.swtDefaults()
        .hint(row.compact() ? COMPACT_WIDTH : WIDTH, SWT.DEFAULT)
        .applyTo(cell);
    note = Widgets.identified(Widgets.wrapping(row.parent(), ""), row.id() + ".note");
  }

  /** Shows the model's value. */
  abstract void refresh();

  /** Lets the control fill the cell. */
  final <C extends Control> C place(C control, int height) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, height)
        .applyTo(control);
    return Widgets.identified(control, row.id());
  }

  /** Adds a button at the end of the cell. */
  final Button button(String text, Runnable action) {
    ((GridLayout) cell.getLayout()).numColumns++;
    return Widgets.button(cell, row.id() + ".button", text, action);
  }

  /** Adds the button that brings a new part for a reference, where the owner has a way. */
  final void offerNewPart() {
    if (slot.setting().feature() instanceof EReference reference) {
      boolean material = reference.getEType() == StudyPackage.Literals.MATERIAL;
      slot.owner()
          .supplier(slot.object(), reference)
          .ifPresent(supply -> button(material ? "Library..." : "Import...", supply));
    }
  }

  /** Shows a problem, or the help where that is empty. */
  void showProblem(String problem) {
    hasProblem = !problem.isEmpty();
    String text = LegacyActionTools.escapeMnemonics(hasProblem ? problem : slot.setting().help());
    if (!text.equals(note.getText())) {
      note.setText(text);
    }
    (hasProblem ? Tone.PROBLEM : Tone.QUIET).applyTo(note);
    placeNote();
  }

  /** In a narrow form only a problem shows, below its row; the help is the label's tool tip. */
  final void setNarrow(boolean value) {
    narrow = value;
    placeNote();
  }

  private void placeNote() {
    boolean shown = hasProblem || !narrow && !row.compact();
    var place = (GridData) note.getLayoutData();
    place.exclude = !shown;
    place.horizontalSpan = narrow ? 2 : 1;
    note.setVisible(shown);
    note.requestLayout();
  }

  boolean isPending() {
    return false;
  }

  /** Puts pending input into the model; gives the reason if it is refused. */
  Optional<String> commit() {
    return Optional.empty();
  }

  void revert() {
    refresh();
  }
}
