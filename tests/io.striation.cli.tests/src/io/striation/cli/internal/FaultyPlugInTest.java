package io.striation.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plug-in of {@link PlugInTest} throws, at one place after another. */
class FaultyPlugInTest {
  private static volatile String breaksAt = "";

  @TempDir Path folder;

  /** The plug-in calls this wherever it may be made to fail. */
  static void reach(String place) {
    if (place.equals(breaksAt)) {
      throw new NoClassDefFoundError("broken at " + place);
    }
  }

  @AfterEach
  void mend() {
    breaksAt = "";
  }

  @Test
  void oneThatDoesNotLoadLeavesTheOtherCommands() throws IOException {
    Path study = SquareWave.study(folder);
    breaksAt = "settingsClass";
    assertEquals(0, Run.of("run", study).code());
    Run help = Run.of("--help");
    assertEquals(0, help.code());
    assertTrue(help.out().contains("damage") && help.err().contains("example.peak"), help.err());
    assertFault(Run.of("peak", study), "loading the analysis example.peak");
  }

  @Test
  void aFaultInARunOrAReaderNamesThePlugIn() throws IOException {
    Path load = Files.writeString(folder.resolve("load.txt"), "DIGITS 1372");
    breaksAt = "run";
    assertFault(Run.of("peak", load), "running peak");
    breaksAt = "read";
    assertFault(Run.of("inspect", load), "reading " + load);
    breaksAt = "accepts";
    assertFault(Run.of("inspect", load), "looking at " + load);
  }

  @Test
  void aReaderThatCannotLookLeavesFilesThatAnotherKnows() {
    breaksAt = "accepts";
    assertEquals(0, Run.of("inspect", Run.ROOT.resolve("examples/axle/axle.frd.gz")).code());
  }

  private static void assertFault(Run run, String doing) {
    assertEquals(1, run.code(), run.err());
    assertEquals("", run.out());
    assertTrue(
        run.err().matches("(?s)Error: The plug-in io.striation.cli\\S* failed while .*"),
        run.err());
    assertTrue(run.err().contains(doing) && run.err().contains("broken at " + breaksAt), run.err());
  }
}
