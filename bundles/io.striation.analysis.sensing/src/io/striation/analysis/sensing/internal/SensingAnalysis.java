package io.striation.analysis.sensing.internal;

import io.striation.analysis.Analysis;
import io.striation.analysis.Columns;
import io.striation.analysis.Inputs;
import io.striation.analysis.result.ModelMap;
import io.striation.analysis.result.Result;
import io.striation.analysis.sensing.internal.sensing.SensingPackage;
import io.striation.analysis.sensing.internal.sensing.VirtualSensing;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.io.Channel;
import io.striation.model.Problem;
import io.striation.model.study.AnalysisSettings;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;

/** Virtual sensing: stress, damage and reliability at places that nobody measures. */
public final class SensingAnalysis implements Analysis {
  /** The costly stage of a finished record. */
  private record Stage(Findings findings, Histories histories) {}

  @Override
  public EClass settingsClass() {
    return SensingPackage.Literals.VIRTUAL_SENSING;
  }

  @Override
  public List<Problem> check(AnalysisSettings settings) {
    return SensingChecks.of((VirtualSensing) settings);
  }

  @Override
  public List<ModelMap.NodeAction> nodeActions(AnalysisSettings settings) {
    return SensorMap.actions();
  }

  @Override
  public Result run(AnalysisSettings given, Inputs inputs, Progress progress) {
    var settings = (VirtualSensing) given;
    if (SensingChecks.isLive(settings)) {
      return new LiveRun(settings, inputs, progress).run();
    }
    Stage stage = inputs.reuse(Stage.class, () -> estimate(settings, inputs, progress));
    return SensingResult.of(settings, stage.findings(), Optional.of(stage.histories())).build();
  }

  private static Stage estimate(VirtualSensing settings, Inputs inputs, Progress progress) {
    Rows rows = Rows.of(settings);
    Columns columns = inputs.table(settings.getRecord(), progress.part(0, 0.05));
    var acquisition = new Acquisition(settings.getRecord(), rows.sensors(), columns);
    Setup setup = Setup.of(settings, rows, acquisition, inputs, progress.part(0.05, 0.15));
    List<double[]> channels = acquisition.channels().stream().map(Channel::valuesWithGaps).toList();
    int count = channels.get(0).length;
    double[] stamps =
        acquisition.usesStamps()
            ? columns.table().time().orElseThrow().values()
            : new double[count];
    // Tuning passes over its samples some hundred times, each a tenth as costly as estimating.
    double tuned =
        0.15 + 0.85 / (1 + count / (20.0 * Math.min(count, setup.tuning().noiseSamples())));
    var histories = new Histories(setup);
    var estimator = new Estimator(setup, histories, progress.part(0.15, tuned));
    for (int k = 0; k < count && !acquisition.isOver(); k++) {
      int row = k;
      double[] values = channels.stream().mapToDouble(channel -> channel[row]).toArray();
      acquisition.row(
          stamps[row],
          values,
          () -> columns.table().place().apply(row),
          sample -> {
            estimator.accept(sample);
            progress.report(estimator.isEstimating() ? tuned + (1 - tuned) * row / count : 0.15);
          });
    }
    Findings findings = estimator.finish();
    histories.trim();
    Double end = settings.getRecord().getTo();
    double reached = acquisition.start() + estimator.samples() * acquisition.timeStep();
    if (end != null && end > reached + acquisition.timeStep()) {
      columns.warn(
          "the record ends at " + Numbers.format(reached) + " s, before the end that --to gives.");
    }
    return new Stage(findings, histories);
  }
}
