package io.striation.analysis.run;

import io.striation.core.InputException;
import io.striation.model.Parts;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.study.FileSource;
import io.striation.model.study.Material;
import io.striation.model.study.Part;
import io.striation.model.study.Study;
import io.striation.model.study.StudyPackage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A setting of a study, found by its name: {@code life.initialDepth}, {@code EA1N.growth.n}, or
 * with a row counted from 1, {@code spectrum.block.2.level}. The words are those of the study file.
 */
public record SettingPath(String name, EObject owner, Setting setting) {
  /**
   * The one setting of this name among some parts. The part's name may be left out where only one
   * has the setting.
   */
  public static SettingPath find(List<? extends EObject> scope, String name) {
    List<SettingPath> all = new ArrayList<>();
    scope.stream().filter(Part.class::isInstance).forEach(p -> collect(Labels.nameOf(p), p, all));
    List<SettingPath> found = all.stream().filter(path -> path.name().equals(name)).toList();
    if (found.isEmpty()) {
      found = all.stream().filter(path -> path.name().endsWith("." + name)).toList();
    }
    if (found.size() > 1) {
      throw new InputException(
          "Several settings are called \"" + name + "\". Name one of: " + names(found) + ".");
    }
    if (found.isEmpty()) {
      throw new InputException("There is no setting \"" + name + "\". " + cure(all, name));
    }
    return found.get(0);
  }

  /**
   * Gives the setting what a user typed. Blank text brings back the default. A reference takes the
   * names of parts, with commas between them, or that of a library's material.
   */
  public void assign(String text) {
    try {
      if (setting.feature() instanceof EReference reference) {
        List<String> names =
            Arrays.stream(text.split(",")).map(String::strip).filter(n -> !n.isEmpty()).toList();
        owner.eUnset(reference);
        (reference.isMany() || names.isEmpty() ? names : List.of(text.strip()))
            .forEach(part -> Parts.append(owner, reference, part(reference, part)));
        return;
      }
      setting.set(owner, setting.parse(text));
    } catch (InputException e) {
      throw e.within(name);
    }
    if (setting.feature() == StudyPackage.Literals.FILE_SOURCE__FILE) {
      // The checksum was that of the other file.
      ((FileSource) owner).setChecksum(null);
    }
  }

  private EObject part(EReference reference, String wanted) {
    var study = (Study) EcoreUtil.getRootContainer(owner);
    List<EObject> fitting =
        study.eContents().stream().filter(reference.getEReferenceType()::isInstance).toList();
    for (EObject part : fitting) {
      if (Labels.nameOf(part).equals(wanted)) {
        return part;
      }
    }
    if (reference.getEReferenceType() != StudyPackage.Literals.MATERIAL) {
      throw new InputException(
          "The study has no such part \"%s\". Name one of: %s."
              .formatted(
                  wanted, fitting.stream().map(Labels::nameOf).collect(Collectors.joining(", "))));
    }
    Material material = MaterialLibraries.named(wanted);
    // However its name is spelt, the study's own copy goes first.
    for (Material own : study.getMaterial()) {
      if (material.getName().equals(own.getName())) {
        return own;
      }
    }
    Parts.add(study, material, material.getName());
    return material;
  }

  private static void collect(String prefix, EObject object, List<SettingPath> into) {
    for (Setting setting : Setting.of(object.eClass())) {
      if (!setting.kind().equals("name")) {
        into.add(new SettingPath(prefix + "." + setting.feature().getName(), object, setting));
      }
    }
    for (EReference holder : object.eClass().getEAllContainments()) {
      List<EObject> children = new Setting(holder).targets(object);
      for (int i = 0; i < children.size(); i++) {
        String row = holder.isMany() ? "." + (i + 1) : "";
        collect(prefix + "." + holder.getName() + row, children.get(i), into);
      }
    }
  }

  /**
   * Settings whose last word is like the wanted one; else those of the named part, or the parts.
   */
  private static String cure(List<SettingPath> all, String name) {
    int dot = name.lastIndexOf('.');
    String word = name.substring(dot + 1).replace("-", "").toLowerCase(Locale.ROOT);
    List<SettingPath> like =
        all.stream()
            .filter(p -> p.setting().feature().getName().toLowerCase(Locale.ROOT).contains(word))
            .toList();
    if (like.isEmpty() && dot > 0) {
      like =
          all.stream().filter(path -> path.name().startsWith(name.substring(0, dot + 1))).toList();
    }
    if (!like.isEmpty()) {
      return "Name one such as " + names(like) + ".";
    }
    return all.stream()
        .map(SettingPath::owner)
        .filter(Part.class::isInstance)
        .map(Labels::nameOf)
        .distinct()
        .collect(
            Collectors.joining(
                ", ", "Write PART.SETTING, as in the study file. The parts are ", "."));
  }

  private static String names(List<SettingPath> paths) {
    return paths.stream().limit(30).map(SettingPath::name).collect(Collectors.joining(", "));
  }
}
