package io.striation.ui.internal.wizard;

import static io.striation.model.study.StudyPackage.Literals.LOAD_HISTORY__CHANNEL;

import io.striation.model.Parts;
import io.striation.model.Problem;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.edit.Validation;
import io.striation.model.study.FileSource;
import io.striation.model.study.LoadHistory;
import io.striation.model.study.Part;
import io.striation.ui.internal.Tasks;
import io.striation.ui.internal.Widgets;
import io.striation.ui.internal.form.FormOwner;
import io.striation.ui.internal.form.PartForm;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Shows how the file was read, and the settings that correct that and complete its part. */
final class ContentPage extends WizardPage implements FormOwner {
  /** The settings that decide how a file is read. */
  private static final List<String> READING =
      List.of("format", "encoding", "separator", "decimal", "sheet", "time", "mesh");

  /** The others that the wizard asks for; the rest wait for the editor. */
  private static final List<String> MEANING =
      List.of(
          "name",
          "channel",
          "unit",
          "timeStep",
          "scale",
          "gaps",
          "lengthUnit",
          "stressUnit",
          "depthColumn",
          "stressColumn",
          "distance");

  private final Supplier<Optional<Path>> chosenFile;
  private final List<EClass> kinds;
  private Optional<Path> shownFile = Optional.empty();
  private Optional<Job> reading = Optional.empty();
  private StudyFile draft = StudyFile.create(Path.of("import"));
  private Optional<Text> summary = Optional.empty();
  private Optional<PartForm> form = Optional.empty();
  private List<String> channels = List.of();

  /**
   * @param kinds the classes of part that the file may become
   */
  ContentPage(String title, Supplier<Optional<Path>> chosenFile, List<EClass> kinds) {
    super("content");
    this.chosenFile = chosenFile;
    this.kinds = kinds;
    setTitle(title);
    setDescription("If that is wrong, correct it below; the preview follows.");
    setPageComplete(false);
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite page = Widgets.scrolling(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    page.addListener(SWT.Dispose, event -> Job.getJobManager().cancel(page));
    setControl(page.getParent());
  }

  private Composite page() {
    return (Composite) ((ScrolledComposite) getControl()).getContent();
  }

  @Override
  public boolean isPageComplete() {
    return super.isPageComplete() && shownFile.equals(chosenFile.get());
  }

  /** What was set for a file stays until another file is chosen. */
  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible && !shownFile.equals(chosenFile.get())) {
      form.ifPresent(PartForm::discard);
      form = Optional.empty();
      List.of(page().getChildren()).forEach(Control::dispose);
      shownFile = chosenFile.get();
      setPageComplete(false);
      setErrorMessage(null);
      var text =
          Widgets.identified(
              new Text(page(), SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL),
              "import.preview");
      GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 110).applyTo(text);
      summary = Optional.of(text);
      page().layout();
      Path file = shownFile.orElseThrow();
      read(
          progress -> Preview.of(StudyFile.create(Path.of("import")), file, progress),
          this::offerKinds);
    }
  }

  private void read(Tasks.Work<Preview> work, Consumer<Preview> then) {
    reading.ifPresent(Tasks::cancel);
    show("Reading " + shownFile.orElseThrow() + " ...");
    reading =
        Optional.of(
            Tasks.start(
                "Reading " + shownFile.orElseThrow().getFileName(),
                page(),
                work,
                preview -> {
                  show(preview.text());
                  channels = preview.channels();
                  then.accept(preview);
                },
                this::show));
  }

  private void show(String text) {
    summary.filter(widget -> !widget.isDisposed()).ifPresent(widget -> widget.setText(text));
  }

  private void offerKinds(Preview preview) {
    new Label(page(), SWT.NONE).setText("Import as");
    Combo kind = Widgets.identified(new Combo(page(), SWT.READ_ONLY), "import.kind");
    kinds.forEach(type -> kind.add(Labels.label(type)));
    kind.select(Math.max(0, kinds.indexOf(preview.likeliest())));
    kind.setEnabled(kinds.size() > 1);
    kind.addListener(
        SWT.Selection,
        event -> {
          showForm(kinds.get(kind.getSelectionIndex()));
          readAgain();
        });
    showForm(kinds.get(kind.getSelectionIndex()));
    if (!kinds.contains(preview.likeliest())) {
      readAgain();
    }
  }

  private void showForm(EClass kind) {
    form.ifPresent(PartForm::discard);
    draft = StudyFile.create(Path.of("import"));
    Part part = (Part) EcoreUtil.create(kind);
    Path file = shownFile.orElseThrow();
    ((FileSource) part).setFile(file.toString());
    Parts.add(
        draft.study(),
        part,
        String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+(\\.gz)?$", ""));
    var created =
        new PartForm(
            page(), part, this, setting -> isIn(READING, setting) || isIn(MEANING, setting));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(500, SWT.DEFAULT)
        .applyTo(created);
    form = Optional.of(created);
    refresh();
  }

  private void readAgain() {
    StudyFile copy = draft.snapshot();
    var source = (FileSource) copy.study().eContents().get(0);
    read(progress -> Preview.of(copy, source, progress), preview -> refresh());
  }

  /** A study that holds only the part, with all that was typed; empty if a value is refused. */
  Optional<StudyFile> draft() {
    Optional<String> refusal = form.flatMap(PartForm::commit);
    refusal.ifPresent(((BackgroundWizard) getWizard())::complain);
    return refusal.isEmpty() && isPageComplete() ? Optional.of(draft.snapshot()) : Optional.empty();
  }

  @Override
  public StudyFile file() {
    return draft;
  }

  @Override
  public void edit(String label, Runnable change) {
    List<String> before = readingSettings();
    change.run();
    refresh();
    if (!before.equals(readingSettings())) {
      readAgain();
    }
  }

  @Override
  public void typed() {
    setErrorMessage(null);
  }

  @Override
  public List<String> offers(Setting setting) {
    return setting.feature() == LOAD_HISTORY__CHANNEL ? channels : List.of();
  }

  private List<String> readingSettings() {
    EObject part = draft.study().eContents().get(0);
    return Setting.of(part.eClass()).stream()
        .filter(setting -> isIn(READING, setting))
        .map(setting -> setting.text(part))
        .toList();
  }

  private static boolean isIn(List<String> names, Setting setting) {
    return names.contains(setting.feature().getName());
  }

  private void refresh() {
    form.ifPresent(
        current -> {
          List<Problem> problems = Validation.of(current.object());
          current.refresh(problems);
          setPageComplete(problems.isEmpty());
          boolean unchosen =
              current.object() instanceof LoadHistory history
                  && history.getChannel() == null
                  && channels.size() > 1;
          setMessage(
              unchosen
                  ? "Choose a channel, unless the analysis names its channels itself, as a damage map does."
                  : null,
              INFORMATION);
          Widgets.fitHeight((ScrolledComposite) getControl());
        });
  }
}
