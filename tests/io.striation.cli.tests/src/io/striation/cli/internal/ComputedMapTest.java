package io.striation.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import io.striation.analysis.run.Memory;
import io.striation.analysis.run.Runner;
import io.striation.core.Progress;
import io.striation.model.edit.StudyFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A map that takes its damages from the file of an earlier run. */
class ComputedMapTest {
  private static final String TAKEN = "The damage of the nodes is from";
  private static final String ANEW = "so the map is counted anew";

  /** The heading, the fingerprint and the number of sites. */
  private static final int FIRST_VALUE = 23 + 32 + 4;

  @TempDir static Path folder;
  private static Path load;
  private static Path computed;
  private static Run first;

  @BeforeAll
  static void compute() throws IOException {
    load = Files.writeString(folder.resolve("load.csv"), "F,G\n0,1\n3,0\n-1,2\n2,1\n");
    computed = folder.resolve("out/map.damage");
    first = map(load, "--out", folder.resolve("out"));
  }

  private static Run map(Path record, Object... more) {
    Object[] words = {
      "map",
      Run.ROOT.resolve("examples/bracket/bracket.frd.gz"),
      "--load",
      record,
      "--bind 1=F 2=G --curve EC3-2005-71 --nodes 1-400 --json"
    };
    Object[] all = Arrays.copyOf(words, words.length + more.length);
    System.arraycopy(more, 0, all, words.length, more.length);
    return Run.of(all);
  }

  @Test
  void theStudyBesideItGivesTheSameMap() throws IOException {
    Path again = folder.resolve("again");
    Run run = Run.of("run --json", folder.resolve("out/map-computed.fatigue"), "--out", again);
    JsonObject map = run.json().getAsJsonArray("analyses").get(0).getAsJsonObject();
    assertTrue(map.get("methods").toString().contains(TAKEN));
    assertEquals(first.json().get("hotSpots"), map.get("hotSpots"));
    assertEquals(-1, Files.mismatch(folder.resolve("out/map.csv"), again.resolve("map.csv")));
  }

  @Test
  void theStudyMovesWithItsFiles() throws IOException {
    Path job = Files.createDirectory(folder.resolve("job"));
    Path model = Run.ROOT.resolve("examples/bracket/bracket.frd.gz");
    Path here = Path.of("").toRealPath();
    Run.of(
            "map",
            Files.copy(model, job.resolve("bracket.frd.gz")),
            "--mesh",
            here.relativize(Files.createFile(job.resolve("deck.inp")).toRealPath()),
            "--load",
            Files.copy(load, job.resolve("load.csv")),
            "--bind 1=F 2=G --curve EC3-2005-71 --nodes 1-400 --json --out",
            job.resolve("out"))
        .json();
    Path study = Files.move(job, folder.resolve("elsewhere")).resolve("out/map-computed.fatigue");
    assertTrue(Files.readString(study).contains("mesh=\"../deck.inp\""));
    assertTrue(Run.of("run --json", study).json().toString().contains(TAKEN));
  }

  @Test
  void aLaterFormatOrAnotherUpperLimitIsCountedAnew() throws IOException {
    byte[] bytes = Files.readAllBytes(computed);
    bytes["Striation damage map ".length()] = '2';
    Path other = Files.write(folder.resolve("later.damage"), bytes);
    map(load, "--computed", other).assertWarns(ANEW);
    ByteBuffer values = ByteBuffer.wrap(Files.readAllBytes(computed));
    int end = bytes.length - Long.BYTES;
    for (int site = FIRST_VALUE; site < end; site += 5 * Double.BYTES) {
      values.putDouble(site + Double.BYTES, 0.5);
    }
    var sum = new CRC32();
    sum.update(values.array(), 0, end);
    Files.write(other, values.putLong(end, sum.getValue()).array());
    map(load, "--computed", other).assertWarns(ANEW);
  }

  @Test
  void aChangedDeckBesideTheResultEndsTheReuse() throws IOException {
    Path fixtures = Run.ROOT.resolve("bundles/io.striation.io.calculix/fixtures");
    Path result = Files.copy(fixtures.resolve("solids-print.dat"), folder.resolve("job.dat"));
    Path deck = Files.copy(fixtures.resolve("solids-print.inp"), folder.resolve("job.inp"));
    Path out = folder.resolve("printed");
    Run.of("map", result, "--load", load, "--bind 1=F --curve EC3-2005-71 --json --out", out)
        .json();
    StudyFile study = StudyFile.open(out.resolve("map-computed.fatigue"));
    var memory = new Memory();
    Supplier<String> methods =
        () -> new Runner(study, memory).runAll(Progress.NONE).get(0).result().methods().toString();
    assertTrue(methods.get().contains(TAKEN));
    Files.writeString(deck, "\n** changed\n", StandardOpenOption.APPEND);
    assertFalse(methods.get().contains(TAKEN));
  }

  @Test
  void otherFilesOrSettingsAreCountedAnew() throws IOException {
    Run repeated = map(load, "--repeats 2 --computed", computed);
    repeated.assertWarns(ANEW);
    assertEquals(2 * first.number("damage"), repeated.number("damage"));
    Path moved = Files.copy(load, folder.resolve("moved.csv"));
    assertTrue(
        map(moved, "--hot-spots 2 --limit damage<=9 --computed", computed).out().contains(TAKEN));
    Files.writeString(moved, "F,G\n0,1\n3,0\n-1,2\n2,1\n2,1\n");
    Run changed = map(moved, "--computed", computed);
    changed.assertWarns(ANEW);
    assertFalse(changed.out().contains(TAKEN));
  }

  @Test
  void aDamagedFileIsRefusedAndAnotherMethodsValuesAreNotTaken() throws IOException {
    byte[] bytes = Files.readAllBytes(computed);
    Path other = Files.write(folder.resolve("other.damage"), Arrays.copyOf(bytes, 200));
    map(load, "--computed", other).assertRefused("other.damage", "cut short");
    map(load, "--computed", load).assertRefused("no computed map");
    ByteBuffer.wrap(bytes).putDouble(FIRST_VALUE, 1e9);
    map(load, "--computed", Files.write(other, bytes)).assertRefused("damaged");
    var sum = new CRC32();
    sum.update(bytes, 0, bytes.length - Long.BYTES);
    ByteBuffer.wrap(bytes).putLong(bytes.length - Long.BYTES, sum.getValue());
    map(load, "--computed", Files.write(other, bytes)).assertWarns(ANEW);
  }
}
