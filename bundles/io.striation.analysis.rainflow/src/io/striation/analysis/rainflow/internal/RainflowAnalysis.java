package io.striation.analysis.rainflow.internal;

import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.RAINFLOW_UNCERTAINTY;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.RAINFLOW_UNCERTAINTY__SECTORS;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.RAINFLOW_UNCERTAINTY__SEGMENTS;

import io.striation.analysis.Analysis;
import io.striation.analysis.History;
import io.striation.analysis.Inputs;
import io.striation.analysis.rainflow.internal.rainflow.RainflowUncertainty;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.run.NamedFiles;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fatigue.Counting;
import io.striation.fatigue.DamageAnalysis;
import io.striation.fatigue.DamageEstimate;
import io.striation.fatigue.StressRecord;
import io.striation.model.Problem;
import io.striation.model.study.AnalysisSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Miner damage of one or more records, with its confidence interval. */
public final class RainflowAnalysis implements Analysis {
  @Override
  public EClass settingsClass() {
    return RAINFLOW_UNCERTAINTY;
  }

  @Override
  public List<String> choices(EStructuralFeature feature) {
    return Assessment.choices(feature);
  }

  @Override
  public List<Problem> check(AnalysisSettings given) {
    var settings = (RainflowUncertainty) given;
    List<Problem> problems = new ArrayList<>(new CampaignOptions(settings).problems());
    if (settings.getSegments() != null && settings.getProbability() == null) {
      problems.add(
          new Problem(
              settings,
              RAINFLOW_UNCERTAINTY__SEGMENTS,
              "Segments serve a quantile. Give its probability too."));
    }
    if (Lists.given(settings.getSectors())) {
      try {
        SectorText.pairs(settings.getSectors());
      } catch (InputException e) {
        problems.add(new Problem(settings, RAINFLOW_UNCERTAINTY__SECTORS, e.getMessage()));
      }
    }
    return problems;
  }

  @Override
  public Result run(AnalysisSettings given, Inputs inputs, Progress progress) {
    var settings = (RainflowUncertainty) given;
    if (!new CampaignOptions(settings).areSet()
        && !new NamedFiles(inputs::resolve).areMany(settings.getRecords().get(0).getFile())) {
      return single(
          settings, Loads.read(settings.getRecords(), inputs, progress.part(0, 0.4)), progress);
    }
    if (Lists.given(settings.getSectors())) {
      throw new InputException("Sectors divide a single record. Name one file, or clear them.");
    }
    var records = new CampaignRecords(settings, inputs, progress.part(0, 0.95));
    return new CampaignResult(settings, records, progress.part(0.95, 1)).build();
  }

  private static Result single(RainflowUncertainty settings, Loads loads, Progress progress) {
    History history = loads.first();
    StressRecord record = loads.records().get(0);
    var assessment = new Assessment(settings);
    List<String> doubts = new ArrayList<>();
    Counting counting = assessment.counting(loads, doubts, progress.part(0.4, 0.42));
    DamageAnalysis.Settings method =
        Assessment.settings(
            settings,
            counting,
            Lists.given(settings.getSectors())
                ? new SectorText(history).parse(settings.getSectors())
                : List.of());
    DamageEstimate estimate = DamageAnalysis.run(List.of(record), method, progress.part(0.42, 0.6));

    Result.Builder result = Result.builder().warn(estimate.warnings());
    assessment.addDamage("Damage", estimate.damage(), estimate.interval(), result);
    result.add(HistoryChart.of(history, estimate));
    var layout = new IntervalResult(history, estimate);
    layout.addTo(result);
    if (estimate.interval().isPresent()) {
      result.add(
          layout.byBlockCount(
              DamageAnalysis.byBlockCount(record, method, estimate, progress.part(0.6, 0.8))));
    }
    if (settings.getProbability() != null) {
      new DamageQuantile(settings)
          .addOfBlocks(record, estimate, counting, result, progress.part(0.8, 0.83));
    }
    EquivalentLoad load = EquivalentLoad.of(settings, 0);
    double moment = load.counting().totals(record, progress.part(0.83, 0.86)).damage();
    double step = history.timeStep().orElse(0);
    int samples = history.samples().length;
    new CycleResult(estimate, history.unit())
        .addTo(result, Optional.of(load.value(moment, step * samples, history.unit())));
    double[] beyond = assessment.beyond(List.of(record), progress.part(0.86, 0.9));
    assessment.addCurve(estimate.sums(), history.unit(), beyond, result.warn(doubts));
    loads.describeProcessing(result);
    assessment.addMethods(result);
    boolean gated = settings.getRecords().get(0).getGate() != null;
    var signal =
        new SignalResult(
            List.of(
                RecordSignal.of(
                    history,
                    gated ? Optional.empty() : Optional.of(counting),
                    progress.part(0.9, 1))),
            history.unit());
    List<Column> columns = new ArrayList<>();
    columns.add(Column.words("record", "Record", loads.names()));
    columns.add(new Column("damage", "Damage", "", new double[] {estimate.damage()}));
    columns.addAll(signal.columns(estimate.sums()));
    result.add(SignalResult.duration(step, samples)).add(new Table("records", "Records", columns));
    signal.addSpectral(damages -> damages[0], result);
    return result.build();
  }
}
