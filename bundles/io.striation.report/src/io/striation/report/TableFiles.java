package io.striation.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.striation.analysis.result.Table;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Tables as CSV and xlsx. Numbers keep every digit, and text never becomes a formula. */
public final class TableFiles {
  /** Rows of a sheet below its heading, and characters of a cell (Excel's limits). */
  private static final int ROWS = 1_048_575;

  private static final int CHARACTERS = 32_767;

  private TableFiles() {}

  /**
   * RFC 4180 in UTF-8. A byte-order mark stands first only if some text is not ASCII, since Excel
   * needs it then. The stream stays open.
   */
  public static void csv(Table table, OutputStream out) throws IOException {
    var text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    if (words(table).anyMatch(word -> word.chars().anyMatch(c -> c > 127))) {
      text.write('\uFEFF');
    }
    try {
      CsvWriter csv = CsvWriter.builder().build(text);
      csv.writeRecord(table.columns().stream().map(column -> inert(column.heading())).toList());
      for (int i = 0; i < table.rows(); i++) {
        int row = i;
        csv.writeRecord(table.columns().stream().map(c -> field(c.cells().get(row))).toList());
      }
      csv.flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** A workbook with a sheet for each table, or several for a long one. The stream stays open. */
  public static void xlsx(List<Table> tables, OutputStream out) throws IOException {
    try (var book = new Workbook(out, "Striation", null)) {
      for (Table table : tables) {
        for (int from = 0; from == 0 || from < table.rows(); from += ROWS) {
          // Excel refuses a name that starts or ends with an apostrophe; the library mends the
          // rest.
          Worksheet sheet = book.newWorksheet(table.title().replace('\'', '’'));
          fill(sheet, table, from, Math.min(table.rows(), from + ROWS));
          sheet.finish();
        }
      }
    }
  }

  private static void fill(Worksheet sheet, Table table, int from, int to) {
    sheet.freezePane(0, 1);
    for (int c = 0; c < table.columns().size(); c++) {
      Table.Column column = table.columns().get(c);
      sheet.value(0, c, column.heading());
      sheet.style(0, c).bold().set();
      for (int row = from; row < to; row++) {
        Optional<Object> cell = column.cells().get(row);
        if (cell.isPresent() && cell.get() instanceof Number number) {
          sheet.value(row - from + 1, c, number);
        } else if (cell.isPresent()) {
          String text = cell.get().toString();
          sheet.value(row - from + 1, c, text.substring(0, Math.min(text.length(), CHARACTERS)));
        }
      }
    }
  }

  private static Stream<String> words(Table table) {
    return table.columns().stream()
        .flatMap(
            column ->
                Stream.concat(
                    Stream.of(column.heading()),
                    column.cells().stream()
                        .flatMap(Optional::stream)
                        .filter(String.class::isInstance)
                        .map(String.class::cast)));
  }

  /** A cell as text: a number with every digit, and words that are no formula. */
  public static String field(Optional<Object> cell) {
    return cell.map(value -> value instanceof String text ? inert(text) : value.toString())
        .orElse("");
  }

  /**
   * An apostrophe keeps a spreadsheet from reading a formula: at the start of the text, and after
   * what a spreadsheet in another locale takes for a separator.
   */
  public static String inert(String text) {
    return text.replaceAll("(^|[;\t\r\n])(?= *[-=+@])", "$1'");
  }
}
