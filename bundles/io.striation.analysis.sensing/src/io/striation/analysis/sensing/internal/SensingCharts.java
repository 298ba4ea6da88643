package io.striation.analysis.sensing.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.sensing.internal.sensing.SensorRow;
import io.striation.sensing.Estimate;
import io.striation.sensing.LCurve;
import io.striation.sensing.Snapshot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The charts of stress, forces, sensors and tuning.
 *
 * @param histories empty for a live record
 */
record SensingCharts(Findings findings, Optional<Histories> histories) {
  /** In place of the name of a place. */
  static final String ALL_PLACES = "all";

  private static final int ON_A_PAGE = 3;
  private static final int CLOSE_UP = 150;
  private static final Chart.Axis TIME = new Chart.Axis("Time", "s");

  static String pageOf(String place) {
    return "Stress at " + place;
  }

  /** The page of the chart with this index among those of one subject. */
  static String page(String subject, int index) {
    return index < ON_A_PAGE ? subject : subject + " " + (1 + index / ON_A_PAGE);
  }

  /** The width of the band changes only where readings are missing, so only then is it drawn. */
  List<Chart> all(Predicate<String> shownPlaces) {
    boolean gaps = findings.snapshot().sensors().stream().anyMatch(check -> check.missing() > 0);
    List<Chart> charts = new ArrayList<>();
    List<Snapshot.Place> places = findings.snapshot().outputs();
    for (int p = 0; p < places.size(); p++) {
      Snapshot.Series stress = places.get(p).stress();
      if (!shownPlaces.test(stress.name())) {
        continue;
      }
      var axis = new Chart.Axis("Stress", "MPa");
      charts.add(whole(pageOf(stress.name()), axis, stress, p).onPage(pageOf(stress.name())));
      charts.add(band(stress, axis).onPage(pageOf(stress.name())));
      if (gaps) {
        charts.add(bandWidth(stress).onPage(pageOf(stress.name())));
      }
    }
    for (int f = 0; f < findings.snapshot().forces().size(); f++) {
      Snapshot.Series force = findings.snapshot().forces().get(f);
      var axis = new Chart.Axis(force.name(), Rows.unitOf(findings.setup().rows().forces().get(f)));
      charts.add(
          whole("Estimated " + force.name(), axis, force, places.size() + f)
              .onPage(page("Forces", f)));
    }
    for (int s = 0; s < findings.snapshot().sensors().size(); s++) {
      charts.add(sensor(s).onPage(page("Sensors", s)));
    }
    charts.add(lCurve().onPage("L-curve"));
    charts.add(likelihood().onPage("L-curve"));
    return charts;
  }

  private Chart whole(String title, Chart.Axis axis, Snapshot.Series series, int quantity) {
    if (histories.isPresent()) {
      return new Chart(title, TIME, axis, List.of(), List.of())
          .with(new Chart.Signal(histories.get().trace(quantity, "Estimate")));
    }
    return new Chart(
        title,
        TIME,
        axis,
        List.of(line("Estimate", series.overview(), Estimate::value)),
        List.of());
  }

  private Chart band(Snapshot.Series stress, Chart.Axis axis) {
    List<Estimate> recent = stress.recent();
    List<Estimate> last = recent.subList(Math.max(0, recent.size() - CLOSE_UP), recent.size());
    return new Chart(
        "Last samples at " + stress.name(),
        new Chart.Axis("Time at the end", "s"),
        axis,
        List.of(
            Chart.Series.between(
                line("", last, Estimate::lower), line("", last, Estimate::upper), "95 % band"),
            line("Estimate", last, Estimate::value)),
        List.of());
  }

  private Chart bandWidth(Snapshot.Series stress) {
    return new Chart(
        "Half width of the band at " + stress.name(),
        TIME,
        new Chart.Axis("Half width", "MPa"),
        List.of(line("95 % band", stress.overview(), point -> point.upper() - point.value())),
        List.of());
  }

  private Chart.Series line(String name, List<Estimate> points, ToDoubleFunction<Estimate> figure) {
    double start = findings.setup().acquisition().start();
    return new Chart.Series(
        name,
        Chart.Style.LINE,
        points.stream().mapToDouble(point -> start + point.time()).toArray(),
        points.stream().mapToDouble(figure).toArray());
  }

  private Chart sensor(int index) {
    SensorRow row = findings.setup().rows().sensors().get(index);
    return new Chart(
        "Sensor " + row.getChannel(),
        TIME,
        new Chart.Axis(row.getChannel(), findings.setup().acquisition().unit(index)),
        List.of(
            readings("Measured", Chart.Style.POINTS, index, findings.fit().measured()[index]),
            readings("Estimated", Chart.Style.LINE, index, findings.fit().estimated()[index])),
        List.of());
  }

  /** As the channel has them, without the missing ones. */
  private Chart.Series readings(String name, Chart.Style style, int sensor, double[] values) {
    Acquisition acquisition = findings.setup().acquisition();
    double zero = findings.setup().rows().sensors().get(sensor).getZero();
    int[] present =
        IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i])).toArray();
    return new Chart.Series(
        name,
        style,
        Arrays.stream(present)
            .mapToDouble(
                i -> acquisition.start() + (findings.fit().first() + i) * acquisition.timeStep())
            .toArray(),
        Arrays.stream(present)
            .mapToDouble(i -> zero + values[i] / acquisition.factor(sensor))
            .toArray());
  }

  private Chart lCurve() {
    return new Chart(
        "L-curve",
        new Chart.Axis("Misfit of the readings", "", true),
        new Chart.Axis("Roughness of the forces", "", true),
        tuningSeries(LCurve.Point::misfit, LCurve.Point::roughness, point -> true),
        List.of());
  }

  /** Only near its peak, as it falls by orders of magnitude where the forces are held too still. */
  private Chart likelihood() {
    LCurve curve = findings.tuned().curve();
    double least =
        Math.min(
            curve.points().get(curve.corner()).logLikelihood(),
            curve.points().get(curve.likeliest()).logLikelihood() - 3);
    return new Chart(
        "Likelihood of the readings",
        new Chart.Axis("Factor on the noise of the forces", "", true),
        new Chart.Axis("Log-likelihood of a reading", ""),
        tuningSeries(
            LCurve.Point::factor,
            LCurve.Point::logLikelihood,
            point -> point.logLikelihood() >= least),
        List.of());
  }

  private List<Chart.Series> tuningSeries(
      ToDoubleFunction<LCurve.Point> x,
      ToDoubleFunction<LCurve.Point> y,
      Predicate<LCurve.Point> shown) {
    LCurve curve = findings.tuned().curve();
    BiFunction<String, List<LCurve.Point>, Chart.Series> series =
        (name, points) ->
            new Chart.Series(
                name,
                points.size() == 1 ? Chart.Style.POINTS : Chart.Style.LINE,
                points.stream().mapToDouble(x).toArray(),
                points.stream().mapToDouble(y).toArray());
    return List.of(
        series.apply("Tunings", curve.points().stream().filter(shown).toList()),
        series.apply("Corner", List.of(curve.points().get(curve.corner()))),
        series.apply("Likeliest", List.of(curve.points().get(curve.likeliest()))));
  }
}
