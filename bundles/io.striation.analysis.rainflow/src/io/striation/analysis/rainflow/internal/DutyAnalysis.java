package io.striation.analysis.rainflow.internal;

import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DUTY_CYCLE;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.EVENTS__REPEATS;

import io.striation.analysis.Analysis;
import io.striation.analysis.Inputs;
import io.striation.analysis.rainflow.internal.rainflow.DutyCycle;
import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fatigue.DamageAnalysis;
import io.striation.fatigue.DamageInterval;
import io.striation.fatigue.DutyCycle.Event;
import io.striation.fatigue.StressRecord;
import io.striation.model.Problem;
import io.striation.model.edit.Setting;
import io.striation.model.study.AnalysisSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Damage of a service made of weighted events. */
public final class DutyAnalysis implements Analysis {
  @Override
  public EClass settingsClass() {
    return DUTY_CYCLE;
  }

  @Override
  public List<String> choices(EStructuralFeature feature) {
    return Assessment.choices(feature);
  }

  @Override
  public List<Problem> check(AnalysisSettings given) {
    var settings = (DutyCycle) given;
    List<Problem> problems = new ArrayList<>(new CurveOptions(settings).problems());
    double[] repeats = Setting.vector(settings.getRepeats());
    if (repeats.length != settings.getEvents().size()
        || Arrays.stream(repeats).anyMatch(n -> n <= 0)) {
      String message =
          "Give one number above zero for each of the "
              + settings.getEvents().size()
              + " events, with commas between.";
      problems.add(new Problem(settings, EVENTS__REPEATS, message));
    }
    return problems;
  }

  @Override
  public Result run(AnalysisSettings given, Inputs inputs, Progress progress) {
    var settings = (DutyCycle) given;
    Loads loads = Loads.read(settings.getEvents(), inputs, progress.part(0, 0.6));
    var assessment = new Assessment(settings);
    List<String> doubts = new ArrayList<>();
    DamageAnalysis.Settings method =
        Assessment.settings(
            settings, assessment.counting(loads, doubts, progress.part(0.6, 0.65)), List.of());
    double[] repeats = Setting.vector(settings.getRepeats());
    List<StressRecord> records = loads.records();
    int n = records.size();
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      String name = loads.names().get(i);
      try {
        Progress part = progress.part(0.65, 0.9).part((double) i / n, (i + 1.0) / n);
        events.add(
            new Event(name, repeats[i], DamageAnalysis.run(List.of(records.get(i)), method, part)));
      } catch (InputException e) {
        throw e.within(name);
      }
    }
    requireDistinct(loads);
    var duty =
        io.striation.fatigue.DutyCycle.of(events, method.confidence(), progress.part(0.9, 0.95));
    Result.Builder result = Result.builder().warn(duty.warnings());
    for (Event event : events) {
      result.warn(
          event.estimate().warnings().stream()
              .map(warning -> event.name() + ": " + warning)
              .toList());
    }
    assessment.addDamage("Damage of the duty cycle", duty.damage(), duty.interval(), result);
    addEvents(events, duty.damage(), result);
    assessment.addCurve(
        events.stream().map(event -> event.estimate().sums().get(0)).toList(),
        loads.first().unit(),
        assessment.beyond(records, progress.part(0.95, 1)),
        result.warn(doubts));
    loads.describeProcessing(result);
    assessment.addMethods(result);
    return result
        .method(
            "Each event is counted alone, so cycles from one event to the next are left out. The repeats are taken as exact.")
        .build();
  }

  /** A record given twice would pass for independent evidence, and narrow the interval. */
  private static void requireDistinct(Loads loads) {
    for (int i = 0; i < loads.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (Arrays.equals(loads.histories().get(i).samples(), loads.histories().get(j).samples())) {
          throw new InputException(
              loads.names().get(j)
                  + " and "
                  + loads.names().get(i)
                  + " are the same record. Give it once, with the sum of their repeats.");
        }
      }
    }
  }

  private static void addEvents(List<Event> events, double damage, Result.Builder result) {
    double[] numbers = Lists.numbers(events.size());
    double[] shares = Lists.of(events, event -> Lists.percent(event.damage(), damage));
    var bars = new Series("Share", Style.BARS, numbers, shares);
    result
        .add(
            new Chart(
                    "Damage by event",
                    new Axis("Event", ""),
                    new Axis("Share of the damage", "%"),
                    List.of(bars),
                    List.of())
                .onPage("Events"))
        .add(
            new Table(
                "events",
                "Events",
                List.of(
                    new Column("number", "Event", "", numbers),
                    Column.words("record", "Record", events.stream().map(Event::name).toList()),
                    new Column("repeats", "Repeats", "", Lists.of(events, Event::repeats)),
                    new Column(
                        "damageOfOne",
                        "Damage of one",
                        "",
                        Lists.of(events, event -> event.estimate().damage())),
                    new Column("damage", "Damage", "", Lists.of(events, Event::damage)),
                    Column.optional(
                        "lower", "Lower limit", "", limits(events, DamageInterval::lower)),
                    Column.optional(
                        "upper", "Upper limit", "", limits(events, DamageInterval::upper)),
                    new Column("share", "Share", "%", shares))));
  }

  private static List<OptionalDouble> limits(
      List<Event> events, ToDoubleFunction<DamageInterval> which) {
    return events.stream()
        .map(
            event ->
                event.estimate().interval().stream()
                    .mapToDouble(which)
                    .map(limit -> limit * event.repeats())
                    .findAny())
        .toList();
  }
}
