package io.striation.sensing;

import io.striation.core.InputException;
import io.striation.core.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * What a set of sensors cannot see, from the model alone. Every test is a rank test on a matrix
 * whose rows and columns have been scaled, so that no unit matters.
 */
public final class Observability {
  /** A share under which an effect is taken for the rounding of an FE result. */
  private static final double NEGLIGIBLE = 1e-6;

  private static final String STATIC_SENSOR = "Add an inclination, displacement or strain sensor";

  private final ModalModel model;
  private final double[][] loads;
  private final double[][] shapes;
  private final List<String> warnings = new ArrayList<>();

  private Observability(ModalModel model) {
    this.model = model;
    loads = model.forces().stream().map(Force::shape).toArray(double[][]::new);
    shapes = model.sensors().stream().map(Sensor::shape).toArray(double[][]::new);
  }

  /**
   * Warnings, each with its cure, on what will drift, what no sensor sees and what sees nothing.
   *
   * @param timeStep s
   * @param forceMemory see {@link Tuning#forceMemory}
   * @throws InputException when a force moves no sensor
   */
  public static List<String> require(ModalModel model, double timeStep, double forceMemory) {
    var check = new Observability(model);
    check.forces(forceMemory);
    check.modes(Checks.positive("time step", timeStep));
    return List.copyOf(check.warnings);
  }

  private void forces(double memory) {
    double[][] dynamic = dynamicResponse();
    for (int f = 0; f < loads.length; f++) {
      int force = f;
      if (IntStream.range(0, dynamic.length).allMatch(row -> dynamic[row][force] == 0)) {
        throw new InputException(
            "The force \""
                + model.forces().get(f).name()
                + "\" moves no sensor, so it cannot be estimated. Add a sensor in its direction, keep the modes that it excites, or remove it.");
      }
    }
    for (int j = 0; j < shapes.length; j++) {
      if (Vectors.dot(dynamic[j], dynamic[j]) == 0) {
        warnings.add(
            "No force moves the sensor \""
                + model.sensors().get(j).name()
                + "\", so its readings are taken for noise. Check its place and direction, or add the force that moves it.");
      }
    }
    List<Integer> confused = unseen(dynamic, loads.length);
    if (!confused.isEmpty()) {
      warnings.add(
          "At no frequency can the sensors single out "
              + forceNames(confused)
              + ", so the estimate is partly a guess. Use at least as many sensors as forces, at places that the forces move differently, or remove a force.");
    }
    List<Integer> drifting = unseen(staticResponse(), loads.length);
    if (!drifting.isEmpty() && Double.isInfinite(memory)) {
      warnings.add(
          "No sensor fixes the static part of "
              + forceNames(drifting)
              + " (an accelerometer reads nothing under a constant force), so force and stress will drift and the damage is unreliable. "
              + STATIC_SENSOR
              + " for each force, or give the forces a finite memory.");
    } else if (!drifting.isEmpty()) {
      warnings.add(
          "No sensor fixes the static part of "
              + forceNames(drifting)
              + ". The memory of "
              + Numbers.format(memory)
              + " s stops the drift, but the mean stress and slow cycles are not measured. "
              + STATIC_SENSOR
              + " for each force.");
    }
  }

  /** Sensors by forces, at real Laplace variables near each mode, where no term is singular. */
  private double[][] dynamicResponse() {
    double[][] response = new double[shapes.length][loads.length];
    double rate =
        IntStream.range(0, model.modes())
            .filter(i -> !model.isRigid(i))
            .mapToDouble(model::omega)
            .min()
            .orElse(1);
    for (int j = 0; j < shapes.length; j++) {
      double[] direct = direct(j);
      for (int f = 0; f < loads.length; f++) {
        double sum = 0;
        for (int i = 0; i < model.modes(); i++) {
          sum += coupling(j, f, i) / (rate * rate + model.omega(i) * model.omega(i));
        }
        response[j][f] = direct[f] + (model.isAccelerometer(j) ? rate * rate : 1) * sum;
      }
    }
    return scaled(response);
  }

  /** What lasts under constant forces: deflections, and the acceleration of rigid bodies. */
  private double[][] staticResponse() {
    double[][] response = new double[shapes.length][loads.length];
    for (int j = 0; j < shapes.length; j++) {
      double[] direct = direct(j);
      double[] rigid = new double[loads.length];
      boolean moves = false;
      for (int i = 0; i < model.modes(); i++) {
        for (int f = 0; f < loads.length; f++) {
          double product = coupling(j, f, i);
          if (model.isRigid(i)) {
            rigid[f] += model.isAccelerometer(j) && model.damping(i, i) > 0 ? 0 : product;
            moves |= product != 0;
          } else {
            direct[f] += model.isAccelerometer(j) ? 0 : product / (model.omega(i) * model.omega(i));
          }
        }
      }
      response[j] = moves ? rigid : direct;
    }
    return scaled(response);
  }

  private double rounding(int sensor, int force) {
    return NEGLIGIBLE
        * Math.sqrt(
            Vectors.dot(shapes[sensor], shapes[sensor]) * Vectors.dot(loads[force], loads[force]));
  }

  /** From a force through a mode to a sensor. */
  private double coupling(int sensor, int force, int mode) {
    double product = shapes[sensor][mode] * loads[force][mode];
    return Math.abs(product) > rounding(sensor, force) ? product : 0;
  }

  /** The feed-through, where it counts beside the stiffest mode. */
  private double[] direct(int sensor) {
    double omega =
        model.isAccelerometer(sensor)
            ? 1
            : IntStream.range(0, model.modes()).mapToDouble(model::omega).reduce(1, Math::max);
    double[] direct = model.sensors().get(sensor).feedThrough();
    Arrays.setAll(
        direct, f -> Math.abs(direct[f]) * omega * omega > rounding(sensor, f) ? direct[f] : 0);
    return direct;
  }

  /** Scales each force to a unit modal load and each sensor to its largest response. */
  private double[][] scaled(double[][] response) {
    for (double[] row : response) {
      double largest = 0;
      for (int f = 0; f < loads.length; f++) {
        double size = Math.sqrt(Vectors.dot(loads[f], loads[f]));
        row[f] /= size > 0 ? size : 1;
        largest = Math.max(largest, Math.abs(row[f]));
      }
      for (int f = 0; f < loads.length; f++) {
        row[f] /= largest > 0 ? largest : 1;
      }
    }
    return response;
  }

  /** The columns that take part in the null space. */
  private static List<Integer> unseen(double[][] rows, int columns) {
    var matrix = new DMatrixRMaj(Math.max(rows.length, columns), columns);
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(rows[i], 0, matrix.data, i * columns, columns);
    }
    var svd = DecompositionFactory_DDRM.svd(matrix.numRows, columns, false, true, true);
    if (!svd.decompose(matrix)) {
      throw new IllegalStateException("The singular values did not converge.");
    }
    DMatrixRMaj space = SingularOps_DDRM.nullSpace(svd, null, NEGLIGIBLE);
    return IntStream.range(0, columns)
        .filter(
            c -> IntStream.range(0, space.numCols).anyMatch(k -> Math.abs(space.get(c, k)) > 1e-3))
        .boxed()
        .toList();
  }

  private String forceNames(List<Integer> forces) {
    return (forces.size() == 1 ? "the force " : "the forces ")
        + forces.stream()
            .map(f -> "\"" + model.forces().get(f).name() + "\"")
            .collect(Collectors.joining(", "));
  }

  /** A damped mode that no sensor sees still follows from the forces; an undamped one does not. */
  private void modes(double timeStep) {
    List<Integer> rigid =
        IntStream.range(0, model.modes())
            .filter(i -> model.isRigid(i) && isExcited(i))
            .boxed()
            .toList();
    if (!rigid.isEmpty()) {
      double[][] positions =
          IntStream.range(0, shapes.length)
              .filter(j -> !model.isAccelerometer(j))
              .mapToObj(j -> rigid.stream().mapToDouble(i -> share(shapes[j], i)).toArray())
              .toArray(double[][]::new);
      for (int lost : unseen(positions, rigid.size())) {
        warnings.add(
            "No sensor fixes the position in the rigid-body mode "
                + (rigid.get(lost) + 1)
                + ", so it will drift, and with it any output that depends on it. Add a displacement or inclination sensor, or give the mode its restoring stiffness.");
      }
    }
    List<String> fast = new ArrayList<>();
    for (int i = 0; i < model.modes(); i++) {
      int mode = i;
      boolean seen =
          IntStream.range(0, shapes.length)
              .anyMatch(j -> Math.abs(share(shapes[j], mode)) > NEGLIGIBLE);
      if (!seen && !model.isRigid(i) && isExcited(i) && model.damping(i, i) == 0) {
        warnings.add(
            "No sensor sees mode "
                + (i + 1)
                + ", and it has no damping, so its error never dies away. Give it damping, or move a sensor off its nodes.");
      }
      if (model.frequencies()[i] * timeStep > 0.5 && isExcited(i)) {
        fast.add(Integer.toString(i + 1));
      }
    }
    if (!fast.isEmpty()) {
      warnings.add(
          "The samples cannot resolve "
              + (fast.size() == 1 ? "mode " : "modes ")
              + String.join(", ", fast)
              + ", above half the sampling rate ("
              + Numbers.format(0.5 / timeStep)
              + " Hz). Keep fewer modes, so that the static correction stands for them, or sample faster.");
    }
  }

  private boolean isExcited(int mode) {
    return IntStream.range(0, loads.length)
        .anyMatch(f -> Math.abs(share(loads[f], mode)) > NEGLIGIBLE);
  }

  private static double share(double[] shape, int mode) {
    return shape[mode] == 0 ? 0 : shape[mode] / Math.sqrt(Vectors.dot(shape, shape));
  }
}
