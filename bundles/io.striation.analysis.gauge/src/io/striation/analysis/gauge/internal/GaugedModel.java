package io.striation.analysis.gauge.internal;

import io.striation.analysis.Inputs;
import io.striation.analysis.gauge.internal.gauge.VirtualGauge;
import io.striation.analysis.map.internal.Loading;
import io.striation.analysis.map.internal.Sites;
import io.striation.analysis.result.Result;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.core.Units;
import io.striation.fatigue.gauge.Elasticity;
import io.striation.fatigue.gauge.Facets;
import io.striation.fatigue.gauge.Gauge;
import io.striation.fatigue.gauge.GaugedFace;
import io.striation.fatigue.gauge.HotStress;
import io.striation.fatigue.gauge.Placement;
import io.striation.fatigue.map.Variation;
import io.striation.fe.Face;
import io.striation.fe.FeModel;
import io.striation.fe.Mesh;
import io.striation.fe.Skin;
import io.striation.fe.Vector3;
import io.striation.model.edit.Setting;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A loaded model, the faces of it that can take a gauge, and its hot spot. */
final class GaugedModel {
  /** The sides that have a surface. */
  static final List<Face> OUTER = List.of(Face.NONE, Face.TOP, Face.BOTTOM);

  /** The stresses of all nodes are held at once, in at most this share of the heap. */
  private static final double HEAP_SHARE = 0.4;

  private static final double[] NO_STRESS = {};

  private final VirtualGauge settings;
  private final Mesh mesh;
  private final Skin skin;
  private final Facets facets;
  private final Loading loading;
  private final Sites sites;
  private final Map<Face, GaugedFace> faces = new EnumMap<>(Face.class);
  private final int hotNode;
  private final HotStress target;

  GaugedModel(VirtualGauge settings, Inputs inputs, Progress progress) {
    this.settings = settings;
    FeModel model = inputs.model(settings.getResult(), progress.part(0, 0.2));
    mesh = model.mesh();
    loading =
        new Loading(
            settings, Loading.Blocks.NONE, model.caseNames(), inputs, progress.part(0.2, 0.3));
    loading.warnEarly(progress);
    skin = new Skin(mesh, progress.part(0.3, 0.4));
    if (skin.size() == 0) {
      throw refusal(
          "the result has no solid, plane or shell elements, so no surface for a gauge. Name the solver's deck with --mesh.");
    }
    facets = new Facets(skin);
    sites = new Sites(settings, model, skin, loading.cases(), progress.part(0.4, 0.5));
    if (6.0 * Double.BYTES * loading.cases().length * sites.size()
        > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
      throw refusal(
          "the stresses of so many nodes and cases do not fit the memory. Give the region of the hot spot and the gauge with --nodes.");
    }
    double[][] stresses =
        sites.read(IntStream.range(0, sites.size()).toArray(), progress.part(0.5, 0.9));
    if (!sites.localAxes().isEmpty()) {
      throw refusal(
          "a direction needs stresses in the axes of the mesh. " + sites.localAxes().get(0));
    }
    OUTER.forEach(face -> addFace(face, stresses));
    var variation = new Variation(loading.events());
    int hot = hotSite(variation, stresses, progress.part(0.9, 1));
    hotNode = sites.nodeId(hot);
    target = new HotStress(variation, stresses[hot]);
  }

  /** A node with several stresses on a face lies on a kink or a joint, and is left without any. */
  private void addFace(Face face, double[][] stresses) {
    double[][] byVertex = new double[skin.size()][];
    Arrays.fill(byVertex, NO_STRESS);
    var seen = new BitSet();
    for (int site = 0; site < sites.size(); site++) {
      int vertex = skin.vertexOf(sites.nodeId(site));
      if (vertex >= 0 && sites.face(site) == face) {
        byVertex[vertex] = seen.get(vertex) ? NO_STRESS : stresses[site];
        seen.set(vertex);
      }
    }
    if (!seen.isEmpty()) {
      faces.put(
          face,
          new GaugedFace(
              facets,
              millimetres(),
              face,
              byVertex,
              new Elasticity(settings.getModulus(), settings.getPoisson())));
    }
  }

  private int hotSite(Variation variation, double[][] stresses, Progress progress) {
    Integer wanted = settings.getHotSpot();
    int hot = -1;
    double most = 0;
    for (int site = 0; site < sites.size(); site++) {
      if (site % 1024 == 0) {
        progress.report((double) site / sites.size());
      }
      double severity =
          wanted == null || wanted == sites.nodeId(site)
              ? HotStress.severity(variation, stresses[site])
              : 0;
      if (severity > most) {
        most = severity;
        hot = site;
      }
    }
    if (hot < 0) {
      throw refusal(
          wanted == null
              ? "no stress varies. Check the loads and the bindings."
              : "the hot spot, node "
                  + wanted
                  + ", has no stress that varies, or is not in the set of nodes. Give another.");
    }
    return hot;
  }

  /** The gauge at the node that the settings give. */
  Gauge placed(Placement placement, double length) {
    int node = settings.getNode();
    int vertex = skin.vertexOf(node);
    if (vertex < 0) {
      throw refusal("node " + node + " is not on the surface. Give a node that is.");
    }
    List<Face> wanted =
        settings.isSetFace() ? List.of(Face.valueOf(settings.getFace().getName())) : OUTER;
    GaugedFace face =
        wanted.stream()
            .filter(faces::containsKey)
            .map(faces::get)
            .filter(one -> one.sites()[vertex].length > 0)
            .findFirst()
            .orElseThrow(
                () ->
                    refusal(
                        "node "
                            + node
                            + " has no single stress on "
                            + (settings.isSetFace() ? "that face" : "its surface")
                            + ": it has none, is not in the set of nodes, or lies on a kink or between bodies. Give another."));
    double[] given = Setting.vector(Objects.toString(settings.getDirection(), ""));
    Vector3 direction =
        given.length == 3
            ? new Vector3(given[0], given[1], given[2]).unit()
            : placement
                .direction(face, vertex)
                .orElseThrow(
                    () ->
                        refusal(
                            "node "
                                + node
                                + " lies on a sharp edge or has no strain, so no direction is best. Give one, or another node."));
    return face.lay(vertex, direction, length, target)
        .orElseThrow(
            () ->
                refusal(
                    "a grid of "
                        + Numbers.format(length)
                        + " mm at node "
                        + node
                        + " along "
                        + direction
                        + " reaches over an edge, or to nodes without a single stress. Give a shorter gauge, another direction or another node."));
  }

  private InputException refusal(String causeAndCure) {
    return new InputException(settings.getResult().getFile() + ": " + causeAndCure);
  }

  double millimetres() {
    return Units.millimetres(settings.getResult().getLengthUnit().getLiteral()).orElseThrow();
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

  List<GaugedFace> faces() {
    return List.copyOf(faces.values());
  }

  int hotNode() {
    return hotNode;
  }

  HotStress target() {
    return target;
  }

  /** What the loads and the stresses give to warn of, and doubts about the gauge's place. */
  void describe(Gauge gauge, Result.Builder result) {
    loading.describe(result);
    result.warn(sites.warnings());
    if (facets.isOnEdge(skin.vertexOf(gauge.nodeId()))) {
      result.warn(
          List.of(
              "Node "
                  + gauge.nodeId()
                  + " lies on an edge, where a real gauge has no room and would read another strain."));
    }
  }
}
