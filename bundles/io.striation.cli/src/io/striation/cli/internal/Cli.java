package io.striation.cli.internal;

import io.striation.analysis.run.AnalysisType;
import io.striation.core.InputException;
import io.striation.core.internal.PlugInFault;
import io.striation.report.Version;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The commands and their exit codes. */
final class Cli {
  private static final String FOOTER =
      """
      %nExamples:
        striation run axle.fatigue --set life.initialDepth=3 --limit 'life.lifeAtReliability>=1e6'
        striation damage stress.csv --curve EC3-2005-71 --json
        striation crack --help
      %nExit codes: 0 success, 1 failure, 2 bad input or usage, 3 a limit is not kept.""";

  private Cli() {}

  static int run(Console console, String... arguments) {
    int code;
    try {
      code =
          commands(console, arguments.length == 0 ? "" : arguments[0], isHelp(arguments))
              .execute(arguments);
    } catch (OutOfMemoryError e) {
      console.err().println("Error: out of memory. Allow more, as in STRIATION_OPTS=-Xmx16g.");
      code = ExitCode.SOFTWARE;
    } catch (RuntimeException | LinkageError e) {
      code = failure(console, e);
    }
    if (console.out().checkError()) {
      console.err().println("Error: standard output could not be written.");
      return ExitCode.SOFTWARE;
    }
    return code;
  }

  private static boolean isHelp(String[] arguments) {
    return Arrays.stream(arguments).anyMatch(word -> word.equals("-h") || word.equals("--help"));
  }

  /**
   * Loading every analysis takes longer than many commands do, so only the wanted command is made.
   *
   * @param wanted all are made if this names none
   * @param withChoices whether flags must know the words that plug-ins offer for them
   */
  private static CommandLine commands(Console console, String wanted, boolean withChoices) {
    CommandSpec root =
        CommandSpec.create().name("striation").version("Striation " + Version.text());
    root.mixinStandardHelpOptions(true)
        .usageMessage()
        .description("Fatigue life with its uncertainty. Without a command, the workbench opens.")
        .footer(FOOTER);
    Map<String, Supplier<Object>> makers = new LinkedHashMap<>();
    makers.put("run", () -> new RunCommand(console));
    makers.put("inspect", () -> new InspectCommand(console));
    makers.put("materials", () -> new MaterialsCommand(console));
    makers.put("plugin", () -> new PluginCommand(console));
    makers.put(
        "completion", () -> new CompletionCommand(console, () -> commands(console, "", true)));
    boolean versionAlone = wanted.matches("-V|--version");
    if (!makers.containsKey(wanted) && !versionAlone) {
      List<AnalysisType> types =
          AnalysisType.withCommand(wanted).map(List::of).orElseGet(() -> withCommands(console));
      for (AnalysisType type : types) {
        makers.putIfAbsent(
            type.command(),
            () ->
                PlugInFault.guard(
                    type.plugIn(),
                    "making the command " + type.command(),
                    () -> new AnalysisCommand(type, console, withChoices).spec()));
      }
    }
    var line = new CommandLine(root);
    makers.forEach(
        (name, maker) -> {
          if (name.equals(wanted)) {
            line.addSubcommand(name, maker.get());
          } else if (!makers.containsKey(wanted) && !versionAlone) {
            addIfSound(line, name, maker, console);
          }
        });
    line.getSubcommands()
        .values()
        .forEach(
            command ->
                command.getCommandSpec().version(root.version()).mixinStandardHelpOptions(true));
    return line.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(30)
        .setParameterExceptionHandler((e, given) -> misuse(console, e))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(console, e));
  }

  private static List<AnalysisType> withCommands(Console console) {
    return AnalysisType.all(fault -> console.warn(List.of("" + fault.getMessage()))).stream()
        .filter(type -> !type.command().isEmpty())
        .sorted(
            Comparator.comparing(AnalysisType::command)
                .thenComparing(type -> !type.plugIn().startsWith("io.striation.")))
        .toList();
  }

  /** A plug-in whose flags clash must not take the other commands' help with it. */
  private static void addIfSound(
      CommandLine line, String name, Supplier<Object> maker, Console console) {
    try {
      line.addSubcommand(name, maker.get());
    } catch (PlugInFault e) {
      console.warn(List.of("" + e.getMessage()));
    }
  }

  private static int misuse(Console console, ParameterException e) {
    console.err().println("Error: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, console.err());
    console
        .err()
        .println("See \"" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
    return ExitCode.USAGE;
  }

  private static int failure(Console console, Throwable e) {
    if (e instanceof InputException
        || e instanceof IOException
        || e instanceof CancellationException) {
      console.err().println("Error: " + e.getMessage());
      return e instanceof InputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }
    console
        .err()
        .println(
            e instanceof PlugInFault
                ? "Error: " + e.getMessage()
                : "Error: a fault in Striation or a plug-in. Please report it with this trace.");
    e.printStackTrace(console.err());
    return ExitCode.SOFTWARE;
  }
}
