package io.striation.ui.internal.model;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;

/** Shows fields on a model in three dimensions. */
public final class ModelView extends ViewPart {
  /** As in plugin.xml. */
  public static final String ID = "io.striation.ui.model";

  private Optional<ModelPanel> panel = Optional.empty();

  /** Opens the view on the first of these subjects, if there are any. */
  public static void show(IWorkbenchPage page, List<? extends Subject> subjects) {
    if (!subjects.isEmpty()) {
      try {
        page.bringToTop(page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE));
        panel(page).ifPresent(shown -> shown.show(subjects));
      } catch (PartInitException e) {
        ILog.get().log(e.getStatus());
      }
    }
  }

  /** Whether the subject of this title is in front. */
  public static boolean shows(IWorkbenchPage page, String title) {
    return panel(page)
        .flatMap(ModelPanel::chosen)
        .filter(front -> front.title().equals(title))
        .isPresent();
  }

  /** Picks a node of a subject, if the view is open. */
  public static void select(IWorkbenchPage page, Subject subject, int node) {
    panel(page).ifPresent(shown -> shown.select(subject, node));
  }

  /** Puts these in the place of the subjects with their titles, if the view is open. */
  public static void replace(IWorkbenchPage page, List<? extends Subject> subjects) {
    panel(page).ifPresent(shown -> subjects.forEach(shown::replace));
  }

  /** Marks what is out of date, and lets go of the models of closed studies. */
  public static void followStudies(IWorkbenchPage page) {
    panel(page).ifPresent(ModelPanel::followStudies);
  }

  private static Optional<ModelPanel> panel(IWorkbenchPage page) {
    return page.findView(ID) instanceof ModelView view
        ? view.panel.filter(shown -> !shown.isDisposed())
        : Optional.empty();
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    panel = Optional.of(new ModelPanel(parent));
  }

  @Override
  public void setFocus() {
    panel.ifPresent(ModelPanel::setFocus);
  }
}
