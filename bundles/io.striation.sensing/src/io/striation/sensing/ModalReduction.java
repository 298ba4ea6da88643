package io.striation.sensing;

import io.striation.core.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The lowest modes of M u'' + K u = f, and the static response of all the others.
 *
 * <p>With K + σ M = L Lᵀ, the eigenvalues of L⁻¹ M L⁻ᵀ are 1 / (ω² + σ). That form is most accurate
 * for the lowest modes, and takes both massless degrees of freedom and rigid-body modes.
 */
public final class ModalReduction {
  /** The matrices are dense, and the time grows with the third power of their size. */
  public static final int LARGEST_SIZE = 2000;

  /** Of the softest degree of freedom's K / M: smaller eigenvalues are rounded zeros. */
  private static final double RIGID = 1e-13;

  private final int modes;

  /** Of all modes: rows v with vᵀ (K + σ M) v = 1. */
  private final double[][] vectors;

  private final double[] masses;
  private final double[] stiffnesses;

  /** Solves for the modes of two symmetric matrices, of which {@code modes} are kept. */
  public ModalReduction(double[][] mass, double[][] stiffness, int modes) {
    int size = mass.length;
    if (size > LARGEST_SIZE) {
      throw new InputException(
          "The matrices have "
              + size
              + " rows, and at most "
              + LARGEST_SIZE
              + " can be reduced. Condense them in the FE program, or use its modal result.");
    }
    if (modes < 1 || modes > size) {
      throw Checks.refusal("number of modes", modes, "a number from 1 to " + size);
    }
    this.modes = modes;
    DMatrixRMaj m = symmetric("mass", mass, size);
    DMatrixRMaj k = symmetric("stiffness", stiffness, size);
    double typical =
        IntStream.range(0, size)
            .filter(i -> m.get(i, i) > 0 && k.get(i, i) > 0)
            .mapToDouble(i -> k.get(i, i) / m.get(i, i))
            .min()
            .orElse(1);
    double shift = 1e-5 * typical;
    CommonOps_DDRM.addEquals(k, shift, m);
    var cholesky = DecompositionFactory_DDRM.chol(size, true);
    if (!cholesky.decompose(k)) {
      throw indefinite();
    }
    DMatrixRMaj inverse = cholesky.getT(null);
    TriangularSolver_DDRM.invertLower(inverse.data, size);
    var reduced = CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(inverse, m, null), inverse, null);
    var eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(reduced)) {
      throw indefinite();
    }
    int[] order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
            .mapToInt(i -> i)
            .toArray();
    vectors = new double[size][];
    masses = new double[size];
    stiffnesses = new double[size];
    for (int i = 0; i < size; i++) {
      vectors[i] = CommonOps_DDRM.multTransA(inverse, eigen.getEigenVector(order[i]), null).data;
      masses[i] = eigen.getEigenvalue(order[i]).real;
      stiffnesses[i] = 1 - shift * masses[i];
      if (masses[i] < -1e-8 * masses[0] || stiffnesses[i] < -1e-6) {
        throw indefinite();
      }
      if (stiffnesses[i] < RIGID * typical * masses[i]) {
        stiffnesses[i] = 0;
      }
    }
    checkKept();
  }

  private void checkKept() {
    if (!(masses[modes - 1] > 1e-13 * masses[0])) {
      throw new InputException("Mode " + modes + " has no mass. Keep fewer modes.");
    }
    if (modes < masses.length && stiffnesses[modes] == 0) {
      throw new InputException(
          "Mode "
              + (modes + 1)
              + " is a rigid-body mode, and cannot be left out. Keep more modes.");
    }
  }

  private static InputException indefinite() {
    return new InputException(
        "Some motion has a negative mass or stiffness, or neither mass nor stiffness."
            + " Check that both matrices are of one model, and remove the rows of fixed degrees of freedom.");
  }

  private static DMatrixRMaj square(String name, double[][] matrix, int size) {
    Checks.length("A column of the " + name + " matrix", matrix.length, size, "degree of freedom");
    for (double[] row : matrix) {
      Checks.length("A row of the " + name + " matrix", row.length, size, "degree of freedom");
      Checks.finite("The " + name + " matrix", row);
    }
    return new DMatrixRMaj(matrix);
  }

  private static DMatrixRMaj symmetric(String name, double[][] matrix, int size) {
    DMatrixRMaj result = square(name, matrix, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        if (Math.abs(matrix[i][j] - matrix[j][i])
            > 1e-6 * Math.sqrt(Math.abs(matrix[i][i] * matrix[j][j]))) {
          throw new InputException(
              "The "
                  + name
                  + " matrix is not symmetric in row "
                  + (i + 1)
                  + ", column "
                  + (j + 1)
                  + ". If it holds one triangle only, mark it as symmetric.");
        }
        result.set(i, j, matrix[j][i]);
      }
    }
    return result;
  }

  /** Of the kept modes, Hz. */
  public double[] frequencies() {
    return IntStream.range(0, modes)
        .mapToDouble(i -> Math.sqrt(stiffnesses[i] / masses[i]) / (2 * Math.PI))
        .toArray();
  }

  /** Φᵀ C Φ, for {@link ModalModel#withDamping}. */
  public double[][] modalDamping(double[][] damping) {
    square("damping", damping, masses.length);
    double[][] result = new double[modes][];
    double[] row = new double[masses.length];
    for (int i = 0; i < modes; i++) {
      Vectors.combine(vectors[i], damping, row, row.length);
      result[i] = Vectors.times(1 / Math.sqrt(masses[i]), modal("The damping matrix", row));
    }
    return result;
  }

  /**
   * The modal model of forces, sensors and outputs whose shapes are given by degree of freedom. The
   * static correction is added to their feed-through, which is usually zero.
   */
  public ModalModel model(
      double dampingRatio, List<Force> forces, List<Sensor> sensors, List<Output> outputs) {
    List<Force> modalForces = new ArrayList<>();
    double[][] omitted = new double[forces.size()][masses.length];
    for (Force force : forces) {
      double[] load = force.shape();
      modalForces.add(new Force(force.name(), modal("The force \"" + force.name() + "\"", load)));
      for (int i = modes; i < masses.length; i++) {
        Vectors.add(
            omitted[modalForces.size() - 1],
            Vectors.dot(vectors[i], load) / stiffnesses[i],
            vectors[i],
            load.length);
      }
    }
    List<Sensor> modalSensors = new ArrayList<>();
    for (Sensor s : sensors) {
      String owner = "The sensor \"" + s.name() + "\"";
      modalSensors.add(
          new Sensor(
              s.name(),
              s.kind(),
              modal(owner, s.shape()),
              s.kind() == Sensor.Kind.ACCELERATION
                  ? s.feedThrough()
                  : corrected(owner, s.shape(), s.feedThrough(), omitted)));
    }
    List<Output> modalOutputs = new ArrayList<>();
    for (Output o : outputs) {
      String owner = "The output \"" + o.name() + "\"";
      modalOutputs.add(
          new Output(
              o.name(),
              modal(owner, o.shape()),
              corrected(owner, o.shape(), o.feedThrough(), omitted)));
    }
    double[] ratios = new double[modes];
    Arrays.fill(ratios, dampingRatio);
    return ModalModel.of(frequencies(), ratios, modalForces, modalSensors, modalOutputs);
  }

  private double[] modal(String owner, double[] shape) {
    Checks.length(owner, shape.length, masses.length, "degree of freedom");
    return IntStream.range(0, modes)
        .mapToDouble(i -> Vectors.dot(vectors[i], shape) / Math.sqrt(masses[i]))
        .toArray();
  }

  private static double[] corrected(
      String owner, double[] shape, double[] feedThrough, double[][] omitted) {
    Checks.length(
        owner + ", in its static correction,", feedThrough.length, omitted.length, "force");
    return IntStream.range(0, omitted.length)
        .mapToDouble(f -> feedThrough[f] + Vectors.dot(shape, omitted[f]))
        .toArray();
  }
}
