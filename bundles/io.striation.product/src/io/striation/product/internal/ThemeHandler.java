package io.striation.product.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.RadioState;

/** Switches to the theme that the menu names, and keeps it for the next start. */
@NonNullByDefault({})
public final class ThemeHandler extends AbstractHandler {
  private static final String THEMES = "org.eclipse.e4.ui.css.swt.theme";

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    String theme = event.getParameter(RadioState.PARAMETER_ID);
    try {
      // By name, since Eclipse exports the engine only to its own bundles and has no command for
      // it.
      Class<?> engine = Platform.getBundle(THEMES).loadClass(THEMES + ".IThemeEngine");
      engine
          .getMethod("setTheme", String.class, boolean.class)
          .invoke(window.getService(engine), theme, true);
    } catch (ReflectiveOperationException e) {
      throw new ExecutionException("The theme cannot be changed", e);
    }
    HandlerUtil.updateRadioState(event.getCommand(), theme);
    return null;
  }
}
