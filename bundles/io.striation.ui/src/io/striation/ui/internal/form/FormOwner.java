package io.striation.ui.internal.form;

import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** What a form needs from the editor or wizard that shows it. */
public interface FormOwner {
  /** The study that holds the form's object. */
  StudyFile file();

  /** Makes a change of the study, as one step that can be undone. */
  void edit(String label, Runnable change);

  /** Hears that a field's text was changed, or was refused. */
  void typed();

  /** The only words that make sense for a text setting here; empty if the owner knows of none. */
  default List<String> offers(Setting setting) {
    return List.of();
  }

  /**
   * Likely values of a text setting, each with what it means. Absent for a setting that never has
   * any.
   */
  default Optional<Map<String, String>> suggests(EObject object, Setting setting) {
    return Optional.empty();
  }

  /** What asks the user for a new part and lets the reference name it, if the owner can do that. */
  default Optional<Runnable> supplier(EObject object, EReference reference) {
    return Optional.empty();
  }
}
