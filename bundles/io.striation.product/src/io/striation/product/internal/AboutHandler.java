package io.striation.product.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.osgi.framework.FrameworkUtil;

/** Shows what a report of a fault needs: the version, Java, and where the log is. */
public final class AboutHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    String text =
        """
        Striation %s
        Fatigue life with its uncertainty

        Java %s on %s, with up to %d MB
        Workspace: %s
        Log: %s
        """
            .formatted(
                FrameworkUtil.getBundle(AboutHandler.class).getVersion(),
                Runtime.version(),
                System.getProperty("os.name"),
                Runtime.getRuntime().maxMemory() >> 20,
                ResourcesPlugin.getWorkspace().getRoot().getLocation().toOSString(),
                Platform.getLogFileLocation().toOSString());
    int answer =
        MessageDialog.open(
            MessageDialog.INFORMATION,
            window.getShell(),
            "About Striation",
            text,
            SWT.NONE,
            "Close",
            "Installed Plug-ins...");
    if (answer == 1) {
      try {
        window
            .getService(IHandlerService.class)
            .executeCommand("org.eclipse.ui.help.installationDialog", null);
      } catch (CommandException e) {
        throw new ExecutionException("The plug-ins cannot be listed", e);
      }
    }
    return null;
  }
}
