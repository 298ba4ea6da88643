package io.striation.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.analysis.run.AnalysisType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual hangs together, and keeps up with the product. */
class ManualTest {
  private static final Path README = Run.ROOT.resolve("README.md");
  private static final Path DOCS = Run.ROOT.resolve("docs");

  @Test
  void everyRelativeLinkAndAnchorResolves() throws IOException {
    List<Path> pages = new ArrayList<>(pages(DOCS, 1));
    pages.addAll(pages(Run.ROOT.resolve("examples"), 2));
    pages.add(README);
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (String link : links(page)) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (!Files.exists(target) || parts.length == 2 && !anchors(target).contains(parts[1])) {
          broken.add(Run.ROOT.relativize(page) + ": " + link);
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String manual = prose(README).split("\n## Manual\n")[1];
    for (Path page : pages(DOCS, 1)) {
      assertTrue(manual.contains("(docs/" + page.getFileName() + ")"), page.toString());
    }
  }

  @Test
  void theCommandLinePageNamesEveryCommand() throws IOException {
    String listing = Run.of("--help").out().split("Commands:|Examples:")[1];
    List<String> commands = new ArrayList<>(found("(?m)^  (\\S+)", listing));
    assertTrue(commands.containsAll(List.of("run", "damage")), listing);
    for (AnalysisType type : AnalysisType.all()) {
      // The analyses that these tests contribute.
      if (type.plugIn().equals("io.striation.cli")) {
        commands.remove(type.command());
      }
    }
    commands.removeAll(found("(?m)^\\| `([a-z-]+)", prose(DOCS.resolve("command-line.md"))));
    assertEquals(List.of(), commands);
  }

  @Test
  void everyTestThatTheVerificationNamesExists() throws IOException {
    List<String> named =
        new ArrayList<>(found("`(\\w+Test)`", prose(DOCS.resolve("verification.md"))));
    assertTrue(named.contains("ReferenceAxleTest"));
    for (String folder : List.of("bundles", "tests")) {
      try (Stream<Path> modules = Files.list(Run.ROOT.resolve(folder))) {
        for (Path module : modules.toList()) {
          Path sources = module.resolve(folder.equals("tests") ? "src" : "src_test");
          if (Files.isDirectory(sources)) {
            for (Path file : files(sources, Integer.MAX_VALUE, ".java")) {
              named.removeIf(name -> file.endsWith(name + ".java"));
            }
          }
        }
      }
    }
    assertEquals(List.of(), named);
  }

  private static List<Path> pages(Path folder, int depth) throws IOException {
    return files(folder, depth, ".md");
  }

  private static List<Path> files(Path folder, int depth, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  /** The page without its blocks of code. */
  private static String prose(Path page) throws IOException {
    return Files.readString(page).replace("\r", "").replaceAll("(?s)```.*?```", "");
  }

  /** Those with a scheme, such as https, are left out. */
  private static List<String> links(Path page) throws IOException {
    return found("\\]\\(([^):\\s]+)\\)", prose(page).replaceAll("`[^`]*`", ""));
  }

  /** As GitHub and the workbench's help make them from the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return found("(?m)^#+ +(.*)", prose(page)).stream()
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", ""))
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
