package io.striation.model.edit;

import io.striation.core.AtomicFiles;
import io.striation.core.InputException;
import io.striation.model.Problem;
import io.striation.model.internal.StudyResource;
import io.striation.model.study.FileSource;
import io.striation.model.study.Part;
import io.striation.model.study.Study;
import io.striation.model.study.StudyFactory;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A study and the {@code .fatigue} file that holds it. */
public final class StudyFile {
  private final Path path;
  private final StudyResource resource;

  private StudyFile(Path path, StudyResource resource) {
    this.path = path;
    this.resource = resource;
  }

  /** An empty study that is not yet saved. */
  public static StudyFile create(Path path) {
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setFormatVersion(StudyResource.FORMAT_VERSION);
    return holding(path, study);
  }

  private static StudyFile holding(Path path, Study study) {
    var resource = new StudyResource(path);
    resource.getContents().add(study);
    return new StudyFile(path, resource);
  }

  /** A copy to run while this study is edited. It is not for saving: it lacks the comments. */
  public StudyFile snapshot() {
    return holding(path, EcoreUtil.copy(study()));
  }

  /**
   * Reads a study. It may still have {@link Problem}s, which an editor can mend.
   *
   * @throws InputException with the line, if anything in the file would be lost or misread
   */
  public static StudyFile open(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return read(path, in);
    } catch (IOException e) {
      throw InputException.unreadable(path, e);
    }
  }

  /** As {@link #open}, from a stream that stands for this path. */
  public static StudyFile read(Path path, InputStream in) throws IOException {
    var resource = new StudyResource(path);
    resource.read(in);
    return new StudyFile(path, resource);
  }

  /** Where the file is, or will be. */
  public Path path() {
    return path;
  }

  /** The study, which may be changed. */
  public Study study() {
    return (Study) resource.getContents().get(0);
  }

  /** The study's title, or else the name of its file. */
  public String title() {
    String title = study().getTitle();
    return title == null || title.isBlank() ? String.valueOf(path.getFileName()) : title;
  }

  /** Writes the file atomically. */
  public void save() throws IOException {
    AtomicFiles.write(path, toBytes());
  }

  /** The file's content: UTF-8, one value a line, defaults written out. */
  public byte[] toBytes() {
    return resource.write();
  }

  /** The file that a part names. */
  public Path resolve(FileSource source) {
    return resolve(source.getFile());
  }

  /** The file that this study means by a path. Either kind of slash separates folders. */
  public Path resolve(String file) {
    try {
      return path.resolveSibling(file.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new InputException("\"" + file + "\" is no valid path. Correct it.");
    }
  }

  /** How this study names a file: by a relative path, where there is one. */
  public String relativize(Path file) {
    try {
      // By real paths, since ".." does not lead back through a symbolic link.
      Path folder = path.toAbsolutePath().getParent().toRealPath();
      Path target = file.toAbsolutePath().getParent().toRealPath().resolve(file.getFileName());
      boolean sameDrive = folder.getRoot().equals(target.getRoot());
      return (sameDrive ? folder.relativize(target) : target)
          .toString()
          .replace(File.separatorChar, '/');
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** A problem with its place in this file. */
  public String describe(Problem problem) {
    return placeOf(problem.object())
        + ", "
        + problem.feature().getName()
        + ": "
        + problem.message();
  }

  /** Where an object stands, such as {@code axle.fatigue, line 12, life}. */
  public String placeOf(EObject object) {
    EObject owner = object.eContainer();
    return path
        + resource.lineOf(object).map(line -> ", line " + line).orElse("")
        + (owner instanceof Part ? ", " + Labels.nameOf(owner) : "")
        + ", "
        + Labels.nameOf(object);
  }
}
