package io.striation.analysis.rainflow.internal;

import io.striation.analysis.History;
import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.core.Numbers;
import io.striation.fatigue.Block;
import io.striation.fatigue.DamageAnalysis;
import io.striation.fatigue.DamageEstimate;
import io.striation.fatigue.DamageInterval;
import io.striation.fatigue.RunTest;
import io.striation.fatigue.Sector;
import io.striation.fatigue.Stratum;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out where the interval comes from: blocks, states, and the run test. */
record IntervalResult(History record, DamageEstimate estimate) {
  private static final String PAGE = "Interval";

  void addTo(Result.Builder result) {
    result
        .add(
            Value.word(
                "interval", "Interval from", estimate.interval().map(this::source).orElse("none")))
        .add(Value.count("states", "States", estimate.stateCount()));
    if (!estimate.blocks().isEmpty()) {
      result.add(blockChart()).add(ProbabilityPlot.ofStrata(estimate.strata()).onPage(PAGE));
    }
    estimate.states().ifPresent(states -> addStates(states, result));
  }

  private String source(DamageInterval interval) {
    return estimate.blocks().size()
        + " blocks, "
        + interval.degreesOfFreedom()
        + " degrees of freedom";
  }

  /** With one state, the limits of the mean too; the blocks of several differ in length. */
  private Chart blockChart() {
    List<Series> series = new ArrayList<>();
    int done = 0;
    for (Stratum stratum : estimate.strata()) {
      double[] damages = stratum.damages();
      String name = estimate.stateCount() > 1 ? "State " + (series.size() + 1) : "Damage";
      series.add(
          new Series(
              name,
              Style.POINTS,
              IntStream.rangeClosed(done + 1, done + damages.length).asDoubleStream().toArray(),
              damages));
      done += damages.length;
    }
    if (estimate.stateCount() == 1) {
      DamageInterval interval = estimate.interval().orElseThrow();
      double parts = estimate.strata().get(0).multiple();
      series.add(Lists.level("Limits of the mean", 0.5, done + 0.5, interval.upper() / parts));
      series.add(Lists.level("", 0.5, done + 0.5, interval.lower() / parts));
    }
    return new Chart(
            "Damage of each block",
            new Axis("Block", ""),
            new Axis("Damage", ""),
            series,
            List.of())
        .onPage("Damage");
  }

  private void addStates(DamageEstimate.States states, Result.Builder result) {
    result
        .add(Value.of("lostAtCuts", "Damage lost at the cuts", 100 * states.shareLostAtCuts(), "%"))
        .add(
            Value.word(
                "runTest",
                "Run test of stationarity",
                states
                    .runTest()
                    .map(test -> test.rejects() ? "failed" : "passed")
                    .orElse("not applicable")));
    states.runTest().ifPresent(test -> result.add(runTest(test)));
    List<Sector> sectors = states.sectors();
    if (sectors.size() > 1) {
      var text = new SectorText(record);
      String unit = text.axis().unit();
      List<Block> joined = states.joined();
      double samples = record.samples().length;
      result
          .add(
              new Table(
                  "states",
                  "States",
                  List.of(
                      new Column("state", "State", "", Lists.numbers(joined.size())),
                      new Column(
                          "time",
                          "Share of the time",
                          "%",
                          Lists.of(
                              joined,
                              state ->
                                  Lists.percent(
                                      state.pieces().stream().mapToInt(Sector::length).sum(),
                                      samples))),
                      new Column("cycles", "Cycles", "", Lists.of(joined, Block::cycles)),
                      new Column(
                          "damage", "Damage, counted alone", "", Lists.of(joined, Block::damage)))))
          .add(
              new Table(
                  "sectors",
                  "Sectors",
                  List.of(
                      new Column(
                          "from",
                          "From",
                          unit,
                          Lists.of(sectors, sector -> text.position(sector.start()))),
                      new Column(
                          "to",
                          "To",
                          unit,
                          Lists.of(sectors, sector -> text.position(sector.end()))),
                      new Column(
                          "state", "State", "", Lists.of(sectors, sector -> sector.state() + 1)))));
    }
    List<Block> blocks = estimate.blocks();
    if (!blocks.isEmpty()) {
      result.add(
          new Table(
              "blocks",
              "Damage of each block",
              List.of(
                  new Column("number", "Block", "", Lists.numbers(blocks.size())),
                  new Column("state", "State", "", Lists.of(blocks, block -> block.state() + 1)),
                  new Column("cycles", "Cycles", "", Lists.of(blocks, Block::cycles)),
                  new Column("damage", "Damage", "", Lists.of(blocks, Block::damage)))));
    }
  }

  private Chart runTest(RunTest test) {
    var text = new SectorText(record);
    int samples = record.samples().length;
    int n = test.values().length;
    double[] middles =
        IntStream.range(0, n).mapToDouble(i -> text.position((i + 0.5) * samples / n)).toArray();
    return new Chart(
            "Run test: "
                + test.runs()
                + " runs, "
                + Numbers.format(test.lowerLimit(), 3)
                + " to "
                + Numbers.format(test.upperLimit(), 3)
                + " expected",
            text.axis(),
            new Axis("RMS about the mean", record.unit()),
            List.of(
                new Series("Windows", Style.LINE, middles, test.values()),
                Lists.level("Median", text.position(0), text.position(samples), test.median())),
            List.of())
        .onPage(PAGE);
  }

  Chart byBlockCount(List<DamageAnalysis.Trial> trials) {
    double[] counts = Lists.of(trials, DamageAnalysis.Trial::blocks);
    return new Chart(
            "Student's interval against block count",
            new Axis(estimate.stateCount() > 1 ? "Blocks in each state" : "Blocks", ""),
            new Axis("Damage", ""),
            List.of(
                new Series(
                    "Limits", Style.LINE, counts, Lists.of(trials, DamageAnalysis.Trial::upper)),
                new Series("", Style.LINE, counts, Lists.of(trials, DamageAnalysis.Trial::lower)),
                new Series(
                    "Damage", Style.DASHED, counts, Lists.of(trials, trial -> estimate.damage()))),
            List.of())
        .onPage(PAGE);
  }
}
