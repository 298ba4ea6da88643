package io.striation.fatigue.map;

import io.striation.core.Progress;
import io.striation.fatigue.Counting;
import io.striation.fatigue.MinerSum;
import io.striation.fatigue.RainflowCounter;
import io.striation.fatigue.Residue;
import io.striation.fatigue.SnCurve;
import io.striation.fatigue.meanstress.Correction;
import io.striation.fatigue.strain.CyclicCurve;
import io.striation.fatigue.strain.DamageLaw;
import io.striation.fatigue.strain.DamageModel;
import io.striation.fatigue.strain.LocalResponse;
import io.striation.fatigue.strain.StrainLifeCurve;
import io.striation.fatigue.strain.StrainMaterial;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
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
 * A map by the absolute maximum principal stress, with three synthetic channels and no skipping.
 *
 * <p>The baseline is the plain loop over nodes and steps: it superposes the tensor, takes its
 * principal stresses by the trigonometric formula, and gives the history to the same counter. It
 * finds the damage only; the map also finds the upper limit and the factor of safety.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 6, time = 1)
@Fork(1)
public class MapBenchmark {
  static final int STEPS = 10_000;
  static final SnCurve CURVE = SnCurve.of(5, 1e15, SnCurve.Basis.RANGE);
  private static final int NODES = 2048;

  /** The plain loop and the search for a plane take every so many nodes, to end in time. */
  private static final int PLAIN_STRIDE = 8;

  private static final int PLANE_STRIDE = 64;

  @Param({"band-limited", "white"})
  public String noise;

  private double[][] loads;
  private double[][] sites;
  private double[][] histories;
  private Service service;
  private Service byStrainLife;

  /** Band-limited noise has about ten samples in a cycle, white noise three. */
  static double[][] loads(boolean white) {
    var random = new SplittableRandom(1);
    double[][] loads = new double[3][STEPS];
    for (double[] load : loads) {
      for (int i = 2; i < STEPS; i++) {
        load[i] = random.nextGaussian() + (white ? 0 : 1.6 * load[i - 1] - 0.9 * load[i - 2]);
      }
    }
    return loads;
  }

  /** Also checks that both ways give the same damage. */
  @Setup
  public void prepare() {
    loads = loads(noise.equals("white"));
    var random = new SplittableRandom(2);
    sites =
        Stream.generate(() -> random.doubles(18, -10, 10).toArray())
            .limit(NODES)
            .toArray(double[][]::new);
    List<Event.Channel> channels =
        List.of(
            new Event.Channel(loads[0], new double[] {1, 0, 0}),
            new Event.Channel(loads[1], new double[] {0, 1, 0}),
            new Event.Channel(loads[2], new double[] {0, 0, 1}));
    Event event = Event.superposed(channels, new double[3], new int[0], 1).inBlocks(5);
    service =
        new Service(
            List.of(event),
            Criterion.ABS_MAX_PRINCIPAL,
            0,
            new Counting(CURVE, Correction.NONE, Residue.HALF),
            0.95);
    var steel =
        new StrainMaterial(
            new StrainLifeCurve(203_000, 915, -0.095, 0.26, -0.47),
            new CyclicCurve(203_000, 1200.6, 0.2),
            Optional.empty());
    byStrainLife =
        new Service(
            List.of(event.inBlocks(1)),
            Criterion.ABS_MAX_PRINCIPAL,
            new LocalStrain(
                LocalResponse.neuber(steel.cyclic()).scaled(4),
                DamageLaw.of(DamageModel.SWT, steel),
                Residue.HALF));
    histories = new double[16][STEPS];
    List<Optional<SiteDamage>> map = oneCore();
    for (int i = 0; i < histories.length; i++) {
      history(sites[i], histories[i]);
      if (!(Math.abs(map.get(i).orElseThrow().damage() / count(histories[i]) - 1) < 1e-6)) {
        throw new IllegalStateException("The map and the plain loop differ at node " + i);
      }
    }
  }

  @Benchmark
  public List<Optional<SiteDamage>> oneCore() {
    return DamageField.of(service, sites, 0, 1, Progress.NONE);
  }

  @Benchmark
  public List<Optional<SiteDamage>> twoCores() {
    return DamageField.of(service, sites, 0, 2, Progress.NONE);
  }

  @Benchmark
  public List<Optional<SiteDamage>> criticalPlane() {
    double[][] some = Arrays.copyOf(sites, NODES / PLANE_STRIDE);
    return DamageField.of(service.with(Criterion.CRITICAL_PLANE), some, 0, 1, Progress.NONE);
  }

  /** A knee and a cut-off, with which the factor of safety must be searched for. */
  @Benchmark
  public List<Optional<SiteDamage>> kneedCurve() {
    SnCurve curve = SnCurve.of(3, 1e12, SnCurve.Basis.RANGE).withKnee(5e6, 5).withCutOff(1e8);
    var counting = new Counting(curve, Correction.NONE, Residue.HALF);
    var kneed = new Service(service.events(), service.criterion(), 0, counting, 0.95);
    return DamageField.of(kneed, sites, 0, 1, Progress.NONE);
  }

  /** Man-Ten by Neuber's rule and SWT, at stresses that make it yield. */
  @Benchmark
  public List<Optional<SiteDamage>> strainLife() {
    return DamageField.of(
        byStrainLife, Arrays.copyOf(sites, NODES / PLAIN_STRIDE), 0, 1, Progress.NONE);
  }

  /** Counting and summing alone, of histories that are at hand. */
  @Benchmark
  public double counter() {
    double sum = 0;
    for (int node = 0; node < NODES; node++) {
      sum += count(histories[node % histories.length]);
    }
    return sum;
  }

  @Benchmark
  public double plain() {
    double[] history = new double[STEPS];
    double sum = 0;
    for (int node = 0; node < NODES; node += PLAIN_STRIDE) {
      history(sites[node], history);
      sum += count(history);
    }
    return sum;
  }

  private static double count(double[] history) {
    var sum = new MinerSum(CURVE);
    var counter = new RainflowCounter(Residue.HALF, sum);
    counter.accept(history, 0, history.length);
    counter.finish();
    return sum.damage();
  }

  private void history(double[] site, double[] history) {
    double[] s = new double[6];
    for (int step = 0; step < STEPS; step++) {
      for (int k = 0; k < 6; k++) {
        s[k] =
            site[k] * loads[0][step] + site[6 + k] * loads[1][step] + site[12 + k] * loads[2][step];
      }
      double mean = (s[0] + s[1] + s[2]) / 3;
      double x = s[0] - mean;
      double y = s[1] - mean;
      double z = s[2] - mean;
      double p =
          Math.sqrt((x * x + y * y + z * z + 2 * (s[3] * s[3] + s[4] * s[4] + s[5] * s[5])) / 6);
      double j3 =
          x * y * z + 2 * s[3] * s[4] * s[5] - x * s[4] * s[4] - y * s[5] * s[5] - z * s[3] * s[3];
      double angle = p == 0 ? 0 : Math.acos(Math.max(-1, Math.min(1, j3 / (2 * p * p * p)))) / 3;
      double largest = mean + 2 * p * Math.cos(angle);
      double smallest = mean + 2 * p * Math.cos(angle + 2 * Math.PI / 3);
      history[step] = largest >= -smallest ? largest : smallest;
    }
  }

  /** Prints the best rate of each, which other work on the machine disturbs least. */
  public static void main(String[] args) throws RunnerException {
    for (String noise : args.length > 0 ? List.of(args) : List.of("band-limited", "white")) {
      double plain = rate("plain", noise) / PLAIN_STRIDE;
      double one = rate("oneCore", noise);
      double two = rate("twoCores", noise);
      System.out.printf(
          Locale.ROOT,
          "%s noise, million node-steps a second: plain loop %.1f, map %.0f, on two cores %.0f, counter alone %.0f, kneed curve %.0f, critical plane %.1f, strain-life %.1f%n"
              + "  one core: %.1f times the plain loop (target 4, %s); two cores: %.2f times one (target 1.8, %s)%n",
          noise,
          plain,
          one,
          two,
          rate("counter", noise),
          rate("kneedCurve", noise),
          rate("criticalPlane", noise) / PLANE_STRIDE,
          rate("strainLife", noise) / PLAIN_STRIDE,
          one / plain,
          one >= 4 * plain ? "met" : "MISSED",
          two / one,
          two >= 1.8 * one ? "met" : "MISSED");
    }
  }

  private static double rate(String method, String noise) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(MapBenchmark.class.getName() + "." + method)
            .param("noise", noise)
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    return 1e-6
        * NODES
        * STEPS
        / new Runner(options).runSingle().getPrimaryResult().getStatistics().getMin();
  }
}
