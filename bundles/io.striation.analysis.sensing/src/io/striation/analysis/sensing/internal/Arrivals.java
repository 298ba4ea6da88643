package io.striation.analysis.sensing.internal;

import io.striation.core.InputException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;

/** The bytes of a growing file, a pipe or standard input, as they arrive. */
final class Arrivals implements Closeable {
  /** The name of a file that stands for standard input. */
  static final String STANDARD_INPUT = "-";

  private static final int CHUNK = 1 << 15;
  private static final int REMEMBERED = 1 << 10;
  private static final long PAUSE_MILLISECONDS = 50;
  private static final byte[] END = {};

  private final Path file;
  private final InputStream in;
  private final boolean ownsStream;
  private final double idleSeconds;
  private final Runnable heartbeat;

  /** Only for a stream: a read of one cannot be stopped, so a thread of its own does that. */
  private final @Nullable Thread pump;

  private final BlockingQueue<byte[]> pumped = new ArrayBlockingQueue<>(4);
  private final Optional<Object> identity;
  private volatile @Nullable IOException failure;
  private long position;

  /** The last bytes that were read from a file. */
  private byte[] last = END;

  private boolean ended;

  /**
   * @param idleSeconds the input has ended when nothing arrives for so long
   * @param heartbeat is run many times a second, and may throw to stop
   */
  Arrivals(Path file, boolean standardInput, double idleSeconds, Runnable heartbeat)
      throws IOException {
    this.file = file;
    this.idleSeconds = idleSeconds;
    this.heartbeat = heartbeat;
    ownsStream = !standardInput;
    boolean regular = ownsStream && Files.isRegularFile(file);
    identity = regular ? identity() : Optional.empty();
    in = standardInput ? System.in : Files.newInputStream(file);
    Thread thread = null;
    if (!regular) {
      thread = new Thread(this::pumpAll, "Striation live record");
      thread.setDaemon(true);
      thread.start();
    }
    pump = thread;
  }

  private Optional<Object> identity() throws IOException {
    Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    return key == null ? Optional.empty() : Optional.of(key);
  }

  private byte[] read() throws IOException {
    byte[] bytes = new byte[CHUNK];
    int count = in.read(bytes);
    return count < 0 ? END : Arrays.copyOf(bytes, count);
  }

  private void pumpAll() {
    try {
      try {
        for (byte[] bytes = read(); bytes != END; bytes = read()) {
          pumped.put(bytes);
        }
      } catch (IOException e) {
        failure = e;
      }
      pumped.put(END);
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits for more bytes; none once the input has ended. */
  byte[] next() throws IOException {
    long since = System.nanoTime();
    while (!ended) {
      heartbeat.run();
      byte[] bytes = pump == null ? read() : poll();
      if (bytes.length > 0) {
        if (pump == null) {
          requireSameFile();
          remember(bytes);
        }
        position += bytes.length;
        return bytes;
      }
      ended |= (System.nanoTime() - since) / 1e9 >= idleSeconds;
      if (pump == null) {
        requireSameFile();
        pause();
      }
    }
    return END;
  }

  private void remember(byte[] bytes) {
    byte[] both = ByteBuffer.allocate(last.length + bytes.length).put(last).put(bytes).array();
    last = Arrays.copyOfRange(both, Math.max(0, both.length - REMEMBERED), both.length);
  }

  private byte[] poll() throws IOException {
    try {
      byte[] bytes = pumped.poll(PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
      ended = bytes == END;
      IOException fault = failure;
      if (ended && fault != null) {
        throw fault;
      }
      return bytes == null ? END : bytes;
    } catch (InterruptedException e) {
      throw stopped();
    }
  }

  private void pause() {
    try {
      Thread.sleep(ended ? 0 : PAUSE_MILLISECONDS);
    } catch (InterruptedException e) {
      throw stopped();
    }
  }

  private static CancellationException stopped() {
    Thread.currentThread().interrupt();
    return new CancellationException();
  }

  /** A file that is written over keeps its identity, and may at once be longer than before. */
  private boolean holdsLastBytes() throws IOException {
    try (InputStream again = Files.newInputStream(file)) {
      again.skipNBytes(position - last.length);
      return Arrays.equals(last, again.readNBytes(last.length));
    } catch (EOFException cut) {
      return false;
    }
  }

  private void requireSameFile() throws IOException {
    if (!identity().equals(identity) || !holdsLastBytes()) {
      throw InputException.in(
          file,
          "the file was cut or replaced while it was followed. Let the logger append to one file.");
    }
  }

  @Override
  public void close() throws IOException {
    Thread thread = pump;
    if (thread != null) {
      thread.interrupt();
    }
    if (ownsStream) {
      in.close();
    }
  }
}
