package io.striation.analysis.rainflow.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.fatigue.CycleBins;
import io.striation.fatigue.CycleBins.RangeBin;
import io.striation.fatigue.DamageEstimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lays out the counted cycles: by range, as an exceedance diagram and as a rainflow matrix. */
record CycleResult(DamageEstimate estimate, String unit) {
  private static final String PAGE = "Cycles";

  /**
   * @param equivalent the equivalent range, unless the result has it already
   */
  void addTo(Result.Builder result, Optional<Value> equivalent) {
    result
        .add(Value.count("fullCycles", "Full cycles", estimate.fullCycles()))
        .add(Value.count("halfCycles", "Half cycles", estimate.halfCycles()))
        .add(Value.of("largestRange", "Largest range", estimate.largestRange(), unit));
    equivalent.ifPresent(result::add);
    if (estimate.largestRange() > 0) {
      addRanges(result);
      addMatrix(result);
    }
  }

  private void addRanges(Result.Builder result) {
    List<RangeBin> bins = estimate.bins().ranges();
    double[] middles = Lists.of(bins, bin -> (bin.from() + bin.to()) / 2);
    double[] exceeding = new double[bins.size()];
    for (int i = bins.size() - 1; i >= 0; i--) {
      exceeding[i] = bins.get(i).cycles() + (i + 1 < bins.size() ? exceeding[i + 1] : 0);
    }
    double total = bins.stream().mapToDouble(RangeBin::damage).sum();
    var range = new Axis("Range", unit);
    var cycles =
        new Series(
            "Cycles",
            Style.BARS,
            middles,
            Lists.of(bins, bin -> Lists.percent(bin.cycles(), exceeding[0])));
    var damage =
        new Series(
            "Damage",
            Style.BARS,
            middles,
            Lists.of(bins, bin -> Lists.percent(bin.damage(), total)));
    var spectrum = new Series("Cycles", Style.LINE, exceeding, Lists.of(bins, RangeBin::from));
    result
        .add(
            new Chart(
                    "Cycles and damage by range",
                    range,
                    new Axis("Share", "%"),
                    List.of(cycles, damage),
                    List.of())
                .onPage(PAGE))
        .add(
            new Chart(
                    "Exceedance diagram",
                    new Axis("Cycles that reach the range", "", true),
                    range,
                    List.of(spectrum),
                    List.of())
                .onPage(PAGE))
        .add(
            new Table(
                "ranges",
                "Cycles by range",
                List.of(
                    new Column("from", "From", unit, Lists.of(bins, RangeBin::from)),
                    new Column("to", "To", unit, Lists.of(bins, RangeBin::to)),
                    new Column("cycles", "Cycles", "", Lists.of(bins, RangeBin::cycles)),
                    new Column("exceeding", "Cycles from here up", "", exceeding),
                    new Column("damage", "Damage", "", Lists.of(bins, RangeBin::damage)))));
  }

  private void addMatrix(Result.Builder result) {
    CycleBins bins = estimate.bins();
    double[][] matrix = bins.matrix();
    List<double[]> cells = new ArrayList<>();
    for (int row = 0; row < CycleBins.BINS; row++) {
      for (int column = 0; column < CycleBins.BINS; column++) {
        if (matrix[column][row] > 0) {
          cells.add(
              new double[] {bins.range(row + 0.5), bins.mean(column + 0.5), matrix[column][row]});
        }
      }
    }
    result
        .add(
            new Chart(
                    "Rainflow matrix",
                    new Axis("Mean", unit),
                    new Axis("Range", unit),
                    List.of(),
                    List.of())
                .with(
                    new Chart.Cells(
                        "Cycles",
                        bins.mean(0),
                        bins.mean(1) - bins.mean(0),
                        0,
                        bins.range(1),
                        matrix))
                .onPage(PAGE))
        .add(
            new Table(
                "matrix",
                "Rainflow matrix, by the centres of its cells",
                List.of(
                    new Column("range", "Range", unit, Lists.of(cells, cell -> cell[0])),
                    new Column("mean", "Mean", unit, Lists.of(cells, cell -> cell[1])),
                    new Column("cycles", "Cycles", "", Lists.of(cells, cell -> cell[2])))));
  }
}
