package io.striation.io.calculix.internal;

import io.striation.core.Numbers;
import io.striation.fe.Deformation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Names a result set from the parameter lines before it and from its header. */
final class CaseName {
  private static final int FREQUENCY = 2;
  private static final int BUCKLING = 4;

  private int step;
  private int increment;
  private int mode;
  private double modalMass;
  private boolean cyclic;

  /** Takes note of a {@code 1P} line. */
  void parameter(FrdLine line) {
    if (line.field(6, 12).equals("STEP")) {
      increment = line.integer(36, 48, 0);
      step = line.integer(48, 60, 0);
    } else if (line.field(6, 12).equals("MODE")) {
      mode = line.integer(12, 36, 0);
    } else if (line.field(6, 12).equals("GM")) {
      modalMass = line.real(12, 36);
    } else if (line.field(6, 12).equals("HID")) {
      cyclic = !line.field(12, 36).equals("-1"); // else it is a nodal diameter
    }
  }

  /** What the blocks of one result set have in common, and no other set has. */
  String key(FrdLine header) {
    return step + " " + increment + " " + mode + " " + header.field(6, 24);
  }

  /**
   * The natural mode that the set is, if it is one of the whole structure. A mode of one sector of
   * a cyclic structure is complex, and its mass is not that of the whole.
   */
  Optional<Deformation.Mode> naturalMode(FrdLine header) {
    boolean natural = header.integer(56, 58, 0) == FREQUENCY && modalMass > 0 && !cyclic;
    return natural && !header.field(12, 24).isEmpty()
        ? Optional.of(new Deformation.Mode(step, header.real(12, 24), modalMass))
        : Optional.empty();
  }

  /**
   * Such as {@code Step 2, increment 5, time 1.5} or {@code Step 1, mode 3, frequency 812.4}.
   *
   * @param number of the case, for a file that states no step
   */
  String of(FrdLine header, int number) {
    int analysis = header.integer(56, 58, 0);
    List<String> parts = new ArrayList<>();
    parts.add(step > 0 ? "Step " + step : "Set " + number);
    if (mode > 0) {
      parts.add("mode " + mode);
    } else if (increment > 0 && analysis != FREQUENCY && analysis != BUCKLING) {
      parts.add("increment " + increment);
    }
    if (!header.field(12, 24).isEmpty()) {
      String quantity =
          switch (analysis) {
            case FREQUENCY -> "frequency ";
            case BUCKLING -> "buckling factor ";
            default -> "time ";
          };
      parts.add(quantity + Numbers.format(header.real(12, 24)));
    }
    return String.join(", ", parts);
  }
}
