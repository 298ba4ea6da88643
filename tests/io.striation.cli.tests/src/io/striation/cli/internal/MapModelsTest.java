package io.striation.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.striation.core.Progress;
import io.striation.fe.Mesh;
import io.striation.fe.Vector3;
import io.striation.io.internal.Readers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damage maps of models that CalculiX has solved. */
class MapModelsTest {
  /** One cycle of range 1 on the curve N = 1 / S: the damage is the stress of the load case. */
  private static Run mapOfStress(Path result, Path folder) throws IOException {
    Path load = Files.writeString(folder.resolve("load.csv"), "time,F\n0,0\n1,1\n2,0\n");
    return Run.of(
        "map",
        result,
        "--load",
        load,
        "--bind 1=F --slope 1 --intercept 1 --basis range --json --out",
        folder.resolve("out"));
  }

  private static Mesh mesh(Path file) {
    return Readers.stresses(file, Progress.NONE).mesh();
  }

  private static Vector3 place(Mesh mesh, JsonElement spot) {
    return mesh.position(spot.getAsJsonObject().get("node").getAsInt()).orElseThrow();
  }

  /**
   * The factor on the net stress is the cubic of Roark's Formulas for Stress and Strain, Table
   * 17.1, for a central hole in a strip of finite width, here with d / W = 0.2.
   */
  @Test
  void meetsTheHandbookAtAHoleInAPlate(@TempDir Path folder) throws IOException {
    Path plate = Run.ROOT.resolve("tests/io.striation.cli.tests/fixtures/hole/plate.frd.gz");
    JsonElement worst = mapOfStress(plate, folder).json().getAsJsonArray("hotSpots").get(0);
    assertEquals(0, place(mesh(plate), worst).x());
    assertEquals(10, place(mesh(plate), worst).y());
    double ratio = 0.2;
    double factor = 3 - 3.13 * ratio + 3.66 * ratio * ratio - 1.53 * Math.pow(ratio, 3);
    Run.assertNear(factor / (1 - ratio), worst.getAsJsonObject().get("damage").getAsDouble(), 0.02);
  }

  @Test
  void readsBackEverySolidOfAnExport(@TempDir Path folder) throws IOException {
    Path solids = Run.ROOT.resolve("bundles/io.striation.io.calculix/fixtures/solids-text.frd");
    mapOfStress(solids, folder).json();
    Mesh solved = mesh(solids);
    Mesh written = mesh(folder.resolve("out/map.frd"));
    assertEquals(6, written.elementCounts().size());
    for (int cell = 0; cell < solved.cellCount(); cell++) {
      Mesh.Element element = solved.element(solved.cellId(cell)).orElseThrow();
      assertEquals(element.type(), written.type(cell));
      assertEquals(element.nodeIds(), written.element(solved.cellId(cell)).orElseThrow().nodeIds());
      element.nodeIds().forEach(id -> assertEquals(solved.position(id), written.position(id)));
    }
  }

  /** The features lie where generate.py puts them; the clamp, at x = 0, is not among them. */
  @Test
  void findsTheHolesTheFilletAndTheBendOfTheBracket(@TempDir Path folder) throws IOException {
    Path example = Run.ROOT.resolve("examples/bracket");
    Run run = Run.of("run", example.resolve("bracket.fatigue"), "--out", folder);
    assertEquals(0, run.code(), run.err());
    assertFalse(run.err().contains("has changed"), run.err());
    JsonObject results =
        JsonParser.parseString(Files.readString(folder.resolve("results.json"))).getAsJsonObject();
    JsonObject map = results.getAsJsonArray("analyses").get(0).getAsJsonObject();
    Mesh mesh = mesh(example.resolve("bracket.frd.gz"));
    List<String> features =
        map.getAsJsonArray("hotSpots").asList().stream()
            .map(spot -> feature(place(mesh, spot)))
            .toList();
    assertEquals("foot hole", features.get(0));
    assertEquals(Set.of("foot hole", "fillet", "bend", "arm hole"), Set.copyOf(features));
    assertEquals(4, features.stream().filter("fillet"::equals).count(), "both sides and faces");
  }

  private static String feature(Vector3 at) {
    if (Math.abs(Math.hypot(at.x() - 117.807, at.y()) - 6) < 0.01) {
      return "foot hole";
    }
    if (Math.abs(Math.hypot(at.x() - 84.807, Math.abs(at.y()) - 40) - 15) < 0.01) {
      return "fillet";
    }
    if (Math.abs(Math.hypot(at.x() - 142.807, at.z() - 14) - 10) < 0.01) {
      return "bend";
    }
    return Math.abs(Math.hypot(at.y(), at.z() - 47) - 11) < 0.01 ? "arm hole" : at.toString();
  }
}
