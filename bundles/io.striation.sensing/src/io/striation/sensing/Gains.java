package io.striation.sensing;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The half of the filter and fixed-lag smoother that depends not on the readings, only on which of
 * them are there: covariances and gains. Every {@link Track} shares it.
 *
 * <p>The covariance is kept as a root S with P = S Sᵀ, so it cannot turn negative, and rounding is
 * relative to each state's own size, whatever its unit. Sensors are taken one by one (Potter's
 * update). Each step appends the process noise to S as columns, and a QR decomposition now and then
 * makes it square again.
 *
 * <p>The smoother keeps the covariance of the state with the quantities of the last samples: slot
 * {@code age × quantities + index} of the window. Once the gains have converged they are no longer
 * computed, until a sensor drops out or returns.
 */
final class Gains {
  /** Steps between two QR decompositions. */
  private static final int COMPRESSION = 8;

  /** The least number of steps over which convergence is judged. */
  private static final int PATIENCE = 64;

  /** For each sensor, how its innovation changes the state. */
  final double[][] state;

  /** For each sensor, how its innovation changes the window. */
  final double[][] window;

  /** Of each sensor's innovation, given the sensors before it in this sample. */
  final double[] variance;

  /** Of each sensor's innovation, given the earlier samples only. */
  final double[] forecastVariance;

  /** Of the quantities in the window. */
  final double[] windowVariance;

  final boolean[] present;

  private final StateSpace system;
  private final int lag;
  private final int slots;
  private final double tolerance;
  private final double[] projection;
  private final double[][] earlier;
  private final double[][] cross;
  private final double[][] nextCross;
  private double[][] root;
  private double[][] nextRoot;

  private int width;
  private boolean started;
  private boolean steady;

  /** Steps since a sensor last dropped out or returned. */
  private long calm;

  /**
   * @param tolerance the relative change under which the gains have converged; 0 for never
   */
  Gains(StateSpace system, int lag, double tolerance) {
    this.system = system;
    this.lag = lag;
    this.tolerance = tolerance;
    int size = system.size;
    int sensors = system.sensors.length;
    int capacity = size + COMPRESSION * system.disturbances.length;
    slots = (lag + 1) * system.quantities.length;
    state = new double[sensors][size];
    earlier = new double[sensors + 1][size];
    earlier[sensors] = new double[slots];
    window = new double[sensors][slots];
    variance = new double[sensors];
    forecastVariance = new double[sensors];
    windowVariance = new double[slots];
    present = new boolean[sensors];
    projection = new double[capacity];
    root =
        Arrays.stream(system.prior)
            .map(row -> Arrays.copyOf(row, capacity))
            .toArray(double[][]::new);
    nextRoot = new double[size][capacity];
    cross = new double[size][slots];
    nextCross = new double[size][slots];
    width = size;
  }

  /** Moves on to a sample, in which NaN marks a missing reading. */
  void step(double[] readings) {
    for (int j = 0; j < present.length; j++) {
      if (present[j] == Double.isNaN(readings[j])) {
        present[j] = !present[j];
        steady = false;
        calm = 0;
      }
    }
    if (steady) {
      return;
    }
    if (started) {
      predict();
    }
    started = true;
    for (int j = 0; j < present.length; j++) {
      forecastVariance[j] = project(system.sensors[j]) + system.noise[j] * system.noise[j];
    }
    for (int j = 0; j < present.length; j++) {
      if (present[j]) {
        update(j);
      }
    }
    if (lag > 0) {
      smooth();
    }
    enter();
    if (++calm % Math.max(PATIENCE, lag + 1) == 0) {
      steady = hasConverged() && calm > Math.max(PATIENCE, lag + 1);
    }
  }

  boolean isSteady() {
    return steady;
  }

  private void predict() {
    if (width == projection.length) {
      compress();
    }
    system.advance(root, nextRoot, width);
    double[][] old = root;
    root = nextRoot;
    nextRoot = old;
    for (double[] column : system.disturbances) {
      for (int i = 0; i < column.length; i++) {
        root[i][width] = column[i];
      }
      width++;
    }
    if (lag > 0) {
      int count = system.quantities.length;
      system.advance(cross, nextCross, slots - count);
      for (int i = 0; i < cross.length; i++) {
        System.arraycopy(nextCross[i], 0, cross[i], count, slots - count);
      }
      System.arraycopy(windowVariance, 0, windowVariance, count, slots - count);
    }
  }

  /** With Sᵀ = Q R, the square Rᵀ is a root too. */
  private void compress() {
    int size = system.size;
    var transposed = new DMatrixRMaj(width, size);
    for (int i = 0; i < size; i++) {
      for (int c = 0; c < width; c++) {
        transposed.unsafe_set(c, i, Vectors.flushed(root[i][c]));
      }
    }
    var qr = DecompositionFactory_DDRM.qr(width, size);
    // It reports a state without variance as a failure, but R is right all the same.
    qr.decompose(transposed);
    DMatrixRMaj upper = qr.getR(null, true);
    width = size;
    for (int i = 0; i < size; i++) {
      for (int c = 0; c < size; c++) {
        root[i][c] = upper.unsafe_get(c, i);
      }
    }
  }

  /** Leaves Sᵀ row in {@code projection}, and returns the variance of row · z. */
  private double project(double[] row) {
    Vectors.combine(row, root, projection, width);
    return Vectors.dot(projection, projection, width);
  }

  private void update(int sensor) {
    double noise = system.noise[sensor];
    double total = project(system.sensors[sensor]) + noise * noise;
    double shrink = 1 / (1 + noise / Math.sqrt(total));
    variance[sensor] = total;
    double[] gain = state[sensor];
    for (int i = 0; i < gain.length; i++) {
      gain[i] = Vectors.dot(root[i], projection, width) / total;
      Vectors.add(root[i], -shrink * gain[i], projection, width);
    }
  }

  /** What {@link #update} does to the state, for the window; all sensors in one pass over it. */
  private void smooth() {
    double[] weights = new double[present.length];
    for (int j = 0; j < present.length; j++) {
      if (present[j]) {
        for (int before = 0; before < j; before++) {
          weights[before] = present[before] ? -Vectors.dot(system.sensors[j], state[before]) : 0;
        }
        Vectors.combine(system.sensors[j], cross, window[j], slots);
        Vectors.accumulate(weights, window, window[j], slots);
      }
    }
    for (int i = 0; i < cross.length; i++) {
      for (int j = 0; j < present.length; j++) {
        weights[j] = present[j] ? -state[j][i] : 0;
      }
      Vectors.accumulate(weights, window, cross[i], slots);
    }
    for (int j = 0; j < present.length; j++) {
      double[] covariance = window[j];
      double precision = 1 / variance[j];
      for (int c = 0; present[j] && c < slots; c++) {
        windowVariance[c] -= covariance[c] * covariance[c] * precision;
        covariance[c] *= precision;
      }
    }
  }

  /** Puts this sample's quantities in the first slots, over what the updates left there. */
  private void enter() {
    for (int q = 0; q < system.quantities.length; q++) {
      windowVariance[q] = project(system.quantities[q]);
      for (int i = 0; lag > 0 && i < cross.length; i++) {
        cross[i][q] = Vectors.dot(root[i], projection, width);
      }
    }
  }

  /** Compares gains and variances with those of the last call. */
  private boolean hasConverged() {
    boolean same = tolerance > 0;
    for (int i = 0; i < system.size; i++) {
      // The floor lets a state pass whose variance decays to nothing.
      double scale = Math.sqrt(Vectors.dot(root[i], root[i], width)) + 1e-9 * system.prior[i][i];
      for (int j = 0; j < present.length; j++) {
        double change = Math.abs(state[j][i] - earlier[j][i]) * Math.sqrt(variance[j]);
        same &= !present[j] || change <= tolerance * scale;
        earlier[j][i] = state[j][i];
      }
    }
    double[] before = earlier[present.length];
    for (int c = 0; c < slots; c++) {
      same &=
          Math.abs(windowVariance[c] - before[c])
              <= tolerance * windowVariance[c % system.quantities.length];
      before[c] = windowVariance[c];
    }
    return same;
  }

  void sync(Archive archive) {
    width = archive.sync(width);
    started = archive.sync(started);
    steady = archive.sync(steady);
    calm = archive.sync(calm);
    for (int j = 0; j < present.length; j++) {
      present[j] = archive.sync(present[j]);
    }
    for (double[] row : root) {
      Arrays.fill(row, width, row.length, 0);
    }
    for (double[][] rows :
        new double[][][] {
          root, cross, state, window, earlier, {variance, forecastVariance, windowVariance}
        }) {
      archive.sync(rows);
    }
  }
}
