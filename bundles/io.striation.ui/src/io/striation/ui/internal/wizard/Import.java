package io.striation.ui.internal.wizard;

import io.striation.analysis.run.Checksums;
import io.striation.analysis.run.FeModels;
import io.striation.analysis.run.Runner;
import io.striation.analysis.run.Tables;
import io.striation.core.Progress;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.FeResult;
import io.striation.model.study.FileSource;
import io.striation.model.study.LoadHistory;
import io.striation.model.study.Part;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A file that was read as an analysis would read it, on its way into a study. Not for the UI
 * thread.
 *
 * @param source names its files by absolute paths
 * @param files the imported one, and those that its reader needed beside it
 */
record Import(FileSource source, List<Path> files) {
  /**
   * @param draft holds the part, and nothing else
   * @throws io.striation.core.InputException if the file cannot be read so
   */
  static Import check(StudyFile draft, Progress progress) {
    var source = (FileSource) draft.study().eContents().get(0);
    Path file = draft.resolve(source);
    List<Path> files = new ArrayList<>(List.of(file));
    if (source instanceof FeResult result) {
      files.addAll(FeModels.open(draft, result, progress).companions());
      if (result.getMesh() == null && files.size() > 1) {
        result.setMesh(files.get(1).toString()); // named, so that a change of it is noticed
      }
    } else if (!standsForAllChannels(draft, source, progress)) {
      new Runner(draft).tryReading((Part) source, progress);
    }
    source.setChecksum(Checksums.of(file));
    return new Import(source, files);
  }

  /** Such a history serves an analysis that names its channels itself. */
  private static boolean standsForAllChannels(
      StudyFile draft, FileSource source, Progress progress) {
    return source instanceof LoadHistory history
        && history.getChannel() == null
        && Tables.open(draft, history, progress).channels().size() > 1;
  }

  /**
   * The part as this study names it.
   *
   * @param copy whether to copy the files into the study's folder
   */
  Part into(Path study, boolean copy) throws IOException {
    UnaryOperator<Path> places = copy ? Copies.into(study.getParent(), files) : file -> file;
    var part = (Part) EcoreUtil.copy(source);
    for (Setting setting : Setting.of(part.eClass())) {
      if (setting.kind().equals("file") && setting.hasValue(part)) {
        Path place = places.apply(Path.of(setting.text(part)));
        setting.set(part, StudyFile.create(study).relativize(place));
      }
    }
    return part;
  }
}
