package io.striation.cli.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a script may rely on in some JSON, as one flat object from a key's path to its value. A
 * figure, a unit and a single word stand as they are. Of prose and of the tables of details only
 * the type stands, such as {@code <string>}.
 */
final class JsonRecord {
  private static final double TOLERANCE = 1e-6;

  /** Keys below which the content is free to change, and whose rows all look alike. */
  private static final Set<String> TYPE_ONLY =
      Set.of("version", "folder", "warnings", "methods", "inputs", "values", "materials");

  private final JsonObject flat = new JsonObject();

  private JsonRecord() {}

  static JsonObject of(JsonObject json) {
    var record = new JsonRecord();
    json.entrySet().forEach(entry -> record.addMember("", entry, false));
    return record.flat;
  }

  /** What the record has and the present one lacks or has otherwise. More keys are no fault. */
  static List<String> breaches(JsonObject recorded, JsonObject present) {
    List<String> breaches = new ArrayList<>();
    for (Map.Entry<String, JsonElement> entry : recorded.entrySet()) {
      JsonElement now = present.get(entry.getKey());
      if (now == null || !agree(entry.getValue(), now)) {
        breaches.add(
            entry.getKey() + " was " + entry.getValue() + ", is " + (now == null ? "gone" : now));
      }
    }
    return breaches;
  }

  private static boolean agree(JsonElement was, JsonElement now) {
    return isNumber(was) && isNumber(now)
        ? Math.abs(now.getAsDouble() - was.getAsDouble()) <= TOLERANCE * Math.abs(was.getAsDouble())
        : was.equals(now);
  }

  private static boolean isNumber(JsonElement json) {
    return json instanceof JsonPrimitive value && value.isNumber();
  }

  private void addMember(String parent, Map.Entry<String, JsonElement> member, boolean typeOnly) {
    String key = member.getKey();
    add(
        parent.isEmpty() ? key : parent + "/" + key,
        member.getValue(),
        typeOnly || TYPE_ONLY.contains(key) && !isNumber(member.getValue()));
  }

  private void add(String path, JsonElement json, boolean typeOnly) {
    if (json instanceof JsonObject object) {
      object.entrySet().forEach(member -> addMember(path, member, typeOnly));
    } else if (json instanceof JsonArray array) {
      flat.addProperty(path, "<array>");
      addItems(path, array, typeOnly);
    } else if (json instanceof JsonPrimitive value && (typeOnly || isProse(path, value))) {
      flat.addProperty(
          path, value.isNumber() ? "<number>" : value.isString() ? "<string>" : "<boolean>");
    } else if (!typeOnly) {
      flat.add(path, json);
    }
  }

  private void addItems(String path, JsonArray array, boolean typeOnly) {
    for (int i = 0; i < array.size() && !path.endsWith("warnings"); i++) {
      JsonElement item = array.get(i);
      if (path.equals("files")) {
        flat.addProperty(path + "/" + item.getAsString(), "<listed>");
      } else if (path.equals("analyses") || path.equals("paths")) {
        add(path + "/" + item.getAsJsonObject().get("name").getAsString(), item, false);
      } else {
        add(path + "/" + (typeOnly ? "*" : i), item, typeOnly);
      }
    }
  }

  private static boolean isProse(String path, JsonPrimitive value) {
    return value.isString()
        && !path.matches(".*/(unit|units/[^/]*)")
        && !value.getAsString().matches("[\\w.-]*");
  }
}
