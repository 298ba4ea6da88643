package io.striation.report;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import io.striation.core.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps other runs out of a folder. The system frees the lock of a run that is killed. */
final class FolderLock implements Closeable {
  /** Closing a second channel on a file would free the first one's lock, so none is opened. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;
  private boolean exclusive = true;

  private FolderLock(Path file) throws IOException {
    this.file = file;
    this.channel = FileChannel.open(file, CREATE, WRITE);
  }

  /**
   * @throws InputException if another run has it
   */
  static FolderLock take(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve(".striation-lock");
    if (HELD.add(file)) {
      Optional<FolderLock> lock = Optional.empty();
      try {
        lock = attempt(file);
      } finally {
        if (lock.isEmpty()) {
          HELD.remove(file);
        }
      }
      if (lock.isPresent()) {
        return lock.get();
      }
    }
    throw InputException.in(
        folder, "another run is writing its results here. Wait for it, or choose another folder.");
  }

  /** False on a file system that has no locks, as on some clusters. */
  boolean isExclusive() {
    return exclusive;
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(file);
    } finally {
      HELD.remove(file);
    }
  }

  /** The last holder removes the file, so a lock counts only if its file is still the one there. */
  private static Optional<FolderLock> attempt(Path file) throws IOException {
    while (true) {
      Optional<Object> before = identity(file);
      var lock = new FolderLock(file);
      boolean got = lock.tryLock();
      if (got && before.isPresent() && before.equals(identity(file))) {
        return Optional.of(lock);
      }
      lock.channel.close();
      if (!got) {
        return Optional.empty();
      }
    }
  }

  private boolean tryLock() {
    try {
      return channel.tryLock() != null;
    } catch (IOException noLocks) {
      exclusive = false;
      return true;
    }
  }

  private static Optional<Object> identity(Path file) throws IOException {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return Optional.of(Objects.toString(key));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }
}
