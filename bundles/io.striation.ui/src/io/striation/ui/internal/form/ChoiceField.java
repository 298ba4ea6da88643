package io.striation.ui.internal.form;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;

/** One of an enumeration's words, or one part of the study. */
final class ChoiceField extends Field {
  private final Combo combo;

  ChoiceField(Row row) {
    super(row);
    combo = place(new Combo(cell, SWT.READ_ONLY), SWT.DEFAULT);
    combo.addListener(SWT.Selection, event -> slot.enter(combo.getText()));
    // Scrolling through the form must not change the values that pass under the pointer.
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    offerNewPart();
  }

  @Override
  void refresh() {
    List<String> items = slot.options();
    if (!items.equals(List.of(combo.getItems()))) {
      combo.setItems(items.toArray(String[]::new));
    }
    int index = items.indexOf(slot.text());
    if (index < 0) {
      combo.deselectAll();
    } else {
      combo.select(index);
    }
  }
}
