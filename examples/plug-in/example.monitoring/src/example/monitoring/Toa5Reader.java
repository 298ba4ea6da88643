package example.monitoring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.io.Channel;
import io.striation.io.FileHead;
import io.striation.io.LoadReader;
import io.striation.io.LoadTable;
import io.striation.io.TextOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Reads the text tables of Campbell Scientific's loggers. Four lines head them: station, names,
 * units and processing. Each row is a time stamp, a record number and numbers; NAN marks a gap.
 */
public final class Toa5Reader implements LoadReader {
  private static final int HEADER = 4;

  @Override
  public boolean accepts(FileHead head) {
    return new String(head.bytes(), ISO_8859_1).startsWith("\"TOA5\"");
  }

  @Override
  public LoadTable read(Path file, TextOptions options, Progress progress) throws IOException {
    List<String> lines;
    try (InputStream in = FileHead.open(file)) {
      lines = new String(in.readAllBytes(), ISO_8859_1).stripTrailing().lines().toList();
    }
    if (lines.size() <= HEADER) {
      throw InputException.in(file, "the table has no rows. Collect it from the logger again.");
    }
    String[] names = cells(lines.get(1));
    String[] units = Arrays.copyOf(cells(lines.get(2)), names.length);
    double[][] columns = columns(file, lines.subList(HEADER, lines.size()), names.length, progress);
    List<String> warnings = new ArrayList<>();
    Channel time = Channel.of(names[0], "s", columns[0], OptionalDouble.empty());
    OptionalDouble step = time.stepAsTime(warnings);
    List<Channel> channels = new ArrayList<>();
    for (int i = 1; i < names.length; i++) {
      if (!names[i].equals("RECORD")) {
        channels.add(
            Channel.recorded(file, names[i], units[i] == null ? "" : units[i], columns[i], step));
      }
    }
    return new LoadTable(Optional.of(time), channels, Toa5Reader::place, warnings);
  }

  /** The first column becomes seconds since the first row. */
  private static double[][] columns(Path file, List<String> rows, int count, Progress progress) {
    double[][] columns = new double[count][rows.size()];
    LocalDateTime start = null;
    for (int row = 0; row < rows.size(); row++) {
      progress.report((double) row / rows.size());
      String[] cells = cells(rows.get(row));
      if (cells.length != count) {
        throw InputException.at(
            file, place(row), "the row must have " + count + " cells. Correct or remove it.");
      }
      try {
        LocalDateTime stamp = LocalDateTime.parse(cells[0].replace(' ', 'T'));
        start = start == null ? stamp : start;
        columns[0][row] = Duration.between(start, stamp).toNanos() / 1e9;
        for (int i = 1; i < count; i++) {
          columns[i][row] = cells[i].equals("NAN") ? Double.NaN : Double.parseDouble(cells[i]);
        }
      } catch (DateTimeParseException | NumberFormatException e) {
        throw InputException.at(
            file, place(row), "expected a time stamp and then numbers. Correct or remove the row.");
      }
    }
    return columns;
  }

  /** Splits at the commas outside quotes, for the name of an array's element may hold one. */
  private static String[] cells(String line) {
    return Arrays.stream(line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1))
        .map(cell -> cell.replace("\"", ""))
        .toArray(String[]::new);
  }

  private static String place(int row) {
    return "line " + (row + HEADER + 1);
  }
}
