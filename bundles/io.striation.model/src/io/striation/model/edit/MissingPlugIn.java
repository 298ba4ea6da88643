package io.striation.model.edit;

import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/**
 * Marks an object that stands in for one of a plug-in that is not installed. Saving the study
 * writes the original back unchanged.
 */
public final class MissingPlugIn extends AdapterImpl {
  private final String namespace;
  private final String type;

  /**
   * @param namespace of the plug-in's model
   * @param type the object's class in that model
   */
  public MissingPlugIn(String namespace, String type) {
    this.namespace = namespace;
    this.type = type;
  }

  /** The mark of an object, if it has one. */
  public static Optional<MissingPlugIn> of(EObject object) {
    return object.eAdapters().stream()
        .filter(MissingPlugIn.class::isInstance)
        .map(MissingPlugIn.class::cast)
        .findAny();
  }

  String message() {
    return type
        + " needs the plug-in that defines "
        + namespace
        + ". Install that plug-in, or remove this part.";
  }
}
