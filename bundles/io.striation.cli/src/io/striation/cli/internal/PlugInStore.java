package io.striation.cli.internal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import io.striation.core.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * The user's plug-ins: jars, and the list of them that the launcher reads at each start. A change
 * is tried in a start of its own, and takes effect only by the renaming of the new list.
 */
record PlugInStore(Path folder) {
  private static final String LIST = "installed.tsv";
  private static final String DRAFT = "draft.tsv";
  private static final String JARS = "jars";

  /**
   * One line of the list.
   *
   * @param jar relative to the store's folder
   */
  record Entry(String plugIn, String bundle, String version, String jar) {}

  static PlugInStore ofUser() {
    String folder = System.getProperty("striation.plugins");
    if (folder == null) {
      throw new InputException(
          "Plug-ins are managed by the product's own launcher, which did not start this command.");
    }
    return new PlugInStore(Path.of(folder).toAbsolutePath());
  }

  List<Entry> entries() throws IOException {
    Path list = folder.resolve(LIST);
    List<Entry> entries = new ArrayList<>();
    for (String line : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
      String[] cells = line.split("\t");
      if (cells.length != 4) {
        throw InputException.in(
            list, "the list is damaged. Delete it, and install the plug-ins again.");
      }
      entries.add(new Entry(cells[0], cells[1], cells[2], cells[3]));
    }
    return entries;
  }

  /** Gives the entry of the bundle after which the plug-in is named. */
  Entry install(PlugInSource source) throws IOException {
    try (var lock = lock()) {
      try {
        List<Entry> added = copy(source);
        Entry main = added.get(0);
        List<Entry> next = without(main.plugIn());
        next.addAll(added);
        Optional<String> fault = tryOut(next);
        if (fault.isPresent()) {
          throw InputException.in(source.path(), "nothing was installed.\n" + fault.get());
        }
        adoptDraft();
        return main;
      } catch (IOException e) {
        throw unwritable(e);
      } finally {
        sweep();
      }
    }
  }

  void remove(String plugIn) throws IOException {
    List<String> known = entries().stream().map(Entry::plugIn).distinct().toList();
    if (!known.contains(plugIn)) {
      throw new InputException(
          "No plug-in \"%s\" is installed. %s"
              .formatted(
                  plugIn,
                  known.isEmpty()
                      ? "There is none."
                      : "Name one of: " + String.join(", ", known) + "."));
    }
    try (var lock = lock()) {
      try {
        Optional<String> fault = tryOut(without(plugIn));
        // Where plug-ins are at fault already, removing one must stay possible.
        if (fault.isPresent() && PlugInTrial.fault(LIST).isEmpty()) {
          throw new InputException(
              plugIn
                  + " was not removed. Remove first what needs it, for without it:\n"
                  + fault.get());
        }
        adoptDraft();
      } catch (IOException e) {
        throw unwritable(e);
      } finally {
        sweep();
      }
    }
  }

  /** Waits for any other change to end. Closing the channel gives the lock back. */
  private FileChannel lock() throws IOException {
    try {
      Files.createDirectories(folder.resolve(JARS));
      FileChannel channel = FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
      channel.lock();
      return channel;
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private IOException unwritable(IOException cause) {
    return new IOException(
        "%s cannot be written (%s), so nothing has changed. Name another folder in STRIATION_PLUGINS."
            .formatted(folder, cause),
        cause);
  }

  private List<Entry> copy(PlugInSource source) throws IOException {
    List<BundleJar> bundles =
        source.copyBundles(() -> folder.resolve(JARS).resolve(UUID.randomUUID() + ".jar"));
    List<Entry> entries = new ArrayList<>();
    for (BundleJar bundle : bundles) {
      force(bundle.path());
      entries.add(
          new Entry(
              bundles.get(0).name(),
              bundle.name(),
              bundle.version().toString(),
              JARS + "/" + bundle.path().getFileName()));
    }
    return entries;
  }

  private List<Entry> without(String plugIn) throws IOException {
    return entries().stream()
        .filter(entry -> !entry.plugIn().equals(plugIn))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Writes the draft list, and tells why Striation would not start well with it. */
  private Optional<String> tryOut(List<Entry> entries) throws IOException {
    Files.write(
        folder.resolve(DRAFT),
        entries.stream()
            .sorted(Comparator.comparing(Entry::plugIn))
            .map(e -> String.join("\t", e.plugIn(), e.bundle(), e.version(), e.jar()))
            .toList());
    return entries.isEmpty() ? Optional.empty() : PlugInTrial.fault(DRAFT);
  }

  private void adoptDraft() throws IOException {
    force(folder.resolve(DRAFT));
    Files.move(folder.resolve(DRAFT), folder.resolve(LIST), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Deletes what the list does not name, also what a killed command has left. */
  private void sweep() throws IOException {
    List<Path> used = entries().stream().map(entry -> folder.resolve(entry.jar())).toList();
    try (var jars = Files.newDirectoryStream(folder.resolve(JARS), "*-*-*-*-*.jar")) {
      for (Path jar : jars) {
        if (!used.contains(jar)) {
          Files.delete(jar);
        }
      }
    }
    Files.deleteIfExists(folder.resolve(DRAFT));
  }

  private static void force(Path file) throws IOException {
    try (var channel = FileChannel.open(file, WRITE)) {
      channel.force(true);
    }
  }
}
