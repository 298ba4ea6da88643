package io.striation.analysis.run;

import io.striation.model.study.FileSource;

/** What the inputs of a run hear of files that were read elsewhere, as a {@link RecordFile} is. */
public interface FilesRead {
  /** The report states this checksum for the part. */
  void noteChecksum(FileSource source, String checksum);
}
