package io.striation.fatigue.strain;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The memory of a Masing material: the reversals whose loops have not closed, with their stresses
 * and strains. Loops close by the four-point rule. A branch starts at the latest open reversal, and
 * a load beyond any before it, of either sign, lies on the cyclic curve.
 */
final class OpenReversals {
  /** For the loops of a pass that only sets the memory. */
  static final LoopSink NOWHERE = (e1, s1, e2, s2, count, from, to) -> {};

  private final LocalResponse response;
  private double[] loads = new double[64];
  private double[] stresses = new double[64];
  private double[] strains = new double[64];
  private long[] indices = new long[64];
  private int size;
  private double largest;

  /** After a gap, loops are counted anew, but the stresses come from all that went before. */
  private @Nullable OpenReversals wholeRecord;

  OpenReversals(LocalResponse response) {
    this.response = response;
  }

  /** Back to the unloaded material. */
  void clear() {
    size = 0;
    largest = 0;
    wholeRecord = null;
  }

  /** Lets no loop close on the reversals so far, and keeps their effect on stress. */
  void cut() {
    if (wholeRecord == null) {
      var copy = new OpenReversals(response);
      copy.loads = loads.clone();
      copy.stresses = stresses.clone();
      copy.strains = strains.clone();
      copy.indices = indices.clone();
      copy.size = size;
      copy.largest = largest;
      wholeRecord = copy;
    }
    size = 0;
  }

  /** Reports and forgets the loops that close on the way to a load. */
  void close(double load, LoopSink sink) {
    double[] open = loads;
    int top = size - 1;
    while (top >= 2) {
      double range = Math.abs(open[top] - open[top - 1]);
      if (Math.abs(load - open[top]) < range || Math.abs(open[top - 1] - open[top - 2]) < range) {
        break;
      }
      report(top - 1, 1, sink);
      top -= 2;
    }
    size = top + 1;
  }

  /** Turns at a load. */
  void push(double load, long index, LoopSink sink) {
    close(load, sink);
    int at = size;
    if (at == loads.length) {
      grow();
    }
    OpenReversals whole = wholeRecord;
    if (whole != null) {
      whole.moveTo(load);
      stresses[at] = whole.stress();
      strains[at] = whole.strain();
    } else if (Math.abs(load) >= largest) {
      largest = Math.abs(load);
      stresses[at] = response.stress(load);
      strains[at] = response.strain(load);
    } else {
      double half = (load - loads[at - 1]) / 2;
      stresses[at] = stresses[at - 1] + 2 * response.stress(half);
      strains[at] = strains[at - 1] + 2 * response.strain(half);
    }
    loads[at] = load;
    indices[at] = index;
    size = at + 1;
  }

  /** As a push, but the last load may turn out to have been no reversal. */
  void moveTo(double load) {
    if (size > 0 && load == loads[size - 1]) {
      return;
    }
    if (size > 1 && load > loads[size - 1] == loads[size - 1] > loads[size - 2]) {
      size--;
    }
    push(load, 0, NOWHERE);
  }

  /** At the latest load, MPa. */
  double stress() {
    return stresses[size - 1];
  }

  /** At the latest load. */
  double strain() {
    return strains[size - 1];
  }

  /** Reports each branch between the open reversals as half a loop. */
  void reportHalves(LoopSink sink) {
    for (int i = 0; i + 1 < size; i++) {
      report(i, 0.5, sink);
    }
  }

  /**
   * The outer loop of a repeated record begins at the largest load (ASTM E1049, 5.4.5), so the
   * order of the loops does not depend on where the record starts.
   */
  private void report(int first, double count, LoopSink sink) {
    boolean turned = indices[first + 1] < indices[first] && Math.abs(loads[first + 1]) == largest;
    int from = turned ? first + 1 : first;
    int to = turned ? first : first + 1;
    sink.loop(
        strains[from],
        stresses[from],
        strains[to],
        stresses[to],
        count,
        indices[from],
        indices[to]);
  }

  private void grow() {
    loads = Arrays.copyOf(loads, 2 * size);
    stresses = Arrays.copyOf(stresses, 2 * size);
    strains = Arrays.copyOf(strains, 2 * size);
    indices = Arrays.copyOf(indices, 2 * size);
  }
}
