package io.striation.analysis.map.internal;

import io.striation.analysis.map.internal.map.DamageMap;
import io.striation.core.AtomicFiles;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.fatigue.map.Event;
import io.striation.fatigue.map.SiteHistory;
import io.striation.model.Parts;
import io.striation.model.Setting;
import io.striation.model.study.Gaps;
import io.striation.model.study.LoadHistory;
import io.striation.model.study.Part;
import io.striation.model.study.Study;
import io.striation.model.study.StudyFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The step from a node to the full strain-life analysis of its elastic stress. A study holds no
 * samples, so they are written beside it.
 *
 * @param folder of the study
 */
record StrainStudy(NodeFields fields, Path folder) {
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
    Event event = fields.service().events().get(index);
    int id = fields.id(node);
    LoadHistory record =
        write(StrainSpots.file(fields, site, index, map.getLoadFactor()), "node-" + id);
    if (event.splits().length > 0) {
      record.setGaps(Gaps.SPLIT);
    }
    record.setDescription(
        "The elastic stress at node %s of %s in %s, by the criterion %s and with the load factor. It does not follow later changes of the map."
            .formatted(
                id,
                map.getName(),
                fields.loading().label(index).name(),
                map.getCriterion().getLiteral()));
    var study = (Study) map.eContainer();
    Parts.add(study, record, "stress-" + id);
    Part life = analysis(map, record, event.repeats());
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
  private static Part analysis(DamageMap map, LoadHistory record, double repeats) {
    var type =
        (EClass)
            EPackage.Registry.INSTANCE
                .getEPackage("urn:striation:strain")
                .getEClassifier("StrainFatigue");
    var life = (Part) EcoreUtil.create(type);
    life.eSet(type.getEStructuralFeature("record"), record);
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
            "repeats",
            Double.toString(repeats))
        .forEach(
            (name, text) -> {
              var setting = new Setting(type.getEStructuralFeature(name));
              setting.set(life, setting.parse(text));
            });
    return life;
  }

  /** The name ends with the start of the checksum, so no other history is overwritten. */
  private LoadHistory write(HistoryFile content, String stem) {
    LoadHistory record = StudyFactory.eINSTANCE.createLoadHistory();
    try {
      var bytes = new ByteArrayOutputStream();
      content.writeTo(bytes);
      record.setChecksum(
          HexFormat.of()
              .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes.toByteArray())));
      record.setFile(stem + "-" + record.getChecksum().substring(0, 8) + ".csv");
      AtomicFiles.write(folder.resolve(record.getFile()), bytes::writeTo);
    } catch (IOException e) {
      throw InputException.in(
          folder,
          "the node's history cannot be written here ("
              + e.getMessage()
              + "). Save the study in another folder.");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
    return record;
  }
}
