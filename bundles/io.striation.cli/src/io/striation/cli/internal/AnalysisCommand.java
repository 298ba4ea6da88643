package io.striation.cli.internal;

import io.striation.analysis.result.Result;
import io.striation.analysis.run.AnalysisType;
import io.striation.analysis.run.Outcome;
import io.striation.analysis.run.Runner;
import io.striation.core.InputException;
import io.striation.model.Problem;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.StudyPackage;
import io.striation.report.JsonReport;
import io.striation.report.ReportFiles;
import io.striation.report.ResultFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The command of an analysis, such as {@code damage} or {@code crack}. It runs a study that it
 * builds from its flags, so a command and a study cannot disagree.
 */
final class AnalysisCommand implements Callable<Integer> {
  private final AnalysisType type;
  private final Console console;
  private final boolean withChoices;
  private final StudyFlags pipeline = new StudyFlags();
  private final JsonFlag json = new JsonFlag();
  private final SettingFlags flags = new SettingFlags(CommandSpec.wrapWithoutInspection(this));
  private final OptionSpec out =
      OptionSpec.builder("--out")
          .order(999)
          .type(Path.class)
          .paramLabel("DIR")
          .description(
              "Also write the report, results.json and all that the analysis makes into this folder.")
          .build();

  AnalysisCommand(AnalysisType type, Console console, boolean withChoices) {
    this.withChoices = withChoices;
    this.type = type;
    this.console = console;
    EClass settings = type.analysis().settingsClass();
    addFlags(settings);
    spec()
        .addOption(out)
        .addMixin("pipeline", CommandSpec.forAnnotatedObject(pipeline))
        .addMixin("json", CommandSpec.forAnnotatedObject(json));
    spec()
        .usageMessage()
        .description(Labels.help(settings).replace("%", "%%"))
        .sortOptions(false)
        .abbreviateSynopsis(true);
    if (!type.example().isEmpty()) {
      spec()
          .usageMessage()
          .footer(
              "%nExample:",
              "  striation " + type.command() + " " + type.example().replace("%", "%%"));
    }
  }

  /** The class's own flags, and then those of the parts that it names. */
  private void addFlags(EClass owner) {
    if (owner == StudyPackage.Literals.FE_RESULT) {
      SolverUnits.addTo(spec());
    }
    for (Setting setting : SettingFlags.of(owner)) {
      if (!setting.flag().equals(FlagStudy.INLINE)) {
        flags.add(
            setting,
            withChoices && setting.feature().getEType() == EcorePackage.Literals.ESTRING
                ? AnalysisType.choices(setting)
                : List.of());
      }
    }
    for (Setting setting : SettingFlags.of(owner)) {
      if (setting.feature() instanceof EReference reference) {
        addFlags(FlagStudy.partClass(reference));
      }
    }
  }

  CommandSpec spec() {
    return flags.spec();
  }

  @Override
  public Integer call() throws IOException {
    // A path without a folder, so that files are found from the working directory.
    StudyFile file = StudyFile.create(Path.of(type.command()));
    var settings =
        (AnalysisSettings)
            new FlagStudy(file, flags).add(type.analysis().settingsClass(), type.command());
    List<String> assumed = SolverUnits.apply(spec(), file.study());
    pipeline.apply(file.study(), settings);
    List<Problem> problems = Runner.problems(settings);
    if (!problems.isEmpty()) {
      throw new InputException(
          problems.stream()
              .map(
                  problem ->
                      SettingFlags.name(new Setting(problem.feature())) + ": " + problem.message())
              .collect(Collectors.joining("\n")));
    }
    Path given = out.getValue();
    Outcome outcome;
    try (ResultFolder folder = given == null ? null : ResultFolder.claim(given)) {
      outcome =
          new Runner(file)
              .onInterim(console::interim)
              .run(settings, console.progress())
              .warned(assumed);
      console.warn(outcome.result().warnings());
      if (folder != null) {
        ReportFiles.write(file, List.of(outcome), pipeline.changes(), folder);
      }
    }
    Result result = outcome.result();
    if (given == null && !(result.exports().isEmpty() && result.parts().isEmpty())) {
      console.err().println("To keep what this analysis makes, add --out DIR.");
    }
    if (json.set) {
      console.out().print(JsonReport.text(JsonReport.of(outcome)));
    } else {
      console.print(result.values());
      console.printMain(result.tables());
    }
    return StudyFlags.exitCode(List.of(outcome), console);
  }
}
