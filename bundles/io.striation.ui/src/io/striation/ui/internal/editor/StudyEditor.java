package io.striation.ui.internal.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.striation.core.InputException;
import io.striation.model.edit.Labels;
import io.striation.model.study.Part;
import io.striation.ui.internal.Catalog;
import io.striation.ui.internal.Studies;
import io.striation.ui.internal.Tasks;
import io.striation.ui.internal.Widgets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** Ties a {@link StudyPanel} to its file and to the workbench. */
public final class StudyEditor extends EditorPart implements ISaveablePart2, IGotoMarker {
  /** As in plugin.xml. */
  public static final String ID = "io.striation.ui.studyEditor";

  /** The widgets that outlast a reload. */
  private record Frame(
      Composite area, RecoveryOffer recovery, Banner disk, Label unreadable, SourceWatch watch) {}

  private final EditorSelection selection = new EditorSelection();
  private final IResourceChangeListener moves = this::followMove;
  private final List<PartProperties.Sheet> sheets = new ArrayList<>();
  private Path path = Path.of("");
  private Optional<Frame> frame = Optional.empty();
  private Optional<ProblemMarkers> markers = Optional.empty();

  /** Empty where the file cannot be read as a study. */
  private Optional<StudyPanel> panel = Optional.empty();

  /** Whether the user, asked at closing, chose not to save. Only that gives up the draft. */
  private boolean abandoned;

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IURIEditorInput file)
        || file.getURI() == null
        || !"file".equals(file.getURI().getScheme())) {
      throw new PartInitException("A study must be a file.");
    }
    setSite(site);
    site.setSelectionProvider(selection);
    take(file);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(moves, IResourceChangeEvent.POST_CHANGE);
  }

  private void take(IURIEditorInput input) {
    path = Path.of(input.getURI());
    setInputWithNotify(input);
    setPartName(String.valueOf(path.getFileName()));
    markers.ifPresent(old -> old.show(List.of(), List.of()));
    markers = Optional.ofNullable(ResourceUtil.getFile(input)).map(ProblemMarkers::new);
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    frame =
        Optional.of(
            new Frame(
                parent,
                new RecoveryOffer(parent, this),
                new Banner(parent, "study.disk"),
                Widgets.notice(parent, "study.unreadable"),
                new SourceWatch(parent, this::lookAtFile, parts -> {})));
    reload();
  }

  /** Shows the file as it is now, and drops any edits. */
  private void reload() {
    show(() -> StudyDocument.open(path), Optional.empty());
  }

  /** Takes up the edits of a draft, unsaved. */
  void restore(Draft draft) {
    try {
      StudyDocument restored =
          panel.orElseThrow().document().with(path, draft.content().getBytes(UTF_8));
      show(() -> restored, Optional.of(draft.file()));
    } catch (InputException e) {
      tell("The edits cannot be restored. " + e.getMessage());
    }
  }

  private void show(Supplier<StudyDocument> source, Optional<Path> restoredDraft) {
    Frame widgets = frame.orElseThrow();
    Optional<String> selected = panel.map(old -> Labels.nameOf(old.selection()));
    panel.ifPresent(StudyPanel::close);
    panel = Optional.empty();
    widgets.disk().hide();
    Widgets.tell(widgets.unreadable(), "");
    try {
      var created = new StudyPanel(widgets.area(), read(source), restoredDraft, this);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(created);
      panel = Optional.of(created);
      created.file().study().eContents().stream()
          .filter(part -> selected.equals(Optional.of(Labels.nameOf(part))))
          .forEach(created::select);
    } catch (InputException e) {
      Widgets.tell(widgets.unreadable(), e.getMessage() + "\nThe file is unchanged.");
      widgets.disk().show("The study cannot be opened. The editor tries again when it changes.");
      widgets
          .disk()
          .answer("Open as Text", () -> Studies.openAsText(getSite().getPage(), getEditorInput()));
    }
    widgets.watch().watch(path);
    widgets.recovery().look();
    changed();
    widgets.area().layout(true, true);
  }

  /** Reading loads the models of plug-ins, which may be broken. */
  private static StudyDocument read(Supplier<StudyDocument> source) {
    try {
      return source.get();
    } catch (RuntimeException | LinkageError e) {
      throw new InputException(
          (Tasks.explain("Reading the study", e) + "\n" + Catalog.faults()).strip());
    }
  }

  /** Passes the panel's state on to the workbench. */
  void changed() {
    abandoned = false;
    markers.ifPresent(
        shown ->
            shown.show(
                panel.map(StudyPanel::problems).orElse(List.of()),
                panel.map(StudyPanel::warnings).orElse(List.of())));
    selection.setSelection(
        panel
            .map(shown -> new StructuredSelection(new PartProperties(shown.selection(), shown)))
            .orElse(StructuredSelection.EMPTY));
    sheets.removeIf(sheet -> sheet.getControl() == null || sheet.getControl().isDisposed());
    // Later, since the change may come from the sheet itself.
    sheets.forEach(sheet -> Tasks.later(sheet.getControl(), sheet::refresh));
    dirtyChanged();
  }

  void dirtyChanged() {
    firePropertyChange(IEditorPart.PROP_DIRTY);
    frame.ifPresent(widgets -> widgets.recovery().update());
  }

  /** Follows a change by another program, unless that would drop edits. */
  private void lookAtFile() {
    Banner disk = frame.orElseThrow().disk();
    if (panel.isEmpty()) {
      reload();
    } else if (!Files.exists(path)) {
      disk.show("The file " + path + " is gone. The study is still here.");
      disk.answer("Save As...", this::doSaveAs);
    } else if (!panel.get().document().hasChangedOnDisk()) {
      disk.hide();
    } else if (isDirty()) {
      disk.show("Another program has changed the file, and you have unsaved edits.");
      disk.answer("Save Mine As...", this::doSaveAs);
      disk.answer("Drop Mine and Reload", this::reload);
    } else {
      reload();
      tell("Another program has changed the file. This is its new content.");
    }
  }

  /** Stays with a study that is renamed, moved or deleted in the Project Explorer. */
  private void followMove(@Nullable IResourceChangeEvent event) {
    IFile file = ResourceUtil.getFile(getEditorInput());
    IResourceDelta delta =
        event == null || file == null ? null : event.getDelta().findMember(file.getFullPath());
    if (delta != null && delta.getKind() == IResourceDelta.REMOVED) {
      Optional<IFile> target =
          Optional.ofNullable(delta.getMovedToPath())
              .map(ResourcesPlugin.getWorkspace().getRoot()::getFile);
      frame.ifPresent(
          widgets ->
              Tasks.later(
                  widgets.area(), () -> target.ifPresentOrElse(this::moveTo, this::lookAtFile)));
    }
  }

  private void moveTo(IFile file) {
    panel.ifPresent(StudyPanel::commit);
    Optional<StudyDocument> edited = panel.map(StudyPanel::document).filter(StudyDocument::isDirty);
    take(new FileEditorInput(file));
    show(
        () ->
            edited
                .map(old -> old.with(path, old.file().toBytes()))
                .orElseGet(() -> StudyDocument.open(path)),
        Optional.empty());
    lookAtFile();
  }

  /** The study's file. */
  public Path path() {
    return path;
  }

  Optional<StudyPanel> panel() {
    return panel.filter(StudyPanel::isOpen);
  }

  void tell(String text) {
    panel()
        .ifPresentOrElse(
            shown -> shown.tell(text),
            () -> frame.ifPresent(widgets -> Widgets.tell(widgets.unreadable(), text)));
  }

  /**
   * Adds a part, as a step that can be undone.
   *
   * @throws InputException if the study could not be read
   */
  public void add(Part part, String name) {
    panel()
        .orElseThrow(() -> InputException.in(path, "the study cannot be read. Correct it first."))
        .add(part, name);
  }

  /** Leads to the first thing that the study lacks, or else to its last analysis. */
  public void showNextStep() {
    panel().ifPresent(StudyPanel::showNextStep);
  }

  /** The class of what is selected; empty if the study could not be read. */
  public Optional<EClass> selectedClass() {
    return panel().map(shown -> shown.selection().eClass());
  }

  @Override
  @NonNullByDefault({})
  public void gotoMarker(IMarker marker) {
    panel()
        .ifPresent(
            shown ->
                ProblemMarkers.find(marker, shown.problems())
                    .or(() -> ProblemMarkers.find(marker, shown.warnings()))
                    .ifPresent(
                        problem -> {
                          getSite().getPage().activate(this);
                          shown.leadTo(problem);
                        }));
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> wanted) {
    if (wanted != IPropertySheetPage.class) {
      return super.getAdapter(wanted);
    }
    var sheet = new PartProperties.Sheet();
    sheets.add(sheet);
    return wanted.cast(sheet);
  }

  @Override
  public void setFocus() {
    // Later, since the workbench may be in the middle of showing this editor.
    frame
        .filter(widgets -> panel().filter(shown -> shown.document().hasChangedOnDisk()).isPresent())
        .ifPresent(widgets -> Tasks.later(widgets.area(), this::lookAtFile));
    panel()
        .ifPresentOrElse(
            StudyPanel::setFocus, () -> frame.ifPresent(widgets -> widgets.area().setFocus()));
  }

  @Override
  public boolean isDirty() {
    return panel().filter(StudyPanel::isDirty).isPresent();
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    if (!panel().map(this::save).orElse(false)) {
      IProgressMonitor.nullSafe(monitor).setCanceled(true); // keeps a closing editor open
    }
  }

  private boolean save(StudyPanel shown) {
    if (!shown.commit()
        || shown.document().hasChangedOnDisk()
            && !MessageDialog.openQuestion(
                getSite().getShell(),
                "Save Study",
                "Another program has changed " + path + ". Overwrite those changes?")) {
      return false;
    }
    try {
      shown.document().save();
    } catch (IOException e) {
      tellNotSaved(e);
      return false;
    }
    shown.drafts().update();
    frame.ifPresent(widgets -> widgets.disk().hide());
    Studies.refresh(path.getParent());
    dirtyChanged();
    return true;
  }

  private void tellNotSaved(IOException cause) {
    tell(
        "The study is not saved, and its file is unchanged: "
            + Tasks.reason(cause)
            + " Correct that, or save it elsewhere with File > Save As.");
  }

  @Override
  public boolean isSaveAsAllowed() {
    return panel().isPresent();
  }

  @Override
  public void doSaveAs() {
    if (panel().filter(StudyPanel::commit).isPresent()) {
      SaveAsDialog.ask(getSite().getShell(), path).ifPresent(this::saveAs);
    }
  }

  private void saveAs(Path target) {
    if (!target.equals(path) && Studies.isOpen(getSite().getPage(), target)) {
      tell(target.getFileName() + " is open in another editor. Close that first.");
    } else if (panel().isPresent()) {
      try {
        panel().get().document().saveCopy(target);
        take(Studies.input(target));
        reload();
      } catch (IOException e) {
        tellNotSaved(e);
      }
    }
  }

  /** Saves here, since the workbench would close the editor even after a save that failed. */
  @Override
  public int promptToSaveOnClose() {
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            getSite().getShell(),
            "Save Study",
            "Save the changes of " + getPartName() + "?",
            SWT.NONE,
            "&Save",
            "Do&n't Save",
            "Cancel");
    abandoned = answer == 1;
    return abandoned || answer == 0 && panel().map(this::save).orElse(true) ? NO : CANCEL;
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(moves);
    if (abandoned) {
      panel.ifPresent(shown -> shown.drafts().discard());
    }
    if (!PlatformUI.getWorkbench().isClosing()) {
      markers.ifPresent(shown -> shown.show(List.of(), List.of()));
    }
    super.dispose();
  }
}
