package io.striation.sensing;

import io.striation.fatigue.SnCurve;
import io.striation.sensing.TuningOptions.Criterion;
import io.striation.sensing.TuningOptions.StiffnessFit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * The errors of damage in the {@link TowerTrial} over seeds 1 to 20, and the damage that sampling
 * adds. Two arguments give another first and last seed. The trial's classes are those of the tests.
 */
public final class TowerStudy {
  private static final int PLACES = BeamTower.PLACES.length;
  private static final SnCurve CURVE = SnCurve.of(3, 1e12, SnCurve.Basis.RANGE);
  private static final SnCurve STEEPER = SnCurve.of(4, 1e14, SnCurve.Basis.RANGE);

  /** Errors in percent, by seed and place. */
  private record Row(String name, double[][] errors) {
    Row(String name, int seeds) {
      this(name, new double[seeds][]);
    }

    void print() {
      System.out.printf(Locale.ROOT, "%-42s", name);
      for (int p = 0; p < PLACES; p++) {
        int place = p;
        var range = Arrays.stream(errors).mapToDouble(e -> e[place]).summaryStatistics();
        System.out.printf(
            Locale.ROOT,
            " | %+5.1f (%+5.1f to %+5.1f)",
            range.getAverage(),
            range.getMin(),
            range.getMax());
      }
      System.out.printf(
          " | all five within 7 %%: %d, within 3 %%: %d of %d%n",
          within(7), within(3), errors.length);
    }

    long within(double limit) {
      return Arrays.stream(errors)
          .filter(e -> Arrays.stream(e).allMatch(x -> Math.abs(x) <= limit))
          .count();
    }
  }

  private TowerStudy() {}

  public static void main(String[] args) {
    int first = args.length > 1 ? Integer.parseInt(args[0]) : 1;
    int seeds = (args.length > 1 ? Integer.parseInt(args[1]) : 20) - first + 1;
    System.out.println(
        "Error of damage, %: mean (least to most) at "
            + Arrays.toString(BeamTower.PLACES)
            + " of the height");
    List<Row> rows =
        List.of(
            new Row("wrong model, defaults", seeds),
            new Row("wrong model, L-curve", seeds),
            new Row("wrong model, slope 4", seeds),
            new Row("wrong model, 20 minutes", seeds),
            new Row("wrong model, no fit, L-curve, random walk", seeds),
            new Row("right model, defaults", seeds));
    int[] counts = new int[3];
    for (int i = 0; i < seeds; i++) {
      var wrong = new TowerTrial(first + i, true, 0.03, 10);
      Tuner.Result usual = wrong.tune();
      double corner = usual.curve().points().get(usual.curve().corner()).factor();
      rows.get(0).errors[i] = errors(wrong, usual.tuning(), CURVE);
      rows.get(1).errors[i] = errors(wrong, usual.tuning().withForceNoiseTimes(corner), CURVE);
      rows.get(2).errors[i] = errors(wrong, usual.tuning(), STEEPER);
      var longer = new TowerTrial(first + i, true, 0.03, 20);
      rows.get(3).errors[i] = errors(longer, longer.tune().tuning(), CURVE);
      Tuner.Result plain = wrong.tune(Criterion.L_CURVE, StiffnessFit.NEVER, false);
      rows.get(4).errors[i] = errors(wrong, plain.tuning(), CURVE);
      var right = new TowerTrial(first + i, false, 0.03, 10);
      Tuning ofRight = right.tune().tuning();
      rows.get(5).errors[i] = errors(right, ofRight, CURVE);
      counts[0] += usual.tuning().stiffnessFactor() == 1 ? 0 : 1;
      counts[1] += ofRight.stiffnessFactor() == 1 ? 0 : 1;
      counts[2] += plain.warnings().isEmpty() ? 0 : 1;
    }
    rows.forEach(Row::print);
    System.out.printf(
        "Of %d seeds, the wrong model is updated in %d and the right one in %d. Without the fit, %d warn.%n",
        seeds, counts[0], counts[1], counts[2]);
    sampling(0.03);
    sampling(0.3);
  }

  private static double[] errors(TowerTrial trial, Tuning tuning, SnCurve curve) {
    Snapshot snapshot = trial.run(tuning, curve, VirtualSensing.Listener.NONE);
    double[] errors = new double[PLACES];
    Arrays.setAll(
        errors,
        p ->
            100
                * (snapshot.outputs().get(p).damage().miner()
                        / TowerTrial.minerSum(trial.stress[p], curve)
                    - 1));
    return errors;
  }

  /** With the right model, at the highest place, over three seeds. */
  private static void sampling(double noise) {
    int seeds = 3;
    int place = PLACES - 1;
    double[][] sums = new double[2][4];
    for (int seed = 1; seed <= seeds; seed++) {
      var trial = new TowerTrial(seed, false, noise, 10);
      double truth = TowerTrial.minerSum(trial.stress[place], CURVE);
      for (int smooth = 0; smooth < 2; smooth++) {
        var random = new SplittableRandom(seed);
        double[] alone = new double[trial.readings.length];
        double[] sum = sums[smooth];
        Snapshot.Place result =
            trial
                .run(
                    trial.tune(Criterion.LIKELIHOOD, StiffnessFit.NEVER, smooth == 1).tuning(),
                    CURVE,
                    (k, values, deviations) -> {
                      alone[(int) k] = values[place] + deviations[place] * random.nextGaussian();
                      sum[3] +=
                          Math.abs(values[place] - trial.stress[place][(int) k])
                                  < 1.96 * deviations[place]
                              ? 1.0 / alone.length
                              : 0;
                    })
                .outputs()
                .get(place);
        sum[0] += result.smoothedDamage() / truth - 1;
        sum[1] += result.addedBySampling() / truth;
        sum[2] += (TowerTrial.minerSum(alone, CURVE) - result.smoothedDamage()) / truth;
      }
    }
    for (int smooth = 0; smooth < 2; smooth++) {
      double[] percent = Vectors.times(100.0 / seeds, sums[smooth]);
      System.out.printf(
          Locale.ROOT,
          "Noise %.0f %%, %s: smoothed history %+.2f %%, trajectories add %.2f %%, lone instants would add %.2f %%, band covers %.1f %%%n",
          100 * noise,
          smooth == 1 ? "smooth forces" : "random walk",
          percent[0],
          percent[1],
          percent[2],
          percent[3]);
    }
  }
}
