package io.striation.analysis.gauge.internal;

import io.striation.analysis.Columns;
import io.striation.analysis.History;
import io.striation.analysis.Inputs;
import io.striation.analysis.gauge.internal.gauge.StrainRosette;
import io.striation.analysis.map.internal.Loading;
import io.striation.analysis.result.Result;
import io.striation.analysis.strain.StrainUnits;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.io.Channel;
import io.striation.model.study.LoadHistory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The three channels of a rosette, checked and in microstrain. */
final class Grids {
  private final LoadHistory record;
  private final List<String> names;
  private final History first;
  private final double[][] strains = new double[3][];
  private final List<String> warnings = new ArrayList<>();
  private final String layout;

  Grids(StrainRosette settings, Inputs inputs, Progress progress) {
    record = settings.getRecord();
    layout = settings.getLayout().getLiteral();
    names =
        named(settings).isEmpty()
            ? all(inputs.table(record, progress.part(0, 0.5)))
            : named(settings);
    List<History> read = inputs.channels(record, names, progress.part(0.5, 1));
    first = read.get(0);
    double[] ranges = new double[strains.length];
    double[] peaks = new double[strains.length];
    for (int i = 0; i < strains.length; i++) {
      Loading.checkAlike(record, names.get(0), first, names.get(i), read.get(i));
      double factor = 1e6 * StrainUnits.strainPer(read.get(i));
      strains[i] = DoubleStream.of(read.get(i).samples()).map(value -> factor * value).toArray();
      DoubleSummaryStatistics extremes = DoubleStream.of(strains[i]).summaryStatistics();
      ranges[i] = extremes.getMax() - extremes.getMin();
      peaks[i] = Math.max(extremes.getMax(), -extremes.getMin());
      if (ranges[i] == 0) {
        warnings.add(
            "The grid \""
                + names.get(i)
                + "\" never changes. If it is broken, no figure here holds.");
      }
    }
    if (ranges[largest(ranges)] == 0) {
      throw new InputException(
          record.getFile()
              + ": no grid ever changes. Check the channels, and the stretch that is cut out.");
    }
    // A grid across the load may rightly read next to nothing, so only the largest tell of the
    // unit.
    for (int i : new int[] {largest(peaks), largest(ranges)}) {
      try {
        warnings.addAll(StrainUnits.check(read.get(i), StrainUnits.strainPer(read.get(i))));
      } catch (InputException e) {
        throw e.within(record.getFile() + ", channel \"" + names.get(i) + '"');
      }
    }
  }

  /** Empty if the settings name none. */
  static List<String> named(StrainRosette settings) {
    String text = Objects.toString(settings.getGrids(), "");
    return Stream.of(text.split(text.contains(";") ? ";" : ","))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private static List<String> all(Columns columns) {
    List<Channel> channels = columns.table().channels();
    if (channels.size() != 3) {
      throw columns.inHeader(
          "the file has the channels "
              + Columns.names(channels)
              + ". Name the three of the rosette with --grids.");
    }
    return channels.stream().map(Channel::name).toList();
  }

  private static int largest(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> values[i]))
        .orElseThrow();
  }

  double[] strain(int grid) {
    return strains[grid];
  }

  int[] splits() {
    return first.splits();
  }

  Loading.Label label() {
    return new Loading.Label(record.getName(), first.timeStep(), first.start());
  }

  void describe(Result.Builder result) {
    result
        .warn(warnings)
        .method(
            "The grids \"%s\", \"%s\" and \"%s\" lie at 0, %s and %s degrees. Angles count from the first towards the second."
                .formatted(
                    names.get(0),
                    names.get(1),
                    names.get(2),
                    layout,
                    2 * Integer.parseInt(layout)));
    if (!first.processing().isEmpty()) {
      result.method(String.join(" ", first.processing()).replace(" to give MPa", ""));
    }
  }
}
