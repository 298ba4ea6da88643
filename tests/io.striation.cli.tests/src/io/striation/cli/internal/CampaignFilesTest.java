package io.striation.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.striation.analysis.run.NamedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which files a campaign takes. Each record is one cycle, whose damage is its range cubed. */
class CampaignFilesTest {
  private static final String CUBE = "damage --json --slope 3 --intercept 1 --basis range";

  @TempDir Path folder;

  @Test
  void resultsAmongTheRecordsAreNotReadBack() throws IOException {
    cycle("site/r1.csv", "load", 1);
    cycle("site/r2.csv", "load", 3);
    write("site/study.fatigue", "");
    for (String out : List.of("site/out", "site/out", "site", "site")) {
      Run run = Run.of(CUBE, folder.resolve("site/**"), "--out", folder.resolve(out));
      assertEquals(14, run.number("damage"));
    }
    assertEquals(14, Run.of(CUBE, folder.resolve("site")).number("damage"));
  }

  @Test
  void noResultReplacesOrJoinsTheRecords() throws IOException {
    Path record = cycle("site/tables/damage-records.csv", "load", 2);
    Path out = folder.resolve("site");
    Run.of(CUBE, out.resolve("**/*.csv"), "--out", out).assertRefused("among the records");
    Run.of(CUBE, out.resolve("tables"), "--out", out).assertRefused("for a record");
    Path list = write("site/report.html", "../r.csv\n");
    cycle("r.csv", "load", 1);
    Run.of(CUBE, "@" + list, "--out", out).assertRefused("would be replaced");
    assertEquals(8, Run.of(CUBE, record).number("damage"));
  }

  @Test
  void aFolderThatLooksLikeAPatternIsTakenAsItStands() throws IOException {
    cycle("run [1]/r 1.csv", "load", 2);
    cycle("run 1/r 1.csv", "load", 1);
    assertEquals(8, Run.of(CUBE, folder.resolve("run [1]/*.csv")).number("damage"));
  }

  @Test
  void noRecordTakesTheConditionOfItsNamesake() throws IOException {
    cycle("site/a/r.csv", "load", 1);
    cycle("site/r.csv", "load", 2);
    Path table = write("site/wind.txt", "r.csv,5\n");
    Run.of(CUBE, folder.resolve("site/**/*.csv"), "--condition-table", table)
        .assertRefused("several records are named r.csv");
  }

  @Test
  void loadsInDifferentUnitsAreNotSummed() throws IOException {
    cycle("site/1.csv", "load", 1);
    cycle("site/2.csv", "load [kN]", 1);
    cycle("site/3.csv", "load [N]", 1000);
    Path site = folder.resolve("site");
    Run.of(CUBE, site, "--join given").assertRefused("3.csv is in N", "in kN");
    Run.of(CUBE, site, "--years 20 --time-step 1").assertRefused("3.csv is in N");
    Run.of("damage --equivalent-slope 4", site).assertRefused("3.csv is in N");
  }

  @Test
  void stampsShowEveryChangeWithinAFolderPatternOrList() throws IOException {
    cycle("site/r1.csv", "load", 1);
    write("list.txt", "site/r1.csv\nsite/r2.csv\n");
    var files = new NamedFiles(folder::resolve);
    for (String name : List.of("site", "s*/*.csv", "@list.txt", "site/r1.csv\nsite/r2.csv")) {
      var alone = files.stamps(name);
      Path second = cycle("site/r2.csv", "load", 1);
      var added = files.stamps(name);
      assertNotEquals(alone, added, name);
      cycle("site/r2.csv", "load", 10);
      assertNotEquals(added, files.stamps(name), name);
      Files.delete(second);
      assertEquals(alone, files.stamps(name), name);
    }
  }

  private Path cycle(String name, String heading, int range) throws IOException {
    return write(name, heading + "\n0\n" + range + "\n0\n");
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
