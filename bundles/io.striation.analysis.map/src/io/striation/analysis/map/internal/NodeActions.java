package io.striation.analysis.map.internal;

import io.striation.analysis.crack.internal.crack.CrackFactory;
import io.striation.analysis.crack.internal.crack.FsoaLife;
import io.striation.analysis.map.internal.map.DamageMap;
import io.striation.analysis.result.ModelMap;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.fatigue.Residue;
import io.striation.fatigue.map.Criterion;
import io.striation.fatigue.map.Service;
import io.striation.fatigue.map.SiteHistory;
import io.striation.fe.Face;
import io.striation.model.Parts;
import io.striation.model.study.Material;
import io.striation.model.study.Part;
import io.striation.model.study.ShellFace;
import io.striation.model.study.StressComponent;
import io.striation.model.study.Study;
import io.striation.model.study.StudyFactory;
import io.striation.model.study.SurfacePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The steps from a picked node to a further study of it. */
record NodeActions(NodeFields fields, double millimetres) {
  /** How far through the wall a path goes, and a crack. */
  private static final double PATH_SHARE = 0.6;

  private static final double FINAL_SHARE = 0.5;

  /** The assumed crack: this deep in mm, but no more than this share of the wall. */
  private static final double INITIAL_DEPTH = 1;

  private static final double INITIAL_SHARE = 0.05;

  /** Where there is no wall, a path is this many times as long as the way to the next node. */
  private static final double NODES_ON_PATH = 5;

  List<ModelMap.NodeAction> all() {
    List<ModelMap.NodeAction> actions =
        new ArrayList<>(
            List.of(
                new ModelMap.NodeAction(
                    fields.service().localStrain().isPresent()
                        ? "History and loops here"
                        : "History and interval here",
                    (map, id) -> history((DamageMap) map, id)),
                new ModelMap.NodeAction(
                    "Stress path from here", (map, id) -> path((DamageMap) map, id, onPlane(id))),
                new ModelMap.NodeAction(
                    "Crack study here", (map, id) -> crack((DamageMap) map, id))));
    if (fields.service().criterion() != Criterion.FINDLEY) {
      actions.add(
          new ModelMap.NodeAction(
              "Strain-life here",
              (map, id) -> new StrainStudy(fields).add((DamageMap) map, node(id))));
    }
    return actions;
  }

  private static <P extends Part> P add(DamageMap map, P part, String name) {
    Parts.add((Study) map.eContainer(), part, name);
    return part;
  }

  private int node(int id) {
    int node = fields.indexOf(id);
    if (node < 0) {
      throw new InputException(
          "The map has no value at node "
              + id
              + ". Pick another node, or add it to the map's nodes.");
    }
    return node;
  }

  private Part history(DamageMap map, int id) {
    DamageMap single = EcoreUtil.copy(map);
    single.setNodes(Integer.toString(id));
    single.setSkipBelow(null);
    single.setComputed(null);
    single.setDescription(
        "Node "
            + id
            + " of "
            + map.getName()
            + " alone: its history"
            + (fields.service().localStrain().isPresent()
                ? " and loops."
                : ", cycles and interval."));
    return add(map, single, "node-" + id);
  }

  /** A crack opens by normal stress, whatever the map's criterion; and every cycle is kept. */
  private SiteHistory onPlane(int id) {
    Service service = fields.service().with(Criterion.CRITICAL_PLANE);
    if (service.counting().residue() == Residue.DISCARD) {
      service = service.with(Residue.HALF);
    }
    return new SiteHistory(
        service, fields.stresses(new int[] {node(id)}, Progress.NONE)[0], Progress.NONE);
  }

  private SurfacePath path(DamageMap map, int id, SiteHistory history) {
    SurfacePath path = StudyFactory.eINSTANCE.createSurfacePath();
    path.setResult(map.getResult());
    path.setNode(id);
    path.setLoadCase(fields.loading().cases()[history.leadingCase()]);
    path.setComponent(StressComponent.NORMAL);
    path.setPlaneNormal(HotSpots.text(history.normal().orElseThrow(), 6));
    Face face = fields.face(node(id));
    if (face == Face.TOP || face == Face.BOTTOM) {
      path.setFace(face == Face.TOP ? ShellFace.TOP : ShellFace.BOTTOM);
    }
    var wall = new Wall(fields.skin(), id);
    path.setLength(
        rounded(
            millimetres
                * wall.thickness().stream()
                    .map(whole -> PATH_SHARE * whole)
                    .findAny()
                    .orElse(NODES_ON_PATH * wall.nodeSpacing())));
    path.setDescription(
        "The stress normal to the critical plane of node "
            + id
            + " in "
            + map.getName()
            + ", in the load case that makes it swing most.");
    return add(map, path, "path-" + id);
  }

  private Part crack(DamageMap map, int id) {
    SiteHistory history = onPlane(id);
    var cycles = new NodeSpectrum(history, fields.service());
    double surface = history.normalStresses()[history.leadingCase()];
    if (cycles.largestAmplitude() == 0 || surface == 0) {
      throw new InputException(
          "The stress at node "
              + id
              + " has no cycles, so no crack would grow. Pick another node.");
    }
    SurfacePath path = path(map, id, history);
    path.setScale(map.getLoadFactor() * cycles.largestAmplitude() / surface);
    path.setDescription(
        path.getDescription()
            + " It is scaled to the largest amplitude there, times the map's load factor.");
    FsoaLife crack = CrackFactory.eINSTANCE.createFsoaLife();
    crack.setCyclic(path);
    crack.setSpectrum(
        add(map, cycles.spectrum("node " + id + " in " + map.getName()), "spectrum-" + id));
    Optional<Material> material =
        Stream.concat(
                Stream.ofNullable(map.getCurve() == null ? map.getMaterial() : map.getCurve()),
                ((Study) map.eContainer()).getMaterial().stream())
            .filter(candidate -> candidate.getGrowth() != null)
            .findFirst();
    material.ifPresent(crack::setMaterial);
    OptionalDouble wall = new Wall(fields.skin(), id).thickness();
    if (wall.isPresent()) {
      double thickness = rounded(millimetres * wall.getAsDouble());
      crack.setThickness(thickness);
      crack.setFinalDepth(rounded(FINAL_SHARE * thickness));
      crack.setInitialDepth(rounded(Math.min(INITIAL_DEPTH, INITIAL_SHARE * thickness)));
    }
    crack.setDescription(
        "Made from node "
            + id
            + " of "
            + map.getName()
            + ". Check these assumptions. A semicircular surface crack grows in mode I"
            + " on the critical plane of normal stress. All stress there, the mean too, falls with depth as in load case "
            + path.getLoadCase()
            + ". The order of the cycles has no effect. "
            + (fields.skin().isSharp(fields.skin().vertexOf(id))
                ? "The node lies on an edge, where a corner crack would grow faster than this one. "
                : "")
            + (wall.isPresent()
                ? "The thickness is the wall under the node, and life ends half-way through it. The initial depth is a guess: give what inspection can miss. "
                : "The mesh shows no wall under the node: give the thickness and both depths. ")
            + material
                .map(
                    found ->
                        "The material "
                            + found.getName()
                            + " is the first in the study with a growth law.")
                .orElse("No material of the study has a growth law: add one."));
    return add(map, crack, "crack-" + id);
  }

  private static double rounded(double length) {
    return Double.parseDouble(Numbers.format(length, 4));
  }
}
