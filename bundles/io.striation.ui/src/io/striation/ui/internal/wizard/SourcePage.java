package io.striation.ui.internal.wizard;

import io.striation.ui.internal.Studies;
import io.striation.ui.internal.Widgets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks which file goes into which study. */
final class SourcePage extends WizardPage {
  /**
   * @param study empty for a new one, which gets the name
   * @param copy whether to copy the file into the study's folder
   */
  record Choice(Path file, Optional<Path> study, String newName, boolean copy) {}

  private final List<Path> studies = new ArrayList<>(Studies.all());
  private final Optional<Path> current;
  private final Optional<Path> selected;
  private final boolean fixed;
  private Optional<Choice> choice = Optional.empty();

  /**
   * @param fixed whether the current study is the only choice
   */
  SourcePage(Optional<Path> current, Optional<Path> selected, boolean fixed) {
    super("source");
    this.fixed = fixed;
    this.current = current;
    this.selected = selected;
    current.filter(study -> !studies.contains(study)).ifPresent(studies::add);
    setTitle("Choose a file");
    setDescription("A solver result, or a table with a load history, a stress path or a spectrum.");
  }

  /** Empty while the page is not complete. */
  Optional<Choice> choice() {
    return choice;
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
    new Label(page, SWT.NONE).setText("File");
    Text file = FileChooser.path(page, "import.file");
    new Label(page, SWT.NONE).setText("Into study");
    Combo study = Widgets.identified(new Combo(page, SWT.READ_ONLY), "import.study");
    study.add("A new study");
    studies.forEach(
        path -> study.add(path.getFileName() + "  (" + path.getParent().getFileName() + ")"));
    study.select(current.map(studies::indexOf).orElse(-1) + 1);
    study.setEnabled(!fixed);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(study);
    new Label(page, SWT.NONE).setText("Name of the new study");
    Text name = Widgets.identified(new Text(page, SWT.BORDER), "import.name");
    name.setText(Studies.freeName());
    GridDataFactory.fillDefaults().span(2, 1).applyTo(name);
    Button copy = FileChooser.copyBox(page, "import.copy");

    Runnable update =
        () -> {
          name.setEnabled(study.getSelectionIndex() == 0);
          update(
              file.getText().strip(),
              study.getSelectionIndex() - 1,
              name.getText().strip(),
              copy.getSelection());
        };
    List.of(file, name, study)
        .forEach(field -> field.addListener(SWT.Modify, event -> update.run()));
    copy.addListener(SWT.Selection, event -> update.run());
    setControl(page);
    file.setText(selected.map(Path::toString).orElse(""));
    update.run();
  }

  private void update(String file, int study, String name, boolean copy) {
    String objection = study < 0 ? Studies.objectionTo(name) : null;
    if (FileChooser.existing(file).isEmpty()) {
      objection = "There is no such file.";
    }
    choice =
        objection == null
            ? Optional.of(
                new Choice(
                    Path.of(file).toAbsolutePath(),
                    study < 0 ? Optional.empty() : Optional.of(studies.get(study)),
                    name,
                    copy))
            : Optional.empty();
    setErrorMessage(file.isEmpty() ? null : objection);
    setPageComplete(choice.isPresent());
  }
}
