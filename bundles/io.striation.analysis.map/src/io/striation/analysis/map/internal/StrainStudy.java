package io.striation.analysis.map.internal;

import io.striation.analysis.History;
import io.striation.analysis.Inputs;
import io.striation.analysis.map.internal.map.Criterion;
import io.striation.analysis.map.internal.map.DamageMap;
import io.striation.analysis.result.Result;
import io.striation.analysis.strain.HistorySource;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.fatigue.map.Event;
import io.striation.fatigue.map.SiteHistory;
import io.striation.model.Parts;
import io.striation.model.edit.Setting;
import io.striation.model.study.Part;
import io.striation.model.study.Study;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The step from a node to the full strain-life analysis of its elastic stress. */
record StrainStudy(NodeFields fields) {
  /**
   * @param node its index in the fields
   */
  Part add(DamageMap map, int node) {
    var site =
        new SiteHistory(
            fields.service(), fields.stresses(new int[] {node}, Progress.NONE)[0], Progress.NONE);
    int events = fields.service().events().size();
    int index =
        IntStream.range(0, events)
            .boxed()
            .max(Comparator.comparingDouble(site::share))
            .orElseThrow();
    int id = fields.id(node);
    var study = (Study) map.eContainer();
    Part life = analysis(map, id, index);
    life.setDescription(
        "Made from node "
            + id
            + " of "
            + map.getName()
            + "."
            + (events > 1
                ? " It has only the worst event, which does "
                    + Numbers.percent(site.share(index))
                    + " of the map's damage there."
                : ""));
    Parts.add(study, life, "strain-life-" + id);
    return life;
  }

  /** By the names that a study file has, since that analysis exports no settings. */
  private static Part analysis(DamageMap map, int id, int event) {
    var type =
        (EClass)
            EPackage.Registry.INSTANCE
                .getEPackage("urn:striation:strain")
                .getEClassifier("StrainFatigue");
    var life = (Part) EcoreUtil.create(type);
    life.eSet(type.getEStructuralFeature("source"), map);
    Stream.concat(
            Stream.ofNullable(map.getMaterial()), ((Study) map.eContainer()).getMaterial().stream())
        .filter(material -> material.getStrainLife() != null)
        .findFirst()
        .ifPresent(material -> life.eSet(type.getEStructuralFeature("material"), material));
    Map.of(
            "model",
            map.getModel().getLiteral(),
            "notchRule",
            map.getNotchRule().getLiteral(),
            "residue",
            map.getResidue().getLiteral(),
            "node",
            Integer.toString(id),
            "event",
            Integer.toString(event + 1))
        .forEach(
            (name, text) -> {
              var setting = new Setting(type.getEStructuralFeature(name));
              setting.set(life, setting.parse(text));
            });
    return life;
  }

  /** The elastic stress at one node, for which alone the map is computed. */
  static HistorySource.Computed history(
      DamageMap map,
      HistorySource.Choice choice,
      Inputs inputs,
      Result.Builder notes,
      Progress progress) {
    if (map.getCriterion() == Criterion.FINDLEY) {
      throw new InputException("Findley's criterion gives no elastic stress. Choose another.");
    }
    int id = choice.node().orElseThrow();
    DamageMap single = EcoreUtil.copy(map);
    single.setNodes(Integer.toString(id));
    single.setSkipBelow(null);
    single.setComputed(null);
    var fields = new NodeFields(single, inputs, progress.part(0, 0.8));
    int index = choice.among(fields.service().events().size(), notes);
    var site =
        new SiteHistory(
            fields.service(),
            fields.stresses(new int[] {0}, Progress.NONE)[0],
            progress.part(0.8, 1));
    Event event = fields.service().events().get(index);
    Loading.Label label = fields.loading().label(index);
    fields.loading().describe(notes);
    notes
        .warn(fields.warnings())
        .method(
            "The record is the elastic stress at node %s of %s in %s, by the criterion %s and with the load factor."
                .formatted(id, map.getName(), label.name(), map.getCriterion().getLiteral()));
    double[] stresses =
        DoubleStream.of(site.history(index)).map(stress -> map.getLoadFactor() * stress).toArray();
    return new HistorySource.Computed(
        new History(stresses, "MPa", label.timeStep(), label.start(), event.splits(), List.of()),
        event.repeats(),
        true);
  }
}
