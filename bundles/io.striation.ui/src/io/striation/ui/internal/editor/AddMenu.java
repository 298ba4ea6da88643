package io.striation.ui.internal.editor;

import io.striation.model.edit.Labels;
import io.striation.model.edit.MissingPlugIn;
import io.striation.model.study.Study;
import io.striation.model.study.StudyPackage;
import io.striation.ui.internal.Catalog;
import io.striation.ui.internal.Icons;
import io.striation.ui.internal.wizard.ImportHandler;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;

/** Offers all that can be added to a study, or to the selected part of it. */
record AddMenu(StudyPanel panel) {
  void fill(IMenuManager menu) {
    for (EObject owner = panel.selection(); !(owner instanceof Study); owner = owner.eContainer()) {
      if (MissingPlugIn.of(owner).isEmpty()) {
        offerChildren(menu, owner);
      }
    }
    menu.add(new Separator());
    var others = new MenuManager("Other analyses", Icons.named("analysis"), null);
    for (Catalog.Entry entry : Catalog.analyses()) {
      offerPart(entry.isMain() ? menu : others, entry.settings());
    }
    menu.add(others);
    menu.add(new Separator());
    menu.add(
        item(
            "Stresses or loads from a file...",
            Icons.named("import"),
            () -> ImportHandler.open(panel.getShell(), panel.file().path(), Optional.empty())));
    menu.add(StudyAction.ADD_MATERIAL.item(panel));
    var inputs = new MenuManager("Other inputs", Icons.named("value"), null);
    for (EReference holder : StudyPackage.Literals.STUDY.getEAllContainments()) {
      if (holder != StudyPackage.Literals.STUDY__ANALYSIS) {
        for (EClass type : Catalog.classes(holder)) {
          offerPart(StudyPackage.Literals.FE_PATH.isSuperTypeOf(type) ? menu : inputs, type);
        }
      }
    }
    menu.add(inputs);
  }

  private void offerChildren(IMenuManager menu, EObject owner) {
    for (EReference holder : owner.eClass().getEAllContainments()) {
      if (holder.isMany() || !owner.eIsSet(holder)) {
        for (EClass type : Catalog.classes(holder)) {
          menu.add(
              item(
                  Labels.label(type),
                  Icons.of(type),
                  () -> panel.parts().createChild(owner, holder, type)));
        }
      }
    }
  }

  private void offerPart(IMenuManager menu, EClass type) {
    menu.add(item(Labels.label(type), Icons.of(type), () -> panel.parts().create(type)));
  }

  static Action item(String text, ImageDescriptor icon, Runnable action) {
    return new Action(LegacyActionTools.escapeMnemonics(text), icon) {
      @Override
      public void run() {
        action.run();
      }
    };
  }
}
