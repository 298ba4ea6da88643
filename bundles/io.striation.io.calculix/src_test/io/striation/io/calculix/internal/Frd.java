package io.striation.io.calculix.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.striation.core.Progress;
import io.striation.fe.FeModel;
import io.striation.fe.StressCase;
import io.striation.io.StressOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/**
 * Fixtures as strings of one character for each byte. CalculiX 2.20 wrote them from their decks.
 */
final class Frd {
  private static final int LAST_NODE = 520;

  private Frd() {}

  static String fixture(String name) throws IOException {
    return Files.readString(Path.of("fixtures", name + ".frd"), ISO_8859_1);
  }

  static Path write(Path folder, String content) throws IOException {
    Path file = folder.resolve("job.frd");
    Files.deleteIfExists(file);
    return Files.writeString(file, content, ISO_8859_1);
  }

  static FeModel read(Path folder, String content) throws IOException {
    FeModel lazy = new FrdReader().read(write(folder, content), StressOptions.AUTO, Progress.NONE);
    cases(lazy); // so that faults in the cases show
    return lazy;
  }

  static List<StressCase> cases(FeModel model) {
    return IntStream.range(0, model.caseNames().size())
        .mapToObj(set -> model.load(set, Progress.NONE))
        .toList();
  }

  static String gzip(String content) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(content.getBytes(ISO_8859_1));
    }
    return bytes.toString(ISO_8859_1);
  }

  /** Everything that a model of a fixture holds, to compare two. */
  static List<Object> content(FeModel model) {
    List<Object> all = new ArrayList<>(List.of(model.mesh().elementCounts(), model.warnings()));
    cases(model).forEach(stresses -> all.add(stresses.name()));
    for (int node = 1; node <= LAST_NODE; node++) {
      int id = node;
      model.mesh().position(id).ifPresent(all::add);
      cases(model).forEach(stresses -> stresses.atNode(id).ifPresent(all::add));
    }
    return all;
  }
}
