package io.striation.analysis.sensing.internal;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.io.TextLines;
import io.striation.sensing.ModalReduction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Reads a real matrix in NIST's Matrix Market format: coordinate or array; general, symmetric or
 * skew-symmetric. Entries that a coordinate file gives twice are summed, as in an assembly.
 */
final class MatrixMarket {
  private static final Pattern BANNER =
      Pattern.compile(
          "%%?matrixmarket\\s+matrix\\s+(coordinate|array)\\s+(real|double|integer)\\s+(general|symmetric|skew-symmetric)");

  private final TextLines lines;
  private double[][] matrix = {};

  /** What an entry gives across the diagonal, as a factor on it. */
  private int mirror;

  private MatrixMarket(TextLines lines) {
    this.lines = lines;
  }

  /** The matrix, by row and then by column. */
  static double[][] read(Path file, Progress progress) {
    try (TextLines lines = TextLines.open(file, "", progress)) {
      return new MatrixMarket(lines).read();
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private double[][] read() throws IOException {
    String first = next();
    while (first != null && first.isBlank()) {
      first = next();
    }
    Matcher banner = BANNER.matcher(first == null ? "" : first.strip().toLowerCase(Locale.ROOT));
    if (!banner.matches()) {
      throw lines.fault(
          "this is no real matrix in Matrix Market format. The file must start with a line such as \"%%MatrixMarket matrix coordinate real symmetric\".");
    }
    boolean coordinate = banner.group(1).equals("coordinate");
    mirror = banner.group(3).equals("general") ? 0 : banner.group(3).equals("symmetric") ? 1 : -1;
    String[] sizes =
        fields(coordinate ? 3 : 2, coordinate ? "rows, columns and entries" : "rows and columns");
    allocate(lines.integer(sizes[0]), lines.integer(sizes[1]));
    if (coordinate) {
      readEntries(lines.integer(sizes[2]));
    } else {
      readColumns();
    }
    if (nextData() != null) {
      throw lines.fault("there are more entries than the line of sizes states. Correct that line.");
    }
    return matrix;
  }

  private void allocate(int rows, int columns) {
    if (rows < 1 || columns < 1 || mirror != 0 && rows != columns) {
      throw lines.fault(
          "this matrix cannot have "
              + rows
              + " rows and "
              + columns
              + " columns. Correct the sizes.");
    }
    if (Math.max(rows, columns) > ModalReduction.LARGEST_SIZE) {
      throw lines.fault(
          "at most "
              + ModalReduction.LARGEST_SIZE
              + " rows and columns can be read. Condense the model in the FE program, or use its modal result.");
    }
    matrix = new double[rows][columns];
  }

  private void readEntries(int count) throws IOException {
    boolean[][] given = new boolean[matrix.length][matrix[0].length];
    for (int entry = 0; entry < count; entry++) {
      String[] fields = fields(3, "row, column and value");
      int row = lines.integer(fields[0]) - 1;
      int column = lines.integer(fields[1]) - 1;
      if (row < 0 || row >= matrix.length || column < 0 || column >= matrix[0].length) {
        throw lines.fault("this entry lies outside the matrix. Rows and columns count from 1.");
      }
      if (mirror != 0 && row != column && given[column][row]) {
        throw lines.fault(
            "this entry is also given across the diagonal. Give one triangle, or mark the matrix as general.");
      }
      given[row][column] = true;
      add(row, column, fields[2]);
    }
  }

  private void readColumns() throws IOException {
    for (int column = 0; column < matrix[0].length; column++) {
      int first = mirror == 0 ? 0 : mirror > 0 ? column : column + 1;
      for (int row = first; row < matrix.length; row++) {
        add(row, column, fields(1, "one value")[0]);
      }
    }
  }

  private void add(int row, int column, String field) {
    double value = lines.real(field);
    matrix[row][column] += value;
    if (mirror != 0 && row != column) {
      matrix[column][row] += mirror * value;
    }
  }

  private String[] fields(int count, String meaning) throws IOException {
    String line = nextData();
    if (line == null) {
      throw lines.fault("the file ends before its last entry. Copy or export it again.");
    }
    String[] fields = line.split("\\s+");
    if (fields.length != count) {
      throw lines.fault(
          TextLines.quote(line)
              + " should hold "
              + meaning
              + ", between blanks. Correct the line.");
    }
    return fields;
  }

  private @Nullable String next() throws IOException {
    String line = lines.next();
    return line == null ? null : line.replace('\u00a0', ' ');
  }

  private @Nullable String nextData() throws IOException {
    for (String line = next(); line != null; line = next()) {
      if (!line.isBlank() && !line.strip().startsWith("%")) {
        return line.strip();
      }
    }
    return null;
  }
}
