package io.striation.io.nastran.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fe.FeModel;
import io.striation.fe.StressCase;
import io.striation.io.FileHead;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded cuts and changes of the synthetic files. */
class DamagedTest {
  @TempDir Path folder;

  /** The values of each case, and all warnings. */
  private record Outcome(List<Integer> counts, Set<String> warnings) {}

  private static byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(Fixtures.FOLDER.resolve(name));
  }

  /** Empty if the file is refused, which must name file and place. */
  private Optional<Outcome> read(String name, byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("damaged" + name.replaceFirst(".*\\.", ".")), content);
    try {
      FeModel model;
      if (name.endsWith("bdf")) {
        model = Fixtures.read(Fixtures.DECK.resolveSibling("synthetic.op2"), Optional.of(file));
      } else {
        Fixtures.READERS.forEach(reader -> reader.accepts(FileHead.of(file)));
        model = Fixtures.read(file, Optional.of(Fixtures.DECK).filter(d -> !name.endsWith("op2")));
      }
      var outcome = new Outcome(new ArrayList<>(), new HashSet<>(model.warnings()));
      for (int set = 0; set < model.caseNames().size(); set++) {
        StressCase stresses = model.load(set, Progress.NONE);
        outcome.counts.add(stresses.valueCount());
        outcome.warnings.addAll(stresses.warnings());
      }
      return Optional.of(outcome);
    } catch (InputException e) {
      assertTrue(e.getMessage().matches(".*damaged\\.\\w+, (line|byte) \\d+: .+"), e.getMessage());
      return Optional.empty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"op2", "f06", "bdf"})
  void everyCutIsRefused(String ending) throws IOException {
    String name = "contract/synthetic." + ending;
    byte[] whole = bytes(name);
    var random = new Random(1);
    for (int trial = 0; trial < 120; trial++) {
      int length = trial < 30 ? whole.length - 9 - trial : random.nextInt(whole.length - 9);
      assertEquals(Optional.empty(), read(name, Arrays.copyOf(whole, length)), "at " + length);
    }
  }

  @Test
  void anOp2CutBetweenTablesIsRefusedOrWarnedOf() throws IOException {
    byte[] tape = bytes("contract/synthetic.op2");
    assertEquals(Optional.empty(), read(".op2", Arrays.copyOf(tape, tape.length - 12)));
    byte[] bare = bytes("big-endian-double.op2");
    Outcome outcome = read(".op2", Arrays.copyOf(bare, bare.length - 12)).orElseThrow();
    Fixtures.assertMentions(List.copyOf(outcome.warnings), "no end mark");
  }

  /** Nothing marks the end of a punch file, so a cut between two subcases cannot show. */
  @Test
  void aCutPunchFileIsRefusedOrLacksNothingInSilence() throws IOException {
    byte[] whole = bytes("contract/synthetic.pch");
    int card = 81;
    for (int length = 0; length < whole.length; length += length < 100 * card ? card : 5 * card) {
      int within = length + 1 + length % 79;
      if (length % 7 == 0) {
        assertEquals(Optional.empty(), read(".pch", Arrays.copyOf(whole, within)));
      }
      Optional<Outcome> outcome = read(".pch", Arrays.copyOf(whole, length));
      if (outcome.isPresent() && outcome.get().counts.stream().anyMatch(count -> count != 66)) {
        Fixtures.assertMentions(List.copyOf(outcome.get().warnings), "have no stress in this case");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "contract/synthetic.op2",
        "sort2-64-bit.op2",
        "big-endian-double.op2",
        "contract/synthetic.pch",
        "contract/synthetic.f06",
        "contract/synthetic.bdf"
      })
  void aChangedByteGivesARefusalOrLosesNothingInSilence(String name) throws IOException {
    byte[] whole = bytes(name);
    Outcome intact = read(name, whole).orElseThrow();
    var random = new Random(2);
    for (int trial = 0; trial < 150; trial++) {
      byte[] changed = whole.clone();
      int at = random.nextInt(whole.length);
      changed[at] = (byte) (trial % 2 == 0 ? random.nextInt(256) : whole[random.nextInt(at + 1)]);
      Outcome outcome = read(name, changed).orElse(intact);
      assertTrue(
          outcome.counts.equals(intact.counts) || !intact.warnings.containsAll(outcome.warnings),
          "byte " + at + " = " + changed[at] + " gives " + outcome.counts);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pch", "f06"})
  void aLostRowIsRefused(String ending) throws IOException {
    List<String> lines = Files.readAllLines(Fixtures.DECK.resolveSibling("synthetic." + ending));
    int row = 0;
    while (!lines.get(row).contains("1.100000E+02")) {
      row++;
    }
    for (int lost = row; lost < row + 12; lost++) {
      List<String> rest = new ArrayList<>(lines);
      rest.remove(lost);
      assertEquals(
          Optional.empty(), read("." + ending, (String.join("\n", rest) + "\n").getBytes()));
    }
  }

  @Test
  void aHugeLengthFieldAllocatesNothing() throws IOException {
    byte[] content = bytes("big-endian-double.op2");
    for (int at = 12; at < 400; at += 4) {
      byte[] changed = content.clone();
      ByteBuffer.wrap(changed).putInt(at, Integer.MAX_VALUE);
      read(".op2", changed).ifPresent(outcome -> assertEquals(List.of(66, 66), outcome.counts));
    }
  }
}
