package io.striation.analysis.run;

import io.striation.core.Progress;
import io.striation.model.study.AnalysisSettings;

/** Runs another analysis of the study on a changed copy. The inputs of a run can do this. */
public interface Variants {
  /**
   * Refuses a value with which the analysis is not valid. It reads no file.
   *
   * @param setting as for {@link SettingPath}, among the parts that the analysis uses
   */
  void check(AnalysisSettings analysis, String setting, String value);

  /** The outcome with that value. */
  Outcome run(AnalysisSettings analysis, String setting, String value, Progress progress);
}
