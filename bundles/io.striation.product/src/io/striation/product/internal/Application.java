package io.striation.product.internal;

import java.io.IOException;
import java.net.URL;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Starts the workbench. */
public final class Application implements IApplication {
  private static final Integer FAILURE = 1;
  private static final String GTK_STYLE = "org.eclipse.swt.internal.gtk.cssFile";

  @Override
  public Object start(@Nullable IApplicationContext context) throws IOException {
    Location workspace = Platform.getInstanceLocation();
    boolean locked;
    try {
      locked = workspace.lock();
    } catch (IOException e) {
      System.err.println(
          "Error: the workspace "
              + workspace.getURL().getPath()
              + " cannot be written. Name another folder in STRIATION_WORKSPACE.");
      return FAILURE;
    }
    if (!locked) {
      System.err.println(
          "Error: another workbench uses "
              + workspace.getURL().getPath()
              + ". Close it, or name another folder in STRIATION_WORKSPACE.");
      return FAILURE;
    }
    useCompactFields();
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | UnsatisfiedLinkError e) {
      System.err.println(
          "Error: the workbench needs a display, and on Linux GTK 3. The commands need neither: see \"striation --help\". ("
              + e.getMessage()
              + ")");
      return FAILURE;
    }
    try {
      PlatformUI.createAndRunWorkbench(display, new Advisor());
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  /** SWT reads this property when it creates the display, and only on GTK. */
  private static void useCompactFields() throws IOException {
    if (System.getProperty(GTK_STYLE) == null) {
      URL style =
          FileLocator.toFileURL(FrameworkUtil.getBundle(Application.class).getEntry("gtk.css"));
      System.setProperty(GTK_STYLE, style.getPath());
    }
  }

  @Override
  public void stop() {
    // The user closes the workbench.
  }
}
