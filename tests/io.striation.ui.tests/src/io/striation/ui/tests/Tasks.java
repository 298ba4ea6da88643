package io.striation.ui.tests;

import static io.striation.ui.tests.Robot.await;
import static io.striation.ui.tests.Robot.click;
import static io.striation.ui.tests.Robot.enter;
import static io.striation.ui.tests.Robot.execute;
import static io.striation.ui.tests.Robot.find;
import static io.striation.ui.tests.Robot.inDialog;
import static io.striation.ui.tests.Robot.page;
import static io.striation.ui.tests.Robot.press;
import static io.striation.ui.tests.Robot.read;
import static io.striation.ui.tests.Robot.shows;
import static io.striation.ui.tests.Robot.text;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.ide.IDE;

/** What a user does in several steps. */
final class Tasks {
  private Tasks() {}

  static Path folder(String project) {
    return ResourcesPlugin.getWorkspace().getRoot().getProject(project).getLocation().toPath();
  }

  /** Imports into the open study, or into a new one of this name. */
  static void importFile(Path file, String newStudy, String... settings) {
    inDialog(
        "io.striation.ui.import",
        () -> {
          enter("import.file", file.toString());
          enter("import.name", newStudy);
          press("Next");
          readAs(settings);
          press("Finish");
        });
  }

  static void openExample(String title) {
    execute("io.striation.product.welcome");
    click("welcome." + title);
    await("the example", () -> page().getActiveEditor().getTitle().endsWith(".fatigue"));
  }

  /** Goes through the New Study wizard, with one step for each page after the first. */
  static void newStudy(String task, String name, Runnable... pages) {
    inDialog(
        "io.striation.ui.newStudy",
        () -> {
          Table tasks = find("new.task", Table.class);
          tasks.setSelection(
              Stream.of(tasks.getItems())
                  .filter(item -> item.getText().equals(task))
                  .findAny()
                  .orElseThrow());
          tasks.notifyListeners(SWT.Selection, new Event());
          enter("new.name", name);
          for (Runnable page : pages) {
            press("Next");
            page.run();
          }
          press("Finish");
        });
    await("the analysis", () -> shows("rows.limit.add") || shows("study.notice"));
  }

  /** Names the file for a setting, on the wizard's page of files. */
  static void give(String setting, Path file) {
    enter("need." + setting, file.toString());
  }

  /** Waits for a file's preview, and fills in pairs of setting and value. */
  static void readAs(String... settings) {
    await("the preview", () -> read("import.preview").startsWith("Format: "));
    fill(settings);
  }

  /** Enters pairs of setting and value. */
  static void fill(String... settings) {
    for (int i = 0; i < settings.length; i += 2) {
      enter("field." + settings[i], settings[i + 1]);
    }
  }

  /** Presses a button that opens the material dialog, and takes the material of this name. */
  static void chooseMaterial(String button, String name) {
    inDialog(() -> click(button), () -> takeMaterial(name));
  }

  static void takeMaterial(String name) {
    enter("material.search", name);
    press("Use Material");
  }

  /** Runs the open study, checks that its report shows the analysis, and gives one figure. */
  static double runToReport(String study, String analysis, String key) {
    Path results = folder(study).resolve(study + "-results");
    click("tool.Run Study");
    await("the run", () -> !find("tool.Stop", ToolItem.class).isEnabled());
    assertTrue(
        Files.exists(results.resolve("report.html")),
        () -> shows("study.notice") ? read("study.notice") : "");
    assertTrue(text(results.resolve("report.html")).contains(analysis));
    return reported(study, analysis, key);
  }

  /** A figure in the results.json of a study. */
  static double reported(String study, String analysis, String key) {
    String json = text(folder(study).resolve(study + "-results/results.json"));
    return JsonParser.parseString(json)
        .getAsJsonObject()
        .getAsJsonArray("analyses")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .filter(outcome -> outcome.get("name").getAsString().equals(analysis))
        .findAny()
        .orElseThrow()
        .get(key)
        .getAsDouble();
  }

  /** Writes gauge.csv: 4000 cycles from 0 to 100 MPa. */
  static Path record(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("gauge.csv"), "stress [MPa]\n0\n" + "100\n0\n".repeat(4000));
  }

  /** Opens a new project's study, whose analysis "damage" gives 0.004. */
  static Path openSmallStudy(String name) throws IOException {
    Path folder = ResourcesPlugin.getWorkspace().getRoot().getLocation().append(name).toPath();
    record(Files.createDirectory(folder));
    Path study =
        Files.writeString(
            folder.resolve(name + ".fatigue"),
            """
            <study:Study xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xmlns:study="urn:striation:study" xmlns:rainflow="urn:striation:rainflow" formatVersion="1">
              <!-- kept -->
              <history name="gauge" file="gauge.csv"/>
              <analysis xsi:type="rainflow:RainflowUncertainty" name="damage" records="gauge"
                  slope="3" intercept="1e12" basis="range"/>
            </study:Study>
            """);
    reopen(name);
    return study;
  }

  /** Opens the study of a project, as a double click in the Project Explorer does. */
  static void reopen(String name) {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    try {
      if (!project.exists()) {
        project.create(null);
        project.open(null);
      }
      project.refreshLocal(IResource.DEPTH_ONE, null);
      IDE.openEditor(page(), project.getFile(name + ".fatigue"));
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }
}
