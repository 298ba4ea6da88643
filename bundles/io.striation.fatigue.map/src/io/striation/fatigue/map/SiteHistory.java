package io.striation.fatigue.map;

import io.striation.core.Progress;
import io.striation.fe.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** One site in full: its histories, its cycles, its critical plane and each event's damage. */
public final class SiteHistory {
  /** Hears of a cycle or half cycle between two stresses in MPa, and how often its event comes. */
  @FunctionalInterface
  public interface Visitor {
    void cycle(double from, double to, double count, double repeats);
  }

  private final Service service;
  private final double[] site;
  private final Optional<Plane> plane;
  private final SiteLoad load;
  private final List<Cycles.Sum> sums;

  /**
   * @param site as {@link Service} describes it
   * @param progress is asked often whether to go on
   */
  public SiteHistory(Service service, double[] site, Progress progress) {
    this.service = service;
    this.site = site.clone();
    Runnable pulse = () -> progress.report(0);
    Map<Event, Counted> countedOnce = Assessor.countOnce(service, pulse);
    var assessor = new Assessor(service, countedOnce, pulse);
    plane =
        service.criterion().hasPlane()
            ? Optional.of(assessor.criticalPlane(site, 1))
            : Optional.empty();
    load =
        plane.isPresent()
            ? assessor.load(site, plane.get(), false)
            : assessor.byInvariants(List.of(site)).get(0);
    sums = load.sums(1, false);
  }

  /** The damage of the whole service. */
  public double damage() {
    return load.limited(load.total(sums));
  }

  /** The share of it that an event does with all its repeats, 0 to 1. */
  public double share(int event) {
    return damage() == 0
        ? 0
        : service.events().get(event).repeats() * sums.get(event).damage() / damage();
  }

  /** The normal of the critical plane, with its largest component positive; empty without one. */
  public Optional<Vector3> normal() {
    return plane
        .map(Plane::normal)
        .map(
            n -> {
              double highest = Math.max(n.x(), Math.max(n.y(), n.z()));
              double lowest = Math.min(n.x(), Math.min(n.y(), n.z()));
              return n.times(highest < -lowest ? -1 : 1).unit();
            });
  }

  /** The stress that is counted, MPa: for Findley's criterion the shear stress. */
  public double[] history(int eventIndex) {
    Event event = service.events().get(eventIndex);
    if (plane.isPresent()) {
      double[] weights =
          service.criterion() == Criterion.FINDLEY
              ? plane.get().shearWeights()
              : plane.get().normalWeights();
      return event.history(event.coefficients(site, weights));
    }
    var invariants = new Invariants(service.criterion());
    double[][] coefficients = Invariants.coefficients(event, site);
    if (event.isProportional()) {
      return event.history(new double[] {invariants.ofUnitLoad(coefficients), 0});
    }
    double[] history = new double[event.steps()];
    for (int tile = 0; tile < event.tileCount(); tile++) {
      System.arraycopy(
          invariants.of(event, coefficients, tile),
          0,
          history,
          tile * Event.TILE,
          event.length(tile));
    }
    return history;
  }

  /** Gives it the cycles of all events, in no order. */
  public void cycles(Visitor visitor) {
    for (int i = 0; i < sums.size(); i++) {
      double repeats = service.events().get(i).repeats();
      load.cycles()[i].replay(
          load.scales()[i], (from, to, count, a, b) -> visitor.cycle(from, to, count, repeats));
    }
  }

  /** The stress normal to the critical plane in each load case, MPa. It needs such a plane. */
  public double[] normalStresses() {
    return Tensors.measures(site, plane.orElseThrow().normalWeights());
  }

  /** The load case whose stress normal to the critical plane swings furthest. */
  public int leadingCase() {
    return service.leadingCase(normalStresses());
  }

  /**
   * How far the stress is from moving along one line: 0 for a proportional load, 1 for a circle.
   *
   * <p>It is the ratio of the two largest principal deviations of the path of (xx, yy, zz, sqrt(2)
   * xy, sqrt(2) yz, sqrt(2) xz) about its mean, which does not depend on the axes. Events count by
   * their share of the damage.
   */
  public double nonProportionality() {
    double[][] moments = new double[Tensors.COMPONENTS][Tensors.COMPONENTS];
    for (int e = 0; e < sums.size(); e++) {
      double[][] ofEvent = covariance(service.events().get(e));
      double trace = MatrixUtils.createRealMatrix(ofEvent).getTrace();
      double share = damage() > 0 ? share(e) : 1;
      for (int i = 0; trace > 0 && i < moments.length; i++) {
        for (int j = 0; j < moments.length; j++) {
          moments[i][j] += share * ofEvent[i][j] / trace;
        }
      }
    }
    double[] values =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(moments)).getSingularValues();
    return values[1] > 1e-12 * values[0] ? Math.sqrt(values[1] / values[0]) : 0;
  }

  private double[][] covariance(Event event) {
    double[][] paths = new double[Tensors.COMPONENTS][];
    double[][] covariance = new double[paths.length][paths.length];
    for (int i = 0; i < paths.length; i++) {
      double[] weights = new double[paths.length];
      weights[i] = i < 3 ? 1 : Math.sqrt(2);
      double[] path = event.history(event.coefficients(site, weights));
      double mean = Arrays.stream(path).average().orElse(0);
      Arrays.setAll(path, step -> path[step] - mean);
      paths[i] = path;
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = Tensors.dot(path, paths[j]);
        covariance[j][i] = covariance[i][j];
      }
    }
    return covariance;
  }
}
