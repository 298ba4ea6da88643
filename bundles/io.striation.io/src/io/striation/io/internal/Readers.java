package io.striation.io.internal;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.core.internal.PlugInFault;
import io.striation.fe.FeModel;
import io.striation.io.FileHead;
import io.striation.io.FormatReader;
import io.striation.io.LoadReader;
import io.striation.io.LoadTable;
import io.striation.io.StressOptions;
import io.striation.io.StressReader;
import io.striation.io.TextOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * Reads a file with the installed reader that knows its content. Where a method takes a {@code
 * format}, that is the {@link Format#id()} of the reader to use instead, or empty.
 */
public final class Readers {
  private static final String STRESS = "io.striation.io.stressReaders";
  private static final String LOAD = "io.striation.io.loadReaders";

  private interface Reading<T> {
    T read() throws IOException;
  }

  private Readers() {}

  /** The formats of the installed readers, in the order in which those are asked. */
  public static List<Format> formats() {
    return contributions().map(Readers::describe).toList();
  }

  /** The format of a file. */
  public static Format formatOf(Path file, String format) {
    return describe(contributionFor(file, format));
  }

  /** The mesh and stresses in a solver's result, with every choice left to the reader. */
  public static FeModel stresses(Path file, Progress progress) {
    return stresses(file, "", StressOptions.AUTO, progress);
  }

  /** The mesh and stresses in a solver's result. */
  public static FeModel stresses(
      Path file, String format, StressOptions options, Progress progress) {
    IConfigurationElement contribution = contributionFor(file, format);
    if (!(create(contribution) instanceof StressReader reader)) {
      throw InputException.at(
          file,
          "at its start",
          "no stress is read from this format (%s). Give one of: %s."
              .formatted(describe(contribution).name(), names(Format::holdsStress)));
    }
    return read(contribution, file, () -> reader.read(file, options, progress));
  }

  /** The columns of a history, a path or a spectrum, in the format that the content shows. */
  public static LoadTable loads(Path file, TextOptions options, Progress progress) {
    return loads(file, "", options, progress);
  }

  /** The columns of a history, a path or a spectrum. */
  public static LoadTable loads(Path file, String format, TextOptions options, Progress progress) {
    IConfigurationElement contribution = contributionFor(file, format);
    if (!(create(contribution) instanceof LoadReader reader)) {
      throw InputException.at(
          file,
          "at its start",
          "this is a solver result, not a table. Give one of: "
              + names(known -> !known.holdsStress())
              + ". A study can take a stress path from a solver result.");
    }
    return read(contribution, file, () -> reader.read(file, options, progress));
  }

  /** The usual endings of the files that can be read, without the dot. */
  public static List<String> fileEndings() {
    return formats().stream().flatMap(format -> format.endings().stream()).distinct().toList();
  }

  private static IConfigurationElement contributionFor(Path file, String format) {
    FileHead head = FileHead.of(file);
    if (head.bytes().length == 0) {
      throw InputException.at(file, "line 1", "the file is empty. Copy or export it again.");
    }
    if (!format.isBlank()) {
      return contributions()
          .filter(reader -> describe(reader).id().equalsIgnoreCase(format.strip()))
          .findFirst()
          .orElseThrow(() -> unknownFormat(file, format));
    }
    Optional<PlugInFault> fault = Optional.empty();
    for (IConfigurationElement reader : contributions().toList()) {
      // A reader that could not look might have known the file, so no fallback may guess at it.
      if (fault.isPresent() && isFallback(reader)) {
        break;
      }
      try {
        if (PlugInFault.guard(
            plugIn(reader), "looking at " + file, () -> create(reader).accepts(head))) {
          return reader;
        }
      } catch (PlugInFault e) {
        fault = Optional.of(e);
      }
    }
    if (fault.isPresent()) {
      throw fault.get();
    }
    throw InputException.at(
        file,
        "at its start",
        "the content is in no known format. Give one of: " + names(any -> true) + ".");
  }

  private static <T> T read(IConfigurationElement reader, Path file, Reading<T> reading) {
    try {
      return reading.read();
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (RuntimeException | Error e) {
      throw PlugInFault.blame(() -> plugIn(reader), "reading " + file, e);
    }
  }

  private static boolean isFallback(IConfigurationElement reader) {
    return "true".equals(reader.getAttribute("fallback"));
  }

  private static String plugIn(IConfigurationElement reader) {
    return reader.getContributor().getName();
  }

  private static InputException unknownFormat(Path file, String format) {
    String ids = formats().stream().map(Format::id).sorted().collect(Collectors.joining(", "));
    return InputException.in(
        file, "no installed reader has the format \"%s\". Give one of: %s.".formatted(format, ids));
  }

  /** In an order that does not depend on how plug-ins were installed, with fallbacks last. */
  private static Stream<IConfigurationElement> contributions() {
    return Stream.of(STRESS, LOAD)
        .flatMap(
            point ->
                Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(point)))
        .sorted(
            Comparator.comparing(Readers::isFallback)
                .thenComparing(reader -> String.valueOf(reader.getAttribute("class"))));
  }

  private static FormatReader create(IConfigurationElement contribution) {
    try {
      return (FormatReader) contribution.createExecutableExtension("class");
    } catch (CoreException | ClassCastException e) {
      throw new PlugInFault(plugIn(contribution), "loading a reader", e);
    }
  }

  /** A contribution that omits its id goes by its class. */
  private static Format describe(IConfigurationElement reader) {
    String id = Objects.toString(reader.getAttribute("id"), "" + reader.getAttribute("class"));
    return new Format(
        id,
        Objects.toString(reader.getAttribute("name"), id),
        STRESS.equals(reader.getDeclaringExtension().getExtensionPointUniqueIdentifier()),
        Arrays.stream(Objects.toString(reader.getAttribute("extensions"), "").split(","))
            .map(String::strip)
            .filter(ending -> !ending.isEmpty())
            .toList());
  }

  private static String names(Predicate<Format> which) {
    return formats().stream()
        .filter(which)
        .map(format -> format.name() + " (." + String.join(", .", format.endings()) + ")")
        .collect(Collectors.joining("; "));
  }
}
