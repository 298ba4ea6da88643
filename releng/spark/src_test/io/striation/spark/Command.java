package io.striation.spark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A command that runs in a folder, with a Spark installation of its own there. */
record Command(Process process, Path out, Path err) implements AutoCloseable {
  static final Path HERE = Path.of("").toAbsolutePath();
  static final List<String> LOCAL = List.of(System.getenv("STRIATION_LAUNCHER"));
  static final List<String> SPARK = List.of(HERE.resolve("striation-spark").toString());

  /** These processes are too short-lived to repay the optimising compiler. */
  static final String QUICK = "-XX:TieredStopAtLevel=1";

  /** What it left. */
  record Ended(int code, String out, String err) {}

  /**
   * @param arguments with blanks between
   */
  static Command start(Path folder, List<String> program, String arguments) throws IOException {
    List<String> words = new ArrayList<>(program);
    words.addAll(List.of(arguments.split(" ")));
    Path home = Files.createDirectories(folder.resolve("spark"));
    if (!Files.exists(home.resolve("jars"))) {
      Files.createSymbolicLink(home.resolve("jars"), HERE.resolve("target/jars"));
    }
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    var builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().put("STRIATION_OPTS", QUICK);
    builder.environment().put("SPARK_HOME", home.toString());
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_DIRS", home.toString());
    return new Command(
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
  }

  static Ended run(Path folder, List<String> program, String arguments) throws Exception {
    try (Command command = start(folder, program, arguments)) {
      return command.await();
    }
  }

  Ended await() throws IOException, InterruptedException {
    assertTrue(process.waitFor(15, TimeUnit.MINUTES), "The command hangs");
    return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
