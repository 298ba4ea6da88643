package io.striation.io.loggers.internal;

import io.striation.core.Units;
import io.striation.io.Channel;
import io.striation.io.LoadTable;
import io.striation.io.internal.TimeSteps;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The .outb layouts, all little-endian. File id 1 packs time as int32 and samples as int16; 2 has a
 * start and a step for time; 3 has float64 samples; 4 is 2 with the length of names stated. A value
 * is (packed - offset) / slope.
 */
final class OpenFastBinary {
  private static final int PACKED_TIME = 1;
  private static final int UNPACKED = 3;
  private static final int STATED_NAMES = 4;
  private static final int USUAL_NAME = 10;
  private static final int LONGEST_NAME = 255;
  private static final int MOST_CHANNELS = 65_535;

  private OpenFastBinary() {}

  /** The format has no signature, so its first numbers must be plausible. */
  static boolean accepts(byte[] head) {
    if (head.length < 28) {
      return false;
    }
    ByteBuffer bytes = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    int id = bytes.getShort();
    int nameLength = id == STATED_NAMES ? bytes.getShort() : USUAL_NAME;
    int channels = bytes.getInt();
    return id >= PACKED_TIME
        && id <= STATED_NAMES
        && nameLength > 0
        && nameLength <= LONGEST_NAME
        && channels > 0
        && channels <= MOST_CHANNELS
        && bytes.getInt() >= 0;
  }

  static LoadTable read(Input in) throws IOException {
    int id = in.next(2).getShort();
    int nameLength = id == STATED_NAMES ? in.next(2).getShort() : USUAL_NAME;
    int channels = in.int32();
    int rows = in.int32();
    double startOrSlope = in.number(NumberType.FLOAT64);
    double stepOrOffset = in.number(NumberType.FLOAT64);
    double[] slopes = scales(in, id == UNPACKED ? 0 : channels);
    double[] offsets = scales(in, slopes.length);
    in.skip(in.uint32());
    List<String> names = labels(in, channels + 1, nameLength);
    List<String> units = labels(in, channels + 1, nameLength);
    NumberType type = id == UNPACKED ? NumberType.FLOAT64 : NumberType.INT16;
    double bytes = (double) rows * (channels * type.size() + (id == PACKED_TIME ? 4 : 0));
    in.require(bytes, channels + " channels of " + rows + " samples");
    if (in.remaining() > bytes) {
      throw in.damaged(
          "%s bytes of data follow, but the header accounts for %s"
              .formatted(in.remaining(), Math.round(bytes)));
    }
    in.requireMemory((channels + 1.0) * rows);
    double[] time = new double[rows];
    for (int row = 0; row < rows; row++) {
      time[row] =
          id == PACKED_TIME
              ? (in.int32() - stepOrOffset) / startOrSlope
              : startOrSlope + row * stepOrOffset;
      if (!Double.isFinite(time[row]) || id != PACKED_TIME && row > 0 && stepOrOffset <= 0) {
        throw in.damaged("the header gives no valid times");
      }
    }
    double[][] values = new double[channels][rows];
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < channels; i++) {
        double stored = in.number(type);
        values[i][row] = id == UNPACKED ? stored : (stored - offsets[i]) / slopes[i];
      }
    }
    var recording = new Recording(in.file());
    String timeUnit = unit(units.get(0));
    // Some drivers put an angle or a case number first.
    OptionalDouble step =
        id == PACKED_TIME
            ? Channel.of(names.get(0), timeUnit, time, OptionalDouble.empty())
                .stepAsTime(recording.warnings())
            : TimeSteps.inSeconds(stepOrOffset, Units.seconds(timeUnit));
    for (int i = 0; i < channels; i++) {
      if (id != UNPACKED && (slopes[i] == 0 || !Double.isFinite(slopes[i] + offsets[i]))) {
        recording.leaveOut(names.get(i + 1), "no valid scale, as after a run that diverged");
      } else {
        recording.add(names.get(i + 1), unit(units.get(i + 1)), values[i], step);
      }
    }
    return recording.table(Optional.of(Channel.of(names.get(0), timeUnit, time, step)));
  }

  private static double[] scales(Input in, int count) throws IOException {
    double[] scales = new double[count];
    for (int i = 0; i < count; i++) {
      scales[i] = in.number(NumberType.FLOAT32);
    }
    return scales;
  }

  private static List<String> labels(Input in, int count, int length) throws IOException {
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      labels.add(in.field(length));
    }
    return labels;
  }

  /** Without its brackets, the last of which a narrow field may have cut off. */
  static String unit(String label) {
    return label.startsWith("(") ? label.replaceAll("^\\(|\\)$", "").strip() : label;
  }
}
