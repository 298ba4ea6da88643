package io.striation.ui.internal;

import io.striation.core.InputException;
import io.striation.model.edit.StudyFile;
import io.striation.ui.internal.editor.Draft;
import io.striation.ui.internal.editor.StudyEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.statushandlers.StatusManager;

/** Finds, creates and opens studies, inside the workspace or not. */
public final class Studies {
  /** The project that links to studies outside the workspace. */
  private static final String ELSEWHERE = "Other studies";

  /** Gives a new study its parts. */
  public interface Filler {
    /** The study's folder exists, and its file is written afterwards. */
    void fill(StudyFile study) throws IOException;
  }

  private Studies() {}

  /** The studies in the workspace. */
  public static List<Path> all() {
    List<Path> studies = new ArrayList<>();
    try {
      root()
          .accept(
              resource -> {
                if (resource instanceof IFile
                    && "fatigue".equals(resource.getFileExtension())
                    && resource.getLocation() != null) {
                  studies.add(resource.getLocation().toPath());
                }
                return !(resource instanceof IFolder && resource.getName().endsWith("-results"));
              });
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    return studies;
  }

  /** Why a new study cannot have this name; null if it can. */
  public static @Nullable String objectionTo(String name) {
    IStatus status = ResourcesPlugin.getWorkspace().validateName(name, IResource.PROJECT);
    if (name.isBlank() || !status.isOK()) {
      return name.isBlank() ? "Give the study a name." : status.getMessage();
    }
    boolean taken =
        root().getProject(name).exists() || root().getLocation().append(name).toFile().exists();
    return taken ? "The workspace has something of this name already." : null;
  }

  /** A name that a new study can have. */
  public static String freeName() {
    return numbered("study").filter(name -> objectionTo(name) == null).findFirst().orElseThrow();
  }

  /** An unused file beside a study, such as {@code axle-copy.fatigue}. */
  public static Path freeBeside(Path study, String word) {
    return numbered(stem(study) + "-" + word)
        .map(name -> study.resolveSibling(name + ".fatigue"))
        .filter(file -> !Files.exists(file))
        .findFirst()
        .orElseThrow();
  }

  /** The open project of this name; a new one if there is none. */
  public static IProject project(String name) throws CoreException {
    IProject project = root().getProject(name);
    // In one step, or the workspace notes the project as closed, and shows it so after a crash.
    ICoreRunnable opening =
        monitor -> {
          if (!project.exists()) {
            project.create(null);
          }
          project.open(null);
        };
    project.getWorkspace().run(opening, null);
    return project;
  }

  /** Creates a project that holds one study, or else leaves nothing. Not for the UI thread. */
  public static Path create(String name, Filler filler) throws IOException {
    String objection = objectionTo(name);
    if (objection != null) {
      throw new InputException(objection);
    }
    IProject project = root().getProject(name);
    try {
      project(name);
      boolean whole = false;
      try {
        var study = StudyFile.create(project.getLocation().append(name + ".fatigue").toPath());
        filler.fill(study);
        study.save();
        whole = true;
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        return study.path();
      } finally {
        if (!whole) {
          project.delete(true, true, null);
        }
      }
    } catch (CoreException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Opens the study's editor, or brings it to the front. Empty, after a message, if that fails. */
  public static Optional<StudyEditor> open(IWorkbenchPage page, Path study) {
    IURIEditorInput input = input(study);
    if (input instanceof FileEditorInput file
        && page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
      explorer.selectReveal(new StructuredSelection(file.getFile()));
    }
    return open(page, input, StudyEditor.ID)
        .filter(StudyEditor.class::isInstance)
        .map(StudyEditor.class::cast);
  }

  /** Opens the studies of which a workbench that crashed left unsaved edits. */
  public static void openDrafted(IWorkbenchPage page) {
    Tasks.start(
        "Looking for unsaved edits",
        page.getWorkbenchWindow().getShell(),
        progress -> Draft.studies(),
        studies -> studies.forEach(study -> open(page, study)),
        message -> ILog.get().warn(message));
  }

  /** For a study that must be corrected by hand. */
  public static void openAsText(IWorkbenchPage page, IEditorInput study) {
    open(page, study, "org.eclipse.ui.DefaultTextEditor");
  }

  /** Whether an editor has this file. */
  public static boolean isOpen(IWorkbenchPage page, Path study) {
    return Stream.of(root().findFilesForLocationURI(study.toUri()))
        .anyMatch(file -> page.findEditor(new FileEditorInput(file)) != null);
  }

  /** Lets the workspace see what was written into a folder, in the background. */
  public static void refresh(Path folder) {
    for (IContainer container : root().findContainersForLocationURI(folder.toUri())) {
      Job.createSystem(
              "Refreshing " + container.getName(),
              (ICoreRunnable) monitor -> container.refreshLocal(IResource.DEPTH_INFINITE, monitor))
          .schedule();
    }
  }

  /** The Problems view knows only the workspace's files, so one from elsewhere gets a link. */
  public static IURIEditorInput input(Path study) {
    try {
      IFile[] known = root().findFilesForLocationURI(study.toUri());
      IFile file = known.length > 0 ? known[0] : link(study);
      file.getProject().open(null);
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      return new FileEditorInput(file);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
      return new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(study.toUri()));
    }
  }

  private static IFile link(Path study) throws CoreException {
    IProject project = project(ELSEWHERE);
    IFile link =
        numbered(stem(study))
            .map(name -> project.getFile(name + ".fatigue"))
            .filter(file -> !file.exists() || study.toUri().getPath().equals(pathOf(file)))
            .findFirst()
            .orElseThrow();
    if (!link.exists()) {
      link.createLink(study.toUri(), IResource.ALLOW_MISSING_LOCAL, null);
    }
    return link;
  }

  private static String pathOf(IFile file) {
    return file.getLocationURI() == null ? "" : file.getLocationURI().getPath();
  }

  private static Optional<IEditorPart> open(IWorkbenchPage page, IEditorInput input, String id) {
    try {
      return Optional.ofNullable(
          page.openEditor(input, id, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID));
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
      return Optional.empty();
    }
  }

  private static Stream<String> numbered(String stem) {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> number == 1 ? stem : stem + "-" + number);
  }

  private static String stem(Path study) {
    return String.valueOf(study.getFileName()).replaceFirst("\\.fatigue$", "");
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
