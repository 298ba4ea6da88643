package io.striation.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.striation.analysis.result.Table;
import io.striation.analysis.result.Value;
import io.striation.analysis.run.Outcome;
import io.striation.core.Progress;
import io.striation.core.internal.TimeLeft;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Results go to {@code out}; progress, warnings and errors to {@code err}. */
record Console(PrintWriter out, PrintWriter err, Set<String> warnedEarly) {
  private static final long QUIET = TimeUnit.SECONDS.toNanos(5);

  Console(PrintWriter out, PrintWriter err) {
    this(out, err, ConcurrentHashMap.newKeySet());
  }

  /** That of this process. */
  static Console standard() {
    // Not System.out, which would hide a failed write.
    var out = new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    return new Console(out, new PrintWriter(System.err, true, UTF_8));
  }

  /** A line every few seconds, which suits a terminal and a batch log alike. */
  Progress progress() {
    long start = System.nanoTime();
    var next = new AtomicLong(start + QUIET);
    Progress lines =
        fraction -> {
          long due = next.get();
          long now = System.nanoTime();
          // A run that follows a live source knows no share of its work.
          if (fraction > 0 && now - due > 0 && next.compareAndSet(due, now + QUIET)) {
            String left = TimeLeft.of(fraction, now - start);
            err.println((int) (100 * fraction) + " % done" + (left.isEmpty() ? "" : ", " + left));
          }
        };
    return Progress.of(
        lines,
        warning -> {
          warn(List.of(warning));
          warnedEarly.add(warning);
        });
  }

  /** The main figures so far of a run that follows a live source, as one line. */
  void interim(Outcome outcome) {
    err.println(
        outcome.result().values().stream()
            .filter(Value::isMain)
            .map(value -> value.label() + " " + value.text())
            .collect(Collectors.joining("; ", "So far: ", "")));
  }

  /** Leaves out what was shown during the run, whatever name now stands before it. */
  void warn(List<String> warnings) {
    warnings.stream()
        .filter(warning -> warnedEarly.stream().noneMatch(warning::endsWith))
        .forEach(warning -> err.println("Warning: " + warning));
  }

  void print(List<Value> values) {
    printRows(values.stream().map(value -> List.of(value.label(), value.text())).toList());
  }

  /** The tables that an analysis is for. */
  void printMain(List<Table> tables) {
    for (Table table : tables) {
      if (table.main() && table.rows() > 0) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(table.columns().stream().map(Table.Column::heading).toList());
        IntStream.range(0, table.rows()).mapToObj(table::row).forEach(rows::add);
        out.println(table.title());
        printRows(rows);
      }
    }
  }

  /** Rows of equal length, in aligned columns. */
  void printRows(List<List<String>> rows) {
    int[] widths =
        IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
            .map(i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      var line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append("  ").append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length()));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
