package io.striation.ui.internal.help;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the Markdown that the manual uses into plain text with marked spans: headings, lists, code,
 * tables, emphasis and links. A table too wide for a view becomes a list of its rows.
 */
final class Markdown {
  private static final int WIDEST_TABLE = 56;
  private static final Pattern HEADING = Pattern.compile("(#+) +(.*)");
  private static final Pattern ITEM = Pattern.compile(" *([-*]|\\d+\\.) +(.*)");
  private static final Pattern INLINE =
      Pattern.compile(
          "\\\\(?<escaped>\\p{Punct})|`(?<code>[^`]+)`|\\*\\*(?<bold>.+?)\\*\\*"
              + "|(?<![\\w*])\\*(?<italic>[^\\s*][^*]*)(?<!\\s)\\*(?![\\w*])"
              + "|(?<picture>!?)\\[(?<label>[^\\]]*)\\]\\((?<target>[^)\\s]+)\\)");

  enum Look {
    TITLE,
    HEADING,
    BOLD,
    ITALIC,
    CODE,
    LINK,
    /** A whole line, whose wrapped rest is indented. */
    ITEM
  }

  /**
   * @param target of a link, or the anchor of a heading
   */
  record Span(int start, int length, Look look, String target) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Span> spans = new ArrayList<>();

  Markdown(String source) {
    Deque<String> lines = new ArrayDeque<>(source.lines().toList());
    while (!lines.isEmpty()) {
      String line = lines.remove();
      Matcher heading = HEADING.matcher(line);
      Matcher item = ITEM.matcher(line);
      int start = text.length();
      if (line.isBlank()) {
        text.append(start == 0 || text.lastIndexOf("\n\n") == start - 2 ? "" : "\n");
        continue;
      } else if (isFence(line)) {
        text.append(String.join("\n", take(lines, next -> !isFence(next))));
        lines.poll();
        mark(start, Look.CODE, "");
      } else if (heading.matches()) {
        inline(heading.group(2));
        String anchor =
            text.substring(start).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "");
        mark(
            start,
            heading.group(1).length() == 1 ? Look.TITLE : Look.HEADING,
            anchor.replace(' ', '-'));
      } else if (line.startsWith("|")) {
        lines.push(line);
        table(take(lines, next -> next.startsWith("|")));
      } else if (item.matches()) {
        text.append(item.group(1).length() == 1 ? "•" : item.group(1)).append("  ");
        inline(paragraph(item.group(2), lines));
        mark(start, Look.ITEM, "");
      } else {
        inline(paragraph(line, lines));
      }
      text.append('\n');
    }
  }

  String text() {
    return text.toString();
  }

  /** An inner span comes before the one around it. */
  List<Span> spans() {
    return List.copyOf(spans);
  }

  private static boolean isFence(String line) {
    return line.strip().startsWith("```");
  }

  private static List<String> take(Deque<String> lines, Predicate<String> belongs) {
    List<String> taken = new ArrayList<>();
    while (!lines.isEmpty() && belongs.test(lines.element())) {
      taken.add(lines.remove());
    }
    return taken;
  }

  private static String paragraph(String first, Deque<String> lines) {
    List<String> rest =
        take(
            lines,
            line ->
                !line.isBlank()
                    && !isFence(line)
                    && !line.startsWith("|")
                    && !HEADING.matcher(line).matches()
                    && !ITEM.matcher(line).matches());
    return (first + " " + String.join(" ", rest)).replaceAll(" +", " ").strip();
  }

  private void table(List<String> lines) {
    List<List<String>> rows =
        lines.stream()
            .filter(line -> !line.matches("[|:\\- ]+"))
            .map(line -> Stream.of(line.split("(?<!\\\\)\\|")).skip(1).map(String::strip).toList())
            .toList();
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length() + 2);
      }
    }
    boolean aligned = IntStream.of(widths).sum() <= WIDEST_TABLE;
    int start = text.length();
    for (List<String> row : rows.subList(aligned ? 0 : 1, rows.size())) {
      text.append(text.length() > start ? "\n" : "");
      if (aligned) {
        alignedRow(row, widths);
      } else {
        listedRow(row, rows.get(0));
      }
    }
    if (aligned) {
      mark(start, Look.CODE, "");
    }
  }

  private void alignedRow(List<String> row, int[] widths) {
    for (int i = 0; i < row.size(); i++) {
      int end = text.length() + widths[i];
      inline(row.get(i));
      text.append(" ".repeat(Math.max(0, end - text.length())));
    }
  }

  private void listedRow(List<String> row, List<String> headings) {
    int start = text.length();
    text.append("•  ");
    inline(row.isEmpty() ? "" : row.get(0));
    mark(start, Look.BOLD, "");
    for (int i = 1; i < row.size(); i++) {
      if (!row.get(i).isEmpty()) {
        text.append(i == 1 ? ":  " : ";  ");
        if (headings.size() > 2 && i < headings.size()) {
          int from = text.length();
          inline(headings.get(i) + " ");
          mark(from, Look.ITALIC, "");
        }
        inline(row.get(i));
      }
    }
    mark(start, Look.ITEM, "");
  }

  private void inline(String source) {
    Matcher found = INLINE.matcher(source);
    int done = 0;
    while (found.find()) {
      text.append(source, done, found.start());
      done = found.end();
      int start = text.length();
      if (found.group("escaped") != null) {
        text.append(found.group("escaped"));
      } else if (found.group("code") != null) {
        text.append(found.group("code").replace("\\|", "|"));
        mark(start, Look.CODE, "");
      } else if (found.group("target") == null) {
        boolean bold = found.group("bold") != null;
        inline(found.group(bold ? "bold" : "italic"));
        mark(start, bold ? Look.BOLD : Look.ITALIC, "");
      } else if (found.group("picture").isEmpty()) {
        link(found.group("label"), found.group("target"));
      }
    }
    text.append(source, done, source.length());
  }

  /** Only pages are followed. An address on the web is written out. */
  private void link(String label, String target) {
    int start = text.length();
    inline(label);
    if (target.contains("://")) {
      text.append(" (").append(target).append(")");
    } else if (target.matches("analysis:.*|(?!\\.\\.)(.*\\.md)?(#.*)?")) {
      mark(start, Look.LINK, target);
    }
  }

  private void mark(int start, Look look, String target) {
    spans.add(new Span(start, text.length() - start, look, target));
  }
}
