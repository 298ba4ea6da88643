package io.striation.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.handlers.IHandlerService;

/** Works the visible widgets, found by their ids, on the UI thread. SWTBot is not to be had. */
final class Robot {
  static final Path ROOT = Path.of(System.getProperty("striation.root"));

  private static final long PATIENCE_MILLIS = 60_000;

  /**
   * Whether the workbench, with its empty workspace, offered the examples before any test acted.
   */
  static final boolean WELCOMED = welcomed();

  private static int logTaken;

  private Robot() {}

  private static boolean welcomed() {
    settle();
    if (shows("welcome.Manual")) {
      find("welcome.Railway axle", Widget.class);
    }
    return shows("welcome.Railway axle");
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
  }

  static void execute(String command) {
    try {
      page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException e) {
      throw new AssertionError(e);
    }
  }

  static Optional<Widget> look(Predicate<Widget> wanted) {
    // A dialog covers the window, so the newest shell comes first.
    List<Control> shells = new ArrayList<>(List.of(Display.getCurrent().getShells()));
    shells.sort((a, b) -> depth(b) - depth(a));
    return shells.stream().flatMap(Robot::visible).filter(wanted).findFirst();
  }

  private static int depth(Control shell) {
    return shell.getParent() == null ? 0 : 1 + depth(shell.getParent());
  }

  static boolean shows(String id) {
    return look(widget -> id.equals(widget.getData("id"))).isPresent();
  }

  /** Waits until the widget is there. */
  static <W extends Widget> W find(String id, Class<W> type) {
    await(id, () -> shows(id));
    return type.cast(look(widget -> id.equals(widget.getData("id"))).orElseThrow());
  }

  private static Stream<Widget> visible(Control control) {
    if (!control.isVisible()) {
      return Stream.empty();
    }
    Stream<Widget> inside =
        control instanceof ToolBar bar
            ? Arrays.stream(bar.getItems())
            : control instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(Robot::visible)
                : Stream.empty();
    return Stream.concat(Stream.of(control), inside);
  }

  static String read(String id) {
    Widget widget = find(id, Widget.class);
    if (widget instanceof StyledText page) {
      return page.getText();
    }
    if (widget instanceof Combo list) {
      return list.getText();
    }
    return widget instanceof Text text ? text.getText() : ((Label) widget).getText();
  }

  /** The number that a view shows for a main figure. */
  static double figure(String key) {
    return Double.parseDouble(read("value." + key).split(" ")[0]);
  }

  /** Types into a field and presses Enter, or picks from a list. */
  static void enter(String id, String value) {
    Widget widget = find(id, Widget.class);
    if (widget instanceof Combo combo) {
      assertTrue(combo.indexOf(value) >= 0, value + " is not in " + List.of(combo.getItems()));
      combo.select(combo.indexOf(value));
      combo.notifyListeners(SWT.Selection, new Event());
    } else {
      ((Text) widget).setText(value);
      widget.notifyListeners(SWT.DefaultSelection, new Event());
    }
  }

  static void click(String id) {
    Widget widget = find(id, Widget.class);
    if (widget instanceof Button box && (box.getStyle() & SWT.CHECK) != 0) {
      box.setSelection(!box.getSelection());
    }
    var event = new Event();
    event.character = SWT.CR;
    widget.notifyListeners(widget instanceof Hyperlink ? SWT.KeyDown : SWT.Selection, event);
  }

  /** Presses a dialog's button, once it is enabled. */
  static void press(String text) {
    Predicate<Widget> wanted =
        widget ->
            widget instanceof Button button
                && button.isEnabled()
                && button.getText().replace("&", "").startsWith(text);
    await(text, () -> look(wanted).isPresent());
    look(wanted).orElseThrow().notifyListeners(SWT.Selection, new Event());
  }

  /** Selects a part in the editor's tree; without a name, the study. */
  static void select(String name) {
    Tree tree = find("study.tree", Tree.class);
    TreeItem item =
        Arrays.stream(tree.getItem(0).getItems())
            .filter(part -> part.getText().startsWith(name + " "))
            .findFirst()
            .or(() -> Optional.of(tree.getItem(0)).filter(study -> name.isEmpty()))
            .orElseThrow();
    tree.setSelection(item);
    var event = new Event();
    event.item = item;
    tree.notifyListeners(SWT.Selection, event);
  }

  /** The names of the parts in the editor's tree. */
  static List<String> parts() {
    return Arrays.stream(find("study.tree", Tree.class).getItem(0).getItems())
        .map(item -> item.getText().split(" ")[0])
        .toList();
  }

  /** Picks from the editor's Add menu, in whichever submenu it is. */
  static void add(String label) {
    itemIn(find("study.tree", Tree.class).getMenu(), label)
        .orElseThrow(() -> new AssertionError(label + " is not in the menu"))
        .notifyListeners(SWT.Selection, new Event());
  }

  private static Optional<MenuItem> itemIn(Menu menu, String label) {
    menu.notifyListeners(SWT.Show, new Event());
    return Arrays.stream(menu.getItems())
        .flatMap(
            item ->
                item.getMenu() == null
                    ? Stream.of(item).filter(entry -> entry.getText().equals(label))
                    : itemIn(item.getMenu(), label).stream())
        .findFirst();
  }

  /** Puts text on the clipboard. */
  static void copy(String text) {
    var clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  static void showView(String id) {
    try {
      page().showView(id);
    } catch (PartInitException e) {
      throw new AssertionError(e);
    }
  }

  /** Runs a command that opens a modal dialog, and these steps inside the dialog. */
  static void inDialog(String command, Runnable steps) {
    inDialog(() -> execute(command), steps);
  }

  /** The same for any action that returns when its dialog closes. */
  static void inDialog(Runnable opening, Runnable steps) {
    List<Throwable> failures = new ArrayList<>();
    Display display = Display.getCurrent();
    Runnable inside =
        () -> {
          try {
            steps.run();
          } catch (RuntimeException | AssertionError e) {
            failures.add(e);
            dialogs().forEach(Shell::close);
          }
        };
    Runnable watchdog =
        () -> {
          screenshot("timeout");
          failures.add(new AssertionError("The dialog stayed open"));
          dialogs().forEach(Shell::close);
        };
    onceADialogShows(dialogs().size(), inside);
    display.timerExec(2 * (int) PATIENCE_MILLIS, watchdog);
    opening.run();
    display.timerExec(-1, watchdog);
    if (!failures.isEmpty()) {
      throw new AssertionError(failures.get(0));
    }
  }

  /** Steps that began earlier would wait for a dialog whose own event loop then holds them up. */
  private static void onceADialogShows(int open, Runnable steps) {
    Display.getCurrent()
        .timerExec(
            50,
            () -> {
              if (dialogs().size() <= open) {
                onceADialogShows(open, steps);
              } else {
                steps.run();
              }
            });
  }

  private static List<Shell> dialogs() {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.getData() instanceof Dialog && shell.isVisible())
        .toList();
  }

  static void await(String what, BooleanSupplier condition) {
    long end = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!condition.getAsBoolean()) {
      if (System.currentTimeMillis() > end) {
        screenshot("timeout");
        throw new AssertionError("Waited in vain for " + what);
      }
      if (!Display.getCurrent().readAndDispatch()) {
        LockSupport.parkNanos(10_000_000);
      }
    }
  }

  /** Lets the screen catch up. */
  static void settle() {
    long end = System.currentTimeMillis() + 500;
    await("the screen", () -> System.currentTimeMillis() > end);
  }

  /** Saves the screen as target/NAME.png. */
  static void screenshot(String name) {
    Display display = Display.getCurrent();
    var loader = new ImageLoader();
    loader.data =
        new ImageData[] {
          grab(new GC(display), display.getBounds().width, display.getBounds().height)
        };
    loader.save("target/" + name + ".png", SWT.IMAGE_PNG);
  }

  /** The chart is on the screen, with a series in the first colour. */
  static void assertDrawn(String title) {
    Control chart = find("chart." + title, Control.class);
    await(title, () -> chart.getData("axes") != null);
    settle();
    ImageData pixels = grab(new GC(chart), chart.getSize().x, chart.getSize().y);
    int blue = 0;
    for (int y = 0; y < pixels.height; y++) {
      for (int x = 0; x < pixels.width; x++) {
        var colour = pixels.palette.getRGB(pixels.getPixel(x, y));
        blue += colour.blue - colour.red > 80 ? 1 : 0;
      }
    }
    assertTrue(blue > 100, title + " has " + blue + " blue pixels");
  }

  /** The span from the darkest to the brightest pixel of a control on the screen, up to 255. */
  static int contrast(Control control) {
    ImageData pixels = grab(new GC(control), control.getSize().x, control.getSize().y);
    IntSummaryStatistics green =
        IntStream.range(0, pixels.width * pixels.height)
            .map(
                i ->
                    pixels.palette.getRGB(pixels.getPixel(i % pixels.width, i / pixels.width))
                        .green)
            .summaryStatistics();
    return green.getMax() - green.getMin();
  }

  private static ImageData grab(GC gc, int width, int height) {
    var image = new Image(Display.getCurrent(), width, height);
    gc.copyArea(image, 0, 0);
    ImageData data = image.getImageData();
    gc.dispose();
    image.dispose();
    return data;
  }

  /** Ends a test. The workbench only logs what a listener throws, so the log must be read. */
  static void finish() throws IOException {
    page().closeAllEditors(false);
    // So that each test has the same room.
    page().hideView(page().findView("io.striation.ui.model"));
    page().hideView(page().findView("io.striation.ui.helpView"));
    await(
        "the jobs to end",
        () -> !Display.getCurrent().readAndDispatch() && Job.getJobManager().isIdle());
    assertFalse(shows("study.tree"));
    for (Path draft : drafts()) {
      Files.delete(draft);
    }
    String entries = takeLog();
    assertEquals(
        List.of(),
        entries.lines().filter(line -> line.matches("!ENTRY \\S+ [24] .*")).toList(),
        entries);
  }

  /** What was logged since the last call. */
  static String takeLog() {
    Path log = Platform.getLogFileLocation().toPath();
    String all = Files.exists(log) ? text(log) : "";
    String news = all.substring(Math.min(logTaken, all.length()));
    logTaken = all.length();
    return news;
  }

  /** The files that hold unsaved edits. */
  static List<Path> drafts() {
    File[] files =
        Platform.getStateLocation(Platform.getBundle("io.striation.ui"))
            .append("drafts")
            .toFile()
            .listFiles((folder, name) -> name.endsWith(".draft"));
    return files == null ? List.of() : Stream.of(files).map(File::toPath).toList();
  }

  static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
