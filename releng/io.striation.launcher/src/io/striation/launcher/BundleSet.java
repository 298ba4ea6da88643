package io.striation.launcher;

import io.striation.launcher.Installation.BundleFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/** Fills an empty framework with the product and the user's plug-ins, and starts them. */
final class BundleSet {
  /**
   * What is on the class path, what only Eclipse's own launcher needs, and {@link Launch}'s
   * mediator.
   */
  private static final Set<String> UNUSED =
      Set.of(
          Installation.FRAMEWORK,
          "io.striation.launcher",
          "org.apache.aries.spifly.dynamic.framework.extension",
          "org.eclipse.equinox.launcher",
          "org.eclipse.equinox.simpleconfigurator");

  /** Declarative Services are slow to start, and no command of the product needs them. */
  private static final Set<String> SERVICES =
      Set.of("org.apache.felix.scr", "org.eclipse.equinox.event");

  private final BundleContext framework;
  private final FrameworkWiring wiring;
  private final Map<Bundle, BundleFile> product = new LinkedHashMap<>();
  private final Map<Bundle, PlugIns.Jar> added = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  BundleSet(BundleContext framework, Installation installation, List<PlugIns.Jar> plugIns)
      throws BundleException {
    this.framework = framework;
    wiring = framework.getBundle().adapt(FrameworkWiring.class);
    Set<String> present = new HashSet<>();
    for (BundleFile file : installation.bundles()) {
      present.add(file.name());
      if (!UNUSED.contains(file.name())) {
        product.put(framework.installBundle("reference:" + file.path().toUri()), file);
      }
    }
    // The product is wired first, so that no plug-in's library can replace one of its own.
    wiring.resolveBundles(null);
    Map<String, PlugIns.Jar> first = new HashMap<>();
    for (PlugIns.Jar jar : plugIns) {
      if (!present.contains(jar.name())) {
        add(jar, first.computeIfAbsent(jar.name() + " " + jar.version(), key -> jar));
      }
    }
    wiring.resolveBundles(null);
    added.forEach(
        (bundle, jar) -> {
          if (bundle.getState() == Bundle.INSTALLED) {
            warn(jar, Wires.whyUnresolved(bundle, wiring));
          }
        });
  }

  /** Gives a warning for each plug-in that does not load. */
  List<String> forWorkbench() throws BundleException {
    start(true);
    return warnings;
  }

  /** The same, with only the plug-ins, our bundles without widgets, and what those need. */
  List<String> forCommands() throws BundleException, InterruptedException {
    Set<Bundle> roots = new HashSet<>(added.keySet());
    product.forEach(
        (bundle, file) -> {
          if (file.name().startsWith("io.striation.") && !Wires.needsWidgets(bundle)) {
            roots.add(bundle);
          }
        });
    boolean services =
        roots.stream().anyMatch(root -> root.getHeaders("").get("Service-Component") != null);
    product.forEach(
        (bundle, file) -> {
          if (file.started() && (services || !SERVICES.contains(file.name()))) {
            roots.add(bundle);
          }
        });
    Set<Bundle> needed = Wires.closure(roots);
    for (Bundle bundle : List.copyOf(product.keySet())) {
      if (!needed.contains(bundle)) {
        product.remove(bundle);
        bundle.uninstall();
      }
    }
    var refreshed = new CountDownLatch(1);
    wiring.refreshBundles(null, event -> refreshed.countDown());
    refreshed.await();
    start(services);
    return warnings;
  }

  /** The framework copies the jar, so removing a plug-in disturbs no start that is running. */
  /** Plug-ins may share a bundle. Only the first of one name and version is loaded. */
  private void add(PlugIns.Jar jar, PlugIns.Jar first) {
    try (InputStream in = Files.newInputStream(jar.path())) {
      if (jar.equals(first)) {
        added.put(framework.installBundle(jar.path().toUri().toString(), in), jar);
      } else if (Files.mismatch(jar.path(), first.path()) >= 0) {
        warn(
            jar,
            "its "
                + jar.name()
                + " "
                + jar.version()
                + " differs from that of "
                + first.plugIn()
                + ". Give one of them another version.");
      }
    } catch (IOException e) {
      warn(jar, jar.path() + " cannot be read.");
    } catch (BundleException e) {
      warn(jar, jar.name() + " is no valid bundle (" + e.getMessage() + ").");
    }
  }

  private void warn(PlugIns.Jar jar, String cause) {
    warnings.add("The plug-in " + jar.plugIn() + " does not load: " + cause.replace('\n', ' '));
  }

  private void start(boolean services) throws BundleException {
    List<Bundle> eager =
        product.keySet().stream()
            .filter(bundle -> fileOf(bundle).started())
            .filter(bundle -> services || !SERVICES.contains(bundle.getSymbolicName()))
            .sorted(Comparator.comparingInt(bundle -> fileOf(bundle).startLevel()))
            .toList();
    product.forEach(
        (bundle, file) -> bundle.adapt(BundleStartLevel.class).setStartLevel(file.startLevel()));
    for (Bundle bundle : framework.getBundles()) {
      if (bundle.getState() == Bundle.RESOLVED
          && bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null
          && bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null) {
        bundle.start(Bundle.START_ACTIVATION_POLICY);
      }
    }
    for (Bundle bundle : eager) {
      bundle.start();
    }
  }

  private BundleFile fileOf(Bundle bundle) {
    return Objects.requireNonNull(product.get(bundle));
  }
}
