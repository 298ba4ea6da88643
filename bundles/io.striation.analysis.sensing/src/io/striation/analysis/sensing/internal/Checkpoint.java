package io.striation.analysis.sensing.internal;

import io.striation.core.AtomicFiles;
import io.striation.core.InputException;
import io.striation.sensing.LCurve;
import io.striation.sensing.MeasuredStiffness;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * What a run needs to go on. The record is read again from its start, and its samples up to the
 * checkpoint must have the same checksum.
 *
 * @param settings all that the engine's own state does not vouch for, as text
 * @param firstSamples the checksum of the first few samples, which tells another record early
 * @param allSamples the checksum of all samples that the engine has taken
 * @param engine its state, with the tuning
 */
record Checkpoint(String settings, long firstSamples, long allSamples, Tuned tuned, byte[] engine) {
  private static final byte[] MAGIC =
      "Striation sensing checkpoint 1\n".getBytes(StandardCharsets.US_ASCII);

  /** What the tuning showed, beside its values. */
  record Tuned(LCurve curve, Optional<MeasuredStiffness> stiffness, List<String> warnings) {}

  /** A crash leaves either the old file or the new one. */
  void write(Path file) {
    try {
      var bytes = new ByteArrayOutputStream();
      var out = new DataOutputStream(bytes);
      out.write(MAGIC);
      out.writeUTF(settings);
      out.writeLong(firstSamples);
      out.writeLong(allSamples);
      writeTuned(out);
      out.writeInt(engine.length);
      out.write(engine);
      out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
      AtomicFiles.write(file, bytes.toByteArray());
    } catch (IOException e) {
      throw unwritable(file);
    }
  }

  static InputException unwritable(Path file) {
    return InputException.in(
        file,
        "the checkpoint cannot be written. Check its folder, the permissions and the free space.");
  }

  private void writeTuned(DataOutputStream out) throws IOException {
    out.writeInt(tuned.curve().points().size());
    for (LCurve.Point point : tuned.curve().points()) {
      out.writeDouble(point.factor());
      out.writeDouble(point.misfit());
      out.writeDouble(point.roughness());
      out.writeDouble(point.logLikelihood());
    }
    out.writeInt(tuned.curve().corner());
    out.writeInt(tuned.curve().likeliest());
    out.writeBoolean(tuned.stiffness().isPresent());
    if (tuned.stiffness().isPresent()) {
      out.writeDouble(tuned.stiffness().get().factor());
      out.writeDouble(tuned.stiffness().get().error());
    }
    out.writeInt(tuned.warnings().size());
    for (String warning : tuned.warnings()) {
      out.writeUTF(warning);
    }
  }

  static Checkpoint read(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      if (!Arrays.equals(stream.readNBytes(MAGIC.length), MAGIC)) {
        throw InputException.in(
            file,
            "this is no checkpoint of this version, and is left as it is. Name another file.");
      }
      byte[] bytes = Files.readAllBytes(file);
      int end = bytes.length - Long.BYTES;
      if (checksum(bytes, end) != ByteBuffer.wrap(bytes).getLong(end)) {
        throw InputException.in(file, "the checkpoint is damaged. Delete it to start again.");
      }
      var in =
          new DataInputStream(new ByteArrayInputStream(bytes, MAGIC.length, end - MAGIC.length));
      return new Checkpoint(
          in.readUTF(), in.readLong(), in.readLong(), readTuned(in), in.readNBytes(in.readInt()));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private static Tuned readTuned(DataInputStream in) throws IOException {
    List<LCurve.Point> points = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      points.add(
          new LCurve.Point(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble()));
    }
    var curve = new LCurve(points, in.readInt(), in.readInt());
    Optional<MeasuredStiffness> stiffness =
        in.readBoolean()
            ? Optional.of(new MeasuredStiffness(in.readDouble(), in.readDouble()))
            : Optional.empty();
    List<String> warnings = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      warnings.add(in.readUTF());
    }
    return new Tuned(curve, stiffness, warnings);
  }

  private static long checksum(byte[] bytes, int length) {
    var crc = new CRC32();
    crc.update(bytes, 0, length);
    return crc.getValue();
  }
}
