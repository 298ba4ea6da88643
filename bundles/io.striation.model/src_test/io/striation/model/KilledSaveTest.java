package io.striation.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.model.edit.StudyFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A process that does nothing but save is killed, and leaves one whole version. */
class KilledSaveTest {
  private static final int LENGTH = 2_000_000;

  /** Saves for ever, and says when it has done so once. */
  public static void main(String[] args) throws IOException {
    StudyFile file = StudyFile.create(Path.of(args[0]));
    for (int version = 0; ; version = (version + 1) % 10) {
      file.study().setTitle(String.valueOf(version));
      file.study().setDescription(String.valueOf(version).repeat(LENGTH));
      file.save();
      System.out.println();
    }
  }

  @Test
  void leavesAWholeStudy(@TempDir Path folder) throws Exception {
    Path study = folder.resolve("s.fatigue");
    var random = new Random(1);
    for (int round = 0; round < 3; round++) {
      Process saver =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-cp",
                  System.getProperty("java.class.path"),
                  KilledSaveTest.class.getName(),
                  study.toString())
              .start();
      try {
        assertTrue(saver.getInputStream().read() >= 0, "The first save failed");
        // A reader sees what a kill at that moment would leave, so each look is one more trial.
        for (int look = random.nextInt(5); look < 10; look++) {
          assertWhole(study);
        }
      } finally {
        saver.destroyForcibly().waitFor();
      }
      assertWhole(study);
    }
  }

  private static void assertWhole(Path path) {
    var study = StudyFile.open(path).study();
    assertEquals(LENGTH, study.getDescription().length());
    assertTrue(study.getDescription().endsWith(study.getTitle()));
  }
}
