package io.striation.sensing;

import io.striation.core.Numbers;
import io.striation.sensing.TuningOptions.StiffnessFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The modes as measured, beside the model's: their frequencies give the stiffness, and the shape of
 * the lowest gives the sensors' gains. The filter's likelihood cannot give these, because it bends
 * the model to wherever the forces depart most from a random walk.
 *
 * <p>Modes of nearly one frequency, such as those of a round tower, are taken as a group. Sensors
 * that see a group alike form a direction, and are compared with its reference: the accelerometer
 * that moves most, where a mode of unit mass is surest.
 */
final class Calibration {
  /** The frequencies of a group lie within this ratio. */
  private static final double CLOSE = 1.1;

  /** The least number of the mode's periods in the record. */
  private static final int PERIODS = 20;

  /** A gain beyond this or its reciprocal is a mistake, and is not applied. */
  private static final double LARGEST_GAIN = 1.25;

  /** A stiffness that is wrong by more moves the damage by 6 % at slope 3. */
  private static final double HARMLESS = 0.02;

  /** A stiffness that is wrong by this factor is more than a material explains. */
  private static final double IMPLAUSIBLE = 1.2;

  /** A peak with less than this share of the model's damping may be a harmonic of a machine. */
  private static final double NARROW = 0.2;

  private final ModalModel model;
  private final double timeStep;
  private final double[][] samples;

  private final double[] gains;
  private final double[] gainErrors;

  /** By mode: the measured factors on stiffness times their weights, and those weights. */
  private final double[] sums;

  private final double[] weights;
  private final List<String> mistakes = new ArrayList<>();

  /**
   * Of the lowest group: the measured stiffness over the model's, and its relative standard error.
   */
  private double factor = 1;

  private double error;

  /** Of the lowest group, in each direction that is measured. */
  private final List<MeasuredStiffness> directions = new ArrayList<>();

  private boolean found;

  /** Whether an elastic mode is too slow for the record. Gains from a higher one would mislead. */
  private final boolean skipped;

  /** The modes that are being measured. */
  private int[] group = {};

  Calibration(ModalModel model, double timeStep, double[][] samples) {
    this.model = model;
    this.timeStep = timeStep;
    this.samples = samples;
    gains = new double[model.sensors().size()];
    Arrays.fill(gains, 1);
    gainErrors = new double[gains.length];
    sums = new double[model.modes()];
    weights = new double[model.modes()];
    double slowest = PERIODS / (timeStep * samples.length);
    skipped =
        IntStream.range(0, model.modes())
            .anyMatch(i -> !model.isRigid(i) && model.frequencies()[i] < slowest);
    double next = measureGroup(slowest);
    double weight = Arrays.stream(weights).sum();
    found = weight > 0;
    if (found) {
      factor = Arrays.stream(sums).sum() / weight;
      while (Double.isFinite(next)) {
        next = measureGroup(next);
      }
    }
  }

  /** Measures the first group from a frequency up, and returns where it ends, Hz. */
  private double measureGroup(double from) {
    double[] frequencies = model.frequencies();
    double lowest =
        Arrays.stream(frequencies)
            .filter(f -> f >= from && f * timeStep < 0.3)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    group =
        IntStream.range(0, frequencies.length)
            .filter(i -> frequencies[i] >= lowest && frequencies[i] < CLOSE * lowest)
            .toArray();
    List<Integer> open =
        new ArrayList<>(
            IntStream.range(0, gains.length).filter(j -> isClean(j, lowest)).boxed().toList());
    open.sort(
        Comparator.<Integer, Boolean>comparing(j -> !model.isAccelerometer(j))
            .thenComparing(j -> -size(j)));
    while (!open.isEmpty()) {
      int reference = open.remove(0);
      List<Integer> alike =
          open.stream()
              .filter(
                  j ->
                      Math.abs(Vectors.dot(row(j), row(reference)))
                          > 0.995 * size(j) * size(reference))
              .toList();
      open.removeAll(alike);
      measure(reference, alike);
    }
    return CLOSE * lowest;
  }

  private double[] row(int sensor) {
    double[] shape = model.sensors().get(sensor).shape();
    return Arrays.stream(group).mapToDouble(i -> shape[i]).toArray();
  }

  private double size(int sensor) {
    return Math.sqrt(Vectors.dot(row(sensor), row(sensor)));
  }

  /** Whether a sensor is far from a node of the group, and sees no other mode in its band. */
  private boolean isClean(int sensor, double lowest) {
    double[] shape = model.sensors().get(sensor).shape();
    double[] frequencies = model.frequencies();
    return size(sensor) > 0
        && IntStream.range(0, shape.length)
            .filter(i -> Arrays.binarySearch(group, i) < 0)
            .allMatch(
                i -> {
                  double ratio = frequencies[i] / lowest;
                  boolean near = Math.abs(Math.log(ratio)) < 2 * Math.log(Resonance.BAND);
                  return Math.abs(shape[i])
                      < size(sensor) * (near ? 0.2 : 3 * Math.abs(ratio * ratio - 1));
                });
  }

  private void measure(int reference, List<Integer> others) {
    double[] frequencies = model.frequencies();
    double[] shares =
        Arrays.stream(row(reference)).map(x -> Math.pow(x / size(reference), 2)).toArray();
    double expected =
        Vectors.dot(shares, Arrays.stream(group).mapToDouble(i -> frequencies[i]).toArray());
    var spectrum = new Spectrum(model, timeStep, samples, reference, reference);
    Optional<Resonance> near = Resonance.near(Math.sqrt(factor) * expected, spectrum);
    if (near.isEmpty()) {
      return;
    }
    Resonance peak = near.get();
    double damping =
        Vectors.dot(
            shares,
            Arrays.stream(group)
                .mapToDouble(i -> model.damping(i, i) / (2 * model.omega(i)))
                .toArray());
    if (peak.damping() < NARROW * damping) {
      if (found) {
        return;
      }
      mistakes.add(
          "The peak of \""
              + name(reference)
              + "\" at "
              + Numbers.format(peak.frequency(), 3)
              + " Hz is far narrower than the model's damping allows, so it may be a harmonic of a machine, which says nothing of the stiffness. Check the damping, or tune on another stretch.");
    }
    for (int g = 0; g < group.length; g++) {
      sums[group[g]] += shares[g] * Math.pow(peak.frequency() / expected, 2);
      weights[group[g]] += shares[g];
    }
    if (found) {
      return;
    }
    // A short stretch often makes a peak look sharper, and so surer, than it is.
    var widest =
        new Resonance(
            peak.frequency(), Math.min(Resonance.MOST_DAMPING, Math.max(damping, peak.damping())));
    double own = 2 * widest.standardError(spectrum.duration());
    directions.add(new MeasuredStiffness(Math.pow(peak.frequency() / expected, 2), own));
    error = Math.max(error, own);
    if (model.isAccelerometer(reference) && !skipped) {
      others.forEach(sensor -> compare(sensor, reference, peak));
    }
  }

  /** Regresses a sensor on the reference over the peak. */
  private void compare(int sensor, int reference, Resonance peak) {
    Optional<Resonance.Ratio> measured =
        peak.ratio(
            new Spectrum(model, timeStep, samples, reference, sensor),
            new Spectrum(model, timeStep, samples, sensor, reference));
    if (measured.isEmpty()) {
      return;
    }
    double modelled = Vectors.dot(row(sensor), row(reference)) / Math.pow(size(reference), 2);
    double gain = measured.get().value() / modelled;
    if (gain > 1 / LARGEST_GAIN && gain < LARGEST_GAIN) {
      gainErrors[sensor] = Math.abs(measured.get().error() / modelled);
      gains[sensor] = gain;
    } else {
      mistakes.add(
          "At the resonance near "
              + Numbers.format(peak.frequency(), 3)
              + " Hz, the sensor \""
              + name(sensor)
              + "\" reads "
              + Numbers.format(gain, 3)
              + " times what the model and \""
              + name(reference)
              + "\" imply. Check the sign, unit and place of both.");
    }
  }

  private String name(int sensor) {
    return model.sensors().get(sensor).name();
  }

  /** 1 if no resonance was found. */
  double stiffnessFactor() {
    return factor;
  }

  /** A mode that was not measured follows the lowest. */
  ModelUpdate update() {
    return new ModelUpdate(
        IntStream.range(0, sums.length)
            .mapToDouble(i -> weights[i] > 0.1 ? sums[i] / weights[i] / factor : 1)
            .toArray(),
        gains);
  }

  Optional<MeasuredStiffness> stiffness() {
    return found ? Optional.of(new MeasuredStiffness(factor, error)) : Optional.empty();
  }

  /** Whether the model is to be updated. */
  boolean applies(StiffnessFit fit) {
    if (fit != StiffnessFit.AUTO) {
      return fit == StiffnessFit.ALWAYS;
    }
    if (!found || skipped || !mistakes.isEmpty() || error > HARMLESS || !isPlausible()) {
      return false;
    }
    // A needless update does the more harm the looser it is, so it then takes more evidence.
    boolean tight = error <= HARMLESS / 2;
    return directions.stream().anyMatch(direction -> direction.differs(tight ? 2 : 3, 0))
        || tight && gainsBeyond(HARMLESS / 2).length > 0;
  }

  private boolean isPlausible() {
    return directions.stream()
        .allMatch(direction -> Math.abs(Math.log(direction.factor())) <= Math.log(IMPLAUSIBLE));
  }

  /** The sensors of position whose gain is further from 1 than this, and than chance explains. */
  private int[] gainsBeyond(double share) {
    return IntStream.range(0, gains.length)
        .filter(
            j ->
                !model.isAccelerometer(j)
                    && Math.abs(gains[j] - 1) > Math.max(share, 3 * gainErrors[j]))
        .toArray();
  }

  List<String> warnings(StiffnessFit fit) {
    boolean applied = applies(fit);
    List<String> warnings = new ArrayList<>(mistakes);
    if (!found) {
      warnings.add(
          "The readings show no clear resonance within "
              + Numbers.percent(Resonance.BAND - 1)
              + " of the model's lowest mode that lasts "
              + PERIODS
              + " periods, so the stiffness "
              + (applied ? "is not updated" : "cannot be checked")
              + ". Stress that is estimated from motion is as wrong as the stiffness. Check the model's frequencies, or tune on a longer stretch.");
      return warnings;
    }

    if (skipped) {
      warnings.add(
          "The tuning stretch holds fewer than "
              + PERIODS
              + " periods of the lowest mode, so a higher one stands for its stiffness, and the sensors' gains are not checked. Tune on a longer stretch.");
    }
    String measured =
        "The measured frequency puts the stiffness at "
            + directions.stream()
                .map(direction -> Numbers.format(direction.factor(), 4))
                .collect(Collectors.joining(" and "))
            + " times the model's";
    if (applied && fit == StiffnessFit.AUTO) {
      warnings.add(
          measured
              + ", with a standard error of "
              + Numbers.percent(error)
              + ". The stiffness and the sensors' gains were updated to match the resonance, which trusts the model's masses. If those are less sure than its stiffness, turn the fit off.");
    }
    if (applied && !isPlausible()) {
      warnings.add(
          measured
              + ", which is more than a material explains. Check the model's masses and supports, and that the peak is no harmonic of a machine.");
    }
    if (fit == StiffnessFit.ALWAYS && error > HARMLESS / 2) {
      warnings.add(
          measured
              + ", with a standard error of "
              + Numbers.percent(error)
              + " that the bands do not hold. Tune on a longer stretch.");
    }
    if (!applied && directions.stream().anyMatch(direction -> direction.differs(2, HARMLESS))) {
      warnings.add(
          measured
              + ". Stress that is estimated from motion is off by as much, and damage by a power of it; the bands do not hold that error. Correct the model, or have its stiffness fitted always, on a long stretch.");
    }
    for (int j : applied ? new int[0] : gainsBeyond(HARMLESS)) {
      warnings.add(
          "At resonance the sensor \""
              + name(j)
              + "\" reads "
              + Numbers.format(gains[j], 3)
              + " times what the model and the accelerometers imply, which biases the stress. Check its calibration, or have the model's stiffness fitted always.");
    }
    return warnings;
  }
}
