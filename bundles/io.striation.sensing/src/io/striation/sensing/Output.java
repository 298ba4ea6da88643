package io.striation.sensing;

/**
 * A stress or section force that is estimated: shape · q + feedThrough · p, as for a {@link
 * Sensor}. At a given deformation it is proportional to the stiffness.
 */
public record Output(String name, double[] shape, double[] feedThrough) {
  public Output {
    shape = Checks.finite("The output \"" + name + "\"", shape);
    feedThrough = Checks.finite("The output \"" + name + "\"", feedThrough);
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
