package io.striation.product.internal;

import io.striation.core.internal.PlugInFault;
import io.striation.ui.internal.Icons;
import io.striation.ui.internal.Studies;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;

/** Sets up the workbench and its window. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    // The Project Explorer expects these, and only the IDE's own advisor declares them.
    configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Icons.named("project"), true);
    configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, Icons.named("project"), true);
  }

  /** The default only logs, so a click that fails would seem to do nothing. */
  @Override
  public void eventLoopException(Throwable failure) {
    String message =
        failure instanceof PlugInFault
            ? failure.getMessage()
            : "The last action failed. The details are in " + Platform.getLogFileLocation();
    StatusManager.getManager()
        .handle(Status.error(message, failure), StatusManager.SHOW | StatusManager.LOG);
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "io.striation.ui.perspective";
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    window.setInitialSize(new Point(1500, 950));
    window.setShowCoolBar(false);
    window.setShowProgressIndicator(true);
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void postWindowOpen() {
        IWorkbenchPage page = window.getWindow().getActivePage();
        if (page.getEditorReferences().length == 0) {
          WelcomePage.open(page);
        }
        Studies.openDrafted(page);
        ThemeHandler.tickCurrent(window.getWindow());
      }
    };
  }
}
