package io.striation.analysis.rainflow.internal;

import io.striation.analysis.run.NamedFiles;
import io.striation.core.InputException;
import io.striation.model.edit.Setting;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The condition of each record, from lines that hold a file and a number. */
final class ConditionTable {
  private final Path table;
  private final Map<Path, Double> byPath = new HashMap<>();
  private final Map<String, Double> byName = new HashMap<>();

  /** The first record of each bare name. */
  private final Map<String, Path> takers = new HashMap<>();

  ConditionTable(Path table) {
    this.table = table;
    List<String> lines = NamedFiles.lines(table);
    boolean first = true;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String separator =
          line.contains(";") ? ";" : line.contains("\t") ? "\t" : line.contains(",") ? "," : "\\s+";
      String[] cells = line.replace("\"", "").split(separator);
      double[] value = Setting.vector(cells.length == 2 ? cells[1].replace(',', '.') : "");
      if (value.length == 1) {
        put(cells[0].strip(), value[0], i + 1);
      } else if (!first || cells.length != 2) {
        throw InputException.at(
            table,
            "line " + (i + 1),
            "this is not a file and a number. Write two columns, such as: record-17.csv,11.4");
      }
      first = false;
    }
  }

  private void put(String file, double value, int line) {
    if (byPath.put(whole(NamedFiles.beside(table, file)), value) != null) {
      throw InputException.at(table, "line " + line, file + " is listed twice. Keep one line.");
    }
    byName.put(file, value);
  }

  /** By the path from the table's folder, or else by the file's name alone. */
  double of(Path record) {
    String name = String.valueOf(record.getFileName());
    Double value = byPath.get(whole(record));
    Path taker = takers.computeIfAbsent(name, unseen -> whole(record));
    boolean borrowed = value == null || !byPath.containsKey(taker);
    if (borrowed && byName.containsKey(name) && !taker.equals(whole(record))) {
      throw InputException.in(
          table, "several records are named " + name + ". List each by its path from this file.");
    }
    value = value == null ? byName.get(name) : value;
    if (value == null) {
      throw InputException.in(table, "no line names the record " + record + ". Add one.");
    }
    return value;
  }

  private static Path whole(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
