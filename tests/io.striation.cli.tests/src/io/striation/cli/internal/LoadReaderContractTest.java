package io.striation.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.io.Channel;
import io.striation.io.FileHead;
import io.striation.io.LoadReader;
import io.striation.io.LoadTable;
import io.striation.io.TextOptions;
import io.striation.io.internal.Readers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every built-in load reader owes its callers, tried on the files that it accepts in the
 * folder {@code fixtures/contract} of its bundle.
 */
class LoadReaderContractTest {
  private static final int MOST_CUTS = 150;
  private static final int MUTATIONS = 60;

  /** A file and its reader. */
  record Fixture(String id, LoadReader reader, Path file) {
    LoadTable read(Path other, Progress progress) throws IOException {
      return reader.read(other, TextOptions.AUTO, progress);
    }

    @Override
    public String toString() {
      return id + " " + file.getFileName();
    }
  }

  @TempDir Path folder;

  static List<Fixture> fixtures() throws CoreException, IOException {
    List<Fixture> fixtures = new ArrayList<>();
    for (IConfigurationElement entry :
        RegistryFactory.getRegistry().getConfigurationElementsFor("io.striation.io.loadReaders")) {
      String bundle = entry.getContributor().getName();
      if (!bundle.startsWith("io.striation.io")) {
        continue;
      }
      var reader = (LoadReader) entry.createExecutableExtension("class");
      try (Stream<Path> files =
          Files.list(Run.ROOT.resolve("bundles/" + bundle + "/fixtures/contract"))) {
        List<Path> own =
            files
                .filter(file -> Files.isRegularFile(file) && reader.accepts(FileHead.of(file)))
                .sorted()
                .toList();
        assertFalse(own.isEmpty(), entry.getAttribute("id") + " has no fixture");
        own.forEach(file -> fixtures.add(new Fixture(entry.getAttribute("id"), reader, file)));
      }
    }
    return fixtures;
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void isKnownByItsContent(Fixture fixture) throws IOException {
    for (String name : List.of("plain", "wrong.csv", "wrong.frd")) {
      Path copy = Files.copy(fixture.file(), folder.resolve(name));
      assertEquals(fixture.id(), Readers.formatOf(copy, "").id());
      assertArrayEquals(
          values(fixture.read(fixture.file(), Progress.NONE)),
          values(Readers.loads(copy, TextOptions.AUTO, Progress.NONE)));
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void givesNamedChannelsOfFiniteValues(Fixture fixture) throws IOException {
    LoadTable table = fixture.read(fixture.file(), share -> assertTrue(share >= 0 && share <= 1));
    assertEquals(
        table.channels().size(),
        table.channels().stream()
            .map(Channel::name)
            .filter(name -> !name.isBlank())
            .distinct()
            .count());
    assertUsable(table);
    assertFalse(table.place().apply(0).isBlank());
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void stopsWhereverItIsCancelled(Fixture fixture) throws IOException {
    List<Double> reports = new ArrayList<>();
    fixture.read(fixture.file(), reports::add);
    assertFalse(reports.isEmpty());
    for (int allowed = 0; allowed < reports.size(); allowed += 1 + allowed / 8) {
      int[] left = {allowed};
      assertThrows(
          CancellationException.class,
          () ->
              fixture.read(
                  fixture.file(),
                  share -> {
                    if (left[0]-- <= 0) {
                      throw new CancellationException();
                    }
                  }));
    }
  }

  /**
   * A cut is refused, is warned of, or falls where the format cannot show it: between the records
   * of a binary file, or in a text file that declares no length. What is read is never wrong,
   * except for a last number of text that has lost digits.
   */
  @ParameterizedTest
  @MethodSource("fixtures")
  void noticesTruncation(Fixture fixture) throws IOException {
    byte[] bytes = Files.readAllBytes(fixture.file());
    boolean binary = new String(bytes, StandardCharsets.ISO_8859_1).indexOf(0) >= 0;
    double[][] whole = values(fixture.read(fixture.file(), Progress.NONE));
    int unnoticed = 0;
    for (int lost = 1; lost < bytes.length; lost += lost < 40 ? 1 : 1 + bytes.length / MOST_CUTS) {
      Optional<LoadTable> table = attempt(fixture, Arrays.copyOf(bytes, bytes.length - lost));
      if (table.isEmpty() || !table.get().warnings().isEmpty()) {
        continue;
      }
      double[][] cut = values(table.get());
      unnoticed += Arrays.deepEquals(cut, whole) ? 0 : 1;
      for (int i = 0; i < cut.length; i++) {
        int sure = cut[i].length - (binary ? 0 : 1);
        assertArrayEquals(
            Arrays.copyOf(whole[i], sure), Arrays.copyOf(cut[i], sure), lost + " bytes lost");
      }
    }
    assertTrue(!binary || unnoticed <= 2, unnoticed + " cuts gave a shorter result");
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void changedBytesGiveAResultOrAMessage(Fixture fixture) throws IOException {
    byte[] whole = Files.readAllBytes(fixture.file());
    var random = new Random(5);
    for (int run = 0; run < MUTATIONS; run++) {
      byte[] bytes = whole.clone();
      int at = random.nextInt(bytes.length);
      if (run % 2 == 0) {
        bytes[at] = (byte) random.nextInt();
      } else {
        // A length that is far too large, or negative.
        Arrays.fill(bytes, at, Math.min(bytes.length, at + 4), (byte) (run % 4 == 1 ? 0x7f : 0xff));
      }
      attempt(fixture, bytes);
    }
  }

  /** Empty if the reader does not take the content for its own, or refuses it naming the file. */
  private Optional<LoadTable> attempt(Fixture fixture, byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile(folder, "damaged", ""), bytes);
    try {
      if (!fixture.reader().accepts(FileHead.of(file))) {
        return Optional.empty();
      }
      LoadTable table = fixture.read(file, Progress.NONE);
      assertUsable(table);
      return Optional.of(table);
    } catch (InputException e) {
      assertTrue(
          e.getMessage().startsWith(file + ", ") || e.getMessage().startsWith(file + ": "),
          e.getMessage());
      return Optional.empty();
    }
  }

  private static void assertUsable(LoadTable table) {
    assertFalse(table.channels().isEmpty());
    for (Channel column : table.columns()) {
      assertTrue(
          column.values().length > 0 && Arrays.stream(column.values()).allMatch(Double::isFinite));
      assertTrue(column.timeStep().stream().allMatch(step -> step > 0 && Double.isFinite(step)));
    }
  }

  private static double[][] values(LoadTable table) {
    return table.channels().stream().map(Channel::values).toArray(double[][]::new);
  }
}
