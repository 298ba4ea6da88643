package io.striation.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.analysis.result.Export;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.run.Outcome;
import io.striation.model.edit.StudyFile;
import io.striation.report.ReportFiles;
import io.striation.report.ResultFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of a run: what they say, and that none is lost. */
class ReportTest {
  @TempDir Path folder;

  @Test
  void theReportStandsAloneAndHasItsConclusionFirst() throws IOException {
    Run.of("run --json", SquareWave.study(folder, "<limit key=\"damage\" max=\"1\"/>", "")).json();
    String html = Files.readString(folder.resolve("s-results/report.html"));
    int at = html.indexOf("<body>");
    for (String piece :
        List.of(
            "Striation 0.",
            "Conclusion",
            "Pass: Damage is 0.0001",
            "<svg",
            ">Warnings<",
            ">Inputs<",
            "Checksum",
            ">Methods<")) {
      at = html.indexOf(piece, at);
      assertTrue(at > 0, piece);
    }
    assertFalse(html.matches("(?s).*(<script|<link|(src|href)=\"(?!data:|#)).*"));
  }

  @Test
  void usersTextStaysText() throws IOException {
    List<String> texts = List.of("=1+1", "<script>x</script>", "@a;-2+3", "say \"µ\", twice\u0007");
    var table =
        new Table(
            "t",
            "'<b>/[x]'",
            List.of(
                Table.Column.words("w", "+w", texts),
                new Table.Column("n", "n", "", new double[] {-1, 0.1 + 0.2, 1e-300, 4})));
    write(Result.builder().add(table).warn(texts).build());
    assertEquals(
        "\uFEFF'+w,n\r\n'=1+1,-1.0\r\n<script>x</script>,0.30000000000000004\r\n'@a;'-2+3,1.0E-300\r\n\"say \"\"µ\"\", twice\u0007\",4.0\r\n",
        Files.readString(folder.resolve("tables/a-t.csv")));
    String html = Files.readString(folder.resolve("report.html"));
    assertTrue(
        html.contains("&lt;script&gt;x") && !html.contains("<script") && !html.contains("\u0007"));
    try (var book = new ZipFile(folder.resolve("tables.xlsx").toFile())) {
      String sheet =
          new String(book.getInputStream(book.getEntry("xl/worksheets/sheet4.xml")).readAllBytes());
      assertTrue(
          sheet.contains("<c r=\"A2\" t=\"s\">") && sheet.contains("0.30000000000000004"), sheet);
      assertFalse(sheet.contains("<f>"));
    }
  }

  @Test
  void theTablesReadBackAsTheyWereComputed() throws IOException {
    double[] values = {1.5, -2e-7, 1 / 3.0};
    write(
        Result.builder()
            .add(
                new Table("t", "Stresses", List.of(new Table.Column("s", "Stress", "MPa", values))))
            .build());
    for (Run run :
        List.of(
            Run.of("inspect --json", folder.resolve("tables/a-t.csv")),
            Run.of("inspect --json --sheet Stresses", folder.resolve("tables.xlsx")))) {
      var channel = run.json().getAsJsonArray("channels").get(0).getAsJsonObject();
      assertEquals("MPa", channel.get("unit").getAsString());
      assertEquals(-2e-7, channel.get("min").getAsDouble());
      assertEquals((1.5 - 2e-7 + 1 / 3.0) / 3, channel.get("mean").getAsDouble(), 1e-15);
    }
  }

  @Test
  void aWriteThatFailsHalfwayReplacesNothing() throws IOException {
    write(Result.builder().add(new Export(".txt", out -> out.write('1'))).build());
    Map<Path, Long> before = contents();
    Result second =
        Result.builder()
            .add(new Export(".txt", out -> out.write(new byte[2])))
            .add(
                new Export(
                    ".bin",
                    out -> {
                      throw new IOException("No space left on device");
                    }))
            .build();
    assertTrue(
        assertThrows(IOException.class, () -> write(second))
            .getMessage()
            .contains("No space left"));
    assertEquals(before, contents());
  }

  @Test
  void aSecondRunIsKeptOutOfAHeldFolder() throws IOException {
    Path study = SquareWave.study(folder);
    try (ResultFolder held = ResultFolder.claim(folder.resolve("s-results"))) {
      Run.of("run", study).assertRefused(held.path().toString(), "another run");
    }
    assertEquals(0, Run.of("run", study).code());
  }

  @Test
  void aResultNeverReplacesAnInput() throws IOException {
    Path load = Files.createDirectory(folder.resolve("tables")).resolve("figures.csv");
    Files.writeString(load, "stress\n0\n100\n0\n");
    Run.of("damage --curve EC3-2005-71", load, "--out", folder).assertRefused("would be replaced");
    assertEquals("stress\n0\n100\n0\n", Files.readString(load));
  }

  @Test
  void aMovedStudyRunsAndANewerOneIsRefusedUntouched() throws IOException {
    SquareWave.study(folder.resolve("here"));
    Path study =
        Files.move(folder.resolve("here"), folder.resolve("over there")).resolve("s.fatigue");
    Run.assertNear(SquareWave.DAMAGE, SquareWave.damage(Run.of("run --json", study)), 1e-12);
    Files.writeString(
        study,
        Files.readString(study).replace("formatVersion=\"1\"", "formatVersion=\"2\" future=\"x\""));
    Map<Path, Long> before = contents();
    Run.of("run", study).assertRefused("newer");
    assertEquals(before, contents());
  }

  private void write(Result result) throws IOException {
    ReportFiles.write(
        StudyFile.create(Path.of("none.fatigue")),
        List.of(new Outcome("a", "test", "Test", result, List.of(), List.of())),
        folder);
  }

  /** A checksum of every file, hidden ones too. */
  private Map<Path, Long> contents() throws IOException {
    Map<Path, Long> sums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        var sum = new CRC32();
        sum.update(Files.isDirectory(file) ? new byte[0] : Files.readAllBytes(file));
        sums.put(file, sum.getValue());
      }
    }
    return sums;
  }
}
