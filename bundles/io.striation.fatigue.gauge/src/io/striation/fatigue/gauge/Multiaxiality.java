package io.striation.fatigue.gauge;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * How far the stress under a rosette is from uniaxial.
 *
 * @param biaxiality the lesser principal stress over the greater, in the stress that varies most: 0
 *     uniaxial, -1 shear, 1 equal in all directions
 * @param nonProportionality the ratio of the two largest principal deviations of the path of (xx,
 *     yy, sqrt(2) xy): 0 for a line, 1 for a circle
 * @param turn the angle in degrees, up to 90, within which the principal axes lie at 90 % of the
 *     samples that reach half the peak stress
 */
public record Multiaxiality(double biaxiality, double nonProportionality, double turn) {
  /** With less shear than this share of the principal stress, noise decides the axes. */
  private static final double LEAST_SHEAR = 0.1;

  /** Of a rosette whose strain varies. */
  public static Multiaxiality of(Rosette rosette) {
    double[] mean = new double[3];
    double[][] moments = new double[3][3];
    // Welford's update, as a static strain may be far larger than what varies.
    for (int i = 0; i < rosette.size(); i++) {
      double[] offset = rosette.stressCircle(i);
      for (int k = 0; k < 3; k++) {
        offset[k] -= mean[k];
        mean[k] += offset[k] / (i + 1);
      }
      for (int k = 0; k < 9; k++) {
        moments[k / 3][k % 3] += offset[k / 3] * offset[k % 3] * i / (i + 1);
      }
    }
    var axes = new SingularValueDecomposition(MatrixUtils.createRealMatrix(moments));
    double[] values = axes.getSingularValues();
    double[] leading = axes.getU().getColumn(0);
    double centre = Math.abs(leading[0]);
    double radius = Math.hypot(leading[1], leading[2]);
    double ratio = (centre - radius) / (centre + radius);
    return new Multiaxiality(
        Math.abs(ratio) < 1e-9 ? 0 : ratio,
        values[1] > 1e-12 * values[0] ? Math.sqrt(values[1] / values[0]) : 0,
        turn(rosette));
  }

  /** A reversed load swaps the principal stresses but keeps their axes, so 90 degrees are 0. */
  private static double turn(Rosette rosette) {
    double peak =
        IntStream.range(0, rosette.size()).mapToDouble(rosette::peakStress).max().orElse(0);
    double[] angles =
        IntStream.range(0, rosette.size())
            .filter(i -> rosette.peakStress(i) >= peak / 2)
            .filter(
                i ->
                    rosette.maxStress(i) - rosette.minStress(i)
                        > 2 * LEAST_SHEAR * rosette.peakStress(i))
            .mapToDouble(i -> Math.IEEEremainder(rosette.direction(i), 90))
            .sorted()
            .toArray();
    int n = angles.length;
    int others = (int) Math.ceil(0.9 * n) - 1;
    double least =
        IntStream.range(0, n)
            .mapToDouble(i -> angles[(i + others) % n] + (i + others < n ? 0 : 90) - angles[i])
            .min()
            .orElse(0);
    return least < 1e-9 ? 0 : least;
  }

  /**
   * How often a signed strain leaps by over a quarter of its peak, and by far more than the strain
   * in any direction changes. Near pure shear its sign flips so, and each flip invents a cycle.
   */
  public static long signJumps(Rosette rosette, double[] signed) {
    double peak = Arrays.stream(signed).map(Math::abs).max().orElse(0);
    return IntStream.range(1, signed.length)
        .filter(
            i -> Math.abs(signed[i] - signed[i - 1]) > Math.max(peak / 4, 3 * rosette.change(i)))
        .count();
  }
}
