package io.striation.analysis.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** Finds the plug-in to name when an analysis calls another's code, such as a growth law. */
final class Culprit {
  private Culprit() {}

  /** The plug-in whose contributed class stands nearest to the fault in its trace. */
  static Optional<String> of(Throwable fault) {
    List<IConfigurationElement> contributions =
        Arrays.stream(RegistryFactory.getRegistry().getExtensionPoints())
            .filter(point -> point.getUniqueIdentifier().startsWith("io.striation."))
            .flatMap(point -> Arrays.stream(point.getConfigurationElements()))
            .toList();
    return Arrays.stream(fault.getStackTrace())
        .flatMap(
            frame ->
                contributions.stream()
                    .filter(element -> frame.getClassName().equals(element.getAttribute("class"))))
        .map(element -> element.getContributor().getName())
        .findFirst();
  }
}
