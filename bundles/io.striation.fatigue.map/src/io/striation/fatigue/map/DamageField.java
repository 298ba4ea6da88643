package io.striation.fatigue.map;

import io.striation.core.Progress;
import io.striation.fatigue.meanstress.Correction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** The damage at many sites. Each is judged by itself, so the number of threads changes nothing. */
public final class DamageField {
  private static final int LARGEST_GROUP = 16;

  /** The cycles of a group are held at once; this many steps have 50 MB of them at most. */
  private static final long STEPS_IN_GROUP = 4_000_000;

  /** Two branches of a curve may miss each other by a tenth in stress, so damage can dip there. */
  private static final double KNEE_STEP = 1.12;

  private static final long NANOS_BETWEEN_REPORTS = 20_000_000;

  private final Service service;
  private final double[][] sites;
  private final double skipBelow;
  private final Progress progress;
  private final List<Optional<SiteDamage>> found;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile long lastReport = System.nanoTime();

  private DamageField(Service service, double[][] sites, double skipBelow, Progress progress) {
    this.service = service;
    this.sites = sites;
    this.skipBelow = skipBelow;
    this.progress = progress;
    found = new ArrayList<>(Collections.nCopies(sites.length, Optional.empty()));
  }

  /**
   * Judges every site.
   *
   * @param sites as {@link Service} describes them
   * @param skipBelow a site whose {@link #bound} is below this damage is left out; 0 for none
   * @return for each site, empty where it was left out
   */
  public static List<Optional<SiteDamage>> of(
      Service service, double[][] sites, double skipBelow, int threads, Progress progress) {
    var field = new DamageField(service, sites, skipBelow, progress);
    field.run(threads, Assessor.countOnce(service, field::pulse));
    progress.report(1);
    return field.found;
  }

  /**
   * As {@link #of} on the calling thread, for sites that come a few at a time. What they share is
   * done once, here, and any number of threads may then call the function.
   */
  public static BiFunction<double[][], Progress, List<Optional<SiteDamage>>> inPieces(
      Service service, double skipBelow) {
    Map<Event, Counted> countedOnce = Assessor.countOnce(service, () -> {});
    return (sites, progress) -> {
      var field = new DamageField(service, sites, skipBelow, progress);
      field.run(1, countedOnce);
      return field.found;
    };
  }

  /**
   * A damage that the site cannot exceed; infinite with a mean-stress rule or strain-life, of which
   * nothing is known here.
   *
   * <p>No criterion's amplitude exceeds c times the peak of sqrt(S : S), and n steps hold at most n
   * / 2 cycles. For normal stresses c = 1; for von Mises sqrt(1.5); for Findley, since shear and
   * normal stress are at most 1 / sqrt(2) and 1 of that norm, 2 (1 / sqrt(2) + k) / (k + sqrt(1 +
   * k^2)).
   */
  static double bound(Service service, double[] site) {
    if (service.counting().correction() != Correction.NONE || service.localStrain().isPresent()) {
      return Double.POSITIVE_INFINITY;
    }
    double k = service.findleyFactor();
    double factor =
        switch (service.criterion()) {
          case ABS_MAX_PRINCIPAL, CRITICAL_PLANE -> 1;
          case SIGNED_VON_MISES -> Math.sqrt(1.5);
          case FINDLEY -> 2 * (Math.sqrt(0.5) + k) / (k + Math.hypot(1, k));
        };
    double[] norms = Tensors.norms(site);
    double bound = 0;
    for (Event event : service.events()) {
      double range = 2 * KNEE_STEP * factor * event.peak(norms);
      bound += event.repeats() * event.steps() / 2 * service.counting().curve().damage(range);
    }
    return bound;
  }

  private void run(int threads, Map<Event, Counted> countedOnce) {
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, sites.length); i++) {
      var helper = new Thread(() -> work(countedOnce), "Damage map " + i);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    work(countedOnce);
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      failure.compareAndSet(null, new CancellationException());
      Thread.currentThread().interrupt();
    }
    Throwable first = failure.get();
    if (first instanceof Error error) {
      throw error;
    }
    if (first instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void work(Map<Event, Counted> countedOnce) {
    long steps = service.events().stream().mapToLong(Event::steps).sum();
    int group =
        service.criterion().hasPlane()
            ? 1
            : (int) Math.max(1, Math.min(LARGEST_GROUP, STEPS_IN_GROUP / steps));
    try {
      var assessor = new Assessor(service, countedOnce, this::pulse);
      for (int first = next.getAndAdd(group); first < sites.length; first = next.getAndAdd(group)) {
        pulse();
        int end = Math.min(sites.length, first + group);
        int[] kept =
            IntStream.range(first, end)
                .filter(i -> skipBelow == 0 || bound(service, sites[i]) >= skipBelow)
                .toArray();
        List<SiteDamage> judged =
            assessor.assess(IntStream.of(kept).mapToObj(i -> sites[i]).toList());
        for (int i = 0; i < kept.length; i++) {
          found.set(kept[i], Optional.of(judged.get(i)));
        }
        done.addAndGet(end - first);
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  /** Reports now and then, and stops this thread when another has failed or was cancelled. */
  private void pulse() {
    if (failure.get() != null) {
      throw new CancellationException();
    }
    long now = System.nanoTime();
    if (now - lastReport > NANOS_BETWEEN_REPORTS) {
      lastReport = now;
      progress.report((double) done.get() / sites.length);
    }
  }
}
