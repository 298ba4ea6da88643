package io.striation.sensing;

import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Finds a {@link Tuning} from measurements alone. It maximises the likelihood of the innovations,
 * one parameter at a time, and then traces the L-curve through that optimum.
 */
public final class Tuner {
  /** The tuning, the curve that shows it, and warnings in whole sentences. */
  public record Result(Tuning tuning, LCurve curve, List<String> warnings) {}

  /** The least number of samples. */
  public static final int FEWEST_SAMPLES = 100;

  private static final int SWEEPS = 6;

  /** The factor on stiffness lies between this and its reciprocal. */
  private static final double STIFFEST = 1.5;

  private final ModalModel model;
  private final double timeStep;
  private final double[][] samples;
  private final TuningOptions options;
  private final Progress progress;
  private final int sensors;
  private final int forces;

  /** Logarithms: sensor noises, force noises, 1 + smoothing time / time step, stiffness factor. */
  private final double[] point;

  private final double[] floors;
  private final double[] sizes;
  private double best;
  private double done;

  private Tuner(
      ModalModel model,
      double timeStep,
      double[][] samples,
      TuningOptions options,
      Progress progress) {
    this.model = model;
    this.timeStep = timeStep;
    this.samples = samples;
    this.options = options;
    this.progress = progress;
    sensors = model.sensors().size();
    forces = model.forces().size();
    point = new double[sensors + forces + 2];
    floors = new double[sensors];
    sizes = new double[forces];
  }

  /**
   * @param timeStep s
   * @param samples a typical stretch of the record, by sample and then by sensor, with NaN for
   *     missing readings. The time taken is proportional to its length; some thousands serve.
   */
  public static Result tune(
      ModalModel model,
      double timeStep,
      double[][] samples,
      TuningOptions options,
      Progress progress) {
    Checks.length(
        "The sensor noise", options.sensorNoise().length, model.sensors().size(), "sensor");
    Observability.require(model, timeStep, options.forceMemory());
    if (samples.length < FEWEST_SAMPLES) {
      throw new InputException(
          "The filter cannot be tuned on "
              + samples.length
              + " samples. Give at least "
              + FEWEST_SAMPLES
              + ".");
    }
    for (int k = 0; k < samples.length; k++) {
      Checks.sample(model, samples[k], k);
    }
    var tuner = new Tuner(model, timeStep, samples, options, progress);
    tuner.start();
    tuner.maximise();
    return tuner.result();
  }

  private void start() {
    var guess = new FirstGuess(model, timeStep, samples);
    double[] given = options.sensorNoise();
    for (int j = 0; j < sensors; j++) {
      point[j] = Math.log(Double.isNaN(given[j]) ? guess.sensorNoise(j) : given[j]);
      floors[j] = point[j] - Math.log(10);
    }
    for (int f = 0; f < forces; f++) {
      point[sensors + f] = Math.log(guess.forceNoise(f));
      sizes[f] = guess.forceSize(f);
    }
    best = evaluate(point).log();
  }

  private void maximise() {
    int smoothing = sensors + forces;
    double[] given = options.sensorNoise();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      done = 0.8 * (1 - Math.pow(0.6, sweep));
      double before = best;
      double reach = sweep == 0 ? 7 : 2;
      for (int f = sensors; f < smoothing; f++) {
        search(f, point[f] - reach, point[f] + reach, 0.03);
      }
      if (options.updateStiffness()) {
        search(smoothing + 1, -Math.log(STIFFEST), Math.log(STIFFEST), 3e-4);
      }
      if (options.smoothForces()) {
        search(smoothing, 0, Math.log(1000), 0.03);
      }
      for (int j = 0; j < sensors; j++) {
        if (Double.isNaN(given[j])) {
          search(j, Math.max(floors[j], point[j] - reach), point[j] + reach, 0.02);
        }
      }
      if (best - before < 1 + 1e-3 * samples.length) {
        break;
      }
    }
    done = 0.8;
  }

  private void search(int index, double low, double high, double tolerance) {
    double[] trial = point.clone();
    DoubleUnaryOperator likelihood =
        value -> {
          trial[index] = value;
          return evaluate(trial).log();
        };
    var found =
        new BrentOptimizer(1e-12, tolerance)
            .optimize(
                new MaxEval(200),
                new UnivariateObjectiveFunction(likelihood::applyAsDouble),
                GoalType.MAXIMIZE,
                new SearchInterval(low, high, point[index]));
    if (found.getValue() > best) {
      best = found.getValue();
      point[index] = found.getPoint();
    }
  }

  private Likelihood evaluate(double[] logarithms) {
    progress.report(done);
    return Likelihood.of(new StateSpace(model, tuning(logarithms), timeStep), samples);
  }

  private Tuning tuning(double[] logarithms) {
    double[] values = Arrays.stream(logarithms).map(StrictMath::exp).toArray();
    double[] given = options.sensorNoise();
    return new Tuning(
        IntStream.range(0, sensors)
            .mapToDouble(j -> Double.isNaN(given[j]) ? values[j] : given[j])
            .toArray(),
        Arrays.copyOfRange(values, sensors, sensors + forces),
        sizes,
        (values[sensors + forces] - 1) * timeStep,
        options.forceMemory(),
        values[sensors + forces + 1]);
  }

  private double[] withForceNoiseTimes(double factor) {
    double[] scaled = point.clone();
    for (int f = 0; f < forces; f++) {
      scaled[sensors + f] += Math.log(factor);
    }
    return scaled;
  }

  private Result result() {
    LCurve curve =
        LCurve.trace(
            factor -> evaluate(withForceNoiseTimes(factor)), (long) samples.length * forces);
    double corner = curve.points().get(curve.corner()).factor();
    Tuning tuning =
        tuning(
            withForceNoiseTimes(
                options.criterion() == TuningOptions.Criterion.L_CURVE ? corner : 1));
    List<String> warnings = new ArrayList<>();
    if (Math.abs(Math.log10(corner)) > 1.1) {
      warnings.add(
          "The corner of the L-curve puts the noise of the forces at "
              + Numbers.format(corner, 2)
              + " times its likeliest value. Compare the damage under both criteria, and check the sensors' noise and the model.");
    }
    if (Math.abs(Math.log(tuning.stiffnessFactor())) > Math.log(1.2)) {
      warnings.add(
          "The measurements ask for "
              + Numbers.format(tuning.stiffnessFactor(), 3)
              + " times the model's stiffness, which is more than a material explains. Check the model's masses, supports and units.");
    }
    progress.report(1);
    return new Result(tuning, curve, List.copyOf(warnings));
  }
}
