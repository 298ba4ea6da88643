package io.striation.product.internal;

import io.striation.core.AtomicFiles;
import io.striation.model.edit.StudyFile;
import io.striation.ui.internal.Studies;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.osgi.framework.FrameworkUtil;

/**
 * A study that comes with the product: {@code examples/NAME/NAME.fatigue} in this bundle, into
 * which the build packs that folder. Not for the UI thread.
 */
record Example(String folder, String title, String summary) {
  /** By the names of their folders. */
  static List<Example> all() throws IOException {
    List<Example> examples = new ArrayList<>();
    for (URL entry : entries("examples", "*.fatigue")) {
      Path path = Path.of(entry.getPath());
      String folder = String.valueOf(path.getParent().getFileName());
      if (entry.getPath().endsWith("examples/" + folder + "/" + folder + ".fatigue")) {
        try (InputStream in = entry.openStream()) {
          StudyFile file = StudyFile.read(path, in);
          String summary = Objects.toString(file.study().getDescription(), "");
          examples.add(new Example(folder, file.title(), summary));
        }
      }
    }
    examples.sort(Comparator.comparing(Example::folder));
    return examples;
  }

  /** Copies the files that the workspace lacks into a project, and gives the study. */
  Path install() throws IOException {
    String start = "examples/" + folder + "/";
    try {
      IProject project = Studies.project(folder + "-example");
      Path home = project.getLocation().toPath();
      for (URL entry : entries(start, "*")) {
        String name = entry.getPath().substring(entry.getPath().indexOf(start) + start.length());
        Path file = home.resolve(name);
        if (!name.endsWith("/") && !Files.exists(file)) {
          Files.createDirectories(file.getParent());
          try (InputStream in = entry.openStream()) {
            AtomicFiles.write(file, in::transferTo);
          }
        }
      }
      project.refreshLocal(IResource.DEPTH_INFINITE, null);
      return home.resolve(folder + ".fatigue");
    } catch (CoreException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static List<URL> entries(String folder, String pattern) {
    Enumeration<URL> found =
        FrameworkUtil.getBundle(Example.class).findEntries(folder, pattern, true);
    return found == null ? List.of() : Collections.list(found);
  }
}
