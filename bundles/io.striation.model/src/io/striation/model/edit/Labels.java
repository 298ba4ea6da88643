package io.striation.model.edit;

import io.striation.model.study.Part;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The words for the classes and features of a model, from their annotations. */
public final class Labels {
  private static final String ANNOTATION = "urn:striation:setting";

  private Labels() {}

  /** The label of a class or feature; its name if it has none. */
  public static String label(ENamedElement element) {
    String label = detail(element, "label");
    return label.isEmpty() ? element.getName() : label;
  }

  /** A sentence or two on a class or feature; may be empty. */
  public static String help(EModelElement element) {
    return detail(element, "help");
  }

  /** Whether users are not meant to see or create this. */
  public static boolean isHidden(EModelElement element) {
    return detail(element, "hidden").equals("true");
  }

  /** A part's name, or else the label of the object's class. */
  public static String nameOf(EObject object) {
    EClass type = object.eClass();
    return object instanceof Part part && part.getName() != null ? part.getName() : label(type);
  }

  static String detail(EModelElement element, String key) {
    String detail = EcoreUtil.getAnnotation(element, ANNOTATION, key);
    return detail == null ? "" : detail;
  }
}
