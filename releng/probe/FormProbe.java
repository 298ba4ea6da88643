package probe;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/**
 * Opens the study {@code probe.study} in the real product, selects its part {@code probe.part},
 * prints the words and values that the window then shows, and closes the workbench.
 */
public final class FormProbe implements IStartup {
  @Override
  public void earlyStartup() {
    PlatformUI.getWorkbench().getDisplay().asyncExec(FormProbe::probe);
  }

  private static void probe() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    try {
      open(window, Path.of(System.getProperty("probe.study")).toAbsolutePath());
      settle(window);
      select(window, System.getProperty("probe.part"));
      settle(window);
      for (Control control : controls(window.getShell()).filter(Control::isVisible).toList()) {
        if (control instanceof Label label) {
          System.out.println(label.getText());
        } else if (control instanceof Text text) {
          System.out.println(text.getText());
        }
      }
    } catch (CoreException | RuntimeException e) {
      e.printStackTrace();
    } finally {
      PlatformUI.getWorkbench().close();
    }
  }

  private static void open(IWorkbenchWindow window, Path study) throws CoreException {
    var description = ResourcesPlugin.getWorkspace().newProjectDescription("probe");
    description.setLocationURI(study.getParent().toUri());
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("probe");
    project.create(description, null);
    project.open(null);
    IDE.openEditor(window.getActivePage(), project.getFile(study.getFileName().toString()));
  }

  private static void select(IWorkbenchWindow window, String part) {
    TreeItem item =
        controls(window.getShell())
            .filter(control -> "study.tree".equals(control.getData("id")))
            .flatMap(tree -> items(((Tree) tree).getItems()))
            .filter(candidate -> candidate.getText().startsWith(part + " "))
            .findFirst()
            .orElseThrow();
    item.getParent().setSelection(item);
    var event = new Event();
    event.item = item;
    item.getParent().notifyListeners(SWT.Selection, event);
  }

  private static void settle(IWorkbenchWindow window) {
    boolean busy = true;
    while (busy) {
      busy = window.getShell().getDisplay().readAndDispatch();
    }
  }

  private static Stream<TreeItem> items(TreeItem[] items) {
    return Arrays.stream(items)
        .flatMap(item -> Stream.concat(Stream.of(item), items(item.getItems())));
  }

  private static Stream<Control> controls(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(FormProbe::controls)
            : Stream.empty());
  }
}
