package io.striation.sensing;

import io.striation.core.Progress;
import io.striation.fatigue.MinerSum;
import io.striation.fatigue.RainflowCounter;
import io.striation.fatigue.Residue;
import io.striation.fatigue.SnCurve;
import io.striation.sensing.TuningOptions.Criterion;
import io.striation.sensing.TuningOptions.StiffnessFit;
import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The trial of Tatsis et al., section 4, on synthetic data. The truth is a tower of 60 elements
 * with all its modes, integrated by the trapezoidal rule at ten times the sampling rate; it shares
 * no numerics with the filter. The filter's tower has 20 elements and 4 modes, and each element has
 * 0.95 of the modulus with a log-normal scatter of 20 GPa.
 */
final class TowerTrial {
  static final double STEP = 0.02;

  private static final int SUBSTEPS = 10;
  private static final int RUN_IN = 5000;

  /** m/s. */
  private static final double WIND = 10;

  /** By place, then by sample. */
  final double[][] stress;

  final double[][] readings;

  final ModalModel model;

  private final int samples;

  /** The length of the loads, for their Fourier transform. */
  private final int fine;

  /**
   * @param seed of wind, noise and scatter
   * @param faulty whether the filter's tower has the wrong moduli
   * @param noiseShare of each signal's standard deviation
   */
  TowerTrial(long seed, boolean faulty, double noiseShare, int minutes) {
    samples = (int) Math.round(60 * minutes / STEP);
    fine = 2 * Integer.highestOneBit((RUN_IN + samples) * SUBSTEPS);
    stress = new double[BeamTower.PLACES.length][samples];
    readings = new double[samples][];

    var random = new SplittableRandom(seed);
    var truth =
        new BeamTower(
            Collections.nCopies(60, BeamTower.MODULUS).stream().mapToDouble(e -> e).toArray());
    simulate(truth, load(random, 600e3, 100e3, 0.02), load(random, 1e9, 1e9, 0.3));
    double[] noise = new double[truth.sensors.size()];
    for (int j = 0; j < noise.length; j++) {
      int sensor = j;
      double mean = Arrays.stream(readings).mapToDouble(y -> y[sensor]).sum() / samples;
      noise[j] =
          noiseShare
              * Math.sqrt(
                  Arrays.stream(readings).mapToDouble(y -> Math.pow(y[sensor] - mean, 2)).sum()
                      / samples);
      for (double[] sample : readings) {
        sample[j] += noise[j] * random.nextGaussian();
      }
    }
    double mean = 0.95 * BeamTower.MODULUS;
    double sigma = Math.sqrt(Math.log1p(Math.pow(20_000 / mean, 2)));
    double[] moduli = new double[20];
    Arrays.setAll(
        moduli,
        e ->
            faulty
                ? mean * Math.exp(sigma * (random.nextGaussian() - sigma / 2))
                : BeamTower.MODULUS);
    model = new BeamTower(moduli).reduced(4);
  }

  /**
   * A Gaussian load with Kaimal's spectrum, averaged over the rotor by Vickery's admittance, and a
   * share of its variance in a band at the blade-passing frequency.
   */
  private double[] load(SplittableRandom random, double mean, double deviation, double passing) {
    double[] gusts =
        gaussian(
            random,
            f ->
                Math.pow(1 + 6 * f * 340 / WIND, -5.0 / 3)
                    * Math.pow(1 + Math.pow(2 * f * 112 / WIND, 4.0 / 3), -2));
    double[] blades =
        gaussian(
            random, f -> 1 / (Math.pow(1 - Math.pow(f / 0.6, 2), 2) + Math.pow(0.1 * f / 0.6, 2)));
    double[] load = new double[fine];
    for (int i = 0; i < fine; i++) {
      double ramp = Math.sin(Math.PI / 2 * Math.min(1, 2.0 * i / (RUN_IN * SUBSTEPS)));
      load[i] =
          ramp
              * ramp
              * (mean
                  + deviation
                      * (Math.sqrt(1 - passing) * gusts[i] + Math.sqrt(passing) * blades[i]));
    }
    return load;
  }

  /** Of unit variance, up to 20 Hz. */
  private double[] gaussian(SplittableRandom random, DoubleUnaryOperator spectrum) {
    double[][] parts = new double[2][fine];
    double spacing = SUBSTEPS / STEP / fine;
    double variance = 0;
    for (int i = 1; i * spacing < 20; i++) {
      double power = spectrum.applyAsDouble(i * spacing);
      parts[0][i] = Math.sqrt(power) * random.nextGaussian();
      parts[1][i] = Math.sqrt(power) * random.nextGaussian();
      variance += power;
    }
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    return Vectors.times(1 / Math.sqrt(variance), parts[0]);
  }

  private void simulate(BeamTower tower, double[] thrust, double[] moment) {
    RealMatrix inverse =
        MatrixUtils.inverse(
            new CholeskyDecomposition(MatrixUtils.createRealMatrix(tower.stiffness), 1e-9, 0)
                .getL(),
            0);
    RealMatrix reduced =
        inverse.multiply(MatrixUtils.createRealMatrix(tower.mass)).multiply(inverse.transpose());
    var eigen = new EigenDecomposition(reduced.add(reduced.transpose()).scalarMultiply(0.5));
    Arrays.setAll(readings, k -> new double[tower.sensors.size()]);
    double h = STEP / SUBSTEPS;
    for (int mode = 0; mode < tower.mass.length; mode++) {
      double omega = 1 / Math.sqrt(eigen.getRealEigenvalue(mode));
      double[] shape = inverse.preMultiply(eigen.getEigenvector(mode)).mapMultiply(omega).toArray();
      double[] loads =
          tower.forces.stream().mapToDouble(f -> Vectors.dot(f.shape(), shape)).toArray();
      double[] sensed =
          tower.sensors.stream().mapToDouble(s -> Vectors.dot(s.shape(), shape)).toArray();
      double[] stressed =
          tower.outputs.stream().mapToDouble(o -> Vectors.dot(o.shape(), shape)).toArray();
      double c = 2 * BeamTower.DAMPING * omega;
      double k = omega * omega;
      double mobility = 1 / (1 + c * h / 2 + k * h * h / 4);
      double q = 0;
      double v = 0;
      double a = 0;
      for (int i = 0; i < (RUN_IN + samples) * SUBSTEPS; i++) {
        q += h * v + h * h / 4 * a;
        v += h / 2 * a;
        a = (loads[0] * thrust[i] + loads[1] * moment[i] - c * v - k * q) * mobility;
        q += h * h / 4 * a;
        v += h / 2 * a;
        int sample = i / SUBSTEPS - RUN_IN;
        if (i % SUBSTEPS == 0 && sample >= 0) {
          for (int j = 0; j < sensed.length; j++) {
            readings[sample][j] += sensed[j] * (j < BeamTower.ACCELEROMETERS.length ? a : q);
          }
          for (int p = 0; p < stressed.length; p++) {
            stress[p][sample] += stressed[p] * q;
          }
        }
      }
    }
  }

  /** The tuner sees the readings alone, and is not even told their noise. */
  Tuner.Result tune(Criterion criterion, StiffnessFit fit, boolean smoothForces) {
    double[] unknown = new double[readings[0].length];
    Arrays.fill(unknown, Double.NaN);
    var options =
        new TuningOptions(
            unknown,
            criterion,
            fit,
            smoothForces,
            Double.POSITIVE_INFINITY,
            TuningOptions.USUAL_SAMPLES);
    int stretch = Math.min(samples, Tuner.usualSamples(model, STEP));
    return Tuner.tune(model, STEP, Arrays.copyOf(readings, stretch), options, Progress.NONE);
  }

  /** As the command {@code sense} does by default. */
  Tuner.Result tune() {
    return tune(Criterion.LIKELIHOOD, StiffnessFit.AUTO, true);
  }

  Snapshot run(Tuning tuning, SnCurve curve, VirtualSensing.Listener listener) {
    var curves = Collections.nCopies(stress.length, new ProbabilisticCurve(curve, 0.977, 0.2));
    var engine = new VirtualSensing(model, tuning, new SensingSettings(STEP, 50, 20, 1, curves));
    for (double[] sample : readings) {
      engine.accept(sample, listener);
    }
    return engine.snapshot(listener);
  }

  static double minerSum(double[] history, SnCurve curve) {
    var sum = new MinerSum(curve);
    var counter = new RainflowCounter(Residue.HALF, sum);
    counter.accept(history, 0, history.length);
    counter.finish();
    return sum.damage();
  }
}
