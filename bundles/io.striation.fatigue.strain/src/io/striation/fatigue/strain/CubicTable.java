package io.striation.fatigue.strain;

import java.util.function.DoubleUnaryOperator;

/**
 * A costly function that behaves like a power, as 128 cubic pieces an octave, which are found from
 * the bits of the argument. Life curves are met within 1e-6, cyclic curves within 1e-8. Outside the
 * table the function itself is called. Immutable.
 */
final class CubicTable {
  private static final int SHIFT = 52 - 7;
  private static final long REST = (1L << SHIFT) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final double PIECES = 1 << (52 - SHIFT);

  private final DoubleUnaryOperator exact;
  private final long first;
  private final double[] coefficients;

  /** A table from 2^lowest to 2^highest. */
  CubicTable(DoubleUnaryOperator exact, int lowest, int highest) {
    this.exact = exact;
    first = Double.doubleToRawLongBits(Math.scalb(1.0, lowest)) >>> SHIFT;
    coefficients = new double[4 * (highest - lowest) * (int) PIECES];
    double end = exact.applyAsDouble(edge(0));
    for (int at = 0; at < coefficients.length; at += 4) {
      double from = edge(at / 4);
      double width = edge(at / 4 + 1) - from;
      double start = end;
      end = exact.applyAsDouble(from + width);
      // The cubic through the ends and the quarter points.
      double early = exact.applyAsDouble(from + width / 4) - start;
      double late = exact.applyAsDouble(from + 3 * width / 4) - start;
      double rise = end - start;
      coefficients[at] = start;
      coefficients[at + 1] = (24 * early - 8 * late + 3 * rise) / 3 * PIECES;
      coefficients[at + 2] = (40 * late - 56 * early - 16 * rise) / 3 * PIECES * PIECES;
      coefficients[at + 3] = (32 * (early - late) + 16 * rise) / 3 * PIECES * PIECES * PIECES;
    }
  }

  private double edge(int piece) {
    return Double.longBitsToDouble((first + piece) << SHIFT);
  }

  /** The function at an x that is not negative. */
  double at(double x) {
    long bits = Double.doubleToRawLongBits(x);
    int at = 4 * (int) ((bits >>> SHIFT) - first);
    double[] c = coefficients;
    if (at < 0 || at >= c.length) {
      return exact.applyAsDouble(x);
    }
    double t = Double.longBitsToDouble(bits & REST | ONE) - 1;
    return c[at] + t * c[at + 1] + t * t * (c[at + 2] + t * c[at + 3]);
  }
}
