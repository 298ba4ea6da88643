package io.striation.ui.internal.views;

import io.striation.analysis.run.Outcome;
import io.striation.ui.internal.views.Run.State;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;

/** Takes the outcomes of one run to the views. Make it on the UI thread as the run begins. */
public final class Delivery {
  private final IWorkbenchPage page;
  private final Origin origin;
  private final Basis basis;
  private final Display display = Display.getCurrent();

  /** Results so far that wait for the UI thread; a newer one takes an older one's place. */
  private final Map<String, Outcome> waiting = new ConcurrentHashMap<>();

  private final Map<String, Run> unfinished = new HashMap<>();

  /** For the study as it is now. */
  public Delivery(IWorkbenchPage page, Origin origin) {
    this.page = page;
    this.origin = origin;
    basis = new Basis(page, origin);
  }

  /** Notes the files of campaigns. The run's own thread calls it before it reads any. */
  public void begin() {
    basis.listCollections();
  }

  /** Shows a result so far. Any thread may call it. */
  public void soFar(Outcome outcome) {
    waiting.put(outcome.name(), outcome);
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> Optional.ofNullable(waiting.remove(outcome.name())).ifPresent(this::showSoFar));
    }
  }

  /** Only the first one opens its view, so that the user can look elsewhere meanwhile. */
  private void showSoFar(Outcome outcome) {
    if (origin.isOpen()) {
      basis.follow(outcome);
      var run = new Run(outcome, basis, State.RUNNING);
      boolean first = !unfinished.containsKey(run.name());
      unfinished.put(run.name(), run);
      if (first) {
        ResultView.show(page, origin, List.of(run));
      } else {
        ResultView.advance(page, run);
      }
    }
  }

  /** Shows the outcomes of the finished run. */
  public void finish(List<Outcome> outcomes) {
    unfinished.values().forEach(run -> basis.follow(run.outcome()));
    unfinished.clear();
    ResultView.show(
        page,
        origin,
        outcomes.stream().map(outcome -> new Run(outcome, basis, State.FINISHED)).toList());
  }

  /** Brings the outcome of this name to the front, if it is one of these. */
  public void turnTo(String name, List<Outcome> outcomes) {
    outcomes.stream()
        .filter(outcome -> outcome.name().equals(name))
        .forEach(outcome -> ResultView.turnTo(page, outcome));
  }

  /** Hears that the run is over, however it ended. Results so far stay, marked as stopped. */
  public void end() {
    if (origin.isOpen()) {
      for (Run run : unfinished.values()) {
        ResultView.advance(page, new Run(run.outcome(), basis, State.STOPPED, run.time()));
      }
    }
    unfinished.clear();
  }
}
