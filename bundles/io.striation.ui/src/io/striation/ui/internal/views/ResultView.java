package io.striation.ui.internal.views;

import io.striation.analysis.run.Outcome;
import io.striation.ui.internal.model.ModelView;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;

/** Shows the latest outcomes of one type. Every view of results is this class under another id. */
public final class ResultView extends ViewPart {
  /** The id of a view is this, and then the type of its outcomes. */
  public static final String ID_START = "io.striation.ui.results.";

  private Optional<OutcomeChooser> chooser = Optional.empty();

  /** Hands each run to its view, and brings the first one's view to the front. */
  static void show(IWorkbenchPage page, Origin study, List<Run> runs) {
    var byView =
        runs.stream()
            .collect(
                Collectors.groupingBy(
                    run -> viewId(run.outcome().type()), LinkedHashMap::new, Collectors.toList()));
    int mode = IWorkbenchPage.VIEW_VISIBLE;
    for (var entry : byView.entrySet()) {
      try {
        if (page.showView(entry.getKey(), null, mode) instanceof ResultView view) {
          view.chooser.ifPresent(shown -> shown.show(study, entry.getValue()));
          if (mode == IWorkbenchPage.VIEW_VISIBLE) {
            page.bringToTop(view);
          }
        }
      } catch (PartInitException e) {
        ILog.get().log(e.getStatus());
      }
      mode = IWorkbenchPage.VIEW_CREATE;
    }
  }

  /** Brings an outcome that its view already has to the front. */
  static void turnTo(IWorkbenchPage page, Outcome outcome) {
    choosers(page, viewId(outcome.type())).forEach(shown -> shown.turnTo(outcome.name()));
  }

  /** Hands a later state of a run to its view, if that is open. */
  static void advance(IWorkbenchPage page, Run run) {
    choosers(page, viewId(run.outcome().type())).forEach(shown -> shown.advance(run));
  }

  /** Marks what is out of date after a change of a study or its files, and drops what is closed. */
  public static void followStudies(IWorkbenchPage page) {
    choosers(page, ID_START).forEach(OutcomeChooser::follow);
    ModelView.followStudies(page);
  }

  /** Empties the view of a type, so that it cannot be taken for that of another part. */
  public static void withdraw(IWorkbenchPage page, String type) {
    choosers(page, viewId(type)).forEach(OutcomeChooser::withdraw);
  }

  private static Stream<OutcomeChooser> choosers(IWorkbenchPage page, String idStart) {
    return Arrays.stream(page.getViewReferences())
        .filter(reference -> reference.getId().startsWith(idStart))
        .flatMap(
            reference ->
                reference.getView(false) instanceof ResultView view
                    ? view.chooser.filter(shown -> !shown.isDisposed()).stream()
                    : Stream.empty());
  }

  private static String viewId(String type) {
    boolean exists = PlatformUI.getWorkbench().getViewRegistry().find(ID_START + type) != null;
    return ID_START + (exists ? type : "other");
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    String hint =
        getSite().getId().equals(viewId(Outcome.STRESS_PATH))
            ? "Select a complete stress path in a study to see it here."
            : "Run a study with this kind of analysis to see its result here.";
    chooser = Optional.of(new OutcomeChooser(parent, hint, this));
  }

  @Override
  public void setFocus() {
    chooser.ifPresent(OutcomeChooser::setFocus);
  }
}
