package io.striation.analysis.crack.internal;

import io.striation.analysis.crack.CrackGeometry;
import io.striation.analysis.crack.GrowthLawType;
import io.striation.core.InputException;
import io.striation.model.edit.Labels;
import io.striation.model.study.GrowthLaw;
import io.striation.model.study.Material;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * An installed growth law or geometry.
 *
 * @param description a sentence for the report
 */
record Contribution<T>(T instance, String description) {
  static List<String> geometryIds() {
    return elements("geometries").map(element -> element.getAttribute("id")).sorted().toList();
  }

  static Contribution<CrackGeometry> geometry(String id) {
    return elements("geometries")
        .filter(element -> id.equals(element.getAttribute("id")))
        .findFirst()
        .map(element -> load(element, CrackGeometry.class))
        .orElseThrow(
            () ->
                new InputException(
                    "No installed plug-in has the geometry \""
                        + id
                        + "\". Use one of "
                        + String.join(", ", geometryIds())
                        + "."));
  }

  static Contribution<GrowthLawType> law(Material material) {
    GrowthLaw data = material.getGrowth();
    String subject = "The material " + material.getName();
    if (data == null) {
      throw new InputException(subject + " has no crack growth law. Choose another.");
    }
    return elements("growthLaws")
        .map(element -> load(element, GrowthLawType.class))
        .filter(law -> law.instance().dataClass() == data.eClass())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    subject
                        + " has a "
                        + Labels.label(data.eClass())
                        + ", for which no plug-in is installed. Install it, or choose another."));
  }

  private static Stream<IConfigurationElement> elements(String point) {
    return Arrays.stream(
        RegistryFactory.getRegistry()
            .getConfigurationElementsFor("io.striation.analysis.crack." + point));
  }

  private static <T> Contribution<T> load(IConfigurationElement element, Class<T> type) {
    try {
      return new Contribution<>(
          type.cast(element.createExecutableExtension("class")),
          Objects.toString(element.getAttribute("description"), ""));
    } catch (CoreException | ClassCastException e) {
      String plugIn = element.getContributor().getName();
      throw new IllegalStateException(
          "A " + element.getName() + " of the plug-in " + plugIn + " does not load", e);
    }
  }
}
