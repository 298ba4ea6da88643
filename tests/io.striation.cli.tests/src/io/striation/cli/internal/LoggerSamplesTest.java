package io.striation.cli.internal;

import static io.striation.cli.internal.Run.assertNear;
import static io.striation.cli.internal.Samples.SAMPLES;
import static io.striation.cli.internal.Samples.expected;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.io.Channel;
import io.striation.io.LoadTable;
import io.striation.io.TextOptions;
import io.striation.io.internal.Readers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files of real loggers against what pyRPC3, openfast_toolbox, scipy, h5py, pyuff and npTDMS read
 * from them, and against the counts of the Python package rainflow.
 */
class LoggerSamplesTest {
  private static final double EXACT = 1e-12;

  private static LoadTable read(String name, String time) {
    return Readers.loads(SAMPLES.resolve(name), new TextOptions("", "", "", time), Progress.NONE);
  }

  private static double number(JsonObject object, String key) {
    return object.get(key).getAsDouble();
  }

  private static double[] numbers(JsonObject object, String key) {
    return object.getAsJsonArray(key).asList().stream()
        .mapToDouble(JsonElement::getAsDouble)
        .toArray();
  }

  private static List<String> texts(JsonObject object, String key) {
    return object.getAsJsonArray(key).asList().stream().map(JsonElement::getAsString).toList();
  }

  /** Without the group of a TDMS path. */
  private static String channelName(JsonElement name) {
    return name.getAsString().replaceAll("^/'.*'/'|'$", "");
  }

  private static Channel named(LoadTable table, String name) {
    return table.channels().stream()
        .filter(channel -> channel.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Run damage(String file, String channel, int slope) {
    return Run.of(
        "damage --json --intercept 1 --basis range --slope",
        slope,
        SAMPLES.resolve(file),
        new StringBuilder("--channel=" + channel));
  }

  private static void assertChannel(
      String file, LoadTable table, JsonObject expected, double share) {
    String name = channelName(expected.get("name"));
    double[] values = named(table, name).values();
    var statistics = Arrays.stream(values).summaryStatistics();
    double tolerance =
        share * Math.max(Math.abs(number(expected, "min")), Math.abs(number(expected, "max")));
    assertEquals(number(expected, "samples"), values.length);
    assertArrayEquals(numbers(expected, "first"), Arrays.copyOf(values, 3), tolerance);
    assertEquals(number(expected, "min"), statistics.getMin(), tolerance);
    assertEquals(number(expected, "max"), statistics.getMax(), tolerance);
    assertEquals(number(expected, "mean"), statistics.getAverage(), tolerance);
    JsonObject rainflow = expected.getAsJsonObject("rainflow");
    Run damage = damage(file, name, 3);
    // The command converts Pa to MPa.
    double cubed = named(table, name).unit().equals("Pa") ? 1e-18 : 1;
    assertNear(cubed * number(rainflow, "sum_count_range3"), damage.number("damage"), share);
    assertEquals(number(rainflow, "full_cycles"), damage.number("fullCycles"));
    assertEquals(number(rainflow, "half_cycles"), damage.number("halfCycles"));
  }

  private static void assertSampling(JsonObject expected, LoadTable table) {
    for (Channel channel : table.channels()) {
      assertEquals(number(expected, "samples"), channel.values().length);
      assertEquals(number(expected, "dt"), channel.timeStep().getAsDouble());
    }
  }

  /** pyRPC3 computes in single precision. */
  @ParameterizedTest
  @CsvSource({
    "rpc3/test1.rsp,1e-6",
    "uff58/Sample_UFF58_ascii.uff,1e-12",
    "uff58/Sample_UFF58b_bin.uff,1e-12",
    "uff58/time-history-not-all-columns-filled.uff,1e-12"
  })
  void rpcAndUniversalFiles(String file, double share) throws IOException {
    JsonObject expected = expected(file);
    LoadTable table = read(file, "");
    assertEquals(
        texts(expected, "channel_names"), table.channels().stream().map(Channel::name).toList());
    assertEquals(texts(expected, "units"), table.channels().stream().map(Channel::unit).toList());
    assertSampling(expected, table);
    assertChannel(file, table, expected.getAsJsonObject("channel"), share);
    if (expected.has("last_channel")) {
      assertChannel(file, table, expected.getAsJsonObject("last_channel"), share);
      // The writer's own figures are those before it rounded to counts of 0.0074.
      double[] values = table.channels().get(0).values();
      var statistics = Arrays.stream(values).summaryStatistics();
      double mean = statistics.getAverage();
      double squares = Arrays.stream(values).map(value -> value * value).sum();
      int count = values.length;
      assertArrayEquals(
          Arrays.stream(expected.get("writer_statistics_channel_1").getAsString().split(","))
              .mapToDouble(Double::parseDouble)
              .toArray(),
          new double[] {
            statistics.getMax(),
            statistics.getMin(),
            mean,
            Math.sqrt((squares - count * mean * mean) / (count - 1)),
            Math.sqrt(squares / count)
          },
          0.0075);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5MW_OC3Hywind_8ms_600s.outb",
        "5MW_OC3Hywind_18ms_600s.outb",
        "5MW_land_Test18.outb",
        "DLC2.3_1.out",
        "DLC1.1_0_NREL5MW_OC3_spar_0.outb",
        "AOC_WSt.outb",
        "AOC_WSt.out"
      })
  void openFast(String name) throws IOException {
    String file = "openfast/" + name;
    JsonObject expected = expected(file);
    LoadTable table = read(file, "");
    assertEquals(
        expected.get("channel_names").getAsString(),
        table.columns().stream().map(Channel::name).collect(Collectors.joining(" ")));
    String units =
        table.columns().stream()
            .map(column -> column.unit().isEmpty() ? "-" : column.unit())
            .collect(Collectors.joining(" "));
    // The reference drops the dot of kN·m from text files.
    assertEquals(
        expected.get("units").getAsString(),
        name.endsWith(".out") ? units.replace("·", "") : units);
    assertSampling(expected, table);
    double[] time = table.time().orElseThrow().values();
    assertEquals(number(expected, "t0"), time[0]);
    for (JsonElement channel : expected.getAsJsonArray("channels")) {
      assertChannel(file, table, channel.getAsJsonObject(), EXACT);
    }
    if (expected.get("del_TwrBsMyt_m4_1Hz_range") instanceof JsonObject equivalent) {
      double elapsed = time[time.length - 1] - time[0];
      assertNear(number(equivalent, "elapsed_s"), elapsed, EXACT);
      assertNear(
          number(equivalent, "astm_unbinned"),
          Math.pow(damage(file, "TwrBsMyt", 4).number("damage") / elapsed, 0.25),
          EXACT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"wagon_recording", "raw1", "raw_timestamps"})
  void tdms(String name) throws IOException {
    String file = "tdms/" + name + ".tdms";
    JsonObject expected = expected(file);
    LoadTable table = read(file, "");
    JsonArray channels = expected.getAsJsonArray("channels");
    assertEquals(channels.size(), table.columns().size());
    for (int i = 0; i < channels.size(); i++) {
      JsonObject channel = channels.get(i).getAsJsonObject();
      Channel found = table.columns().get(i);
      assertEquals(channelName(channel.get("path")), found.name());
      assertEquals(number(channel, "samples"), found.values().length);
      assertEquals(
          channel.get("dt").isJsonNull()
              ? number(expected, "dt_from_first_two_stamps")
              : number(channel, "dt"),
          found.timeStep().getAsDouble());
      String unit = channel.get("unit").isJsonNull() ? "" : channel.get("unit").getAsString();
      assertEquals(channel.has("first") ? "s" : unit, found.unit());
    }
    assertChannel(file, table, expected.getAsJsonObject("channel"), EXACT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"switchingload", "example_qoi"})
  void matlabHistories(String name) throws IOException {
    String file = "matlab/" + name + ".mat";
    JsonObject expected = expected(file);
    LoadTable table = read(file, "");
    assertEquals(1, table.channels().size());
    assertEquals(
        expected.has("dt_median") ? number(expected, "dt_median") : 0,
        table.channels().get(0).timeStep().orElse(0),
        1e-13);
    assertChannel(file, table, expected.getAsJsonObject("channel"), EXACT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"v73_types", "v73_shapes"})
  void matlabShapes(String name) throws IOException {
    String file = "matlab/" + name + ".mat";
    JsonObject expected = expected(file);
    LoadTable table = read(file, "none");
    for (Map.Entry<String, JsonElement> entry : expected.getAsJsonObject("variables").entrySet()) {
      JsonObject variable = entry.getValue().getAsJsonObject();
      double[] values = numbers(variable, "column_major_values");
      double[] shape = numbers(variable, "matlab_shape");
      if (values.length == 1) {
        assertTrue(
            table
                .warnings()
                .toString()
                .contains(entry.getKey() + " (the scalar " + Numbers.format(values[0]) + ")"));
        continue;
      }
      List<Channel> columns =
          table.channels().stream()
              .filter(
                  channel -> channel.name().replaceAll("\\(:,\\d+\\)$", "").equals(entry.getKey()))
              .toList();
      double[] found =
          columns.stream().flatMapToDouble(column -> Arrays.stream(column.values())).toArray();
      assertEquals(shape[0] == 1 ? 1 : shape[1], columns.size());
      assertEquals(shape[0] * shape[1], found.length);
      assertArrayEquals(
          values,
          Arrays.copyOf(found, values.length),
          variable.get("matlab_class").getAsString().equals("single") ? 1e-7 : 0);
    }
  }

  @Test
  void testData() throws IOException {
    JsonObject expected = expected("test-data/virkler.mat");
    for (String file : List.of("test-data/virkler.mat", "test-data/virkler.csv")) {
      List<double[]> columns = read(file, "").channels().stream().map(Channel::values).toList();
      int last = columns.get(0).length - 1;
      assertArrayEquals(numbers(expected, "shape"), new double[] {last + 1, columns.size()});
      assertArrayEquals(
          numbers(expected, "crack_length_first_last"),
          new double[] {columns.get(0)[0], columns.get(0)[last]});
      assertArrayEquals(
          numbers(expected, "specimen_1_first_cycles"), Arrays.copyOf(columns.get(1), 3));
      var lives = columns.stream().skip(1).mapToDouble(column -> column[last]).summaryStatistics();
      JsonObject cycles = expected.getAsJsonObject("cycles_at_last_length");
      assertEquals(number(cycles, "min"), lives.getMin());
      assertEquals(number(cycles, "max"), lives.getMax());
      assertNear(number(cycles, "mean"), lives.getAverage(), EXACT);
    }
    // As the files' first rows read.
    assertEquals(
        List.of("Failure", "RunOut"),
        read("test-data/sn_pylife_demo.csv", "").textColumns().get(0).cells().subList(0, 2));
    assertEquals(34000, named(read("test-data/sn_pylife_reference.csv", ""), "cycles").values()[0]);
    LoadTable constants = read("test-data/strain_life_constants.csv", "");
    assertEquals("sae_950c", constants.textColumns().get(0).cells().get(0));
    assertEquals(-0.095, named(constants, "b").values()[0]);
  }

  /** The fixtures hold the example of ASTM E1049, Fig. 6, and three more points. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "matlab/fixtures/contract/v7.mat|x(:,2)",
        "matlab/fixtures/contract/v73.mat|x(:,2)",
        "text/fixtures/contract/titled.xlsx|Fz"
      })
  void librariesLoadAndPrintNothing(String file, String channel) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    var printed = new ByteArrayOutputStream();
    try (var capture = new PrintStream(printed, true, StandardCharsets.UTF_8)) {
      System.setOut(capture);
      System.setErr(capture);
      Run run =
          Run.of(
              "damage --json --slope 3 --intercept 1 --basis range --channel",
              channel,
              Run.ROOT.resolve("bundles/io.striation.io." + file));
      // The example's ranges give 1094, and the further points add half cycles of 3.5 and 2.
      assertNear(1094 + (3.5 * 3.5 * 3.5 + 8) / 2, run.number("damage"), EXACT);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertEquals("", printed.toString(StandardCharsets.UTF_8));
  }
}
