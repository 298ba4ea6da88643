package io.striation.analysis.sensing.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.analysis.sensing.internal.sensing.ReliabilityOptions;
import io.striation.core.Numbers;
import io.striation.fatigue.SnCurve;
import io.striation.sensing.Damage;
import io.striation.sensing.ReliabilityModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;

/** Turns damage into reliability and remaining life, for estimated and measured stress alike. */
record Outlook(ReliabilityOptions options) {
  private static final double HOUR = 3600;
  private static final int POINTS = 100;

  /** A larger index, a probability of failure below 1e-15, says only that failure is far off. */
  private static final double TELLING_INDEX = 8;

  /** The damage of one place in time; the last is that of the whole record. */
  record Course(String name, List<Damage> history) {
    Damage last() {
      return history.get(history.size() - 1);
    }
  }

  ReliabilityModel law() {
    return switch (options.getDamageLaw()) {
      case LOG_NORMAL -> ReliabilityModel.LOG_NORMAL;
      case NORMAL -> ReliabilityModel.NORMAL;
      case INDEPENDENT_BINS -> ReliabilityModel.INDEPENDENT_BINS;
    };
  }

  /** In hours; empty if the target is never missed. */
  OptionalDouble remainingLife(Damage damage) {
    double seconds = damage.remainingLife(law(), options.getReliability());
    return Double.isFinite(seconds) ? OptionalDouble.of(seconds / HOUR) : OptionalDouble.empty();
  }

  /** The damage after so many hours, if the record repeats. */
  static Damage after(Damage damage, double hours) {
    double repeats = hours * HOUR / damage.time();
    return new Damage(
        damage.curve(),
        hours * HOUR,
        repeats * damage.miner(),
        repeats * damage.minerDeviation(),
        damage.binShare(),
        damage.binWidth());
  }

  /** The stress range that does the damage in one cycle a second, MPa; only for one slope. */
  static OptionalDouble equivalentRange(Damage damage) {
    SnCurve curve = damage.curve().curve();
    if (!curve.isStraight()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(damage.miner() > 0 ? curve.range(damage.time() / damage.miner()) : 0);
  }

  /** Adds the figures of one place, with the method and its warnings. */
  void addValues(Damage damage, Result.Builder result) {
    String target = Numbers.format(100 * options.getReliability()) + " %";
    result
        .add(Value.of("damage", "Damage of the record", damage.miner(), "").asMain())
        .add(
            Value.of(
                    "remainingLife",
                    "Remaining life at " + target + " reliability",
                    remainingLife(damage),
                    "h")
                .asMain());
    Double service = options.getServiceLife();
    Value index =
        Value.of("reliabilityIndex", "Reliability index after the record", damage.index(law()), "");
    if (service != null) {
      Damage later = after(damage, service);
      String when = " after " + Numbers.format(service) + " h";
      result
          .add(
              Value.of(
                      "serviceReliabilityIndex", "Reliability index" + when, later.index(law()), "")
                  .asMain())
          .add(Value.of("serviceReliability", "Reliability" + when, later.reliability(law()), ""))
          .add(
              Value.of(
                  "serviceFailureProbability",
                  "Probability of failure" + when,
                  later.failureProbability(law()),
                  ""));
    }
    result
        .add(damage.index(law()) < TELLING_INDEX && service == null ? index.asMain() : index)
        .add(Value.of("reliability", "Reliability after the record", damage.reliability(law()), ""))
        .add(
            Value.of(
                "failureProbability",
                "Probability of failure after the record",
                damage.failureProbability(law()),
                ""))
        .add(Value.of("meanDamage", "Mean damage over the scatter of life", damage.mean(), ""))
        .add(
            Value.of(
                "standardDeviation", "Its standard deviation", damage.standardDeviation(law()), ""))
        .add(
            Value.of(
                "equivalentRange",
                "Equivalent stress range at 1 Hz",
                equivalentRange(damage),
                "MPa"))
        .add(Value.of("duration", "Length of the record", damage.time(), "s"))
        .method(
            "Rainflow counting with the residue as half cycles, and the Palmgren-Miner sum, without a mean-stress rule. Reliability from a log-normal life, after Tatsis, Chatzi, Thöns and Lourens. Life and later reliability take the part as new at the start of the record, and the record as repeating.");
    if (law() == ReliabilityModel.INDEPENDENT_BINS) {
      result
          .add(Value.of("binWidth", "Width of the bins of stress range", damage.binWidth(), "MPa"))
          .warn(
              List.of(
                  "With independent bins, the scatter of damage shrinks as the bins get finer, so the reliability is too high. Use the log-normal law for decisions."));
    }
    if (damage.miner() == 0) {
      result.warn(
          List.of(
              "No cycle of this record does damage on this curve, so it gives no end of life. A longer record may hold larger cycles."));
    }
  }

  /**
   * Adds the page of damage and reliability.
   *
   * @param courses worst first
   * @param start the time of the first sample, s
   */
  void addCharts(List<Course> courses, double start, Result.Builder result) {
    var time = new Chart.Axis("Time", "s");
    var index = new Chart.Axis("Reliability index", "");
    String page = "Damage and reliability";
    result.add(
        new Chart(
                "Damage",
                time,
                new Chart.Axis("Damage", ""),
                lines(courses, start, Damage::miner),
                List.of())
            .onPage(page));
    if (courses.get(0).last().index(law()) < TELLING_INDEX) {
      result.add(
          new Chart(
                  "Reliability index in the record",
                  time,
                  index,
                  lines(courses, start, damage -> damage.index(law())),
                  List.of())
              .onPage(page));
    }
    if (courses.get(0).last().miner() > 0) {
      result.add(projection(courses, index).onPage(page));
    }
  }

  private static List<Chart.Series> lines(
      List<Course> courses, double start, ToDoubleFunction<Damage> figure) {
    return courses.stream()
        .map(
            course ->
                new Chart.Series(
                    course.name(),
                    Chart.Style.LINE,
                    course.history().stream()
                        .mapToDouble(damage -> start + damage.time())
                        .toArray(),
                    course.history().stream().mapToDouble(figure).toArray()))
        .toList();
  }

  private Chart projection(List<Course> courses, Chart.Axis index) {
    Damage worst = courses.get(0).last();
    List<Chart.Mark> marks = new ArrayList<>();
    double record = worst.time() / HOUR;
    double from = 0.02 * record / worst.mean();
    double to = 2 * record / worst.mean();
    if (options.getServiceLife() != null) {
      marks.add(new Chart.Mark("Service life", options.getServiceLife()));
      from = Math.min(from, options.getServiceLife() / 2);
      to = Math.max(to, options.getServiceLife() * 2);
    }
    double[] hours = new double[POINTS + 1];
    for (int i = 0; i <= POINTS; i++) {
      hours[i] = from * Math.pow(to / from, (double) i / POINTS);
    }
    List<Chart.Series> series = new ArrayList<>();
    for (Course course : courses) {
      double[] indices =
          Arrays.stream(hours).map(later -> after(course.last(), later).index(law())).toArray();
      series.add(new Chart.Series(course.name(), Chart.Style.LINE, hours, indices));
    }
    double target =
        new NormalDistribution(null, 0, 1).inverseCumulativeProbability(options.getReliability());
    series.add(
        new Chart.Series(
            "Target", Chart.Style.DASHED, new double[] {from, to}, new double[] {target, target}));
    return new Chart(
        "Reliability index if the record repeats",
        new Chart.Axis("Service", "h", true),
        index,
        series,
        marks);
  }
}
