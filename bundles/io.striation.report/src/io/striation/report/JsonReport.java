package io.striation.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Value;
import io.striation.analysis.run.Outcome;
import io.striation.analysis.run.Verdict;
import java.util.List;

/** Results as JSON. Scripts rely on the keys: add to them, and never rename one. */
public final class JsonReport {
  private JsonReport() {}

  /** The content of {@code results.json}. */
  public static JsonObject of(String title, List<Outcome> outcomes) {
    var analyses = new JsonArray();
    var paths = new JsonArray();
    outcomes.forEach(
        outcome ->
            (outcome.type().equals(Outcome.STRESS_PATH) ? paths : analyses).add(of(outcome)));
    var json = new JsonObject();
    json.addProperty("version", Version.text());
    json.addProperty("study", title);
    json.addProperty("passed", outcomes.stream().allMatch(Outcome::passed));
    json.add("analyses", analyses);
    json.add("paths", paths);
    return json;
  }

  /** One outcome, with each of its values under its own key; an absent value is null. */
  public static JsonObject of(Outcome outcome) {
    var json = new JsonObject();
    var units = new JsonObject();
    json.addProperty("name", outcome.name());
    json.addProperty("type", outcome.type());
    for (Value value : outcome.result().values()) {
      json.add(value.key(), value.content().map(JsonReport::primitive).orElse(JsonNull.INSTANCE));
      if (!value.unit().isEmpty()) {
        units.addProperty(value.key(), value.unit());
      }
    }
    outcome.result().tables().stream()
        .filter(Table::main)
        .forEach(table -> json.add(table.key(), rows(table)));
    json.add("units", units);
    var limits = new JsonArray();
    outcome.verdicts().forEach(verdict -> limits.add(limit(verdict)));
    json.add("limits", limits);
    json.add("warnings", strings(outcome.result().warnings()));
    json.add("methods", strings(outcome.result().methods()));
    var inputs = new JsonArray();
    for (Outcome.Input input : outcome.inputs()) {
      var row = new JsonObject();
      row.addProperty("part", input.part());
      row.addProperty("setting", input.key());
      row.addProperty("value", input.value());
      row.addProperty("unit", input.unit());
      inputs.add(row);
    }
    json.add("inputs", inputs);
    var tables = new JsonObject();
    outcome.result().tables().forEach(table -> tables.add(table.key(), columns(table)));
    json.add("tables", tables);
    return json;
  }

  /** An array of strings. */
  public static JsonArray strings(List<String> texts) {
    var array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }

  /** Indented, with a closing line end. */
  public static String text(JsonElement json) {
    return new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(json)
        + "\n";
  }

  private static JsonObject limit(Verdict verdict) {
    var json = new JsonObject();
    json.addProperty("key", verdict.key());
    json.addProperty("bound", verdict.bound());
    json.add(
        "value",
        verdict.value().isPresent() ? primitive(verdict.value().getAsDouble()) : JsonNull.INSTANCE);
    json.addProperty("passed", verdict.passed());
    return json;
  }

  private static JsonArray rows(Table table) {
    var rows = new JsonArray();
    for (int i = 0; i < table.rows(); i++) {
      var row = new JsonObject();
      for (Table.Column column : table.columns()) {
        row.add(
            column.key(),
            column.cells().get(i).map(JsonReport::primitive).orElse(JsonNull.INSTANCE));
      }
      rows.add(row);
    }
    return rows;
  }

  private static JsonObject columns(Table table) {
    var columns = new JsonObject();
    for (Table.Column column : table.columns()) {
      var values = new JsonArray();
      column
          .cells()
          .forEach(cell -> values.add(cell.map(JsonReport::primitive).orElse(JsonNull.INSTANCE)));
      var json = new JsonObject();
      json.addProperty("unit", column.unit());
      json.add("values", values);
      columns.add(column.key(), json);
    }
    return columns;
  }

  private static JsonElement primitive(Object content) {
    return content instanceof Number number
        ? new JsonPrimitive(number)
        : new JsonPrimitive(content.toString());
  }
}
