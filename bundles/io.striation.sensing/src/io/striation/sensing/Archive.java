package io.striation.sensing;

import io.striation.core.InputException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * A checkpoint that is being written or read. A class lists its state once, as {@code x =
 * archive.sync(x)}, so that writing and reading cannot disagree.
 *
 * <p>The bytes are big-endian words of 64 bits: a mark, the version, the state, and a CRC-32C.
 */
final class Archive {
  /** "STRISENS". */
  private static final long MARK = 0x5354524953454e53L;

  private static final long VERSION = 1;

  private final boolean reading;
  private ByteBuffer buffer;

  private Archive(boolean reading, ByteBuffer buffer) {
    this.reading = reading;
    this.buffer = buffer;
  }

  static Archive writing() {
    return new Archive(false, ByteBuffer.allocate(1 << 12).putLong(MARK).putLong(VERSION));
  }

  static Archive reading(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    if (bytes.length < 3 * Long.BYTES || buffer.getLong() != MARK) {
      throw refusal("This is no checkpoint of virtual sensing.");
    }
    int end = bytes.length - Long.BYTES;
    if (buffer.getLong(end) != checksum(bytes, end)) {
      throw refusal("The checkpoint is damaged or cut short.");
    }
    long version = buffer.getLong();
    if (version != VERSION) {
      throw refusal(
          "The checkpoint has format "
              + version
              + ", and this Striation reads format "
              + VERSION
              + ".");
    }
    return new Archive(true, buffer);
  }

  static InputException refusal(String cause) {
    return new InputException(cause + " Remove it to start again from the first sample.");
  }

  private static long checksum(byte[] bytes, int length) {
    var crc = new CRC32C();
    crc.update(bytes, 0, length);
    return crc.getValue();
  }

  /** Of what has been written. */
  long checksum() {
    return checksum(buffer.array(), buffer.position());
  }

  /** Ends the writing. */
  byte[] bytes() {
    sync(checksum());
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  boolean isReading() {
    return reading;
  }

  long sync(long value) {
    if (reading) {
      return buffer.getLong();
    }
    if (buffer.remaining() < Long.BYTES) {
      buffer = ByteBuffer.allocate(2 * buffer.capacity()).put(buffer.flip());
    }
    buffer.putLong(value);
    return value;
  }

  int sync(int value) {
    return (int) sync((long) value);
  }

  boolean sync(boolean value) {
    return sync(value ? 1 : 0) == 1;
  }

  double sync(double value) {
    return Double.longBitsToDouble(sync(Double.doubleToLongBits(value)));
  }

  /** Reads in place. */
  void sync(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = sync(values[i]);
    }
  }

  void sync(double[][] rows) {
    for (double[] row : rows) {
      sync(row);
    }
  }

  /** For an array whose length is part of the state. */
  double[] resized(double[] values) {
    double[] result = Arrays.copyOf(values, sync(values.length));
    sync(result);
    return result;
  }
}
