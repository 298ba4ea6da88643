package io.striation.sensing;

/**
 * A sensor that reads shape · q + feedThrough · p, with modal coordinates q and forces p. An
 * accelerometer has the second derivative of q in its place.
 *
 * @param shape the reading for one unit of each mode; for a {@link ModalReduction}, of each degree
 *     of freedom
 * @param feedThrough the static correction: what the omitted modes add for one unit of each force;
 *     zeros for an accelerometer
 */
public record Sensor(String name, Kind kind, double[] shape, double[] feedThrough) {
  /** What is measured. */
  public enum Kind {
    ACCELERATION,
    DISPLACEMENT,
    INCLINATION,
    STRAIN
  }

  public Sensor {
    shape = Checks.finite("The sensor \"" + name + "\"", shape);
    feedThrough = Checks.finite("The sensor \"" + name + "\"", feedThrough);
  }

  @Override
  public double[] shape() {
    return shape.clone();
  }

  @Override
  public double[] feedThrough() {
    return feedThrough.clone();
  }
}
