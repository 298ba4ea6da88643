package io.striation.ui.internal.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.striation.core.AtomicFiles;
import io.striation.ui.internal.Studies;
import io.striation.ui.internal.Tasks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.swt.widgets.Composite;

/**
 * Offers the drafts that an earlier workbench left of a study. A draft stays until it is answered.
 */
final class RecoveryOffer {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneId.systemDefault());

  private final StudyEditor editor;
  private final Banner banner;
  private Optional<Draft> offered = Optional.empty();
  private boolean restorable;

  RecoveryOffer(Composite parent, StudyEditor editor) {
    this.editor = editor;
    banner = new Banner(parent, "study.recovery");
  }

  /** Looks for a draft to offer. */
  void look() {
    offered = Optional.empty();
    for (Draft draft : Draft.of(editor.path())) {
      if (editor.panel().filter(panel -> panel.drafts().owns(draft)).isPresent()) {
        continue;
      }
      if (isSaved(draft)) {
        Draft.delete(draft.file());
      } else if (offered.isEmpty()) {
        offered = Optional.of(draft);
      }
    }
    offered.ifPresentOrElse(this::show, banner::hide);
  }

  /** Follows the editor's becoming dirty or clean. */
  void update() {
    offered.filter(draft -> canRestore(draft) != restorable).ifPresent(this::show);
  }

  private boolean isSaved(Draft draft) {
    return hasBase(UUID.nameUUIDFromBytes(draft.content().getBytes(UTF_8)).toString());
  }

  private boolean hasBase(String base) {
    return editor.panel().filter(panel -> panel.document().base().equals(base)).isPresent();
  }

  /** Only where that replaces nothing: neither newer edits, nor a newer file. */
  private boolean canRestore(Draft draft) {
    return hasBase(draft.base()) && !editor.isDirty();
  }

  private void show(Draft draft) {
    restorable = canRestore(draft);
    banner.show(
        "Edits of "
            + TIME.format(draft.time())
            + " were not saved."
            + (restorable ? "" : " The study has changed since, so they open only as a copy."));
    if (restorable) {
      banner.answer("Restore", () -> editor.restore(draft));
    }
    banner.answer("Open as a Copy", () -> openCopy(draft));
    banner.answer(
        "Discard",
        () -> {
          Draft.delete(draft.file());
          look();
        });
  }

  private void openCopy(Draft draft) {
    Path copy = Studies.freeBeside(draft.study(), "recovered");
    try {
      Files.createDirectories(copy.getParent());
      AtomicFiles.write(copy, draft.content().getBytes(UTF_8));
      Draft.delete(draft.file());
      look();
      Studies.open(editor.getSite().getPage(), copy);
    } catch (IOException e) {
      editor.tell("The copy cannot be written: " + Tasks.reason(e));
    }
  }
}
