package io.striation.analysis.run;

import io.striation.analysis.result.Value;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.core.Units;
import io.striation.fe.ExtractedPath;
import io.striation.fe.Face;
import io.striation.fe.FeModel;
import io.striation.fe.StressCase;
import io.striation.fe.StressPaths;
import io.striation.fe.StressTensor;
import io.striation.fe.Vector3;
import io.striation.model.edit.Setting;
import io.striation.model.study.FePath;
import io.striation.model.study.LinePath;
import io.striation.model.study.ShellFace;
import io.striation.model.study.SurfacePath;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** Takes a study's path from a solver result, and converts it from the solver's units. */
final class FePaths {
  private FePaths() {}

  static StudyInputs.ReadPath extract(
      FePath path, FeModel model, Consumer<String> warn, Progress progress) {
    if (path.getLoadCase() > model.caseNames().size()) {
      throw new InputException(
          "there is no load case "
              + path.getLoadCase()
              + "; the file has "
              + model.caseNames().size()
              + " with stress. \"striation inspect\" lists them.");
    }
    StressCase stresses = model.load(path.getLoadCase() - 1, progress.part(0, 0.5));
    stresses.warnings().forEach(warn);
    double mm = Units.millimetres(path.getResult().getLengthUnit().getLiteral()).orElseThrow();
    double mpa = Units.megapascals(path.getResult().getStressUnit().getLiteral()).orElseThrow();
    StressPaths paths =
        new StressPaths(model.mesh()).on(face(path)).reportingTo(progress.part(0.5, 1));
    ExtractedPath extracted;
    if (path instanceof SurfacePath surface) {
      Optional<Vector3> direction =
          Optional.ofNullable(surface.getDirection())
              .filter(text -> !text.isBlank())
              .map(text -> vector(text, 1));
      extracted =
          paths.inward(
              stresses,
              surface.getNode(),
              direction,
              surface.getLength() / mm,
              path.getPoints(),
              measure(path));
    } else {
      LinePath line = (LinePath) path;
      extracted =
          paths.alongLine(
              stresses,
              vector(line.getFrom(), mm),
              vector(line.getTo(), mm),
              path.getPoints(),
              measure(path));
    }
    extracted.warnings().forEach(warn);
    return new StudyInputs.ReadPath(
        extracted.profile().scaled(mm, mpa),
        List.of(
            Value.word("loadCase", "Load case", stresses.name()),
            Value.word("start", "Start [mm]", text(extracted.start(), mm)),
            Value.word("direction", "Direction", text(extracted.direction(), 1))));
  }

  private static Face face(FePath path) {
    if (!path.isSetFace()) {
      return Face.NONE;
    }
    return path.getFace() == ShellFace.TOP ? Face.TOP : Face.BOTTOM;
  }

  private static ToDoubleFunction<StressTensor> measure(FePath path) {
    return switch (path.getComponent()) {
      case XX -> StressTensor::xx;
      case YY -> StressTensor::yy;
      case ZZ -> StressTensor::zz;
      case XY -> StressTensor::xy;
      case YZ -> StressTensor::yz;
      case XZ -> StressTensor::xz;
      case NORMAL -> {
        Vector3 normal = vector(path.getPlaneNormal(), 1);
        yield tensor -> tensor.normalTo(normal);
      }
    };
  }

  private static Vector3 vector(String text, double divisor) {
    double[] xyz = Setting.vector(text);
    return new Vector3(xyz[0] / divisor, xyz[1] / divisor, xyz[2] / divisor);
  }

  private static String text(Vector3 v, double factor) {
    return Numbers.format(v.x() * factor)
        + " "
        + Numbers.format(v.y() * factor)
        + " "
        + Numbers.format(v.z() * factor);
  }
}
