package io.striation.io.nodetable.internal;

import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.fe.Face;
import io.striation.fe.FeModel;
import io.striation.fe.Mesh;
import io.striation.fe.Place;
import io.striation.fe.StressCase;
import io.striation.fe.StressTensor;
import io.striation.io.Channel;
import io.striation.io.LoadTable;
import io.striation.io.TextLines;
import io.striation.io.internal.TensorNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a model of the columns of a table. */
final class NodeTable {
  private static final int REPORT = 1 << 14;

  /** A column of numbers or words that tells rows apart. */
  private record Labels(String heading, IntFunction<String> cell) {}

  private final Path file;
  private final LoadTable table;
  private final int[] nodes;
  private final Optional<int[]> elements;
  private final List<Labels> faces;
  private final List<Labels> bodies;

  NodeTable(Path file, LoadTable table, Optional<Channel> nodeColumn) {
    this.file = file;
    this.table = table;
    nodes = ids(nodeColumn.orElseThrow(() -> lacks("a column of node ids")));
    elements = numbers(Role.ELEMENT).map(this::ids);
    faces = labels(Role.FACE);
    bodies = labels(Role.BODY);
  }

  /** The tensors whose names say stress, or say nothing but the component. */
  static List<TensorNames.Group> stressGroups(List<String> headings) {
    return TensorNames.groups(headings).stream()
        .filter(group -> group.stem().isEmpty() || TensorNames.isStress(group.stem()))
        .toList();
  }

  FeModel model(FeModel.Builder model) {
    List<TensorNames.Group> all =
        stressGroups(table.channels().stream().map(Channel::name).toList());
    List<TensorNames.Group> groups = all.stream().filter(g -> g.isFull() || g.isPlane()).toList();
    if (groups.isEmpty()) {
      throw lacks(
          all.isEmpty() ? "stress" : "the stress " + String.join(", ", all.get(0).missing()));
    }
    List<String> labels =
        Stream.of(faces, bodies, labels(Role.CASE))
            .flatMap(List::stream)
            .map(Labels::heading)
            .toList();
    table.warnings().forEach(model::warn);
    table.unusedText().stream()
        .filter(text -> labels.stream().noneMatch(label -> text.contains('"' + label + '"')))
        .map(text -> Character.toUpperCase(text.charAt(0)) + text.substring(1))
        .forEach(model::warn);
    Map<String, List<Integer>> cases = rowsByCase();
    for (TensorNames.Group group : groups) {
      if (!group.isFull()) {
        model.warn(
            "The table has no " + String.join(", ", group.missing()) + ". They are taken as 0.");
      }
      List<double[]> columns = columns(group);
      cases.forEach(
          (key, rows) -> {
            String stem = group.stem().isEmpty() ? "Stress" : group.stem();
            String name = key.isEmpty() ? stem : groups.size() > 1 ? stem + ", " + key : key;
            model.addCase(name, progress -> load(name, rows, columns, progress));
          });
    }
    return model.build(mesh());
  }

  private List<double[]> columns(TensorNames.Group group) {
    List<Channel> used =
        group.columns().stream()
            .filter(c -> c != TensorNames.ABSENT)
            .map(table.channels()::get)
            .toList();
    if (used.stream().map(Channel::unit).filter(unit -> !unit.isEmpty()).distinct().count() > 1) {
      throw InputException.at(
          file, "in its heading", "the stress units differ. Give them all in one.");
    }
    return group.columns().stream()
        .map(
            c ->
                c == TensorNames.ABSENT
                    ? new double[nodes.length]
                    : table.channels().get(c).values())
        .toList();
  }

  private Map<String, List<Integer>> rowsByCase() {
    List<Labels> keys = labels(Role.CASE);
    Map<String, List<Integer>> cases = new LinkedHashMap<>();
    for (int row = 0; row < nodes.length; row++) {
      cases.computeIfAbsent(key(keys, row), any -> new ArrayList<>()).add(row);
    }
    return cases;
  }

  private static String key(List<Labels> columns, int row) {
    return columns.stream()
        .map(column -> column.heading() + " " + column.cell().apply(row))
        .collect(Collectors.joining(", "));
  }

  private StressCase load(String name, List<Integer> rows, List<double[]> s, Progress progress) {
    StressCase.Builder stresses = StressCase.builder(name);
    for (int i = 0; i < rows.size(); i++) {
      if (i % REPORT == 0) {
        progress.report((double) i / rows.size());
      }
      int r = rows.get(i);
      Place place =
          elements
              .map(ids -> Place.elementNode(ids[r], nodes[r]))
              .orElseGet(() -> Place.nodeInBody(nodes[r], key(bodies, r)))
              .on(face(r));
      if (stresses.has(place)) {
        throw fault(
            r,
            place
                + " has a second stress. Tell the rows apart by a column named case, element, body"
                + " or face; in over 100 000 rows, it must hold numbers.");
      }
      try {
        stresses.add(
            place,
            new StressTensor(
                s.get(0)[r], s.get(1)[r], s.get(2)[r], s.get(3)[r], s.get(4)[r], s.get(5)[r]));
      } catch (InputException e) {
        throw fault(r, e.getMessage());
      }
    }
    return stresses.build();
  }

  private Face face(int row) {
    String word = faces.isEmpty() ? "" : faces.get(0).cell().apply(row);
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "", "none" -> Face.NONE;
      case "top", "spos" -> Face.TOP;
      case "bottom", "sneg" -> Face.BOTTOM;
      case "middle", "mid" -> Face.MIDDLE;
      default ->
          throw fault(row, TextLines.quote(word) + " is no face. Give top, bottom or middle.");
    };
  }

  /** The nodes at the first coordinates given for each; z may be left out. */
  private Mesh mesh() {
    if (numbers(Role.X).isEmpty() || numbers(Role.Y).isEmpty()) {
      return Mesh.EMPTY;
    }
    List<double[]> xyz =
        Stream.of(Role.X, Role.Y, Role.Z)
            .map(
                axis ->
                    numbers(axis).map(Channel::values).orElseGet(() -> new double[nodes.length]))
            .toList();
    Mesh.Builder mesh = Mesh.builder();
    for (int row = 0; row < nodes.length; row++) {
      try {
        if (!mesh.hasNode(nodes[row])) {
          mesh.node(nodes[row], xyz.get(0)[row], xyz.get(1)[row], xyz.get(2)[row]);
        }
      } catch (InputException e) {
        throw fault(row, e.getMessage());
      }
    }
    return mesh.build();
  }

  private Optional<Channel> numbers(Role role) {
    return role.among(table.channels());
  }

  private List<Labels> labels(Role role) {
    Map<String, Labels> found = new LinkedHashMap<>();
    for (LoadTable.TextColumn column : table.textColumns()) {
      if (role.isNamedBy(column.name()) && column.cells().size() == nodes.length) {
        found.put(column.name(), new Labels(column.name(), column.cells()::get));
      }
    }
    for (Channel column : table.channels()) {
      if (role.isNamedBy(column.name()) && !found.containsKey(column.name())) {
        double[] values = column.values();
        found.put(column.name(), new Labels(column.name(), row -> Numbers.format(values[row], 12)));
      }
    }
    return List.copyOf(found.values());
  }

  private int[] ids(Channel column) {
    double[] values = column.values();
    return IntStream.range(0, values.length)
        .map(
            row -> {
              if (values[row] < 0 || values[row] != (int) values[row]) {
                throw fault(row, Numbers.format(values[row]) + " is not an id. Correct the row.");
              }
              return (int) values[row];
            })
        .toArray();
  }

  private InputException lacks(String what) {
    return InputException.at(
        file,
        "in its heading",
        "the table lacks " + what + ". Name its columns node, sxx, syy, szz, sxy, syz and sxz.");
  }

  private InputException fault(int row, String causeAndCure) {
    return InputException.at(file, table.place().apply(row), causeAndCure);
  }
}
