package io.striation.product.internal;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.RadioState;

/** Switches to the theme that the menu names, and keeps it for the next start. */
@NonNullByDefault({})
public final class ThemeHandler extends AbstractHandler {
  private static final String THEMES = "org.eclipse.e4.ui.css.swt.theme";
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    String theme = event.getParameter(RadioState.PARAMETER_ID);
    boolean leavesDark = current().equals(DARK) && !theme.equals(DARK);
    apply(theme);
    HandlerUtil.updateRadioState(event.getCommand(), theme);
    if (leavesDark) {
      recolourOnceTheSystemFollows(window.getShell().getDisplay());
    }
    return null;
  }

  /** On GTK, the dark colours stay on the controls, and the system's light ones come later. */
  private static void recolourOnceTheSystemFollows(Display display) {
    display.addListener(
        SWT.Settings,
        new Listener() {
          @Override
          public void handleEvent(Event event) {
            display.removeListener(SWT.Settings, this);
            if (!current().equals(DARK)) {
              for (Shell shell : display.getShells()) {
                forgetColours(shell);
                shell.reskin(SWT.ALL);
              }
            }
          }
        });
  }

  /**
   * By name, since Eclipse exports the engine only to its own bundles and has no command for it.
   */
  private static void apply(String theme) {
    try {
      Class<?> engine = Platform.getBundle(THEMES).loadClass(THEMES + ".IThemeEngine");
      engine
          .getMethod("setTheme", String.class, boolean.class)
          .invoke(PlatformUI.getWorkbench().getService(engine), theme, true);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The theme cannot be changed", e);
    }
  }

  private static String current() {
    return Platform.getPreferencesService()
        .getString(THEMES, "themeid", Platform.getProduct().getProperty("cssTheme"), null);
  }

  /** Ticks the theme in use, which the engine stores at once and the menu only at a clean exit. */
  static void tickCurrent(IWorkbenchWindow window) {
    window
        .getService(ICommandService.class)
        .getCommand("io.striation.product.theme")
        .getState(RadioState.STATE_ID)
        .setValue(current());
  }

  private static void forgetColours(Control control) {
    if (control.getData("org.eclipse.e4.ui.css.disabled") == null) {
      // SWT ignores null unless a colour is set, and for text it ignores null altogether.
      control.setBackground(control.getBackground());
      control.setBackground(null);
      control.setForeground(new Color(40, 40, 40));
    }
    if (control instanceof Composite parent) {
      List.of(parent.getChildren()).forEach(ThemeHandler::forgetColours);
    }
  }
}
