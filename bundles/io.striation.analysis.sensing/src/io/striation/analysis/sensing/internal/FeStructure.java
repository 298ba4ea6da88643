package io.striation.analysis.sensing.internal;

import io.striation.analysis.Inputs;
import io.striation.analysis.result.ModelMap;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.sensing.internal.sensing.ForceRow;
import io.striation.analysis.sensing.internal.sensing.PlaceRow;
import io.striation.analysis.sensing.internal.sensing.SensorKind;
import io.striation.analysis.sensing.internal.sensing.SensorRow;
import io.striation.analysis.sensing.internal.sensing.VirtualSensing;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.core.Units;
import io.striation.fe.Deformation;
import io.striation.fe.Displacements;
import io.striation.fe.FeModel;
import io.striation.fe.StressTensor;
import io.striation.fe.Vector3;
import io.striation.model.study.FeResult;
import io.striation.sensing.Force;
import io.striation.sensing.ModalModel;
import io.striation.sensing.Output;
import io.striation.sensing.Sensor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * Makes the modal model from an FE result.
 *
 * <p>A file in consistent units of L mm, S MPa and T s has a mass unit of S L T² tonnes. A mode
 * whose stored displacements have the modal mass m is therefore divided by L √(m S L T²), once its
 * displacements are in mm and its stresses in MPa.
 */
final class FeStructure {
  /** The modes cannot be softer than the whole structure; this allows for the solver's digits. */
  private static final double LARGEST_SHARE = 1.02;

  private static final double LEAST_SHARE = 0.5;
  private static final int MODES_ON_MAP = 4;

  /** A lower frequency, Hz, is the rounded zero of a rigid-body mode. */
  private static final double RIGID = 1e-4;

  private final VirtualSensing settings;
  private final Rows rows;
  private final FeModel model;
  private final Probes probes;
  private final double seconds;
  private final Result.Builder description = Result.builder();
  private final List<ModelMap.Field> fields = new ArrayList<>();
  private final List<OptionalDouble> shares = new ArrayList<>();

  // Of all modes in the file: Hz, and the probes' vectors at unit modal mass.
  private double[] frequencies = {};
  private double[][] shapes = {};
  private int kept;

  private FeStructure(VirtualSensing settings, Rows rows, FeModel model) {
    this.settings = settings;
    this.rows = rows;
    this.model = model;
    FeResult result = settings.getModel();
    seconds = Units.seconds(settings.getModelTimeUnit().getLiteral()).orElseThrow();
    probes =
        new Probes(
            model,
            rows,
            Rows.given(settings.getGravity())
                ? Optional.of(Rows.direction(settings.getGravity()))
                : Optional.empty(),
            Units.millimetres(result.getLengthUnit().getLiteral()).orElseThrow(),
            Units.megapascals(result.getStressUnit().getLiteral()).orElseThrow());
  }

  /**
   * @param timeStep of the record, s
   */
  static Structure of(
      VirtualSensing settings, Rows rows, double timeStep, Inputs inputs, Progress progress) {
    var structure =
        new FeStructure(settings, rows, inputs.model(settings.getModel(), progress.part(0, 0.4)));
    try {
      structure.readModes(progress.part(0.4, 0.9));
      return structure.build(timeStep, progress.part(0.9, 1));
    } catch (InputException e) {
      throw e.within(inputs.resolve(settings.getModel().getFile()).toString());
    }
  }

  private Deformation.Mode mode(int set) {
    return model.deformations().get(set).mode().orElseThrow();
  }

  /** The sets that are the modes of the last modal step, by rising frequency. */
  private List<Integer> modalSets() {
    List<Integer> all =
        IntStream.range(0, model.deformations().size())
            .filter(set -> model.deformations().get(set).mode().isPresent())
            .boxed()
            .toList();
    if (all.isEmpty()) {
      throw new InputException(
          "the result holds no displacements of natural modes. For CalculiX, request U under *NODE FILE and S under *EL FILE in a *FREQUENCY step of the whole structure, and name the .frd file. For other solvers, give matrices.");
    }
    int step = mode(all.get(all.size() - 1)).step();
    List<Integer> last =
        all.stream()
            .filter(set -> mode(set).step() == step)
            .sorted(Comparator.comparingDouble(set -> mode(set).frequency()))
            .toList();
    if (last.size() < all.size()) {
      warn(
          "The FE result has modes in several steps. Those of the last, step "
              + step
              + ", are used.");
    }
    return last;
  }

  private void readModes(Progress progress) {
    List<Integer> sets = modalSets();
    frequencies =
        sets.stream()
            .mapToDouble(set -> mode(set).frequency() / seconds)
            .map(hertz -> hertz < RIGID ? 0 : hertz)
            .toArray();
    shapes = new double[sets.size()][];
    double length = probes.millimetres();
    for (int i = 0; i < shapes.length; i++) {
      Progress part = progress.part((double) i / shapes.length, (i + 1.0) / shapes.length);
      Displacements moved = model.displacements(sets.get(i), part.part(0, 0.4));
      double tonnes =
          mode(sets.get(i)).modalMass() * probes.megapascals() * length * seconds * seconds;
      shapes[i] = new double[probes.size()];
      add(
          shapes[i],
          1 / (length * Math.sqrt(tonnes)),
          probes.read(sets.get(i), moved, part.part(0.4, 1)));
      if (i < MODES_ON_MAP) {
        fields.add(SensorMap.deflection(model.mesh(), moved, i + 1, frequencies[i]));
      }
    }
  }

  private Structure build(double timeStep, Progress progress) {
    kept =
        settings.getModes() == null
            ? Structure.visibleModes(frequencies, timeStep)
            : settings.getModes();
    if (kept > frequencies.length) {
      throw new InputException(
          "the result has "
              + frequencies.length
              + " modes, not "
              + kept
              + ". Ask for fewer, or solve for more.");
    }
    if (frequencies[kept - 1] == 0 && kept < frequencies.length && frequencies[kept] == 0) {
      throw new InputException(
          "mode " + (kept + 1) + " is a rigid-body mode, and cannot be left out. Keep more modes.");
    }
    int count = rows.forces().size();
    double[][] residuals = new double[count][];
    List<Force> forces = new ArrayList<>();
    for (int f = 0; f < count; f++) {
      residuals[f] = residual(f, progress.part((double) f / count, (f + 1.0) / count));
      forces.add(new Force(rows.forces().get(f).getName(), column(keptShapes(), probes.force(f))));
    }
    List<Sensor> sensors =
        IntStream.range(0, rows.sensors().size()).mapToObj(s -> sensor(s, residuals)).toList();
    List<Output> outputs = new ArrayList<>();
    List<String> normals = new ArrayList<>();
    for (int p = 0; p < rows.places().size(); p++) {
      Vector3 normal = normal(p, residuals);
      outputs.add(
          new Output(
              rows.places().get(p).getName(),
              stresses(keptShapes(), p, normal),
              stresses(residuals, p, normal)));
      normals.add(normal.toString());
    }
    describe(normals);
    double[] moving = Arrays.copyOf(frequencies, kept);
    return Structure.of(
        ModalModel.of(moving, new double[kept], forces, sensors, outputs),
        Structure.damping(moving, settings.getDamping()),
        description);
  }

  private double[][] keptShapes() {
    return Arrays.copyOf(shapes, kept);
  }

  /** The static response of some modes to a unit force: Σ φ (φ · f) / ω². */
  private double[] modalSum(int force, int from, int end) {
    double[] sum = new double[probes.size()];
    for (int i = from; i < end; i++) {
      add(sum, shapes[i][probes.force(force)] / omegaSquared(i), shapes[i]);
    }
    return sum;
  }

  private double omegaSquared(int mode) {
    return Math.pow(2 * Math.PI * frequencies[mode], 2);
  }

  /** What a unit force does statically beyond the kept modes. */
  private double[] residual(int force, Progress progress) {
    ForceRow row = rows.forces().get(force);
    if (row.getStaticCase() == null) {
      shares.add(OptionalDouble.empty());
      warn(
          "The force \""
              + row.getName()
              + "\" has no static case, so what lies beyond the "
              + frequencies.length
              + " modes of the FE result is missing from the stress, most of all near the force. Add a static step with that force alone.");
      return modalSum(force, kept, frequencies.length);
    }
    double[] response = new double[probes.size()];
    add(response, 1 / row.getStaticLoad(), staticCase(row.getStaticCase(), progress.part(0, 0.5)));
    if (settings.getPreloadCase() != null) {
      add(
          response,
          -1 / row.getStaticLoad(),
          staticCase(settings.getPreloadCase(), progress.part(0.5, 1)));
    }
    checkNormalisation(
        row,
        modalSum(force, 0, frequencies.length)[probes.force(force)],
        response[probes.force(force)]);
    add(response, -1, modalSum(force, 0, kept));
    return response;
  }

  /** At the force itself, the flexibility of the modes approaches the static one from below. */
  private void checkNormalisation(ForceRow row, double modal, double whole) {
    String cure =
        " Check the force's node, direction, static case and static load (in "
            + Rows.unitOf(row)
            + "), the preload case, and the units of the FE result.";
    double share = modal / whole;
    if (!(whole > 0 && share <= LARGEST_SHARE)) {
      throw new InputException(
          "in case "
              + row.getStaticCase()
              + ", one unit of "
              + Rows.nameOf(row)
              + " moves its node by "
              + Numbers.format(whole, 4)
              + ", but the modes alone give "
              + Numbers.format(modal, 4)
              + ", and they cannot give more."
              + cure);
    }
    if (share < LEAST_SHARE) {
      warn(
          "The modes explain only "
              + Numbers.percent(share)
              + " of the static deflection under "
              + Rows.nameOf(row)
              + ". That is right only if the structure is soft just there, or its main mode is not in the result."
              + cure);
    }
    shares.add(OptionalDouble.of(share));
  }

  private double[] staticCase(int number, Progress progress) {
    for (int set = 0; set < model.deformations().size(); set++) {
      Deformation known = model.deformations().get(set);
      if (known.mode().isEmpty() && known.stressCase().equals(OptionalInt.of(number - 1))) {
        return probes.read(
            set, model.displacements(set, progress.part(0, 0.4)), progress.part(0.4, 1));
      }
    }
    throw new InputException(
        "case "
            + number
            + " is no load case with displacements and stress. The command inspect lists the cases.");
  }

  /**
   * An accelerometer's share t · q of gravity is written with q = (F p - q'') / ω², which leaves
   * out the damping force: an error of 2 ζ of that share at resonance.
   */
  private Sensor sensor(int index, double[][] residuals) {
    SensorRow row = rows.sensors().get(index);
    double[] shape = column(keptShapes(), probes.sensor(index));
    boolean accelerometer = row.getKind() == SensorKind.ACCELERATION;
    double[] direct = column(residuals, accelerometer ? probes.tilt(index) : probes.sensor(index));
    for (int i = 0; accelerometer && probes.gravity().isPresent() && i < kept; i++) {
      if (frequencies[i] == 0) {
        throw new InputException(
            "gravity cannot be allowed for on a structure that is free to move. Support it, or take gravity out of the record.");
      }
      double tilt = shapes[i][probes.tilt(index)] / omegaSquared(i);
      shape[i] -= tilt;
      for (int f = 0; f < direct.length; f++) {
        direct[f] += tilt * shapes[i][probes.force(f)];
      }
    }
    return new Sensor(row.getChannel(), Structure.kind(row), shape, direct);
  }

  /** The stated normal, or that of the largest principal stress under any one static unit force. */
  private Vector3 normal(int place, double[][] residuals) {
    PlaceRow row = rows.places().get(place);
    if (Rows.given(row.getDirection())) {
      return Rows.direction(row.getDirection());
    }
    int rigid = (int) Arrays.stream(frequencies).filter(frequency -> frequency == 0).count();
    var largest = new StressTensor(0, 0, 0, 0, 0, 0);
    for (int f = 0; f < residuals.length; f++) {
      double[] response = modalSum(f, rigid, kept);
      add(response, 1, residuals[f]);
      StressTensor stress = probes.stress(response, place);
      largest = stress.vonMises() > largest.vonMises() ? stress : largest;
    }
    if (largest.vonMises() == 0) {
      throw new InputException(
          "no static force stresses "
              + Rows.nameOf(row)
              + ". Give its direction, or choose another node.");
    }
    return principal(largest);
  }

  private static Vector3 principal(StressTensor s) {
    var eigen =
        new EigenDecomposition(
            new Array2DRowRealMatrix(
                    new double[][] {
                      {s.xx(), s.xy(), s.xz()}, {s.xy(), s.yy(), s.yz()}, {s.xz(), s.yz(), s.zz()}
                    })
                .scalarMultiply(1 / s.vonMises()));
    int index =
        Math.abs(eigen.getRealEigenvalue(0)) >= Math.abs(eigen.getRealEigenvalue(2)) ? 0 : 2;
    double[] n =
        Arrays.stream(eigen.getEigenvector(index).toArray()).map(x -> Math.rint(1e4 * x)).toArray();
    return new Vector3(n[0], n[1], n[2]).times(n[0] + n[1] + n[2] < 0 ? -1 : 1).unit();
  }

  private double[] stresses(double[][] vectors, int place, Vector3 normal) {
    Double factor = rows.places().get(place).getFactor();
    return Arrays.stream(vectors)
        .mapToDouble(
            vector -> (factor == null ? 1 : factor) * probes.stress(vector, place).normalTo(normal))
        .toArray();
  }

  private void describe(List<String> normals) {
    description
        .add(SensorMap.of(model.mesh(), probes.millimetres(), fields, rows))
        .add(
            new Table(
                "planes",
                "Planes of the places",
                List.of(
                    Table.Column.words(
                        "name", "Place", rows.places().stream().map(PlaceRow::getName).toList()),
                    Table.Column.whole(
                        "node",
                        "Node",
                        rows.places().stream().mapToInt(PlaceRow::getNode).toArray()),
                    Table.Column.words("normal", "Normal", normals))))
        .add(
            new Table(
                "staticCorrection",
                "Static correction",
                List.of(
                    Table.Column.words(
                        "name", "Force", rows.forces().stream().map(ForceRow::getName).toList()),
                    Table.Column.optional(
                        "modalShare", "Share of its static deflection in the modes", "", shares))));
  }

  private void warn(String warning) {
    description.warn(List.of(warning));
  }

  private static double[] column(double[][] vectors, int index) {
    return Arrays.stream(vectors).mapToDouble(vector -> vector[index]).toArray();
  }

  private static void add(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }
}
