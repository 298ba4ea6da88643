package io.striation.sensing;

import io.striation.fatigue.SnCurve;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Ten synthetic minutes at 100 Hz on one core, from a cold filter to a snapshot: 20 modes, 8
 * sensors, 2 forces, 5 outputs, lag 50. Target: 200 times as fast as real time. The baseline is Eq.
 * 8 to 10 of Tatsis et al. with EJML's dense matrices, without variances of the smoothed states or
 * fatigue.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class SensingBenchmark {
  private static final int MODES = 20;
  private static final int LAG = 50;
  private static final double STEP = 0.01;
  private static final int SAMPLES = 60_000;
  private static final int BASELINE_SAMPLES = 300;

  /** Processor time, which other work on the machine disturbs least. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Clock {
    public double recordSeconds;
    public double processorSeconds;

    void time(int samples, Runnable work) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      work.run();
      processorSeconds +=
          1e-9 * (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
      recordSeconds += samples * STEP;
    }
  }

  @Param("0")
  public int trajectories;

  /**
   * None; "outages", a second of all sensors in each minute; or "scattered", 1 % of all readings.
   */
  @Param("none")
  public String gaps = "";

  private ModalModel model;
  private Tuning tuning;
  private double[][] readings;

  /** Modes from 0.3 to 40 Hz with 1 % damping and random shapes; five accelerometers. */
  @Setup
  public void prepare() {
    var random = new SplittableRandom(1);
    double[] hertz =
        IntStream.range(0, MODES)
            .mapToDouble(i -> 0.3 + 39.7 * Math.pow(i / (MODES - 1.0), 2))
            .toArray();
    double[] damping = new double[MODES];
    Arrays.fill(damping, 0.01);
    model =
        ModalModel.of(
            hertz,
            damping,
            IntStream.range(0, 2).mapToObj(f -> new Force("f" + f, shape(random))).toList(),
            IntStream.range(0, 8)
                .mapToObj(
                    j ->
                        new Sensor(
                            "s" + j,
                            j < 5 ? Sensor.Kind.ACCELERATION : Sensor.Kind.INCLINATION,
                            shape(random),
                            new double[2]))
                .toList(),
            IntStream.range(0, 5)
                .mapToObj(
                    q ->
                        new Output(
                            "o" + q,
                            Vectors.times(Vectors.times(100, hertz), shape(random)),
                            new double[] {0.1, 0.1}))
                .toList());
    double[] noise = {0.05, 0.05, 0.05, 0.05, 0.05, 0.01, 0.01, 0.01};
    tuning =
        new Tuning(
            noise, new double[] {1, 1}, new double[] {3, 3}, 0.05, Double.POSITIVE_INFINITY, 1);
    var record = new Simulated(new StateSpace(model, tuning, STEP), SAMPLES, 2);
    for (int k = 3000; gaps.equals("outages") && k < SAMPLES; k += 6000) {
      record.dropping(1, k, k + 100);
    }
    readings = record.dropping(gaps.equals("scattered") ? 0.01 : 0, 0, SAMPLES).readings;
  }

  private static double[] shape(SplittableRandom random) {
    return random.doubles(MODES, -1, 1).toArray();
  }

  @Benchmark
  public Snapshot striation(Clock clock) {
    var curve = new ProbabilisticCurve(SnCurve.of(3, 1e12, SnCurve.Basis.RANGE), 0.977, 0.2);
    Snapshot[] result = new Snapshot[1];
    clock.time(
        SAMPLES,
        () -> {
          var engine =
              new VirtualSensing(
                  model,
                  tuning,
                  new SensingSettings(STEP, LAG, trajectories, 1, Collections.nCopies(5, curve)));
          Arrays.stream(readings).forEach(engine::accept);
          result[0] = engine.snapshot();
        });
    return result[0];
  }

  @Benchmark
  public DMatrixRMaj[] textbook(Clock clock) {
    var system = new StateSpace(model, tuning, STEP);
    DMatrixRMaj[] states = new DMatrixRMaj[LAG + 1];
    Arrays.setAll(states, i -> new DMatrixRMaj(system.size, 1));
    clock.time(BASELINE_SAMPLES, () -> smooth(system, states));
    return states;
  }

  private void smooth(StateSpace system, DMatrixRMaj[] states) {
    var a = new DMatrixRMaj(system.transition);
    var h = new DMatrixRMaj(system.sensors);
    var g = new DMatrixRMaj(system.disturbances);
    var root = new DMatrixRMaj(system.prior);
    DMatrixRMaj[] cross = new DMatrixRMaj[LAG + 1];
    Arrays.setAll(cross, i -> a.createLike());
    CommonOps_DDRM.multTransB(root, root, cross[0]);
    for (int k = 0; k < BASELINE_SAMPLES; k++) {
      var innovation = new DMatrixRMaj(readings[k]);
      CommonOps_DDRM.multAdd(-1, h, states[0], innovation);
      DMatrixRMaj s = CommonOps_DDRM.diag(Vectors.times(system.noise, system.noise));
      CommonOps_DDRM.multAddTransB(CommonOps_DDRM.mult(h, cross[0], null), h, s);
      CommonOps_DDRM.invert(s);
      DMatrixRMaj weights = CommonOps_DDRM.multTransA(h, s, null);
      DMatrixRMaj closed = a.copy();
      CommonOps_DDRM.multAdd(
          -1,
          CommonOps_DDRM.mult(a, CommonOps_DDRM.mult(cross[0], weights, null), null),
          h,
          closed);
      for (int i = LAG; i >= 0; i--) {
        CommonOps_DDRM.multAdd(CommonOps_DDRM.mult(cross[i], weights, null), innovation, states[i]);
        if (i < LAG) {
          states[i + 1].setTo(states[i]);
          CommonOps_DDRM.multTransB(cross[i], closed, cross[i + 1]);
        }
      }
      CommonOps_DDRM.mult(a, states[1], states[0]);
      CommonOps_DDRM.mult(a, cross[1], cross[0]);
      CommonOps_DDRM.multAddTransA(g, g, cross[0]);
    }
  }

  /** Prints each speed as a multiple of real time. */
  public static void main(String[] args) throws RunnerException {
    double baseline = speed("textbook", "none", 0);
    System.out.printf(Locale.ROOT, "textbook: %.1f times real time%n", baseline);
    for (String gaps : new String[] {"none", "outages", "scattered"}) {
      for (int trajectories : new int[] {0, 20}) {
        double speed = speed("striation", gaps, trajectories);
        System.out.printf(
            Locale.ROOT,
            "gaps %s, %d trajectories: %.0f times real time (target 200, %s), %.0f times the textbook%n",
            gaps,
            trajectories,
            speed,
            speed >= 200 ? "met" : "MISSED",
            speed / baseline);
      }
    }
  }

  private static double speed(String method, String gaps, int trajectories) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(SensingBenchmark.class.getName() + "." + method)
            .param("gaps", gaps)
            .param("trajectories", Integer.toString(trajectories))
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    var counters = new Runner(options).runSingle().getSecondaryResults();
    return counters.get("recordSeconds").getScore() / counters.get("processorSeconds").getScore();
  }
}
