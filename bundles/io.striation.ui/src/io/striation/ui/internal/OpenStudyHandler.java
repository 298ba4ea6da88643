package io.striation.ui.internal;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens a study wherever it lies. */
public final class OpenStudyHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    var dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setText("Open Study");
    dialog.setFilterExtensions(new String[] {"*.fatigue"});
    String chosen = dialog.open();
    if (chosen != null) {
      Studies.open(window.getActivePage(), Path.of(chosen));
    }
    return null;
  }
}
