package io.striation.analysis.sensing.internal;

import io.striation.sensing.ModalModel;
import io.striation.sensing.Output;
import io.striation.sensing.SensingSettings;
import io.striation.sensing.Sensor;
import io.striation.sensing.Tuning;
import io.striation.sensing.VirtualSensing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The last readings of each sensor, and what the estimated motion makes of them.
 *
 * @param first the index in the record of the first of these samples
 * @param measured by sensor and then by sample; NaN where missing
 */
record SensorFit(long first, double[][] measured, double[][] estimated) {
  /** So many samples are smoothed again. The filter settles on those that are not shown. */
  static final int SAMPLES = 1200;

  private static final int SHOWN = 400;

  /**
   * @param recent the last samples of the record
   * @param total the samples in the record
   */
  static SensorFit of(Setup setup, Tuning tuning, List<double[]> recent, long total) {
    int sensors = setup.model().sensors().size();
    double[][] outputs = smoothed(setup, tuning, recent);
    int count = Math.min(SHOWN, recent.size() - 2);
    int from = recent.size() - 1 - count;
    double[][] measured = new double[sensors][count];
    double[][] estimated = new double[sensors][count];
    for (int s = 0; s < sensors; s++) {
      for (int i = 0, k = from; i < count; i++, k++) {
        double rate =
            (outputs[k + 1][sensors + s] - outputs[k - 1][sensors + s])
                / (2 * setup.sensing().timeStep());
        measured[s][i] = recent.get(k)[s];
        estimated[s][i] = outputs[k][s] + rate;
      }
    }
    return new SensorFit(total - recent.size() + from, measured, estimated);
  }

  private static double[][] smoothed(Setup setup, Tuning tuning, List<double[]> samples) {
    ModalModel model = setup.model();
    List<Output> outputs = new ArrayList<>();
    IntStream.range(0, model.sensors().size())
        .forEach(s -> outputs.add(undamped(model, s, tuning)));
    IntStream.range(0, model.sensors().size())
        .forEach(s -> outputs.add(damped(setup.structure(), s, tuning)));
    ModalModel reading =
        ModalModel.of(
                model.frequencies(),
                new double[model.modes()],
                model.forces(),
                model.sensors(),
                outputs)
            .withDamping(setup.structure().damping());
    SensingSettings settings = setup.sensing();
    var engine =
        new VirtualSensing(
            reading,
            tuning,
            new SensingSettings(
                settings.timeStep(),
                settings.lag(),
                0,
                0,
                Collections.nCopies(outputs.size(), settings.curves().get(0))));
    double[][] values = new double[samples.size()][];
    VirtualSensing.Listener keep =
        (sample, estimates, deviations) -> values[(int) sample] = estimates.clone();
    samples.forEach(sample -> engine.accept(sample, keep));
    engine.snapshot(keep);
    return values;
  }

  /**
   * The factor on a mode's stiffness. The engine puts it on Ω², and on the shape of every output.
   */
  private static double stiffening(Tuning tuning, int mode) {
    return tuning.stiffnessFactor() * tuning.update().modeFactor(mode);
  }

  /** A reading without the damping force, from q'' = F p - Ω² q - C q'. */
  private static Output undamped(ModalModel model, int index, Tuning tuning) {
    Sensor sensor = model.sensors().get(index);
    boolean accelerometer = sensor.kind() == Sensor.Kind.ACCELERATION;
    double gain = tuning.update().gain(index);
    double[] shape = Arrays.stream(sensor.shape()).map(x -> gain * x).toArray();
    double onDirect = accelerometer ? gain : gain / tuning.stiffnessFactor();
    double[] direct = Arrays.stream(sensor.feedThrough()).map(x -> onDirect * x).toArray();
    for (int i = 0; i < shape.length; i++) {
      for (int f = 0; accelerometer && f < direct.length; f++) {
        direct[f] += shape[i] * model.forces().get(f).shape()[i];
      }
      shape[i] *=
          accelerometer
              ? -Math.pow(2 * Math.PI * model.frequencies()[i], 2)
              : 1 / stiffening(tuning, i);
    }
    return new Output(sensor.name(), shape, direct);
  }

  /** The quantity whose rate is the damping force's part of an acceleration. */
  private static Output damped(Structure structure, int index, Tuning tuning) {
    Sensor sensor = structure.model().sensors().get(index);
    double[] shape = sensor.shape();
    double[] row = new double[shape.length];
    for (int i = 0; sensor.kind() == Sensor.Kind.ACCELERATION && i < shape.length; i++) {
      for (int j = 0; j < row.length; j++) {
        double damping =
            structure.damping()[i][j]
                * Math.pow(stiffening(tuning, i) * stiffening(tuning, j), 0.25);
        row[j] -= tuning.update().gain(index) * shape[i] * damping / stiffening(tuning, j);
      }
    }
    return new Output(sensor.name(), row, new double[sensor.feedThrough().length]);
  }
}
