package io.striation.report;

import io.striation.analysis.run.BundleFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The version of the product, as results state it. */
public final class Version {
  private Version() {}

  /** Release and time of the build, such as {@code 0.1.0.202612200100}. */
  public static String text() {
    try (InputStream in = BundleFiles.open("io.striation.report", JarFile.MANIFEST_NAME)) {
      return new Manifest(in).getMainAttributes().getValue("Bundle-Version");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
