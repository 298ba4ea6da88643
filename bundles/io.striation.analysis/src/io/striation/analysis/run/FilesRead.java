package io.striation.analysis.run;

import io.striation.model.study.FileSource;
import org.eclipse.emf.ecore.EObject;

/** The checksums of the files that a run has read. Its inputs implement this. */
public interface FilesRead {
  /** For a file that was read elsewhere, as a {@link RecordFile} is. It warns of a change. */
  void noteChecksum(FileSource source, String checksum);

  /** That of the part's file; empty if it was not read. */
  String checksumOf(EObject source);
}
