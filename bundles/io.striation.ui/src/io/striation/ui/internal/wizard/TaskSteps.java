package io.striation.ui.internal.wizard;

import io.striation.core.Progress;
import io.striation.model.Parts;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.Part;
import io.striation.model.study.StudyPackage;
import io.striation.ui.internal.Catalog;
import io.striation.ui.internal.Studies;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardPage;

/**
 * The pages that one kind of analysis needs, found from its settings: one for its files and
 * materials, one for each file that is given, and one for its values.
 */
final class TaskSteps {
  /** A setting that names a material, or a part that a file can become. */
  record Need(EObject analysis, EReference reference) {
    boolean isMaterial() {
      return reference.getEType() == StudyPackage.Literals.MATERIAL;
    }
  }

  /** The settings that describe an S-N curve where no material gives it. */
  private static final Set<String> OWN_CURVE = Set.of("slope", "intercept", "basis");

  private final StudyFile draft = StudyFile.create(Path.of("new"));
  private final List<Need> needs = new ArrayList<>();
  private final Map<Need, ContentPage> contents = new LinkedHashMap<>();
  private final InputsPage inputs;
  private final ValuesPage values;

  TaskSteps(Catalog.Entry task, IWizard wizard) {
    add(task.settings(), new HashSet<>());
    inputs = new InputsPage(task.task(), needs);
    values = new ValuesPage(draft, this::isAnswered);
    inputs.setWizard(wizard);
    values.setWizard(wizard);
    for (Need need : needs) {
      if (!need.isMaterial()) {
        var page =
            new ContentPage(
                Labels.label(need.reference()) + ": check what was read",
                () -> inputs.file(need),
                Wiring.kindsFor(need.reference()));
        page.setWizard(wizard);
        contents.put(need, page);
      }
    }
  }

  /** Not one that needs some other analysis of the user's choice, as a sweep does. */
  static boolean canStartAStudy(Catalog.Entry task) {
    return task.settings().getEAllReferences().stream()
        .noneMatch(
            reference ->
                reference.isRequired()
                    && reference.getEType() == StudyPackage.Literals.ANALYSIS_SETTINGS);
  }

  /** Whether it is required, or among those before the first heading, which most users need. */
  static boolean isMain(Setting setting) {
    return setting.group().isEmpty() || setting.feature().isRequired();
  }

  /** Adds an analysis, after those that it needs. */
  private Part add(EClass type, Set<EClass> begun) {
    begun.add(type);
    var analysis = (Part) EcoreUtil.create(type);
    for (Setting setting : Setting.of(type)) {
      if (setting.feature() instanceof EReference reference && isMain(setting)) {
        var need = new Need(analysis, reference);
        EClass wanted = reference.getEReferenceType();
        if (need.isMaterial() || !Wiring.kindsFor(reference).isEmpty()) {
          needs.add(need);
        } else if (reference.isRequired()
            && !begun.contains(wanted)
            && Catalog.of(wanted).isPresent()) {
          Parts.append(analysis, reference, add(wanted, begun));
        }
      }
    }
    Parts.add(draft.study(), analysis, nameFor(type));
    return analysis;
  }

  /** The command is short, which suits {@code --set}. */
  private static String nameFor(EClass type) {
    return Catalog.of(type)
        .map(entry -> entry.type().command())
        .filter(command -> !command.isEmpty())
        .orElse(Wiring.nameFor(type));
  }

  /** Whether a curve from the library takes the place of this setting. */
  private boolean isAnswered(EObject analysis, Setting setting) {
    return OWN_CURVE.contains(setting.feature().getName())
        && needs.stream()
            .filter(need -> need.analysis() == analysis && inputs.material(need).isPresent())
            .map(Need::reference)
            .anyMatch(
                reference ->
                    reference.getName().equals("curve")
                        && reference.getEContainingClass()
                            == setting.feature().getEContainingClass());
  }

  /** In their order, as far as the answers so far call for them. */
  List<WizardPage> pages() {
    List<WizardPage> pages = new ArrayList<>(needs.isEmpty() ? List.of() : List.of(inputs));
    given().forEach(need -> pages.add(contents.get(need)));
    if (values.hasQuestions()) {
      pages.add(values);
    }
    return pages;
  }

  private List<Need> given() {
    return contents.keySet().stream().filter(need -> inputs.file(need).isPresent()).toList();
  }

  /**
   * Takes the answers, on the UI thread. The function then reads the files, off it, and gives what
   * fills the study. Empty if a typed value is refused.
   */
  Optional<Function<Progress, Studies.Filler>> content() {
    Map<Need, StudyFile> files = new LinkedHashMap<>();
    given().forEach(need -> contents.get(need).draft().ifPresent(part -> files.put(need, part)));
    if (!values.commit() || files.size() < given().size()) {
      return Optional.empty();
    }
    boolean copy = inputs.copies();
    return Optional.of(
        progress -> {
          Map<Need, Import> checked = new HashMap<>();
          files.forEach(
              (need, part) -> {
                double from = (double) checked.size() / files.size();
                checked.put(
                    need,
                    Import.check(part, progress.part(from, (checked.size() + 1.0) / files.size())));
              });
          return study -> fill(study, checked, copy);
        });
  }

  private void fill(StudyFile file, Map<Need, Import> checked, boolean copy) throws IOException {
    var copier = new EcoreUtil.Copier();
    Collection<AnalysisSettings> analyses = copier.copyAll(draft.study().getAnalysis());
    copier.copyReferences();
    file.study().getAnalysis().addAll(analyses);
    // What was typed before a curve was chosen is out of sight, so it must not count.
    for (AnalysisSettings analysis : draft.study().getAnalysis()) {
      Setting.of(analysis.eClass()).stream()
          .filter(setting -> isAnswered(analysis, setting))
          .forEach(setting -> copier.get(analysis).eUnset(setting.feature()));
    }
    for (Need need : needs) {
      Optional<Part> part =
          checked.containsKey(need)
              ? Optional.of(checked.get(need).into(file.path(), copy))
              : inputs.material(need).map(EcoreUtil::copy);
      part.ifPresent(
          found ->
              Wiring.attach(file.study(), copier.get(need.analysis()), need.reference(), found));
    }
  }
}
