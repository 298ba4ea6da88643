package io.striation.model;

import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.study.Part;
import io.striation.model.study.Study;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Finds and adds the parts of a study. */
public final class Parts {
  private Parts() {}

  /** Adds a part under a valid, unused name that is as near as can be to the one wanted. */
  public static void add(Study study, Part part, String wantedName) {
    String stem = wantedName.replaceAll("[^\\p{L}\\p{N}_.-]+", "-").replaceAll("^[.-]+|-+$", "");
    stem = stem.isEmpty() ? "part" : stem;
    Set<String> taken = study.eContents().stream().map(Labels::nameOf).collect(Collectors.toSet());
    String name = stem;
    for (int number = 2; taken.contains(name); number++) {
      name = stem + "-" + number;
    }
    part.setName(name);
    EReference holder =
        study.eClass().getEAllContainments().stream()
            .filter(reference -> reference.getEReferenceType().isInstance(part))
            .findFirst()
            .orElseThrow();
    append(study, holder, part);
  }

  /** Sets a single reference, or adds to a list of them. */
  public static void append(EObject owner, EReference reference, EObject value) {
    if (reference.isMany()) {
      List<EObject> values = new ArrayList<>(new Setting(reference).targets(owner));
      values.add(value);
      owner.eSet(reference, values);
    } else {
      owner.eSet(reference, value);
    }
  }

  /** The object, and all that it holds or names, directly or not. */
  public static List<EObject> usedBy(EObject object) {
    Set<EObject> found = new LinkedHashSet<>();
    collect(object, found);
    return List.copyOf(found);
  }

  private static void collect(EObject object, Set<EObject> found) {
    if (found.add(object)) {
      object.eContents().forEach(child -> collect(child, found));
      object.eCrossReferences().forEach(target -> collect(target, found));
    }
  }
}
