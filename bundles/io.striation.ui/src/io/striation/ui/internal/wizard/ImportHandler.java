package io.striation.ui.internal.wizard;

import io.striation.model.study.Part;
import io.striation.ui.internal.Studies;
import io.striation.ui.internal.Tasks;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the import wizard. */
public final class ImportHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    var wizard = new ImportWizard();
    wizard.init(window.getWorkbench(), HandlerUtil.getCurrentStructuredSelection(event));
    wizard.open(window.getShell());
    return null;
  }

  /** Opens the wizard for each file that is dropped on the control. A dropped study is opened. */
  public static void acceptDrops(Control control, Path study) {
    var target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    // Never a move, which would let the file manager delete the file.
    target.addListener(DND.DragEnter, event -> event.detail = DND.DROP_COPY);
    target.addListener(DND.DragOperationChanged, event -> event.detail = DND.DROP_COPY);
    target.addListener(
        DND.Drop,
        event -> {
          if (event.data instanceof String[] files) {
            // Later, so that the file manager need not wait for the dialog.
            Tasks.later(control, () -> take(control, study, files));
          }
        });
  }

  private static void take(Control control, Path study, String[] files) {
    for (int i = 0; i < files.length && !control.isDisposed(); i++) {
      if (files[i].endsWith(".fatigue")) {
        Studies.open(BackgroundWizard.page(), Path.of(files[i]));
      } else {
        open(control.getShell(), study, Optional.of(Path.of(files[i])));
      }
    }
  }

  /** Opens the wizard with the study, and perhaps the file, filled in. */
  public static void open(Shell shell, Path study, Optional<Path> file) {
    new ImportWizard().with(Optional.of(study), file).open(shell);
  }

  /** Asks for a file for a reference, and hands over its part, which is in no study yet. */
  public static void askFor(Shell shell, Path study, EReference reference, Consumer<Part> taker) {
    new ImportWizard().with(study, reference, taker).open(shell);
  }
}
