package io.striation.sensing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The misfit of the readings against the roughness of the forces, as the forces' noise varies.
 *
 * <p>Both are those of the smoother over the whole record, yet need the filter alone. The smoother
 * minimises J = ρ² + η² / λ², for misfit ρ, roughness η and noise λ, and the least J is the sum of
 * the normalised innovations squared. Hence η² / λ² = -dJ / d ln λ².
 *
 * @param points by rising noise
 * @param corner the index of the point of greatest curvature; that of {@code likeliest} without one
 * @param likeliest the index of the point of greatest likelihood
 */
public record LCurve(List<Point> points, int corner, int likeliest) {
  /**
   * @param factor on the likeliest noise of all forces
   * @param misfit root mean square of the residuals, in standard deviations of the sensors' noise
   * @param roughness root mean square of the forces' random steps, in their likeliest deviations
   * @param logLikelihood of the innovations, for one reading
   */
  public record Point(double factor, double misfit, double roughness, double logLikelihood) {}

  private static final int PER_DECADE = 4;
  private static final int EACH_SIDE = 10;

  /** Half the step in ln λ of the derivative. */
  private static final double STEP = 0.02;

  /**
   * @param steps samples times forces
   */
  static LCurve trace(DoubleFunction<Likelihood> atFactor, long steps) {
    List<Point> points = new ArrayList<>();
    for (int i = -EACH_SIDE; i <= EACH_SIDE; i++) {
      double factor = Math.pow(10, (double) i / PER_DECADE);
      Likelihood below = atFactor.apply(factor * Math.exp(-STEP));
      Likelihood above = atFactor.apply(factor * Math.exp(STEP));
      double total = (below.squares() + above.squares()) / 2;
      double penalty = (below.squares() - above.squares()) / (4 * STEP);
      double floor = 1e-12 * total + Double.MIN_NORMAL;
      points.add(
          new Point(
              factor,
              Math.sqrt(Math.max(floor, total - penalty) / below.readings()),
              factor * Math.sqrt(Math.max(floor, penalty) / steps),
              (below.log() + above.log()) / 2 / below.readings()));
    }
    int corner = EACH_SIDE;
    double sharpest = 0;
    for (int i = 1; i < points.size() - 1; i++) {
      double curvature = curvature(points.get(i - 1), points.get(i), points.get(i + 1));
      if (curvature > sharpest) {
        sharpest = curvature;
        corner = i;
      }
    }
    return new LCurve(List.copyOf(points), corner, EACH_SIDE);
  }

  /** Of the circle through three points on logarithmic axes; positive at the corner of an L. */
  private static double curvature(Point a, Point b, Point c) {
    double x1 = Math.log(b.misfit() / a.misfit());
    double y1 = Math.log(b.roughness() / a.roughness());
    double x2 = Math.log(c.misfit() / b.misfit());
    double y2 = Math.log(c.roughness() / b.roughness());
    return 2
        * (y1 * x2 - x1 * y2)
        / (Math.hypot(x1, y1) * Math.hypot(x2, y2) * Math.hypot(x1 + x2, y1 + y2));
  }
}
