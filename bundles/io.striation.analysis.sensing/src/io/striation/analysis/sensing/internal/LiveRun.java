package io.striation.analysis.sensing.internal;

import io.striation.analysis.Inputs;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.analysis.sensing.internal.sensing.VirtualSensing;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.model.study.LoadHistory;
import io.striation.sensing.VirtualSensing.Listener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;

/** Follows a live record, shows the result so far, and keeps a checkpoint. */
final class LiveRun {
  private static final long SHOW_EVERY = TimeUnit.SECONDS.toNanos(1);
  private static final long SAVE_EVERY = TimeUnit.SECONDS.toNanos(5);

  private final VirtualSensing settings;
  private final Inputs inputs;
  private final Progress alive;
  private final Optional<Path> checkpoint;
  private final List<String> warnings = new ArrayList<>();
  private final Set<String> warned = new HashSet<>();
  private @Nullable Estimator estimator;
  private Optional<EstimateFile> estimates = Optional.empty();
  private long shownAt = System.nanoTime() - SHOW_EVERY;
  private long savedAt = System.nanoTime() - SAVE_EVERY;
  private long shownSamples;
  private long savedSamples;
  private int mostWarnings;

  LiveRun(VirtualSensing settings, Inputs inputs, Progress progress) {
    this.settings = settings;
    this.inputs = inputs;
    alive = progress.part(0, 0); // a live record has no known length
    checkpoint =
        Rows.given(settings.getCheckpoint())
            ? Optional.of(inputs.resolve(settings.getCheckpoint()))
            : Optional.empty();
  }

  Result run() {
    checkpoint
        .filter(file -> !Files.isWritable(file.toAbsolutePath().resolveSibling(".")))
        .ifPresent(
            file -> {
              throw Checkpoint.unwritable(file);
            });
    LoadHistory record = SensingChecks.recordOf(settings);
    boolean piped = Arrivals.STANDARD_INPUT.equals(record.getFile());
    Path file = piped ? Path.of("standard input") : inputs.resolve(record.getFile());
    double idle = settings.getIdle() == null ? Double.POSITIVE_INFINITY : settings.getIdle();
    try (var arrivals = new Arrivals(file, piped, idle, this::heartbeat)) {
      return follow(LiveHead.read(file, record, arrivals, warnings::add), arrivals);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private Result follow(LiveHead head, Arrivals arrivals) throws IOException {
    Rows rows = Rows.of(settings);
    var acquisition =
        new Acquisition(SensingChecks.recordOf(settings), rows.sensors(), head.columns());
    var record = new LiveRecord(head, acquisition);
    Setup setup = Setup.of(settings, rows, acquisition, inputs, alive);
    setup.structure().description().warnings().stream().filter(warned::add).forEach(alive::warn);
    if (Rows.given(settings.getEstimates())) {
      estimates = Optional.of(new EstimateFile(inputs.resolve(settings.getEstimates()), setup));
    }
    var running =
        new Estimator(setup, estimates.isPresent() ? estimates.get() : Listener.NONE, alive);
    checkpoint.filter(Files::exists).ifPresent(running::resume);
    estimates.ifPresent(file -> file.keep(running.estimates()));
    estimator = running;
    try {
      record.follow(
          arrivals,
          sample -> {
            running.accept(sample);
            alive.report(0);
          });
    } finally {
      save(running); // also after a stop or a bad row
    }
    if (running.samples() < setup.tuningSamples()) {
      warnings.add(
          "The record ended after "
              + running.samples()
              + " of the "
              + setup.tuningSamples()
              + " samples for tuning. It is tuned on those"
              + (checkpoint.isPresent() ? ", and no checkpoint is kept." : "."));
    }
    Findings findings = running.finish();
    estimates.ifPresent(file -> file.write(true));
    return result(findings);
  }

  private void heartbeat() {
    alive.report(0);
    Estimator running = estimator;
    if (running == null) {
      return;
    }
    estimates.ifPresent(file -> file.write(false));
    if (System.nanoTime() - savedAt >= SAVE_EVERY) {
      save(running);
    }
    if (System.nanoTime() - shownAt >= SHOW_EVERY && running.samples() > shownSamples) {
      inputs.interim(running.isEstimating() ? soFar(running) : waiting(running));
      shownSamples = running.samples();
      shownAt = System.nanoTime();
    }
  }

  private Result soFar(Estimator running) {
    Result result = result(running.findings());
    // Their figures change with every sample, so warnings are repeated only when there are more.
    if (result.warnings().size() > mostWarnings) {
      mostWarnings = result.warnings().size();
      result.warnings().stream().filter(warned::add).forEach(alive::warn);
    }
    return result;
  }

  private static Result waiting(Estimator running) {
    return Result.builder()
        .add(Value.count("samples", "Samples", running.samples()).asMain())
        .add(
            Value.count(
                    "samplesNeeded", "Needed before the first estimate", running.samplesNeeded())
                .asMain())
        .build();
  }

  private void save(Estimator running) {
    estimates.ifPresent(file -> file.write(false));
    if (checkpoint.isPresent() && running.isEstimating() && running.samples() > savedSamples) {
      estimates.ifPresent(file -> file.write(true));
      running.checkpoint().write(checkpoint.get());
      savedSamples = running.samples();
      savedAt = System.nanoTime();
    }
  }

  private Result result(Findings findings) {
    return SensingResult.of(settings, findings, Optional.empty()).warn(warnings).build();
  }
}
