package io.striation.product.internal;

import io.striation.ui.internal.Catalog;
import io.striation.ui.internal.Icons;
import io.striation.ui.internal.Studies;
import io.striation.ui.internal.Tasks;
import io.striation.ui.internal.Tone;
import io.striation.ui.internal.Widgets;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.statushandlers.StatusManager;

/** Offers the main tasks, the examples and the manual. */
@NonNullByDefault({})
public final class WelcomePage extends EditorPart {
  static final String ID = "io.striation.product.welcome";

  private record Offers(List<Catalog.Entry> tasks, List<Example> examples, String faults) {}

  private Composite body;
  private Label notice;

  static void open(IWorkbenchPage page) {
    try {
      page.openEditor(new WelcomeInput(), ID);
    } catch (PartInitException e) {
      report(e);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    body = Widgets.scrolling(parent);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .margins(20, 10)
        .spacing(30, 10)
        .applyTo(body);
    Label title = Widgets.wrapping(body, "Striation: fatigue life with its uncertainty");
    title.setFont(JFaceResources.getHeaderFont());
    var links = new Composite(body, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(18).applyTo(links);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(100, SWT.DEFAULT)
        .applyTo(links);
    link(links, "Open a study", Icons.named("project"), () -> execute("openStudy", Map.of()));
    link(links, "Import a file", Icons.named("import"), () -> execute("import", Map.of()));
    link(links, "All tasks", Icons.named("study"), () -> execute("newStudy", Map.of()));
    link(links, "Tutorial", Icons.named("help"), () -> execute("tutorial", Map.of()));
    link(links, "Manual", Icons.named("help"), () -> execute("manual", Map.of()));
    notice = Widgets.notice(body, "welcome.notice");
    ((GridData) notice.getLayoutData()).horizontalSpan = 2;
    // This also loads every analysis before the editor or a wizard needs them.
    Tasks.start(
        "Finding the tasks and examples",
        body,
        progress -> new Offers(Catalog.analyses(), Example.all(), Catalog.faults()),
        this::show,
        this::tell);
  }

  private void show(Offers offers) {
    Composite tasks = column("Start a study from your own files");
    for (Catalog.Entry task : offers.tasks()) {
      if (task.isMain()) {
        link(
            tasks,
            task.task(),
            Icons.of(task),
            () -> execute("newStudy", Map.of("task", task.id())));
        Tone.QUIET.applyTo(Widgets.wrapping(tasks, task.summary()));
      }
    }
    Composite examples = column("Or open an example, and press Run Study");
    for (Example example : offers.examples()) {
      link(examples, example.title(), Icons.named("study"), () -> open(example));
      Tone.QUIET.applyTo(Widgets.wrapping(examples, example.summary()));
    }
    tell(offers.faults());
  }

  private void tell(String text) {
    Widgets.tell(notice, text);
    Widgets.fitHeight((ScrolledComposite) body.getParent());
  }

  private Composite column(String heading) {
    var column = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 6).applyTo(column);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(Widgets.heading(column, heading));
    return column;
  }

  private static void link(Composite parent, String title, ImageDescriptor icon, Runnable action) {
    var link = Widgets.identified(new ImageHyperlink(parent, SWT.NONE), "welcome." + title);
    link.setText(title);
    link.setUnderlined(true);
    Tone.LINK.applyTo(link);
    link.setImage(new LocalResourceManager(JFaceResources.getResources(), link).get(icon));
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
  }

  private void open(Example example) {
    Tasks.start(
        "Copying the example",
        body,
        progress -> example.install(),
        study -> Studies.open(getSite().getPage(), study),
        this::tell);
  }

  private void execute(String name, Map<String, String> parameters) {
    Command command =
        getSite().getService(ICommandService.class).getCommand("io.striation.ui." + name);
    try {
      getSite()
          .getService(IHandlerService.class)
          .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null);
    } catch (CommandException e) {
      report(e);
    }
  }

  private static void report(Exception e) {
    StatusManager.getManager()
        .handle(Status.error(e.getMessage(), e), StatusManager.SHOW | StatusManager.LOG);
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // The page is never dirty.
  }

  @Override
  public void doSaveAs() {
    // Not allowed.
  }
}
