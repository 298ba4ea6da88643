package io.striation.analysis.rainflow.internal;

import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.core.InputException;
import io.striation.model.edit.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the lists in text settings, and makes the columns of results. */
final class Lists {
  private Lists() {}

  /**
   * The pairs of a text like {@code 0:1, 120:2}.
   *
   * @param example of the form, for the message about a text that does not have it
   */
  static List<double[]> pairs(String text, String example) {
    List<double[]> pairs = new ArrayList<>();
    for (String item : text.strip().replaceAll("\\s*:\\s*", ":").split("[,;\\s]+")) {
      double[] pair = Setting.vector(item.replace(':', ' '));
      if (pair.length != 2) {
        throw new InputException(
            "\"" + item + "\" is not two numbers with a colon between. Write " + example + ".");
      }
      pairs.add(pair);
    }
    if (pairs.isEmpty()) {
      throw new InputException("The list is empty. Write " + example + ".");
    }
    return pairs;
  }

  static boolean given(@Nullable String text) {
    return text != null && !text.isBlank();
  }

  static <T> double[] of(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }

  /** 1 to n. */
  static double[] numbers(int n) {
    return IntStream.rangeClosed(1, n).asDoubleStream().toArray();
  }

  /** A dashed level line. */
  static Series level(String name, double from, double to, double y) {
    return new Series(name, Style.DASHED, new double[] {from, to}, new double[] {y, y});
  }

  static double percent(double part, double whole) {
    return whole > 0 ? 100 * (part / whole) : 0;
  }
}
