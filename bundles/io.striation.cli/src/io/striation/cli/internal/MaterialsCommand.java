package io.striation.cli.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.striation.analysis.run.MaterialLibraries;
import io.striation.model.study.Material;
import io.striation.report.JsonReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code striation materials}. */
@Command(
    name = "materials",
    description = "List or search the names that --material and --curve take.",
    footer = {
      "%nYour own libraries are the .fatigue files in ~/.striation/materials, or in the folder that STRIATION_MATERIALS names.",
      "%nExample:%n  striation materials strain-life 1045 --sources"
    })
final class MaterialsCommand implements Runnable {
  private final Console console;

  @Parameters(
      paramLabel = "WORD",
      description = "Only materials with all of these in their name, description, data or source.")
  private List<String> words = new ArrayList<>();

  @Option(names = "--sources", description = "Also say where the values come from.")
  private boolean sources;

  @Mixin private JsonFlag json = new JsonFlag();

  MaterialsCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    console.warn(MaterialLibraries.faults());
    List<Material> found = MaterialLibraries.search(String.join(" ", words));
    if (json.set) {
      var materials = new JsonArray();
      found.forEach(material -> materials.add(json(material)));
      var result = new JsonObject();
      result.add("materials", materials);
      console.out().print(JsonReport.text(result));
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    for (Material material : found) {
      rows.add(List.of(Objects.toString(material.getName(), ""), description(material)));
      if (sources) {
        rows.add(List.of("", "Holds: " + MaterialLibraries.describe(material)));
        MaterialLibraries.sources(material).forEach(s -> rows.add(List.of("", "Source: " + s)));
      }
    }
    console.printRows(rows);
    if (found.isEmpty()) {
      console.err().println("No material has all of these words.");
    }
  }

  private static JsonObject json(Material material) {
    var json = new JsonObject();
    json.addProperty("name", material.getName());
    json.addProperty("description", description(material));
    json.addProperty("holds", MaterialLibraries.describe(material));
    json.add("sources", JsonReport.strings(MaterialLibraries.sources(material)));
    return json;
  }

  private static String description(Material material) {
    return Objects.toString(material.getDescription(), "");
  }
}
