package io.striation.analysis.strain.internal;

import io.striation.fatigue.strain.DamageLaw;
import io.striation.fatigue.strain.Loops;
import io.striation.fatigue.strain.OrderedLoops.Batch;
import io.striation.fatigue.strain.Segments;

/** What is kept of the damage by one model, in two passes over the loops. Its size is bounded. */
final class ModelDamage {
  /** The loops that charts show. */
  private static final int WORST = 2000;

  /** The steps of the running damage. */
  private static final int MOST_STEPS = 200_000;

  private final DamageLaw law;
  private final Segments segments;
  private final Segments inTime;
  private final LargestLoops worst = new LargestLoops(WORST);
  private final SignificantLoops significant = new SignificantLoops();
  private final double[] byAmplitude = new double[Plots.CURVE_POINTS + 1];
  private double sum;
  private double withoutTension;
  private double shortestLife = Double.POSITIVE_INFINITY;

  ModelDamage(DamageLaw law, int samples, int segmentLength) {
    this.law = law;
    segments = new Segments(samples, segmentLength);
    inTime = new Segments(samples, (samples - 1) / MOST_STEPS + 1);
  }

  void firstPass(Batch batch) {
    Loops loops = batch.loops();
    double[] damages = law.damages(batch);
    segments.add(loops, damages);
    inTime.add(loops, damages);
    significant.survey(damages);
    double ofBatch = 0;
    for (int i = 0; i < damages.length; i++) {
      ofBatch += damages[i];
      withoutTension += loops.maxStress(i) <= 0 ? damages[i] : 0;
      shortestLife = Math.min(shortestLife, loops.count(i) / damages[i]);
      worst.offer(loops, i, damages[i]);
    }
    sum += ofBatch;
  }

  void secondPass(Batch batch, double largestAmplitude) {
    double[] damages = law.damages(batch);
    significant.collect(batch.loops(), damages);
    for (int i = 0; i < damages.length; i++) {
      double share = batch.loops().strainAmplitude(i) / largestAmplitude;
      byAmplitude[(int) Math.ceil(share * Plots.CURVE_POINTS)] += damages[i];
    }
  }

  DamageLaw law() {
    return law;
  }

  /** Of the record. */
  double sum() {
    return sum;
  }

  /** The damage of the loops whose stress never rises above zero. */
  double withoutTension() {
    return withoutTension;
  }

  /** Cycles under the worst loop alone. */
  double shortestLife() {
    return shortestLife;
  }

  Segments segments() {
    return segments;
  }

  /** In single samples, unless the record is very long. */
  Segments inTime() {
    return inTime;
  }

  LargestLoops worst() {
    return worst;
  }

  SignificantLoops significant() {
    return significant;
  }

  /** In equal classes up to the largest amplitude; a copy. */
  double[] byAmplitude() {
    return byAmplitude.clone();
  }
}
