package io.striation.ui.internal.wizard;

import io.striation.analysis.run.MaterialLibraries;
import io.striation.model.edit.Labels;
import io.striation.model.study.Material;
import io.striation.model.study.Part;
import io.striation.model.study.StudyPackage;
import io.striation.ui.internal.Tone;
import io.striation.ui.internal.Widgets;
import io.striation.ui.internal.material.MaterialDialog;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks for the files and materials of a task. */
final class InputsPage extends WizardPage {
  private final List<TaskSteps.Need> needs;
  private final Map<TaskSteps.Need, String> paths = new HashMap<>();
  private final Map<TaskSteps.Need, Material> materials = new HashMap<>();
  private boolean copies = true;

  InputsPage(String task, List<TaskSteps.Need> needs) {
    super("inputs");
    this.needs = needs;
    setTitle(task + ": files and material");
    setDescription("Give what you have. The editor will show what is still missing.");
  }

  Optional<Path> file(TaskSteps.Need need) {
    return FileChooser.existing(paths.getOrDefault(need, ""));
  }

  Optional<Part> material(TaskSteps.Need need) {
    return Optional.ofNullable(materials.get(need));
  }

  boolean copies() {
    return copies;
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).spacing(8, 3).applyTo(page);
    for (TaskSteps.Need need : needs) {
      new Label(page, SWT.NONE).setText(Labels.label(need.reference()));
      String id = "need." + need.reference().getName();
      if (need.isMaterial()) {
        askForMaterial(page, id, need);
      } else {
        Text file = FileChooser.path(page, id);
        file.addListener(SWT.Modify, event -> take(need, file.getText()));
      }
      new Label(page, SWT.NONE);
      boolean path = need.reference().getEType() == StudyPackage.Literals.STRESS_PATH;
      Label help =
          Widgets.wrapping(
              page,
              Labels.help(need.reference())
                  + (path ? " Give a table of depth and stress, or a solver result." : ""));
      Tone.QUIET.applyTo(help);
      GridDataFactory.fillDefaults().span(2, 1).hint(600, SWT.DEFAULT).applyTo(help);
    }
    Button copy = FileChooser.copyBox(page, "new.copy");
    copy.addListener(SWT.Selection, event -> copies = copy.getSelection());
    setControl(page);
  }

  private void askForMaterial(Composite page, String id, TaskSteps.Need need) {
    Text name = Widgets.identified(new Text(page, SWT.BORDER | SWT.READ_ONLY), id);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
    Runnable choose =
        () ->
            MaterialDialog.ask(getShell())
                .ifPresent(
                    material -> {
                      materials.put(need, material);
                      name.setText(
                          material.getName() + ":  " + MaterialLibraries.describe(material));
                    });
    GridDataFactory.fillDefaults()
        .applyTo(Widgets.button(page, id + ".button", "Library...", choose));
  }

  private void take(TaskSteps.Need changed, String text) {
    paths.put(changed, text);
    Optional<String> absent =
        needs.stream()
            .filter(need -> !paths.getOrDefault(need, "").isBlank() && file(need).isEmpty())
            .map(need -> Labels.label(need.reference()) + ": there is no such file.")
            .findFirst();
    setErrorMessage(absent.isPresent() ? absent.get() : null);
    setPageComplete(absent.isEmpty());
  }
}
