package io.striation.analysis;

import io.striation.analysis.result.Result;
import io.striation.core.Progress;
import io.striation.core.StressProfile;
import io.striation.fe.FeModel;
import io.striation.model.study.FeResult;
import io.striation.model.study.FileSource;
import io.striation.model.study.LoadHistory;
import io.striation.model.study.LoadSpectrum;
import io.striation.model.study.StressPath;
import io.striation.model.study.TableSource;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads the data of a study's parts. What the readers warn of is added to the result. Plug-ins use
 * this interface and do not implement it, so it may gain methods.
 */
public interface Inputs {
  /** The stresses of a path, in mm and MPa. */
  StressProfile profile(StressPath path, Progress progress);

  /** The blocks of a spectrum. */
  Spectrum spectrum(LoadSpectrum spectrum, Progress progress);

  /** The samples of a history. */
  History history(LoadHistory history, Progress progress);

  /**
   * Several channels of a history's file, each processed as the history says. They are multipliers,
   * so a unit of stress is not converted.
   */
  List<History> channels(LoadHistory history, List<String> names, Progress progress);

  /** A solver's result, in the file's own units. */
  FeModel model(FeResult result, Progress progress);

  /** The columns of any table as they stand, such as test data. */
  Columns table(TableSource table, Progress progress);

  /** Where a file lies that the analysis reads itself, as a whole. Its checksum is recorded. */
  Path file(FileSource source);

  /** Where a path leads from the folder of the study. The file may be absent, or still growing. */
  Path resolve(String path);

  /**
   * Shows the result so far of a run that follows a live source. Call it about once a second at
   * most. If the user stops the run, the last one stays in view.
   */
  void interim(Result result);

  /**
   * The costly stage of an analysis. In the workbench it is computed only if the analysis's last
   * run differed in more than its live settings, so the stage must not depend on those.
   *
   * @param type one stage is kept for each type; it must not be changed afterwards
   */
  <T> T reuse(Class<T> type, Supplier<T> stage);
}
