package io.striation.analysis.sensing.internal;

import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.sensing.internal.sensing.SensorRow;
import io.striation.core.InputException;
import io.striation.model.edit.Setting;
import io.striation.sensing.ModalModel;
import io.striation.sensing.Sensor;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The modal model of an analysis, in mm, t, N, MPa and s, and what its result tells of it.
 *
 * @param damping the modal damping matrix, 1/s
 * @param description tables, warnings, methods and the map of the model
 */
record Structure(ModalModel model, double[][] damping, Result description) {
  /** So many modes are kept at most, unless the settings ask for more. */
  static final int MOST_MODES = 40;

  private static final double USUAL_DAMPING = 0.01;

  /** The damping ratios that a setting lists. */
  static double[] ratios(@Nullable String text) {
    if (text == null || text.isBlank()) {
      return new double[] {USUAL_DAMPING};
    }
    double[] ratios = Setting.vector(text);
    // "0,02" with a decimal comma would read as an undamped mode and an overdamped one.
    if (ratios.length == 0 || Arrays.stream(ratios).anyMatch(ratio -> ratio < 0 || ratio >= 1)) {
      throw new InputException(
          "Give shares of critical damping from 0 to below 1, such as 0.05,0.01 for 5 % and 1 %.");
    }
    return ratios;
  }

  /** The diagonal matrix 2 ζ ω of the ratios that a setting lists. */
  static double[][] damping(double[] frequencies, @Nullable String text) {
    double[] ratios = ratios(text);
    double[][] matrix = new double[frequencies.length][frequencies.length];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] = 4 * Math.PI * frequencies[i] * ratios[Math.min(i, ratios.length - 1)];
    }
    return matrix;
  }

  /** How many of these rising frequencies, Hz, samples at this step, s, can show; at least one. */
  static int visibleModes(double[] frequencies, double timeStep) {
    long below = Arrays.stream(frequencies).filter(frequency -> frequency * timeStep < 0.5).count();
    return (int) Math.max(1, Math.min(MOST_MODES, below));
  }

  static Sensor.Kind kind(SensorRow sensor) {
    return Sensor.Kind.valueOf(sensor.getKind().getName());
  }

  /** Gives a model its damping, and adds the table of its modes to the description. */
  static Structure of(ModalModel undamped, double[][] damping, Result.Builder description) {
    double[] frequencies = undamped.frequencies();
    List<OptionalDouble> ratios =
        IntStream.range(0, frequencies.length)
            .mapToObj(
                i ->
                    frequencies[i] > 0
                        ? OptionalDouble.of(damping[i][i] / (4 * Math.PI * frequencies[i]))
                        : OptionalDouble.empty())
            .toList();
    description.add(
        new Table(
            "modes",
            "Modes of the model",
            List.of(
                Table.Column.whole(
                    "mode", "Mode", IntStream.rangeClosed(1, frequencies.length).toArray()),
                new Table.Column("frequency", "Frequency", "Hz", frequencies),
                Table.Column.optional("dampingRatio", "Damping ratio", "", ratios))));
    return new Structure(undamped.withDamping(damping), damping, description.build());
  }
}
