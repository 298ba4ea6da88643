package io.striation.cli.internal;

import io.striation.analysis.run.MaterialLibraries;
import io.striation.analysis.run.Runner;
import io.striation.core.InputException;
import io.striation.model.Labels;
import io.striation.model.Parts;
import io.striation.model.Problem;
import io.striation.model.Setting;
import io.striation.model.StudyFile;
import io.striation.model.study.FileSource;
import io.striation.model.study.Part;
import io.striation.model.study.StudyPackage;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Builds a study in memory from a command's flags. A flag for a reference takes a data file, the
 * name of a library's material, or {@code STUDY.fatigue#NAME}.
 */
record FlagStudy(StudyFile file, SettingFlags flags) {
  /** The flag of a reference whose part is made from its own flags. */
  static final String INLINE = "inline";

  /** The kind of a reference to histories of which each may name many files. */
  private static final String RECORDS = "records";

  private static final int MOST_PARTS = 20;

  private static final Pattern IN_STUDY = Pattern.compile("(.*\\.fatigue)(?:#(.+))?");

  /** The class of the part that a data file becomes. */
  static EClass partClass(EReference reference) {
    EClass wanted = reference.getEReferenceType();
    return wanted == StudyPackage.Literals.STRESS_PATH ? StudyPackage.Literals.TABLE_PATH : wanted;
  }

  /** Adds a part of this class, with all that the flags say of it. */
  Part add(EClass type, String name) {
    Part part = (Part) EcoreUtil.create(type);
    Parts.add(file.study(), part, name);
    flags.apply(part);
    for (Setting setting : SettingFlags.of(type)) {
      if (setting.feature() instanceof EReference reference) {
        if (setting.flag().equals(INLINE)) {
          Parts.append(part, reference, add(partClass(reference), reference.getName()));
        } else {
          gathered(setting)
              .forEach(text -> Parts.append(part, reference, named(setting, reference, text)));
        }
      }
    }
    return part;
  }

  /** A shell's pattern may give thousands of files, which then are one part, with a name a line. */
  private List<String> gathered(Setting setting) {
    List<String> typed = flags.typed(setting);
    return setting.kind().equals(RECORDS)
            && typed.size() > MOST_PARTS
            && typed.stream().noneMatch(text -> IN_STUDY.matcher(text).matches())
        ? List.of(String.join("\n", typed))
        : typed;
  }

  private Part named(Setting setting, EReference reference, String text) {
    try {
      Matcher inStudy = IN_STUDY.matcher(text);
      if (inStudy.matches()) {
        return borrow(
            StudyFile.open(Path.of(inStudy.group(1))), reference.getEReferenceType(), inStudy);
      }
      if (reference.getEReferenceType() == StudyPackage.Literals.MATERIAL) {
        Part material = MaterialLibraries.named(text);
        Parts.add(file.study(), material, material.getName());
        return material;
      }
    } catch (InputException e) {
      throw e.within(SettingFlags.name(setting));
    }
    if (!StudyPackage.Literals.FILE_SOURCE.isSuperTypeOf(partClass(reference))) {
      throw new InputException(
          SettingFlags.name(setting)
              + ": \""
              + text
              + "\" names no part of a study. Give STUDY.fatigue#NAME.");
    }
    Part part =
        add(
            partClass(reference),
            text.contains("\n") ? RECORDS : text.replaceFirst(".*[/\\\\]", ""));
    ((FileSource) part).setFile(text);
    return part;
  }

  /** Moves a part over from another study, with the parts that it names. */
  private Part borrow(StudyFile other, EClass type, Matcher given) {
    String name = given.group(2);
    List<EObject> ofType = other.study().eContents().stream().filter(type::isInstance).toList();
    List<EObject> found =
        ofType.stream().filter(part -> name == null || Labels.nameOf(part).equals(name)).toList();
    if (found.size() != 1) {
      throw InputException.in(
          other.path(),
          "name one part of the kind \""
              + Labels.label(type)
              + "\" after a #. The study has "
              + ofType.stream().map(Labels::nameOf).toList()
              + ".");
    }
    List<Problem> problems = Runner.problems(found.get(0));
    if (!problems.isEmpty()) {
      throw new InputException(other.describe(problems.get(0)));
    }
    for (EObject used : Parts.usedBy(found.get(0))) {
      for (Setting setting : Setting.of(used.eClass())) {
        if (setting.kind().equals("file") && setting.hasValue(used)) {
          setting.set(used, other.resolve(setting.text(used)).toString());
        }
      }
      if (used instanceof Part part) {
        flags.apply(part);
        Parts.add(file.study(), part, part.getName());
      }
    }
    return (Part) found.get(0);
  }
}
