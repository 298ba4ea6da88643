package io.striation.ui.internal;

import io.striation.core.AtomicFiles;
import io.striation.core.Progress;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Takes what a view shows to a file or to the clipboard. It is made off the UI thread. */
public final class Exports {
  /** Data of the display: a folder to save into unasked, since automation cannot work a dialog. */
  private static final String UNASKED = "io.striation.ui.saveInto";

  /** Data of the window: the folder of its last export. */
  private static final String LAST = "io.striation.ui.lastExport";

  /** Writes a file's content, and touches no widget. */
  public interface Content {
    /** Leaves the stream open. */
    void writeTo(OutputStream out, Progress progress) throws IOException;
  }

  private Exports() {}

  /**
   * Asks for a file and writes it whole, or not at all.
   *
   * @param ending such as {@code .csv}
   */
  public static void save(Control source, String title, String ending, Content content) {
    Shell shell = source.getShell();
    String stem = title.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
    ask(shell, (stem.isEmpty() ? "export" : stem) + ending, ending)
        .ifPresent(
            file ->
                start(
                    "Writing " + file.getFileName(),
                    shell,
                    progress -> {
                      AtomicFiles.write(file, out -> content.writeTo(out, progress));
                      Studies.refresh(file.getParent());
                      return file.getParent().toString();
                    },
                    folder -> shell.setData(LAST, folder)));
  }

  private static Optional<Path> ask(Shell shell, String name, String ending) {
    if (shell.getDisplay().getData(UNASKED) instanceof Path folder) {
      return Optional.of(folder.resolve(name));
    }
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export");
    dialog.setOverwrite(true);
    dialog.setFilterExtensions("*" + ending);
    dialog.setFilterPath(
        shell.getData(LAST) instanceof String folder
            ? folder
            : ResourcesPlugin.getWorkspace().getRoot().getLocation().toOSString());
    dialog.setFileName(name);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Puts text on the clipboard. */
  public static void copyText(Control source, Tasks.Work<String> text) {
    Shell shell = source.getShell();
    start("Copying", shell, text, made -> copy(shell, made, TextTransfer.getInstance()));
  }

  /** Puts a picture on the clipboard. */
  public static void copyPicture(Control source, Supplier<BufferedImage> drawing) {
    Shell shell = source.getShell();
    start(
        "Copying",
        shell,
        progress -> Pictures.data(drawing.get()),
        made -> copy(shell, made, ImageTransfer.getInstance()));
  }

  private static <T> void start(String name, Shell shell, Tasks.Work<T> work, Consumer<T> done) {
    Tasks.start(name, shell, work, done, reason -> MessageDialog.openError(shell, name, reason));
  }

  private static void copy(Shell shell, Object content, Transfer kind) {
    var clipboard = new Clipboard(shell.getDisplay());
    try {
      clipboard.setContents(new Object[] {content}, new Transfer[] {kind});
    } finally {
      clipboard.dispose();
    }
  }
}
