package io.striation.analysis.run;

import io.striation.analysis.Columns;
import io.striation.analysis.History;
import io.striation.core.Progress;
import io.striation.io.LoadTable;
import io.striation.io.internal.Readers;
import io.striation.model.study.LoadHistory;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;

/** One of many load files, read apart from any study, so on any thread and in any process. */
public final class RecordFile {
  private final String checksum;
  private final Columns columns;

  /**
   * @param how the options for reading; the file that it names is not used
   */
  public RecordFile(Path file, LoadHistory how, Consumer<String> warnings, Progress progress) {
    checksum = Checksums.ofInput(file);
    LoadTable table =
        Readers.loads(file, Objects.toString(how.getFormat(), ""), Tables.options(how), progress);
    table.warnings().forEach(warnings);
    columns = new Columns(file, table, warnings);
  }

  public String checksum() {
    return checksum;
  }

  /** The channel that these settings name, processed as they say. */
  public History history(LoadHistory settings) {
    return TableHistories.history(settings, columns);
  }
}
