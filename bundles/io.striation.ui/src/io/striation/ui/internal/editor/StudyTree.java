package io.striation.ui.internal.editor;

import io.striation.model.Problem;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.Part;
import io.striation.model.study.Study;
import io.striation.ui.internal.Icons;
import io.striation.ui.internal.Widgets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** The study and its parts, marked where they have problems. */
final class StudyTree {
  private final StudyFile file;
  private final TreeViewer viewer;
  private final ResourceManager images;
  private final Map<EClass, ImageDescriptor> icons = new HashMap<>();
  private final ImageDescriptor plate = Icons.named("plate");
  private List<Problem> problems = List.of();
  private Optional<EObject> highlighted = Optional.empty();

  StudyTree(Composite parent, StudyFile file) {
    this.file = file;
    viewer = new TreeViewer(parent, SWT.SINGLE | SWT.BORDER);
    Widgets.identified(viewer.getTree(), "study.tree");
    images = new LocalResourceManager(JFaceResources.getResources(), viewer.getTree());
    viewer.setContentProvider(new Contents());
    viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new Names()));
    viewer.setAutoExpandLevel(2);
    viewer.setUseHashlookup(true);
    viewer.setInput(file);
    viewer.addSelectionChangedListener(event -> highlight(selection()));
  }

  /** The icons are as blue as the highlight, so the selected one stands on a white plate. */
  private void highlight(EObject selected) {
    List<EObject> changed = new ArrayList<>(List.of(selected));
    highlighted.ifPresent(changed::add);
    highlighted = Optional.of(selected);
    changed.forEach(object -> viewer.update(object, null));
  }

  /** A row goes by its class and its number. */
  static String nameOf(EObject object) {
    EReference holder = object.eContainmentFeature();
    if (object instanceof Part
        || holder == null
        || !(object.eContainer().eGet(holder) instanceof List<?> rows)) {
      return Labels.nameOf(object);
    }
    return Labels.nameOf(object) + " " + (rows.indexOf(object) + 1);
  }

  TreeViewer viewer() {
    return viewer;
  }

  /** The study itself, where nothing is selected. */
  EObject selection() {
    return viewer.getStructuredSelection().getFirstElement() instanceof EObject object
            && EcoreUtil.isAncestor(file.study(), object)
        ? object
        : file.study();
  }

  void select(EObject object) {
    viewer.setSelection(new StructuredSelection(object), true);
  }

  void refresh(List<Problem> found) {
    problems = found;
    viewer.refresh();
  }

  @NonNullByDefault({})
  private final class Contents implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return new Object[] {file.study()};
    }

    @Override
    public Object[] getChildren(Object parent) {
      return ((EObject) parent).eContents().toArray();
    }

    @Override
    public Object getParent(Object element) {
      return element instanceof EObject object ? object.eContainer() : null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return getChildren(element).length > 0;
    }
  }

  @NonNullByDefault({})
  private final class Names extends LabelProvider implements IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      if (!(element instanceof EObject object) || element instanceof Study) {
        return new StyledString(file.title());
      }
      String detail =
          object instanceof Part
              ? Labels.label(object.eClass())
              : Setting.of(object.eClass()).stream()
                  .filter(
                      setting ->
                          object.eContainer() != null && object.eContainmentFeature().isMany())
                  .filter(setting -> !setting.feature().getName().equals("source"))
                  .map(setting -> setting.text(object))
                  .collect(Collectors.joining("  "));
      return new StyledString(nameOf(object)).append("  " + detail, StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object element) {
      EObject object = (EObject) element;
      ImageDescriptor icon = icons.computeIfAbsent(object.eClass(), Icons::of);
      if (highlighted.equals(Optional.of(object))) {
        icon = new DecorationOverlayIcon(plate, icon, IDecoration.TOP_LEFT);
      }
      if (problems.stream().anyMatch(problem -> EcoreUtil.isAncestor(object, problem.object()))) {
        ImageDescriptor mark =
            PlatformUI.getWorkbench()
                .getSharedImages()
                .getImageDescriptor(ISharedImages.IMG_DEC_FIELD_ERROR);
        icon = new DecorationOverlayIcon(icon, mark, IDecoration.BOTTOM_LEFT);
      }
      return images.get(icon);
    }
  }
}
