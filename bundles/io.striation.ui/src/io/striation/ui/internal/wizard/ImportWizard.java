package io.striation.ui.internal.wizard;

import io.striation.core.InputException;
import io.striation.model.edit.Labels;
import io.striation.model.study.Part;
import io.striation.ui.internal.Studies;
import io.striation.ui.internal.editor.StudyEditor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;

/** Adds a file to a study, after reading it as an analysis would. */
public final class ImportWizard extends BackgroundWizard implements IImportWizard {
  /** Who takes the part, where it is not simply added to the study. */
  private Optional<Consumer<Part>> taker = Optional.empty();

  /** Its pages come with {@link #init}. */
  public ImportWizard() {
    super("Import Stresses or Loads");
  }

  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    with(
        page().getActiveEditor() instanceof StudyEditor editor
            ? Optional.of(editor.path())
            : Optional.empty(),
        fileIn(selection));
  }

  /** Makes the pages, with this study and this file filled in. */
  ImportWizard with(Optional<Path> study, Optional<Path> file) {
    return with(new SourcePage(study, file, false), Wiring.KINDS);
  }

  /** Makes the pages that ask for a file for one setting of a study. */
  ImportWizard with(Path study, EReference reference, Consumer<Part> taking) {
    taker = Optional.of(taking);
    var source = new SourcePage(Optional.of(study), Optional.empty(), true);
    source.setDescription(Labels.label(reference) + ": " + Labels.help(reference));
    return with(source, Wiring.kindsFor(reference));
  }

  private ImportWizard with(SourcePage source, List<EClass> kinds) {
    addPage(source);
    addPage(
        new ContentPage(
            "Check what was read", () -> source.choice().map(SourcePage.Choice::file), kinds));
    return this;
  }

  private static Optional<Path> fileIn(IStructuredSelection selection) {
    return selection.getFirstElement() instanceof IFile file
            && !"fatigue".equals(file.getFileExtension())
        ? Optional.ofNullable(file.getLocation()).map(IPath::toPath)
        : Optional.empty();
  }

  private record Placed(Path study, Part part) {}

  @Override
  public boolean performFinish() {
    SourcePage.Choice choice = ((SourcePage) getPages()[0]).choice().orElseThrow();
    Optional<Placed> placed =
        ((ContentPage) getPages()[1])
            .draft()
            .flatMap(
                draft ->
                    inBackground(
                        "Importing the file",
                        progress -> place(Import.check(draft, progress), choice)));
    try {
      placed.ifPresent(this::add);
      return placed.isPresent();
    } catch (InputException e) {
      complain(e.getMessage());
      return false;
    }
  }

  private static Placed place(Import checked, SourcePage.Choice choice) throws IOException {
    if (choice.study().isPresent()) {
      Path study = choice.study().get();
      return new Placed(study, checked.into(study, choice.copy()));
    }
    List<Part> parts = new ArrayList<>();
    Path study =
        Studies.create(
            choice.newName(), created -> parts.add(checked.into(created.path(), choice.copy())));
    return new Placed(study, parts.get(0));
  }

  private void add(Placed placed) {
    Part part = placed.part();
    Studies.refresh(placed.study().getParent());
    taker.ifPresentOrElse(
        taking -> taking.accept(part),
        () ->
            Studies.open(page(), placed.study())
                .ifPresent(editor -> editor.add(part, part.getName())));
  }
}
