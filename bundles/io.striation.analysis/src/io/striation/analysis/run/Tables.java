package io.striation.analysis.run;

import io.striation.core.Progress;
import io.striation.io.LoadTable;
import io.striation.io.TextOptions;
import io.striation.io.internal.Readers;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.LoadHistory;
import io.striation.model.study.TableSource;
import io.striation.model.study.TextSource;
import java.util.Objects;

/** Opens a study's table with the options that the study states. */
public final class Tables {
  private Tables() {}

  /** The columns, in the file's own units. */
  public static LoadTable open(StudyFile file, TableSource source, Progress progress) {
    return Readers.loads(
        file.resolve(source), Objects.toString(source.getFormat(), ""), options(source), progress);
  }

  static TextOptions options(TextSource source) {
    return new TextOptions(
        Objects.toString(source.getEncoding(), ""),
        source.getSeparator().getLiteral().replace("auto", ""),
        source.getDecimal().getLiteral().replace("auto", ""),
        source instanceof LoadHistory history ? Objects.toString(history.getTime(), "") : "none",
        source instanceof TableSource table ? Objects.toString(table.getSheet(), "") : "");
  }
}
