package io.striation.sensing;

import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.sensing.Scoring.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Finds a {@link Tuning} from measurements alone. It maximises the likelihood of the innovations,
 * and then traces the L-curve through that optimum.
 */
public final class Tuner {
  /**
   * The tuning, the curve that shows it, and warnings in whole sentences.
   *
   * @param stiffness empty if the readings show no clear resonance
   */
  public record Result(
      Tuning tuning, LCurve curve, Optional<MeasuredStiffness> stiffness, List<String> warnings) {}

  /** The least number of samples. */
  public static final int FEWEST_SAMPLES = 100;

  /** They fix the stiffness to 0.45 % at 1 % damping, and to 1.6 % at 5 %. */
  private static final int USUAL_PERIODS = 400;

  /** Fitted noise beyond this share of a sensor's scatter loses a tenth of the damage or so. */
  private static final double NOISY = 0.25;

  private final ModalModel model;
  private final double[][] samples;
  private final boolean updated;
  private final double timeStep;
  private final TuningOptions options;
  private final double[] given;
  private final double[] sizes;

  /*
   * Where each kind of parameter starts. All are logarithms: of the sensors' noise, the forces' noise,
   * and 1 + smoothing time / time step.
   */
  private final int forceNoise;
  private final int smoothing;

  private final Calibration calibration;
  private final Scoring scoring;
  private long heartbeats;

  private Tuner(
      ModalModel model,
      double timeStep,
      double[][] stretch,
      TuningOptions options,
      Progress progress) {
    samples = Arrays.copyOf(stretch, Math.min(stretch.length, options.noiseSamples()));
    this.model = model;
    this.timeStep = timeStep;
    this.options = options;
    given = options.sensorNoise();
    var guess = new FirstGuess(model, timeStep, samples);
    sizes = IntStream.range(0, model.forces().size()).mapToDouble(guess::forceSize).toArray();
    forceNoise = given.length;
    smoothing = forceNoise + sizes.length;
    calibration = new Calibration(model, timeStep, stretch);
    updated = calibration.applies(options.stiffnessFit());
    // The number of steps is not known beforehand, so the share only approaches 1.
    double typical = 100 + samples.length / 12.0;
    scoring =
        new Scoring(
            IntStream.rangeClosed(0, smoothing)
                .mapToObj(i -> parameter(i, guess))
                .toArray(Parameter[]::new),
            values -> new StateSpace(model, tuning(values), timeStep),
            samples,
            () -> progress.report(1 - 1 / Math.exp(++heartbeats / typical)));
  }

  /**
   * The length of a stretch that also fixes the stiffness: 400 periods of the lowest elastic mode,
   * up to an hour or a million samples, and at least {@link TuningOptions#USUAL_SAMPLES}.
   */
  public static int usualSamples(ModalModel model, double timeStep) {
    double seconds =
        IntStream.range(0, model.modes())
            .filter(i -> !model.isRigid(i))
            .mapToDouble(i -> Math.min(3600, USUAL_PERIODS / model.frequencies()[i]))
            .max()
            .orElse(0);
    return (int) Math.max(TuningOptions.USUAL_SAMPLES, Math.min(1e6, seconds / timeStep));
  }

  /**
   * @param timeStep s
   * @param samples a typical stretch of the record, by sample and then by sensor, with NaN for
   *     missing readings. See {@link #usualSamples}.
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
    Result result = new Tuner(model, timeStep, samples, options, progress).fit();
    progress.report(1);
    return result;
  }

  private Parameter parameter(int index, FirstGuess guess) {
    if (index < forceNoise) {
      double start = Math.log(Double.isNaN(given[index]) ? guess.sensorNoise(index) : given[index]);
      return new Parameter(start, start - Math.log(10), start + 14, 10);
    }
    if (index < smoothing) {
      double start = Math.log(guess.forceNoise(index - forceNoise));
      return new Parameter(start, start - 14, start + 9, 10);
    }
    return new Parameter(0, 0, Math.log(1000), 10);
  }

  private Result fit() {
    IntStream.range(forceNoise, smoothing).forEach(i -> scoring.search(i, 0.3));
    if (options.smoothForces()) {
      scoring.search(smoothing, 0.3);
    }
    IntPredicate free =
        i -> i < forceNoise ? Double.isNaN(given[i]) : i < smoothing || options.smoothForces();
    scoring.maximise(IntStream.rangeClosed(0, smoothing).filter(free).toArray());
    List<String> warnings = calibration.warnings(options.stiffnessFit());
    Tuning likeliest = tuning(scoring.point());
    warnOfNoise(likeliest.sensorNoise(), warnings);
    LCurve curve =
        LCurve.trace(
            factor ->
                scoring.likelihood(
                    new StateSpace(model, likeliest.withForceNoiseTimes(factor), timeStep)),
            (long) samples.length * sizes.length);
    double corner = curve.points().get(curve.corner()).factor();
    if (Math.abs(Math.log10(corner)) > 1.1) {
      warnings.add(
          "The corner of the L-curve puts the noise of the forces at "
              + Numbers.format(corner, 2)
              + " times its likeliest value. Compare the damage under both criteria, and check the sensors' noise and the model.");
    }
    boolean atCorner = options.criterion() == TuningOptions.Criterion.L_CURVE;
    return new Result(
        likeliest.withForceNoiseTimes(atCorner ? corner : 1),
        curve,
        calibration.stiffness(),
        List.copyOf(warnings));
  }

  /** A fitted noise swallows a faulty sensor, whose innovations then look right. */
  private void warnOfNoise(double[] noise, List<String> warnings) {
    List<String> noisy = new ArrayList<>();
    for (int j = 0; j < noise.length; j++) {
      int sensor = j;
      double[] readings =
          Arrays.stream(samples).mapToDouble(y -> y[sensor]).filter(Double::isFinite).toArray();
      if (noise[j] > NOISY * Math.sqrt(StatUtils.variance(readings))) {
        noisy.add('"' + model.sensors().get(j).name() + '"');
      }
    }
    if (!noisy.isEmpty()) {
      warnings.add(
          "More than "
              + Numbers.percent(NOISY)
              + " of the standard deviation of "
              + String.join(", ", noisy)
              + " is taken for noise, so the damage may be far too low. Check all sensors for a dead or swapped channel, a wrong sign or unit, and an offset.");
    }
  }

  private Tuning tuning(double[] point) {
    double[] values = Arrays.stream(point).map(StrictMath::exp).toArray();
    return new Tuning(
        IntStream.range(0, given.length)
            .mapToDouble(j -> Double.isNaN(given[j]) ? values[j] : given[j])
            .toArray(),
        Arrays.copyOfRange(values, forceNoise, smoothing),
        sizes,
        (values[smoothing] - 1) * timeStep,
        options.forceMemory(),
        updated ? calibration.stiffnessFactor() : 1,
        updated ? calibration.update() : ModelUpdate.NONE);
  }
}
