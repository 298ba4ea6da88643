package io.striation.analysis.rainflow.internal;

import io.striation.analysis.Inputs;
import io.striation.core.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * The files that a history of a campaign names: one file, a folder, a pattern, {@code @LIST}, or
 * one of those on each of several lines.
 */
record RecordFiles(Inputs inputs) {
  private static final Pattern WILD = Pattern.compile("[*?\\[{]");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int WIDEST_NUMBER = 24;

  boolean areMany(String name) {
    return name.contains("\n")
        || isPattern(name)
        || isList(name)
        || Files.isDirectory(inputs.resolve(name));
  }

  /** In the order of a list, and by name for a folder or pattern. */
  List<Path> of(String name) {
    if (name.contains("\n")) {
      return name.lines()
          .filter(line -> !line.isBlank())
          .flatMap(line -> of(line).stream())
          .toList();
    }
    List<Path> files;
    if (isList(name)) {
      files = listed(inputs.resolve(name.substring(1)));
    } else if (isPattern(name)) {
      Matcher wild = WILD.matcher(name);
      int slash = name.replace('\\', '/').lastIndexOf('/', wild.find() ? wild.start() : 0) + 1;
      files = matching(inputs.resolve(name.substring(0, slash)), name.substring(slash));
    } else if (Files.isDirectory(inputs.resolve(name))) {
      files = matching(inputs.resolve(name), "*");
    } else {
      files = List.of(inputs.resolve(name));
    }
    if (files.isEmpty()) {
      throw new InputException(
          name + ": this names no file. Check the path; files in subfolders need the pattern **.");
    }
    return files;
  }

  private boolean isList(String name) {
    return name.startsWith("@") && !exists(name);
  }

  private boolean isPattern(String name) {
    return WILD.matcher(name).find() && !exists(name);
  }

  /** A file whose name only looks like a pattern goes first. */
  private boolean exists(String name) {
    try {
      return Files.exists(inputs.resolve(name));
    } catch (InputException noValidPath) {
      return false;
    }
  }

  private static List<Path> listed(Path list) {
    List<Path> files = new ArrayList<>();
    for (String line : Lists.lines(list)) {
      if (!line.isEmpty() && !line.startsWith("#")) {
        files.add(Lists.beside(list, line));
      }
    }
    return files;
  }

  private static List<Path> matching(Path folder, String pattern) {
    String glob = pattern.replace('\\', '/');
    int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/").length;
    try (Stream<Path> all = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      // As in a shell, a/**/b also means a/b.
      PathMatcher matcher =
          folder.getFileSystem().getPathMatcher("glob:" + glob.replace("**/", "{**/,}"));
      return byName(
          all.filter(file -> !Files.isDirectory(file))
              .filter(file -> !isHidden(folder.relativize(file)))
              .filter(file -> matcher.matches(folder.relativize(file)))
              .toList(),
          Function.identity());
    } catch (PatternSyntaxException e) {
      throw new InputException("\"" + pattern + "\" is no file and no valid pattern. Correct it.");
    } catch (IOException e) {
      throw InputException.unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw InputException.in(
          folder, "the folder cannot be searched (" + e.getMessage() + "). Check its permissions.");
    }
  }

  private static boolean isHidden(Path relative) {
    return ("/" + relative).replace('\\', '/').contains("/.");
  }

  /** Sorted by path, in which 2 comes before 10. */
  static <T> List<T> byName(List<T> items, Function<T, Path> path) {
    return items.stream()
        .map(item -> Map.entry(key(path.apply(item)), item))
        .sorted(Comparator.comparing(Map.Entry::getKey))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Whether the names differ in their numbers alone, and those fall. */
  static boolean countDown(Path first, Path second) {
    return DIGITS
            .matcher(first.toString())
            .replaceAll("0")
            .equals(DIGITS.matcher(second.toString()).replaceAll("0"))
        && key(first).compareTo(key(second)) > 0;
  }

  private static String key(Path path) {
    return DIGITS
            .matcher(path.toString())
            .replaceAll(
                number ->
                    "0".repeat(Math.max(0, WIDEST_NUMBER - number.group().length()))
                        + number.group())
        + '\0'
        + path;
  }
}
