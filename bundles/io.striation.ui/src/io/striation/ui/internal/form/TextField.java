package io.striation.ui.internal.form;

import io.striation.analysis.run.Checksums;
import io.striation.core.InputException;
import io.striation.model.study.FileSource;
import io.striation.model.study.StudyPackage;
import io.striation.ui.internal.Menus;
import io.striation.ui.internal.Tasks;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;

/** A typed value. It enters the model on Enter or on leaving the field, and only if it is valid. */
final class TextField extends Field {
  private final Text text;
  private String shown = "";
  private String refusal = "";
  private String problem = "";

  TextField(Row row) {
    super(row);
    String kind = slot.setting().kind();
    boolean lines = kind.equals("text");
    text =
        place(
            new Text(cell, SWT.BORDER | (lines ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE)),
            lines ? 110 : SWT.DEFAULT);
    if (kind.equals("file")) {
      button("Browse...", this::browse);
    } else if (kind.equals("checksum")) {
      button("Update", this::updateChecksum);
    } else if (slot.owner().suggests(slot.object(), slot.setting()).isPresent()) {
      Menus.attach(cell, this::suggest);
      button("Choose...", this::dropMenu);
    }
    text.addListener(SWT.Modify, event -> slot.owner().typed());
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(SWT.DefaultSelection, event -> commit());
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE && isPending()) {
            event.doit = false;
            revert();
          }
        });
  }

  @Override
  void refresh() {
    if (!isPending()) {
      revert();
    }
  }

  @Override
  void revert() {
    forgetRefusal();
    shown = slot.text();
    if (!text.getText().equals(shown)) {
      text.setText(shown);
      shown = text.getText(); // the widget may change the line ends
      slot.owner().typed();
    }
  }

  private void forgetRefusal() {
    if (!refusal.isEmpty()) {
      refusal = "";
      showProblem(problem);
    }
  }

  @Override
  boolean isPending() {
    return !text.getText().equals(shown);
  }

  @Override
  void showProblem(String found) {
    problem = found;
    super.showProblem(refusal.isEmpty() ? found : refusal);
  }

  @Override
  Optional<String> commit() {
    if (!isPending()) {
      forgetRefusal();
      return Optional.empty();
    }
    try {
      Object value = slot.parse(text.getText());
      forgetRefusal();
      shown = text.getText();
      slot.set(value);
      if (!text.isDisposed()) {
        revert(); // a cleared field shows its default again
        slot.owner().typed();
      }
      return Optional.empty();
    } catch (InputException e) {
      refusal = e.getMessage();
      showProblem(problem);
      slot.owner().typed();
      return Optional.of(slot.setting().label() + ": " + refusal);
    }
  }

  private void dropMenu() {
    cell.getMenu().setLocation(cell.toDisplay(0, cell.getSize().y));
    cell.getMenu().setVisible(true);
  }

  private void suggest(Menu menu) {
    slot.owner()
        .suggests(slot.object(), slot.setting())
        .orElse(Map.of())
        .forEach((value, meaning) -> Menus.add(menu, value + "   " + meaning, () -> take(value)));
    if (menu.getItemCount() == 0) {
      Menus.add(menu, "Nothing to choose from yet. Name and run the analysis first.", () -> {})
          .setEnabled(false);
    }
  }

  private void take(String value) {
    boolean more = slot.setting().kind().equals("list") && !text.getText().isBlank();
    text.setText(more ? text.getText().strip() + "; " + value : value);
    commit();
  }

  private void browse() {
    var dialog = new FileDialog(text.getShell(), SWT.OPEN);
    dialog.setFilterPath(String.valueOf(slot.owner().file().path().getParent()));
    String chosen = dialog.open();
    if (chosen != null && !text.isDisposed()) {
      revert();
      if (slot.object() instanceof FileSource source
          && slot.setting().feature() == StudyPackage.Literals.FILE_SOURCE__FILE) {
        name(source, Path.of(chosen));
      } else {
        slot.set(slot.owner().file().relativize(Path.of(chosen)));
      }
    }
  }

  private void updateChecksum() {
    if (slot.object() instanceof FileSource source && source.getFile() != null) {
      name(source, slot.owner().file().resolve(source));
    }
  }

  /** Makes the part name this file as it is now. */
  private void name(FileSource source, Path file) {
    Tasks.start(
        "Reading " + file.getFileName(),
        row.parent().getParent(),
        progress -> Checksums.of(file),
        checksum ->
            slot.owner()
                .edit(
                    "Set File",
                    () -> {
                      source.setFile(slot.owner().file().relativize(file));
                      source.setChecksum(checksum);
                    }),
        message -> {
          if (!text.isDisposed()) {
            showProblem(message);
          }
        });
  }
}
