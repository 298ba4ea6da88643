package io.striation.sensing;

import io.striation.core.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Virtual sensing after Tatsis, Chatzi, Thöns and Lourens: samples of a few sensors go in; forces,
 * stress, damage and reliability come out. Memory is constant. One thread uses it at a time.
 */
public final class VirtualSensing {
  /** Hears every smoothed sample, in order. */
  @FunctionalInterface
  public interface Listener {
    Listener NONE = (sample, values, deviations) -> {};

    /**
     * The arrays hold the outputs and then the forces, and are used again.
     *
     * @param sample counted from 0
     */
    void estimated(long sample, double[] values, double[] deviations);
  }

  /** Gains that change by less, in standard deviations of the state, have converged. */
  static final double CONVERGED = 1e-10;

  /** Of the damage: beyond this, what sampling adds is worth a warning. */
  private static final double LARGEST_ADDED = 0.1;

  private final ModalModel model;
  private final Tuning tuning;
  private final SensingSettings settings;
  private final List<String> diagnosis;
  private final Gains gains;
  private final Track mean;
  private final Track[] errors;
  private final Innovations[] innovations;
  private final Trace[] traces;
  private final DamageCounter[] counters;
  private final double[] values;
  private final double[] deviations;
  private final double[] drawn;
  private final double[] scratch;
  private long samples;

  /**
   * @throws io.striation.core.InputException when {@link Observability#require} does
   */
  public VirtualSensing(ModalModel model, Tuning tuning, SensingSettings settings) {
    this.model = model;
    this.tuning = tuning;
    this.settings = settings;
    Checks.length(
        "The list of S-N curves", settings.curves().size(), model.outputs().size(), "output");
    diagnosis = Observability.require(model, settings.timeStep(), tuning.forceMemory());
    var system = new StateSpace(model, tuning, settings.timeStep());
    gains = new Gains(system, settings.lag(), CONVERGED);
    mean = new Track(system, gains);
    errors = new Track[settings.trajectories() / 2];
    SplittableRandom random = random(-1);
    for (int i = 0; i < errors.length; i++) {
      errors[i] = new Track(system, gains);
      errors[i].drawStart(random);
    }
    innovations =
        model.sensors().stream().map(sensor -> new Innovations()).toArray(Innovations[]::new);
    traces =
        Arrays.stream(system.quantities)
            .map(row -> new Trace(settings.timeStep()))
            .toArray(Trace[]::new);
    counters =
        settings.curves().stream()
            .map(curve -> new DamageCounter(curve, settings.timeStep(), settings.trajectories()))
            .toArray(DamageCounter[]::new);
    values = new double[traces.length];
    deviations = new double[traces.length];
    drawn = new double[errors.length];
    scratch = new double[innovations.length];
  }

  /**
   * Goes on from a {@link #checkpoint}, with the tuning that it holds. The results are those of an
   * unbroken run, bit for bit.
   *
   * @throws io.striation.core.InputException when it is damaged, or of another model or settings
   */
  public static VirtualSensing resume(
      ModalModel model, SensingSettings settings, byte[] checkpoint) {
    Archive archive = Archive.reading(checkpoint);
    if (archive.sync(0L) != fingerprint(model, settings)) {
      throw Archive.refusal("The checkpoint was made with another model or other settings.");
    }
    double[] none = {};
    var engine =
        new VirtualSensing(model, new Tuning(none, none, none, 0, 1, 1).sync(archive), settings);
    engine.sync(archive);
    return engine;
  }

  /** The whole state, with a version and a checksum. */
  public byte[] checkpoint() {
    Archive archive = Archive.writing();
    archive.sync(fingerprint(model, settings));
    tuning.sync(archive);
    sync(archive);
    return archive.bytes();
  }

  private static long fingerprint(ModalModel model, SensingSettings settings) {
    Archive archive = Archive.writing();
    model.describe(archive);
    settings.describe(archive);
    return archive.checksum();
  }

  private void sync(Archive archive) {
    samples = archive.sync(samples);
    gains.sync(archive);
    mean.sync(archive);
    Arrays.stream(errors).forEach(track -> track.sync(archive));
    Arrays.stream(innovations).forEach(sums -> sums.sync(archive));
    Arrays.stream(traces).forEach(trace -> trace.sync(archive));
    Arrays.stream(counters).forEach(counter -> counter.sync(archive));
  }

  /** The numbers of a sample follow from the seed and its index, so no generator has a state. */
  private SplittableRandom random(long sample) {
    long stream = new SplittableRandom(settings.seed()).nextLong();
    return new SplittableRandom(new SplittableRandom(stream + sample).nextLong());
  }

  public Tuning tuning() {
    return tuning;
  }

  /** How many have been accepted. */
  public long samples() {
    return samples;
  }

  /** Takes the next sample: one reading for each sensor, NaN where it is missing. */
  public void accept(double[] readings) {
    accept(readings, Listener.NONE);
  }

  /** Takes the next sample, and tells the estimate of the one that lies a lag before it. */
  public void accept(double[] readings, Listener listener) {
    Checks.sample(model, readings, samples);
    gains.step(readings);
    for (int j = 0; j < readings.length; j++) {
      innovations[j].add((readings[j] - mean.forecast(j)) / Math.sqrt(gains.forecastVariance[j]));
    }
    mean.step(readings);
    if (errors.length > 0) {
      SplittableRandom random = random(samples);
      for (Track error : errors) {
        error.drawStep(random, scratch);
      }
    }
    if (++samples > settings.lag()) {
      release(settings.lag(), listener);
    }
  }

  private void release(int age, Listener listener) {
    int first = age * values.length;
    for (int q = 0; q < values.length; q++) {
      values[q] = mean.window[first + q];
      deviations[q] = Math.sqrt(Math.max(0, gains.windowVariance[first + q]));
      traces[q].add(values[q], deviations[q]);
    }
    for (int q = 0; q < counters.length; q++) {
      for (int i = 0; i < errors.length; i++) {
        drawn[i] = errors[i].window[first + q];
      }
      counters[q].accept(values[q], drawn);
    }
    listener.estimated(samples - 1 - age, values, deviations);
  }

  /** The results as if the record ended now. The run can go on, and is not changed by this. */
  public Snapshot snapshot() {
    return snapshot(Listener.NONE);
  }

  /** As {@link #snapshot()}; it also tells the estimates that still wait for their full lag. */
  public Snapshot snapshot(Listener listener) {
    VirtualSensing copy = resume(model, settings, checkpoint());
    for (int age = (int) Math.min(samples, settings.lag()) - 1; age >= 0; age--) {
      copy.release(age, listener);
    }
    return copy.results();
  }

  private Snapshot results() {
    List<String> warnings = new ArrayList<>(diagnosis);
    List<SensorCheck> checks = new ArrayList<>();
    for (int j = 0; j < innovations.length; j++) {
      checks.add(innovations[j].check(model.sensors().get(j).name()));
      Innovations.warn(checks.get(j), warnings);
    }
    List<Snapshot.Place> places = new ArrayList<>();
    for (int q = 0; q < counters.length; q++) {
      DamageCounter counter = counters[q];
      var place =
          new Snapshot.Place(
              series(model.outputs().get(q).name(), q),
              counter.damage(),
              counter.history(),
              counter.ownDamage());
      places.add(place);
      if (place.addedBySampling() > LARGEST_ADDED * place.damage().miner()) {
        warnings.add(
            "At \""
                + place.stress().name()
                + "\", "
                + Numbers.percent(place.addedBySampling() / place.damage().miner())
                + " of the damage comes from sampling what the sensors leave open. Add a sensor near that place, close gaps in the record, or lengthen the lag.");
      }
    }
    List<Snapshot.Series> forces = new ArrayList<>();
    for (Force force : model.forces()) {
      forces.add(series(force.name(), counters.length + forces.size()));
    }
    return new Snapshot(
        samples,
        List.copyOf(places),
        List.copyOf(forces),
        List.copyOf(checks),
        List.copyOf(warnings));
  }

  private Snapshot.Series series(String name, int quantity) {
    return new Snapshot.Series(name, traces[quantity].overview(), traces[quantity].recent());
  }
}
