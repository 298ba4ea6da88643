package io.striation.ui.internal.editor;

import io.striation.core.InputException;
import io.striation.model.edit.Labels;
import io.striation.model.edit.MissingPlugIn;
import io.striation.model.edit.Setting;
import io.striation.ui.internal.Widgets;
import io.striation.ui.internal.form.Slot;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;

/** The settings of a part, as the Properties view shows and edits them. */
@NonNullByDefault({})
record PartProperties(EObject object, StudyPanel panel) implements IPropertySource {
  /** The view's page for a study. It keeps the order of the form. */
  static final class Sheet extends PropertySheetPage {
    Sheet() {
      setSorter(
          new PropertySheetSorter() {
            @Override
            public void sort(IPropertySheetEntry[] entries) {
              // As they come.
            }

            @Override
            public int compareCategories(String first, String second) {
              return 0;
            }
          });
    }

    @Override
    public void createControl(Composite parent) {
      super.createControl(parent);
      Tree tree = Widgets.identified((Tree) getControl(), "study.properties");
      // The labels are longer than the values.
      tree.addListener(
          SWT.Resize,
          event -> {
            tree.getColumn(0).setWidth(tree.getClientArea().width * 3 / 5);
            tree.getColumn(1).setWidth(tree.getClientArea().width * 2 / 5);
          });
    }
  }

  private Slot slot(Object id) {
    return new Slot(object, (Setting) id, panel);
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    return Setting.of(object.eClass()).stream()
        .map(this::describe)
        .toArray(IPropertyDescriptor[]::new);
  }

  private IPropertyDescriptor describe(Setting setting) {
    var descriptor =
        new PropertyDescriptor(setting, Slot.title(setting)) {
          @Override
          public CellEditor createPropertyEditor(Composite parent) {
            if (!slot(setting).fitsACell() || MissingPlugIn.of(object).isPresent()) {
              return null;
            }
            CellEditor editor = slot(setting).cellEditor(parent);
            Widgets.identified(editor.getControl(), "study.properties.cell");
            return editor;
          }
        };
    descriptor.setDescription(setting.help());
    return descriptor;
  }

  @Override
  public Object getPropertyValue(Object id) {
    return slot(id).text();
  }

  @Override
  public void setPropertyValue(Object id, Object text) {
    if (panel.isOpen()) {
      try {
        slot(id).enter(String.valueOf(text));
      } catch (InputException e) {
        panel.tell(((Setting) id).label() + " is not changed. " + e.getMessage());
      }
    }
  }

  @Override
  public boolean isPropertySet(Object id) {
    return object.eIsSet(((Setting) id).feature());
  }

  @Override
  public void resetPropertyValue(Object id) {
    if (slot(id).fitsACell() && MissingPlugIn.of(object).isEmpty()) {
      setPropertyValue(id, "");
    }
  }

  @Override
  public Object getEditableValue() {
    return Labels.nameOf(object);
  }
}
