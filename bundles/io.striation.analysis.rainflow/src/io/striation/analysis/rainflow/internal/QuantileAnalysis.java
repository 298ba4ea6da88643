package io.striation.analysis.rainflow.internal;

import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.QUANTILE;

import io.striation.analysis.Analysis;
import io.striation.analysis.Columns;
import io.striation.analysis.Inputs;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.fatigue.Quantile;
import io.striation.io.Channel;
import io.striation.io.internal.TimeSteps;
import io.striation.model.study.AnalysisSettings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;

/** A quantile of a column of values, with its confidence interval. */
public final class QuantileAnalysis implements Analysis {
  @Override
  public EClass settingsClass() {
    return QUANTILE;
  }

  @Override
  public Result run(AnalysisSettings given, Inputs inputs, Progress progress) {
    var settings = (io.striation.analysis.rainflow.internal.rainflow.Quantile) given;
    Columns file = inputs.table(settings.getValues(), progress);
    Channel column =
        Lists.given(settings.getColumn())
            ? file.named(settings.getColumn(), file.table().columns())
            : onlyValues(file);
    double[] values = column.values();
    Quantile quantile;
    try {
      values = settings.getSegments() == null ? values : maxima(values, settings.getSegments());
      quantile = Quantile.of(values, settings.getProbability(), settings.getConfidence());
    } catch (InputException e) {
      throw e.within(file.file().toString());
    }
    String level = Numbers.format(100 * settings.getConfidence()) + " %";
    String unit = column.unit();
    Result.Builder result =
        Result.builder()
            .warn(quantile.warnings())
            .add(
                Value.of(
                        "estimate",
                        Numbers.format(100 * settings.getProbability()) + " % quantile",
                        quantile.estimate(),
                        unit)
                    .asMain())
            .add(Value.of("lower", "Lower " + level + " limit", quantile.lower(), unit).asMain())
            .add(Value.of("upper", "Upper " + level + " limit", quantile.upper(), unit).asMain())
            .add(Value.count("sampleSize", "Values", values.length))
            .add(
                ProbabilityPlot.ofQuantile(
                    values, new Axis(column.name(), unit), settings.getProbability(), quantile));
    addValidity(quantile, result);
    return result.build();
  }

  /** The only column, or the one beside a time or a count that rises evenly. */
  private static Channel onlyValues(Columns file) {
    List<Channel> columns = file.table().columns();
    file.table().unusedText().forEach(file::warn);
    if (columns.size() == 1) {
      return columns.get(0);
    }
    if (columns.size() != 2 || !countsRows(columns.get(0)) || countsRows(columns.get(1))) {
      throw file.inHeader(
          "the file has the columns " + Columns.names(columns) + ". Choose one with --column.");
    }
    file.warn(
        "the values are taken from \""
            + columns.get(1).name()
            + "\", as \""
            + columns.get(0).name()
            + "\" rises evenly. State that with --column.");
    return columns.get(1);
  }

  private static boolean countsRows(Channel column) {
    return TimeSteps.risesEvenly(column.values());
  }

  /** Says how far the values carry the quantile, and by which method. */
  static void addValidity(Quantile quantile, Result.Builder result) {
    String beyond =
        quantile.extrapolated().isEmpty() ? "none" : String.join(", ", quantile.extrapolated());
    result
        .add(Value.count("leastSampleSize", "Values that the quantile needs", quantile.leastSize()))
        .add(Value.word("extrapolated", "Extrapolated", beyond))
        .method(
            "Quantile by Hutson's fractional order statistics, which assume independent values but no distribution.");
  }

  private static double[] maxima(double[] values, int size) {
    if (values.length % size != 0) {
      throw new InputException(
          values.length + " values do not make whole groups of " + size + " segments. Check both.");
    }
    return IntStream.range(0, values.length / size)
        .mapToDouble(i -> Arrays.stream(values, i * size, (i + 1) * size).max().orElseThrow())
        .toArray();
  }
}
