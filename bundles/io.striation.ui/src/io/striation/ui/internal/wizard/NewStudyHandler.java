package io.striation.ui.internal.wizard;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the wizard for a new study. The parameter {@code task} names an analysis by its id. */
public final class NewStudyHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    new NewStudyWizard(Objects.toString(event.getParameter("task"), ""))
        .open(HandlerUtil.getActiveWorkbenchWindowChecked(event).getShell());
    return null;
  }
}
