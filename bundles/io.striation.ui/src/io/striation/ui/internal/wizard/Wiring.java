package io.striation.ui.internal.wizard;

import io.striation.model.Parts;
import io.striation.model.edit.Setting;
import io.striation.model.study.FeResult;
import io.striation.model.study.Part;
import io.striation.model.study.Study;
import io.striation.model.study.StudyFactory;
import io.striation.model.study.StudyPackage;
import io.striation.model.study.SurfacePath;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Which files can stand for a part that a setting names, and how such a part joins a study. */
public final class Wiring {
  /** The classes of part that a file can become. */
  static final List<EClass> KINDS =
      List.of(
          StudyPackage.Literals.FE_RESULT,
          StudyPackage.Literals.LOAD_HISTORY,
          StudyPackage.Literals.TABLE_PATH,
          StudyPackage.Literals.LOAD_SPECTRUM,
          StudyPackage.Literals.TEST_DATA);

  private Wiring() {}

  /** What a file may become for this reference. A stress path can come from a solver result. */
  public static List<EClass> kindsFor(EReference reference) {
    EClass wanted = reference.getEReferenceType();
    return wanted == StudyPackage.Literals.STRESS_PATH
        ? List.of(StudyPackage.Literals.TABLE_PATH, StudyPackage.Literals.FE_RESULT)
        : KINDS.stream().filter(wanted::isSuperTypeOf).toList();
  }

  /** A name for a new part, such as {@code damage-map}. */
  public static String nameFor(EClass type) {
    return type.getName().replaceAll("(?<=.)(?=\\p{Lu})", "-").toLowerCase(Locale.ROOT);
  }

  /**
   * Lets the reference name a part, which is added unless the study has the same one. For a solver
   * result in place of a path, it names a new path in that result.
   */
  public static void attach(Study study, EObject user, EReference reference, Part part) {
    Part held =
        study.eContents().stream()
            .filter(known -> EcoreUtil.equals(known, part))
            .map(Part.class::cast)
            .findAny()
            .orElse(part);
    if (held == part) {
      Parts.add(study, part, part.getName());
    }
    if (held instanceof FeResult result && !reference.getEType().isInstance(held)) {
      SurfacePath path = StudyFactory.eINSTANCE.createSurfacePath();
      path.setResult(result);
      Parts.add(study, path, reference.getName());
      held = path;
    }
    if (!new Setting(reference).targets(user).contains(held)) {
      Parts.append(user, reference, held);
    }
  }
}
