package io.striation.ui.tests;

import static io.striation.ui.tests.Robot.await;
import static io.striation.ui.tests.Robot.click;
import static io.striation.ui.tests.Robot.drafts;
import static io.striation.ui.tests.Robot.enter;
import static io.striation.ui.tests.Robot.figure;
import static io.striation.ui.tests.Robot.inDialog;
import static io.striation.ui.tests.Robot.page;
import static io.striation.ui.tests.Robot.press;
import static io.striation.ui.tests.Robot.read;
import static io.striation.ui.tests.Robot.select;
import static io.striation.ui.tests.Robot.shows;
import static io.striation.ui.tests.Robot.text;
import static io.striation.ui.tests.Tasks.openSmallStudy;
import static io.striation.ui.tests.Tasks.reopen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Crashes, failed saves, and files that other programs change. */
class NothingLostTest {
  @TempDir Path scratch;

  @AfterEach
  void theLogIsEmpty() throws IOException {
    Robot.finish();
  }

  /** The editor ends without a word to the user, and leaves only what it has written. */
  private static void editAndCrash(String slope) {
    select("damage");
    enter("field.slope", slope);
    await(
        "the draft",
        () -> drafts().stream().anyMatch(draft -> text(draft).contains("slope=\"" + slope)));
    page().closeAllEditors(false);
  }

  @Test
  void editsAreOfferedAfterACrashUntilTheyAreSaved() throws IOException {
    Path study = openSmallStudy("crash");
    String before = text(study);
    editAndCrash("4.5");
    reopen("crash");
    assertFalse(page().getActiveEditor().isDirty());
    click("study.recovery.Restore");
    await("the edits", () -> page().getActiveEditor().isDirty());
    assertEquals(before, text(study));
    page().closeAllEditors(false);
    await("one draft", () -> Job.getJobManager().isIdle() && drafts().size() == 1);
    reopen("crash");
    click("study.recovery.Restore");
    await("the edits", () -> page().getActiveEditor().isDirty());
    assertTrue(page().saveAllEditors(false));
    assertTrue(text(study).contains("slope=\"4.5\""));
    assertEquals(List.of(), drafts());

    select("damage");
    enter("field.slope", "6");
    inDialog("org.eclipse.ui.file.close", () -> press("Don't Save"));
    assertEquals(List.of(), drafts());
  }

  @Test
  void editsNeverGoOverAFileThatChangedMeanwhile() throws IOException {
    Path study = openSmallStudy("overtaken");
    editAndCrash("4.5");
    String newer = text(study).replace("slope=\"3\"", "slope=\"7\"");
    Files.writeString(study, newer);
    reopen("overtaken");
    assertTrue(read("study.recovery").contains("has changed since"));
    assertFalse(shows("study.recovery.Restore"));
    click("study.recovery.Open as a Copy");
    await("the copy", () -> page().getActiveEditor().getTitle().contains("recovered"));
    assertTrue(text(study.resolveSibling("overtaken-recovered.fatigue")).contains("slope=\"4.5\""));
    assertEquals(newer, text(study));
  }

  /** A folder that is away fails the write as a full disk does, whoever runs the test. */
  @Test
  void aFailedSaveKeepsTheFileAndTheEditsAndSaveAsRescuesThem() throws IOException {
    Path study = openSmallStudy("unsaved");
    String before = text(study);
    select("damage");
    enter("field.slope", "4");
    Path away = Files.move(study.getParent(), study.getParent().resolveSibling("away"));
    inDialog("org.eclipse.ui.file.close", () -> press("Save"));
    Files.move(away, study.getParent());
    assertTrue(read("study.notice").contains("is not saved"));
    assertTrue(page().getActiveEditor().isDirty());
    assertEquals(before, text(study));

    Path rescued = scratch.resolve("rescued.fatigue");
    inDialog(
        "org.eclipse.ui.file.saveAs",
        () -> {
          enter("saveAs.file", scratch.resolve("rescued").toString());
          press("OK");
        });
    assertEquals("rescued.fatigue", page().getActiveEditor().getTitle());
    assertFalse(page().getActiveEditor().isDirty());
    assertTrue(text(rescued).contains("<!-- kept -->"));
    assertEquals(before, text(study));
    click("tool.Run Selected");
    assertEquals(4000 * 1e8 / 1e12, figure("damage"));
  }

  @Test
  void resultsAreShownEvenIfTheReportCannotBeWritten() throws IOException {
    Path study = openSmallStudy("blocked");
    Files.writeString(study.resolveSibling("blocked-results"), "A file in the folder's place");
    click("tool.Run Study");
    assertTrue(read("study.notice").contains("blocked-results"), read("study.notice"));
    assertEquals(0.004, figure("damage"));
  }

  @Test
  void aNewerVersionIsRefusedUntouched() throws IOException {
    Path study = openSmallStudy("future");
    page().closeAllEditors(false);
    String newer = text(study).replace("formatVersion=\"1\"", "formatVersion=\"99\"");
    Files.writeString(study, newer);
    reopen("future");
    assertTrue(read("study.unreadable").contains("99"), read("study.unreadable"));
    page().getActiveEditor().doSave(null);
    assertFalse(shows("study.tree") || page().getActiveEditor().isSaveAsAllowed());
    assertEquals(newer, text(study));
  }

  @Test
  void aChangeOutsideIsFollowedUnlessThereAreEdits() throws Exception {
    Path study = openSmallStudy("shared");
    select("damage");
    Robot.settle();
    Files.writeString(study, text(study).replace("slope=\"3\"", "slope=\"3.5\""));
    await("the new content", () -> read("field.slope").equals("3.5"));
    enter("field.slope", "4");
    Files.writeString(study, text(study).replace("slope=\"3.5\"", "slope=\"5\""));
    page().getActiveEditor().setFocus();
    assertTrue(read("study.disk").contains("you have unsaved edits"));
    inDialog("org.eclipse.ui.file.save", () -> press("No"));
    assertTrue(text(study).contains("slope=\"5\""));

    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("shared");
    project
        .getFile("shared.fatigue")
        .move(project.getFile("moved.fatigue").getFullPath(), true, null);
    await("the new name", () -> page().getActiveEditor().getTitle().equals("moved.fatigue"));
    assertEquals("4", read("field.slope"));
    click("study.disk.Drop Mine and Reload");
    await("their content", () -> read("field.slope").equals("5"));
  }
}
