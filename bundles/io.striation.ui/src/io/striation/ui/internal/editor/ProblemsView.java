package io.striation.ui.internal.editor;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** The platform's list of problems, for studies alone and without its folded groups. */
public final class ProblemsView extends MarkerSupportView {
  /** As in plugin.xml, for the view and for its content. */
  public static final String ID = "io.striation.ui.problems";

  /** Called by the workbench. */
  public ProblemsView() {
    super(ID);
  }
}
