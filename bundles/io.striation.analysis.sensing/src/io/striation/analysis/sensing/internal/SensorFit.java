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
    model
        .sensors()
        .forEach(sensor -> outputs.add(undamped(model, sensor, tuning.stiffnessFactor())));
    model
        .sensors()
        .forEach(
            sensor -> outputs.add(damped(setup.structure(), sensor, tuning.stiffnessFactor())));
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
   * A reading without the damping force, from q'' = F p - Ω² q - C q'. The engine multiplies the
   * shape of an output by the factor on stiffness, as it does Ω².
   */
  private static Output undamped(ModalModel model, Sensor sensor, double stiffness) {
    double[] shape = sensor.shape();
    double[] direct = sensor.feedThrough();
    if (sensor.kind() != Sensor.Kind.ACCELERATION) {
      return new Output(
          sensor.name(),
          Arrays.stream(shape).map(x -> x / stiffness).toArray(),
          Arrays.stream(direct).map(x -> x / stiffness).toArray());
    }
    for (int i = 0; i < shape.length; i++) {
      for (int f = 0; f < direct.length; f++) {
        direct[f] += shape[i] * model.forces().get(f).shape()[i];
      }
      shape[i] *= -Math.pow(2 * Math.PI * model.frequencies()[i], 2);
    }
    return new Output(sensor.name(), shape, direct);
  }

  /** The quantity whose rate is the damping force's part of an acceleration. */
  private static Output damped(Structure structure, Sensor sensor, double stiffness) {
    double[] shape = sensor.shape();
    double[] row = new double[shape.length];
    for (int i = 0; sensor.kind() == Sensor.Kind.ACCELERATION && i < shape.length; i++) {
      for (int j = 0; j < row.length; j++) {
        row[j] -= shape[i] * structure.damping()[i][j] / Math.sqrt(stiffness);
      }
    }
    return new Output(sensor.name(), row, new double[sensor.feedThrough().length]);
  }
}
