package io.striation.analysis.map.internal;

import io.striation.core.AtomicFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Computed histories as a CSV file that reads back to the same numbers. A row of NaN marks each
 * gap, for {@code --gaps split}.
 *
 * @param headings each with its unit in brackets
 * @param columns of one length; not copied
 * @param splits the index of the first sample after each gap
 */
public record HistoryFile(
    Loading.Label label, List<String> headings, List<double[]> columns, int[] splits)
    implements AtomicFiles.Content {
  @Override
  public void writeTo(OutputStream out) throws IOException {
    var text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    boolean timed = label.timeStep().isPresent();
    text.write((timed ? "Time [s]," : "") + String.join(",", headings) + "\n");
    long row = 0;
    for (int i = 0; i < columns.get(0).length; i++) {
      for (int pass = Arrays.binarySearch(splits, i) < 0 ? 1 : 0; pass < 2; pass++) {
        if (timed) {
          text.write(label.start() + row++ * label.timeStep().getAsDouble() + ",");
        }
        for (int k = 0; k < columns.size(); k++) {
          text.write(Double.toString(pass == 0 ? Double.NaN : columns.get(k)[i]));
          text.write(k + 1 < columns.size() ? ',' : '\n');
        }
      }
    }
    text.flush();
  }
}
