package io.striation.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fe.FeModel;
import io.striation.fe.StressCase;
import io.striation.io.FileHead;
import io.striation.io.FormatReader;
import io.striation.io.StressOptions;
import io.striation.io.internal.Format;
import io.striation.io.internal.Readers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every stress reader does, tried on the files in each bundle's fixtures/contract. */
class StressReaderContractTest {
  /** Formats with an end mark or a stated length. In the others, a cut can leave a valid file. */
  private static final Set<String> SHOW_EVERY_CUT = Set.of("frd", "vtu", "vmap");

  private static final int CUTS = 40;
  private static final int CHANGES = 30;
  private static final Progress CANCEL =
      fraction -> {
        throw new CancellationException();
      };

  @TempDir Path folder;

  static List<Path> fixtures() throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path bundle : list(Run.ROOT.resolve("bundles"))) {
      list(bundle.resolve("fixtures/contract")).stream()
          .filter(file -> !file.toString().matches(".*\\.(inp|bdf|inc)"))
          .filter(file -> Readers.formatOf(file, "").holdsStress())
          .forEach(found::add);
    }
    return found;
  }

  private static List<Path> list(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.sorted().toList();
    }
  }

  private static String formatOf(Path file) {
    return Readers.formatOf(file, "").id();
  }

  @Test
  void everyReaderHasItsOwnIdAndAFixture() throws IOException {
    List<String> ids = Readers.formats().stream().map(Format::id).toList();
    assertEquals(ids, ids.stream().distinct().toList());
    assertTrue(
        Readers.formats().stream()
            .filter(Format::holdsStress)
            .allMatch(format -> format.id().matches("[a-z0-9-]+")));
    assertEquals(
        new TreeSet<>(
            Readers.formats().stream().filter(Format::holdsStress).map(Format::id).toList()),
        new TreeSet<>(fixtures().stream().map(StressReaderContractTest::formatOf).toList()));
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void exactlyOneReaderTakesItUnderAnyName(Path fixture) throws IOException, CoreException {
    String format = formatOf(fixture);
    for (String name : List.of("result", "loads.csv", "job.frd")) {
      FileHead head = FileHead.of(Files.copy(fixture, folder.resolve(name)));
      List<String> takers = new ArrayList<>();
      for (String point : List.of("stressReaders", "loadReaders")) {
        for (IConfigurationElement reader :
            RegistryFactory.getRegistry().getConfigurationElementsFor("io.striation.io." + point)) {
          boolean own = format.equals(reader.getAttribute("id"));
          if ((own || !"true".equals(reader.getAttribute("fallback")))
              && ((FormatReader) reader.createExecutableExtension("class")).accepts(head)) {
            takers.add(reader.getAttribute("id"));
          }
        }
      }
      assertEquals(List.of(format), takers, name);
      assertEquals(format, formatOf(head.file()));
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void givesFiniteCasesUnderTheirListedNames(Path fixture) {
    Progress bounded = fraction -> assertTrue(fraction >= 0 && fraction <= 1, "" + fraction);
    FeModel model = Readers.stresses(fixture, bounded);
    assertFalse(model.caseNames().isEmpty());
    for (int i = model.caseNames().size() - 1; i >= 0; i--) {
      StressCase stresses = model.load(i, bounded);
      assertEquals(model.caseNames().get(i), stresses.name());
      assertTrue(Double.isFinite(stresses.maxVonMises()) && stresses.maxVonMises() > 0);
    }
    model.companions().forEach(companion -> assertTrue(Files.isRegularFile(companion)));
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void canBeCancelledAndUsedAfterwards(Path fixture) {
    assertThrows(CancellationException.class, () -> Readers.stresses(fixture, CANCEL));
    double expected = Readers.stresses(fixture, Progress.NONE).load(0, Progress.NONE).maxVonMises();
    FeModel model = Readers.stresses(fixture, Progress.NONE);
    try {
      assertEquals(expected, model.load(0, CANCEL).maxVonMises()); // a case that is in memory
    } catch (CancellationException e) {
      assertEquals(expected, model.load(0, Progress.NONE).maxVonMises());
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void aCutIsRefusedWithFileAndPlaceOrLeavesAValidFile(Path fixture) throws IOException {
    byte[] whole = Files.readAllBytes(fixture);
    String format = formatOf(fixture);
    var random = new Random(8);
    int refused = 0;
    for (int i = 0; i < CUTS; i++) {
      refused += isRefused(Arrays.copyOf(whole, random.nextInt(whole.length - 2)), format) ? 1 : 0;
    }
    assertTrue(refused >= (SHOW_EVERY_CUT.contains(format) ? CUTS : 1), refused + " refused");
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void aChangedByteGivesAResultOrARefusalWithFileAndPlace(Path fixture) throws IOException {
    String format = formatOf(fixture);
    var random = new Random(9);
    for (int i = 0; i < CHANGES; i++) {
      byte[] bytes = Files.readAllBytes(fixture);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      isRefused(bytes, format);
    }
  }

  /** Fails on any outcome but finite cases or a refusal with file and place. */
  private boolean isRefused(byte[] content, String format) throws IOException {
    Path file = Files.write(Files.createTempFile(folder, "damaged", ""), content);
    try {
      FeModel model = Readers.stresses(file, format, StressOptions.AUTO, Progress.NONE);
      for (int set = 0; set < model.caseNames().size(); set++) {
        StressCase stresses = model.load(set, Progress.NONE);
        assertTrue(Double.isFinite(stresses.maxVonMises()));
      }
      return false;
    } catch (InputException e) {
      assertTrue(String.valueOf(e.getMessage()).startsWith(file + ", "), e.getMessage());
      return true;
    }
  }
}
