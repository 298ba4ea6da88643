package io.striation.analysis.run;

import io.striation.analysis.Columns;
import io.striation.analysis.History;
import io.striation.analysis.Inputs;
import io.striation.analysis.Spectrum;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.analysis.run.NamedFiles.Stamp;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.core.StressProfile;
import io.striation.fe.FeModel;
import io.striation.model.Parts;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.FePath;
import io.striation.model.study.FeResult;
import io.striation.model.study.FileSource;
import io.striation.model.study.Limit;
import io.striation.model.study.LoadHistory;
import io.striation.model.study.LoadSpectrum;
import io.striation.model.study.SpectrumBlock;
import io.striation.model.study.StressPath;
import io.striation.model.study.TablePath;
import io.striation.model.study.TableSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads the files of one study, and remembers each one's checksum and warnings. */
final class StudyInputs implements Inputs, Variants, FilesRead {
  /** A profile in mm and MPa, and where in its model it lies. */
  record ReadPath(StressProfile profile, List<Value> location) {}

  private final StudyFile file;
  private final Map<FeResult, FeModel> models = new HashMap<>();
  private final Map<EObject, String> checksums = new HashMap<>();
  private final Map<EObject, List<String>> warnings = new HashMap<>();
  private final Map<EObject, List<Stamp>> companions = new HashMap<>();
  private final Memory memory;
  private EObject running;
  private Consumer<Result> interim = result -> {};

  StudyInputs(StudyFile file, Memory memory) {
    this.file = file;
    this.memory = memory;
    this.running = file.study();
  }

  /** Says whose inputs are read from now on, and who hears of its results so far. */
  StudyInputs of(EObject analysis, Consumer<Result> listener) {
    running = analysis;
    interim = listener;
    return this;
  }

  @Override
  public void interim(Result result) {
    interim.accept(result);
  }

  @Override
  public Path resolve(String path) {
    return file.resolve(path);
  }

  @Override
  public Path file(FileSource source) {
    return checked(source);
  }

  @Override
  public <T> T reuse(Class<T> type, Supplier<T> stage) {
    List<EObject> used = Parts.usedBy(running);
    List<Object> state = state(used);
    Optional<Memory.Stage> known = memory.recall(Labels.nameOf(running), type, state);
    if (known.isPresent()) {
      for (EObject part : used) {
        FileNotes notes =
            known.get().notes().getOrDefault(Labels.nameOf(part), new FileNotes("", List.of()));
        checksums.putIfAbsent(part, notes.checksum());
        notes.warnings().forEach(warner(part));
      }
      return type.cast(known.get().value());
    }
    T value = stage.get();
    Map<String, FileNotes> notes = new HashMap<>();
    used.forEach(
        part ->
            notes.put(
                Labels.nameOf(part),
                new FileNotes(checksumOf(part), List.copyOf(warningsOf(part)))));
    memory.keep(
        Labels.nameOf(running),
        type,
        new Memory.Stage(
            state,
            Objects.requireNonNull(value),
            notes,
            used.stream()
                .flatMap(part -> companions.getOrDefault(part, List.of()).stream())
                .toList()));
    return value;
  }

  @Override
  public void check(AnalysisSettings analysis, String setting, String value) {
    Variant.of(file, analysis, setting, value);
  }

  @Override
  public Outcome run(AnalysisSettings analysis, String setting, String value, Progress progress) {
    Variant variant = Variant.of(file, analysis, setting, value);
    var read = new StudyInputs(variant.file(), memory);
    Outcome outcome = new Runner(variant.file(), read).run(variant.analysis(), progress);
    // The report names the checksum of each file that the variant has in common with the study.
    for (EObject own : Parts.usedBy(analysis)) {
      if (own instanceof FileSource source
          && variant.copyOf(own) instanceof FileSource copy
          && Objects.equals(source.getFile(), copy.getFile())) {
        checksums.put(own, read.checksumOf(copy));
      }
    }
    return outcome;
  }

  /** Every setting but the live ones, and the size and date of every file. */
  private List<Object> state(List<EObject> used) {
    List<Object> state = new ArrayList<>();
    for (EObject object : used) {
      if (object instanceof Limit) {
        continue;
      }
      state.add(object.eClass());
      for (Setting setting : Setting.of(object.eClass())) {
        String text = object == running && setting.isLive() ? "" : setting.text(object);
        state.add(text);
        if (setting.kind().equals("file") && !text.isEmpty()) {
          state.add(new NamedFiles(file::resolve).stamps(text));
        }
      }
    }
    return state;
  }

  @Override
  public StressProfile profile(StressPath path, Progress progress) {
    return path(path, progress).profile();
  }

  ReadPath path(StressPath path, Progress progress) {
    ReadPath read;
    if (path instanceof FePath fePath) {
      FeModel model = model(fePath.getResult(), progress.part(0, 0.4));
      try {
        read =
            FePaths.extract(
                fePath,
                model,
                warning -> warner(path).accept(path.getName() + ": " + warning),
                progress.part(0.4, 1));
      } catch (InputException e) {
        throw e.within("stress path " + path.getName() + " in " + file.resolve(fePath.getResult()));
      }
    } else {
      TablePath table = (TablePath) path;
      read = new ReadPath(TablePaths.profile(table, table(table, progress)), List.of());
    }
    return new ReadPath(read.profile().scaled(1, path.getScale()), read.location());
  }

  @Override
  public Spectrum spectrum(LoadSpectrum spectrum, Progress progress) {
    List<SpectrumBlock> blocks = spectrum.getBlock();
    if (blocks.isEmpty()) {
      return TableSpectra.spectrum(table(spectrum, progress));
    }
    return new Spectrum(
        blocks.stream().mapToDouble(SpectrumBlock::getLevel).toArray(),
        blocks.stream().mapToDouble(SpectrumBlock::getCycles).toArray(),
        blocks.stream().mapToDouble(SpectrumBlock::getMean).toArray());
  }

  @Override
  public History history(LoadHistory history, Progress progress) {
    return TableHistories.history(history, table(history, progress));
  }

  @Override
  public List<History> channels(LoadHistory history, List<String> names, Progress progress) {
    Columns columns = table(history, progress.part(0, 0.9));
    List<History> channels = new ArrayList<>();
    for (String name : names) {
      progress.report(0.9 + 0.1 * channels.size() / names.size());
      LoadHistory one = EcoreUtil.copy(history);
      one.setChannel(name);
      one.setScale(history.getScale() == null ? 1 : history.getScale());
      History read = TableHistories.history(one, columns);
      String unit =
          history.getUnit() == null
              ? columns.named(name, columns.table().channels()).unit()
              : history.getUnit();
      channels.add(
          new History(
              read.samples(),
              unit,
              read.timeStep(),
              read.start(),
              read.splits(),
              read.processing()));
    }
    return channels;
  }

  @Override
  public void noteChecksum(FileSource source, String checksum) {
    checksums.put(source, checksum);
    String atImport = source.getChecksum();
    if (atImport != null && !atImport.isBlank() && !atImport.strip().equalsIgnoreCase(checksum)) {
      warner(source)
          .accept(
              file.resolve(source)
                  + " has changed since it was imported. Check that node ids, cases and columns"
                  + " still mean the same, then update the checksum in the study.");
    }
  }

  List<String> warningsOf(EObject part) {
    return warnings.getOrDefault(part, List.of());
  }

  @Override
  public String checksumOf(EObject source) {
    return checksums.getOrDefault(source, "");
  }

  @Override
  public FeModel model(FeResult result, Progress progress) {
    return models.computeIfAbsent(result, unread -> open(unread, progress));
  }

  private FeModel open(FeResult result, Progress progress) {
    checked(result);
    FeModel model = FeModels.open(file, result, progress);
    model.warnings().forEach(warner(result));
    companions.put(result, model.companions().stream().map(Stamp::of).toList());
    // The report must let a reader tell which deck gave the mesh.
    model
        .companions()
        .forEach(
            other ->
                checksums.merge(
                    result,
                    "; " + other.getFileName() + " " + Checksums.of(other),
                    (known, more) -> known + more));
    return model;
  }

  @Override
  public Columns table(TableSource source, Progress progress) {
    Path path = checked(source);
    var table = Tables.open(file, source, progress);
    table.warnings().forEach(warner(source));
    return new Columns(path, table, warner(source));
  }

  private Path checked(FileSource source) {
    Path path = file.resolve(source);
    noteChecksum(source, Checksums.ofInput(path));
    return path;
  }

  private Consumer<String> warner(EObject part) {
    return warnings.computeIfAbsent(part, key -> new ArrayList<>())::add;
  }
}
