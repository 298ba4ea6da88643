package io.striation.analysis.map.internal;

import io.striation.analysis.map.internal.map.ModelHistories;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.core.Units;
import io.striation.fe.Face;
import io.striation.fe.FeModel;
import io.striation.fe.Mesh;
import io.striation.fe.NodeSides;
import io.striation.fe.NodeSides.Side;
import io.striation.fe.NodeStress;
import io.striation.fe.Skin;
import io.striation.fe.StressCase;
import io.striation.fe.StressTensor;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The places of a model that are judged, by rising node id, and their stresses. */
public final class Sites {
  private static final int BATCH = 1024;

  /** What a batch of sites gave in one case. */
  private record Reading(Set<String> warnings, Optional<Side> missing) {}

  private final FeModel model;
  private final String file;
  private final int[] cases;
  private final double megapascals;
  private final List<Side> sides;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> localAxes = new LinkedHashSet<>();

  private final Terms terms;
  private final Skin skin;

  /** The node of each site. */
  private final int[] found;

  /**
   * @param cases their numbers, from 1
   */
  public Sites(ModelHistories settings, FeModel model, Skin skin, int[] cases, Progress progress) {
    this.model = model;
    this.cases = cases.clone();
    file = settings.getResult().getFile();
    megapascals =
        Units.megapascals(settings.getResult().getStressUnit().getLiteral()).orElseThrow();
    StressCase first = model.load(cases[0] - 1, progress.part(0, 0.5));
    this.skin = skin;
    terms = new Terms(settings);
    int[] wanted = wanted(first, progress.part(0.5, 0.6)).sorted().distinct().toArray();
    sides = sidesAt(wanted, first, progress.part(0.6, 1));
    found = sides.stream().mapToInt(Side::nodeId).toArray();
    int[] bare = IntStream.of(wanted).filter(this::lacksSite).toArray();
    for (Terms.Range range : terms.nodeRanges()) {
      int at = Arrays.binarySearch(found, range.first());
      if (at < 0 && (-at - 1 == found.length || found[-at - 1] > range.last())) {
        String nodes =
            range.first() == range.last()
                ? "node " + range.first()
                : "the nodes " + range.first() + " to " + range.last();
        throw new InputException(
            file
                + ": case "
                + cases[0]
                + " has no stress at "
                + nodes
                + ". Correct the set of nodes, or request stress there.");
      }
    }
    if (sides.isEmpty()) {
      throw new InputException(
          file
              + ": case "
              + cases[0]
              + " has no stress at any "
              + (terms.wantsNodes("surface") && skin.size() > 0
                  ? "node of the surface. Request stress there, or give --nodes all."
                  : "node. Request stress at the nodes, or name the solver's deck with --mesh."));
    }
    if (bare.length > 0) {
      warnings.add(
          bare.length
              + " of the nodes, such as node "
              + bare[0]
              + ", have no stress in the result and are left out. A hot spot"
              + " among them is not found; request stress for the whole part.");
    }
    if (skin.size() == 0) {
      warnings.add(
          "The result has no solid, plane or shell elements, so every node counts, and neighbours are ranked as hot spots of"
              + " their own. Name the solver's deck with --mesh.");
    }
  }

  private boolean lacksSite(int nodeId) {
    return Arrays.binarySearch(found, nodeId) < 0;
  }

  /** Nothing tells whether a node without a supported element is on the surface, so it counts. */
  private IntStream wanted(StressCase stresses, Progress progress) {
    Mesh mesh = model.mesh();
    IntStream others = stresses.nodeIds();
    if (terms.wantsNodes("surface")) {
      others = others.filter(node -> skin.vertexOf(node) < 0 && !mesh.isInElement(node));
    } else {
      IntStream ofElements =
          stresses
              .elementIds()
              .mapToObj(mesh::element)
              .flatMap(Optional::stream)
              .flatMap(element -> element.nodeIds().stream())
              .mapToInt(Integer::intValue);
      others = IntStream.concat(others, ofElements.filter(node -> node != Mesh.NO_NODE));
    }
    List<Terms.Range> ranges = terms.nodeRanges();
    return IntStream.concat(IntStream.of(skin.nodeIds()), others)
        .filter(
            node -> {
              if (node % BATCH == 0) {
                progress.report(0);
              }
              return ranges.isEmpty()
                  || ranges.stream()
                      .anyMatch(range -> range.first() <= node && node <= range.last());
            });
  }

  private List<Side> sidesAt(int[] nodes, StressCase stresses, Progress progress) {
    Function<IntStream, List<Side>> work =
        batch -> {
          var reader = new NodeSides(model.mesh(), stresses);
          return batch.mapToObj(i -> reader.at(nodes[i])).flatMap(List::stream).toList();
        };
    return inBatches(nodes.length, work, progress).stream().flatMap(List::stream).toList();
  }

  /** Works through the indices below a count on all cores, and gives the results in order. */
  private static <T> List<T> inBatches(int count, Function<IntStream, T> work, Progress progress) {
    int batches = (count + BATCH - 1) / BATCH;
    var started = new AtomicInteger();
    return IntStream.range(0, batches)
        .parallel()
        .mapToObj(
            batch -> {
              progress.report((double) started.getAndIncrement() / batches);
              return work.apply(
                  IntStream.range(batch * BATCH, Math.min(count, (batch + 1) * BATCH)));
            })
        .toList();
  }

  public int size() {
    return sides.size();
  }

  public int nodeId(int site) {
    return sides.get(site).nodeId();
  }

  public Face face(int site) {
    return sides.get(site).place().face();
  }

  /** Complete once every site has been read. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Why stresses of the cases read so far are not in the axes of the mesh; empty if all are. */
  public List<String> localAxes() {
    return List.copyOf(localAxes);
  }

  /** Reads every stress without keeping it, so that a missing one is named before any counting. */
  void check(Progress progress) {
    int[] all = IntStream.range(0, size()).toArray();
    for (int c = 0; c < cases.length; c++) {
      readCase(c, all, new double[0][], part(progress, c));
    }
  }

  /** The tensors of some sites in each case, in MPa. */
  public synchronized double[][] read(int[] sites, Progress progress) {
    double[][] stresses = new double[sites.length][6 * cases.length];
    for (int c = 0; c < cases.length; c++) {
      readCase(c, sites, stresses, part(progress, c));
    }
    return stresses;
  }

  private Progress part(Progress progress, int index) {
    return progress.part((double) index / cases.length, (index + 1.0) / cases.length);
  }

  private void readCase(int index, int[] sites, double[][] stresses, Progress progress) {
    StressCase loaded = model.load(cases[index] - 1, progress.part(0, 0.6));
    warnings.addAll(loaded.warnings());
    localAxes.addAll(loaded.localAxes());
    int[] others =
        wanted(loaded, progress.part(0.6, 0.6)).filter(this::lacksSite).distinct().toArray();
    List<Side> extra = sidesAt(others, loaded, progress.part(0.6, 0.7));
    if (!extra.isEmpty()) {
      throw missing(extra.get(0), 0, index);
    }
    Function<IntStream, Reading> work =
        batch -> {
          var reader = new NodeSides(model.mesh(), loaded);
          Set<String> doubts = new LinkedHashSet<>();
          for (int i : batch.toArray()) {
            Optional<NodeStress> found = reader.stress(sides.get(sites[i]));
            if (found.isEmpty()) {
              return new Reading(doubts, Optional.of(sides.get(sites[i])));
            }
            doubts.addAll(found.get().warnings());
            if (stresses.length > 0) {
              StressTensor s = found.get().tensor();
              double[] components = {s.xx(), s.yy(), s.zz(), s.xy(), s.yz(), s.xz()};
              Arrays.setAll(components, k -> megapascals * components[k]);
              System.arraycopy(components, 0, stresses[i], 6 * index, components.length);
            }
          }
          return new Reading(doubts, Optional.empty());
        };
    for (Reading reading : inBatches(sites.length, work, progress.part(0.7, 1))) {
      if (reading.missing().isPresent()) {
        throw missing(reading.missing().get(), index, 0);
      }
      warnings.addAll(reading.warnings());
    }
  }

  private InputException missing(Side side, int lacking, int having) {
    return new InputException(
        file
            + ": case "
            + cases[lacking]
            + " has no stress at "
            + side.place()
            + ", where case "
            + cases[having]
            + " has one. Request the same stresses in every case, or give a set of nodes that all have.");
  }
}
