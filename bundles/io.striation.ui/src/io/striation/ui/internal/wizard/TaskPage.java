package io.striation.ui.internal.wizard;

import io.striation.ui.internal.Catalog;
import io.striation.ui.internal.Icons;
import io.striation.ui.internal.Studies;
import io.striation.ui.internal.Tasks;
import io.striation.ui.internal.Widgets;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Asks what the study is to find, and for its name. */
final class TaskPage extends WizardPage {
  private final List<Catalog.Entry> tasks =
      Catalog.analyses().stream().filter(TaskSteps::canStartAStudy).toList();
  private int selected;
  private String studyName = Studies.freeName();

  TaskPage(String task) {
    super("task");
    selected = Math.max(0, tasks.stream().map(Catalog.Entry::id).toList().indexOf(task));
    setTitle("What do you want to find?");
    setDescription("The next pages ask for what that needs. More analyses can be added later.");
  }

  /** Empty for a study without any analysis. */
  Optional<Catalog.Entry> task() {
    return tasks.stream().skip(selected).findFirst();
  }

  String studyName() {
    return studyName;
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    Table list = Widgets.identified(new Table(page, SWT.BORDER | SWT.FULL_SELECTION), "new.task");
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 100).applyTo(list);
    new TableColumn(list, SWT.NONE).setWidth(260);
    new TableColumn(list, SWT.NONE).setWidth(600);
    var images = new LocalResourceManager(JFaceResources.getResources(), list);
    for (Catalog.Entry task : tasks) {
      var item = new TableItem(list, SWT.NONE);
      item.setText(new String[] {task.task(), task.summary()});
      item.setImage(images.get(Icons.of(task)));
      if (task.isMain()) {
        item.setFont(0, JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      }
    }
    var empty = new TableItem(list, SWT.NONE);
    empty.setText(new String[] {"Empty study", "No analysis yet."});
    empty.setImage(images.get(Icons.named("study")));
    list.setSelection(selected);
    Label summary = Widgets.wrapping(page, list.getItem(selected).getText(1));
    GridDataFactory.fillDefaults().span(2, 1).hint(100, 50).applyTo(summary);
    list.addListener(
        SWT.Selection,
        event -> {
          selected = Math.max(0, list.getSelectionIndex());
          summary.setText(LegacyActionTools.escapeMnemonics(list.getItem(selected).getText(1)));
          getContainer().updateButtons();
        });
    list.addListener(
        SWT.DefaultSelection,
        event -> {
          if (canFlipToNextPage()) {
            getContainer().showPage(getNextPage());
          }
        });
    Label faults = Widgets.notice(page, "new.faults");
    ((GridData) faults.getLayoutData()).horizontalSpan = 2;
    Widgets.tell(faults, Catalog.faults());
    new Label(page, SWT.NONE).setText("Name of the study");
    Text name = Widgets.identified(new Text(page, SWT.BORDER), "new.name");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
    name.setText(studyName);
    name.selectAll();
    name.addListener(
        SWT.Modify,
        event -> {
          studyName = name.getText().strip();
          String objection = Studies.objectionTo(studyName);
          setErrorMessage(objection);
          setPageComplete(objection == null);
        });
    setControl(page);
    Tasks.later(name, name::setFocus);
  }
}
