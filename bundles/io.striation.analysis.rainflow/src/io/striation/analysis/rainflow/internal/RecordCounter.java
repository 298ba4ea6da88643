package io.striation.analysis.rainflow.internal;

import io.striation.analysis.History;
import io.striation.analysis.rainflow.internal.RecordJob.File;
import io.striation.analysis.rainflow.internal.RecordJob.Reading;
import io.striation.analysis.rainflow.internal.rainflow.RainflowUncertainty;
import io.striation.analysis.run.RecordFile;
import io.striation.analysis.work.Job;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fatigue.CountedRecord;
import io.striation.fatigue.Counting;
import io.striation.fatigue.StressRecord;
import io.striation.model.study.LoadHistory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Turns one file of a campaign into the little that the campaign keeps of it. */
final class RecordCounter implements Job.Worker<File, Reading> {
  /** How the channels of one history's files are read; the condition, if any, comes last. */
  private final List<List<LoadHistory>> templates = new ArrayList<>();

  private final Optional<Assessment> assessment;
  private final List<Counting> moments;
  private final boolean joins;
  private final boolean spectral;
  private final int segments;

  RecordCounter(RainflowUncertainty settings) {
    var options = new CampaignOptions(settings);
    assessment = options.hasCurve() ? Optional.of(new Assessment(settings)) : Optional.empty();
    moments =
        IntStream.range(0, options.channelCount())
            .mapToObj(channel -> EquivalentLoad.of(settings, channel).counting())
            .toList();
    joins = options.joins();
    spectral = options.hasSpectralDamage();
    segments = settings.getSegments() == null ? 0 : settings.getSegments();
    for (LoadHistory part : settings.getRecords()) {
      List<LoadHistory> channels = new ArrayList<>();
      options.channels().forEach(name -> channels.add(named(part, name)));
      if (channels.isEmpty()) {
        channels.add(EcoreUtil.copy(part));
      }
      if (Lists.given(settings.getCondition())) {
        channels.add(unprocessed(named(part, settings.getCondition())));
      }
      templates.add(channels);
    }
  }

  private static LoadHistory named(LoadHistory part, String channel) {
    LoadHistory copy = EcoreUtil.copy(part);
    copy.setChannel(channel);
    return copy;
  }

  /** A condition is cut as the load is, but keeps its values. */
  private static LoadHistory unprocessed(LoadHistory condition) {
    condition.setUnit(null);
    condition.setScale(null);
    condition.setOffset(0);
    condition.setHighPass(null);
    condition.setLowPass(null);
    condition.setGate(null);
    return condition;
  }

  /** Negative if this process cannot read the file. */
  static long sizeOf(Path file) {
    return Files.isReadable(file) ? file.toFile().length() : -1;
  }

  @Override
  public Reading work(File file, Progress progress) {
    Path path = Path.of(file.path());
    if (sizeOf(path) != file.size()) {
      // Never skipped: the result would depend on which machine got the file.
      throw InputException.in(
          path,
          "the file has changed since the job began, or a worker does not see it. Every worker needs it at this path.");
    }
    List<LoadHistory> wanted = templates.get(file.part());
    List<String> warnings = new ArrayList<>();
    RecordFile read;
    List<History> histories;
    try {
      read = new RecordFile(path, wanted.get(0), text -> warnings.add(shown(text, file)), progress);
      histories = wanted.stream().map(read::history).toList();
    } catch (InputException e) {
      return new Reading(shown("" + e.getMessage(), file), "", List.of(), 0, "", List.of());
    }
    List<ChannelCount> channels = new ArrayList<>();
    try {
      for (int i = 0; i < moments.size(); i++) {
        boolean gated = wanted.get(i).getGate() != null;
        channels.add(count(histories.get(i), moments.get(i), gated, file.first(), progress));
      }
    } catch (InputException e) {
      throw e.within(file.shown());
    }
    History last = histories.get(histories.size() - 1);
    return new Reading(
        "",
        read.checksum(),
        warnings.stream().distinct().toList(),
        histories.size() > moments.size() ? mean(last.samples()) : 0,
        last.unit(),
        channels);
  }

  /** About the first sample, so that a constant on the edge of a bin stays there. */
  private static double mean(double[] samples) {
    return samples[0] + Arrays.stream(samples).map(x -> x - samples[0]).average().orElseThrow();
  }

  private static String shown(String text, File file) {
    return text.replace(file.path(), file.shown());
  }

  private ChannelCount count(
      History history, Counting moment, boolean gated, boolean first, Progress progress) {
    var record = new StressRecord(history.samples(), history.splits());
    int samples = history.samples().length;
    Optional<Counting> counting = assessment.map(found -> found.counting().unlimited());
    RecordSignal signal =
        RecordSignal.of(history, counting.filter(any -> spectral && !gated), progress);
    return new ChannelCount(
        history.unit(),
        history.timeStep().orElse(0),
        samples,
        fingerprint(history.samples()),
        history.processing(),
        counting.isPresent() ? new CountedRecord(record, counting.get(), joins, progress) : null,
        new CountedRecord(record, moment, joins, progress),
        first ? signal : signal.withoutDensity(),
        assessment.map(found -> found.beyond(List.of(record), progress)).orElse(new double[0]),
        segments > 0 && segments <= samples
            ? counting.orElseThrow().segmentMaxima(record, 1, segments, progress)[0]
            : 0,
        first ? RecordPicture.of(history) : null);
  }

  private static long fingerprint(double[] samples) {
    long hash = samples.length;
    for (double value : samples) {
      hash = (hash ^ Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash;
  }
}
