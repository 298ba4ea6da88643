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
    accumulate(weights, rows, result, length);
  }

  /** sum += the sum of weights[i] × rows[i], four rows at a time, which saves loads and stores. */
  static void accumulate(double[] weights, double[][] rows, double[] sum, int length) {
    int a = nonZero(weights, 0);
    while (a < weights.length) {
      int b = nonZero(weights, a + 1);
      int c = nonZero(weights, b + 1);
      int d = nonZero(weights, c + 1);
      if (d < weights.length) {
        add(
            sum,
            weights[a],
            rows[a],
            weights[b],
            rows[b],
            weights[c],
            rows[c],
            weights[d],
            rows[d],
            length);
        a = nonZero(weights, d + 1);
      } else {
        add(sum, weights[a], rows[a], length);
        a = b;
      }
    }
  }

  private static int nonZero(double[] weights, int from) {
    int i = from;
    while (i < weights.length && weights[i] == 0) {
      i++;
    }
    return i;
  }

  private static void add(
      double[] sum,
      double a,
      double[] w,
      double b,
      double[] x,
      double c,
      double[] y,
      double d,
      double[] z,
      int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += (a * w[i] + b * x[i]) + (c * y[i] + d * z[i]);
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
