package io.striation.ui.internal;

import io.striation.ui.internal.editor.ProblemsView;
import io.striation.ui.internal.help.HelpView;
import io.striation.ui.internal.model.ModelView;
import io.striation.ui.internal.views.ResultView;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;

/** Projects on the left, the study above, its results below, and a model or help on the right. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  /** The types of outcome whose views are open from the start. */
  private static final List<String> OPEN =
      List.of("stress-path", "rainflow-uncertainty", "fsoa-life", "inspection-plan");

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("projects", IPageLayout.LEFT, 0.17f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("properties", IPageLayout.BOTTOM, 0.43f, "projects")
        .addView(IPageLayout.ID_PROP_SHEET);
    IPlaceholderFolderLayout side =
        layout.createPlaceholderFolder("model", IPageLayout.RIGHT, 0.62f, editors);
    side.addPlaceholder(ModelView.ID);
    side.addPlaceholder(HelpView.ID);
    IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.43f, editors);
    results.addView(ProblemsView.ID);
    OPEN.forEach(type -> results.addView(ResultView.ID_START + type));
    // A placeholder's wildcard stands only for secondary ids, so each view needs its own.
    for (IViewDescriptor view : PlatformUI.getWorkbench().getViewRegistry().getViews()) {
      if (view.getId().startsWith(ResultView.ID_START)) {
        layout.addShowViewShortcut(view.getId());
        if (!OPEN.contains(view.getId().substring(ResultView.ID_START.length()))) {
          results.addPlaceholder(view.getId());
        }
      }
    }
    results.addView(IPageLayout.ID_PROGRESS_VIEW);

    layout.addShowViewShortcut(ModelView.ID);
    layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
    layout.addShowViewShortcut(ProblemsView.ID);
    layout.addShowViewShortcut(IPageLayout.ID_PROP_SHEET);
    layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
    layout.addShowViewShortcut(HelpView.ID);
    layout.addNewWizardShortcut("io.striation.ui.newWizard");
  }
}
