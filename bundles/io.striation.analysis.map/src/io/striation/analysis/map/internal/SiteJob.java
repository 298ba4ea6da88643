package io.striation.analysis.map.internal;

import io.striation.analysis.map.internal.map.DamageMap;
import io.striation.analysis.work.Job;
import io.striation.analysis.work.Workers;
import io.striation.core.Progress;
import io.striation.fatigue.map.DamageField;
import io.striation.fatigue.map.Event;
import io.striation.fatigue.map.Service;
import io.striation.fatigue.map.SiteDamage;
import io.striation.model.study.AnalysisSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Judges the sites of a map on a cluster: the loads go to every process, and each site to one. */
record SiteJob(List<Event> events, double skipBelow) implements Job<double[][], double[]> {
  /** Some tens of milliseconds of counting. */
  private static final long STEPS_IN_PIECE = 4_000_000;

  /** What a search for the plane costs, in counts of one history. */
  private static final int PLANE_SEARCH = 40;

  private static final int VALUES_IN_PIECE = 16_384;

  /** So that a small model, too, is shared out. */
  private static final int FEWEST_PIECES = 256;

  /** As {@link DamageField#of}. */
  static List<Optional<SiteDamage>> judge(
      DamageMap settings, Service service, double[][] sites, double skipBelow, Progress progress) {
    long steps =
        service.events().stream().mapToLong(Event::steps).sum()
            * (service.criterion().hasPlane() ? PLANE_SEARCH : 1);
    long most = Math.min(STEPS_IN_PIECE / steps, VALUES_IN_PIECE / sites[0].length);
    int size = (int) Math.max(1, Math.min(most, sites.length / FEWEST_PIECES));
    List<double[][]> pieces = new ArrayList<>();
    for (int first = 0; first < sites.length; first += size) {
      pieces.add(Arrays.copyOfRange(sites, first, Math.min(sites.length, first + size)));
    }
    List<Optional<SiteDamage>> found = new ArrayList<>();
    Workers.run(
        new SiteJob(service.events(), skipBelow),
        settings,
        pieces,
        values -> found.addAll(SiteValues.unpack(values)),
        progress);
    return found;
  }

  @Override
  public Class<double[][]> pieceType() {
    return double[][].class;
  }

  @Override
  public Class<double[]> resultType() {
    return double[].class;
  }

  @Override
  public Worker<double[][], double[]> open(AnalysisSettings settings) {
    var judge = DamageField.inPieces(NodeFields.service((DamageMap) settings, events), skipBelow);
    return (sites, progress) -> SiteValues.pack(judge.apply(sites, progress));
  }
}
