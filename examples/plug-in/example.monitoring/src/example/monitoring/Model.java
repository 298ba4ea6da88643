package example.monitoring;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

/** Reads model/monitoring.ecore. The package is dynamic, so the build generates no code. */
final class Model {
  private Model() {}

  static EClass type(String name) {
    return (EClass)
        EPackage.Registry.INSTANCE.getEPackage("urn:example:monitoring").getEClassifier(name);
  }

  static <T> T get(EObject object, String feature, Class<T> type) {
    return type.cast(object.eGet(object.eClass().getEStructuralFeature(feature)));
  }
}
