package io.striation.io.vmap.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fe.FeModel;
import io.striation.fe.Place;
import io.striation.fe.StressCase;
import io.striation.fe.StressTensor;
import io.striation.io.StressOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Synthetic files that h5py wrote, against the values that fixtures/generate.py prescribes. */
class VmapTest {
  private static final Path PARTS = Path.of("fixtures/contract/parts.vmap");

  private static FeModel read(Path file) throws IOException {
    return new VmapReader().read(file, StressOptions.AUTO, Progress.NONE);
  }

  private static Optional<StressTensor> row(double s) {
    return Optional.of(new StressTensor(s + 1, s + 2, s + 3, s + 4, s + 5, s + 6));
  }

  @Test
  void joinsPartsAndReadsEveryLocation() throws IOException {
    FeModel model = read(PARTS);
    assertEquals(
        List.of("STATE-1", "STATE-2", "STATE-3", "STATE-9", "STATE-10"), model.caseNames());
    assertEquals(Map.of("tet4", 2, "VMAP_ELEM_1D_LINE_2", 1), model.mesh().elementCounts());
    assertEquals(3, model.warnings().size());
    assertTrue(model.warnings().get(1).contains("geometry 2 are those of the file plus 100"));
    assertTrue(model.warnings().get(2).contains("another mesh of the part left"));
    List<StressCase> cases =
        IntStream.range(0, model.caseNames().size())
            .mapToObj(set -> model.load(set, Progress.NONE))
            .toList();
    assertEquals(row(110), cases.get(0).atNode(12));
    assertEquals(row(230), cases.get(0).atNode(114));
    assertEquals(row(200), cases.get(1).at(Place.centroid(105)));
    assertEquals(row(120), cases.get(2).at(Place.integrationPoint(5, 3)));
    assertEquals(row(220), cases.get(3).at(Place.elementNode(105, 113)));
    assertEquals(List.of(), cases.get(3).localAxes());
    assertEquals(1, cases.get(4).localAxes().size());
  }

  @Test
  void refusesALinkAndAnImpossibleSize() {
    Map.of("link", "links are not followed", "huge", "more than there is memory for")
        .forEach(
            (name, part) -> {
              Path file = Path.of("fixtures", name + ".vmap");
              String message = assertThrows(InputException.class, () -> read(file)).getMessage();
              assertTrue(
                  message.contains(".vmap, object /VMAP") && message.contains(part), message);
            });
  }

  @Test
  void aChangedFileGivesAResultOrAPlacedRefusal(@TempDir Path folder) throws IOException {
    var random = new Random(6);
    int refused = 0;
    for (int i = 0; i < 80; i++) {
      byte[] bytes = Files.readAllBytes(PARTS);
      for (int change = 0; change < 8; change++) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      try {
        FeModel model = read(Files.write(folder.resolve(i + ".vmap"), bytes));
        for (int set = 0; set < model.caseNames().size(); set++) {
          StressCase stresses = model.load(set, Progress.NONE);
          assertTrue(Double.isFinite(stresses.maxVonMises()));
        }
      } catch (InputException e) {
        assertTrue(e.getMessage().matches("(?s).*\\.vmap, (object|byte) .*"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 0);
  }
}
