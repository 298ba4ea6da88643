package io.striation.ui.internal;

import io.striation.model.study.StudyPackage;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The pictures in this bundle's icons folder. */
public final class Icons {
  private static final Map<EClass, String> OF_CLASS =
      Map.of(
          StudyPackage.Literals.STUDY, "study",
          StudyPackage.Literals.FE_RESULT, "mesh",
          StudyPackage.Literals.STRESS_PATH, "path",
          StudyPackage.Literals.LOAD_SPECTRUM, "spectrum",
          StudyPackage.Literals.LOAD_HISTORY, "history",
          StudyPackage.Literals.TEST_DATA, "tests",
          StudyPackage.Literals.MATERIAL, "material",
          StudyPackage.Literals.LIMIT, "limit",
          StudyPackage.Literals.ANALYSIS_SETTINGS, "analysis");

  private static final Map<String, String> OF_ANALYSIS =
      Map.ofEntries(
          Map.entry("rainflow-uncertainty", "rainflow"),
          Map.entry("duty-cycle", "rainflow"),
          Map.entry("fsoa-life", "crack"),
          Map.entry("inspection-plan", "inspection"),
          Map.entry("damage-map", "map"),
          Map.entry("strain-life", "loop"),
          Map.entry("virtual-sensing", "sensor"),
          Map.entry("sweep", "sweep"),
          Map.entry("sn-fit", "fit"),
          Map.entry("growth-fit", "fit"),
          Map.entry("load-spectrum", "spectrum"),
          Map.entry("load-generator", "history"),
          Map.entry("structural-stress", "path"));

  private Icons() {}

  /** By the name of its file, without the ending. */
  public static ImageDescriptor named(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
        .orElseThrow();
  }

  /** For a class of the model. */
  public static ImageDescriptor of(EClass type) {
    return Catalog.of(type).map(Icons::of).orElseGet(() -> named(ofClass(type)));
  }

  /** For a kind of analysis. */
  public static ImageDescriptor of(Catalog.Entry analysis) {
    return named(OF_ANALYSIS.getOrDefault(analysis.id(), "analysis"));
  }

  private static String ofClass(EClass type) {
    return OF_CLASS.entrySet().stream()
        .filter(entry -> entry.getKey().isSuperTypeOf(type))
        .map(entry -> entry.getValue())
        .findAny()
        .orElse("value");
  }
}
