package io.striation.ui.internal.editor;

import io.striation.model.Parts;
import io.striation.model.edit.Labels;
import io.striation.model.edit.MissingPlugIn;
import io.striation.model.edit.Setting;
import io.striation.model.study.Part;
import io.striation.model.study.Study;
import io.striation.model.study.StudyPackage;
import io.striation.ui.internal.material.MaterialDialog;
import io.striation.ui.internal.wizard.ImportHandler;
import io.striation.ui.internal.wizard.Wiring;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds, duplicates and removes the parts of an open study, each as one step that can be undone. */
record PartEdits(StudyPanel panel) {
  private Study study() {
    return panel.file().study();
  }

  /** Adds an empty part. Where a part that it needs can only be one, that is the one. */
  void create(EClass type) {
    Part part = (Part) EcoreUtil.create(type);
    EObject selected = panel.selection();
    panel.edit(
        "Add " + Labels.label(type),
        () -> {
          for (Setting setting : Setting.of(type)) {
            if (setting.feature() instanceof EReference reference
                && (reference.isRequired() || setting.flag().equals("positional"))) {
              List<EObject> fitting =
                  study().eContents().stream().filter(reference.getEType()::isInstance).toList();
              if (fitting.size() == 1 || fitting.contains(selected)) {
                Parts.append(part, reference, fitting.size() == 1 ? fitting.get(0) : selected);
              }
            }
          }
          Parts.add(study(), part, Wiring.nameFor(type));
        });
    panel.select(part);
  }

  void createChild(EObject owner, EReference holder, EClass type) {
    EObject child = EcoreUtil.create(type);
    panel.edit("Add " + Labels.label(type), () -> Parts.append(owner, holder, child));
    panel.select(child);
  }

  void addMaterial() {
    MaterialDialog.ask(panel.getShell())
        .filter(material -> panel.isOpen())
        .ifPresent(material -> panel.add(material, material.getName()));
  }

  /** What asks for a material or a file, adds it, and lets the reference name it. */
  Optional<Runnable> supplier(EObject object, EReference reference) {
    Consumer<Part> attach =
        part -> {
          if (panel.isOpen()) {
            panel.edit(
                "Add " + part.getName(), () -> Wiring.attach(study(), object, reference, part));
          }
        };
    if (reference.getEType() == StudyPackage.Literals.MATERIAL) {
      return Optional.of(() -> MaterialDialog.ask(panel.getShell()).ifPresent(attach));
    }
    return Wiring.kindsFor(reference).isEmpty()
        ? Optional.empty()
        : Optional.of(
            () -> ImportHandler.askFor(panel.getShell(), panel.file().path(), reference, attach));
  }

  /** What a missing plug-in stored is kept as text, which a copy would lack. */
  static boolean canDuplicate(EObject object) {
    return object.eContainingFeature() != null
        && object.eContainingFeature().isMany()
        && Parts.usedBy(object).stream()
            .filter(used -> EcoreUtil.isAncestor(object, used))
            .allMatch(used -> MissingPlugIn.of(used).isEmpty());
  }

  void duplicate() {
    EObject object = panel.selection();
    if (panel.commit()) {
      EObject copy = EcoreUtil.copy(object);
      if (copy instanceof Part part) {
        panel.add(part, Labels.nameOf(object));
      } else {
        panel.edit(
            "Duplicate " + Labels.nameOf(object),
            () -> Parts.append(object.eContainer(), object.eContainmentFeature(), copy));
        panel.select(copy);
      }
    }
  }

  /**
   * A part in use stays: losing an optional input, such as a static path, would change a result.
   */
  void remove() {
    EObject object = panel.selection();
    List<String> users =
        study().eContents().stream()
            .filter(part -> part != object && names(part, object))
            .map(Labels::nameOf)
            .toList();
    if (!users.isEmpty()) {
      panel.tell(
          Labels.nameOf(object)
              + " is used by "
              + String.join(", ", users)
              + ". Change that first.");
    } else if (!(object instanceof Study)) {
      panel.dropPendingText();
      panel.select(object.eContainer());
      panel.edit("Remove " + Labels.nameOf(object), () -> EcoreUtil.remove(object));
    }
  }

  private static boolean names(EObject user, EObject used) {
    return user.eCrossReferences().contains(used)
        || user.eContents().stream().anyMatch(child -> names(child, used));
  }
}
