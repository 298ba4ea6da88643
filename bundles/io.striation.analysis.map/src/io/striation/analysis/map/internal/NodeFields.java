package io.striation.analysis.map.internal;

import io.striation.analysis.Inputs;
import io.striation.analysis.map.internal.map.DamageMap;
import io.striation.analysis.rainflow.internal.CurveOptions;
import io.striation.analysis.result.Result;
import io.striation.analysis.work.Workers;
import io.striation.core.Progress;
import io.striation.fatigue.Counting;
import io.striation.fatigue.Residue;
import io.striation.fatigue.map.Criterion;
import io.striation.fatigue.map.DamageField;
import io.striation.fatigue.map.Event;
import io.striation.fatigue.map.Service;
import io.striation.fatigue.map.SiteDamage;
import io.striation.fe.Face;
import io.striation.fe.FeModel;
import io.striation.fe.Mesh;
import io.striation.fe.NodeSides;
import io.striation.fe.Skin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The costly stage of a map: the damage at each node, which is the worst of the node's sites. */
final class NodeFields {
  /** The stresses held at once take this share of the heap; more are read in several passes. */
  private static final double HEAP_SHARE = 0.25;

  private final Mesh mesh;
  private final Skin skin;
  private final Loading loading;
  private final Sites sites;
  private final Service service;
  private final double skipBelow;
  private final Optional<Integer> blocks;
  private final ComputedMap computed;
  private final List<Optional<SiteDamage>> judged;
  private final List<String> warnings = new ArrayList<>();
  private Optional<Path> recalled = Optional.empty();

  /** The stresses of all sites, or of none if they do not fit. */
  private double[][] kept = {};

  /** Of the nodes that were judged; ids rise. */
  private final int[] nodes;

  private final int[] worstSites;
  private final List<SiteDamage> damages = new ArrayList<>();
  private int skipped;

  NodeFields(DamageMap settings, Inputs inputs, Progress progress) {
    FeModel model = inputs.model(settings.getResult(), progress.part(0, 0.03));
    mesh = model.mesh();
    loading =
        new Loading(
            settings,
            new StrainOptions(settings).isChosen()
                ? Loading.Blocks.NONE
                : new SuitedBlocks(settings.getBlocks()),
            model.caseNames(),
            inputs,
            progress.part(0.03, 0.04));
    loading.warnEarly(progress);
    skin = new Skin(mesh, progress.part(0.04, 0.05));
    sites = new Sites(settings, model, skin, loading.cases(), progress.part(0.05, 0.07));
    service = service(settings, loading.events());
    skipBelow = Objects.requireNonNullElse(settings.getSkipBelow(), 0.0);
    blocks = Optional.ofNullable(settings.getBlocks());
    computed = new ComputedMap(settings, inputs);
    Progress rest = progress.part(0.07, 1);
    judged = recall(settings, inputs, rest).orElseGet(() -> judge(settings, rest));
    worstSites = gather(judged);
    nodes = IntStream.of(worstSites).map(site -> sites.nodeId(site)).toArray();
  }

  static Service service(DamageMap settings, List<Event> events) {
    Criterion criterion = Criterion.valueOf(settings.getCriterion().getName());
    var strain = new StrainOptions(settings);
    if (strain.isChosen()) {
      return new Service(events, criterion, strain.method());
    }
    var curve = new CurveOptions(settings);
    return new Service(
        events,
        criterion,
        Objects.requireNonNullElse(settings.getFindleyFactor(), 0.0),
        new Counting(
            curve.curve(), curve.correction(), Residue.valueOf(settings.getResidue().getName())),
        settings.getConfidence());
  }

  /** The damages of an earlier run, if the settings name one and it fits. */
  private Optional<List<Optional<SiteDamage>>> recall(
      DamageMap settings, Inputs inputs, Progress progress) {
    if (settings.getComputed() == null || settings.getComputed().isBlank()) {
      return Optional.empty();
    }
    Path file = inputs.resolve(settings.getComputed());
    var found =
        computed.read(file, sites.size()).filter(all -> holdsAtWorst(all, progress.part(0, 0.01)));
    if (found.isPresent()) {
      recalled = Optional.of(file);
    } else {
      warnings.add(
          file
              + " was computed from other files or settings, or by another version, so the map is counted anew.");
      warnings.forEach(progress::warn);
    }
    return found;
  }

  /** No fingerprint shows that a plug-in or a method has changed, so one site is counted again. */
  private boolean holdsAtWorst(List<Optional<SiteDamage>> all, Progress progress) {
    int worst =
        IntStream.range(0, all.size())
            .boxed()
            .max(Comparator.comparingDouble(site -> SiteValues.of(all.get(site))[0]))
            .orElseThrow();
    double[][] stresses = sites.read(new int[] {worst}, progress.part(0, 0.5));
    double[] then = SiteValues.of(all.get(worst));
    double[] now =
        SiteValues.of(
            DamageField.of(service, stresses, skipBelow, 1, progress.part(0.5, 1)).get(0));
    return IntStream.range(0, now.length)
        .allMatch(
            i -> Double.compare(then[i], now[i]) == 0 || Math.abs(then[i] / now[i] - 1) <= 1e-9);
  }

  private List<Optional<SiteDamage>> judge(DamageMap settings, Progress whole) {
    if (Workers.areRemote() && settings.getThreads() != null) {
      whole.warn("--threads is not used: the cluster decides how many cores a job gets.");
    }
    long bytes = 6L * Double.BYTES * loading.cases().length;
    int slab =
        (int)
            Math.max(
                1, Math.min(sites.size(), HEAP_SHARE * Runtime.getRuntime().maxMemory() / bytes));
    int threads =
        Objects.requireNonNullElse(
            settings.getThreads(), Runtime.getRuntime().availableProcessors());
    double checking = slab < sites.size() ? 0.3 * slab / sites.size() : 0;
    if (checking > 0) {
      sites.check(whole.part(0, checking));
    }
    Progress progress = whole.part(checking, 1);
    List<Optional<SiteDamage>> found = new ArrayList<>();
    for (int first = 0; first < sites.size(); first += slab) {
      int end = Math.min(sites.size(), first + slab);
      Progress part = progress.part((double) first / sites.size(), (double) end / sites.size());
      double[][] stresses = sites.read(IntStream.range(first, end).toArray(), part.part(0, 0.08));
      found.addAll(
          Workers.areRemote()
              ? SiteJob.judge(settings, service, stresses, skipBelow, part.part(0.08, 1))
              : DamageField.of(service, stresses, skipBelow, threads, part.part(0.08, 1)));
      if (slab == sites.size()) {
        kept = stresses;
      }
    }
    return found;
  }

  /** Takes the worst of each node's sites, which follow one another, and lists those sites. */
  private int[] gather(List<Optional<SiteDamage>> found) {
    IntStream.Builder worst = IntStream.builder();
    int site = 0;
    while (site < sites.size()) {
      int node = sites.nodeId(site);
      int chosen = site;
      boolean complete = true;
      Optional<SiteDamage> joined = Optional.empty();
      for (; site < sites.size() && sites.nodeId(site) == node; site++) {
        complete &= found.get(site).isPresent();
        if (found.get(site).isPresent()) {
          SiteDamage one = found.get(site).get();
          chosen = joined.isEmpty() || one.isWorseThan(joined.get()) ? site : chosen;
          joined = Optional.of(joined.map(one::envelope).orElse(one));
        }
      }
      // Below the bound, a site that was skipped could be the node's worst.
      if (joined.isPresent() && (complete || joined.get().damage() >= skipBelow)) {
        worst.add(chosen);
        damages.add(joined.get());
      } else {
        skipped++;
      }
    }
    return worst.build().toArray();
  }

  /** The number of blocks is a live setting, on which the upper limits depend all the same. */
  boolean hasBlocksOf(DamageMap settings) {
    return blocks.equals(Optional.ofNullable(settings.getBlocks()));
  }

  Mesh mesh() {
    return mesh;
  }

  Skin skin() {
    return skin;
  }

  Loading loading() {
    return loading;
  }

  Service service() {
    return service;
  }

  List<String> warnings() {
    return Stream.concat(warnings.stream(), sites.warnings().stream()).toList();
  }

  /** Offers the damages to a later run, and says if they are from an earlier one. */
  void addComputed(Result.Builder result, DamageMap settings, Inputs inputs) {
    computed.addTo(result, judged, settings, inputs);
    recalled.ifPresent(
        file ->
            result.method(
                "The damage of the nodes is from "
                    + file
                    + ", which was computed from the same files and settings."));
  }

  /** How many nodes were judged. The other methods go by a node's index among them. */
  int size() {
    return nodes.length;
  }

  /** How many nodes a bound left out. */
  int skipped() {
    return skipped;
  }

  int id(int node) {
    return nodes[node];
  }

  /** Negative if the node was not judged. */
  int indexOf(int nodeId) {
    return Arrays.binarySearch(nodes, nodeId);
  }

  SiteDamage damage(int node) {
    return damages.get(node);
  }

  /** The face of the node's worst site. */
  Face face(int node) {
    return sites.face(worstSites[node]);
  }

  /** The stresses of the worst site of each of these nodes. */
  double[][] stresses(int[] some, Progress progress) {
    int[] indices = IntStream.of(some).map(node -> worstSites[node]).toArray();
    return kept.length == 0
        ? sites.read(indices, progress)
        : IntStream.of(indices).mapToObj(site -> kept[site]).toArray(double[][]::new);
  }

  int[] neighbours(int node) {
    return IntStream.of(NodeSides.around(mesh, nodes[node]))
        .map(this::indexOf)
        .filter(other -> other >= 0)
        .toArray();
  }
}
