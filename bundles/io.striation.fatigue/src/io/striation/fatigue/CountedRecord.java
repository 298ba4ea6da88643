package io.striation.fatigue;

import io.striation.core.Progress;
import java.io.Serializable;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** All that a {@link Campaign} needs of a record. It is made apart from the others, anywhere. */
public final class CountedRecord implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int samples;
  private final CycleBins bins;
  private final CycleSkew skew = new CycleSkew();
  private final Counts counts;
  private final @Nullable Remainder remainder;

  /**
   * @param counting its fatigue limit is left to the campaign, which knows the whole load
   * @param toJoin whether the campaign joins its records
   */
  public CountedRecord(StressRecord record, Counting counting, boolean toJoin, Progress progress) {
    Counting unlimited = counting.unlimited();
    samples = record.samples().length;
    bins = CycleBins.round(record);
    counts = Counts.of(record, unlimited, bins, skew, progress.part(0, 0.7));
    remainder = toJoin ? Remainder.of(record, unlimited, progress.part(0.7, 1)) : null;
  }

  /** Of the record alone, whatever the fatigue limit. */
  public CycleTotals totals() {
    return counts.totals();
  }

  int samples() {
    return samples;
  }

  CycleBins bins() {
    return bins;
  }

  CycleSkew skew() {
    return skew;
  }

  Counts counts() {
    return counts;
  }

  Optional<Remainder> remainder() {
    Remainder left = remainder;
    return left == null ? Optional.empty() : Optional.of(left);
  }
}
