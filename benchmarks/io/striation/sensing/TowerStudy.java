package io.striation.sensing;

import io.striation.fatigue.SnCurve;
import io.striation.sensing.TuningOptions.Criterion;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * The errors of damage in the {@link TowerTrial} over seeds 1 to 20, or to the first argument, and
 * the damage that sampling adds. The trial's classes are links to those of the tests.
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
    int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 20;
    System.out.println(
        "Error of damage, %: mean (least to most) at "
            + Arrays.toString(BeamTower.PLACES)
            + " of the height");
    List<Row> rows =
        List.of(
            new Row("right model", seeds),
            new Row("wrong model, L-curve and random walk", seeds),
            new Row("wrong model, updated", seeds),
            new Row("wrong model, updated, L-curve", seeds),
            new Row("wrong model, updated, slope 4", seeds));
    int warned = 0;
    for (int i = 0; i < seeds; i++) {
      var right = new TowerTrial(i + 1, false, 0.03);
      rows.get(0).errors[i] =
          errors(right, right.tune(Criterion.LIKELIHOOD, false, true).tuning(), CURVE);
      var wrong = new TowerTrial(i + 1, true, 0.03);
      Tuner.Result plain = wrong.tune(Criterion.L_CURVE, false, false);
      warned += plain.warnings().isEmpty() ? 0 : 1;
      rows.get(1).errors[i] = errors(wrong, plain.tuning(), CURVE);
      Tuner.Result updated = wrong.tune(Criterion.LIKELIHOOD, true, true);
      double corner = updated.curve().points().get(updated.curve().corner()).factor();
      rows.get(2).errors[i] = errors(wrong, updated.tuning(), CURVE);
      rows.get(3).errors[i] = errors(wrong, updated.tuning().withForceNoiseTimes(corner), CURVE);
      rows.get(4).errors[i] = errors(wrong, updated.tuning(), STEEPER);
    }
    rows.forEach(Row::print);
    System.out.printf("Without the update, the tuner warns for %d of %d seeds.%n", warned, seeds);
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
      var trial = new TowerTrial(seed, false, noise);
      double truth = TowerTrial.minerSum(trial.stress[place], CURVE);
      for (int smooth = 0; smooth < 2; smooth++) {
        var random = new SplittableRandom(seed);
        double[] alone = new double[TowerTrial.SAMPLES];
        double[] sum = sums[smooth];
        Snapshot.Place result =
            trial
                .run(
                    trial.tune(Criterion.LIKELIHOOD, false, smooth == 1).tuning(),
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
