package io.striation.ui.internal.wizard;

import io.striation.ui.internal.Tasks;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** A wizard whose Finish works off the UI thread, with progress, and stays open if that fails. */
abstract class BackgroundWizard extends Wizard {
  BackgroundWizard(String title) {
    setWindowTitle(title);
    setNeedsProgressMonitor(true);
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
  }

  final void open(Shell parent) {
    var dialog = new WizardDialog(parent, this);
    dialog.setMinimumPageSize(900, 600);
    dialog.open();
  }

  final void complain(String message) {
    ((WizardPage) getContainer().getCurrentPage()).setErrorMessage(message);
  }

  /** Empty if the user cancels, or if the work fails, and then the page says why. */
  final <T> Optional<T> inBackground(String name, Tasks.Work<T> work) {
    AtomicReference<Optional<T>> result = new AtomicReference<>(Optional.empty());
    try {
      getContainer()
          .run(
              true,
              true,
              monitor -> {
                try {
                  result.set(Optional.ofNullable(work.run(Tasks.progress(name, monitor))));
                } catch (CancellationException e) {
                  throw new InterruptedException();
                } catch (IOException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException e) {
      complain(Tasks.explain(name, e.getTargetException()));
    } catch (InterruptedException e) {
      complain(name + " was cancelled.");
    }
    return result.get();
  }
}
