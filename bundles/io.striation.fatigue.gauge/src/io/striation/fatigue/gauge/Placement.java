package io.striation.fatigue.gauge;

import io.striation.core.Progress;
import io.striation.fatigue.map.Tensors;
import io.striation.fe.Skin;
import io.striation.fe.Vector3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds where a real gauge tells most of a hot spot's stress.
 *
 * <p>Four errors of the inferred stress, each relative to its standard deviation, add in squares:
 * what the strain does not follow, sqrt(1 - correlation^2); the noise over the signal; the change
 * of the signal when the gauge is turned by 2 degrees; and its change when the gauge is shifted.
 *
 * @param noise standard deviation, microstrain
 * @param tolerance of the gauge's position, mm
 * @param leastRadius of the surface under a gauge, mm
 */
public record Placement(HotStress target, double noise, double tolerance, double leastRadius) {
  /**
   * The best direction at a vertex.
   *
   * @param signal standard deviation, microstrain
   * @param gradient relative change of the signal towards the worst neighbour, 1/mm
   * @param error see {@link Placement}
   */
  public record Candidate(
      GaugedFace face,
      int vertex,
      Vector3 direction,
      double signal,
      double gradient,
      double error) {}

  /** A candidate on which a gauge of the wanted length fits. */
  public record Place(Candidate candidate, Gauge gauge) {}

  private record Aim(Vector3 direction, double squaredError) {}

  /** Directions are half a degree apart. */
  private static final int DIRECTIONS = 360;

  private static final int MISALIGNED = 4;

  /** The weights of the strains along two axes, and of the shear, in each direction. */
  private static final double[][] MIXES =
      IntStream.range(0, DIRECTIONS)
          .mapToDouble(i -> Math.PI * i / DIRECTIONS)
          .mapToObj(
              t ->
                  new double[] {
                    Math.pow(Math.cos(t), 2), Math.pow(Math.sin(t), 2), Math.sin(2 * t)
                  })
          .toArray(double[][]::new);

  /** A face with more normal stress than this share of the von Mises stress is held or loaded. */
  private static final double MOST_TRACTION = 0.3;

  /** Places lie this share of the model's size apart, or three grids. */
  private static final double SPACING = 0.05;

  /** Every vertex that can take a gauge: off the edges, flat enough, free, and strained. */
  public List<Candidate> candidates(GaugedFace face, Progress progress) {
    List<Candidate> found = new ArrayList<>();
    for (int vertex = 0; vertex < face.sites().length; vertex++) {
      if (vertex % 256 == 0) {
        progress.report((double) vertex / face.sites().length);
      }
      if (face.sites()[vertex].length > 0
          && !face.facets().isOnEdge(vertex)
          && isFree(face, vertex)) {
        int here = vertex;
        aim(face, here)
            .flatMap(aim -> withNeighbours(face, here, aim.direction(), aim.squaredError()))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  /**
   * The best places, apart from each other.
   *
   * @param length of the grid, mm
   */
  public List<Place> best(List<Candidate> candidates, int count, double length, Progress progress) {
    List<Place> places = new ArrayList<>();
    if (candidates.isEmpty()) {
      return places;
    }
    GaugedFace any = candidates.get(0).face();
    Skin skin = any.facets().skin();
    double spacing = Math.max(SPACING * size(skin), 3 * length / any.millimetres());
    for (Candidate next :
        candidates.stream().sorted(Comparator.comparingDouble(Candidate::error)).toList()) {
      progress.report((double) places.size() / count);
      Vector3 position = skin.position(next.vertex());
      if (places.stream()
          .allMatch(
              place ->
                  skin.position(place.candidate().vertex()).minus(position).length() > spacing)) {
        next.face()
            .lay(next.vertex(), next.direction(), length, target)
            .ifPresent(gauge -> places.add(new Place(next, gauge)));
      }
      if (places.size() == count) {
        break;
      }
    }
    return places;
  }

  /** Twice the largest distance from the centre of the vertices. */
  private static double size(Skin skin) {
    Vector3 centre =
        IntStream.range(0, skin.size())
            .mapToObj(skin::position)
            .reduce(Vector3::plus)
            .orElseThrow()
            .times(1.0 / skin.size());
    return 2
        * IntStream.range(0, skin.size())
            .mapToDouble(vertex -> skin.position(vertex).minus(centre).length())
            .max()
            .orElseThrow();
  }

  private boolean isFree(GaugedFace face, int vertex) {
    Vector3 normal = face.facets().skin().normal(vertex);
    return HotStress.norm(deviations(face, vertex, Tensors.weights(normal, normal)))
        <= MOST_TRACTION * HotStress.severity(target.variation(), face.sites()[vertex]);
  }

  private double[] deviations(GaugedFace face, int vertex, double[] weights) {
    return target.variation().deviations(face.sites()[vertex], weights);
  }

  /** The best direction at any vertex; empty on a sharp edge, and without strain. */
  public Optional<Vector3> direction(GaugedFace face, int vertex) {
    return face.facets().skin().isSharp(vertex)
        ? Optional.empty()
        : aim(face, vertex).map(Aim::direction);
  }

  private Optional<Aim> aim(GaugedFace face, int vertex) {
    Skin skin = face.facets().skin();
    Vector3 normal = skin.normal(vertex);
    Vector3 axis = Math.abs(normal.x()) < 0.8 ? new Vector3(1, 0, 0) : new Vector3(0, 1, 0);
    Vector3 first = Facets.flatten(axis, normal).unit();
    Vector3 second = normal.cross(first);
    double[][] parts = {
      deviations(face, vertex, face.material().weights(first, first)),
      deviations(face, vertex, face.material().weights(second, second)),
      deviations(face, vertex, face.material().weights(first, second))
    };
    double[][] moments = new double[3][3];
    double[] shared = new double[3];
    for (int i = 0; i < 3; i++) {
      shared[i] = target.covariance(parts[i]) / target.standardDeviation();
      for (int j = 0; j < 3; j++) {
        moments[i][j] = Tensors.dot(parts[i], parts[j]);
      }
    }
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < DIRECTIONS; i++) {
      double squared = squaredError(moments, shared, i);
      if (squared < least) {
        least = squared;
        best = i;
      }
    }
    if (Double.isInfinite(least)) {
      return Optional.empty();
    }
    double angle = Math.PI * best / DIRECTIONS;
    return Optional.of(
        new Aim(first.times(Math.cos(angle)).plus(second.times(Math.sin(angle))), least));
  }

  /** Without the gradient's part; infinite without a signal. */
  private double squaredError(double[][] moments, double[] shared, int direction) {
    double[] mix = MIXES[direction];
    double variance = quadratic(moments, mix[0], mix[1], mix[2]);
    if (variance <= 1e-12 * (moments[0][0] + moments[1][1] + moments[2][2])) {
      return Double.POSITIVE_INFINITY;
    }
    double followed = Tensors.dot(shared, mix);
    double sum = noise * noise + Math.max(0, variance - followed * followed);
    for (int turn = -MISALIGNED; turn <= MISALIGNED; turn += 2 * MISALIGNED) {
      double[] other = MIXES[Math.floorMod(direction + turn, DIRECTIONS)];
      sum += quadratic(moments, other[0] - mix[0], other[1] - mix[1], other[2] - mix[2]) / 2;
    }
    return sum / variance;
  }

  private static double quadratic(double[][] m, double a, double b, double c) {
    return Math.max(
        0,
        a * a * m[0][0]
            + b * b * m[1][1]
            + c * c * m[2][2]
            + 2 * (a * b * m[0][1] + a * c * m[0][2] + b * c * m[1][2]));
  }

  /** Empty on too tight a curve, and beside a vertex whose stress is not known. */
  private Optional<Candidate> withNeighbours(
      GaugedFace face, int vertex, Vector3 direction, double squaredError) {
    Skin skin = face.facets().skin();
    double[] own = deviations(face, vertex, face.weights(vertex, direction, skin.normal(vertex)));
    double signal = HotStress.norm(own);
    double gradient = 0;
    for (int other : skin.neighbours(vertex)) {
      Vector3 chord = skin.position(other).minus(skin.position(vertex)).times(face.millimetres());
      // A circle that touches the surface here and meets the neighbour has the radius c^2 / (2 h).
      if (face.sites()[other].length == 0
          || chord.dot(chord) < 2 * leastRadius * Math.abs(chord.dot(skin.normal(vertex)))) {
        return Optional.empty();
      }
      if (chord.length() > 0) {
        double[] change =
            deviations(face, other, face.weights(other, direction, skin.normal(vertex)));
        for (int i = 0; i < own.length; i++) {
          change[i] -= own[i];
        }
        gradient = Math.max(gradient, HotStress.norm(change) / signal / chord.length());
      }
    }
    return Optional.of(
        new Candidate(
            face,
            vertex,
            direction,
            signal,
            gradient,
            Math.sqrt(squaredError + Math.pow(gradient * tolerance, 2))));
  }
}
