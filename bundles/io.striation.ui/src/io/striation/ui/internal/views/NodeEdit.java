package io.striation.ui.internal.views;

import io.striation.analysis.result.ModelMap.NodeAction;
import io.striation.core.InputException;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.Part;
import io.striation.model.study.Study;
import io.striation.ui.internal.model.Subject.Command;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.FeatureMapUtil;

/**
 * A node's action. It works on a draft of the study off the UI thread, and what it changed there is
 * then carried over as one step that can be undone. A refusal so leaves no half-made edit.
 */
final class NodeEdit {
  private final Origin origin;
  private final Study before;
  private final Study draft;

  /** From each object of the draft to its original, or to the new object that stands for it. */
  private final Map<EObject, EObject> originals = new HashMap<>();

  private NodeEdit(Origin origin) {
    this.origin = origin;
    Study study = origin.file().study();
    before = origin.file().snapshot().study();
    draft = origin.file().snapshot().study();
    originals.put(draft, study);
    Iterator<EObject> open = study.eAllContents();
    draft.eAllContents().forEachRemaining(copy -> originals.put(copy, open.next()));
  }

  /**
   * @param analysis in the open study
   * @param then gets the part that the action gives, in the open study
   */
  static Command command(
      String label,
      NodeAction action,
      Origin origin,
      AnalysisSettings analysis,
      Consumer<Part> then) {
    return new Command(
        label,
        node -> {
          var edit = new NodeEdit(origin);
          AnalysisSettings drafted =
              edit.draft.getAnalysis().get(origin.file().study().getAnalysis().indexOf(analysis));
          return progress -> {
            Part made = action.edit().apply(drafted, node);
            return () -> then.accept(edit.carryOver(action.label(), made));
          };
        });
  }

  private Part carryOver(String label, Part made) {
    boolean unchanged =
        origin.isOpen()
            && EcoreUtil.equals(before, origin.file().study())
            && originals.values().stream().allMatch(object -> object.eResource() != null);
    if (!unchanged) {
      throw new InputException("The study was changed or closed meanwhile. Try again.");
    }
    origin.edit(
        label,
        () -> {
          draft.eAllContents().forEachRemaining(this::carryOver);
          carryOver(draft);
        });
    return (Part) original(made);
  }

  private void carryOver(EObject drafted) {
    EObject target = (EObject) original(drafted);
    for (EStructuralFeature feature : drafted.eClass().getEAllStructuralFeatures()) {
      if (!feature.isChangeable() || feature.isDerived() || FeatureMapUtil.isFeatureMap(feature)) {
        continue;
      }
      if (drafted.eIsSet(feature)) {
        Object value = drafted.eGet(feature);
        Object wanted =
            value instanceof List<?> list
                ? list.stream().map(this::original).toList()
                : value instanceof EObject ? original(value) : value;
        if (!target.eIsSet(feature) || !Objects.equals(wanted, target.eGet(feature))) {
          target.eSet(feature, wanted);
        }
      } else if (target.eIsSet(feature)) {
        target.eUnset(feature);
      }
    }
  }

  private Object original(Object value) {
    return value instanceof EObject drafted
        ? originals.computeIfAbsent(drafted, added -> EcoreUtil.create(added.eClass()))
        : value;
  }
}
