package io.striation.ui.internal.editor;

import io.striation.model.study.Study;
import io.striation.ui.internal.Icons;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** What the menus, the keys and the editor's tool bar do to a study. */
enum StudyAction {
  UNDO(IWorkbenchCommandConstants.EDIT_UNDO, "Undo", "", StudyPanel::undo),
  REDO(IWorkbenchCommandConstants.EDIT_REDO, "Redo", "", StudyPanel::redo),
  ADD("io.striation.ui.add", "Add", "add", StudyPanel::offerAdditions),
  ADD_MATERIAL(
      "io.striation.ui.addMaterial",
      "Material from a library...",
      "material",
      panel -> panel.parts().addMaterial()),
  DUPLICATE(
      "io.striation.ui.duplicate", "Duplicate", "duplicate", panel -> panel.parts().duplicate()),
  REMOVE("io.striation.ui.remove", "Remove", "remove", panel -> panel.parts().remove()),
  RUN("io.striation.ui.run", "Run Study", "run", StudyPanel::runStudy),
  RUN_SELECTED(
      "io.striation.ui.runSelected", "Run Selected", "run-selected", StudyPanel::runSelected),
  STOP("io.striation.ui.stop", "Stop", "stop", panel -> panel.runs().cancel()),
  REPORT("io.striation.ui.report", "Report", "report", panel -> panel.runs().openReport()),
  HELP("io.striation.ui.help", "Help", "help", StudyPanel::showHelp);

  final String command;
  final String label;
  final String icon;
  final Consumer<StudyPanel> action;

  StudyAction(String command, String label, String icon, Consumer<StudyPanel> action) {
    this.command = command;
    this.label = label;
    this.icon = icon;
    this.action = action;
  }

  static StudyAction of(String command) {
    return Stream.of(values())
        .filter(known -> known.command.equals(command))
        .findAny()
        .orElseThrow();
  }

  boolean isPossible(StudyPanel panel) {
    return switch (this) {
      case UNDO -> panel.hasPendingText() || panel.document().history().canUndo();
      case REDO -> panel.document().history().canRedo();
      case DUPLICATE -> PartEdits.canDuplicate(panel.selection());
      case REMOVE -> !(panel.selection() instanceof Study);
      case RUN_SELECTED -> panel.selectedAnalysis().isPresent();
      case STOP -> panel.runs().isRunning();
      default -> true;
    };
  }

  /** For a menu. */
  Action item(StudyPanel panel) {
    Action item = AddMenu.item(label, Icons.named(icon), () -> action.accept(panel));
    item.setEnabled(isPossible(panel));
    return item;
  }
}
