package io.striation.ui.internal.editor;

import io.striation.ui.internal.Studies;
import io.striation.ui.internal.Widgets;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the file into which a study is to be saved. */
final class SaveAsDialog extends InputDialog {
  private static final String ENDING = ".fatigue";

  private SaveAsDialog(Shell parent, Path study) {
    super(
        parent,
        "Save Study As",
        "The new study names the same data files; they are not copied.",
        Studies.freeBeside(study, "copy").toString(),
        text -> objectionTo(study, text));
  }

  /** Empty if the user cancels, or will not replace the file that is there. */
  static Optional<Path> ask(Shell parent, Path study) {
    var dialog = new SaveAsDialog(parent, study);
    if (dialog.open() != OK) {
      return Optional.empty();
    }
    Path target = resolve(study, dialog.getValue());
    return Optional.of(target)
        .filter(
            file ->
                !Files.exists(file)
                    || MessageDialog.openQuestion(
                        parent, "Save Study As", "Replace " + file + "?"));
  }

  private static Path resolve(Path study, String text) {
    String name = text.strip();
    return study.resolveSibling(name.endsWith(ENDING) ? name : name + ENDING).normalize();
  }

  private static @Nullable String objectionTo(Path study, String text) {
    try {
      if (text.isBlank()) {
        return "Name a file.";
      }
      Path folder = resolve(study, text).getParent();
      return Files.isDirectory(folder) ? null : "There is no folder " + folder + ".";
    } catch (InvalidPathException e) {
      return "This is no valid path.";
    }
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    Text file = Widgets.identified(getText(), "saveAs.file");
    ((GridData) file.getLayoutData()).widthHint = 560;
    Widgets.button(area, "saveAs.browse", "Browse...", () -> browse(file)).moveBelow(file);
    return area;
  }

  private void browse(Text file) {
    var dialog = new FileDialog(getShell(), SWT.SAVE);
    var proposed = new File(file.getText());
    dialog.setFilterPath(proposed.getParent());
    dialog.setFileName(proposed.getName());
    dialog.setFilterExtensions(new String[] {"*" + ENDING});
    dialog.setOverwrite(false); // asked once, at the end
    Optional.ofNullable(dialog.open()).ifPresent(file::setText);
  }
}
