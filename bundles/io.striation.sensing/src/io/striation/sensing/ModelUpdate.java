package io.striation.sensing;

/**
 * How a structure departs from its model by more than one factor on stiffness. The mass is trusted,
 * and so is the stress under a static force, which is exact in a statically determinate structure.
 *
 * @param modeFactors further factors on the stiffness of each mode; none for all 1
 * @param sensorGains factors on what the model says that each sensor reads, for instance on a spot
 *     that is softer than modelled; none for all 1
 */
public record ModelUpdate(double[] modeFactors, double[] sensorGains) {
  /** Takes the model as it is. */
  public static final ModelUpdate NONE = new ModelUpdate(new double[0], new double[0]);

  public ModelUpdate {
    modeFactors = Checks.positive("factor on a mode's stiffness", modeFactors);
    sensorGains = Checks.positive("gain of a sensor", sensorGains);
  }

  @Override
  public double[] modeFactors() {
    return modeFactors.clone();
  }

  @Override
  public double[] sensorGains() {
    return sensorGains.clone();
  }

  public double modeFactor(int mode) {
    return modeFactors.length == 0 ? 1 : modeFactors[mode];
  }

  public double gain(int sensor) {
    return sensorGains.length == 0 ? 1 : sensorGains[sensor];
  }

  void check(ModalModel model) {
    if (modeFactors.length > 0) {
      Checks.length("The list of factors on stiffness", modeFactors.length, model.modes(), "mode");
    }
    if (sensorGains.length > 0) {
      Checks.length("The list of gains", sensorGains.length, model.sensors().size(), "sensor");
    }
  }
}
