package io.striation.ui.internal.editor;

import io.striation.ui.internal.Icons;
import io.striation.ui.internal.Widgets;
import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;

/** The editor's tool bar. */
final class StudyTools {
  private static final List<StudyAction> SHOWN =
      List.of(
          StudyAction.ADD,
          StudyAction.REMOVE,
          StudyAction.RUN,
          StudyAction.RUN_SELECTED,
          StudyAction.STOP,
          StudyAction.REPORT,
          StudyAction.HELP);

  private final StudyPanel panel;
  private final ToolBar bar;

  StudyTools(StudyPanel panel) {
    this.panel = panel;
    bar = new ToolBar(panel, SWT.FLAT | SWT.RIGHT);
    var images = new LocalResourceManager(JFaceResources.getResources(), bar);
    IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
    for (StudyAction action : SHOWN) {
      ToolItem item = Widgets.identified(new ToolItem(bar, SWT.PUSH), "tool." + action.label);
      item.setText(action.label);
      item.setImage(images.get(Icons.named(action.icon)));
      String key = keys.getBestActiveBindingFormattedFor(action.command);
      item.setToolTipText(key);
      item.addListener(SWT.Selection, event -> action.action.accept(panel));
    }
  }

  void update() {
    for (StudyAction action : SHOWN) {
      bar.getItem(SHOWN.indexOf(action)).setEnabled(action.isPossible(panel));
    }
  }

  /** Opens a menu below the first tool. */
  void drop(Menu menu) {
    menu.setLocation(bar.toDisplay(0, bar.getSize().y));
    menu.setVisible(true);
  }
}
