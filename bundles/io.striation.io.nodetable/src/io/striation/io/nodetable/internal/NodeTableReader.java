package io.striation.io.nodetable.internal;

import io.striation.core.Progress;
import io.striation.fe.FeModel;
import io.striation.io.Channel;
import io.striation.io.FileHead;
import io.striation.io.LoadTable;
import io.striation.io.StressOptions;
import io.striation.io.StressReader;
import io.striation.io.TextLines;
import io.striation.io.TextOptions;
import io.striation.io.internal.Readers;
import io.striation.io.internal.TensorNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Reads a text table with a column of node ids and one for each stress component. The reader of
 * text tables does the parsing, so both take the same encodings, separators and numbers.
 */
public final class NodeTableReader implements StressReader {
  private static final int TITLE_LINES = 20;

  /** A table that lacks more components is taken for one of loads. */
  private static final int MOST_MISSING = 3;

  @Override
  public boolean accepts(FileHead head) {
    return nodeHeading(head).isPresent();
  }

  @Override
  public FeModel read(Path file, StressOptions options, Progress progress) throws IOException {
    FeModel.Builder model = FeModel.builder(file);
    LoadTable table = table(file, options.text(), "none", progress);
    Optional<Channel> nodes = Role.NODE.among(table.channels());
    if (nodes.isEmpty()) {
      // A rising column named "id" is dropped as a row counter, unless it is asked for as time.
      nodes =
          nodeHeading(FileHead.of(file))
              .flatMap(heading -> table(file, options.text(), heading, progress).time());
    }
    return new NodeTable(file, table, nodes).model(model);
  }

  private static LoadTable table(Path file, TextOptions text, String time, Progress progress) {
    var options = new TextOptions(text.encoding(), text.separator(), text.decimal(), time);
    return Readers.loads(file, "text", options, progress);
  }

  /** That of the node ids, in a line that names stress components too. */
  private static Optional<String> nodeHeading(FileHead head) {
    return TextLines.head(head)
        .lines()
        .limit(TITLE_LINES)
        .map(NodeTableReader::cells)
        .filter(NodeTableReader::namesStress)
        .flatMap(List::stream)
        .filter(Role.NODE::isNamedBy)
        .findFirst();
  }

  private static List<String> cells(String line) {
    String bare = line.replaceAll("\\[[^\\[\\]]*]|\\([^()]*\\)|[\"#]", "").strip();
    return Arrays.stream(bare.split(bare.matches("[^,;|\t]*") ? " +" : "[,;|\t]"))
        .map(String::strip)
        .toList();
  }

  private static boolean namesStress(List<String> headings) {
    return NodeTable.stressGroups(headings).stream()
        .map(TensorNames.Group::missing)
        .anyMatch(missing -> missing.size() <= MOST_MISSING);
  }
}
