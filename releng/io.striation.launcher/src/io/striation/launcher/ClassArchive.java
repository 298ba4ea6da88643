package io.striation.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes Java's archive of the classes that a command loads, by running a small one. The launch
 * script calls this where the archive is absent, and goes on without one whatever happens here.
 */
public final class ClassArchive {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** A Java that cannot write an archive must not be asked at each start. */
  private static final Duration RETRY = Duration.ofDays(1);

  private ClassArchive() {}

  /**
   * The arguments are the archive and the framework's copy, both to be made in the cache. Java's
   * options are those of later starts.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path archive = Path.of(arguments[0]);
    Path framework = Path.of(arguments[1]);
    Path cache = archive.getParent();
    Path failure = Path.of(archive + ".failed");
    try (var channel =
            FileChannel.open(
                cache.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock lock = channel.tryLock()) {
      // Of starts at the same moment, one makes the archive, and the others do not wait for it.
      if (lock == null
          || Files.exists(archive) && Files.exists(framework)
          || !Folders.isOlder(failure, RETRY)) {
        return;
      }
      for (File earlier : Folders.children(cache)) {
        if (earlier.getName().startsWith("classes")) {
          Folders.discard(earlier.toPath());
        }
      }
      Folders.discardUnused(cache.getParent(), "installation-\\d+");
      Path work = Files.createDirectory(cache.resolve("classes-draft"));
      try {
        Installation installation = Installation.find();
        UnsignedJar.copy(installation.framework(), framework);
        if (!make(archive, work, installation.launcher() + File.pathSeparator + framework)) {
          Files.createFile(failure);
        }
      } finally {
        Folders.discard(work);
      }
    }
  }

  private static boolean make(Path archive, Path work, String classPath)
      throws IOException, InterruptedException {
    Path load = work.resolve("load.csv");
    Files.writeString(
        load,
        IntStream.range(0, 2000)
            .mapToObj(i -> i + "," + 100 * Math.sin(i * i))
            .collect(Collectors.joining("\n", "time [s],stress [MPa]\n", "\n")));
    Path draft = work.resolve("classes.jsa");
    // The first run fills the framework's area, so that the second loads what later starts will.
    boolean made =
        succeeds(classPath, "-Xshare:auto", "--version")
            && succeeds(
                classPath,
                "-XX:ArchiveClassesAtExit=" + draft,
                "damage",
                load.toString(),
                "--curve=EC3-2005-71",
                "--json")
            && Files.exists(draft);
    if (made) {
      Folders.force(draft);
      Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
    }
    return made;
  }

  private static boolean succeeds(String classPath, String option, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", option, "-cp", classPath, Main.class.getName()));
    command.addAll(List.of(arguments));
    Process run =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
    try {
      return run.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) && run.exitValue() == 0;
    } finally {
      run.destroyForcibly();
    }
  }
}
