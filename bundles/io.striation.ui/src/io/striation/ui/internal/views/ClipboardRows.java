package io.striation.ui.internal.views;

import io.striation.core.InputException;
import java.util.List;
import java.util.stream.Collectors;

/** Rows with tabs between their cells, as spreadsheets paste them. */
final class ClipboardRows {
  private static final int MOST = 500_000;

  private final StringBuilder text = new StringBuilder();
  private int rows;

  void add(List<String> cells) {
    if (rows++ > MOST) {
      throw new InputException(
          "More than " + MOST + " rows are too many to copy. Copy a part, or save them as CSV.");
    }
    text.append(cells.stream().map(ClipboardRows::cell).collect(Collectors.joining("\t")));
    text.append(System.lineSeparator());
  }

  private static String cell(String content) {
    String line = content.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
    return line.startsWith("\"") ? '"' + line.replace("\"", "\"\"") + '"' : line;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
