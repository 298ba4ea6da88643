package io.striation.analysis.rainflow.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Pictures of a value of each record. */
final class CampaignCharts {
  /** Of more records, as many are shown at even steps, and the worst beside them. */
  private static final int POINTS = 2000;

  private static final int WORST = 200;

  private CampaignCharts() {}

  /** With the limits of the mean damage, where that is the plain mean of these points. */
  static Chart byRecord(ChannelResult channel, boolean weighted) {
    double[] values = channel.shown();
    List<Series> series = new ArrayList<>(List.of(points(Lists.numbers(values.length), channel)));
    channel
        .damage()
        .filter(found -> !weighted && found.joined().isEmpty())
        .flatMap(found -> found.estimate().interval())
        .ifPresent(
            interval -> {
              series.add(
                  Lists.level("Limits of the mean", 0.5, values.length + 0.5, interval.upper()));
              series.add(Lists.level("", 0.5, values.length + 0.5, interval.lower()));
            });
    return new Chart(
            channel.axis().label() + " of each record",
            new Axis("Record", ""),
            channel.axis(),
            series,
            List.of())
        .onPage("Damage");
  }

  static Chart byCondition(ChannelResult channel, double[] conditions, String unit) {
    return new Chart(
            channel.axis().label() + " against the condition",
            new Axis("Condition", unit),
            channel.axis(),
            List.of(points(conditions, channel)),
            List.of())
        .onPage("Conditions");
  }

  private static Series points(double[] x, ChannelResult channel) {
    double[] y = channel.shown();
    int step = (y.length - 1) / POINTS + 1;
    IntStream worst =
        IntStream.range(0, y.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -y[i]))
            .limit(WORST)
            .mapToInt(i -> i);
    int[] shown =
        IntStream.concat(worst, IntStream.range(0, y.length).filter(i -> i % step == 0))
            .sorted()
            .distinct()
            .toArray();
    return new Series(
        step == 1 ? channel.axis().label() : "One record in " + step + ", and the worst " + WORST,
        Style.POINTS,
        IntStream.of(shown).mapToDouble(i -> x[i]).toArray(),
        IntStream.of(shown).mapToDouble(i -> y[i]).toArray());
  }
}
