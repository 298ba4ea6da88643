package io.striation.sensing;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The inner loops of the filter, in forms that the JIT compiler vectorises or pipelines. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  static double dot(double[] a, double[] b, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** sum += factor × term. */
  static void add(double[] sum, double factor, double[] term, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += factor * term[i];
    }
  }

  /** result = the sum of weights[i] × rows[i]. */
  static void combine(double[] weights, double[][] rows, double[] result, int length) {
    Arrays.fill(result, 0, length, 0);
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        add(result, weights[i], rows[i], length);
      }
    }
  }

  static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }

  static double[] times(double[] factors, double[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> factors[i] * values[i]).toArray();
  }

  static double[][] times(double factor, double[][] rows) {
    return Arrays.stream(rows).map(row -> times(factor, row)).toArray(double[][]::new);
  }

  /** Zero for a value that has decayed so far that it would soon be subnormal, and slow. */
  static double flushed(double value) {
    return Math.abs(value) < 1e-140 ? 0 : value;
  }
}
