package io.striation.io.calculix.internal;

import io.striation.core.Progress;
import io.striation.fe.Deformation;
import io.striation.fe.Displacements;
import io.striation.fe.FeModel;
import io.striation.fe.Mesh;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Lists the DISP blocks of a file, and pairs each with the stress of its result set. */
final class Motions {
  /**
   * Where the rows of one block stand.
   *
   * @param end the offset after the rows
   */
  record Rows(
      String name, Optional<Deformation.Mode> mode, Block block, FrdInput.Mark start, long end) {
    private Displacements load(FrdFile file, Mesh mesh, Progress progress) throws IOException {
      Displacements.Builder moved = Displacements.builder(mesh);
      return file.readPart(
          start,
          end,
          progress,
          input -> {
            block.read(input, 3, (id, u) -> moved.add(id, u[0], u[1], u[2]));
            return moved.build();
          });
    }
  }

  // Each by the key of its result set.
  private final Map<String, Rows> blocks = new LinkedHashMap<>();
  private final Map<String, Integer> stressCases = new HashMap<>();
  private final Set<String> complex = new HashSet<>();

  void add(String key, Rows rows) {
    blocks.putIfAbsent(key, rows);
  }

  void hasStress(String key, int stressCase) {
    stressCases.putIfAbsent(key, stressCase);
  }

  /** Leaves the set out: its DISP block is only the real part. */
  void isComplex(String key) {
    complex.add(key);
  }

  void addTo(FeModel.Builder model, FrdFile file, Mesh mesh) {
    blocks.keySet().removeAll(complex);
    blocks.forEach(
        (key, rows) -> {
          Integer stress = stressCases.get(key);
          OptionalInt paired = stress == null ? OptionalInt.empty() : OptionalInt.of(stress);
          model.addDeformation(
              new Deformation(rows.name(), paired, rows.mode()),
              progress -> rows.load(file, mesh, progress));
        });
  }
}
