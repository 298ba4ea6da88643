package io.striation.analysis.run;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The text of a file setting. Each line is a file, a folder, a pattern, {@code @LIST}, or {@code -}
 * for standard input. They stay text, since on Windows a pattern is no valid {@link Path}.
 */
public final class FileNames {
  private FileNames() {}

  /**
   * The text that means from the working folder what this one means from the given folder.
   *
   * @param folder null for the working folder
   */
  public static String from(@Nullable Path folder, String names) {
    return names
        .lines()
        .filter(line -> !line.isBlank())
        .map(line -> line.equals("-") ? line : resolve(folder, line.replace('\\', '/')))
        .collect(Collectors.joining("\n"));
  }

  private static String resolve(@Nullable Path folder, String name) {
    File file = within(folder, name);
    return name.startsWith("@") && !file.exists()
        ? "@" + within(folder, name.substring(1))
        : file.getPath();
  }

  private static File within(@Nullable Path folder, String name) {
    var file = new File(name);
    return folder == null || file.isAbsolute() || name.startsWith("/")
        ? file
        : new File(folder.toFile(), name);
  }
}
