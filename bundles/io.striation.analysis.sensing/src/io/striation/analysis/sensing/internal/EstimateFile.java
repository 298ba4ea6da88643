package io.striation.analysis.sensing.internal;

import io.striation.core.InputException;
import io.striation.sensing.VirtualSensing;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/** The CSV file of a live run. Its rows reach the disk before the checkpoint that counts them. */
final class EstimateFile implements VirtualSensing.Listener {
  private static final int BUFFER = 1 << 16;

  private final Path file;
  private final EstimateTable table;
  private final StringBuilder waiting = new StringBuilder();

  /** The bytes of the file that stay. The rest goes with the first new row, and no sooner. */
  private long length;

  EstimateFile(Path file, Setup setup) {
    this.file = file;
    table =
        new EstimateTable(setup, 0, setup.rows().places().size() + setup.rows().forces().size());
  }

  /** Keeps so many rows of an earlier run: those that its checkpoint stands for. */
  void keep(long rows) {
    byte[] heading = table.heading().getBytes(StandardCharsets.UTF_8);
    length = heading.length;
    try {
      if (!Files.exists(file) || Files.size(file) == 0) {
        Files.write(file, heading);
      }
    } catch (IOException e) {
      throw unwritable();
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      if (!Arrays.equals(heading, in.readNBytes(heading.length))) {
        throw InputException.in(
            file,
            "this is no file of estimates of these places and forces, and is left as it is. Name another file.");
      }
      for (long left = rows; left > 0; length++) {
        int next = in.read();
        if (next < 0) {
          throw InputException.in(
              file,
              "the file lacks estimates from before the checkpoint. Delete the checkpoint to compute them again.");
        }
        left -= next == '\n' ? 1 : 0;
      }
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  @Override
  public void estimated(long sample, double[] values, double[] deviations) {
    waiting.append(table.row(sample, q -> values[q], q -> deviations[q]));
    if (waiting.length() > BUFFER) {
      write(false);
    }
  }

  /**
   * @param lasting whether to wait for the disk
   */
  void write(boolean lasting) {
    if (waiting.isEmpty() && !lasting) {
      return;
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      if (channel.size() < length) {
        throw InputException.in(
            file, "the file was cut while it was written. Leave it to the run.");
      }
      channel.truncate(length).position(length);
      for (var bytes = StandardCharsets.UTF_8.encode(waiting.toString()); bytes.hasRemaining(); ) {
        channel.write(bytes);
      }
      if (lasting) {
        channel.force(false);
      }
      length = channel.position();
      waiting.setLength(0);
    } catch (IOException e) {
      throw unwritable();
    }
  }

  private InputException unwritable() {
    return InputException.in(
        file,
        "the estimates cannot be written. Check the folder, the permissions and the free space.");
  }
}
