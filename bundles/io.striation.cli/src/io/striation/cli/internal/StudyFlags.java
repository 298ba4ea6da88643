package io.striation.cli.internal;

import io.striation.analysis.run.FileNames;
import io.striation.analysis.run.Outcome;
import io.striation.analysis.run.SettingPath;
import io.striation.analysis.run.Verdict;
import io.striation.core.InputException;
import io.striation.model.Parts;
import io.striation.model.edit.Setting;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.Limit;
import io.striation.model.study.Part;
import io.striation.model.study.Study;
import io.striation.model.study.StudyFactory;
import io.striation.model.study.StudyPackage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import picocli.CommandLine.Option;

/** The flags of a design pipeline: changed settings, and limits that decide the exit code. */
final class StudyFlags {
  /** The exit code of a run whose results are written but do not keep a limit. */
  static final int LIMIT_FAILED = 3;

  /** The value that clears a setting. */
  private static final String DEFAULT = "default";

  private static final Pattern LIMIT = Pattern.compile("\\s*([^<>=\\s]+)\\s*([<>])=(.*\\S.*)");

  @Option(
      names = "--set",
      order = 997,
      paramLabel = "NAME=VALUE",
      description =
          "Change a setting for this run: PART.SETTING, as in the study file. May be repeated.")
  private List<String> changes = new ArrayList<>();

  @Option(
      names = "--limit",
      order = 998,
      paramLabel = "'KEY<=MAX'",
      description =
          "Exit with 3 unless this figure keeps the bound (<= or >=). KEY is as in the JSON; among several analyses, ANALYSIS.KEY. May be repeated.")
  private List<String> limits = new ArrayList<>();

  /** What the user changed, for the report. */
  List<String> changes() {
    return List.copyOf(changes);
  }

  /** Changes in memory a study that will run as a whole. */
  void apply(Study study) {
    change(
        study,
        Stream.<Part>concat(study.getAnalysis().stream(), study.getPath().stream()).toList());
    eachLimit(text -> limit(text, study.getAnalysis(), study.getAnalysis()));
  }

  /**
   * The same for the one analysis of a command. No key starts with its name, which may also be that
   * of a table, as in {@code spectrum.cycles}.
   */
  void apply(Study study, AnalysisSettings analysis) {
    change(study, List.of(analysis));
    eachLimit(text -> limit(text, List.of(analysis), List.of()));
  }

  private void change(Study study, List<Part> running) {
    try {
      List<SettingPath> changed = new ArrayList<>();
      // A new file clears the checksum, so one that is given must come after it.
      changes.stream()
          .sorted(Comparator.comparing(change -> change.matches("([^=]*\\.)?checksum\\s*=.*")))
          .forEachOrdered(change -> changed.add(change(study, change, changed)));
      List<EObject> used = running.stream().flatMap(part -> Parts.usedBy(part).stream()).toList();
      changed.forEach(path -> requireUsed(used, path));
    } catch (InputException e) {
      throw e.within("--set");
    }
  }

  private void eachLimit(Consumer<String> adder) {
    for (String limit : limits) {
      try {
        adder.accept(limit);
      } catch (InputException e) {
        throw e.within("--limit " + limit);
      }
    }
  }

  /** Says on standard error which limits failed. A limit that names no figure is bad input. */
  static int exitCode(List<Outcome> outcomes, Console console) {
    List<String> faults = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      for (Verdict verdict : outcome.verdicts()) {
        String text = outcome.name() + ": " + verdict.text();
        if (!verdict.fault().isEmpty()) {
          faults.add(text);
        } else {
          console.err().println((verdict.passed() ? "Pass: " : "Fail: ") + text);
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(String.join("\n", faults));
    }
    return outcomes.stream().allMatch(Outcome::passed) ? 0 : LIMIT_FAILED;
  }

  private static void requireUsed(List<EObject> used, SettingPath path) {
    if (!used.contains(path.owner())) {
      throw new InputException(
          path.name() + " would change nothing, since no analysis uses that part. Name another.");
    }
  }

  private static SettingPath change(Study study, String change, List<SettingPath> changed) {
    String[] sides = change.split("=", 2);
    if (sides.length < 2 || sides[0].isBlank()) {
      throw new InputException(
          "\"" + change + "\" is not NAME=VALUE. Write it like life.thickness=160.");
    }
    SettingPath path = SettingPath.find(study.eContents(), sides[0].strip());
    if (changed.contains(path)) {
      throw new InputException(path.name() + " is set twice. Keep one.");
    }
    // An unset shell variable must not silently bring back the default.
    if (sides[1].isBlank()) {
      throw new InputException(
          path.name()
              + ": the value is empty. Give one, or \""
              + DEFAULT
              + "\" to clear the setting.");
    }
    String value = sides[1].equals(DEFAULT) ? "" : sides[1];
    boolean file = path.setting().kind().equals("file") && !value.isEmpty();
    path.assign(file ? FileNames.from(Path.of("").toAbsolutePath(), value.strip()) : value);
    return path;
  }

  /**
   * @param withName those of the analyses whose name may stand before a key
   */
  private static void limit(
      String text, List<AnalysisSettings> analyses, List<AnalysisSettings> withName) {
    Matcher given = LIMIT.matcher(text);
    if (!given.matches()) {
      throw new InputException("Write it like 'damage<=0.5' or 'life.mean>=1e6', with the quotes.");
    }
    String key = given.group(1);
    Optional<AnalysisSettings> named =
        withName.stream()
            .filter(one -> key.startsWith(one.getName() + "."))
            .max(Comparator.comparingInt(one -> one.getName().length()));
    if (named.isEmpty() && analyses.size() != 1) {
      throw new InputException(
          "Write ANALYSIS.KEY. The analyses are "
              + String.join(", ", analyses.stream().map(AnalysisSettings::getName).toList())
              + ".");
    }
    Limit limit = StudyFactory.eINSTANCE.createLimit();
    limit.setKey(key.substring(named.map(one -> one.getName().length() + 1).orElse(0)));
    var bound =
        new Setting(
            given.group(2).equals("<")
                ? StudyPackage.Literals.LIMIT__MAX
                : StudyPackage.Literals.LIMIT__MIN);
    bound.set(limit, bound.parse(given.group(3)));
    named.orElse(analyses.get(0)).getLimit().add(limit);
  }
}
