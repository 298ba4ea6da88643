package io.striation.ui.internal.form;

import io.striation.model.edit.Labels;
import io.striation.ui.internal.Widgets;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Any number of the study's parts, each with a check box. */
final class PartsField extends Field {
  private final Composite boxes;
  private List<EObject> offered = List.of();

  PartsField(Row row) {
    super(row);
    boxes = place(new Composite(cell, SWT.NONE), SWT.DEFAULT);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(boxes);
    offerNewPart();
  }

  @Override
  void refresh() {
    if (!offered.equals(slot.candidates())) {
      offered = slot.candidates();
      List.of(boxes.getChildren()).forEach(Control::dispose);
      offered.forEach(
          part -> new Button(boxes, SWT.CHECK).addListener(SWT.Selection, event -> toggle(part)));
    }
    for (EObject part : offered) {
      var box = (Button) boxes.getChildren()[offered.indexOf(part)];
      Widgets.identified(box, row.id() + "." + Labels.nameOf(part)).setText(Labels.nameOf(part));
      box.setSelection(slot.setting().targets(slot.object()).contains(part));
    }
  }

  /** The others keep their order, to which another setting may refer. */
  private void toggle(EObject part) {
    List<EObject> chosen = new ArrayList<>(slot.setting().targets(slot.object()));
    if (!chosen.remove(part)) {
      chosen.add(part);
    }
    slot.set(chosen);
  }
}
