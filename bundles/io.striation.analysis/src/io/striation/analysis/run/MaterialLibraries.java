package io.striation.analysis.run;

import io.striation.core.InputException;
import io.striation.model.edit.Labels;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.Material;
import io.striation.model.study.Sourced;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The materials of the installed libraries and of the user's own. Each call gives fresh copies,
 * free to join a study. A library that cannot be read leaves the others usable.
 */
public final class MaterialLibraries {
  private MaterialLibraries() {}

  /** Every {@code .fatigue} file in this folder is a library. The folder may be absent. */
  public static Path folder() {
    String given = System.getProperty("striation.materials", System.getenv("STRIATION_MATERIALS"));
    return given == null || given.isBlank()
        ? Path.of(System.getProperty("user.home", ""), ".striation", "materials")
        : Path.of(given);
  }

  /** Every material. */
  public static List<Material> all() {
    return flat(byLibrary());
  }

  /** The materials under the titles of their libraries. */
  public static Map<String, List<Material>> byLibrary() {
    return read(fault -> {});
  }

  /** Why libraries cannot be read, each with file and place. */
  public static List<String> faults() {
    List<String> faults = new ArrayList<>();
    read(faults::add);
    return faults;
  }

  /** The materials that have every word in their name, description, contents or sources. */
  public static List<Material> search(String words) {
    return all().stream().filter(material -> matches(material, words)).toList();
  }

  /** Whether {@link #search} would find it. Case and punctuation do not count. */
  public static boolean matches(Material material, String words) {
    String text =
        Stream.of(
                Labels.nameOf(material),
                Objects.toString(material.getDescription(), ""),
                describe(material),
                String.join(" ", sources(material)))
            .map(MaterialLibraries::plain)
            .collect(Collectors.joining(" "));
    return Arrays.stream(words.split("\\s+"))
        .map(MaterialLibraries::plain)
        .allMatch(text::contains);
  }

  /** What a material holds, such as {@code S-N curve, Strength}. */
  public static String describe(Material material) {
    return material.eContents().stream()
        .map(data -> Labels.label(data.eClass()))
        .distinct()
        .collect(Collectors.joining(", "));
  }

  /** Where its values come from. */
  public static List<String> sources(Material material) {
    return material.eContents().stream()
        .filter(Sourced.class::isInstance)
        .map(data -> Objects.toString(((Sourced) data).getSource(), ""))
        .filter(source -> !source.isBlank())
        .distinct()
        .toList();
  }

  /** The one material of this name. Case, blanks and punctuation count only where they must. */
  public static Material named(String name) {
    List<String> faults = new ArrayList<>();
    List<Material> all = flat(read(faults::add));
    List<Material> found =
        all.stream().filter(one -> name.equalsIgnoreCase(one.getName())).toList();
    if (found.isEmpty()) {
      found = all.stream().filter(one -> loose(name).equals(loose(Labels.nameOf(one)))).toList();
    }
    if (found.size() > 1) {
      throw new InputException(
          "Several libraries have a material \"%s\". Rename yours, or give STUDY.fatigue#NAME."
              .formatted(name));
    }
    if (found.isEmpty()) {
      List<String> near =
          all.stream()
              .map(Labels::nameOf)
              .filter(known -> plain(known).contains(plain(name)))
              .limit(5)
              .toList();
      faults.add(
          0,
          "No library has a material \"%s\". Use a name that \"striation materials\" lists, such as %s, or give STUDY.fatigue#NAME."
              .formatted(name, near.isEmpty() ? "EA1N or EC3-2005-71" : String.join(" or ", near)));
      throw new InputException(String.join("\n", faults));
    }
    return found.get(0);
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** As {@link #plain}, but digits that stand apart stay apart: FAT 7.1 is not FAT 71. */
  private static String loose(String name) {
    return Arrays.stream(name.split("(?<=\\d)[^\\p{L}\\p{N}]+(?=\\d)"))
        .map(MaterialLibraries::plain)
        .collect(Collectors.joining("-"));
  }

  private static List<Material> flat(Map<String, List<Material>> libraries) {
    return libraries.values().stream().flatMap(List::stream).toList();
  }

  private static Map<String, List<Material>> read(Consumer<String> faults) {
    List<Supplier<StudyFile>> libraries = new ArrayList<>();
    for (IConfigurationElement element :
        RegistryFactory.getRegistry()
            .getConfigurationElementsFor("io.striation.analysis.materialLibraries")) {
      libraries.add(() -> installed(element));
    }
    if (Files.isDirectory(folder())) {
      try (Stream<Path> files = Files.list(folder())) {
        files
            .filter(file -> String.valueOf(file.getFileName()).matches("[^.].*\\.fatigue"))
            .sorted()
            .forEach(file -> libraries.add(() -> StudyFile.open(file)));
      } catch (IOException e) {
        faults.accept(folder() + ": the folder cannot be listed. Check its permissions.");
      }
    }
    Map<String, List<Material>> materials = new LinkedHashMap<>();
    for (Supplier<StudyFile> library : libraries) {
      try {
        StudyFile file = library.get();
        materials
            .computeIfAbsent(file.title(), title -> new ArrayList<>())
            .addAll(EcoreUtil.copyAll(file.study().getMaterial()));
      } catch (InputException e) {
        faults.accept(String.valueOf(e.getMessage()));
      }
    }
    return materials;
  }

  private static StudyFile installed(IConfigurationElement library) {
    String bundle = library.getContributor().getName();
    String file = Objects.toString(library.getAttribute("file"), "");
    Path path = Path.of(bundle, file);
    try (InputStream in = BundleFiles.open(bundle, file)) {
      return StudyFile.read(path, in);
    } catch (IOException e) {
      throw InputException.unreadable(path, e);
    }
  }
}
