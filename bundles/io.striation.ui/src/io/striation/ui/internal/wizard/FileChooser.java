package io.striation.ui.internal.wizard;

import io.striation.io.internal.Readers;
import io.striation.ui.internal.Widgets;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** The widgets with which the wizards ask for data files. */
final class FileChooser {
  private FileChooser() {}

  /** Fills two cells of a grid: the path, and a button that looks for it. */
  static Text path(Composite parent, String id) {
    Text file = Widgets.identified(new Text(parent, SWT.BORDER), id);
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(file);
    GridDataFactory.fillDefaults()
        .applyTo(Widgets.button(parent, id + ".button", "Browse...", () -> browse(file)));
    return file;
  }

  /** Fills a row of three cells. */
  static Button copyBox(Composite parent, String id) {
    Button copy = Widgets.identified(new Button(parent, SWT.CHECK), id);
    copy.setText("Copy data into the study's folder, so that the folder can be moved as a whole");
    copy.setSelection(true);
    GridDataFactory.fillDefaults().span(3, 1).indent(0, 6).applyTo(copy);
    return copy;
  }

  /** The file that the text names, if there is one. */
  static Optional<Path> existing(String text) {
    return Optional.of(new File(text.strip()))
        .filter(File::isFile)
        .map(file -> file.toPath().toAbsolutePath());
  }

  private static void browse(Text file) {
    var dialog = new FileDialog(file.getShell(), SWT.OPEN);
    String known =
        Readers.fileEndings().stream()
            .flatMap(ending -> Stream.of(ending, ending.toUpperCase(Locale.ROOT), ending + ".gz"))
            .map(ending -> "*." + ending)
            .collect(Collectors.joining(";"));
    dialog.setFilterExtensions(new String[] {known, "*"});
    dialog.setFilterNames(new String[] {"Stresses and loads", "All files"});
    Optional.ofNullable(dialog.open()).ifPresent(file::setText);
  }
}
