package io.striation.analysis.sensing.internal;

import io.striation.analysis.sensing.internal.sensing.ForceKind;
import io.striation.analysis.sensing.internal.sensing.ForceRow;
import io.striation.analysis.sensing.internal.sensing.ModelPoint;
import io.striation.analysis.sensing.internal.sensing.PlaceRow;
import io.striation.analysis.sensing.internal.sensing.SensorKind;
import io.striation.analysis.sensing.internal.sensing.SensorRow;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fe.Deformation;
import io.striation.fe.Displacements;
import io.striation.fe.Face;
import io.striation.fe.FeModel;
import io.striation.fe.NodeStress;
import io.striation.fe.StressCase;
import io.striation.fe.StressTensor;
import io.striation.fe.Vector3;
import java.util.Optional;

/**
 * Reads from one result set all that forces, sensors and places need, as one vector in mm, rad and
 * MPa. Sets are then added and scaled as vectors.
 */
record Probes(
    FeModel model, Rows rows, Optional<Vector3> gravity, double millimetres, double megapascals) {
  private static final int TENSOR = 6;

  /** Where the vector has the motion on which a force works. */
  int force(int index) {
    return index;
  }

  /** Where it has the reading of a sensor; for an accelerometer, its displacement. */
  int sensor(int index) {
    return rows.forces().size() + 2 * index;
  }

  /** Where it has what an accelerometer reads of gravity as it tilts, mm/s². */
  int tilt(int index) {
    return sensor(index) + 1;
  }

  private int place(int index) {
    return sensor(rows.sensors().size()) + TENSOR * index;
  }

  int size() {
    return place(rows.places().size());
  }

  StressTensor stress(double[] vector, int place) {
    int at = place(place);
    return new StressTensor(
        vector[at], vector[at + 1], vector[at + 2], vector[at + 3], vector[at + 4], vector[at + 5]);
  }

  /**
   * @param set the index in {@link FeModel#deformations()} of these displacements
   */
  double[] read(int set, Displacements moved, Progress progress) {
    double[] vector = new double[size()];
    for (int f = 0; f < rows.forces().size(); f++) {
      ForceRow row = rows.forces().get(f);
      Vector3 motion =
          row.getKind() == ForceKind.MOMENT
              ? gradient(moved, row).rotation()
              : displacement(moved, row);
      vector[force(f)] = motion.dot(Rows.direction(row.getDirection()));
    }
    for (int s = 0; s < rows.sensors().size(); s++) {
      SensorRow row = rows.sensors().get(s);
      Vector3 direction = Rows.direction(row.getDirection());
      vector[sensor(s)] =
          switch (row.getKind()) {
            case ACCELERATION, DISPLACEMENT -> displacement(moved, row).dot(direction);
            case INCLINATION -> gradient(moved, row).rotation().dot(direction);
            case STRAIN -> gradient(moved, row).strain(direction);
          };
      if (row.getKind() == SensorKind.ACCELERATION && gravity.isPresent()) {
        // It reads (a - g) · d, and its axis d turns by the rotation × d.
        vector[tilt(s)] =
            -SensorUnits.GRAVITY
                * gravity.get().dot(gradient(moved, row).rotation().cross(direction));
      }
    }
    readStresses(model.deformations().get(set), vector, progress);
    return vector;
  }

  private void readStresses(Deformation set, double[] vector, Progress progress) {
    int stressCase =
        set.stressCase()
            .orElseThrow(
                () ->
                    new InputException(
                        '"'
                            + set.name()
                            + "\" has no stress. Request stress in that step, and solve again."));
    StressCase stresses = model.load(stressCase, progress);
    for (int p = 0; p < rows.places().size(); p++) {
      PlaceRow row = rows.places().get(p);
      StressTensor s =
          NodeStress.of(model.mesh(), stresses, node(row), Face.NONE)
              .orElseThrow(
                  () ->
                      lacks(
                          row,
                          "has no stress in \""
                              + set.name()
                              + "\". Request stress there, or choose another node."))
              .tensor();
      double[] components = {s.xx(), s.yy(), s.zz(), s.xy(), s.yz(), s.xz()};
      for (int i = 0; i < TENSOR; i++) {
        vector[place(p) + i] = megapascals * components[i];
      }
    }
  }

  private int node(ModelPoint point) {
    if (model.mesh().position(point.getNode()).isEmpty()) {
      throw lacks(
          point,
          "is not in the result. Pick it on the model: the nodes of beams and shells that a solver expands are not those of the deck.");
    }
    return point.getNode();
  }

  private Vector3 displacement(Displacements moved, ModelPoint point) {
    return moved
        .at(node(point))
        .orElseThrow(
            () ->
                lacks(
                    point,
                    "has no displacement. Request displacements there, or choose another node."))
        .times(millimetres);
  }

  private Displacements.Gradient gradient(Displacements moved, ModelPoint point) {
    return moved
        .gradient(node(point))
        .orElseThrow(
            () ->
                lacks(
                    point,
                    "has no rotation or strain. Those need a solid or shell with displacements at all its nodes. Choose another node, or let the solver expand beams to solids."));
  }

  private static InputException lacks(ModelPoint point, String causeAndCure) {
    return new InputException(
        "node " + point.getNode() + " of " + Rows.nameOf(point) + " " + causeAndCure);
  }
}
