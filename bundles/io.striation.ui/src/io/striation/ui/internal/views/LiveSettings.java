package io.striation.ui.internal.views;

import io.striation.analysis.run.Runner;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.Part;
import io.striation.ui.internal.form.FormOwner;
import io.striation.ui.internal.form.PartForm;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The settings that are changed in a result's view, each change with a new run. */
final class LiveSettings {
  /** Of a field, so that the charts keep their room beside the 3D view. */
  private static final int WIDTH = 145;

  private final Composite parent;
  private Optional<PartForm> form = Optional.empty();

  LiveSettings(Composite parent) {
    this.parent = parent;
  }

  /** Shows those of a part, if it has any, as the parent's first child. */
  void show(Optional<Origin> origin, Optional<Part> part) {
    Optional<Part> live =
        part.filter(settings -> Setting.of(settings.eClass()).stream().anyMatch(Setting::isLive));
    if (!form.map(PartForm::object).equals(live)) {
      form.ifPresent(PartForm::discard);
      form = live.map(settings -> createForm(origin.orElseThrow(), settings));
    }
    form.ifPresent(shown -> shown.refresh(Runner.problems(shown.object())));
  }

  private PartForm createForm(Origin origin, Part part) {
    var created = PartForm.compact(parent, part, new Rerun(origin, part), Setting::isLive);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(created);
    created.moveAbove(null);
    for (Control field : created.getChildren()) {
      if (field.getLayoutData() instanceof GridData place) {
        place.widthHint = Math.min(place.widthHint, WIDTH);
      }
    }
    return created;
  }

  /** Sets what a dragged handle stands for, and runs again. */
  static void change(Origin origin, Part part, Map<String, String> texts) {
    new Rerun(origin, part)
        .edit(
            "Move a Limit",
            () ->
                texts.forEach(
                    (name, text) -> {
                      var setting = new Setting(part.eClass().getEStructuralFeature(name));
                      setting.set(part, setting.parse(text));
                    }));
  }

  /** Edits through the editor, and then runs the part again. */
  private record Rerun(Origin origin, Part part) implements FormOwner {
    @Override
    public StudyFile file() {
      return origin.file();
    }

    @Override
    public void edit(String label, Runnable change) {
      origin.edit(label, change);
      origin.run(part);
    }

    @Override
    public void typed() {
      // Text in a view counts only once it is entered.
    }
  }
}
