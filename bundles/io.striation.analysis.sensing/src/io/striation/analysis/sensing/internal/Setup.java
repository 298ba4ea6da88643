package io.striation.analysis.sensing.internal;

import io.striation.analysis.Inputs;
import io.striation.analysis.sensing.internal.sensing.TuningCriterion;
import io.striation.analysis.sensing.internal.sensing.VirtualSensing;
import io.striation.core.Progress;
import io.striation.sensing.ModalModel;
import io.striation.sensing.SensingSettings;
import io.striation.sensing.Tuner;
import io.striation.sensing.TuningOptions;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * All that the estimation of one record is told.
 *
 * @param forceNoiseFactor on what the tuning finds
 */
record Setup(
    Rows rows,
    Acquisition acquisition,
    Structure structure,
    SensingSettings sensing,
    TuningOptions tuning,
    int tuningSamples,
    double forceNoiseFactor) {

  static Setup of(
      VirtualSensing settings,
      Rows rows,
      Acquisition acquisition,
      Inputs inputs,
      Progress progress) {
    double step = acquisition.timeStep();
    Structure structure =
        settings.getModel() == null
            ? MatrixStructure.of(settings, rows, step, inputs, progress)
            : FeStructure.of(settings, rows, step, inputs, progress);
    double[] noise = new double[rows.sensors().size()];
    for (int s = 0; s < noise.length; s++) {
      Double stated = rows.sensors().get(s).getNoise();
      noise[s] = stated == null ? Double.NaN : stated * acquisition.factor(s);
    }
    Integer samples = settings.getTuningSamples();
    var tuning =
        new TuningOptions(
            noise,
            settings.getTuning() == TuningCriterion.LIKELIHOOD
                ? TuningOptions.Criterion.LIKELIHOOD
                : TuningOptions.Criterion.L_CURVE,
            TuningOptions.StiffnessFit.valueOf(settings.getFitStiffness().getName()),
            settings.isSmoothForces(),
            settings.getForceMemory() == null
                ? Double.POSITIVE_INFINITY
                : settings.getForceMemory(),
            samples == null ? TuningOptions.USUAL_SAMPLES : samples);
    var sensing =
        new SensingSettings(
            step,
            settings.getLag(),
            settings.getTrajectories(),
            settings.getSeed(),
            Collections.nCopies(rows.places().size(), ScatteredCurves.of(settings)));
    return new Setup(
        rows,
        acquisition,
        structure,
        sensing,
        tuning,
        samples == null ? Tuner.usualSamples(structure.model(), step) : samples,
        settings.getForceNoiseFactor());
  }

  ModalModel model() {
    return structure.model();
  }

  /** What the tuning depends on, for a checkpoint. */
  String tuningText() {
    return List.of(
            Arrays.toString(tuning.sensorNoise()),
            tuning.criterion(),
            tuning.stiffnessFit(),
            tuning.noiseSamples(),
            tuning.smoothForces(),
            tuning.forceMemory(),
            tuningSamples,
            forceNoiseFactor)
        .toString();
  }
}
