package io.striation.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/**
 * The framework's configuration area for one set of bundles: their wiring and their extensions. The
 * first start fills a private draft and renames it when it ends, so no start sees half an area.
 */
record Area(Path path) {
  /** The number of resolved bundles, and then the warnings of the start that made the area. */
  private static final String SUMMARY = "summary.txt";

  /** The name changes with Java and with any of the files. */
  static Area of(Path cache, String kind, List<Path> bundles) {
    var state = new StringBuilder(System.getProperty("java.runtime.version", ""));
    state.append(System.getProperty("os.arch"));
    for (Path bundle : bundles) {
      File file = bundle.toFile();
      state.append('\n').append(file).append(file.length()).append(file.lastModified());
    }
    // FNV-1a, since a MessageDigest takes long to load.
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < state.length(); i++) {
      hash = (hash ^ state.charAt(i)) * 0x100000001b3L;
    }
    return new Area(cache.resolve("area-" + kind + "-" + Long.toHexString(hash)));
  }

  boolean exists() {
    return Files.exists(path);
  }

  /** Whether the framework has resolved as many bundles here as at first. */
  boolean isWhole(int bundles) throws IOException {
    return Files.exists(path.resolve(SUMMARY)) && summary().indexOf(String.valueOf(bundles)) == 0;
  }

  List<String> warnings() throws IOException {
    List<String> lines = summary();
    return lines.subList(1, lines.size());
  }

  Area draft() throws CacheException {
    try {
      Folders.discardUnused(path.getParent(), "area-.*|draft.*");
      return new Area(
          Files.createTempDirectory(Files.createDirectories(path.getParent()), "draft"));
    } catch (IOException e) {
      throw new CacheException(e);
    }
  }

  /** Takes a draft over, unless another start was quicker or the disk is full. */
  void adopt(Area draft, int bundles, List<String> warnings) {
    try {
      Files.writeString(draft.path.resolve(SUMMARY), bundles + "\n" + String.join("\n", warnings));
      Files.move(draft.path, path, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Folders.discard(draft.path);
    }
  }

  private List<String> summary() throws IOException {
    return Files.readAllLines(path.resolve(SUMMARY));
  }
}
