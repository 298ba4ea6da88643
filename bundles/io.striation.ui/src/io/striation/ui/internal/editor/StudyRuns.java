package io.striation.ui.internal.editor;

import io.striation.analysis.run.Memory;
import io.striation.analysis.run.Outcome;
import io.striation.analysis.run.Runner;
import io.striation.core.InputException;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.Part;
import io.striation.model.study.StressPath;
import io.striation.report.ReportFiles;
import io.striation.ui.internal.Studies;
import io.striation.ui.internal.Tasks;
import io.striation.ui.internal.views.Delivery;
import io.striation.ui.internal.views.ResultView;
import io.striation.ui.internal.views.SolverSubject;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Runs copies of an open study in the background, and hands the outcomes to the views. */
final class StudyRuns {
  private final StudyFile file;
  private final IWorkbenchPage page;
  private final StudyPanel owner;
  private final Memory memory = new Memory();
  private final Consumer<String> tell;
  private final Runnable stateChanged;
  private @Nullable Job run;
  private @Nullable Job preview;
  private @Nullable EObject previewed;

  StudyRuns(
      StudyFile file,
      IWorkbenchPage page,
      StudyPanel owner,
      Consumer<String> tell,
      Runnable stateChanged) {
    this.file = file;
    this.page = page;
    this.owner = owner;
    this.tell = tell;
    this.stateChanged = stateChanged;
    owner.addListener(
        SWT.Dispose,
        event -> {
          cancel();
          event.display.asyncExec(
              () -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                  ResultView.followStudies(page);
                }
              });
        });
  }

  /** Runs all of the study, and writes its report. A selected analysis's result comes in front. */
  void runAll(EObject selected) {
    StudyFile copy = file.snapshot();
    var delivery = new Delivery(page, owner);
    start(
        "Running " + file.title(),
        selected instanceof AnalysisSettings analysis ? analysis.getName() : "",
        delivery,
        progress -> {
          delivery.begin();
          List<Outcome> outcomes =
              new Runner(copy, memory).onInterim(delivery::soFar).runAll(progress.part(0, 0.95));
          progress.report(0.95);
          writeReport(copy, outcomes);
          return outcomes;
        });
  }

  /** A folder that is full, or held by another run, must not cost the results of a long run. */
  private void writeReport(StudyFile copy, List<Outcome> outcomes) {
    try {
      ReportFiles.write(copy, outcomes, ReportFiles.defaultFolder(copy.path()));
    } catch (IOException | InputException e) {
      String reason = Tasks.explain("Writing the report", e);
      Tasks.later(owner, () -> tell.accept("The report is not that of this run. " + reason));
    }
    Studies.refresh(copy.path().getParent());
  }

  /** Runs one analysis or path, without a report. */
  void run(Part part) {
    var delivery = new Delivery(page, owner);
    start("Running " + part.getName(), "", delivery, work(part, delivery));
  }

  /** Shows a path or a solver result in its view. */
  void preview(EObject selected) {
    if (selected instanceof StressPath path) {
      previewPath(path);
    } else {
      SolverSubject.preview(page, owner, selected, selected == previewed);
    }
    previewed = selected;
  }

  private void previewPath(StressPath path) {
    cancel(preview);
    ResultView.withdraw(page, Outcome.STRESS_PATH);
    if (Runner.problems(path).isEmpty()) {
      var delivery = new Delivery(page, owner);
      preview =
          Tasks.start(
              "Reading " + path.getName(), owner, work(path, delivery), delivery::finish, tell);
    }
  }

  /** Has the views mark the results that no longer hold. */
  void studyChanged() {
    ResultView.followStudies(page);
  }

  boolean isRunning() {
    Job job = run;
    return job != null && job.getState() != Job.NONE;
  }

  void cancel() {
    Job.getJobManager().cancel(owner);
  }

  void openReport() {
    Path report = ReportFiles.report(ReportFiles.defaultFolder(file.path()));
    if (!Files.exists(report)) {
      tell.accept("There is no report yet. Run the study first.");
    } else if (!Program.launch(report.toString())) {
      openWithXdg(report);
    }
  }

  /** SWT asks GIO, which may know no browser where xdg-open finds one. */
  private void openWithXdg(Path report) {
    Runnable failed = () -> tell.accept("No browser could be started. The report is " + report);
    try {
      new ProcessBuilder("xdg-open", report.toAbsolutePath().toString())
          .redirectErrorStream(true)
          .redirectOutput(Redirect.DISCARD)
          .start()
          .onExit()
          .thenAccept(
              ended -> {
                if (ended.exitValue() != 0) {
                  Tasks.later(owner, failed);
                }
              });
    } catch (IOException e) {
      failed.run();
    }
  }

  private Tasks.Work<List<Outcome>> work(Part part, Delivery delivery) {
    StudyFile copy = file.snapshot();
    Part same = (Part) copy.study().eContents().get(file.study().eContents().indexOf(part));
    return progress -> {
      delivery.begin();
      return List.of(new Runner(copy, memory).onInterim(delivery::soFar).run(same, progress));
    };
  }

  /**
   * @param front the name of the outcome to show; empty for the first
   */
  private void start(String name, String front, Delivery delivery, Tasks.Work<List<Outcome>> work) {
    cancel();
    Consumer<List<Outcome>> show =
        outcomes -> {
          outcomes.forEach(owner.suggestions()::remember);
          delivery.finish(outcomes);
          delivery.turnTo(front, outcomes);
        };
    Job job = Tasks.start(name, owner, work, show, tell);
    Tasks.afterwards(
        job,
        owner,
        () -> {
          delivery.end();
          stateChanged.run();
        });
    run = job;
    stateChanged.run();
  }

  private static void cancel(@Nullable Job job) {
    if (job != null) {
      Tasks.cancel(job);
    }
  }
}
