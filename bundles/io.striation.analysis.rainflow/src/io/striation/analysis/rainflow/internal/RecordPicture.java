package io.striation.analysis.rainflow.internal;

import io.striation.analysis.History;
import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Mark;
import io.striation.analysis.result.Trace;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * The first record of a campaign, for its chart. Of a long one it has the extremes of short
 * stretches, so that its size is bounded.
 *
 * @param gaps their positions
 */
record RecordPicture(double[] values, double start, double step, boolean timed, double[] gaps)
    implements Serializable {
  private static final int MOST_VALUES = 100_000;

  static RecordPicture of(History record) {
    double[] samples = record.samples();
    double[] values = samples;
    if (samples.length > MOST_VALUES) {
      values = new double[MOST_VALUES];
      for (int i = 0; i < MOST_VALUES; i += 2) {
        int from = (int) ((long) i * samples.length / MOST_VALUES);
        int to = (int) ((i + 2L) * samples.length / MOST_VALUES);
        var extremes = Arrays.stream(samples, from, to).summaryStatistics();
        boolean rises = samples[to - 1] > samples[from];
        values[i] = rises ? extremes.getMin() : extremes.getMax();
        values[i + 1] = rises ? extremes.getMax() : extremes.getMin();
      }
    }
    int[] gaps = record.splits().length > HistoryChart.MOST_MARKS ? new int[0] : record.splits();
    return new RecordPicture(
        values,
        record.start(),
        record.timeStep().orElse(1) * samples.length / values.length,
        record.timeStep().isPresent(),
        Arrays.stream(gaps).mapToDouble(new SectorText(record)::position).toArray());
  }

  Chart chart(String unit) {
    return new Chart(
        "The first record",
        timed ? new Axis("Time", "s") : new Axis("Sample", ""),
        new Axis("Load", unit),
        List.of(),
        Arrays.stream(gaps).mapToObj(gap -> new Mark("Gap", gap)).toList(),
        List.of(new Chart.Signal(new Trace("Load", values, start, step))),
        "Damage");
  }
}
