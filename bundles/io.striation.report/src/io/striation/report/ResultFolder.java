package io.striation.report;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import io.striation.core.AtomicFiles;
import io.striation.core.InputException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A folder of results that one run holds from before it starts until it has written. All its files
 * are first written aside, so a full disk or a kill during the writing leaves the earlier results
 * as they were.
 */
public final class ResultFolder implements AutoCloseable {
  private static final String DRAFT = ".striation-draft-";

  private final Path path;
  private final FolderLock lock;

  /** The folders that were made for this run, innermost first. */
  private final List<Path> made;

  private ResultFolder(Path path, FolderLock lock, List<Path> made) {
    this.path = path;
    this.lock = lock;
    this.made = made;
  }

  /**
   * Makes the folder if need be, and holds it.
   *
   * @throws InputException if it is a file, or another run holds it
   */
  public static ResultFolder claim(Path path) throws IOException {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw InputException.in(path, "this is a file. Give a folder for the results.");
    }
    List<Path> made = new ArrayList<>();
    for (Path up = path.toAbsolutePath(); up != null && Files.notExists(up); up = up.getParent()) {
      made.add(up);
    }
    try {
      if (!made.isEmpty() || !Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      return new ResultFolder(path, FolderLock.take(path), made);
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  /** Where it is. */
  public Path path() {
    return path;
  }

  /** Writes all files aside, and then renames them into place in the map's order. */
  void replace(Map<String, AtomicFiles.Content> files) throws IOException {
    Path draft = path.resolve(DRAFT + UUID.randomUUID());
    try {
      if (lock.isExclusive()) {
        removeDraftsOfKilledRuns();
      }
      try {
        for (Map.Entry<String, AtomicFiles.Content> file : files.entrySet()) {
          Path aside = draft.resolve(file.getKey());
          Files.createDirectories(aside.getParent());
          AtomicFiles.write(aside, file.getValue());
        }
        for (String name : files.keySet()) {
          makeRoom(path.resolve(name));
        }
        for (String name : files.keySet()) {
          Files.move(draft.resolve(name), path.resolve(name), ATOMIC_MOVE);
        }
      } finally {
        remove(draft);
      }
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  /** Lets go of the folder. One that was made for a run that wrote nothing goes again. */
  @Override
  public void close() throws IOException {
    lock.close();
    for (Path folder : made) {
      if (!folder.toFile().delete()) {
        return;
      }
    }
  }

  /** Finds what would stop the renaming halfway. */
  private static void makeRoom(Path target) throws IOException {
    if (Files.isDirectory(target)) {
      throw new FileSystemException("" + target, null, target.getFileName() + " is a folder");
    }
    Path folder = target.toAbsolutePath().getParent();
    if (!Files.isDirectory(folder)) {
      Files.createDirectory(folder);
    }
  }

  private void removeDraftsOfKilledRuns() throws IOException {
    try (var drafts = Files.newDirectoryStream(path, DRAFT + "*")) {
      for (Path draft : drafts) {
        remove(draft);
      }
    }
  }

  private static void remove(Path tree) throws IOException {
    if (Files.exists(tree)) {
      try (Stream<Path> all = Files.walk(tree)) {
        for (Path one : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(one);
        }
      }
    }
  }

  private static IOException unwritable(Path path, IOException e) {
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return new IOException(
        "%s: the results cannot be written (%s). Make room there, or choose another folder."
            .formatted(path, reason == null ? "no permission, or a file is in the way" : reason),
        e);
  }
}
