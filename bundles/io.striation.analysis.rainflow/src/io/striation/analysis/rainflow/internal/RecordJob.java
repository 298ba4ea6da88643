package io.striation.analysis.rainflow.internal;

import io.striation.analysis.rainflow.internal.rainflow.RainflowUncertainty;
import io.striation.analysis.work.Job;
import io.striation.model.study.AnalysisSettings;
import java.io.Serializable;
import java.util.List;

/** Reads and counts the files of a campaign. */
record RecordJob() implements Job<RecordJob.File, RecordJob.Reading> {
  /**
   * @param part the index of the history that names it
   * @param shown its path in messages
   * @param path absolute, since other processes have other working folders
   * @param size in bytes, as the campaign's own process sees it; negative if that cannot read it
   */
  record File(int part, String shown, String path, long size, boolean first)
      implements Serializable {}

  /**
   * @param fault why the file cannot be read; empty if it was
   * @param condition the mean of that channel, if the settings name one
   */
  record Reading(
      String fault,
      String checksum,
      List<String> warnings,
      double condition,
      String conditionUnit,
      List<ChannelCount> channels)
      implements Serializable {}

  @Override
  public Class<File> pieceType() {
    return File.class;
  }

  @Override
  public Class<Reading> resultType() {
    return Reading.class;
  }

  @Override
  public Worker<File, Reading> open(AnalysisSettings settings) {
    return new RecordCounter((RainflowUncertainty) settings);
  }
}
