package io.striation.analysis.run;

import io.striation.core.Progress;
import io.striation.fe.FeModel;
import io.striation.io.StressOptions;
import io.striation.io.internal.Readers;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.FeResult;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Opens a study's solver result with the options that the study states. */
public final class FeModels {
  private FeModels() {}

  /** The model, in the file's own units. */
  public static FeModel open(StudyFile file, FeResult result, Progress progress) {
    Optional<Path> mesh =
        Optional.of(stated(result.getMesh())).filter(name -> !name.isEmpty()).map(file::resolve);
    return Readers.stresses(
        file.resolve(result),
        stated(result.getFormat()),
        new StressOptions(mesh, Tables.options(result)),
        progress);
  }

  private static String stated(@Nullable String setting) {
    return setting == null ? "" : setting.strip();
  }
}
