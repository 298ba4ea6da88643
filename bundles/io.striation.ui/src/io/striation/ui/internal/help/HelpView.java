package io.striation.ui.internal.help;

import io.striation.ui.internal.Icons;
import io.striation.ui.internal.Tasks;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;

/** Shows the help on a kind of part, or a page of the manual. */
public final class HelpView extends ViewPart {
  /** As in plugin.xml. */
  public static final String ID = "io.striation.ui.helpView";

  private record Visit(String plugIn, Markdown page) {}

  private final Deque<Visit> visited = new ArrayDeque<>();
  private final Action back =
      new Action("Back", Icons.named("back")) {
        @Override
        public void run() {
          visited.pop();
          display("");
        }
      };
  private Optional<PageText> text = Optional.empty();
  private Optional<Job> loading = Optional.empty();

  /** Opens the view on a class of part, or else on the manual's contents. */
  public static void show(IWorkbenchPage page, Optional<EClass> subject) {
    open(page, progress -> subject.isPresent() ? Manual.on(subject.get()) : Manual.contents());
  }

  static void open(IWorkbenchPage page, Tasks.Work<Manual.Page> reading) {
    try {
      if (page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE) instanceof HelpView view) {
        page.bringToTop(view);
        view.load(reading, "");
      }
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().applyTo(parent);
    text = Optional.of(new PageText(parent, this::follow));
    var contents =
        new Action("Contents", Icons.named("help")) {
          @Override
          public void run() {
            load(progress -> Manual.contents(), "");
          }
        };
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(back);
    tools.add(contents);
    back.setEnabled(false);
    contents.run();
  }

  private void follow(String link) {
    String[] parts = (link + "#").split("#", -1);
    String plugIn = visited.element().plugIn();
    if (parts[0].isEmpty()) {
      text.orElseThrow().scrollTo(parts[1]);
    } else {
      load(progress -> Manual.linked(plugIn, parts[0]), parts[1]);
    }
  }

  private void load(Tasks.Work<Manual.Page> reading, String anchor) {
    loading.ifPresent(Tasks::cancel);
    loading =
        Optional.of(
            Tasks.start(
                "Reading the manual",
                text.orElseThrow().widget(),
                progress -> {
                  Manual.Page page = reading.run(progress);
                  return new Visit(page.plugIn(), new Markdown(page.text()));
                },
                visit -> visit(visit, anchor),
                message -> visit(new Visit("", new Markdown(message)), "")));
  }

  private void visit(Visit visit, String anchor) {
    visited.push(visit);
    display(anchor);
  }

  private void display(String anchor) {
    text.orElseThrow().show(visited.element().page());
    text.orElseThrow().scrollTo(anchor);
    back.setEnabled(visited.size() > 1);
  }

  @Override
  public void setFocus() {
    text.ifPresent(shown -> shown.widget().setFocus());
  }
}
