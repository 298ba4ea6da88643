package io.striation.ui.internal.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.striation.core.AtomicFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/**
 * Unsaved edits of a study, kept in the workspace's metadata. The file holds the study's address,
 * the base, and the edited study, each from a new line.
 *
 * @param base see {@link StudyDocument#base()}
 */
public record Draft(Path file, Path study, String base, String content) {
  private static final String ENDING = ".draft";

  /** The studies with edits that were neither saved nor discarded. It reads files. */
  public static List<Path> studies() {
    return startingWith("").stream().map(Draft::study).distinct().toList();
  }

  /** The drafts of a study, the latest first. */
  static List<Draft> of(Path study) {
    return startingWith(key(study));
  }

  /** Each editor has a file of its own, so new edits never replace a draft that is on offer. */
  static Path newFile(Path study) {
    return folder().resolve(key(study) + "-" + UUID.randomUUID() + ENDING);
  }

  void write() throws IOException {
    Files.createDirectories(folder());
    AtomicFiles.write(file, (study.toUri() + "\n" + base + "\n" + content).getBytes(UTF_8));
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      ILog.get().warn("The draft " + file + " cannot be deleted", e);
    }
  }

  Instant time() {
    return Instant.ofEpochMilli(file.toFile().lastModified());
  }

  private static List<Draft> startingWith(String start) {
    List<Draft> drafts = new ArrayList<>();
    String[] names = folder().toFile().list();
    for (String name : names == null ? new String[0] : names) {
      if (name.startsWith(start) && name.endsWith(ENDING)) {
        Path file = folder().resolve(name);
        try {
          String[] lines = Files.readString(file).split("\n", 3);
          drafts.add(new Draft(file, Path.of(URI.create(lines[0])), lines[1], lines[2]));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
          ILog.get().warn("The draft " + file + " cannot be read", e);
        }
      }
    }
    drafts.sort(Comparator.comparing(Draft::time).reversed());
    return drafts;
  }

  private static String key(Path study) {
    return UUID.nameUUIDFromBytes(study.toString().getBytes(UTF_8)).toString();
  }

  private static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Draft.class))
        .toPath()
        .resolve("drafts");
  }
}
