package io.striation.sensing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The Fourier transform of one sensor's record; of an accelerometer's, integrated twice. */
final class Spectrum {
  /** The share of the record at each end that a cosine fades. */
  private static final double TAPER = 0.05;

  private final double[][] parts;
  private final double timeStep;
  private final int count;

  /** Samples that either this sensor or its partner misses are left out. */
  Spectrum(ModalModel model, double timeStep, double[][] samples, int sensor, int partner) {
    this.timeStep = timeStep;
    count = samples.length;
    parts = new double[2][Integer.highestOneBit(2 * count - 1)];
    double mean =
        Arrays.stream(samples)
            .filter(y -> !Double.isNaN(y[sensor] + y[partner]))
            .mapToDouble(y -> y[sensor])
            .average()
            .orElse(0);
    for (int k = 0; k < count; k++) {
      if (!Double.isNaN(samples[k][sensor] + samples[k][partner])) {
        double fade =
            Math.sin(
                Math.PI / 2 * Math.min(1, Math.min(k + 0.5, count - k - 0.5) / (TAPER * count)));
        parts[0][k] = fade * fade * (samples[k][sensor] - mean);
      }
    }
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    for (int line = 1; model.isAccelerometer(sensor) && line < parts[0].length / 2; line++) {
      double factor = -Math.pow(2 * Math.PI * frequency(line), -2);
      parts[0][line] *= factor;
      parts[1][line] *= factor;
    }
  }

  /** Hz. */
  double frequency(int line) {
    return line / (parts[0].length * timeStep);
  }

  /** s. */
  double duration() {
    return count * timeStep;
  }

  /** The share of the lines that are independent, since zeros pad the record. */
  double independence() {
    return (double) count / parts[0].length;
  }

  /** Those between two frequencies, Hz. */
  int[] lines(double from, double to) {
    return IntStream.range(1, parts[0].length / 2)
        .filter(line -> frequency(line) >= from && frequency(line) <= to)
        .toArray();
  }

  /** The real part of this line times the conjugate of the other's. */
  double product(Spectrum other, int line) {
    return parts[0][line] * other.parts[0][line] + parts[1][line] * other.parts[1][line];
  }
}
