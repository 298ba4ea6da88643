package io.striation.cli.internal;

import static io.striation.cli.internal.Run.assertNear;
import static io.striation.cli.internal.Samples.SAMPLES;
import static io.striation.cli.internal.Samples.expected;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.striation.core.Progress;
import io.striation.io.TextOptions;
import io.striation.io.internal.Readers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of real solvers and loggers against what other programs read from them. */
class SamplesTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "beam10p_2steps_ascii",
        "beam10p_2steps_binary",
        "shell3",
        "modelchel",
        "thermal_mesh"
      })
  void calculixResults(String name) throws IOException {
    JsonObject expected = expected("calculix-frd/" + name + ".frd");
    Path file = SAMPLES.resolve("calculix-frd/" + name + ".frd");
    // The binary file is compared with its twin of six digits.
    double share = name.endsWith("binary") ? 1e-5 : 1e-12;
    for (JsonElement element : expected.getAsJsonArray("load_cases")) {
      JsonObject set = element.getAsJsonObject();
      for (JsonElement tensor : set.getAsJsonArray("tensors")) {
        JsonObject json =
            Run.of("inspect --json --node", tensor.getAsJsonObject().get("node"), file).json();
        assertEquals(expected.get("nodes"), json.get("nodes"));
        assertEquals(expected.get("elements"), json.get("elements"));
        JsonArray cases = json.getAsJsonArray("cases");
        assertEquals(expected.get("stress_sets").getAsInt(), cases.size());
        JsonObject found = cases.get(set.get("set_number").getAsInt() - 1).getAsJsonObject();
        assertNear(
            set.getAsJsonObject("max_von_mises").get("value").getAsDouble(),
            found.get("maxVonMises").getAsDouble(),
            share);
        List<String> order = List.of("xx", "yy", "zz", "xy", "yz", "xz");
        for (int i = 0; i < order.size(); i++) {
          assertNear(
              tensor.getAsJsonObject().getAsJsonArray("s").get(i).getAsDouble(),
              found.getAsJsonObject("stress").get(order.get(i)).getAsDouble(),
              share);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text-loads/sea.dat", "text-loads/strain_signal.txt", "text-loads/bridge_strain_load01.csv",
        "text-loads/bridge_strain_reference.csv", "sequences/rainflow-seq2.txt",
            "sequences/closure-seq1.txt"
      })
  void loads(String name) throws IOException {
    JsonObject file = expected(name);
    JsonObject expected = file.getAsJsonObject("channel");
    JsonArray channels =
        Run.of("inspect --json", SAMPLES.resolve(name)).json().getAsJsonArray("channels");
    assertEquals(1, channels.size());
    JsonObject channel = channels.get(0).getAsJsonObject();
    for (String key : List.of("samples", "min", "max", "mean")) {
      assertEquals(
          expected.get(key).getAsDouble(),
          channel.get(key).getAsDouble(),
          1e-12 * Math.abs(expected.get("max").getAsDouble()),
          key);
    }
    double[] values =
        Readers.loads(SAMPLES.resolve(name), TextOptions.AUTO, Progress.NONE)
            .channels()
            .get(0)
            .values();
    JsonArray first = expected.getAsJsonArray("first");
    for (int i = 0; i < first.size(); i++) {
      assertNear(first.get(i).getAsDouble(), values[i], 1e-12);
    }
    JsonElement step = file.has("dt") ? file.get("dt") : file.get("dt_median");
    assertEquals(step == null ? "null" : step.toString(), channel.get("timeStep").toString());
    JsonObject rainflow = expected.getAsJsonObject("rainflow");
    Run damage =
        Run.of("damage --json --slope 3 --intercept 1 --basis range", SAMPLES.resolve(name));
    assertNear(rainflow.get("sum_count_range3").getAsDouble(), damage.number("damage"), 1e-12);
    assertEquals(rainflow.get("full_cycles").getAsDouble(), damage.number("fullCycles"));
    assertEquals(rainflow.get("half_cycles").getAsDouble(), damage.number("halfCycles"));
  }
}
