package io.striation.ui.internal.wizard;

import io.striation.analysis.run.FeModels;
import io.striation.analysis.run.Tables;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.core.Units;
import io.striation.core.internal.PlugInFault;
import io.striation.fe.FeModel;
import io.striation.io.Channel;
import io.striation.io.LoadTable;
import io.striation.io.internal.Format;
import io.striation.io.internal.Readers;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.FeResult;
import io.striation.model.study.FileSource;
import io.striation.model.study.StudyFactory;
import io.striation.model.study.StudyPackage;
import io.striation.model.study.TableSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;

/**
 * What a file holds and how it was taken, in words.
 *
 * @param likeliest the class of part that it should become
 * @param channels the names of its channels
 */
record Preview(String text, EClass likeliest, List<String> channels) {
  private static final int CASES_READ = 3;
  private static final int FIRST_VALUES = 3;

  /** With every choice left to the readers. */
  static Preview of(StudyFile study, Path file, Progress progress) {
    boolean stress;
    try {
      stress = Readers.formatOf(file, "").holdsStress();
    } catch (InputException | PlugInFault e) {
      stress = false; // the preview will say why
    }
    FileSource source =
        stress
            ? StudyFactory.eINSTANCE.createFeResult()
            : StudyFactory.eINSTANCE.createLoadHistory();
    source.setFile(file.toString());
    return of(study, source, progress);
  }

  /** As this part's settings would read it. A fault becomes the text, since they may cure it. */
  static Preview of(StudyFile study, FileSource source, Progress progress) {
    List<String> lines = new ArrayList<>();
    try {
      Format format =
          Readers.formatOf(study.resolve(source), Objects.toString(source.getFormat(), ""));
      lines.add("Format: " + format.name() + " (" + format.id() + ")");
      if (source instanceof TableSource part) {
        LoadTable table = Tables.open(study, part, progress);
        describe(table, lines);
        return new Preview(
            String.join("\n", lines),
            likeliest(table),
            table.channels().stream().map(Channel::name).toList());
      }
      describe(FeModels.open(study, (FeResult) source, progress), lines, progress);
    } catch (InputException | PlugInFault e) {
      lines.add(e.getMessage());
    }
    return new Preview(String.join("\n", lines), source.eClass(), List.of());
  }

  private static void describe(FeModel model, List<String> lines, Progress progress) {
    lines.add(
        model.mesh().nodeCount()
            + " nodes, "
            + model.mesh().elementCount()
            + " elements, "
            + model.caseNames().size()
            + " cases with stress");
    model.companions().forEach(other -> lines.add("Also read: " + other));
    lines.addAll(model.warnings());
    for (int i = 0; i < model.caseNames().size(); i++) {
      String peak =
          i < CASES_READ
              ? ": von Mises up to " + Numbers.format(model.load(i, progress).maxVonMises())
              : "";
      lines.add("Case " + (i + 1) + " (" + model.caseNames().get(i) + ")" + peak);
    }
  }

  private static void describe(LoadTable table, List<String> lines) {
    if (!table.guesses().isEmpty()) {
      lines.add(
          table.guesses().stream()
              .map(guess -> guess.subject() + ": " + guess.value())
              .collect(Collectors.joining(";  ", "Taken as  ", "")));
    }
    lines.addAll(table.warnings());
    lines.addAll(table.unusedText());
    table.columns().forEach(column -> lines.add(describe(column)));
  }

  private static String describe(Channel column) {
    try {
      var values = Arrays.stream(column.values()).summaryStatistics();
      return column.name()
          + " ["
          + (column.unit().isEmpty() ? "no unit" : column.unit())
          + "]:  "
          + Arrays.stream(column.values())
              .limit(FIRST_VALUES)
              .mapToObj(Numbers::format)
              .collect(Collectors.joining(",  "))
          + " ...  ("
          + values.getCount()
          + " values from "
          + Numbers.format(values.getMin())
          + " to "
          + Numbers.format(values.getMax())
          + column.timeStep().stream()
              .mapToObj(step -> ", every " + Numbers.format(step) + " s")
              .findAny()
              .orElse("")
          + ")";
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  private static EClass likeliest(LoadTable table) {
    List<Channel> columns = table.channels();
    if (table.time().isEmpty() && columns.size() > 1 && columns.get(0).timeStep().isEmpty()) {
      String first = columns.get(0).name();
      if (columns.size() == 2
          && Units.millimetres(columns.get(0).unit()).isPresent()
          && Units.megapascals(columns.get(1).unit()).isPresent()) {
        return StudyPackage.Literals.TABLE_PATH;
      }
      if (columns.stream().anyMatch(column -> column.name().matches("(?i).*cycles.*"))) {
        return first.matches("(?i).*(level|relative).*")
            ? StudyPackage.Literals.LOAD_SPECTRUM
            : StudyPackage.Literals.TEST_DATA;
      }
    }
    return StudyPackage.Literals.LOAD_HISTORY;
  }
}
