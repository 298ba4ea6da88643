package io.striation.cli.internal;

import io.striation.analysis.run.MaterialLibraries;
import io.striation.analysis.run.Runner;
import io.striation.core.InputException;
import io.striation.model.Parts;
import io.striation.model.Problem;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.FileSource;
import io.striation.model.study.Part;
import io.striation.model.study.StudyPackage;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
record FlagStudy(StudyFile file, SettingFlags flags, Map<Path, Lender> lenders) {
  /** The flag of a reference whose part is made from its own flags. */
  static final String INLINE = "inline";

  /** The kind of a reference to histories of which each may name many files. */
  private static final String RECORDS = "records";

  private static final int MOST_PARTS = 20;

  private static final Pattern IN_STUDY = Pattern.compile("(.*\\.fatigue)(?:#(.+))?");

  FlagStudy(StudyFile file, SettingFlags flags) {
    this(file, flags, new HashMap<>());
  }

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
        return borrow(reference, inStudy);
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

  /**
   * Takes a part of another study, with the parts that it names. What two flags reach is one part,
   * so that {@code --set} changes it for both.
   */
  private Part borrow(EReference reference, Matcher given) {
    Lender lender =
        lenders.computeIfAbsent(
            Path.of(given.group(1)).toAbsolutePath().normalize(),
            first -> Lender.open(Path.of(given.group(1))));
    Part found = lender.part(reference.getEReferenceType(), given.group(2));
    if (isTaken(found) && reference.isMany()) {
      // A list cannot hold one part twice.
      Part again = EcoreUtil.copy(found);
      Parts.add(file.study(), again, found.getName());
      return again;
    }
    List<Problem> problems = Runner.problems(found);
    if (!problems.isEmpty()) {
      throw new InputException(lender.file().describe(problems.get(0)));
    }
    Parts.usedBy(found).forEach(used -> take(lender, used));
    if (found instanceof AnalysisSettings) {
      // A sweep or --set may give it any other input of its study.
      lender.parts().values().stream()
          .filter(part -> !(part instanceof AnalysisSettings))
          .forEach(part -> take(lender, part));
    }
    return found;
  }

  private boolean isTaken(Part part) {
    return part.eContainer() == file.study();
  }

  private void take(Lender lender, EObject object) {
    if (object instanceof Part part && !isTaken(part)) {
      lender.resolveFiles(part);
      flags.apply(part);
      Parts.add(file.study(), part, part.getName());
    }
  }
}
