package io.striation.io.text.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.io.Channel;
import io.striation.io.LoadTable;
import io.striation.io.TextOptions;
import io.striation.io.internal.TimeSteps;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The byte-level path against the row-by-row one, and against Java's own parser. */
class PlainRowsTest extends TableTestBase {
  private static final List<String> ODD_CELLS =
      List.of(
          "",
          "NaN",
          "n/a",
          "inf",
          "1e999",
          "1.5x",
          "1,234",
          "1.234",
          "0,5",
          "0.5",
          "1 234",
          "15.",
          ".5",
          "+.5e1",
          "-",
          "1e",
          "1e+",
          "1.5D+03",
          "1.5-100",
          "\"7\"",
          "\"7",
          "\"a\n1\"",
          "\u22123",
          "Total",
          "12:30",
          "1e0005",
          "--1",
          "-0",
          "7\t",
          "\0",
          "1e-400",
          "#N/A");
  private static final List<String> ODD_LINES =
      List.of("", " ", "# note", "End of data", "5", "\r", "-----", "1,2;3 4|5\t6");

  @Test
  void givesTheSameTableAndTheSameErrors() throws IOException {
    var random = new Random(5);
    int tables = 0;
    for (int run = 0; run < 150; run++) {
      String text = table(random);
      // The layout is found from a few lines, which saves most of the test's time.
      String start = text.substring(0, text.indexOf('\n', 500) + 1).replace("\uFEFF", "");
      var file =
          new TextFile(
              Files.writeString(folder.resolve("loads.csv"), text),
              StandardCharsets.UTF_8,
              false,
              start);
      // No line fits into a block of one byte, so that reader takes all row by row.
      String careful = outcome(new TextTableReader(1), file);
      assertEquals(
          careful, outcome(new TextTableReader(100 + random.nextInt(900)), file), "run " + run);
      tables += careful.startsWith("table") ? 1 : 0;
    }
    assertTrue(tables > 50 && tables < 140, tables + " of 150 are tables");
  }

  private static String table(Random random) {
    String separator = List.of(",", ", ", ";", "\t", "|", "  ").get(random.nextInt(6));
    char mark = separator.startsWith(",") || random.nextBoolean() ? '.' : ',';
    String end = (random.nextInt(4) == 0 ? separator : "") + (random.nextBoolean() ? "\n" : "\r\n");
    int width = 1 + random.nextInt(3);
    boolean timed = width > 1 && random.nextBoolean();
    int form = random.nextInt(5);
    int laterForm = random.nextInt(3) == 0 ? random.nextInt(5) : form;
    var text = new StringBuilder(random.nextInt(4) == 0 ? "\uFEFF" : "");
    if (random.nextInt(4) > 0) {
      text.append(
              String.join(
                  separator, List.of(timed ? "time" : "Fx", "\"Fy\"", "Fz").subList(0, width)))
          .append(end);
    }
    int oddity = random.nextInt(3) == 0 ? Integer.MAX_VALUE : 150;
    for (int row = 0; row < Labels.MIXED_ROWS + 300; row++) {
      boolean late = row > Labels.MIXED_ROWS + 50;
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < width; i++) {
        cells.add(
            timed && i == 0
                ? "" + row
                : number(random, late ? laterForm : form).replace('.', mark));
      }
      if (late && random.nextInt(oddity) == 0) {
        cells.set(random.nextInt(width), ODD_CELLS.get(random.nextInt(ODD_CELLS.size())));
      }
      if (late && random.nextInt(oddity) == 0 && random.nextBoolean()) {
        text.append(ODD_LINES.get(random.nextInt(ODD_LINES.size()))).append('\n');
      }
      text.append(String.join(separator, cells)).append(end);
    }
    return text.substring(0, text.length() - (random.nextInt(4) == 0 ? random.nextInt(6) : 0));
  }

  private static String number(Random random, int form) {
    return switch (form) {
      case 0 -> "" + (random.nextInt(2000) - 1000);
      case 1 -> BigDecimal.valueOf(1000 + random.nextInt(900_000), 3).toString();
      case 2 -> BigDecimal.valueOf(random.nextInt(), 6).toPlainString();
      case 3 ->
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(60) - 25)
              .toString();
      default -> "" + random.nextGaussian() * Math.pow(10, random.nextInt(600) - 300);
    };
  }

  private static String outcome(TextTableReader reader, TextFile file) throws IOException {
    try {
      LoadTable table = reader.read(file, Choices.of(TextOptions.AUTO), Progress.NONE);
      List<Object> parts =
          new ArrayList<>(List.of(table.warnings(), table.guesses(), table.textColumns()));
      for (Channel channel : table.columns()) {
        parts.add(
            List.of(
                channel.name(), channel.timeStep(), table.place().apply(Labels.MIXED_ROWS + 250)));
        try {
          parts.add(Arrays.hashCode(channel.valuesWithGaps()));
          parts.add(channel.values().length);
        } catch (InputException e) {
          parts.add(e.getMessage());
        }
      }
      return "table " + parts;
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  @Test
  void roundsAsJavaDoes() {
    var random = new Random(6);
    List<String> cells = IntStream.range(0, 50_000).mapToObj(i -> number(random, i % 5)).toList();
    Body body = Body.of(List.of(new Row(1, List.of("1"), "1")), Separator.SPACE);
    for (DecimalMark mark : DecimalMark.values()) {
      PlainRows rows = PlainRows.of(body, mark).orElseThrow();
      byte[] bytes =
          (String.join("\n", cells) + "\n")
              .replace('.', mark.character())
              .getBytes(StandardCharsets.US_ASCII);
      assertTrue(rows.parse(bytes, 0, bytes.length));
      assertArrayEquals(cells.stream().mapToDouble(Double::parseDouble).toArray(), rows.column(0));
    }
  }

  /** Whole steps need no rounding, so sorting them gives the median exactly. */
  @Test
  void findsTheMedianStepOfLongRecords() {
    var random = new Random(7);
    for (int kinds : new int[] {1, 2, 3, 50, 1_000_000, -10}) {
      // In the last case every probe meets the same step, which is not the median.
      double[] steps =
          IntStream.range(0, 40_010)
              .mapToDouble(i -> kinds > 0 ? 1 + random.nextInt(kinds) : 1 + i % 10)
              .toArray();
      double[] time = new double[steps.length + 1];
      for (int i = 0; i < steps.length; i++) {
        time[i + 1] = time[i] + steps[i];
      }
      Arrays.sort(steps);
      assertEquals(steps[(steps.length - 1) / 2], TimeSteps.of(time).median());
    }
  }
}
