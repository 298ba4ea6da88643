package io.striation.ui.internal.wizard;

import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.edit.Validation;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.StudyPackage;
import io.striation.ui.internal.Widgets;
import io.striation.ui.internal.form.FormOwner;
import io.striation.ui.internal.form.PartForm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Asks for the values of a task that are required, and those that most users need. */
final class ValuesPage extends WizardPage implements FormOwner {
  private final StudyFile draft;
  private final List<PartForm> forms = new ArrayList<>();
  private final BiPredicate<EObject, Setting> answered;

  /**
   * @param answered whether an earlier page has made a setting of an analysis needless
   */
  ValuesPage(StudyFile draft, BiPredicate<EObject, Setting> answered) {
    super("values");
    this.draft = draft;
    this.answered = answered;
    setTitle("Main settings");
    setDescription("Any of these can wait. The editor has them too, and the further ones.");
  }

  private boolean isAsked(EObject analysis, Setting setting) {
    return setting.feature() instanceof EAttribute
        && setting.feature().getEContainingClass() != StudyPackage.Literals.PART
        && !setting.kind().equals("file") // it would be named from a folder that is not there yet
        && TaskSteps.isMain(setting)
        && !answered.test(analysis, setting);
  }

  private List<AnalysisSettings> asked() {
    return draft.study().getAnalysis().stream()
        .filter(
            analysis ->
                Setting.of(analysis.eClass()).stream().anyMatch(one -> isAsked(analysis, one)))
        .toList();
  }

  boolean hasQuestions() {
    return !asked().isEmpty();
  }

  /** Takes typed text; false, with the reason on the page in front, if some is refused. */
  boolean commit() {
    List<String> refusals = forms.stream().flatMap(form -> form.commit().stream()).toList();
    refusals.stream().findFirst().ifPresent(((BackgroundWizard) getWizard())::complain);
    return refusals.isEmpty();
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite body = Widgets.scrolling(parent);
    GridLayoutFactory.swtDefaults().applyTo(body);
    setControl(body.getParent());
    createForms();
  }

  /** The questions depend on the earlier pages, to which the user may have gone back. */
  @Override
  public void setVisible(boolean visible) {
    if (visible) {
      createForms();
    }
    super.setVisible(visible);
  }

  private void createForms() {
    var body = (Composite) ((ScrolledComposite) getControl()).getContent();
    List<PartForm> old = List.copyOf(forms);
    old.forEach(PartForm::commit);
    forms.clear();
    old.forEach(PartForm::discard);
    List.of(body.getChildren()).forEach(Control::dispose);
    for (AnalysisSettings analysis : asked()) {
      Widgets.heading(body, Labels.label(analysis.eClass()));
      var form = new PartForm(body, analysis, this, setting -> isAsked(analysis, setting));
      GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
      forms.add(form);
    }
    refresh();
  }

  private void refresh() {
    forms.forEach(form -> form.refresh(Validation.of(form.object())));
    Widgets.fitHeight((ScrolledComposite) getControl());
  }

  @Override
  public StudyFile file() {
    return draft;
  }

  @Override
  public void edit(String label, Runnable change) {
    change.run();
    refresh();
  }

  @Override
  public void typed() {
    setErrorMessage(null);
  }
}
