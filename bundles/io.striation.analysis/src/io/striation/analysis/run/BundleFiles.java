package io.striation.analysis.run;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;

/** The files in bundles, under OSGi or on a plain class path. */
public final class BundleFiles {
  private BundleFiles() {}

  /** Opens a file by its path in the bundle. */
  public static InputStream open(String bundle, String file) throws IOException {
    Optional<URL> found =
        Platform.isRunning()
            ? Optional.ofNullable(Platform.getBundle(bundle).getEntry(file))
            : BundleFiles.class
                .getClassLoader()
                .resources(file)
                .filter(url -> url.getPath().matches(".*/" + Pattern.quote(bundle) + "[/_].*"))
                .findFirst();
    return found.orElseThrow(() -> new NoSuchFileException(bundle + "/" + file)).openStream();
  }
}
