package io.striation.launcher;

import java.io.IOException;

/** The folder for the framework's own files cannot be written. */
final class CacheException extends IOException {
  private static final long serialVersionUID = 1;

  CacheException(IOException cause) {
    super(
        "Striation cannot write its cache ("
            + cause.getMessage()
            + "). Name a folder with room in XDG_CACHE_HOME, or on Windows in LOCALAPPDATA.",
        cause);
  }
}
