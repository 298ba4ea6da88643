package io.striation.ui.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** The platform's list of problems, for studies alone and without its folded groups. */
public final class ProblemsView extends MarkerSupportView {
  /** As in plugin.xml, for the view and for its content. */
  public static final String ID = "io.striation.ui.problems";

  /** Called by the workbench. */
  public ProblemsView() {
    super(ID);
  }

  /** The platform's column of resources is too narrow for a study's name. */
  @NonNullByDefault({})
  public static final class StudyColumn extends MarkerField {
    @Override
    public String getValue(MarkerItem item) {
      return item.getMarker() == null ? "" : item.getMarker().getResource().getName();
    }

    @Override
    public int getDefaultColumnWidth(Control control) {
      return 200;
    }
  }
}
