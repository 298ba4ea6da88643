package io.striation.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.internal.TimeLeft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoreTest {
  @Test
  void formatsNumbers() {
    assertEquals(
        List.of("0", "818456", "4289470", "-0.0125", "6.3831e-6", "1e12"),
        List.of(0.0, 818456.3, 4289469.0, -0.0125, 6.3831e-6, 1e12).stream()
            .map(Numbers::format)
            .toList());
  }

  @Test
  void estimatesTheTimeLeft() {
    assertEquals("about 30 s left", TimeLeft.of(0.25, 10_000_000_000L));
    assertEquals("", TimeLeft.of(0, 10_000_000_000L));
  }

  /** NIST SP 811: 1 ksi = 6.894757 MPa. */
  @Test
  void convertsUnits() {
    assertEquals(6.894757, Units.megapascals("ksi").orElseThrow(), 5e-7);
    assertEquals(1, Units.megapascals("N/mm²").orElseThrow());
    assertEquals(1e-3, Units.millimetres("µm").orElseThrow());
    assertTrue(Units.megapascals("kN").isEmpty());
  }

  @Test
  void profileInterpolatesAndNeverExtrapolates() {
    var profile = new StressProfile(new double[] {0, 1, 5}, new double[] {100, 80, 0});
    assertEquals(90, profile.stressAt(0.5));
    assertEquals(20, profile.stressAt(4));
    assertThrows(IllegalArgumentException.class, () -> profile.stressAt(5.01));
  }

  @Test
  void atomicWriteFollowsLinksAndLeavesNoDraft(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    AtomicFiles.write(Files.createSymbolicLink(folder.resolve("link"), file), "new".getBytes());
    assertEquals("new", Files.readString(file));
    Path taken = Files.createDirectories(folder.resolve("taken/inner")).getParent();
    assertThrows(IOException.class, () -> AtomicFiles.write(taken, new byte[1]));
    try (var files = Files.list(folder)) {
      assertEquals(3, files.count());
    }
  }
}
