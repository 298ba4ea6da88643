package io.striation.sensing;

import java.util.ArrayList;
import java.util.List;

/**
 * The land-based tower of the NREL 5 MW turbine as Euler-Bernoulli beams in one plane, in mm, N, s
 * and t. Its tube gives the mass and stiffness of FAST's tower input; the rotor and nacelle are a
 * mass of 350 t with a round 24 000 t m² of rotary inertia.
 */
final class BeamTower {
  static final double MODULUS = 210_000;
  static final double DAMPING = 0.01;

  /** Shares of the height. */
  static final double[] ACCELEROMETERS = {0.4, 0.7, 1};

  static final double[] INCLINOMETERS = {0.5, 1};
  static final double[] PLACES = {0, 0.2, 0.4, 0.6, 0.8};

  private static final double HEIGHT = 87_600;
  private static final double DENSITY = 8.5e-9;

  /** Deflection and slope of each node above the base. */
  final double[][] mass;

  final double[][] stiffness;
  final List<Force> forces;
  final List<Sensor> sensors = new ArrayList<>();
  final List<Output> outputs = new ArrayList<>();

  private final double[] moduli;
  private final int size;

  /**
   * @param moduli of each element from the base up, MPa; a multiple of ten of them
   */
  BeamTower(double[] moduli) {
    this.moduli = moduli.clone();
    size = 2 * moduli.length;
    mass = new double[size][size];
    stiffness = new double[size][size];
    for (int e = 0; e < moduli.length; e++) {
      double[][] k = elementStiffness(e);
      double[][] m = elementMass(e);
      for (int i = e == 0 ? 2 : 0; i < 4; i++) {
        for (int j = e == 0 ? 2 : 0; j < 4; j++) {
          stiffness[2 * e - 2 + i][2 * e - 2 + j] += k[i][j];
          mass[2 * e - 2 + i][2 * e - 2 + j] += m[i][j];
        }
      }
    }
    mass[size - 2][size - 2] += 350;
    mass[size - 1][size - 1] += 2.4e10;
    forces = List.of(new Force("thrust", unit(1, 0)), new Force("tilt moment", unit(1, 1)));
    for (double share : ACCELEROMETERS) {
      sensors.add(new Sensor("a" + share, Sensor.Kind.ACCELERATION, unit(share, 0), new double[2]));
    }
    for (double share : INCLINOMETERS) {
      sensors.add(new Sensor("i" + share, Sensor.Kind.INCLINATION, unit(share, 1), new double[2]));
    }
    for (double share : PLACES) {
      outputs.add(new Output("s" + share, stress(share), new double[2]));
    }
  }

  ModalModel reduced(int modes) {
    return new ModalReduction(mass, stiffness, modes).model(DAMPING, forces, sensors, outputs);
  }

  private double[] unit(double share, int direction) {
    double[] row = new double[size];
    row[(int) Math.round(share * size) - 2 + direction] = 1;
    return row;
  }

  /** The end moment of the element above, over the section modulus. */
  private double[] stress(double share) {
    int e = (int) Math.round(share * moduli.length);
    double[] row = new double[size];
    for (int j = e == 0 ? 2 : 0; j < 4; j++) {
      row[2 * e - 2 + j] = -elementStiffness(e)[1][j] / sectionModulus(share);
    }
    return row;
  }

  /** The stress under one newton at the top, by statics. */
  static double staticStress(double share) {
    return HEIGHT * (1 - share) / sectionModulus(share);
  }

  private static double sectionModulus(double share) {
    return inertia(share) / (diameter(share) / 2);
  }

  private static double diameter(double share) {
    return 6000 + (3870 - 6000) * share;
  }

  private static double bore(double share) {
    return diameter(share) - 2 * (35.1 + (24.7 - 35.1) * share);
  }

  private static double inertia(double share) {
    return Math.PI / 64 * (Math.pow(diameter(share), 4) - Math.pow(bore(share), 4));
  }

  private double[][] elementStiffness(int e) {
    double l = HEIGHT / moduli.length;
    double[][] k = {
      {12, 6 * l, -12, 6 * l},
      {6 * l, 4 * l * l, -6 * l, 2 * l * l},
      {-12, -6 * l, 12, -6 * l},
      {6 * l, 2 * l * l, -6 * l, 4 * l * l}
    };
    return Vectors.times(moduli[e] * inertia((e + 0.5) / moduli.length) / (l * l * l), k);
  }

  private double[][] elementMass(int e) {
    double l = HEIGHT / moduli.length;
    double share = (e + 0.5) / moduli.length;
    double area = Math.PI / 4 * (Math.pow(diameter(share), 2) - Math.pow(bore(share), 2));
    double[][] m = {
      {156, 22 * l, 54, -13 * l},
      {22 * l, 4 * l * l, 13 * l, -3 * l * l},
      {54, 13 * l, 156, -22 * l},
      {-13 * l, -3 * l * l, -22 * l, 4 * l * l}
    };
    return Vectors.times(DENSITY * area * l / 420, m);
  }
}
