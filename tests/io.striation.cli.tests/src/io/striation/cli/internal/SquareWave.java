package io.striation.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A study whose damage is known in closed form: 100 cycles of range 100 on N = 1e12 / S^3. */
final class SquareWave {
  static final double DAMAGE = 100 * Math.pow(100, 3) / 1e12;

  private SquareWave() {}

  /** The study, with these elements within its analysis and after it. */
  static Path study(Path folder, String within, String after) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("load.csv"), "stress\n" + "0\n100\n".repeat(100) + "0\n");
    return Files.writeString(
        folder.resolve("s.fatigue"),
        """
        <study:Study xmlns:study="urn:striation:study" xmlns:r="urn:striation:rainflow" formatVersion="1"
            xmlns:w="urn:striation:sweep" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
          <history name="load.1" file="load.csv"/>
          <analysis xsi:type="r:RainflowUncertainty" name="d" records="load.1" slope="3" intercept="1e12" basis="range">%s</analysis>
          %s
        </study:Study>"""
            .formatted(within, after));
  }

  static Path study(Path folder) throws IOException {
    return study(folder, "", "");
  }

  static double damage(Run run) {
    return run.json()
        .getAsJsonArray("analyses")
        .get(0)
        .getAsJsonObject()
        .get("damage")
        .getAsDouble();
  }
}
