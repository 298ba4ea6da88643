package io.striation.cli.internal;

import io.striation.core.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.Version;

/**
 * A whole jar with an OSGi manifest.
 *
 * @param runsHere false for a bundle of sources, and for one that is made for another system
 */
record BundleJar(Path path, String name, Version version, boolean hasPluginXml, boolean runsHere) {
  /**
   * Copies a jar, and reads the copy.
   *
   * @param label how messages name it
   */
  static BundleJar copy(Path jar, Path copy, String label) throws IOException {
    // By stream, so that the copy does not inherit a read-only mode.
    try (InputStream in = Files.newInputStream(jar)) {
      Files.copy(in, copy);
    }
    try (var file = new JarFile(copy.toFile())) {
      verify(file);
      Attributes headers =
          Objects.requireNonNullElseGet(file.getManifest(), Manifest::new).getMainAttributes();
      String name =
          Objects.toString(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
              .replaceFirst(";.*", "")
              .strip();
      if (!name.matches("[\\w.-]+")) {
        throw new InputException(
            label + ": this jar is no OSGi bundle. Its manifest needs a Bundle-SymbolicName.");
      }
      return new BundleJar(
          copy,
          name,
          Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)),
          file.getEntry("plugin.xml") != null,
          headers.getValue("Eclipse-SourceBundle") == null && fitsThisSystem(headers));
    } catch (IOException
        | SecurityException
        | IllegalArgumentException
        | InvalidSyntaxException e) {
      throw new InputException(
          label + ": the jar is damaged (" + e.getMessage() + "). Copy or build it again.");
    }
  }

  private static void verify(JarFile file) throws IOException {
    for (JarEntry entry : Collections.list(file.entries())) {
      try (var in = new CheckedInputStream(file.getInputStream(entry), new CRC32())) {
        in.transferTo(OutputStream.nullOutputStream());
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("wrong checksum of " + entry.getName());
        }
      }
    }
  }

  private static boolean fitsThisSystem(Attributes headers) throws InvalidSyntaxException {
    String filter = headers.getValue("Eclipse-PlatformFilter");
    return filter == null
        || FrameworkUtil.createFilter(filter)
            .matches(
                Map.of(
                    "osgi.os", Platform.getOS(),
                    "osgi.ws", Platform.getWS(),
                    "osgi.arch", Platform.getOSArch()));
  }
}
