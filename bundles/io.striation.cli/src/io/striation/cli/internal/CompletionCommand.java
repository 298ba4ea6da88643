package io.striation.cli.internal;

import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code striation completion}. */
@Command(
    name = "completion",
    description = "Print a script that completes commands, flags and their words in bash and zsh.",
    footer = "%nExample:%n  source <(striation completion)")
record CompletionCommand(Console console, Supplier<CommandLine> all) implements Runnable {
  @Override
  public void run() {
    // Most files are given as text, for which picocli would turn the shell's own completion off.
    String script = AutoComplete.bash("striation", all.get());
    console.out().print(script.replace("compopt +o default", "compopt -o default"));
  }
}
