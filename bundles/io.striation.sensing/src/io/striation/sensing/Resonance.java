package io.striation.sensing;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A resonance in a measured spectrum. Near it the displacement's spectrum is taken as A r^b / ((1 -
 * r²)² + (2 ζ r)²) with r = f / f0, and fitted to the periodogram by Whittle's likelihood. All that
 * this asks of the forces is a smooth spectrum within the band.
 *
 * @param frequency f0, Hz
 * @param damping ζ
 */
record Resonance(double frequency, double damping) {
  /** The peak is sought, and then fitted, between a frequency over and times this. */
  static final double BAND = 1.25;

  static final double MOST_DAMPING = 0.15;

  /** Of log-likelihood over a spectrum without a peak. Noise alone gains about 5. */
  private static final double LEAST_GAIN = 12;

  /** The resonance near a frequency, if the spectrum shows one clearly. */
  static Optional<Resonance> near(double expected, Spectrum spectrum) {
    var wide = new Band(spectrum, expected, BAND * 1.1);
    double peak =
        IntStream.rangeClosed(-40, 40)
            .mapToObj(i -> new double[] {Math.pow(BAND, i / 40.0) * expected, 0})
            .map(
                trial ->
                    new double[] {
                      trial[0],
                      Math.min(wide.cost(trial[0], 0.02, 0), wide.cost(trial[0], 0.02, -4))
                    })
            .min((a, b) -> Double.compare(a[1], b[1]))
            .orElseThrow()[0];
    var band = new Band(spectrum, peak, BAND);
    // A peak is at least as wide as the record's resolution.
    double least = 0.1 / (peak * spectrum.duration());
    PointValuePair fit =
        minimum(
            x -> band.cost(peak * Math.exp(x[0]), least + Math.exp(x[1]), x[2]),
            new double[] {0, Math.log(0.02), 0},
            new double[] {0.01, 0.5, 1});
    double flat =
        minimum(x -> band.cost(peak, 1, x[0]), new double[1], new double[] {1}).getValue();
    var found =
        new Resonance(peak * Math.exp(fit.getPoint()[0]), least + Math.exp(fit.getPoint()[1]));
    boolean clear =
        (flat - fit.getValue()) * spectrum.independence() > LEAST_GAIN
            && found.damping < MOST_DAMPING
            && Math.abs(Math.log(found.frequency / expected)) < Math.log(BAND);
    return clear ? Optional.of(found) : Optional.empty();
  }

  private static PointValuePair minimum(MultivariateFunction cost, double[] start, double[] steps) {
    return new SimplexOptimizer(new SimpleValueChecker(0, 1e-6, 1000))
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(cost),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            new NelderMeadSimplex(steps));
  }

  /**
   * The relative standard error of the frequency from a record of this length, by the Fisher
   * information of the fit. It tends to √(ζ / (ω T)) for a sharp peak. A wide one has more, since
   * the slope b can stand in for a shift.
   */
  double standardError(double duration) {
    int points = (int) Math.min(1e6, 200 + 10 / damping);
    double step = (BAND - 1 / BAND) / points;
    double[][] sums = new double[4][4];
    for (int i = 0; i < points; i++) {
      double r = 1 / BAND + (i + 0.5) * step;
      double loss = 4 * damping * damping * r * r;
      double denominator = Math.pow(1 - r * r, 2) + loss;
      // Of the spectrum's logarithm, by ln f0, ln ζ, b and ln A.
      double[] slopes = {
        (2 * loss - 4 * r * r * (1 - r * r)) / denominator, -2 * loss / denominator, Math.log(r), 1
      };
      for (int p = 0; p < slopes.length; p++) {
        Vectors.add(sums[p], slopes[p], slopes, slopes.length);
      }
    }
    var covariance = new DMatrixRMaj(sums);
    CommonOps_DDRM.invert(covariance);
    return Math.sqrt(covariance.get(0, 0) / (step * frequency * duration));
  }

  /** A ratio of two sensors, and its standard error. */
  record Ratio(double value, double error) {}

  /**
   * What y reads for one unit of x in this mode; empty unless they move together. The force's
   * static effect through other modes changes its sign at the peak, so y = (a + b (f - f0)) x is
   * fitted by least squares, and a is the ratio.
   */
  Optional<Ratio> ratio(Spectrum x, Spectrum y) {
    double width = Math.max(2 * damping * frequency, 3 / x.duration());
    int[] lines = x.lines(frequency - width, frequency + width);
    double[] xx = new double[3];
    double[] xy = new double[2];
    double yy = 0;
    for (int line : lines) {
      double offset = x.frequency(line) - frequency;
      Vectors.add(xx, x.product(x, line), new double[] {1, offset, offset * offset}, 3);
      Vectors.add(xy, x.product(y, line), new double[] {1, offset}, 2);
      yy += y.product(y, line);
    }
    double determinant = xx[0] * xx[2] - xx[1] * xx[1];
    if (!(xy[0] * xy[0] > 0.95 * xx[0] * yy && determinant > 0)) {
      return Optional.empty();
    }
    double a = (xx[2] * xy[0] - xx[1] * xy[1]) / determinant;
    double b = (xx[0] * xy[1] - xx[1] * xy[0]) / determinant;
    // Each independent line has a real and an imaginary part.
    double variance =
        Math.max(0, yy - a * xy[0] - b * xy[1]) / (2 * lines.length * x.independence() - 2);
    return Optional.of(new Ratio(a, Math.sqrt(variance * xx[2] / determinant)));
  }

  private static final class Band {
    private final double[] logarithms;
    private final double[] frequencies;
    private final double[] powers;

    Band(Spectrum spectrum, double centre, double ratio) {
      int[] lines = spectrum.lines(centre / ratio, centre * ratio);
      frequencies = Arrays.stream(lines).mapToDouble(spectrum::frequency).toArray();
      logarithms = Arrays.stream(frequencies).map(f -> Math.log(f / centre)).toArray();
      powers = Arrays.stream(lines).mapToDouble(line -> spectrum.product(spectrum, line)).toArray();
    }

    /** The negative log-likelihood, at the best A. */
    double cost(double natural, double damping, double slope) {
      double sum = 0;
      double logs = 0;
      for (int i = 0; i < powers.length; i++) {
        double square = Math.pow(frequencies[i] / natural, 2);
        double shape =
            Math.exp(slope * logarithms[i])
                / ((1 - square) * (1 - square) + 4 * damping * damping * square);
        sum += powers[i] / shape;
        logs += Math.log(shape);
      }
      return powers.length * Math.log(sum + Double.MIN_NORMAL) + logs;
    }
  }
}
