package io.striation.fe;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * A result set that holds real displacements: a load case or a natural mode.
 *
 * @param stressCase the index in {@link FeModel#caseNames()} of the stresses that go with these
 *     displacements, at the same scale; empty if the file has none
 * @param mode empty for a load case
 */
public record Deformation(String name, OptionalInt stressCase, Optional<Mode> mode) {
  /**
   * What the solver states of a natural mode, in the file's own units.
   *
   * @param step the solution that it belongs to; modes of different steps must not be mixed
   * @param frequency cycles in one unit of time
   * @param modalMass u^T M u of the displacements as they are stored; 1 if they are mass-normalised
   */
  public record Mode(int step, double frequency, double modalMass) {}
}
