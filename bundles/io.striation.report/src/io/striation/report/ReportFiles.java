package io.striation.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import io.striation.analysis.result.Export;
import io.striation.analysis.result.Table;
import io.striation.analysis.run.NamedFiles;
import io.striation.analysis.run.Outcome;
import io.striation.core.AtomicFiles;
import io.striation.core.InputException;
import io.striation.model.Parts;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.LoadHistory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The files that a run of a study leaves. */
public final class ReportFiles {
  private static final String REPORT = "report.html";

  private final Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();

  private ReportFiles() {}

  /** For {@code axle.fatigue}, the folder {@code axle-results} beside it. */
  public static Path defaultFolder(Path study) {
    return study.resolveSibling(
        String.valueOf(study.getFileName()).replaceFirst("\\.fatigue$", "") + "-results");
  }

  /** The report in a folder of results. */
  public static Path report(Path folder) {
    return folder.resolve(REPORT);
  }

  /** As the other, into a folder that is held only for the writing. */
  public static void write(StudyFile file, List<Outcome> outcomes, Path folder) throws IOException {
    try (ResultFolder held = ResultFolder.claim(folder)) {
      write(file, outcomes, List.of(), held);
    }
  }

  /**
   * Writes what the analyses made, the tables, the report and last {@code results.json}.
   *
   * @param changes how the run differed from the stored study, each as {@code NAME=VALUE}
   * @return the content of {@code results.json}
   */
  public static JsonObject write(
      StudyFile file, List<Outcome> outcomes, List<String> changes, ResultFolder folder)
      throws IOException {
    var set = new ReportFiles();
    outcomes.forEach(outcome -> set.addMade(outcome, folder.path()));
    set.addTables(outcomes);
    String description = Objects.toString(file.study().getDescription(), "");
    set.add(REPORT, HtmlReport.of(file.title(), description, changes, outcomes));
    JsonObject json = JsonReport.of(file.title(), outcomes);
    json.add("set", JsonReport.strings(changes));
    json.add("files", JsonReport.strings(List.copyOf(set.files.keySet())));
    set.add("results.json", JsonReport.text(json));
    set.spareInputs(file, folder.path());
    folder.replace(set.files);
    return json;
  }

  /** Where a table of an outcome lies in the folder. */
  static String csvName(Outcome outcome, Table table) {
    return "tables/" + outcome.name() + "-" + table.key().replaceAll("[^\\w.-]", "_") + ".csv";
  }

  private void addMade(Outcome outcome, Path folder) {
    for (Export export : outcome.result().exports()) {
      String name = outcome.name() + export.ending();
      add(
          name,
          name.endsWith(".fatigue") ? movable(export, folder.resolve(name)) : export.content());
    }
    if (!outcome.result().parts().isEmpty()) {
      String name = outcome.name() + "-parts.fatigue";
      StudyFile made = StudyFile.create(Path.of(name));
      outcome
          .result()
          .parts()
          .forEach(part -> Parts.add(made.study(), EcoreUtil.copy(part), part.getName()));
      add(name, out -> out.write(made.toBytes()));
    }
  }

  /** A study that names its files from its own place, so that it can move with them. */
  private static AtomicFiles.Content movable(Export study, Path place) {
    return out -> {
      var bytes = new ByteArrayOutputStream();
      study.content().writeTo(bytes);
      StudyFile copy = StudyFile.read(place, new ByteArrayInputStream(bytes.toByteArray()));
      for (EObject object : Parts.usedBy(copy.study())) {
        for (Setting setting : fileSettings(object)) {
          Path named = Path.of(setting.text(object));
          if (named.isAbsolute() && Files.exists(named)) {
            setting.set(object, copy.relativize(named));
          }
        }
      }
      out.write(copy.toBytes());
    };
  }

  private static List<Setting> fileSettings(EObject object) {
    return Setting.of(object.eClass()).stream()
        .filter(setting -> setting.kind().equals("file") && !setting.text(object).isBlank())
        .toList();
  }

  private void addTables(List<Outcome> outcomes) {
    List<Table> sheets = new ArrayList<>(SummaryTables.of(outcomes));
    for (Table table : sheets) {
      add("tables/" + table.key() + ".csv", out -> TableFiles.csv(table, out));
    }
    for (Outcome outcome : outcomes) {
      for (Table table : outcome.result().tables()) {
        add(csvName(outcome, table), out -> TableFiles.csv(table, out));
        String title = outcomes.size() > 1 ? outcome.name() + " " + table.title() : table.title();
        sheets.add(new Table(table.key(), title, table.columns()));
      }
    }
    add("tables.xlsx", out -> TableFiles.xlsx(sheets, out));
  }

  private void add(String name, String text) {
    add(name, out -> out.write(text.getBytes(UTF_8)));
  }

  /** Names that differ in case alone are one file on Windows and macOS. */
  private void add(String name, AtomicFiles.Content content) {
    if (files.keySet().stream().anyMatch(name::equalsIgnoreCase)) {
      throw new InputException(
          "Two results would both be written as " + name + ". Rename one of their parts.");
    }
    files.put(name, content);
  }

  private void spareInputs(StudyFile file, Path folder) throws IOException {
    var named = new NamedFiles(file::resolve);
    List<Path> inputs = new ArrayList<>(List.of(file.path()));
    for (EObject object : Parts.usedBy(file.study())) {
      for (Setting setting : fileSettings(object)) {
        named.stamps(setting.text(object)).forEach(stamp -> inputs.add(stamp.file()));
        if (object instanceof LoadHistory) {
          spareRecords(named, setting.text(object), folder);
        }
      }
    }
    List<Path> outputs =
        files.keySet().stream().map(folder::resolve).filter(Files::exists).toList();
    for (Path input : inputs.stream().filter(Files::exists).toList()) {
      for (Path output : outputs) {
        if (Files.isSameFile(input, output)) {
          throw InputException.in(
              output,
              "this input would be replaced by a result. Choose another folder for the results.");
        }
      }
    }
  }

  /** The next run must find the same records: no result among them, and none taken for a table. */
  private void spareRecords(NamedFiles named, String records, Path folder) throws IOException {
    for (String name : files.keySet()) {
      if (named.wouldFind(records, folder, name)) {
        throw InputException.in(
            folder.resolve(name),
            "the next run would take this result for a record. Choose another folder for the results.");
      }
    }
    Path tables = folder.resolve("tables");
    if (Files.isDirectory(tables) && named.areMany(records)) {
      for (NamedFiles.Stamp record : named.stamps(records)) {
        Path parent = record.file().toAbsolutePath().getParent();
        if (Files.exists(record.file()) && Files.isSameFile(parent, tables)) {
          throw InputException.in(
              tables,
              "the tables would lie among the records. Choose another folder for the results.");
        }
      }
    }
  }
}
