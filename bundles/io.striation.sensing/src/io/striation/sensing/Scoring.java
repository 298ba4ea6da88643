package io.striation.sensing;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Maximises the likelihood of a record, times normal priors, by Fisher's scoring with Marquardt's
 * damping. The derivatives come from one filter for each parameter, which run side by side.
 */
final class Scoring {
  /**
   * A parameter of order one, such as a logarithm.
   *
   * @param deviation of its prior about {@code start}
   */
  record Parameter(double start, double least, double most, double deviation) {}

  private static final double DIFFERENCE = 1e-4;
  private static final int ITERATIONS = 30;

  /** A smaller gain in log-likelihood ends the search; one standard error is worth 0.5. */
  private static final double SETTLED = 0.1;

  private final Parameter[] parameters;
  private final Function<double[], StateSpace> systems;
  private final double[][] samples;
  private final Runnable heartbeat;
  private double[] point;

  /**
   * @param heartbeat runs often, and may cancel
   */
  Scoring(
      Parameter[] parameters,
      Function<double[], StateSpace> systems,
      double[][] samples,
      Runnable heartbeat) {
    this.parameters = parameters.clone();
    this.systems = systems;
    this.samples = samples;
    this.heartbeat = heartbeat;
    point = Arrays.stream(parameters).mapToDouble(Parameter::start).toArray();
  }

  double[] point() {
    return point.clone();
  }

  Likelihood likelihood(StateSpace system) {
    heartbeat.run();
    var likelihood = new Likelihood(system);
    for (double[] sample : samples) {
      likelihood.accept(sample);
    }
    return likelihood;
  }

  private double posterior(double[] values) {
    double log = likelihood(systems.apply(values)).log();
    for (int i = 0; i < values.length; i++) {
      log -= Math.pow((values[i] - parameters[i].start()) / parameters[i].deviation(), 2) / 2;
    }
    return log;
  }

  /** Roughly, over the whole range of one parameter, because scoring wants a fair start. */
  void search(int index, double tolerance) {
    double[] trial = point.clone();
    DoubleUnaryOperator posterior =
        value -> {
          trial[index] = value;
          return posterior(trial);
        };
    point[index] =
        new BrentOptimizer(1e-12, tolerance)
            .optimize(
                new MaxEval(200),
                new UnivariateObjectiveFunction(posterior::applyAsDouble),
                GoalType.MAXIMIZE,
                new SearchInterval(
                    parameters[index].least(), parameters[index].most(), point[index]))
            .getPoint();
  }

  /** Over the parameters with these indices. */
  void maximise(int[] free) {
    double best = posterior(point);
    double damping = 1e-4;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] slope = new double[free.length];
      double[][] information = score(free, slope);
      double before = best;
      for (; damping < 1e4; damping *= 10) {
        double[] trial = step(free, slope, information, damping);
        double value = posterior(trial);
        if (value > best) {
          best = value;
          point = trial;
          damping /= 10;
          break;
        }
      }
      if (best - before < SETTLED) {
        return;
      }
    }
  }

  /** Fills in the slope, and returns the lower triangle of Σ ∂ν ∂ν / s + ∂ln s ∂ln s / 2. */
  private double[][] score(int[] free, double[] slope) {
    int count = free.length;
    var centre = new Likelihood(systems.apply(point));
    Likelihood[] moved = new Likelihood[count];
    for (int p = 0; p < count; p++) {
      double[] values = point.clone();
      values[free[p]] += DIFFERENCE;
      moved[p] = new Likelihood(systems.apply(values));
    }
    double[][] information = new double[count][count];
    double[] ofMean = new double[count];
    double[] ofVariance = new double[count];
    for (int k = 0; k < samples.length; k++) {
      if (k % 64 == 0) {
        heartbeat.run();
      }
      centre.accept(samples[k]);
      for (Likelihood likelihood : moved) {
        likelihood.accept(samples[k]);
      }
      for (int j = 0; j < samples[k].length; j++) {
        double e = centre.normalised[j];
        for (int p = 0; p < count; p++) {
          double change = (moved[p].normalised[j] - e) / DIFFERENCE;
          ofVariance[p] = (moved[p].logVariances[j] - centre.logVariances[j]) / DIFFERENCE;
          ofMean[p] = change + e * ofVariance[p] / 2;
          slope[p] -= e * change + ofVariance[p] / 2;
          Vectors.add(information[p], ofMean[p], ofMean, p + 1);
          Vectors.add(information[p], ofVariance[p] / 2, ofVariance, p + 1);
        }
      }
    }
    for (int p = 0; p < count; p++) {
      Parameter parameter = parameters[free[p]];
      double precision = 1 / (parameter.deviation() * parameter.deviation());
      slope[p] -= precision * (point[free[p]] - parameter.start());
      information[p][p] += precision;
    }
    return information;
  }

  /** No parameter moves by more than 1, and one that presses on a limit stays there. */
  private double[] step(int[] free, double[] slope, double[][] information, double damping) {
    int count = free.length;
    var matrix = new DMatrixRMaj(count, count);
    for (int p = 0; p < count; p++) {
      for (int q = 0; q < p; q++) {
        matrix.set(p, q, information[p][q]);
        matrix.set(q, p, information[p][q]);
      }
      Parameter parameter = parameters[free[p]];
      boolean held = point[free[p]] == (slope[p] < 0 ? parameter.least() : parameter.most());
      matrix.set(p, p, information[p][p] * (held ? 1e12 : 1 + damping));
    }
    var change = new DMatrixRMaj(count, 1);
    double[] trial = point.clone();
    if (CommonOps_DDRM.solve(matrix, new DMatrixRMaj(slope), change)) {
      double share = 1 / Math.max(1, CommonOps_DDRM.elementMaxAbs(change));
      for (int p = 0; p < count; p++) {
        Parameter parameter = parameters[free[p]];
        trial[free[p]] =
            Math.max(
                parameter.least(),
                Math.min(parameter.most(), trial[free[p]] + share * change.get(p)));
      }
    }
    return trial;
  }
}
