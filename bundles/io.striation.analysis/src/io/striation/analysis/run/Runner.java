package io.striation.analysis.run;

import io.striation.analysis.Inputs;
import io.striation.analysis.result.Result;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.model.Parts;
import io.striation.model.Problem;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.edit.Validation;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.FileSource;
import io.striation.model.study.LoadHistory;
import io.striation.model.study.LoadSpectrum;
import io.striation.model.study.Part;
import io.striation.model.study.StressPath;
import io.striation.model.study.StudyPackage;
import io.striation.model.study.TableSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/** Runs the analyses and stress paths of a study. The study must not change meanwhile. */
public final class Runner {
  private final StudyFile file;
  private final StudyInputs inputs;
  private Consumer<Outcome> interim = outcome -> {};

  /** Solver results are read once for all that this runner runs. */
  public Runner(StudyFile file) {
    this(file, new Memory());
  }

  /** A runner that reuses what earlier ones left in the memory. */
  public Runner(StudyFile file, Memory memory) {
    this(file, new StudyInputs(file, memory));
  }

  Runner(StudyFile file, StudyInputs inputs) {
    this.file = file;
    this.inputs = inputs;
  }

  /** Names who hears, on the running thread, the results so far of a run that follows a source. */
  public Runner onInterim(Consumer<Outcome> listener) {
    interim = listener;
    return this;
  }

  /** What must be corrected in this object and all that it uses. It reads no file. */
  public static List<Problem> problems(EObject root) {
    List<Problem> problems = new ArrayList<>();
    for (EObject object : Parts.usedBy(root)) {
      problems.addAll(Validation.of(object));
      if (object instanceof AnalysisSettings settings
          && Parts.usedBy(settings).stream().allMatch(used -> Validation.of(used).isEmpty())) {
        problems.addAll(
            AnalysisType.of(settings)
                .map(type -> type.analysis().check(settings))
                .orElseGet(
                    () ->
                        List.of(
                            new Problem(
                                settings, StudyPackage.Literals.PART__NAME, notInstalled()))));
      }
    }
    return problems;
  }

  private static String notInstalled() {
    return AnalysisType.faults().stream()
        .map(fault -> " " + fault.getMessage())
        .collect(
            Collectors.joining(
                "", "No installed plug-in runs this kind of analysis. Install it.", ""));
  }

  /** Runs every analysis, and then every stress path; errors name their place in the study. */
  public List<Outcome> runAll(Progress progress) {
    requireValid(file.study());
    List<Part> parts = new ArrayList<>(file.study().getAnalysis());
    parts.addAll(file.study().getPath());
    if (parts.isEmpty()) {
      throw InputException.in(
          file.path(), "the study has no analysis and no stress path. Add one.");
    }
    // A path takes little time beside an analysis.
    int analyses = file.study().getAnalysis().size();
    double total = 20.0 * analyses + file.study().getPath().size();
    double done = 0;
    List<Outcome> outcomes = new ArrayList<>();
    for (Part part : parts) {
      double share = (part instanceof AnalysisSettings ? 20 : 1) / total;
      try {
        outcomes.add(run(part, progress.part(done, done + share)));
      } catch (InputException e) {
        throw e.within(file.placeOf(part));
      }
      done += share;
    }
    return outcomes;
  }

  /** Runs one analysis or one stress path. */
  public Outcome run(Part part, Progress progress) {
    requireValid(part);
    progress.report(0);
    if (part instanceof AnalysisSettings settings) {
      AnalysisType kind = AnalysisType.of(settings).orElseThrow();
      Inputs read = inputs.of(settings, soFar -> interim.accept(outcome(part, kind.id(), soFar)));
      return outcome(part, kind.id(), kind.analysis().run(settings, read, progress));
    }
    return outcome(
        part, Outcome.STRESS_PATH, PathResult.of(inputs.path((StressPath) part, progress)));
  }

  private Outcome outcome(Part part, String type, Result result) {
    List<EObject> used = Parts.usedBy(part);
    Result.Builder warned = result.toBuilder();
    used.forEach(object -> warned.warn(inputs.warningsOf(object)));
    List<Verdict> verdicts =
        part instanceof AnalysisSettings settings
            ? settings.getLimit().stream().map(limit -> Verdict.of(limit, result)).toList()
            : List.of();
    return new Outcome(
        part.getName(),
        type,
        Labels.label(part.eClass()),
        warned.build(),
        describe(used),
        verdicts);
  }

  /** Reads a path, spectrum or history as an analysis would, so that its faults show early. */
  public void tryReading(Part part, Progress progress) {
    if (part instanceof StressPath path) {
      inputs.profile(path, progress);
    } else if (part instanceof LoadSpectrum spectrum) {
      inputs.spectrum(spectrum, progress);
    } else if (part instanceof LoadHistory history) {
      inputs.history(history, progress);
    } else if (part instanceof TableSource table) {
      inputs.table(table, progress);
    }
  }

  private void requireValid(EObject root) {
    List<Problem> problems = problems(root);
    if (!problems.isEmpty()) {
      throw new InputException(
          problems.stream().map(file::describe).collect(Collectors.joining("\n")));
    }
  }

  private List<Outcome.Input> describe(List<EObject> used) {
    List<Outcome.Input> rows = new ArrayList<>();
    for (EObject object : used) {
      String part = Labels.nameOf(object);
      if (!(object instanceof Part)) {
        part = Labels.nameOf(object.eContainer()) + ", " + part;
        if (object.eContainmentFeature().isMany()) {
          var siblings = new Setting(object.eContainmentFeature()).targets(object.eContainer());
          part += " " + (siblings.indexOf(object) + 1);
        }
      }
      for (Setting setting : Setting.of(object.eClass())) {
        // The checksum that counts is that of the file which was read.
        String value =
            object instanceof FileSource source && setting.kind().equals("checksum")
                ? inputs.checksumOf(source)
                : setting.text(object);
        if (setting.kind().equals("file") && value.contains("\n")) {
          List<String> files = value.lines().toList();
          value = files.get(0) + " and " + (files.size() - 1) + " more";
        }
        if (!value.isEmpty() && !setting.kind().equals("name")) {
          rows.add(
              new Outcome.Input(
                  part, setting.feature().getName(), setting.label(), value, setting.unit()));
        }
      }
    }
    return rows;
  }
}
