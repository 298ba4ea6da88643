package io.striation.fatigue.strain;

import io.striation.fatigue.MinerSum;
import io.striation.fatigue.RainflowCounter;
import io.striation.fatigue.Residue;
import io.striation.fatigue.SnCurve;
import io.striation.signal.Band;
import io.striation.signal.GaussianLoad;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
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
 * Loops, local stress and SWT damage of 10^7 synthetic strain samples on one core, with the making
 * of the tables. The baseline is the product's stress-life counting and damage of the same samples
 * at slope 3, its fastest case. Target: at most 5 times as long, in bounded memory.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 8)
@Measurement(iterations = 15)
@Fork(
    value = 1,
    jvmArgs = {"-Xms512m", "-Xmx512m"})
public class StrainLifeBenchmark {
  private static final int SAMPLES = 10_000_000;

  /** Man-Ten. */
  private static final StrainMaterial STEEL =
      new StrainMaterial(
          new StrainLifeCurve(203_000, 915, -0.095, 0.26, -0.47),
          new CyclicCurve(203_000, 1200.6, 0.2),
          Optional.empty());

  /** Band-limited noise is flat up to a fifth of the sample rate. */
  @Param("white")
  public String noise = "white";

  private final double[] samples = new double[SAMPLES];

  /** A standard deviation of 1000 microstrain, so that many loops are plastic. */
  @Setup
  public void prepare() {
    DoubleSupplier source =
        noise.equals("white")
            ? new SplittableRandom(1)::nextGaussian
            : new GaussianLoad(List.of(new Band(0, 0.2, 1)), 1, 1);
    Arrays.setAll(samples, i -> 1e-3 * source.getAsDouble());
  }

  @Benchmark
  public double swt() {
    return swtOf(1);
  }

  private double swtOf(int passes) {
    DamageSum sum = DamageLaw.of(DamageModel.SWT, STEEL).newSum(Residue.HALF);
    new LoopTracker(LocalResponse.ofStrain(STEEL.cyclic()), Residue.HALF, sum)
        .track(
            tracker -> {
              for (int pass = 0; pass < passes; pass++) {
                tracker.accept(samples, 0, SAMPLES);
              }
            });
    return sum.damage();
  }

  @Benchmark
  public double stressLife() {
    var sum = new MinerSum(SnCurve.of(3, 1e12, SnCurve.Basis.RANGE));
    var counter = new RainflowCounter(Residue.HALF, sum);
    counter.accept(samples, 0, SAMPLES);
    counter.finish();
    return sum.damage();
  }

  /** Prints the best time of each, which other work on the machine disturbs least. */
  public static void main(String[] args) throws RunnerException {
    for (String noise : List.of("white", "band-limited")) {
      double swt = best("swt", noise);
      double baseline = best("stressLife", noise);
      System.out.printf(
          Locale.ROOT,
          "%s noise: SWT %.0f ms, stress-life %.0f ms, %.2f times as long (target 5, %s)%n",
          noise,
          swt,
          baseline,
          swt / baseline,
          swt <= 5 * baseline ? "met" : "MISSED");
    }
    var benchmark = new StrainLifeBenchmark();
    benchmark.prepare();
    benchmark.swt();
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (int passes : new int[] {1, 10}) {
      long before = threads.getCurrentThreadAllocatedBytes();
      benchmark.swtOf(passes);
      System.out.printf(
          Locale.ROOT,
          "%.0e samples allocate %.2f MB%n",
          (double) passes * SAMPLES,
          (threads.getCurrentThreadAllocatedBytes() - before) / 1e6);
    }
  }

  private static double best(String method, String noise) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(StrainLifeBenchmark.class.getName() + "." + method)
            .param("noise", noise)
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    return new Runner(options).runSingle().getPrimaryResult().getStatistics().getMin();
  }
}
