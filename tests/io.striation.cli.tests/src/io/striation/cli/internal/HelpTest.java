package io.striation.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.analysis.run.AnalysisType;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** What a user finds out without the manual. */
class HelpTest {
  @Test
  void everyAnalysisHasAPageAndAnExampleThatParses() {
    var console =
        new Console(new PrintWriter(new StringWriter()), new PrintWriter(new StringWriter()));
    for (AnalysisType type : AnalysisType.all()) {
      if (type.plugIn().equals("io.striation.cli")) {
        continue;
      }
      assertTrue(Files.isRegularFile(Run.ROOT.resolve("docs").resolve(type.page())), type.id());
      assertFalse(type.example().isEmpty(), type.id());
      assertTrue(
          Run.of(type.command(), "--help")
              .out()
              .contains("striation " + type.command() + " " + type.example().split(" ")[0]),
          type.id());
      String[] words =
          Pattern.compile("\"[^\"]*\"|'[^']*'|\\S+")
              .matcher(type.example())
              .results()
              .map(word -> word.group().replaceAll("^[\"']|[\"']$", ""))
              .toArray(String[]::new);
      new CommandLine(new AnalysisCommand(type, console, false).spec()).parseArgs(words);
    }
  }

  @Test
  void bashCompletesCommandsFlagsAndWords(@TempDir Path folder) throws Exception {
    Path script = Files.writeString(folder.resolve("completion"), Run.of("completion").out());
    assertEquals("damage", complete(script, "dam"));
    assertEquals("--residue", complete(script, "damage --resid"));
    assertEquals("repeat", complete(script, "damage --residue r"));
    assertEquals("goodman", complete(script, "damage --mean-stress go"));
    // With this, the shell would offer no file for FILE or --cyclic.
    assertFalse(Files.readString(script).contains("+o default"));
  }

  @Test
  void materialsAreFoundByWordsAndInTheUsersFolder(@TempDir Path folder) throws IOException {
    assertTrue(Run.of("materials axle nasgro --sources").out().matches("(?s) *EA1N .*Source: .*"));
    assertFalse(Run.of("materials axle nasgro").out().contains("EC3"));
    SquareWave.study(folder);
    Path libraries = Files.createDirectory(folder.resolve("own"));
    Files.writeString(
        libraries.resolve("ours.fatigue"),
        """
        <study:Study xmlns:study="urn:striation:study" formatVersion="1">
          <material name="Weld-7.1"><snCurve slope="3" intercept="1e12" basis="range" source="Test 12"/></material>
        </study:Study>""");
    Files.writeString(libraries.resolve("broken.fatigue"), "<study");
    System.setProperty("striation.materials", libraries.toString());
    try {
      Path load = folder.resolve("load.csv");
      Run.assertNear(
          SquareWave.DAMAGE,
          Run.of("damage --json --curve weld_7.1", load).number("damage"),
          1e-12);
      Run.of("damage --curve weld71", load)
          .assertRefused("such as Weld-7.1", "broken.fatigue, line 1");
      assertTrue(Run.of("materials").err().contains("broken.fatigue"));
    } finally {
      System.clearProperty("striation.materials");
    }
  }

  private static String complete(Path script, String typed)
      throws IOException, InterruptedException {
    String program =
        "source \"$0\"; COMP_LINE=\"striation $1\"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
            + " _complete_striation 2>/dev/null; echo \"${COMPREPLY[*]}\"";
    Process bash = new ProcessBuilder("bash", "-c", program, script.toString(), typed).start();
    String offered = new String(bash.getInputStream().readAllBytes()).strip();
    assertEquals(0, bash.waitFor());
    return offered;
  }
}
