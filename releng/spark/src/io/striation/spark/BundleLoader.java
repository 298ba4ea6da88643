package io.striation.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Loads the product from the folders {@code bundles/NAME/} of this jar, and sees nothing else but
 * the JDK. So the product and Spark each keep their own versions of the libraries that both use,
 * and each bundle its own {@code plugin.xml}.
 */
@NonNullByDefault({})
final class BundleLoader extends ClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final ZipFile zip;

  /** By their path within a bundle. */
  private final Map<String, List<ZipEntry>> entries = new HashMap<>();

  BundleLoader() {
    super("striation", getPlatformClassLoader());
    try {
      zip = new ZipFile(jar().toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    zip.stream()
        .forEach(
            entry -> {
              String[] path = entry.getName().split("/", 3);
              if (path.length == 3 && path[0].equals("bundles")) {
                entries.computeIfAbsent(path[2], name -> new ArrayList<>(1)).add(entry);
              }
            });
  }

  /** Where this process has the jar. */
  static Path jar() {
    try {
      return Path.of(
          BundleLoader.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    List<ZipEntry> found = entries.get(name.replace('.', '/') + ".class");
    if (found == null) {
      throw new ClassNotFoundException(name);
    }
    try (InputStream in = zip.getInputStream(found.get(0))) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  protected URL findResource(String name) {
    Enumeration<URL> all = findResources(name);
    return all.hasMoreElements() ? all.nextElement() : null;
  }

  @Override
  protected Enumeration<URL> findResources(String name) {
    return Collections.enumeration(
        entries.getOrDefault(name, List.of()).stream().map(BundleLoader::url).toList());
  }

  private static URL url(ZipEntry entry) {
    try {
      String path = new URI(null, null, "/" + entry.getName(), null).toASCIIString();
      return URI.create("jar:" + jar().toUri() + "!" + path).toURL();
    } catch (URISyntaxException | MalformedURLException e) {
      throw new IllegalStateException(e);
    }
  }
}
