package io.striation.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.striation.spark.Command.Ended;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every expected result is that of the product, run on this machine without Spark. */
class SparkTest {
  private static final String STUDY = "run all.fatigue --json --out ";
  private static final String CAMPAIGN =
      "damage in --channel tower --curve EC3-2005-71 --join by-name --json";

  @TempDir static Path folder;
  private static Ended local;

  @BeforeAll
  static void runWithoutSpark() throws Exception {
    for (String name : List.of("bracket.frd.gz", "loads.csv")) {
      Files.copy(Command.HERE.resolve("../../examples/bracket/" + name), folder.resolve(name));
    }
    Files.copy(Command.HERE.resolve("fixtures/all.fatigue"), folder.resolve("all.fatigue"));
    Path in = Files.createDirectory(folder.resolve("in"));
    var random = new Random(10);
    for (int record = 1; record <= 40; record++) {
      double wind = 3 + 20 * random.nextDouble();
      var rows = new StringBuilder("time [s],tower [MPa],blade [kPa],wind [m/s]\n");
      for (int i = 0; i < 600; i++) {
        double tower = 4 * wind + wind * random.nextGaussian();
        rows.append(i + "," + tower + "," + 3e4 * random.nextGaussian() + "," + wind + "\n");
      }
      Files.writeString(in.resolve("r" + record + ".csv"), record == 17 ? "" : rows);
    }
    local = Command.run(folder, Command.LOCAL, STUDY + "local");
    assertEquals(0, local.code(), local.err());
    for (JsonElement analysis : json(local.out()).getAsJsonArray("analyses")) {
      JsonObject figures = analysis.getAsJsonObject();
      assertTrue(
          figures.get(figures.has("damage") ? "damage" : "equivalentRange").getAsDouble() > 0);
    }
  }

  /** The folder of an executor's log is named after its id. */
  @Test
  void anExecutorThatIsKilledChangesNothing() throws Exception {
    Path events = Files.createDirectory(folder.resolve("events"));
    String flags =
        "--master local-cluster[2,1,1024] --partitions 23 --conf spark.eventLog.enabled=true"
            + " --conf spark.eventLog.compress=false --conf spark.eventLog.rolling.enabled=false"
            + " --conf spark.executor.extraJavaOptions="
            + Command.QUICK
            + " --conf spark.eventLog.dir="
            + events.toUri();
    String victim;
    try (Command job = Command.start(folder, Command.SPARK, flags + " " + STUDY + "killed")) {
      Optional<Path> busy = Optional.empty();
      while (busy.isEmpty()) {
        assertTrue(job.process().isAlive(), Files.readString(job.err()));
        Thread.sleep(20);
        busy = logWithFinishedTask();
      }
      victim = busy.get().getParent().getFileName().toString();
      List<ProcessHandle> executors =
          job.process().descendants().filter(process -> isExecutor(process, victim)).toList();
      assertEquals(1, executors.size());
      assertTrue(executors.get(0).destroyForcibly());
      assertAsLocal(job.await(), "killed");
    }
    List<JsonObject> tasks;
    try (Stream<Path> logs = Files.list(events)) {
      Path log = logs.filter(file -> !file.toString().endsWith(".crc")).findAny().orElseThrow();
      tasks =
          Files.readAllLines(log).stream()
              .map(SparkTest::json)
              .filter(event -> event.has("Task End Reason"))
              .toList();
    }
    assertTrue(executorsWith(tasks, "ExecutorLostFailure").contains(victim), "it died in a task");
    assertTrue(executorsWith(tasks, "Success").stream().anyMatch(id -> !id.equals(victim)));
  }

  @Test
  void theJarWorksWithSparkSubmit() throws Exception {
    String jar = Command.run(folder, Command.SPARK, "--jar").out().strip();
    List<String> submit =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            Command.QUICK,
            "-cp",
            Command.HERE.resolve("target/jars") + "/*",
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local[2]",
            jar);
    Ended submitted = Command.run(folder, submit, STUDY + "submitted");
    assertAsLocal(submitted, "submitted");
    assertTrue(submitted.err().contains("Finished task"), "Spark's own log shows its work");
  }

  @Test
  void oneTaskGivesTheSameOutputAndExitCode() throws Exception {
    String command = CAMPAIGN + " --unreadable skip --limit damage<=0";
    Ended expected = Command.run(folder, Command.LOCAL, command);
    Ended found = Command.run(folder, Command.SPARK, "--partitions 1 " + command);
    assertEquals(3, found.code(), found.err());
    assertEquals(expected.out(), found.out());
    assertEquals(messages(expected), messages(found));
  }

  @Test
  void anUnreadableFileFailsTheJob() throws Exception {
    Ended found = Command.run(folder, Command.SPARK, "--partitions 40 " + CAMPAIGN);
    assertEquals(2, found.code(), found.err());
    assertEquals("", found.out());
    assertEquals(1, messages(found).size(), found.err());
    assertTrue(messages(found).get(0).startsWith("Error: in/r17.csv, line 1: the file is empty."));
  }

  @Test
  void misuseIsRefused() throws Exception {
    for (String words :
        List.of(
            "--partitions 0 damage",
            "--master",
            "--conf x damage",
            "damage in --bogus",
            "--master local[0] " + CAMPAIGN)) {
      Ended found = Command.run(folder, Command.SPARK, words);
      assertEquals(2, found.code(), found.err());
      assertFalse(found.err().contains("\tat "), found.err());
    }
  }

  /** To the byte, but for the workbook and the report, which hold the date. */
  private static void assertAsLocal(Ended run, String out) throws IOException {
    assertEquals(0, run.code(), run.err());
    assertEquals(local.out(), run.out());
    for (JsonElement file : json(local.out()).getAsJsonArray("files")) {
      String name = file.getAsString();
      if (!name.equals("tables.xlsx") && !name.equals("report.html")) {
        assertEquals(
            -1,
            Files.mismatch(folder.resolve("local/" + name), folder.resolve(out + "/" + name)),
            name);
      }
    }
  }

  private static List<String> messages(Ended run) {
    return run.err().lines().filter(line -> !line.matches("\\d+ % done.*")).toList();
  }

  private static Optional<Path> logWithFinishedTask() throws IOException {
    for (var application : listed(folder.resolve("spark/work"))) {
      for (Path executor : listed(application)) {
        Path log = executor.resolve("stderr");
        if (Files.exists(log) && Files.readString(log).contains("Finished task")) {
          return Optional.of(log);
        }
      }
    }
    return Optional.empty();
  }

  private static List<Path> listed(Path parent) throws IOException {
    try (Stream<Path> children = Files.isDirectory(parent) ? Files.list(parent) : Stream.empty()) {
      return children.toList();
    }
  }

  private static boolean isExecutor(ProcessHandle process, String id) {
    return process.info().commandLine().orElse("").contains(" --executor-id " + id + " ");
  }

  private static List<String> executorsWith(List<JsonObject> tasks, String reason) {
    return tasks.stream()
        .filter(
            task ->
                task.getAsJsonObject("Task End Reason").get("Reason").getAsString().equals(reason))
        .map(task -> task.getAsJsonObject("Task Info").get("Executor ID").getAsString())
        .toList();
  }

  private static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }
}
