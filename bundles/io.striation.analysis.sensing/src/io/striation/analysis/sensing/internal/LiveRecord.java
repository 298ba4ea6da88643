package io.striation.analysis.sensing.internal;

import io.striation.core.InputException;
import io.striation.io.Channel;
import io.striation.io.TextLines;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads the rows of a text table as they arrive, in constant memory. Only whole lines count. */
final class LiveRecord {
  private static final int LONGEST_LINE = 1 << 20;
  private static final double DAY = 86_400;

  private record Row(long line, List<String> cells) {}

  private final Path file;
  private final LiveHead head;
  private final Acquisition acquisition;
  private final LiveCells cells;
  private final CharsetDecoder decoder;
  private final int headerLines;
  private final StringBuilder line = new StringBuilder();
  private ByteBuffer undecoded = ByteBuffer.allocate(0);
  private boolean afterReturn;
  private long lines;
  private int width;
  private int timeColumn;
  private double previousStamp;

  LiveRecord(LiveHead head, Acquisition acquisition) {
    this.head = head;
    this.acquisition = acquisition;
    file = head.columns().file();
    cells = LiveCells.of(head.guess("separator"), head.guess("decimal mark"));
    headerLines = Integer.parseInt(head.guess("header lines"));
    decoder =
        Charset.forName(head.guess("encoding"))
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
  }

  /** Passes on every sample until the input or the stretch to use ends. */
  void follow(Arrivals arrivals, Consumer<double[]> samples) throws IOException {
    List<Row> first = rows(Arrays.copyOf(head.bytes(), head.length()));
    learn(first);
    pass(first, samples);
    pass(rows(Arrays.copyOfRange(head.bytes(), head.length(), head.bytes().length)), samples);
    while (!acquisition.isOver()) {
      byte[] bytes = arrivals.next();
      if (bytes.length == 0) {
        if (!cells.split(line.toString()).isEmpty()) {
          head.columns().warn("line " + (lines + 1) + " has no end yet, so it is left out.");
        }
        return;
      }
      pass(rows(bytes), samples);
    }
  }

  /** The rows that these bytes complete. */
  private List<Row> rows(byte[] bytes) {
    undecoded =
        ByteBuffer.allocate(undecoded.remaining() + bytes.length).put(undecoded).put(bytes).flip();
    CharBuffer text = CharBuffer.allocate(undecoded.remaining());
    decoder.decode(undecoded, text, false);
    List<Row> rows = new ArrayList<>();
    for (text.flip(); text.hasRemaining(); ) {
      char c = text.get();
      if (c != '\n' && c != '\r') {
        line.append(c);
      } else if (c == '\r' || !afterReturn) {
        List<String> split = ++lines > headerLines ? cells.split(line.toString()) : List.of();
        if (!split.isEmpty()) {
          rows.add(new Row(lines, split));
        }
        line.setLength(0);
      }
      afterReturn = c == '\r';
    }
    if (line.length() > LONGEST_LINE) {
      throw InputException.at(
          file, "line " + (lines + 1), "the line does not end. Check what writes the record.");
    }
    return rows;
  }

  /** Finds the time column, and makes sure that rows are read here as in a finished file. */
  private void learn(List<Row> rows) {
    width = rows.isEmpty() ? 0 : rows.get(0).cells().size();
    for (Channel channel : acquisition.channels()) {
      double[] values = rows.stream().mapToDouble(row -> value(row, channel)).toArray();
      double[] expected = channel.valuesWithGaps();
      if (values.length != expected.length
          || IntStream.range(0, values.length)
              .anyMatch(
                  i ->
                      values[i] != expected[i]
                          && !(Double.isNaN(values[i]) && Double.isNaN(expected[i])))) {
        throw InputException.in(
            file,
            "the column \""
                + channel.name()
                + "\" is in a form that cannot be followed. Write one row of plain numbers for each sample.");
      }
    }
    if (acquisition.usesStamps()) {
      double[] known = head.columns().table().time().orElseThrow().values();
      timeColumn =
          IntStream.range(0, width)
              .filter(column -> isTime(rows, column, known))
              .findFirst()
              .orElseThrow(
                  () ->
                      InputException.in(
                          file,
                          "the time stamps are in a form that cannot be followed. Write numbers or ISO 8601, or give --time none and --time-step."));
    }
  }

  private boolean isTime(List<Row> rows, int column, double[] known) {
    double stamp = 0;
    for (int i = 0; i < known.length; i++) {
      double next = stamp(rows.get(i), column, stamp);
      if (i > 0
          && !(Math.abs(next - stamp - (known[i] - known[i - 1]))
              <= 0.01 * Math.abs(known[i] - known[i - 1]))) {
        return false;
      }
      stamp = next;
    }
    return true;
  }

  /** A time of day is put on the day nearest to the stamp before it. NaN if the cell is no time. */
  private double stamp(Row row, int column, double previous) {
    String cell = column < row.cells().size() ? row.cells().get(column) : "";
    OptionalDouble time =
        cell.indexOf(':') < 0 ? OptionalDouble.empty() : LiveCells.timeOfDay(cell);
    return time.isPresent()
        ? time.getAsDouble() + DAY * Math.rint((previous - time.getAsDouble()) / DAY)
        : cells.number(cell).orElse(Double.NaN);
  }

  private double value(Row row, Channel channel) {
    List<String> all = row.cells();
    if (all.size() < channel.column()
        || all.size() != width
            && (all.size() < width - 1
                || all.stream().skip(width).anyMatch(cell -> !cell.isEmpty()))) {
      throw InputException.at(
          file,
          "line " + row.line(),
          "this row has "
              + all.size()
              + " cells, and the first has "
              + width
              + ". Correct or remove the row.");
    }
    String cell = all.get(channel.column() - 1);
    return cells
        .number(cell)
        .orElseThrow(
            () ->
                InputException.at(
                    file,
                    "line " + row.line() + ", column \"" + channel.name() + '"',
                    TextLines.quote(cell)
                        + " is not a number. Correct it, or leave the cell empty."));
  }

  private void pass(List<Row> rows, Consumer<double[]> samples) {
    for (int i = 0; i < rows.size() && !acquisition.isOver(); i++) {
      Row row = rows.get(i);
      double[] values =
          acquisition.channels().stream().mapToDouble(channel -> value(row, channel)).toArray();
      previousStamp = acquisition.usesStamps() ? stamp(row, timeColumn, previousStamp) : 0;
      acquisition.row(previousStamp, values, () -> "line " + row.line(), samples);
    }
  }
}
