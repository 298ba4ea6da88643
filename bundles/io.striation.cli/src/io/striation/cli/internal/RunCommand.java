package io.striation.cli.internal;

import com.google.gson.JsonObject;
import io.striation.analysis.result.Value;
import io.striation.analysis.run.Outcome;
import io.striation.analysis.run.Runner;
import io.striation.model.edit.StudyFile;
import io.striation.report.JsonReport;
import io.striation.report.ReportFiles;
import io.striation.report.ResultFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code striation run}. */
@Command(
    name = "run",
    description = "Run a study, and write results.json, report.html and the tables.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  striation run axle.fatigue",
      "  striation run axle.fatigue --set life.initialDepth=3 --set EA1N.growth.n=2.1 --out deep",
      "  striation run axle.fatigue --limit 'life.lifeAtReliability>=1e6'"
    })
final class RunCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "STUDY", description = "A .fatigue file.")
  private Path study = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Default: NAME-results beside the study.")
  private @Nullable Path out;

  @Mixin private StudyFlags pipeline = new StudyFlags();

  @Mixin private JsonFlag json = new JsonFlag();

  RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    StudyFile file = StudyFile.open(study);
    Path given = out;
    Path folder = given == null ? ReportFiles.defaultFolder(study) : given;
    pipeline.apply(file.study());
    List<Outcome> outcomes;
    JsonObject written;
    try (ResultFolder results = ResultFolder.claim(folder)) {
      outcomes = new Runner(file).onInterim(console::interim).runAll(console.progress());
      console.warn(warnings(outcomes));
      written = ReportFiles.write(file, outcomes, pipeline.changes(), results);
    }
    if (json.set) {
      console.out().print(JsonReport.text(written));
    } else {
      print(outcomes, folder);
    }
    return StudyFlags.exitCode(outcomes, console);
  }

  private void print(List<Outcome> outcomes, Path folder) {
    for (Outcome outcome : outcomes) {
      console.out().println(outcome.name() + " (" + outcome.label() + ")");
      console.print(outcome.result().values().stream().filter(Value::isMain).toList());
    }
    console.out().println("Report: " + ReportFiles.report(folder));
  }

  /** Each once, under the names of all parts that have it. */
  private static List<String> warnings(List<Outcome> outcomes) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      for (String warning : outcome.result().warnings()) {
        names.computeIfAbsent(warning, first -> new ArrayList<>()).add(outcome.name());
      }
    }
    return names.entrySet().stream()
        .map(entry -> String.join(", ", entry.getValue()) + ": " + entry.getKey())
        .toList();
  }
}
