package io.striation.launcher;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;

/** Questions about how the resolver has wired the bundles. */
final class Wires {
  private Wires() {}

  /** The bundles with all that they are wired to, and the fragments of each. */
  static Set<Bundle> closure(Collection<Bundle> roots) {
    Set<Bundle> found = new HashSet<>();
    Deque<Bundle> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      Bundle bundle = open.pop();
      BundleWiring wiring = bundle.adapt(BundleWiring.class);
      if (found.add(bundle) && wiring != null) {
        wiring.getRequiredWires(null).forEach(wire -> open.add(wire.getProvider().getBundle()));
        wiring
            .getProvidedWires(HostNamespace.HOST_NAMESPACE)
            .forEach(wire -> open.add(wire.getRequirer().getBundle()));
      }
    }
    return found;
  }

  static boolean needsWidgets(Bundle bundle) {
    return closure(List.of(bundle)).stream()
        .anyMatch(used -> "org.eclipse.swt".equals(used.getSymbolicName()));
  }

  /** A sentence that names what the bundle lacks. */
  static String whyUnresolved(Bundle bundle, FrameworkWiring framework) {
    List<String> unmet =
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
            .filter(Wires::isMandatory)
            .filter(
                requirement ->
                    framework.findProviders(requirement).stream()
                        .map(provider -> provider.getRevision().getBundle())
                        .noneMatch(by -> by == bundle || by.getState() != Bundle.INSTALLED))
            .map(Object::toString)
            .toList();
    return bundle.getSymbolicName()
        + (unmet.isEmpty()
            ? " conflicts with another bundle, such as another version of itself."
            : " needs what is not installed: " + String.join(" and ", unmet) + ".");
  }

  private static boolean isMandatory(BundleRequirement requirement) {
    var directives = requirement.getDirectives();
    return Namespace.RESOLUTION_MANDATORY.equals(
            directives.getOrDefault(
                Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY))
        && Namespace.EFFECTIVE_RESOLVE.equals(
            directives.getOrDefault(
                Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE));
  }
}
