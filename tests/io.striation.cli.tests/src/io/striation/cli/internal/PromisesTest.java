package io.striation.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.striation.analysis.run.AnalysisType;
import io.striation.model.study.StudyPackage;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Compares what the product offers to programs with the lists in {@code promises}. A line of a
 * release must stay for ever, and a new one is a new promise, to be added on purpose.
 */
class PromisesTest {
  private static final Path LISTS = Run.ROOT.resolve("tests/io.striation.cli.tests/promises");

  /** Its classes are generated, so the list of stored settings stands for them. */
  private static final String GENERATED = "io.striation.model.study";

  @Test
  void exportedClassesAndExtensionPoints() throws Exception {
    Set<String> lines = new TreeSet<>();
    for (Bundle bundle : FrameworkUtil.getBundle(EPackage.class).getBundleContext().getBundles()) {
      if (bundle.getSymbolicName().startsWith("io.striation.")) {
        addExports(bundle, lines);
      }
    }
    Arrays.stream(RegistryFactory.getRegistry().getExtensionPoints())
        .map(point -> point.getUniqueIdentifier())
        .filter(id -> id.startsWith("io.striation."))
        .forEach(id -> lines.add("extension point " + id));
    assertKept("classes.txt", lines);
  }

  @Test
  void commandsAndFlags() throws IOException {
    Set<String> lines = new TreeSet<>();
    List<String> commands = new ArrayList<>(List.of("run", "inspect", "materials", "completion"));
    commands.addAll(List.of("plugin install", "plugin list", "plugin remove"));
    ours().forEach(type -> commands.add(type.command()));
    for (String command : commands) {
      Run help = Run.of(command, "--help");
      assertEquals(0, help.code(), help.err());
      Pattern.compile("(?m)^(?: {6}|  -\\w, )(--[\\w-]+)")
          .matcher(help.out())
          .results()
          .forEach(flag -> lines.add(command + " " + flag.group(1)));
    }
    ours().forEach(type -> lines.add(type.command() + " is " + type.id()));
    assertKept("commands.txt", lines);
  }

  /** A changed default would change what a study that omits the setting means. */
  @Test
  void storedSettingsAndTheirDefaults() throws IOException {
    Set<String> lines = new TreeSet<>();
    for (String namespace : List.copyOf(EPackage.Registry.INSTANCE.keySet())) {
      if (namespace.startsWith("urn:striation:")) {
        for (EClassifier type :
            EPackage.Registry.INSTANCE.getEPackage(namespace).getEClassifiers()) {
          String name = namespace.substring("urn:striation:".length()) + ":" + type.getName();
          if (type instanceof EEnum words) {
            words.getELiterals().forEach(word -> lines.add(name + " " + word.getLiteral()));
          } else if (type instanceof EClass owner) {
            lines.add(name);
            owner.getESuperTypes().forEach(up -> lines.add(name + " extends " + up.getName()));
            owner.getEStructuralFeatures().forEach(one -> lines.add(name + " " + describe(one)));
          }
        }
      }
    }
    // The code generated for a plug-in's subclass numbers its features from these counts.
    for (EClass base :
        List.of(StudyPackage.Literals.ANALYSIS_SETTINGS, StudyPackage.Literals.GROWTH_LAW)) {
      lines.add("study:" + base.getName() + " has " + base.getFeatureCount() + " features");
    }
    assertKept("settings.txt", lines);
  }

  private static String describe(EStructuralFeature feature) {
    String preset = feature.getDefaultValueLiteral();
    return feature.getName()
        + ": "
        + feature.getEType().getName()
        + (feature.isMany() ? "[]" : "")
        + (preset == null ? "" : " = " + preset);
  }

  private static Stream<AnalysisType> ours() {
    return AnalysisType.all().stream()
        .filter(type -> type.plugIn().startsWith("io.striation.analysis"));
  }

  private static void addExports(Bundle bundle, Set<String> lines) throws ClassNotFoundException {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    for (BundleCapability export : wiring.getCapabilities("osgi.wiring.package")) {
      String name = (String) export.getAttributes().get("osgi.wiring.package");
      if (export.getDirectives().containsKey("x-friends") || name.startsWith(GENERATED)) {
        continue;
      }
      for (String file :
          wiring.listResources(
              name.replace('.', '/'), "*.class", BundleWiring.LISTRESOURCES_LOCAL)) {
        if (!file.contains("$") && !file.contains("package-info")) {
          addClass(bundle.loadClass(file.replace('/', '.').replaceFirst("\\.class$", "")), lines);
        }
      }
    }
  }

  private static void addClass(Class<?> type, Set<String> lines) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    String name = type.getName().substring("io.striation.".length());
    lines.add(name + (type.isInterface() ? " interface" : " class"));
    Stream.of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .<Member>flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .filter(
            member ->
                !member.getName().matches("equals|hashCode|toString|values|valueOf")
                    || !(type.isEnum() || type.isRecord())
                    || isComponent(type, member))
        .forEach(member -> lines.add(name + " " + signature(member)));
    Arrays.stream(type.getDeclaredClasses()).forEach(inner -> addClass(inner, lines));
  }

  private static boolean isComponent(Class<?> type, Member member) {
    return type.isRecord() && member.getName().equals("values");
  }

  private static String signature(Member member) {
    String full =
        member instanceof Executable call
            ? call.toGenericString()
            : ((Field) member).toGenericString();
    return full.replace(member.getDeclaringClass().getName() + ".", "")
        .replaceAll("\\b(public|final|synchronized) |\\b([a-z]+\\.)+(?=[A-Z])", "");
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static void assertKept(String list, Set<String> now) throws IOException {
    Path copy = Files.write(Files.createDirectories(Path.of("target/promises")).resolve(list), now);
    List<String> promised = Files.readAllLines(LISTS.resolve(list));
    assertEquals(
        List.of(),
        promised.stream().filter(line -> !now.contains(line)).toList(),
        "These promises are broken");
    assertEquals(
        List.of(),
        now.stream().filter(line -> !promised.contains(line)).toList(),
        "These are new. Hide them, or promise them by taking over " + copy.toAbsolutePath());
  }
}
