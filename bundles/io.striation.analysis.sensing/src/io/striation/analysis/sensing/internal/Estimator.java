package io.striation.analysis.sensing.internal;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.sensing.Tuner;
import io.striation.sensing.Tuning;
import io.striation.sensing.VirtualSensing;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Takes samples one by one, for a finished record as for a live one: it gathers the first stretch,
 * tunes the filter on it, and then estimates.
 */
final class Estimator {
  private final Setup setup;
  private final VirtualSensing.Listener listener;
  private final Progress tuningProgress;
  private final List<double[]> gathered = new ArrayList<>();
  private final Deque<double[]> recent = new ArrayDeque<>();
  private final CRC32C checksum = new CRC32C();
  private final ByteBuffer scratch;
  private @Nullable VirtualSensing engine;
  private Checkpoint.@Nullable Tuned tuned;

  /** While the samples that it has already taken come again. */
  private @Nullable Checkpoint resumed;

  private Path checkpointFile = Path.of("");
  private long firstChecksum;
  private long samples;

  Estimator(Setup setup, VirtualSensing.Listener listener, Progress tuningProgress) {
    this.setup = setup;
    this.listener = listener;
    this.tuningProgress = tuningProgress;
    scratch = ByteBuffer.allocate(Double.BYTES * setup.rows().sensors().size());
  }

  /** Goes on from a checkpoint. The record must then come again from its start. */
  void resume(Path file) {
    Checkpoint checkpoint = Checkpoint.read(file);
    if (!checkpoint.settings().equals(setup.tuningText())) {
      throw InputException.in(
          file,
          "the checkpoint was made with other settings of the tuning. Go back to those, or delete it to start again.");
    }
    try {
      engine = VirtualSensing.resume(setup.model(), setup.sensing(), checkpoint.engine());
    } catch (InputException e) {
      throw e.within(file.toString());
    }
    tuned = checkpoint.tuned();
    resumed = checkpoint;
    checkpointFile = file;
  }

  /** Takes the next sample, and keeps the array. */
  void accept(double[] sample) {
    scratch.clear();
    Arrays.stream(sample)
        .forEach(reading -> scratch.putLong(Double.doubleToLongBits(reading + 0.0)));
    checksum.update(scratch.flip());
    if (++samples == Tuner.FEWEST_SAMPLES) {
      firstChecksum = checksum.getValue();
    }
    recent.add(sample);
    if (recent.size() > SensorFit.SAMPLES) {
      recent.remove();
    }
    Checkpoint checkpoint = resumed;
    if (checkpoint != null) {
      compare(checkpoint);
    } else if (engine != null) {
      engine().accept(sample, listener);
    } else {
      gathered.add(sample);
      if (gathered.size() == setup.tuningSamples()) {
        tune();
      }
    }
  }

  private void compare(Checkpoint checkpoint) {
    boolean caughtUp = samples == engine().samples();
    if (samples == Tuner.FEWEST_SAMPLES && firstChecksum != checkpoint.firstSamples()
        || caughtUp && checksum.getValue() != checkpoint.allSamples()) {
      throw InputException.in(
          checkpointFile,
          "the checkpoint was made with another record, or with other channels, units or zeros. Give the same record from its start, or delete the checkpoint.");
    }
    resumed = caughtUp ? null : checkpoint;
  }

  private void tune() {
    Tuner.Result result =
        Tuner.tune(
            setup.model(),
            setup.sensing().timeStep(),
            gathered.toArray(double[][]::new),
            setup.tuning(),
            tuningProgress);
    Tuning tuning = result.tuning().withForceNoiseTimes(setup.forceNoiseFactor());
    var started = new VirtualSensing(setup.model(), tuning, setup.sensing());
    for (double[] sample : gathered) {
      tuningProgress.report(1);
      started.accept(sample, listener);
    }
    gathered.clear();
    tuned = new Checkpoint.Tuned(result.curve(), result.stiffness(), result.warnings());
    engine = started;
  }

  private VirtualSensing engine() {
    return Objects.requireNonNull(engine);
  }

  long samples() {
    return samples;
  }

  /** Those for tuning, or those that the checkpoint stands for. */
  long samplesNeeded() {
    return resumed == null ? setup.tuningSamples() : engine().samples();
  }

  /** Whether it has been tuned, and has seen every sample that its state stands for. */
  boolean isEstimating() {
    return engine != null && resumed == null && engine().samples() == samples;
  }

  /** Only while it {@link #isEstimating}. */
  Checkpoint checkpoint() {
    return new Checkpoint(
        setup.tuningText(),
        firstChecksum,
        checksum.getValue(),
        Objects.requireNonNull(tuned),
        engine().checkpoint());
  }

  /** The findings at the end of the record. One that is too short is tuned on all that it has. */
  Findings finish() {
    if (resumed != null) {
      throw InputException.in(
          checkpointFile,
          "the checkpoint stands at sample "
              + engine().samples()
              + ", but the record has only "
              + samples
              + ". Give the same record from its start, or delete the checkpoint.");
    }
    if (engine == null) {
      tune();
    }
    return findings(listener);
  }

  /** As if the record ended now. Only while it {@link #isEstimating}. */
  Findings findings() {
    return findings(VirtualSensing.Listener.NONE);
  }

  /** How many estimates the listener has heard, in this run and before its checkpoint. */
  long estimates() {
    return engine == null ? 0 : Math.max(0, engine().samples() - setup.sensing().lag());
  }

  private Findings findings(VirtualSensing.Listener ofLastSamples) {
    Tuning tuning = engine().tuning();
    return new Findings(
        setup,
        tuning,
        Objects.requireNonNull(tuned),
        engine().snapshot(ofLastSamples),
        SensorFit.of(setup, tuning, List.copyOf(recent), samples));
  }
}
