package io.striation.fatigue.map;

import io.striation.core.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts and judges sites on one thread, and keeps its memory from one to the next. */
final class Assessor {
  /** The factor of safety is sought on another plane if that has this much more damage there. */
  private static final double OTHER_PLANE = 1.001;

  private static final int MOST_PLANES = 4;

  private final Service service;
  private final List<Event> events;
  private final Map<Event, Counted> countedOnce;
  private final Runnable pulse;
  private final Invariants invariants;
  private final Student student;
  private final double[] tile = new double[Event.TILE];

  /** For each site of a group, one for each event. */
  private final List<Counted.Counter[]> tallies = new ArrayList<>();

  private final Map<Event, Cycles> findleyCycles = new HashMap<>();

  /**
   * @param countedOnce see {@link #countOnce}
   * @param pulse is run often, and may throw to stop the work
   */
  Assessor(Service service, Map<Event, Counted> countedOnce, Runnable pulse) {
    this.service = service;
    this.countedOnce = countedOnce;
    this.pulse = pulse;
    events = service.events();
    invariants = new Invariants(service.criterion());
    student = new Student(service);
  }

  /**
   * The cycles of the channel of each proportional event. The stress of a site is a multiple of it,
   * and so are its cycles; but not Findley's, which depend on the sign of the normal stress.
   */
  static Map<Event, Counted> countOnce(Service service, Runnable pulse) {
    Map<Event, Counted> counted = new HashMap<>();
    var assessor = new Assessor(service, Map.of(), pulse);
    for (Event event : service.events()) {
      if (event.isProportional() && service.criterion() != Criterion.FINDLEY) {
        Counted cycles = assessor.count(event, new double[] {1, 0}, service.counter(event));
        cycles.sum(1, true);
        counted.put(event, cycles);
      }
    }
    return counted;
  }

  /** Judges a few sites together, so that each tile of the channels is fetched once for all. */
  List<SiteDamage> assess(List<double[]> sites) {
    if (service.criterion().hasPlane()) {
      return sites.stream().map(site -> onPlane(site, criticalPlane(site, 1))).toList();
    }
    return byInvariants(sites).stream().map(this::judge).toList();
  }

  /** The loads hold until the next count. */
  List<SiteLoad> byInvariants(List<double[]> sites) {
    List<SiteLoad> loads = sites.stream().map(site -> emptyLoad()).toList();
    for (int e = 0; e < events.size(); e++) {
      Event event = events.get(e);
      double[][][] coefficients =
          sites.stream()
              .map(site -> Invariants.coefficients(event, site))
              .toArray(double[][][]::new);
      Counted shared = countedOnce.get(event);
      for (int t = 0; shared == null && t < event.tileCount(); t++) {
        pulse.run();
        for (int s = 0; s < sites.size(); s++) {
          tally(s, e).accept(t, invariants.of(event, coefficients[s], t));
        }
      }
      for (int s = 0; s < sites.size(); s++) {
        loads.get(s).cycles()[e] = shared == null ? tally(s, e).cycles() : shared;
        loads.get(s).scales()[e] = shared == null ? 1 : invariants.ofUnitLoad(coefficients[s]);
      }
    }
    return loads;
  }

  /** The plane of most damage when all stresses are multiplied by a factor. */
  Plane criticalPlane(double[] site, double factor) {
    return PlaneSearch.find(service, site, plane -> load(site, plane, false).total(factor));
  }

  /** The load holds until the next count. */
  SiteLoad load(double[] site, Plane plane, boolean byBlock) {
    SiteLoad load = emptyLoad();
    for (int e = 0; e < events.size(); e++) {
      pulse.run();
      Event event = events.get(e);
      double[] normal = event.coefficients(site, plane.normalWeights());
      Counted shared = countedOnce.get(event);
      if (shared != null) {
        load.cycles()[e] = shared;
        load.scales()[e] = normal[0];
      } else if (service.criterion() == Criterion.FINDLEY) {
        double[] shear = event.history(event.coefficients(site, plane.shearWeights()));
        Cycles cycles =
            findleyCycles.computeIfAbsent(event, first -> new Cycles(service.counting()));
        new Findley(service, event, shear, event.history(normal)).count(cycles, byBlock);
        load.cycles()[e] = cycles;
      } else {
        load.cycles()[e] = count(event, normal, tally(0, e));
      }
    }
    return load;
  }

  /** On a curve that is not straight, another plane may be the first to fail as the load grows. */
  SiteDamage onPlane(double[] site, Plane plane) {
    SiteDamage found = judge(load(site, plane, true));
    double safety = found.safety();
    boolean straight =
        service.localStrain().isEmpty()
            && Cycles.scalesByPower(service.counting())
            && service.counting().curve().fatigueLimit() == 0;
    for (int i = 0; i < MOST_PLANES && !straight && Double.isFinite(safety); i++) {
      SiteLoad other = load(site, criticalPlane(site, safety), false);
      if (other.limited(other.total(safety)) <= OTHER_PLANE) {
        break;
      }
      safety = Math.min(safety, other.safety(other.total(1), pulse));
    }
    return new SiteDamage(
        found.damage(), found.halfWidth(), safety, found.largestRange(), found.withoutLimit());
  }

  SiteDamage judge(SiteLoad load) {
    pulse.run();
    List<Cycles.Sum> sums = load.sums(1, true);
    Cycles.Sum total = load.total(sums);
    double damage = load.limited(total);
    double halfWidth = damage > 0 ? student.halfWidth(sums, damage) : 0;
    if (!Double.isFinite(total.damage() + halfWidth)) {
      throw new InputException(
          "The damage is too large to compute. Check the units, the repeats and the curve.");
    }
    return new SiteDamage(
        damage, halfWidth, load.safety(total, pulse), total.largest(), total.damage());
  }

  private Counted count(Event event, double[] coefficients, Counted.Counter tally) {
    for (int t = 0; t < event.tileCount(); t++) {
      pulse.run();
      event.fill(coefficients, t, tile);
      tally.accept(t, tile);
    }
    return tally.cycles();
  }

  private SiteLoad emptyLoad() {
    double[] scales = new double[events.size()];
    Arrays.fill(scales, 1);
    return new SiteLoad(service, new Counted[events.size()], scales);
  }

  private Counted.Counter tally(int site, int event) {
    while (tallies.size() <= site) {
      tallies.add(events.stream().map(service::counter).toArray(Counted.Counter[]::new));
    }
    return tallies.get(site)[event];
  }
}
