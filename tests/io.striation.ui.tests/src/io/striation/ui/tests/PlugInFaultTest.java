package io.striation.ui.tests;

import static io.striation.ui.tests.Robot.add;
import static io.striation.ui.tests.Robot.await;
import static io.striation.ui.tests.Robot.click;
import static io.striation.ui.tests.Robot.enter;
import static io.striation.ui.tests.Robot.execute;
import static io.striation.ui.tests.Robot.figure;
import static io.striation.ui.tests.Robot.inDialog;
import static io.striation.ui.tests.Robot.press;
import static io.striation.ui.tests.Robot.read;
import static io.striation.ui.tests.Robot.select;
import static io.striation.ui.tests.Robot.takeLog;
import static io.striation.ui.tests.Tasks.give;
import static io.striation.ui.tests.Tasks.newStudy;
import static io.striation.ui.tests.Tasks.readAs;
import static io.striation.ui.tests.Tasks.record;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in gets the wizard and help like our own analyses, and its faults stay its own. */
class PlugInFaultTest {
  private static final String BLAME = "The plug-in io.striation.ui.tests failed while ";

  @TempDir Path scratch;

  @AfterEach
  void theLogIsEmpty() throws IOException {
    Unsound.failsIn = "";
    Robot.finish();
  }

  @Test
  void anAnalysisThatThrowsIsNamedAndTheEditorGoesOn() throws IOException {
    Path record = record(scratch);
    newStudy("Peak", "peak", () -> give("record", record), () -> readAs());
    execute("io.striation.ui.help");
    await("its page", () -> read("help.text").contains("A plug-in's page"));
    assertTrue(
        read("help.text")
            .contains(
                "Text with bold, code and a product a * b * c over two lines, and a link to counting.\n\n"
                    + "key     unit  \npeak    MPa"),
        read("help.text"));

    for (String method : List.of("check", "run", "load", "settingsClass")) {
      Unsound.failsIn = method;
      click("tool.Run Study");
      await("the fault in " + method, () -> read("study.notice").contains(BLAME));
    }
    assertTrue(takeLog().contains("StackOverflowError"));
    add("Load statistics");
    execute("org.eclipse.ui.edit.undo");

    Unsound.failsIn = "choices";
    select("peak");
    enter("field.word", "typed");
    assertTrue(takeLog().contains(BLAME + "listing choices"));
    Unsound.failsIn = "";
    click("tool.Run Study");
    assertEquals(100, figure("peak"));
  }

  @Test
  void theWizardsNameAPlugInThatFails() throws IOException {
    Path record = record(scratch);
    Unsound.failsIn = "load";
    inDialog(
        "io.striation.ui.newStudy",
        () -> {
          assertTrue(read("new.faults").contains(BLAME + "loading"));
          press("Cancel");
        });
    Unsound.failsIn = "accepts";
    inDialog(
        "io.striation.ui.import",
        () -> {
          enter("import.file", record.toString());
          press("Next");
          await("the fault", () -> read("import.preview").contains(BLAME + "looking at"));
          press("Cancel");
        });
  }
}
