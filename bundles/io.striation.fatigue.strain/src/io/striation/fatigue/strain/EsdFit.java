package io.striation.fatigue.strain;

import io.striation.core.InputException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * ESD constants that reproduce a fully reversed strain-life curve from 10^3 to 10^7 cycles. They
 * say nothing on whether alpha, beta and the decay, and so the effect of order, are right.
 *
 * @param largestResidual the largest relative error of the effective strain range
 */
public record EsdFit(EsdConstants constants, double largestResidual) {
  /** Ten lives a decade. */
  private static final double[] LIVES =
      IntStream.rangeClosed(30, 70).mapToDouble(i -> Math.pow(10, i / 10.0)).toArray();

  /** A flatter curve would turn a small error of strain into any life. */
  private static final double FLATTEST = -0.02;

  private static final double STEEPEST = -2;

  /**
   * Fits E de_eff = A N^B + E dei at the steady opening stress, by least squares on its logarithm,
   * with the stresses of the cyclic curve and Sy at its 0.2 % of plastic strain.
   *
   * @throws InputException if no such curve exists
   */
  public static EsdFit of(StrainMaterial material, double alpha, double beta, double decay) {
    double cyclicYield = material.cyclic().yieldStress();
    var opening = new EsdConstants(alpha, beta, cyclicYield, decay, 1, -1, 0);
    double[] logs = new double[LIVES.length];
    var line = new SimpleRegression();
    for (int i = 0; i < logs.length; i++) {
      double strain = material.life().strainAmplitude(LIVES[i]);
      double stress = material.cyclic().stress(strain);
      double range = 2 * material.life().modulus() * strain;
      double open = opening.steadyOpeningStress(stress, -stress);
      logs[i] = Math.log(EsdConstants.effectiveRange(range, -stress, open));
      line.addData(Math.log(LIVES[i]), logs[i]);
    }
    double[] power = {line.getIntercept(), line.getSlope(), 0};
    if (!Double.isFinite(power[0] + power[1])) {
      throw refusal();
    }
    double[] free = withIntrinsicRange(logs, power);
    double[] fit = free[2] >= 0 ? free : power;
    if (!(fit[1] <= FLATTEST && fit[1] >= STEEPEST)) {
      throw refusal();
    }
    double residual = 0;
    for (int i = 0; i < logs.length; i++) {
      residual = Math.max(residual, Math.abs(range(fit, LIVES[i]) / Math.exp(logs[i]) - 1));
    }
    return new EsdFit(
        new EsdConstants(alpha, beta, cyclicYield, decay, Math.exp(fit[0]), fit[1], fit[2]),
        residual);
  }

  private static double[] withIntrinsicRange(double[] logs, double[] start) {
    var problem =
        new LeastSquaresBuilder()
            .start(start)
            .target(logs)
            .model(
                p -> Arrays.stream(LIVES).map(n -> Math.log(Math.max(range(p, n), 1e-9))).toArray(),
                p -> Arrays.stream(LIVES).mapToObj(n -> slopes(p, n)).toArray(double[][]::new))
            .maxEvaluations(2000)
            .maxIterations(2000)
            .build();
    try {
      return new LevenbergMarquardtOptimizer().optimize(problem).getPoint().toArray();
    } catch (MathIllegalStateException e) {
      return start; // The residual tells how well the plain power law does.
    }
  }

  /** For the parameters ln A, B and E dei. */
  private static double range(double[] p, double life) {
    return Math.exp(p[0]) * Math.pow(life, p[1]) + p[2];
  }

  private static double[] slopes(double[] p, double life) {
    double range = range(p, life);
    double share = (range - p[2]) / range;
    return new double[] {share, share * Math.log(life), 1 / range};
  }

  private static InputException refusal() {
    return new InputException(
        "With this alpha and beta no curve of effective strain fits the material's strain-life"
            + " curve. Give smaller ones, or type all ESD constants into the material.");
  }
}
