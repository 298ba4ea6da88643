package io.striation.fatigue.strain;

/**
 * Local strain and stress at every sample of a short load, for pictures.
 *
 * @param strains not a copy
 * @param stresses MPa; not a copy
 */
public record LocalPath(double[] strains, double[] stresses) {
  /** From the unloaded material, with its memory. */
  public static LocalPath of(LocalResponse response, double[] loads) {
    var path = new LocalPath(new double[loads.length], new double[loads.length]);
    var memory = new OpenReversals(response);
    for (int i = 0; i < loads.length; i++) {
      memory.moveTo(loads[i]);
      path.strains[i] = memory.strain();
      path.stresses[i] = memory.stress();
    }
    return path;
  }
}
