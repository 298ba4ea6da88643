package io.striation.analysis.sensing.internal;

import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.RELIABILITY_OPTIONS__DAMAGE_LAW;

import io.striation.analysis.Analysis;
import io.striation.analysis.History;
import io.striation.analysis.Inputs;
import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Trace;
import io.striation.analysis.sensing.internal.sensing.DamageLaw;
import io.striation.analysis.sensing.internal.sensing.FatigueReliability;
import io.striation.analysis.sensing.internal.sensing.SensingPackage;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.model.Problem;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.Gaps;
import io.striation.sensing.Damage;
import io.striation.sensing.DamageCounter;
import io.striation.sensing.ProbabilisticCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;

/** Reliability in time of a measured stress history, on an S-N curve with scatter. */
public final class ReliabilityAnalysis implements Analysis {
  private static final int REPORT_EVERY = 1 << 16;

  /** The costly stage. */
  private record Stage(History history, List<Damage> damage) {}

  @Override
  public EClass settingsClass() {
    return SensingPackage.Literals.FATIGUE_RELIABILITY;
  }

  @Override
  public List<Problem> check(AnalysisSettings given) {
    var settings = (FatigueReliability) given;
    if (settings.getHistory().getGaps() == Gaps.SPLIT
        && settings.getDamageLaw() == DamageLaw.INDEPENDENT_BINS) {
      return List.of(
          new Problem(
              settings,
              RELIABILITY_OPTIONS__DAMAGE_LAW,
              "Independent bins need an unbroken record. Choose another law, or fill the gaps."));
    }
    return ScatteredCurves.problems(settings);
  }

  @Override
  public Result run(AnalysisSettings given, Inputs inputs, Progress progress) {
    var settings = (FatigueReliability) given;
    Stage stage = inputs.reuse(Stage.class, () -> count(settings, inputs, progress));
    History history = stage.history();
    var course = new Outlook.Course("Stress history", stage.damage());
    var outlook = new Outlook(settings);
    Result.Builder result = Result.builder();
    history.processing().forEach(result::method);
    outlook.addValues(course.last(), result);
    outlook.addCharts(List.of(course), history.start(), result);
    var trace =
        new Trace("Stress", history.samples(), history.start(), history.timeStep().orElseThrow());
    result.add(
        new Chart(
                "Stress",
                new Chart.Axis("Time", "s"),
                new Chart.Axis("Stress", history.unit()),
                List.of(),
                List.of())
            .with(new Chart.Signal(trace))
            .onPage("Stress"));
    if (!history.unit().isEmpty() && !history.unit().equals("MPa")) {
      result.warn(
          List.of(
              "The channel is in "
                  + history.unit()
                  + ", which is no stress. Its values are taken as they stand, so the curve must be in that unit. Otherwise give --scale."));
    }
    return result.build();
  }

  private static Stage count(FatigueReliability settings, Inputs inputs, Progress progress) {
    History history = inputs.history(settings.getHistory(), progress.part(0, 0.5));
    if (history.timeStep().isEmpty()) {
      throw InputException.in(
          inputs.resolve(settings.getHistory().getFile()),
          "the record has no time step, so it has no reliability in time. Give --time-step.");
    }
    ProbabilisticCurve curve = ScatteredCurves.of(settings);
    List<Damage> damage = course(history, curve, progress.part(0.5, 0.75));
    if (history.splits().length > 0 && damage.get(damage.size() - 1).miner() > 0) {
      // One cycle above the fatigue limit removes it for all stretches, and not only for its own.
      var unlimited =
          new ProbabilisticCurve(
              curve.curve().withoutFatigueLimit(), curve.survival(), curve.logDeviation());
      damage = course(history, unlimited, progress.part(0.75, 1));
    }
    return new Stage(history, damage);
  }

  /** Counts each stretch between gaps by itself, and adds it to those before. */
  private static List<Damage> course(History history, ProbabilisticCurve curve, Progress progress) {
    double[] samples = history.samples();
    int[] ends =
        IntStream.concat(Arrays.stream(history.splits()), IntStream.of(samples.length)).toArray();
    List<Damage> course = new ArrayList<>();
    var before = new Damage(curve, 0, 0, 0, 1, 0);
    int k = 0;
    for (int end : ends) {
      var counter = new DamageCounter(curve, history.timeStep().orElseThrow());
      for (; k < end; k++) {
        counter.accept(samples[k]);
        if (k % REPORT_EVERY == 0) {
          progress.report((double) k / samples.length);
        }
      }
      for (Damage own : counter.history()) {
        course.add(
            new Damage(
                curve,
                before.time() + own.time(),
                before.miner() + own.miner(),
                0,
                own.binShare(),
                own.binWidth()));
      }
      before = course.get(course.size() - 1);
    }
    int stride = 1 + course.size() / 1000;
    return IntStream.range(0, course.size())
        .filter(i -> (course.size() - 1 - i) % stride == 0)
        .mapToObj(course::get)
        .toList();
  }
}
