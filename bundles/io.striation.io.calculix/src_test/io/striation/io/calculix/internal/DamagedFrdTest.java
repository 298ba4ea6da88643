package io.striation.io.calculix.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.fe.FeModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file is refused with file and place, and never read as a shorter one. */
class DamagedFrdTest {
  @TempDir Path folder;

  private String refusal(String content) {
    return placed(assertThrows(InputException.class, () -> Frd.read(folder, content)));
  }

  private static String placed(InputException fault) {
    String message = fault.getMessage();
    assertTrue(message.matches(".*job\\.frd, (line|byte|unpacked byte) \\d+: [ -~]+"), message);
    return message;
  }

  private void assertRefused(String content, String part) {
    String message = refusal(content);
    assertTrue(message.contains(part), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plate-modes", "contract/layers", "solids-binary"})
  void refusesEveryTruncation(String fixture) throws IOException {
    String whole = Frd.fixture(fixture);
    for (int length = 0; length < whole.length() - 1; length++) { // all but the last line end
      assertRefused(whole.substring(0, length), "truncated");
    }
  }

  @Test
  void refusesEveryTruncationAndNoticesEveryChangeOfGzip() throws IOException {
    String packed = Frd.gzip(Frd.fixture("plate-modes"));
    List<Object> expected = Frd.content(Frd.read(folder, packed));
    for (int at = 0; at < packed.length(); at++) {
      assertRefused(packed.substring(0, at), "truncated");
      var changed = new StringBuilder(packed);
      changed.setCharAt(at, (char) (packed.charAt(at) ^ 1 << at % 8));
      try {
        assertEquals(expected, Frd.content(Frd.read(folder, changed.toString())));
      } catch (InputException e) {
        placed(e);
      }
    }
  }

  /** A changed digit of a value cannot be noticed in a format without checksums. */
  @ParameterizedTest
  @ValueSource(strings = {"solids-text", "solids-binary"})
  void aChangedFileIsRefusedOrWarnsOrKeepsItsSize(String fixture) throws IOException {
    String whole = Frd.fixture(fixture);
    var random = new Random(4);
    int refused = 0;
    for (int i = 0; i < 1500; i++) {
      var changed = new StringBuilder(whole);
      int at = random.nextInt(whole.length());
      char other = i % 2 == 0 ? (char) random.nextInt(256) : "0129 -\nE".charAt(random.nextInt(8));
      switch (i % 3) {
        case 0 -> changed.setCharAt(at, other);
        case 1 -> changed.insert(at, other);
        default -> changed.delete(at, at + 1 + random.nextInt(100));
      }
      try {
        FeModel model = Frd.read(folder, changed.toString());
        assertEquals(63, model.mesh().nodeCount());
        assertEquals(6, model.mesh().elementCount());
        assertTrue(model.caseNames().size() == 2 || !model.warnings().isEmpty(), "change " + i);
      } catch (InputException e) {
        placed(e);
        refused++;
      }
    }
    assertTrue(refused > 0);
  }

  @Test
  void namesThePlaceOfAStressThatIsNoNumber() throws IOException {
    String text = Frd.fixture("solids-text");
    int row = text.indexOf("\n -1", text.indexOf("STRESS")) + 1;
    long line = text.substring(0, row).lines().count() + 1;
    for (String bad :
        List.of("NaN", "-NAN", "INF", "Infinity", "-1.#IND0E+00", "1E999", "1.0f", "")) {
      assertRefused(
          text.substring(0, row + 25) + "%12s".formatted(bad) + text.substring(row + 37),
          "line " + line + ": \"" + bad + "\" at column 26 is not a finite number");
    }
    String binary = Frd.fixture("contract/layers");
    int end = binary.lastIndexOf(" 9999");
    assertRefused(
        binary.substring(0, end - 2) + "\u00ff\u007f" + binary.substring(end),
        "byte " + (end - 4) + ": the stress at node");
  }

  @Test
  void namesFaultsOfStructure() throws IOException {
    String text = Frd.fixture("solids-text");
    assertRefused(text + text, "nothing after the end line");
    assertRefused(text.replaceFirst("(SZX.*\n).*\n", "$1"), "62 nodes, but its header states 63");
    assertRefused(text.replaceFirst("(3C.*\n).*\n.*\n", "$1"), "5 elements, but");
    assertRefused(text.replaceFirst("(3C.*\n.{16}) 3", "$113"), "unknown type 13");
    assertRefused(text.replace(" SYZ", " SYY"), "does not have the components");
    assertRefused(text.replace("STRESS      6    1", "STRESS      6    2"), "by material");
    assertRefused("    1C\n 9999\n", "neither nodes nor stress");
    assertRefused("    1C" + " ".repeat(100_000), "longer than");
  }
}
