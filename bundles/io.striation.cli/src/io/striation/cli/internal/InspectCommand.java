package io.striation.cli.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.fe.Face;
import io.striation.fe.FeModel;
import io.striation.fe.Mesh;
import io.striation.fe.NodeStress;
import io.striation.fe.Place;
import io.striation.fe.StressCase;
import io.striation.fe.StressTensor;
import io.striation.io.Channel;
import io.striation.io.LoadTable;
import io.striation.io.StressOptions;
import io.striation.io.TextOptions;
import io.striation.io.internal.Format;
import io.striation.io.internal.Readers;
import io.striation.report.JsonReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code striation inspect}. */
@Command(
    name = "inspect",
    description = "Show what a solver result or a load file holds, in its own units.",
    footer = {
      "%nExamples:",
      "  striation inspect axle.frd --node 4765",
      "  striation inspect road.rsp --json"
    })
final class InspectCommand implements Runnable {
  private static final List<String> COMPONENTS = List.of("xx", "yy", "zz", "xy", "yz", "xz");

  private final Console console;

  @Parameters(paramLabel = "FILE", description = "A solver result or a load file.")
  private Path file = Path.of("");

  @Option(names = "--node", paramLabel = "ID", description = "Also show the stress at this node.")
  private @Nullable Integer node;

  @Option(names = "--encoding", paramLabel = "NAME", description = "Character set of a text file.")
  private String encoding = "";

  @Option(
      names = "--separator",
      paramLabel = "NAME",
      description = "comma, semicolon, tab, pipe or space.")
  private String separator = "";

  @Option(names = "--decimal", paramLabel = "NAME", description = "point or comma.")
  private String decimal = "";

  @Option(
      names = "--time",
      paramLabel = "COLUMN",
      description = "Name or number of the time column, or none.")
  private String time = "";

  @Option(
      names = "--sheet",
      paramLabel = "SHEET",
      description = "Name or number of a workbook's sheet.")
  private String sheet = "";

  @Option(
      names = "--format",
      paramLabel = "ID",
      description = "The reader to use, where the content misleads.")
  private String format = "";

  @Option(
      names = "--mesh",
      paramLabel = "FILE",
      description = "The input deck, where the result holds no mesh.")
  private Optional<Path> mesh = Optional.empty();

  @Option(
      names = "--face",
      paramLabel = "FACE",
      description =
          "top, bottom or middle: the face of shells for --node. Default: the first of these that the file has.")
  private String face = "";

  @Mixin private JsonFlag json = new JsonFlag();

  private final JsonObject result = new JsonObject();
  private final List<List<String>> rows = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<InputException> faults = new ArrayList<>();

  InspectCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Format found = Readers.formatOf(file, format);
    result.addProperty("format", found.id());
    result.addProperty("formatName", found.name());
    var text = new TextOptions(encoding, separator, decimal, time, sheet);
    Progress progress = console.progress();
    String summary = found.name();
    if (found.holdsStress()) {
      var options = new StressOptions(mesh, text);
      describe(
          Readers.stresses(file, found.id(), options, progress.part(0, 0.4)),
          progress.part(0.4, 1));
      summary +=
          ": %s nodes, %s elements %s"
              .formatted(result.get("nodes"), result.get("elements"), result.get("elementTypes"));
    } else if (node != null || mesh.isPresent() || !face.isEmpty()) {
      throw InputException.in(
          file,
          "this is no solver result, so it has no nodes. Leave out --node, --face and --mesh.");
    } else {
      describe(Readers.loads(file, found.id(), text, progress));
    }
    console.warn(List.copyOf(warnings));
    result.add("warnings", JsonReport.strings(List.copyOf(warnings)));
    if (json.set) {
      console.out().print(JsonReport.text(result));
    } else {
      console.out().println(summary);
      console.printRows(rows);
    }
    if (!faults.isEmpty()) {
      console.out().flush();
      throw faults.get(0);
    }
  }

  private void describe(FeModel model, Progress progress) {
    Integer id = node;
    List<Face> faces = faces();
    warnings.addAll(model.warnings());
    if (mesh.isPresent() && model.companions().isEmpty()) {
      warnings.add("The mesh file " + mesh.get() + " is not used for this result.");
    }
    rows.add(new ArrayList<>(List.of("Case", "Name", "Max von Mises", "At")));
    if (id != null) {
      rows.get(0).addAll(COMPONENTS);
    }
    var cases = new JsonArray();
    long nodes = 0; // that the cases name, for a result without a mesh
    long elements = 0;
    boolean atNode = false;
    int count = model.caseNames().size();
    for (int i = 0; i < count; i++) {
      StressCase stresses = model.load(i, progress.part((double) i / count, (i + 1.0) / count));
      nodes = Math.max(nodes, stresses.nodeIds().count());
      elements = Math.max(elements, stresses.elementIds().count());
      JsonObject entry = describe(stresses);
      cases.add(entry);
      if (id != null) {
        Face shown =
            faces.stream().filter(stresses.faces()::contains).findFirst().orElse(Face.NONE);
        atNode |= describe(NodeStress.of(model.mesh(), stresses, id, shown), entry);
        if (shown != Face.NONE) {
          entry.addProperty("face", shown.label());
        }
        if (shown != Face.NONE && face.isEmpty()) {
          warnings.add("Shells give their " + shown.label() + " face. Choose another with --face.");
        } else if (shown == Face.NONE && !face.isEmpty()) {
          warnings.add("Some cases have no shell stress on the " + face + " face.");
        }
      }
    }
    if (id != null && !atNode) {
      String cure =
          model.mesh().elementCount() == 0
              ? "Check the id. Stress within elements needs their nodes: name the deck with --mesh."
              : "Check the id.";
      throw InputException.at(file, "node " + id, "no case has a stress there. " + cure);
    }
    Mesh own = model.mesh();
    result.addProperty("nodes", own.nodeCount() > 0 ? own.nodeCount() : nodes);
    result.addProperty("elements", own.elementCount() > 0 ? own.elementCount() : elements);
    var types = new JsonObject();
    own.elementCounts().forEach((name, number) -> types.addProperty(name, number));
    result.add("elementTypes", types);
    result.add(
        "companions", JsonReport.strings(model.companions().stream().map(Path::toString).toList()));
    result.add("cases", cases);
  }

  /** The faces that may be shown, the most wanted first. */
  private List<Face> faces() {
    List<Face> faces =
        Stream.of(Face.TOP, Face.BOTTOM, Face.MIDDLE)
            .filter(known -> face.isEmpty() || known.label().equalsIgnoreCase(face))
            .toList();
    if (faces.isEmpty()) {
      throw new InputException("--face \"" + face + "\" is no face. Give top, bottom or middle.");
    }
    return faces;
  }

  private JsonObject describe(StressCase stresses) {
    warnings.addAll(stresses.warnings());
    Place place = stresses.maxVonMisesPlace();
    var entry = new JsonObject();
    entry.addProperty("name", stresses.name());
    entry.addProperty("maxVonMises", stresses.maxVonMises());
    entry.addProperty(
        "maxVonMisesNode", place.node() == Place.NONE ? null : Integer.valueOf(place.node()));
    entry.addProperty("maxVonMisesPlace", place.toString());
    String largest = Numbers.format(stresses.maxVonMises());
    rows.add(
        new ArrayList<>(List.of("" + rows.size(), stresses.name(), largest, place.toString())));
    return entry;
  }

  /** Adds a node's stress to the last case, and tells whether there is one. */
  private boolean describe(Optional<NodeStress> stress, JsonObject entry) {
    List<String> row = rows.get(rows.size() - 1);
    if (stress.isEmpty()) {
      entry.add("stress", null);
      COMPONENTS.forEach(component -> row.add("none"));
      return false;
    }
    warnings.addAll(stress.get().warnings());
    StressTensor s = stress.get().tensor();
    double[] values = {s.xx(), s.yy(), s.zz(), s.xy(), s.yz(), s.xz()};
    var tensor = new JsonObject();
    entry.add("stress", tensor);
    for (int i = 0; i < values.length; i++) {
      tensor.addProperty(COMPONENTS.get(i), values[i]);
      row.add(Numbers.format(values[i]));
    }
    return true;
  }

  /**
   * Lists the channels that have values, if one of them is whole. A fault other than a gap ends the
   * command afterwards.
   */
  private void describe(LoadTable table) {
    warnings.addAll(table.warnings());
    table.unusedText().forEach(warning -> warnings.add(file + ": " + warning));
    var channels = new JsonArray();
    result.add("channels", channels);
    rows.add(List.of("Channel", "Unit", "Samples", "Time step [s]", "Min", "Max", "Mean"));
    List<InputException> gaps = new ArrayList<>();
    for (Channel channel : table.channels()) {
      try {
        double[] values = channel.valuesWithGaps();
        firstGap(channel).ifPresent(gaps::add);
        if (Arrays.stream(values).anyMatch(Double::isFinite)) {
          channels.add(describe(channel, values));
        }
      } catch (InputException e) {
        faults.add(e);
      }
    }
    int spoilt = faults.size() + gaps.size();
    if (spoilt > 0 && spoilt == table.channels().size()) {
      throw faults.isEmpty() ? gaps.get(0) : faults.get(0);
    }
    Stream.concat(faults.stream().skip(1), gaps.stream())
        .map(InputException::getMessage)
        .forEach(warnings::add);
  }

  private static Optional<InputException> firstGap(Channel channel) {
    try {
      channel.values();
      return Optional.empty();
    } catch (InputException gap) {
      return Optional.of(gap);
    }
  }

  private JsonObject describe(Channel channel, double[] withGaps) {
    var values = Arrays.stream(withGaps).filter(Double::isFinite).summaryStatistics();
    Double step =
        channel.timeStep().isPresent() ? Double.valueOf(channel.timeStep().getAsDouble()) : null;
    var entry = new JsonObject();
    entry.addProperty("name", channel.name());
    entry.addProperty("unit", channel.unit());
    entry.addProperty("samples", values.getCount());
    entry.addProperty("missing", withGaps.length - values.getCount());
    entry.addProperty("timeStep", step);
    entry.addProperty("min", values.getMin());
    entry.addProperty("max", values.getMax());
    entry.addProperty("mean", values.getAverage());
    rows.add(
        List.of(
            channel.name(),
            channel.unit(),
            "" + values.getCount(),
            step == null ? "none" : Numbers.format(step),
            Numbers.format(values.getMin()),
            Numbers.format(values.getMax()),
            Numbers.format(values.getAverage())));
    return entry;
  }
}
