package io.striation.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The tower-base moment of the floating NREL 5 MW turbine from five motion channels, beside FAST's
 * own. The tower is that of the OC3 Hywind spar, as a beam in the fore-aft plane.
 *
 * <p>Its freedoms are surge and pitch of the platform at sea level, and then deflection and slope
 * of each node relative to the platform. Gravity enters as geometric stiffness, which holds the
 * overturning of the tilted top mass. Waves, buoyancy and moorings are an unknown force and moment.
 */
class SenseOpenFastTest {
  private static final int ELEMENTS = 20;
  private static final int SIZE = 2 + 2 * ELEMENTS;
  private static final double BASE = 10;
  private static final double TOP = 87.6;
  private static final double HUB = 90;
  private static final double STEP = (TOP - BASE) / ELEMENTS;
  private static final double YOUNG = 210e9;
  private static final double DENSITY = 8500;
  private static final double GRAVITY = 9.80665;
  private static final double TOP_MASS = 350e3;
  private static final double TOP_CENTRE = 89.55;
  private static final double TOP_INERTIA = 2.4e7;

  private final double[][] mass = new double[SIZE][SIZE];
  private final double[][] stiffness = new double[SIZE][SIZE];

  @TempDir Path folder;

  private static double outer(double z) {
    return (6.5 + (3.87 - 6.5) * (z - BASE) / (TOP - BASE)) / 2;
  }

  private static double inner(double z) {
    return outer(z) - (0.027 + (0.019 - 0.027) * (z - BASE) / (TOP - BASE));
  }

  private static double inertia(double z) {
    return Math.PI / 4 * (Math.pow(outer(z), 4) - Math.pow(inner(z), 4));
  }

  /** Weights on the deflection and slope of an element's two nodes, with those on the platform. */
  private static double[] row(int element, double surge, double pitch, double... weights) {
    double[] row = new double[SIZE];
    for (int i = element == 0 ? 2 : 0; i < weights.length; i++) {
      row[2 * element + i] = weights[i];
    }
    row[0] = surge;
    row[1] = pitch;
    return row;
  }

  /** The whole sideways motion of a point of the top mass. */
  private static double[] onTop(double z) {
    return row(ELEMENTS - 1, 1, z, 0, 0, 1, z - TOP);
  }

  private static double[] curvature(int element, double s) {
    return row(
        element,
        0,
        0,
        (12 * s - 6) / STEP / STEP,
        (6 * s - 4) / STEP,
        (6 - 12 * s) / STEP / STEP,
        (6 * s - 2) / STEP);
  }

  private static void add(double[][] matrix, double factor, double[] row) {
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        matrix[i][j] += factor * (row[i] * row[j]);
      }
    }
  }

  /** Hermite elements, integrated by two Gauss points each. */
  private void assemble() {
    double[] topSlope = row(ELEMENTS - 1, 0, 1, 0, 0, 0, 1);
    add(mass, TOP_MASS, onTop(TOP_CENTRE));
    add(mass, TOP_INERTIA, topSlope);
    add(stiffness, -TOP_MASS * GRAVITY * (TOP_CENTRE - TOP), topSlope);
    double above = TOP_MASS;
    for (int e = ELEMENTS - 1; e >= 0; e--) {
      for (double s : new double[] {0.5 + 0.5 / Math.sqrt(3), 0.5 - 0.5 / Math.sqrt(3)}) {
        double z = BASE + (e + s) * STEP;
        double r = 1 - s;
        double own = DENSITY * Math.PI * (outer(z) * outer(z) - inner(z) * inner(z)) * STEP / 2;
        add(
            mass,
            own,
            row(
                e,
                1,
                z,
                r * r * (1 + 2 * s),
                STEP * s * r * r,
                s * s * (1 + 2 * r),
                -STEP * s * s * r));
        add(stiffness, YOUNG * inertia(z) * STEP / 2, curvature(e, s));
        add(
            stiffness,
            -GRAVITY * (above + own / 2) * STEP / 2,
            row(e, 0, 1, -6 * s * r / STEP, r * (1 - 3 * s), 6 * s * r / STEP, s * (3 * s - 2)));
        above += own;
      }
    }
    // Round figures for the spar with its added mass: the unknown loads make up for their error.
    add(mass, 1.5e7, row(0, 1, -75));
    add(mass, 1.6e10, row(0, 0, 1));
    add(stiffness, 4e4, row(0, 1, -70));
    add(stiffness, 1.7e9, row(0, 0, 1));
  }

  private Path write(String name, double[][] matrix) throws IOException {
    List<String> lines =
        new ArrayList<>(
            List.of(SenseMatricesTest.BANNER + "array real general", matrix.length + " " + SIZE));
    IntStream.range(0, SIZE).forEach(j -> Stream.of(matrix).forEach(row -> lines.add("" + row[j])));
    return Files.write(folder.resolve(name), lines);
  }

  @ParameterizedTest
  @ValueSource(strings = {"8ms", "18ms"})
  void baseMomentFollowsFromMotionAlone(String wind) throws IOException {
    String name = "openfast/5MW_OC3Hywind_" + wind + "_600s.outb";
    JsonObject moment = Samples.expected(name).getAsJsonArray("channels").get(0).getAsJsonObject();
    assertEquals("TwrBsMyt", moment.get("name").getAsString());
    double simulated =
        Math.cbrt(moment.getAsJsonObject("rainflow").get("sum_count_range3").getAsDouble() / 600.1);
    assemble();
    double[][] recovery = {
      Arrays.stream(curvature(0, 0)).map(x -> x * YOUNG * outer(BASE)).toArray(), // Pa
      onTop(HUB),
      row(ELEMENTS - 1, 0, 0, 0, 0, 1, 0)
    };
    Run run =
        Run.of(
            "sense",
            Samples.SAMPLES.resolve(name),
            "--mass-matrix",
            write("m.mtx", mass),
            "--stiffness-matrix",
            write("k.mtx", stiffness),
            "--recovery-matrix",
            write("s.mtx", recovery),
            "--matrix-units m-kg --place name=base,row=1",
            "--sensor kind=acceleration,channel=NcIMUTAxs,row=2 kind=displacement,channel=TTDspFA,row=3",
            "kind=displacement,channel=PtfmSurge,node=1 kind=acceleration,channel=PtfmTAxt,node=1 kind=inclination,channel=PtfmPitch,node=2",
            "--force name=thrust,row=2 name=sea-force,node=1 name=sea-moment,kind=moment,node=2",
            Towers.SCATTER,
            "--json");
    double estimated = run.number("equivalentRange") * 1000 * inertia(BASE) / outer(BASE);
    System.out.printf(
        Locale.ROOT,
        "Tower base at %s: %.0f kN m estimated, %.0f simulated%n",
        wind,
        estimated,
        simulated);
    Run.assertNear(simulated, estimated, 0.05);
  }
}
