package io.striation.analysis.rainflow.internal;

import io.striation.analysis.Inputs;
import io.striation.analysis.rainflow.internal.RecordJob.Reading;
import io.striation.analysis.rainflow.internal.rainflow.Join;
import io.striation.analysis.rainflow.internal.rainflow.RainflowUncertainty;
import io.striation.analysis.rainflow.internal.rainflow.Unreadable;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.analysis.run.Checksums;
import io.striation.analysis.run.FilesRead;
import io.striation.analysis.run.NamedFiles;
import io.striation.analysis.work.Workers;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.model.study.LoadHistory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The files of a campaign: found, counted by the workers, and gathered in their order. */
final class CampaignRecords {
  /** A record that was read. */
  record Entry(String name, String file, String checksum, double condition) {}

  /**
   * @param alone whether its part names no other file
   */
  private record Source(int part, Path path, boolean alone) {}

  private record Skipped(String file, String reason) {}

  private static final int MOST_NAMED = 3;

  private final RainflowUncertainty settings;
  private final Inputs inputs;
  private final Optional<Path> tableFile;
  private final Optional<ConditionTable> table;
  private final List<Source> sources;
  private final List<ChannelSeries> channels;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Skipped> skipped = new ArrayList<>();
  private final Notes warnings = new Notes();
  private String conditionUnit = "";

  CampaignRecords(RainflowUncertainty settings, Inputs inputs, Progress progress) {
    this.settings = settings;
    this.inputs = inputs;
    tableFile =
        Optional.ofNullable(settings.getConditionTable()).filter(Lists::given).map(inputs::resolve);
    table = tableFile.map(ConditionTable::new);
    sources = find();
    channels =
        IntStream.range(0, new CampaignOptions(settings).channelCount())
            .mapToObj(channel -> new ChannelSeries(settings, channel))
            .toList();
    List<RecordJob.File> files = new ArrayList<>();
    for (Source source : sources) {
      progress.report(0);
      Path path = source.path().toAbsolutePath();
      long size = RecordCounter.sizeOf(path);
      if (size >= 0 && settings.getUnreadable() == Unreadable.FAIL) {
        // A missing line shows before any file is counted.
        table.ifPresent(conditions -> conditions.of(source.path()));
      }
      files.add(
          new RecordJob.File(
              source.part(), source.path().toString(), path.toString(), size, files.isEmpty()));
    }
    checkOrder(progress);
    Workers.run(new RecordJob(), settings, files, this::add, progress);
    if (entries.isEmpty()) {
      throw new InputException("No record can be read. " + skipped.get(0).reason());
    }
  }

  private List<Source> find() {
    var files = new NamedFiles(inputs::resolve);
    Optional<Path> noRecord = tableFile.map(path -> path.toAbsolutePath().normalize());
    List<Source> found = new ArrayList<>();
    for (int i = 0; i < settings.getRecords().size(); i++) {
      LoadHistory part = settings.getRecords().get(i);
      boolean alone = !files.areMany(part.getFile());
      if (!alone && Lists.given(part.getChecksum())) {
        warnings.add(
            part.getName(),
            part.getName()
                + " names many files, so its checksum is not checked. The table of records has that of each.");
      }
      for (Path path : files.of(part.getFile())) {
        if (noRecord.filter(path.toAbsolutePath().normalize()::equals).isEmpty()) {
          found.add(new Source(i, path, alone));
        }
      }
    }
    if (found.isEmpty()) {
      throw new InputException("There is no record beside the table of conditions. Give some.");
    }
    return settings.getJoin() == Join.BY_NAME ? NamedFiles.byName(found, Source::path) : found;
  }

  private void checkOrder(Progress progress) {
    for (int i = 1; i < sources.size() && settings.getJoin() == Join.GIVEN; i++) {
      Path before = sources.get(i - 1).path();
      if (NamedFiles.countDown(before, sources.get(i).path())) {
        String warning =
            ("The records are joined in the order given, in which %s comes before %s. If a shell has"
                    + " sorted 10 before 2, use --join by-name.")
                .formatted(before, sources.get(i).path());
        progress.warn(warning);
        warnings.add("", warning);
        return;
      }
    }
  }

  private void add(Reading reading) {
    Source source = sources.get(entries.size() + skipped.size());
    String file = source.path().toString();
    if (!reading.fault().isEmpty()) {
      if (settings.getUnreadable() == Unreadable.FAIL) {
        throw new InputException(
            reading.fault()
                + (sources.size() > 1
                    ? " To go on without such files, use --unreadable skip."
                    : ""));
      }
      skipped.add(new Skipped(file, reading.fault()));
      return;
    }
    LoadHistory part = settings.getRecords().get(source.part());
    String name = source.alone() ? part.getName() : String.valueOf(source.path().getFileName());
    if (source.alone() && inputs instanceof FilesRead read) {
      read.noteChecksum(part, reading.checksum());
    }
    if (Lists.given(settings.getCondition())) {
      conditionUnit = conditionUnit.isEmpty() ? reading.conditionUnit() : conditionUnit;
      if (!reading.conditionUnit().isEmpty() && !reading.conditionUnit().equals(conditionUnit)) {
        throw InputException.in(
            source.path(),
            "the condition is in %s, but in %s in the records before. Convert it."
                .formatted(reading.conditionUnit(), conditionUnit));
      }
    }
    double condition = table.map(lines -> lines.of(source.path())).orElse(reading.condition());
    entries.add(new Entry(name, file, reading.checksum(), condition));
    reading.warnings().forEach(warning -> warnings.add(file, warning));
    for (int i = 0; i < channels.size(); i++) {
      channels.get(i).add(name, reading.channels().get(i));
    }
  }

  List<Entry> entries() {
    return entries;
  }

  List<ChannelSeries> channels() {
    return channels;
  }

  String conditionUnit() {
    return conditionUnit;
  }

  /** Says which records there are, in which order, and which were left out. */
  void describe(Result.Builder result) {
    boolean joins = settings.getJoin() != Join.NONE;
    result.add(Value.count("recordCount", "Records", entries.size()));
    if (settings.getUnreadable() == Unreadable.SKIP) {
      result
          .add(Value.count("skippedCount", "Files that could not be read", skipped.size()))
          .add(
              new Table(
                  "skipped",
                  "Files that could not be read",
                  List.of(
                      Column.words("file", "File", skipped.stream().map(Skipped::file).toList()),
                      Column.words(
                          "reason", "Reason", skipped.stream().map(Skipped::reason).toList()))));
    }
    if (!skipped.isEmpty()) {
      List<String> named = skipped.stream().limit(MOST_NAMED).map(Skipped::file).toList();
      result.warn(
          List.of(
              "%s of the %s files could not be read and %s left out: %s%s. The result lacks their load%s."
                  .formatted(
                      skipped.size(),
                      sources.size(),
                      skipped.size() == 1 ? "is" : "are",
                      String.join(", ", named),
                      skipped.size() > MOST_NAMED ? ", and more in the table \"skipped\"" : "",
                      joins ? ", and the records on either side of each are joined" : "")));
    }
    result.warn(warnings.sentences());
    if (joins) {
      result.method(
          ("The records are joined %s, from %s to %s, as in the table of records. The loops that close"
                  + " in each, and then its open reversals in turn, give the cycles of the one signal. The"
                  + " mean damage holds its part of the cycles across records; the interval's width, the"
                  + " quantile and the tables are of each record alone.")
              .formatted(
                  settings.getJoin() == Join.GIVEN
                      ? "in the order given"
                      : "in the order of their names",
                  entries.get(0).name(),
                  entries.get(entries.size() - 1).name()));
    }
    tableFile.ifPresent(
        path ->
            result.method(
                "The conditions are from " + path + ", SHA-256 " + Checksums.of(path) + "."));
  }
}
