package io.striation.ui.internal.wizard;

import io.striation.core.Progress;
import io.striation.ui.internal.Studies;
import io.striation.ui.internal.Tasks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;

/**
 * Asks for a task, and then for what its analysis needs. Whatever is skipped waits in the editor.
 */
public final class NewStudyWizard extends BackgroundWizard implements INewWizard {
  private final TaskPage first;

  /** By the id of the analysis, so that going back loses nothing. */
  private final Map<String, TaskSteps> steps = new HashMap<>();

  /** With the first task selected. */
  public NewStudyWizard() {
    this("");
  }

  NewStudyWizard(String task) {
    super("New Study");
    setForcePreviousAndNextButtons(true);
    first = new TaskPage(task);
    addPage(first);
  }

  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    // A new study does not depend on what is selected.
  }

  private Optional<TaskSteps> chosen() {
    return first
        .task()
        .map(task -> steps.computeIfAbsent(task.id(), id -> new TaskSteps(task, this)));
  }

  private List<WizardPage> path() {
    List<WizardPage> pages = new ArrayList<>(List.of(first));
    chosen().ifPresent(task -> pages.addAll(task.pages()));
    return pages;
  }

  @Override
  @NonNullByDefault({})
  public IWizardPage getNextPage(IWizardPage page) {
    List<WizardPage> pages = path();
    int next = pages.indexOf(page) + 1;
    return next < pages.size() ? pages.get(next) : null;
  }

  @Override
  public boolean canFinish() {
    // Not from the first page, where Enter after the name should lead on.
    return (path().size() == 1 || getContainer().getCurrentPage() != first)
        && path().stream().allMatch(WizardPage::isPageComplete);
  }

  @Override
  public boolean performFinish() {
    String name = first.studyName();
    Optional<Function<Progress, Studies.Filler>> content =
        chosen().map(TaskSteps::content).orElse(Optional.of(progress -> study -> {}));
    Optional<Path> created =
        content.flatMap(
            filler ->
                inBackground(
                    "Creating the study",
                    progress -> Studies.create(name, filler.apply(progress))));
    // Later, so that the field that is missing can take the focus from this dialog.
    IWorkbenchPage page = page();
    created
        .flatMap(study -> Studies.open(page, study))
        .ifPresent(
            editor -> Tasks.later(page.getWorkbenchWindow().getShell(), editor::showNextStep));
    return created.isPresent();
  }
}
