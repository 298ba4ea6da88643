package io.striation.analysis.sensing.internal;

import io.striation.analysis.Columns;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.io.Channel;
import io.striation.io.LoadTable;
import io.striation.io.TextOptions;
import io.striation.io.internal.Readers;
import io.striation.model.study.LoadHistory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * The start of a live record, as the reader of finished files takes it. That settles encoding,
 * separator, decimal mark, header, units and time step in the same way for both.
 *
 * @param bytes all that has arrived
 * @param length of the whole lines among them that the table is made of
 */
record LiveHead(byte[] bytes, int length, Columns columns) {
  private static final int LINES = 256;
  private static final int MOST_BYTES = 1 << 24;

  /** Waits for the first lines. They do not depend on the pieces in which the bytes arrive. */
  static LiveHead read(Path file, LoadHistory record, Arrivals arrivals, Consumer<String> warnings)
      throws IOException {
    var all = new ByteArrayOutputStream();
    int[] ends = new int[2]; // line feeds and carriage returns
    int length = 0;
    while (Math.max(ends[0], ends[1]) < LINES || all.size() < length + 3) {
      byte[] more = arrivals.next();
      if (more.length == 0 || all.size() > MOST_BYTES) {
        break;
      }
      for (byte next : more) {
        all.write(next);
        if ((next == '\n' || next == '\r') && Math.max(ends[0], ends[1]) < LINES) {
          ends[next == '\n' ? 0 : 1]++;
          length = all.size();
        }
      }
    }
    byte[] bytes = all.toByteArray();
    if (bytes.length > 1
        && (bytes[0] == 0x1f
            || bytes[0] == 'P' && bytes[1] == 'K' && bytes.length > 2 && bytes[2] == 3)) {
      throw notText(file);
    }
    // In little-endian UTF-16 and UTF-32, zero bytes complete the last line end.
    boolean within = length % 2 == 1;
    while (within && length % 4 != 0 && length < bytes.length && bytes[length] == 0) {
      length++;
    }
    var head =
        new LiveHead(
            bytes,
            length,
            new Columns(file, table(file, record, Arrays.copyOf(bytes, length)), warnings));
    head.columns.table().warnings().forEach(warnings);
    return head;
  }

  private static LoadTable table(Path file, LoadHistory record, byte[] lines) throws IOException {
    Path copy = Files.createTempFile("striation-live", ".csv");
    try {
      Files.write(copy, lines);
      var options =
          new TextOptions(
              Objects.toString(record.getEncoding(), ""),
              record.getSeparator().getLiteral().replace("auto", ""),
              record.getDecimal().getLiteral().replace("auto", ""),
              Objects.toString(record.getTime(), ""));
      LoadTable table =
          Readers.loads(copy, Objects.toString(record.getFormat(), ""), options, Progress.NONE);
      UnaryOperator<String> rename = text -> text.replace(copy.toString(), file.toString());
      return new LoadTable(
          table.time(),
          table.channels().stream().map(channel -> renamed(channel, rename)).toList(),
          table.place(),
          table.warnings().stream().map(rename).toList(),
          table.textColumns(),
          table.guesses());
    } catch (InputException e) {
      throw new InputException(e.getMessage().replace(copy.toString(), file.toString()));
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  /** The fault of a column must name the record, and not its copy. */
  private static Channel renamed(Channel channel, UnaryOperator<String> rename) {
    try {
      channel.valuesWithGaps();
      return channel;
    } catch (InputException e) {
      return Channel.faulty(
          channel.name(), channel.unit(), new InputException(rename.apply(e.getMessage())));
    }
  }

  /** One choice of the reader, such as {@code separator}. */
  String guess(String subject) {
    return columns.table().guesses().stream()
        .filter(guess -> guess.subject().equals(subject))
        .map(LoadTable.Guess::value)
        .findAny()
        .orElseThrow(() -> notText(columns.file()));
  }

  private static InputException notText(Path file) {
    return InputException.in(
        file, "only a plain text table can be followed. Give this file as a finished record.");
  }
}
