package io.striation.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;

/** Housekeeping in the cache. What cannot be deleted stays, since it only takes room. */
final class Folders {
  private static final Duration KEPT = Duration.ofDays(30);

  private Folders() {}

  /** Deletes a file or a tree, following no link. */
  static void discard(Path path) {
    if (!Files.isSymbolicLink(path)) {
      for (File child : children(path)) {
        discard(child.toPath());
      }
    }
    path.toFile().delete();
  }

  /** Marks a folder as in use. */
  static void touch(Path folder) {
    folder.toFile().setLastModified(System.currentTimeMillis());
  }

  /** Deletes the children with such a name that have not been touched for a month. */
  static void discardUnused(Path folder, String pattern) {
    for (File child : children(folder)) {
      if (child.getName().matches(pattern) && isOlder(child.toPath(), KEPT)) {
        discard(child.toPath());
      }
    }
  }

  /** True also if the file is absent. */
  static boolean isOlder(Path file, Duration age) {
    return System.currentTimeMillis() - file.toFile().lastModified() > age.toMillis();
  }

  /** Writes a file through to the disk, so that a power cut after its renaming leaves it whole. */
  static void force(Path file) throws IOException {
    // Java writes its archive read-only.
    file.toFile().setWritable(true);
    try (var channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  static File[] children(Path folder) {
    File[] children = folder.toFile().listFiles();
    return children == null ? new File[0] : children;
  }
}
