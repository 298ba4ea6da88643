package io.striation.analysis.rainflow.internal;

import io.striation.fatigue.CountedRecord;
import java.io.Serializable;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One channel of one record, counted.
 *
 * @param timeStep s; 0 if there is none
 * @param fingerprint of the samples
 * @param damage on the S-N curve, if there is one
 * @param moment for the {@link EquivalentLoad}
 * @param beyond as {@link Assessment#beyond} gives it
 * @param worstSegment the largest damage of a segment, if segments are asked for
 * @param picture of the first record only
 */
record ChannelCount(
    String unit,
    double timeStep,
    int samples,
    long fingerprint,
    List<String> processing,
    @Nullable CountedRecord damage,
    CountedRecord moment,
    RecordSignal signal,
    double[] beyond,
    double worstSegment,
    @Nullable RecordPicture picture)
    implements Serializable {}
