package io.striation.ui.internal.editor;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;

/**
 * Runs a command on the study in front, whichever view has the focus. So Undo also reaches what was
 * changed in a result view or in Properties.
 */
@NonNullByDefault({})
public final class StudyHandler extends AbstractHandler implements IExecutableExtension {
  private StudyAction action = StudyAction.RUN;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    action = StudyAction.of(element.getAttribute("commandId"));
  }

  @Override
  public void setEnabled(Object context) {
    setBaseEnabled(panel(context).isPresent());
  }

  @Override
  public Object execute(ExecutionEvent event) {
    panel(event.getApplicationContext()).ifPresent(action.action);
    return null;
  }

  private Optional<StudyPanel> panel(Object context) {
    return HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME)
            instanceof StudyEditor editor
        ? editor.panel().filter(action::isPossible)
        : Optional.empty();
  }
}
