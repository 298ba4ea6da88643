package io.striation.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Trace;
import io.striation.core.Progress;
import io.striation.report.ChartPicture.Window;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The numbers of a chart within a stretch of x: a row for each point, with every digit, and every
 * sample of a signal. A cell stands at its middle, with its value in a fourth column.
 */
public record ChartData(Chart chart, Window x) {
  private static final int REPORT_EVERY = 1 << 14;

  /** As {@link TableFiles#csv} writes a table. The stream stays open. */
  public void csv(OutputStream out, Progress progress) throws IOException {
    var text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    List<String> words = new ArrayList<>(headings());
    ChartExtent.series(chart, x, 1).forEach(series -> words.add(series.name()));
    if (String.join("", words).chars().anyMatch(c -> c > 127)) {
      text.write('\uFEFF');
    }
    try {
      CsvWriter csv = CsvWriter.builder().build(text);
      rows(csv::writeRecord, progress);
      csv.flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Hands over the headings and then each row. No text in them can be taken for a formula. */
  public void rows(Consumer<List<String>> sink, Progress progress) {
    List<String> headings = headings();
    sink.accept(headings.stream().map(TableFiles::inert).toList());
    Consumer<List<String>> padded =
        headings.size() == 3
            ? sink
            : row -> sink.accept(List.of(row.get(0), row.get(1), row.get(2), ""));
    for (Chart.Signal signal : chart.layers(Chart.Signal.class)) {
      Trace trace = signal.trace();
      String name = TableFiles.inert(trace.name());
      for (int i = 0; i < trace.size(); i++) {
        if (i % REPORT_EVERY == 0) {
          progress.report((double) i / trace.size());
        }
        point(name, trace.x(i), trace.y(i), padded);
      }
    }
    for (Series series : ChartLayers.named(chart.series(), "")) {
      String name = TableFiles.inert(series.name());
      for (int i = 0; i < series.x().length; i++) {
        point(name, series.x()[i], series.y()[i], padded);
      }
    }
    chart.layers(Chart.Cells.class).forEach(cells -> cells(cells, sink));
  }

  private List<String> headings() {
    List<String> headings =
        new ArrayList<>(List.of("Series", chart.x().heading(), chart.y().heading()));
    if (!chart.layers(Chart.Cells.class).isEmpty()) {
      headings.add("Value");
    }
    chart.layers(Chart.Cells.class).forEach(cells -> headings.set(3, cells.label()));
    return headings;
  }

  private void point(String name, double atX, double atY, Consumer<List<String>> sink) {
    if (shows(atX)) {
      sink.accept(List.of(name, Double.toString(atX), Double.toString(atY)));
    }
  }

  private void cells(Chart.Cells cells, Consumer<List<String>> sink) {
    for (int column = 0; column < cells.values().length; column++) {
      double atX = cells.x() + (column + 0.5) * cells.width();
      for (int row = 0; row < cells.values()[column].length; row++) {
        double value = cells.values()[column][row];
        if (value > 0 && shows(atX)) {
          sink.accept(
              List.of(
                  TableFiles.inert(cells.label()),
                  Double.toString(atX),
                  Double.toString(cells.y() + (row + 0.5) * cells.height()),
                  Double.toString(value)));
        }
      }
    }
  }

  private boolean shows(double value) {
    double position = ChartExtent.position(chart.x(), value);
    return x.equals(Window.ALL) || position >= x.from() && position <= x.to();
  }
}
