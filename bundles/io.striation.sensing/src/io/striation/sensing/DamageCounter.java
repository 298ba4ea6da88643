package io.striation.sensing;

import java.util.ArrayList;
import java.util.List;

/**
 * Damage and reliability in time from a stream of stress, in constant memory. It serves a measured
 * history by itself, and an estimated one with its sampled trajectories. Open reversals count as
 * half cycles.
 */
public final class DamageCounter {
  /** The history keeps between half this many points and all of them. */
  private static final int POINTS = 256;

  /** Samples that are gathered before they are counted. */
  private static final int BATCH = 128;

  private final ProbabilisticCurve curve;
  private final double timeStep;

  /** The history itself, then the trajectories. */
  private final Tally[] tallies;

  private final double[][] gathered;
  private final List<Damage> history = new ArrayList<>();
  private int waiting;
  private long samples;
  private long stride = 16;

  /**
   * For a measured history.
   *
   * @param timeStep between samples, s
   */
  public DamageCounter(ProbabilisticCurve curve, double timeStep) {
    this(curve, timeStep, 0);
  }

  DamageCounter(ProbabilisticCurve curve, double timeStep, int trajectories) {
    this.curve = curve;
    this.timeStep = Checks.positive("time step", timeStep);
    tallies = new Tally[1 + trajectories];
    gathered = new double[1 + trajectories][BATCH];
    for (int i = 0; i < tallies.length; i++) {
      tallies[i] = new Tally(curve.curve());
    }
  }

  /** Counts the next stress, MPa. */
  public void accept(double stress) {
    if (!Double.isFinite(stress)) {
      throw Checks.refusal("stress of sample " + (samples + 1), stress, "a finite number");
    }
    gathered[0][waiting++] = stress;
    if (waiting == BATCH) {
      flush();
    }
    if (++samples % stride == 0) {
      history.add(damage());
      if (history.size() == POINTS) {
        for (int i = 0; i < POINTS / 2; i++) {
          history.remove(i);
        }
        stride *= 2;
      }
    }
  }

  /** Counts an estimate, and for each error the two trajectories estimate ± error. */
  void accept(double estimate, double[] errors) {
    for (int i = 0; i < errors.length; i++) {
      gathered[2 * i + 1][waiting] = estimate + errors[i];
      gathered[2 * i + 2][waiting] = estimate - errors[i];
    }
    accept(estimate);
  }

  private void flush() {
    for (int i = 0; i < tallies.length; i++) {
      tallies[i].accept(gathered[i], 0, waiting);
    }
    waiting = 0;
  }

  /** The damage so far. */
  public Damage damage() {
    flush();
    Tally own = tallies[0].closed();
    int count = tallies.length - 1;
    double mean = count == 0 ? own.damage() : 0;
    double squares = 0;
    for (int i = 1; i <= count; i++) {
      double damage = tallies[i].closed().damage();
      double difference = damage - mean;
      mean += difference / i;
      squares += difference * (damage - mean);
    }
    // Antithetic pairs fix the mean, which therefore costs no degree of freedom.
    double deviation = count == 0 ? 0 : Math.sqrt(squares / count);
    return new Damage(curve, samples * timeStep, mean, deviation, own.binShare(), own.binWidth());
  }

  /** The damage at up to 256 even steps of time, and now. */
  public List<Damage> history() {
    List<Damage> points = new ArrayList<>(history);
    if (samples % stride != 0) {
      points.add(damage());
    }
    return List.copyOf(points);
  }

  /** The Palmgren-Miner sum of the history itself, without trajectories. */
  double ownDamage() {
    flush();
    return tallies[0].closed().damage();
  }

  void sync(Archive archive) {
    flush();
    samples = archive.sync(samples);
    stride = archive.sync(stride);
    for (Tally tally : tallies) {
      tally.sync(archive);
    }
    int count = archive.sync(history.size());
    for (int i = 0; i < count; i++) {
      if (archive.isReading()) {
        history.add(new Damage(curve, 0, 0, 0, 0, 0));
      }
      Damage point = history.get(i);
      history.set(
          i,
          new Damage(
              curve,
              archive.sync(point.time()),
              archive.sync(point.miner()),
              archive.sync(point.minerDeviation()),
              archive.sync(point.binShare()),
              archive.sync(point.binWidth())));
    }
  }
}
