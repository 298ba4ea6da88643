package io.striation.ui.internal.editor;

import io.striation.analysis.run.Runner;
import io.striation.core.InputException;
import io.striation.core.internal.PlugInFault;
import io.striation.model.Parts;
import io.striation.model.Problem;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.Part;
import io.striation.model.study.Study;
import io.striation.model.study.StudyPackage;
import io.striation.ui.internal.Catalog;
import io.striation.ui.internal.Icons;
import io.striation.ui.internal.Tasks;
import io.striation.ui.internal.Widgets;
import io.striation.ui.internal.help.HelpView;
import io.striation.ui.internal.views.Origin;
import io.striation.ui.internal.wizard.ImportHandler;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;

/** The inside of the editor: tools, the tree of parts, and the form of the selected one. */
final class StudyPanel extends Composite implements Origin {
  private final StudyDocument document;
  private final StudyEditor editor;
  private final StudyTools tools;
  private final Label notice;
  private final Label changedFiles;
  private final StudyTree tree;
  private final PartPage page;
  private final StudyRuns runs;
  private final SourceWatch sources;
  private final DraftKeeper drafts;
  private final Suggestions suggestions = new Suggestions();
  private final MenuManager additions = new MenuManager();
  private List<Problem> problems = List.of();
  private List<Problem> warnings = List.of();

  /** False while the constructor runs, when fields report their first text. */
  private boolean built;

  /**
   * @param restoredDraft the file from which the document's edits came, if they did
   */
  StudyPanel(
      Composite parent, StudyDocument document, Optional<Path> restoredDraft, StudyEditor editor) {
    super(parent, SWT.NONE);
    this.document = document;
    this.editor = editor;
    GridLayoutFactory.fillDefaults().margins(4, 2).spacing(0, 2).applyTo(this);
    tools = new StudyTools(this);
    notice = Widgets.notice(this, "study.notice");
    changedFiles = Widgets.notice(this, "study.changedFiles");
    var sash = new SashForm(this, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    tree = new StudyTree(sash, document.file());
    page = new PartPage(sash, this, document.file().study());
    sash.setWeights(27, 73);
    runs =
        new StudyRuns(
            document.file(), editor.getSite().getPage(), this, this::tell, this::updateTools);
    sources = new SourceWatch(this, runs::studyChanged, this::tellOfChangedFiles);
    sources.watch(document.file());
    drafts = new DraftKeeper(document, restoredDraft, text -> Tasks.later(this, () -> tell(text)));
    ImportHandler.acceptDrops(this, document.file().path());
    createMenus();
    addListener(SWT.Help, event -> showHelp());
    tree.viewer().addSelectionChangedListener(event -> showSelection());
    document.history().addCommandStackListener(event -> studyChanged());
    problems = Runner.problems(file().study());
    refresh();
    tell(Catalog.faults());
    built = true;
  }

  private void createMenus() {
    Tree widget = tree.viewer().getTree();
    additions.setRemoveAllWhenShown(true);
    additions.addMenuListener(new AddMenu(this)::fill);
    additions.createContextMenu(widget);
    var context = new MenuManager();
    context.setRemoveAllWhenShown(true);
    context.addMenuListener(
        menu -> {
          var add = new MenuManager("Add", Icons.named("add"), null);
          new AddMenu(this).fill(add);
          menu.add(add);
          Stream.of(
                  StudyAction.DUPLICATE,
                  StudyAction.REMOVE,
                  StudyAction.RUN_SELECTED,
                  StudyAction.HELP)
              .forEach(action -> menu.add(action.item(this)));
        });
    widget.setMenu(context.createContextMenu(widget));
    widget.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.DEL) {
            parts().remove();
          }
        });
    addListener(SWT.Dispose, event -> List.of(additions, context).forEach(MenuManager::dispose));
  }

  @Override
  public StudyFile file() {
    return document.file();
  }

  @Override
  public void edit(String label, Runnable change) {
    try {
      document.edit(label, change);
    } catch (InputException | PlugInFault e) {
      tell("Not changed. " + e.getMessage());
    }
  }

  @Override
  public void typed() {
    if (built) {
      editor.dirtyChanged();
    }
  }

  @Override
  public Optional<Map<String, String>> suggests(EObject object, Setting setting) {
    return suggestions.of(object, setting);
  }

  @Override
  public Optional<Runnable> supplier(EObject object, EReference reference) {
    return parts().supplier(object, reference);
  }

  @Override
  public boolean setFocus() {
    Tree widget = tree.viewer().getTree();
    return !widget.isDisposed() && widget.setFocus(); // SWT asks while it disposes of the panel
  }

  @Override
  public boolean isOpen() {
    return !isDisposed();
  }

  @Override
  public void run(Part part) {
    if (isValid(part)) {
      runs.run(part);
    }
  }

  @Override
  public void open(Part part) {
    select(part);
    setFocus();
    if (isValid(part) && part instanceof AnalysisSettings) {
      runs.run(part);
    }
  }

  @Override
  public void reveal(Part part) {
    select(part);
    isValid(part);
  }

  @Override
  public void add(Part part, String name) {
    edit("Add " + name, () -> Parts.add(file().study(), part, name));
    select(part);
  }

  StudyDocument document() {
    return document;
  }

  DraftKeeper drafts() {
    return drafts;
  }

  StudyRuns runs() {
    return runs;
  }

  Suggestions suggestions() {
    return suggestions;
  }

  PartEdits parts() {
    return new PartEdits(this);
  }

  /** What keeps the study from running. */
  List<Problem> problems() {
    return problems;
  }

  /** The files that are not the imported ones. */
  List<Problem> warnings() {
    return warnings;
  }

  EObject selection() {
    return tree.selection();
  }

  /** The analysis that is selected, or one of whose rows is. */
  Optional<Part> selectedAnalysis() {
    return file().study().getAnalysis().stream()
        .filter(analysis -> EcoreUtil.isAncestor(analysis, selection()))
        .map(Part.class::cast)
        .findAny();
  }

  void select(EObject object) {
    tree.select(object);
  }

  boolean isDirty() {
    return document.isDirty() || hasPendingText();
  }

  boolean hasPendingText() {
    return page.hasPendingText();
  }

  void dropPendingText() {
    page.revert();
  }

  /** Takes typed text into the study; false, with a notice, if some is refused. */
  boolean commit() {
    Optional<String> refusal = page.commit();
    tell(refusal.orElse(""));
    return refusal.isEmpty();
  }

  void undo() {
    if (hasPendingText()) {
      dropPendingText();
    } else {
      document.history().undo();
      showStep("Undone: ");
    }
  }

  void redo() {
    if (commit() && document.history().canRedo()) {
      document.history().redo();
      showStep("Redone: ");
    }
  }

  /** A value must not change out of sight. */
  private void showStep(String verb) {
    document
        .lastChanged()
        .filter(object -> !(object instanceof Study) && object.eContainer() != selection())
        .or(() -> document.lastChanged().filter(Part.class::isInstance))
        .ifPresent(this::select);
    status(verb + document.history().getMostRecentCommand().getLabel());
  }

  void runStudy() {
    if (commit() && isValid(file().study())) {
      runs.runAll(selection());
    }
  }

  void runSelected() {
    if (commit()) {
      selectedAnalysis().ifPresent(this::run);
    }
  }

  void offerAdditions() {
    tools.drop(additions.getMenu());
  }

  void showHelp() {
    HelpView.show(editor.getSite().getPage(), Optional.of(selection().eClass()));
  }

  void showNextStep() {
    if (isValid(file().study())) {
      file().study().getAnalysis().stream().reduce((first, last) -> last).ifPresent(this::select);
    }
  }

  /** Selects the problem's part, and gives its field the focus. */
  void leadTo(Problem problem) {
    select(problem.object());
    // Later, since a form that is new has not been laid out yet.
    Tasks.later(this, () -> page.focus(problem.feature()));
  }

  /** Gives way to another panel of the same editor, which has taken over any edits. */
  void close() {
    dropPendingText();
    drafts.discard();
    dispose();
  }

  void tell(String text) {
    Widgets.tell(notice, text);
  }

  private void status(String text) {
    editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(text);
  }

  private void tellOfChangedFiles(List<EObject> parts) {
    String cure =
        " is missing or has changed since its import. Check that ids, cases and columns still mean the same, then press Update beside its checksum.";
    warnings =
        parts.stream()
            .map(
                part ->
                    new Problem(
                        part, StudyPackage.Literals.FILE_SOURCE__CHECKSUM, "The file" + cure))
            .toList();
    String names = String.join(", ", parts.stream().map(Labels::nameOf).toList());
    Widgets.tell(changedFiles, parts.isEmpty() ? "" : "The file of " + names + cure);
    refresh();
  }

  /** Leads to the first problem, if there is one. */
  private boolean isValid(EObject object) {
    List<Problem> found = Runner.problems(object);
    if (!found.isEmpty()) {
      Problem first = found.get(0);
      leadTo(first);
      tell(
          ProblemMarkers.placeOf(first)
              + ": "
              + first.message()
              + (found.size() > 1 ? " The Problems view lists all " + found.size() + "." : ""));
    }
    return found.isEmpty();
  }

  private void showSelection() {
    if (page.object() != selection()) {
      tell(page.commit().map(reason -> "Not changed. " + reason).orElse(""));
      page.show(selection());
      refresh();
      runs.preview(selection());
    }
  }

  private void studyChanged() {
    tell("");
    status("");
    runs.studyChanged();
    sources.watch(file());
    problems = Runner.problems(file().study());
    warnings = warnings.stream().filter(old -> old.object().eResource() != null).toList();
    EObject shown = page.object();
    tree.refresh(problems);
    refresh();
    if (page.object() == shown && shown.eResource() != null) {
      runs.preview(shown);
    }
  }

  private void refresh() {
    if (!built) {
      tree.refresh(problems);
    }
    page.refresh(Stream.concat(problems.stream(), warnings.stream()).toList());
    updateTools();
    if (built) {
      editor.changed();
    }
  }

  private void updateTools() {
    if (!isDisposed()) {
      tools.update();
    }
  }
}
