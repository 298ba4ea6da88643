package io.striation.fatigue.gauge;

import io.striation.fatigue.map.Tensors;
import io.striation.fe.Vector3;

/**
 * Hooke's law of an isotropic material.
 *
 * @param modulus MPa
 */
public record Elasticity(double modulus, double poisson) {
  /** The elastic strain of a uniaxial stress, and so the unit of every strain here. */
  public double microstrain(double stress) {
    return 1e6 * stress / modulus;
  }

  /** The weights of the stress components in a . e b, with e = ((1 + nu) S - nu tr(S) I) / E. */
  double[] weights(Vector3 a, Vector3 b) {
    double[] weights = Tensors.weights(a, b);
    for (int i = 0; i < weights.length; i++) {
      weights[i] = microstrain((1 + poisson) * weights[i] - (i < 3 ? poisson * a.dot(b) : 0));
    }
    return weights;
  }

  /** In plane stress, the centre of Mohr's circle of stress from that of strain. */
  double centreStress(double centre) {
    return 1e-6 * modulus * centre / (1 - poisson);
  }

  /** Likewise its radius, or a part of that. */
  double shearStress(double radius) {
    return 1e-6 * modulus * radius / (1 + poisson);
  }
}
