package io.striation.ui.internal.help;

import io.striation.ui.internal.Catalog;
import io.striation.ui.internal.editor.StudyEditor;
import io.striation.ui.internal.views.ResultView;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;

/** Shows help on the result view that has the focus, or else on the selected part of the study. */
public final class HelpHandler extends AbstractHandler {
  private static final String CONTENTS = "io.striation.ui.manual";
  private static final String TUTORIAL = "io.striation.ui.tutorial";

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    if (event.getCommand().getId().equals(TUTORIAL)) {
      HelpView.open(page, progress -> Manual.tutorial());
      return null;
    }
    String part = HandlerUtil.getActivePartId(event);
    Optional<EClass> subject =
        Catalog.analyses().stream()
            .filter(entry -> (ResultView.ID_START + entry.id()).equals(part))
            .map(Catalog.Entry::settings)
            .findAny();
    if (subject.isEmpty() && page.getActiveEditor() instanceof StudyEditor editor) {
      subject = editor.selectedClass();
    }
    HelpView.show(page, event.getCommand().getId().equals(CONTENTS) ? Optional.empty() : subject);
    return null;
  }
}
