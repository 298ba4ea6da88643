package io.striation.analysis.strain.internal;

import io.striation.fatigue.strain.Loops;
import io.striation.fatigue.strain.OrderedLoops.Batch;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** What is kept of a record's loops, whatever the model. Its size is bounded. */
final class LoopSurvey {
  /** Of the rainflow matrix, each way. */
  static final int CELLS = 32;

  private static final int DRAWN = 12;
  private static final int OPENING_POINTS = 2000;

  private final double[] samples;
  private final double lowest;
  private final double width;
  private final int stride;
  private final double[][] matrix = new double[CELLS][CELLS];
  private final LargestLoops largest = new LargestLoops(DRAWN);

  /** Of each stretch of the record, the lowest opening stress and the sample where it arises. */
  private final double[] openings = new double[OPENING_POINTS];

  private final int[] openingAt = new int[OPENING_POINTS];
  private double cycles;
  private double minStress = Double.POSITIVE_INFINITY;
  private double maxStress = Double.NEGATIVE_INFINITY;
  private double highestMean = Double.NEGATIVE_INFINITY;

  LoopSurvey(Load load) {
    samples = load.samples();
    lowest = load.statistics().min();
    width = (load.statistics().max() - lowest) / CELLS;
    stride = (samples.length - 1) / OPENING_POINTS + 1;
    Arrays.fill(openings, Double.POSITIVE_INFINITY);
  }

  void add(Batch batch) {
    Loops loops = batch.loops();
    for (int i = 0; i < loops.size(); i++) {
      cycles += loops.count(i);
      minStress = Math.min(minStress, loops.minStress(i));
      maxStress = Math.max(maxStress, loops.maxStress(i));
      highestMean = Math.max(highestMean, (loops.minStress(i) + loops.maxStress(i)) / 2);
      largest.offer(loops, i, loops.strainAmplitude(i));
      double from = samples[loops.start(i)];
      double to = samples[loops.end(i)];
      matrix[cell((from + to) / 2 - lowest)][cell(Math.abs(to - from))] += loops.count(i);
    }
    double[] stresses = batch.openingStresses();
    for (int i = 0; i < stresses.length; i++) {
      int stretch = loops.start(i) / stride;
      if (stresses[i] < openings[stretch]) {
        openings[stretch] = stresses[i];
        openingAt[stretch] = loops.start(i);
      }
    }
  }

  private int cell(double value) {
    return Math.min(CELLS - 1, (int) (value / width));
  }

  double cycles() {
    return cycles;
  }

  OptionalDouble minStress() {
    return Plots.finite(minStress);
  }

  OptionalDouble maxStress() {
    return Plots.finite(maxStress);
  }

  double highestMean() {
    return highestMean;
  }

  /** By amplitude. */
  LargestLoops largest() {
    return largest;
  }

  OptionalDouble largestAmplitude() {
    return largest.list().stream().mapToDouble(Loop::strainAmplitude).findFirst();
  }

  /** Cycles by mean and range; not a copy. */
  double[][] matrix() {
    return matrix;
  }

  /** Of each stretch in which a loop begins, ESD's lowest opening stress. */
  double[] openingStresses() {
    return Arrays.stream(openings).filter(Double::isFinite).toArray();
  }

  /** The samples at which those arise. */
  int[] openingSamples() {
    return IntStream.range(0, openings.length)
        .filter(i -> Double.isFinite(openings[i]))
        .map(i -> openingAt[i])
        .toArray();
  }
}
