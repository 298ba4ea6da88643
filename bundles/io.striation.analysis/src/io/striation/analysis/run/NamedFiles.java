package io.striation.analysis.run;

import io.striation.core.InputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * The files that a setting names: one file, a folder, a pattern, {@code @LIST}, or one of those on
 * each of several lines.
 *
 * @param resolver from a path as the study writes it to the file
 */
public record NamedFiles(Function<String, Path> resolver) {
  /** What tells that a file has changed, without reading it. */
  public record Stamp(Path file, long length, long modified) {
    static Stamp of(Path path) {
      File file = path.toFile();
      return new Stamp(path, file.length(), file.lastModified());
    }
  }

  private record Search(Path folder, String glob) {
    PathMatcher matcher() {
      try {
        // As in a shell, a/**/b also means a/b.
        return folder.getFileSystem().getPathMatcher("glob:" + glob.replace("**/", "{**/,}"));
      } catch (PatternSyntaxException e) {
        throw new InputException("\"" + glob + "\" is no file and no valid pattern. Correct it.");
      }
    }
  }

  private static final Pattern WILD = Pattern.compile("[*?\\[{]");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int WIDEST_NUMBER = 24;

  /** Every folder of results has these, and the folder {@link #TABLES}. */
  private static final List<String> REPORT = List.of("results.json", "report.html", "tables.xlsx");

  private static final String TABLES = "tables";

  /** Whether it is anything but the path of one file. */
  public boolean areMany(String name) {
    return name.contains("\n") || isList(name) || search(name).isPresent();
  }

  /**
   * In the order of a list, and by name for a folder or pattern.
   *
   * @throws InputException if there are none
   */
  public List<Path> of(String name) {
    if (name.contains("\n")) {
      return items(name).flatMap(line -> of(line).stream()).toList();
    }
    List<Path> files =
        isList(name)
            ? listed(resolver.apply(name.substring(1)))
            : search(name).map(NamedFiles::matching).orElseGet(() -> List.of(resolver.apply(name)));
    if (files.isEmpty()) {
      throw new InputException(
          name + ": this names no file. Check the path; files in subfolders need the pattern **.");
    }
    return files;
  }

  /**
   * Of each file and each list. They differ once a file is changed, added or removed. A name that a
   * run would refuse has none.
   */
  public List<Stamp> stamps(String name) {
    List<Stamp> stamps = new ArrayList<>();
    for (String item : items(name).toList()) {
      try {
        if (isList(item)) {
          stamps.add(Stamp.of(resolver.apply(item.substring(1))));
        }
        of(item).forEach(file -> stamps.add(Stamp.of(file)));
      } catch (InputException e) {
        continue; // a run will say why
      }
    }
    return stamps;
  }

  /**
   * Whether a folder or pattern would find a result once it is written.
   *
   * @param results the folder of results, which exists
   * @param written the path of the result in it
   */
  public boolean wouldFind(String name, Path results, String written) throws IOException {
    for (Search search : items(name).flatMap(item -> search(item).stream()).toList()) {
      if (Files.isDirectory(search.folder())) {
        Path folder = search.folder().toRealPath();
        Path file = results.toRealPath().resolve(written);
        boolean known =
            results.toRealPath().startsWith(folder)
                && (REPORT.contains(written) || written.startsWith(TABLES + "/"));
        if (!known && file.startsWith(folder) && fits(search.matcher(), folder.relativize(file))) {
          return true;
        }
      }
    }
    return false;
  }

  private static Stream<String> items(String name) {
    return name.lines().filter(line -> !line.isBlank());
  }

  private boolean isList(String name) {
    return name.startsWith("@") && !exists(name);
  }

  /** A file or folder whose name only looks like a pattern goes first. */
  private Optional<Search> search(String name) {
    if (exists(name)) {
      return Optional.of(resolver.apply(name))
          .filter(Files::isDirectory)
          .map(folder -> new Search(folder, "*"));
    }
    String path = name.replace('\\', '/');
    for (Matcher wild = WILD.matcher(path); !isList(name) && wild.find(); ) {
      int end = path.indexOf('/', wild.start());
      if (end < 0 || !exists(path.substring(0, end))) {
        int start = path.lastIndexOf('/', wild.start()) + 1;
        return Optional.of(
            new Search(resolver.apply(path.substring(0, start)), path.substring(start)));
      }
    }
    return Optional.empty();
  }

  private boolean exists(String name) {
    try {
      return Files.exists(resolver.apply(name));
    } catch (InputException noValidPath) {
      return false;
    }
  }

  private static List<Path> listed(Path list) {
    return lines(list).stream()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(line -> beside(list, line))
        .toList();
  }

  /** The lines of a text file in UTF-8, without blanks at their ends. */
  public static List<String> lines(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
          .replace("\uFEFF", "")
          .lines()
          .map(String::strip)
          .toList();
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** The file that a line of a list names, from the folder of the list. */
  public static Path beside(Path list, String name) {
    try {
      return list.resolveSibling(name.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw InputException.in(list, "a line holds no valid path. Save the file as text in UTF-8.");
    }
  }

  private static List<Path> matching(Search search) {
    Path folder = search.folder();
    int depth = search.glob().contains("**") ? Integer.MAX_VALUE : search.glob().split("/").length;
    PathMatcher matcher = search.matcher();
    try (Stream<Path> all = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return byName(
          all.filter(file -> !Files.isDirectory(file))
              .filter(file -> fits(matcher, folder.relativize(file)))
              .filter(file -> !isOfReport(folder, folder.relativize(file)))
              .toList(),
          Function.identity());
    } catch (IOException e) {
      throw InputException.unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw InputException.in(
          folder, "the folder cannot be searched (" + e.getMessage() + "). Check its permissions.");
    }
  }

  /** Hidden files and studies are never records. */
  private static boolean fits(PathMatcher matcher, Path relative) {
    String path = ("/" + relative).replace('\\', '/');
    return !path.contains("/.") && !path.endsWith(".fatigue") && matcher.matches(relative);
  }

  /** Whether it is the report or a table in a folder of results within the one searched. */
  private static boolean isOfReport(Path searched, Path relative) {
    Path folder = relative.resolveSibling("");
    if (folder.endsWith(TABLES)) {
      return holdsReport(searched.resolve(folder.resolveSibling("")));
    }
    return REPORT.stream().anyMatch(relative::endsWith) && holdsReport(searched.resolve(folder));
  }

  private static boolean holdsReport(Path folder) {
    return REPORT.stream().map(folder::resolve).allMatch(Files::exists);
  }

  /** Sorted by path, in which 2 comes before 10. */
  public static <T> List<T> byName(List<T> items, Function<T, Path> path) {
    return items.stream()
        .map(item -> Map.entry(key(path.apply(item)), item))
        .sorted(Comparator.comparing(Map.Entry::getKey))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Whether the names differ in their numbers alone, and those fall. */
  public static boolean countDown(Path first, Path second) {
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
