package io.striation.ui.internal.editor;

import io.striation.model.Problem;
import io.striation.model.edit.Labels;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.ide.IDE;

/** Lists the problems of an open study in the Problems view, and finds the field of an entry. */
final class ProblemMarkers extends WorkspaceJob {
  /** As in plugin.xml. */
  private static final String TYPE = "io.striation.ui.problem";

  private static final String OBJECT = "studyObject";
  private static final String FEATURE = "studyFeature";

  /** More would only slow the view down; they appear as the first are corrected. */
  private static final int MOST = 200;

  private final IFile file;
  private volatile List<Map<String, Object>> wanted = List.of();

  ProblemMarkers(IFile file) {
    super("Listing the problems of " + file.getName());
    this.file = file;
    setSystem(true);
    setRule(file);
  }

  void show(List<Problem> errors, List<Problem> warnings) {
    List<Map<String, Object>> entries =
        Stream.concat(
                errors.stream().limit(MOST).map(found -> entry(found, IMarker.SEVERITY_ERROR)),
                warnings.stream().map(found -> entry(found, IMarker.SEVERITY_WARNING)))
            .toList();
    if (!entries.equals(wanted)) {
      wanted = entries;
      schedule();
    }
  }

  /** The part, the row if there is one, and the setting, as the editor names them. */
  static String placeOf(Problem problem) {
    String place = Labels.label(problem.feature());
    for (EObject at = problem.object(); at.eContainer() != null; at = at.eContainer()) {
      place = StudyTree.nameOf(at) + ", " + place;
    }
    return place;
  }

  private static Map<String, Object> entry(Problem problem, int severity) {
    EObject object = problem.object();
    return Map.of(
        IMarker.SEVERITY,
        severity,
        IMarker.MESSAGE,
        placeOf(problem) + ": " + problem.message(),
        IDE.EDITOR_ID_ATTR,
        StudyEditor.ID,
        OBJECT,
        EcoreUtil.getRelativeURIFragmentPath(EcoreUtil.getRootContainer(object), object),
        FEATURE,
        problem.feature().getName());
  }

  /** The problem for which an entry stands; empty if it has been corrected. */
  static Optional<Problem> find(IMarker marker, List<Problem> problems) {
    return problems.stream()
        .filter(
            problem -> {
              Map<String, Object> entry = entry(problem, 0);
              return Stream.of(OBJECT, FEATURE)
                  .allMatch(key -> marker.getAttribute(key, "").equals(entry.get(key)));
            })
        .findFirst();
  }

  @Override
  public IStatus runInWorkspace(@Nullable IProgressMonitor monitor) throws CoreException {
    if (file.exists()) {
      file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
      for (Map<String, Object> entry : wanted) {
        file.createMarker(TYPE, entry);
      }
    }
    return Status.OK_STATUS;
  }
}
