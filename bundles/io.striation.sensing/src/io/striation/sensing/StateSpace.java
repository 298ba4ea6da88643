package io.striation.sensing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * The augmented system in discrete time (Tatsis et al., Eq. 4 to 7): z' = A z + G ξ, y = H z + v,
 * with standard normal ξ. It is exact for forces that are linear between samples.
 *
 * <p>The state holds the modal displacements, the modal velocities, the forces and, if they are
 * smoothed, their last steps. Nobody changes the arrays.
 */
final class StateSpace {
  /** A slower mode starts as uncertain as one of this frequency, rad/s. */
  private static final double SLOWEST = 0.02;

  final int size;

  /** A. */
  final double[][] transition;

  /** The columns of G, one for each force. */
  final double[][] disturbances;

  /** The rows of H. */
  final double[][] sensors;

  /** Standard deviations of v. */
  final double[] noise;

  /** The rows of what is estimated: the outputs, then the forces. */
  final double[][] quantities;

  /** A square root S of the first state's covariance S Sᵀ. */
  final double[][] prior;

  private final int modes;
  private final int forces;

  /** For each row of A, the columns that are not zero; few unless damping couples the modes. */
  private final int[][] pattern;

  StateSpace(ModalModel nominal, Tuning tuning, double timeStep) {
    ModalModel model = nominal.updated(tuning.stiffnessFactor(), tuning.update());
    modes = model.modes();
    forces = model.forces().size();
    noise = tuning.sensorNoise();
    Checks.length("The sensor noise", noise.length, model.sensors().size(), "sensor");
    Checks.length("The force noise", tuning.forceNoise().length, forces, "force");
    Checks.length("The force size", tuning.forceSize().length, forces, "force");
    size = 2 * modes + (tuning.smoothingTime() > 0 ? 2 : 1) * forces;
    transition = new double[size][size];
    disturbances = new double[forces][size];
    prior = new double[size][size];
    double[][] loads = model.forces().stream().map(Force::shape).toArray(double[][]::new);
    discretise(model, loads, tuning, timeStep);
    spread(model, loads, tuning.forceSize());
    pattern =
        Arrays.stream(transition)
            .map(row -> IntStream.range(0, size).filter(j -> row[j] != 0).toArray())
            .toArray(int[][]::new);
    sensors =
        model.sensors().stream().map(sensor -> row(model, loads, sensor)).toArray(double[][]::new);
    int outputs = model.outputs().size();
    quantities = new double[outputs + forces][size];
    for (int i = 0; i < outputs; i++) {
      quantities[i] = row(model.outputs().get(i).shape(), model.outputs().get(i).feedThrough());
    }
    for (int f = 0; f < forces; f++) {
      quantities[outputs + f][2 * modes + f] = 1;
    }
  }

  private void discretise(ModalModel model, double[][] loads, Tuning tuning, double step) {
    int motion = 2 * modes;
    double[][] flow = flow(model, loads, step);
    double kept = StrictMath.exp(-step / tuning.forceMemory());
    double carried =
        tuning.smoothingTime() > 0 ? StrictMath.exp(-step / tuning.smoothingTime()) : 0;
    for (int i = 0; i < motion; i++) {
      System.arraycopy(flow[i], 0, transition[i], 0, motion);
    }
    for (int f = 0; f < forces; f++) {
      int force = motion + f;
      int last = force + forces;
      // What a step of one unit in the force does to the state.
      double[] effect = new double[size];
      for (int i = 0; i < motion; i++) {
        effect[i] = flow[i][last];
        transition[i][force] = flow[i][force] + (kept - 1) * effect[i];
      }
      effect[force] = 1;
      transition[force][force] = kept;
      double deviation = tuning.forceNoise()[f] * Math.sqrt(step);
      if (last < size) {
        effect[last] = 1;
        for (int i = 0; i < size; i++) {
          transition[i][last] = carried * effect[i];
        }
        prior[last][last] = deviation * Math.sqrt((1 - carried) / (1 + carried));
      }
      disturbances[f] = Vectors.times((1 - carried) * deviation, effect);
    }
  }

  /** The exponential over one step, for the motion, the forces and their steps. */
  private double[][] flow(ModalModel model, double[][] loads, double step) {
    int motion = 2 * modes;
    int order = motion + 2 * forces;
    // Displacements are balanced against velocities, or stiff modes would lose their digits.
    double[] balance = new double[order];
    Arrays.fill(balance, 1);
    var rates = new DMatrixRMaj(order, order);
    for (int i = 0; i < modes; i++) {
      double omega = model.omega(i);
      balance[i] = Math.max(omega, 1 / step);
      rates.set(i, modes + i, balance[i] * step);
      rates.set(modes + i, i, -omega * omega / balance[i] * step);
      for (int j = 0; j < modes; j++) {
        rates.set(modes + i, modes + j, -model.damping(i, j) * step);
      }
    }
    // The series converges with the motion alone, however large the loads are.
    int halvings = Math.getExponent(NormOps_DDRM.inducedPInf(rates)) + 2;
    for (int f = 0; f < forces; f++) {
      for (int i = 0; i < modes; i++) {
        rates.set(modes + i, motion + f, loads[f][i] * step);
      }
      rates.set(motion + f, motion + forces + f, 1);
    }
    DMatrixRMaj power = exponential(rates, halvings);
    double[][] result = new double[motion][order];
    for (int i = 0; i < motion; i++) {
      for (int j = 0; j < order; j++) {
        result[i][j] = Vectors.flushed(power.get(i, j) * balance[j] / balance[i]);
      }
    }
    return result;
  }

  /** By scaling and squaring. At a norm of 1/2, the 18th term of the series is below 1e-21. */
  private static DMatrixRMaj exponential(DMatrixRMaj matrix, int halvings) {
    DMatrixRMaj identity = CommonOps_DDRM.identity(matrix.numRows);
    DMatrixRMaj sum = identity;
    for (int term = 18; term > 0; term--) {
      DMatrixRMaj next = identity.copy();
      CommonOps_DDRM.multAdd(Math.scalb(1.0 / term, -halvings), matrix, sum, next);
      sum = next;
    }
    for (int i = 0; i < halvings; i++) {
      sum = CommonOps_DDRM.mult(sum, sum, null);
    }
    return sum;
  }

  /** At first the structure is deflected by the forces, and each mode may swing as far again. */
  private void spread(ModalModel model, double[][] loads, double[] sizes) {
    for (int f = 0; f < forces; f++) {
      int force = 2 * modes + f;
      prior[force][force] = sizes[f];
      for (int i = 0; i < modes; i++) {
        double omega = Math.max(model.omega(i), SLOWEST);
        prior[i][force] = loads[f][i] * sizes[f] / (omega * omega);
        prior[i][i] += Math.abs(prior[i][force]);
        prior[modes + i][modes + i] = omega * prior[i][i];
      }
    }
  }

  private double[] row(double[] shape, double[] feedThrough) {
    double[] row = Arrays.copyOf(shape, size);
    System.arraycopy(feedThrough, 0, row, 2 * modes, forces);
    return row;
  }

  private double[] row(ModalModel model, double[][] loads, Sensor sensor) {
    double[] shape = sensor.shape();
    double[] row = row(shape, sensor.feedThrough());
    if (sensor.kind() == Sensor.Kind.ACCELERATION) {
      for (int i = 0; i < modes; i++) {
        row[i] *= -model.omega(i) * model.omega(i);
        for (int j = 0; j < modes; j++) {
          row[modes + j] -= shape[i] * model.damping(i, j);
        }
      }
      for (int f = 0; f < forces; f++) {
        row[2 * modes + f] += Vectors.dot(shape, loads[f]);
      }
    }
    return row;
  }

  /** next = A state. */
  void advance(double[] state, double[] next) {
    for (int i = 0; i < size; i++) {
      double[] row = transition[i];
      double sum = 0;
      for (int j : pattern[i]) {
        sum += row[j] * state[j];
      }
      next[i] = Vectors.flushed(sum);
    }
  }

  /** next = A rows, in the first {@code width} columns. */
  void advance(double[][] rows, double[][] next, int width) {
    for (int i = 0; i < size; i++) {
      Vectors.combine(transition[i], rows, next[i], width);
    }
  }
}
