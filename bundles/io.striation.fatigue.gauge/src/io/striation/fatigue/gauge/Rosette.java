package io.striation.fatigue.gauge;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The strain of a free surface in time, from three grids. Angles are in degrees from the first grid
 * towards the second. Immutable.
 *
 * <p>Mohr's circle gives the strain at an angle t as centre + along cos 2t + across sin 2t.
 */
public final class Rosette {
  /** The angles of the grids. */
  public enum Layout {
    /** 0, 45 and 90 degrees. */
    RECTANGULAR,
    /** 0, 60 and 120 degrees. */
    DELTA
  }

  private final double[] centre;
  private final double[] along;
  private final double[] across;
  private final Elasticity material;

  /** The three readings have one length. */
  public Rosette(Layout layout, double[] a, double[] b, double[] c, Elasticity material) {
    this.material = material;
    centre = new double[a.length];
    along = new double[a.length];
    across = new double[a.length];
    boolean delta = layout == Layout.DELTA;
    for (int i = 0; i < a.length; i++) {
      centre[i] = delta ? (a[i] + b[i] + c[i]) / 3 : (a[i] + c[i]) / 2;
      along[i] = a[i] - centre[i];
      across[i] = delta ? (b[i] - c[i]) / Math.sqrt(3) : b[i] - centre[i];
    }
  }

  public int size() {
    return centre.length;
  }

  /** A quantity of this class at every sample. */
  public double[] history(IntToDoubleFunction quantity) {
    return IntStream.range(0, size()).mapToDouble(quantity).toArray();
  }

  /** What a grid at this angle would read. */
  public double[] strainAt(double angle) {
    double cos = Math.cos(Math.toRadians(2 * angle));
    double sin = Math.sin(Math.toRadians(2 * angle));
    return history(i -> centre[i] + along[i] * cos + across[i] * sin);
  }

  public double maxStrain(int i) {
    return centre[i] + radius(i);
  }

  public double minStrain(int i) {
    return centre[i] - radius(i);
  }

  /** Of the larger principal strain and stress, from -90 to 90. */
  public double direction(int i) {
    return Math.toDegrees(Math.atan2(across[i], along[i])) / 2;
  }

  public double maxStress(int i) {
    return centreStress(i) + material.shearStress(radius(i));
  }

  public double minStress(int i) {
    return centreStress(i) - material.shearStress(radius(i));
  }

  /** The magnitude of the larger principal stress. */
  public double peakStress(int i) {
    return Math.abs(centreStress(i)) + material.shearStress(radius(i));
  }

  public double vonMises(int i) {
    return Math.hypot(centreStress(i), Math.sqrt(3) * material.shearStress(radius(i)));
  }

  /**
   * The principal strain of the larger magnitude, or the von Mises stress over E with its sign.
   *
   * @param angle in pure shear, where the principal strains are equally large, the sign is that of
   *     the strain in this direction, so that torsion keeps its range
   */
  public double[] signed(boolean vonMises, double angle) {
    double[] tie = strainAt(angle);
    return history(
        i ->
            Math.copySign(
                vonMises ? material.microstrain(vonMises(i)) : Math.abs(centre[i]) + radius(i),
                Math.abs(centre[i]) > 1e-9 * radius(i) ? centre[i] : tie[i]));
  }

  /** The most by which the strain in any direction changes from the sample before. */
  double change(int i) {
    return Math.abs(centre[i] - centre[i - 1])
        + Math.hypot(along[i] - along[i - 1], across[i] - across[i - 1]);
  }

  /** The centre of Mohr's circle of stress, and the two parts of its radius. */
  double[] stressCircle(int i) {
    return new double[] {
      centreStress(i), material.shearStress(along[i]), material.shearStress(across[i])
    };
  }

  private double centreStress(int i) {
    return material.centreStress(centre[i]);
  }

  private double radius(int i) {
    return Math.sqrt(along[i] * along[i] + across[i] * across[i]);
  }
}
