package io.striation.analysis.sensing.internal;

import io.striation.io.TextLines;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the cells of one row of a live record.
 *
 * @param separator a blank stands for any run of blanks
 */
record LiveCells(char separator, boolean decimalComma) {
  private static final Pattern MISSING =
      Pattern.compile("(?iu)|[-+]?nan|n[/.]?a\\.?|<na>|null|none|nil|missing|[-–—?.]+|#(n/a|nv)");
  private static final Pattern COMMENT = Pattern.compile("(?i)(#(?!n/a|nv)|%|!|//).*");
  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(?i)(?<![\\d:])(\\d\\d?):(\\d\\d):(\\d\\d(?:[.,]\\d+)?) ?([ap]m)?(?:([-+])(\\d\\d):?(\\d\\d))?");

  /** As the text reader names its choices. */
  static LiveCells of(String separator, String decimalMark) {
    char mark =
        switch (separator) {
          case "comma" -> ',';
          case "semicolon" -> ';';
          case "tab" -> '\t';
          case "pipe" -> '|';
          default -> ' ';
        };
    return new LiveCells(mark, decimalMark.equals("comma"));
  }

  /** The cells without their quotes; none for a blank line or a comment. */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    var cell = new StringBuilder();
    boolean quoted = false;
    for (char c : (line.replaceAll("[\\uFEFF\\x1A]", "") + separator).toCharArray()) {
      if (c == '"') {
        quoted = !quoted;
      } else if (quoted || (separator == ' ' ? !Character.isWhitespace(c) : c != separator)) {
        cell.append(c == '\u00a0' ? ' ' : c);
      } else if (separator != ' ' || cell.length() > 0) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      }
    }
    if (quoted) {
      cells.add('"' + cell.toString());
    }
    return cells.stream().allMatch(String::isEmpty) || COMMENT.matcher(cells.get(0)).matches()
        ? List.of()
        : cells;
  }

  /** NaN for a missing sample; empty for a cell that is neither that nor a number. */
  OptionalDouble number(String cell) {
    String plain = cell.replace('\u2212', '-');
    double value =
        decimalComma && plain.contains(".")
            ? Double.NaN
            : TextLines.parseReal(decimalComma ? plain.replace(',', '.') : plain);
    return Double.isNaN(value) && !MISSING.matcher(plain).matches()
        ? OptionalDouble.empty()
        : OptionalDouble.of(value);
  }

  /** The seconds since midnight in a date-time stamp, less its offset; empty if it has none. */
  static OptionalDouble timeOfDay(String cell) {
    Matcher time = TIME_OF_DAY.matcher(cell);
    if (!time.find()) {
      return OptionalDouble.empty();
    }
    int hours = Integer.parseInt(time.group(1));
    if (time.group(4) != null) {
      hours = hours % 12 + (time.group(4).equalsIgnoreCase("pm") ? 12 : 0);
    }
    int minutes = 60 * hours + Integer.parseInt(time.group(2));
    if (time.group(5) != null) {
      minutes -=
          (time.group(5).equals("-") ? -1 : 1)
              * (60 * Integer.parseInt(time.group(6)) + Integer.parseInt(time.group(7)));
    }
    return OptionalDouble.of(60 * minutes + Double.parseDouble(time.group(3).replace(',', '.')));
  }
}
