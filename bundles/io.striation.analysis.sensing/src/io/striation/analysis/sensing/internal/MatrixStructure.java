package io.striation.analysis.sensing.internal;

import io.striation.analysis.Inputs;
import io.striation.analysis.result.Result;
import io.striation.analysis.sensing.internal.sensing.ForceKind;
import io.striation.analysis.sensing.internal.sensing.MatrixUnits;
import io.striation.analysis.sensing.internal.sensing.ModelPoint;
import io.striation.analysis.sensing.internal.sensing.PlaceRow;
import io.striation.analysis.sensing.internal.sensing.SensorKind;
import io.striation.analysis.sensing.internal.sensing.SensorRow;
import io.striation.analysis.sensing.internal.sensing.VirtualSensing;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.sensing.Force;
import io.striation.sensing.ModalReduction;
import io.striation.sensing.Output;
import io.striation.sensing.Sensor;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** Makes the modal model from mass, damping and stiffness matrices. */
final class MatrixStructure {
  private final VirtualSensing settings;
  private final Inputs inputs;
  private final Progress progress;
  private final Result.Builder description = Result.builder();
  private final double[][] mass;
  private final double[][] recovery;

  // In one unit of the matrices. Their force is always in N, and their time in s.
  private final double millimetres;
  private final double megapascals;

  private MatrixStructure(VirtualSensing settings, Inputs inputs, Progress progress) {
    this.settings = settings;
    this.inputs = inputs;
    this.progress = progress;
    boolean metres = settings.getMatrixUnits() == MatrixUnits.MKG;
    millimetres = metres ? 1000 : 1;
    megapascals = metres ? 1e-6 : 1;
    mass = read("mass", settings.getMassMatrix(), 0, true);
    recovery =
        Rows.given(settings.getRecoveryMatrix())
            ? read("recovery", settings.getRecoveryMatrix(), mass.length, false)
            : new double[0][];
  }

  /**
   * @param timeStep of the record, s
   */
  static Structure of(
      VirtualSensing settings, Rows rows, double timeStep, Inputs inputs, Progress progress) {
    return new MatrixStructure(settings, inputs, progress.part(0, 0)).build(rows, timeStep);
  }

  /**
   * @param size the columns that it must have; 0 for any number
   */
  private double[][] read(String kind, String name, int size, boolean square) {
    Path file = inputs.resolve(name);
    double[][] matrix = MatrixMarket.read(file, progress);
    int wanted = size == 0 ? matrix.length : size;
    if (matrix[0].length != wanted || square && matrix.length != wanted) {
      throw InputException.in(
          file,
          "the "
              + kind
              + " matrix has "
              + matrix.length
              + " rows and "
              + matrix[0].length
              + " columns. It needs a column"
              + (square ? " and a row" : "")
              + " for each of the "
              + wanted
              + " degrees of freedom.");
    }
    description.method(
        "The "
            + kind
            + " matrix is "
            + file.getFileName()
            + ", with the SHA-256 "
            + checksum(file)
            + ".");
    return matrix;
  }

  private static String checksum(Path file) {
    try (var in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private Structure build(Rows rows, double timeStep) {
    double[] none = new double[rows.forces().size()];
    List<Force> forces =
        rows.forces().stream()
            .map(
                row ->
                    new Force(
                        row.getName(),
                        weights(row, row.getKind() == ForceKind.MOMENT ? 1 / millimetres : 1)))
            .toList();
    List<Sensor> sensors =
        rows.sensors().stream()
            .map(
                row ->
                    new Sensor(
                        row.getChannel(), Structure.kind(row), weights(row, unitOf(row)), none))
            .toList();
    List<Output> outputs =
        rows.places().stream()
            .map(row -> new Output(row.getName(), weights(row, unitOf(row)), none))
            .toList();
    ModalReduction reduction = reduce(timeStep);
    double[][] damping =
        Rows.given(settings.getDampingMatrix())
            ? reduction.modalDamping(
                read("damping", settings.getDampingMatrix(), mass.length, true))
            : Structure.damping(reduction.frequencies(), settings.getDamping());
    return Structure.of(reduction.model(0, forces, sensors, outputs), damping, description);
  }

  private ModalReduction reduce(double timeStep) {
    double[][] stiffness = read("stiffness", settings.getStiffnessMatrix(), mass.length, true);
    if (settings.getModes() != null) {
      return new ModalReduction(mass, stiffness, settings.getModes());
    }
    long massive = IntStream.range(0, mass.length).filter(i -> mass[i][i] > 0).count();
    int most = (int) Math.max(1, Math.min(Structure.MOST_MODES, massive));
    var all = new ModalReduction(mass, stiffness, most);
    int visible = Structure.visibleModes(all.frequencies(), timeStep);
    progress.report(1);
    return visible == most ? all : new ModalReduction(mass, stiffness, visible);
  }

  private double unitOf(SensorRow sensor) {
    return sensor.getKind() == SensorKind.ACCELERATION
            || sensor.getKind() == SensorKind.DISPLACEMENT
        ? millimetres
        : 1;
  }

  private double unitOf(PlaceRow place) {
    return (place.getRow() == null ? 1 : megapascals)
        * (place.getFactor() == null ? 1 : place.getFactor());
  }

  private double[] weights(ModelPoint point, double factor) {
    boolean single = point.getRow() == null;
    int number = single ? point.getNode() : point.getRow();
    int count = single ? mass.length : recovery.length;
    if (number < 1 || number > count) {
      throw new InputException(
          "There is no "
              + (single ? "degree of freedom " : "recovery row ")
              + number
              + " for "
              + Rows.nameOf(point)
              + ". Give one from 1 to "
              + count
              + ".");
    }
    return IntStream.range(0, mass.length)
        .mapToDouble(i -> factor * (single ? i == number - 1 ? 1 : 0 : recovery[number - 1][i]))
        .toArray();
  }
}
