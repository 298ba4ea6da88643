package io.striation.cli.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.striation.cli.internal.PlugInStore.Entry;
import io.striation.core.InputException;
import io.striation.report.JsonReport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code striation plugin}. */
@Command(
    name = "plugin",
    description = "Install, list or remove your plug-ins.",
    footer = {
      "%nExamples:",
      "  striation plugin install monitoring-repository.zip",
      "  striation plugin remove example.monitoring"
    })
final class PluginCommand implements Callable<Integer> {
  private final Console console;

  PluginCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (!PlugInTrial.isThisStart()) {
      throw new InputException("Say what to do: plugin install, plugin list or plugin remove.");
    }
    List<String> faults = PlugInCheck.faults();
    faults.forEach(console.err()::println);
    return faults.isEmpty() ? 0 : 2;
  }

  @Command(
      name = "install",
      mixinStandardHelpOptions = true,
      description = "Install a plug-in, or replace it by this version. It runs with your rights.")
  void install(
      @Parameters(
              paramLabel = "SOURCE",
              description = "A p2 repository as a folder or a zip, or the jar of a bundle.")
          String source,
      @Mixin JsonFlag json)
      throws IOException {
    PlugInStore store = PlugInStore.ofUser();
    Entry main = store.install(PlugInSource.of(source));
    report(
        store,
        json,
        "Installed %s %s. A workbench that is open needs a restart."
            .formatted(main.plugIn(), main.version()));
  }

  @Command(name = "remove", mixinStandardHelpOptions = true, description = "Remove a plug-in.")
  void remove(
      @Parameters(paramLabel = "ID", description = "As \"plugin list\" shows it.") String id,
      @Mixin JsonFlag json)
      throws IOException {
    PlugInStore store = PlugInStore.ofUser();
    store.remove(id);
    report(store, json, "Removed " + id + ".");
  }

  @Command(
      name = "list",
      mixinStandardHelpOptions = true,
      description = "List the installed plug-ins.")
  void list(@Mixin JsonFlag json) throws IOException {
    PlugInStore store = PlugInStore.ofUser();
    List<Entry> entries = store.entries();
    if (json.set || entries.isEmpty()) {
      report(store, json, "No plug-in is installed in " + store.folder() + ".");
      return;
    }
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Plug-in", "Bundle", "Version")));
    entries.forEach(entry -> rows.add(List.of(entry.plugIn(), entry.bundle(), entry.version())));
    console.printRows(rows);
  }

  /** The sentence, or as JSON what is installed now. */
  private void report(PlugInStore store, JsonFlag json, String sentence) throws IOException {
    if (!json.set) {
      console.out().println(sentence);
      return;
    }
    var bundles = new JsonArray();
    for (Entry entry : store.entries()) {
      var bundle = new JsonObject();
      bundle.addProperty("plugin", entry.plugIn());
      bundle.addProperty("name", entry.bundle());
      bundle.addProperty("version", entry.version());
      bundles.add(bundle);
    }
    var result = new JsonObject();
    result.addProperty("folder", store.folder().toString());
    result.add("bundles", bundles);
    console.out().print(JsonReport.text(result));
  }
}
