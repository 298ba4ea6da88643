package io.striation.sensing;

/**
 * An unknown force or moment.
 *
 * @param shape the load that one unit of it puts on each mode; for a {@link ModalReduction}, on
 *     each degree of freedom
 */
public record Force(String name, double[] shape) {
  public Force {
    shape = Checks.finite("The force \"" + name + "\"", shape);
  }

  @Override
  public double[] shape() {
    return shape.clone();
  }
}
