package io.striation.sensing;

import io.striation.core.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * An immutable linear structure in modes of unit modal mass: q'' + C q' + Ω² q = F p. Any
 * consistent units serve, with time in seconds.
 */
public final class ModalModel {
  private final double[] frequencies;
  private final double[][] damping;
  private final List<Force> forces;
  private final List<Sensor> sensors;
  private final List<Output> outputs;

  private ModalModel(
      double[] frequencies,
      double[][] damping,
      List<Force> forces,
      List<Sensor> sensors,
      List<Output> outputs) {
    this.frequencies = frequencies.clone();
    this.damping = Vectors.times(1, damping);
    this.forces = List.copyOf(forces);
    this.sensors = List.copyOf(sensors);
    this.outputs = List.copyOf(outputs);
    if (frequencies.length == 0 || forces.isEmpty() || sensors.isEmpty()) {
      throw new InputException(
          "Virtual sensing needs at least one mode, one unknown force and one sensor.");
    }
    for (Force force : forces) {
      Checks.length("The force \"" + force.name() + "\"", force.shape().length, modes(), "mode");
    }
    for (Sensor sensor : sensors) {
      checkRows("The sensor \"" + sensor.name() + "\"", sensor.shape(), sensor.feedThrough());
    }
    for (Output output : outputs) {
      checkRows("The output \"" + output.name() + "\"", output.shape(), output.feedThrough());
    }
  }

  private void checkRows(String owner, double[] shape, double[] feedThrough) {
    Checks.length(owner, shape.length, modes(), "mode");
    Checks.length(
        owner + ", in its static correction,", feedThrough.length, forces.size(), "force");
  }

  /**
   * @param frequencies undamped, Hz; 0 for a rigid-body mode
   * @param dampingRatios of critical damping, for each mode
   */
  public static ModalModel of(
      double[] frequencies,
      double[] dampingRatios,
      List<Force> forces,
      List<Sensor> sensors,
      List<Output> outputs) {
    Checks.length("The list of damping ratios", dampingRatios.length, frequencies.length, "mode");
    double[][] damping = new double[frequencies.length][frequencies.length];
    for (int i = 0; i < frequencies.length; i++) {
      double omega =
          2 * Math.PI * Checks.notNegative("frequency of mode " + (i + 1), frequencies[i]);
      damping[i][i] =
          2 * omega * Checks.notNegative("damping ratio of mode " + (i + 1), dampingRatios[i]);
    }
    return new ModalModel(frequencies, damping, forces, sensors, outputs);
  }

  /** This model with a full modal damping matrix C, 1/s. A skew part is gyroscopic. */
  public ModalModel withDamping(double[][] matrix) {
    Checks.length("A column of the damping matrix", matrix.length, modes(), "mode");
    for (double[] row : matrix) {
      Checks.length("A row of the damping matrix", row.length, modes(), "mode");
      Checks.finite("The damping matrix", row);
    }
    var symmetric = new DMatrixRMaj(matrix);
    CommonOps_DDRM.addEquals(symmetric, CommonOps_DDRM.transpose(symmetric, null));
    double rounding = 1e-8 * CommonOps_DDRM.elementMaxAbs(symmetric) + Double.MIN_NORMAL;
    CommonOps_DDRM.addEquals(symmetric, rounding, CommonOps_DDRM.identity(modes()));
    if (!DecompositionFactory_DDRM.chol(modes(), true).decompose(symmetric)) {
      throw new InputException(
          "The damping matrix feeds energy into some motion. Check its signs.");
    }
    return new ModalModel(frequencies, matrix, forces, sensors, outputs);
  }

  /**
   * This model with every elastic modulus times a factor, an update, and the same damping ratios.
   */
  ModalModel updated(double factor, ModelUpdate update) {
    update.check(this);
    double[] factors =
        IntStream.range(0, modes()).mapToDouble(i -> factor * update.modeFactor(i)).toArray();
    double[] roots = Arrays.stream(factors).map(Math::sqrt).toArray();
    double[][] stiffer = new double[modes()][modes()];
    for (int i = 0; i < modes(); i++) {
      for (int j = 0; j < modes(); j++) {
        stiffer[i][j] = damping[i][j] * Math.sqrt(roots[i] * roots[j]);
      }
    }
    List<Sensor> gained = new ArrayList<>();
    for (Sensor sensor : sensors) {
      double gain = update.gain(gained.size());
      double direct = isAccelerometer(gained.size()) ? gain : gain / factor;
      gained.add(
          new Sensor(
              sensor.name(),
              sensor.kind(),
              Vectors.times(gain, sensor.shape()),
              Vectors.times(direct, sensor.feedThrough())));
    }
    return new ModalModel(
        Vectors.times(roots, frequencies),
        stiffer,
        forces,
        gained,
        outputs.stream()
            .map(o -> new Output(o.name(), Vectors.times(factors, o.shape()), o.feedThrough()))
            .toList());
  }

  public int modes() {
    return frequencies.length;
  }

  /** Hz. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  public List<Force> forces() {
    return forces;
  }

  public List<Sensor> sensors() {
    return sensors;
  }

  public List<Output> outputs() {
    return outputs;
  }

  /** rad/s. */
  double omega(int mode) {
    return 2 * Math.PI * frequencies[mode];
  }

  /** Beyond a period of three hours, a mode is as good as free. */
  boolean isRigid(int mode) {
    return frequencies[mode] < 1e-4;
  }

  boolean isAccelerometer(int sensor) {
    return sensors.get(sensor).kind() == Sensor.Kind.ACCELERATION;
  }

  double damping(int row, int column) {
    return damping[row][column];
  }

  /** Writes all that the estimates depend on. */
  void describe(Archive archive) {
    archive.sync(frequencies);
    archive.sync(damping);
    forces.forEach(force -> archive.sync(force.shape()));
    for (Sensor sensor : sensors) {
      archive.sync(sensor.kind().ordinal());
      archive.sync(new double[][] {sensor.shape(), sensor.feedThrough()});
    }
    outputs.forEach(output -> archive.sync(new double[][] {output.shape(), output.feedThrough()}));
  }
}
