package io.striation.ui.tests;

import static io.striation.ui.tests.Robot.add;
import static io.striation.ui.tests.Robot.await;
import static io.striation.ui.tests.Robot.click;
import static io.striation.ui.tests.Robot.contrast;
import static io.striation.ui.tests.Robot.copy;
import static io.striation.ui.tests.Robot.enter;
import static io.striation.ui.tests.Robot.execute;
import static io.striation.ui.tests.Robot.figure;
import static io.striation.ui.tests.Robot.find;
import static io.striation.ui.tests.Robot.inDialog;
import static io.striation.ui.tests.Robot.page;
import static io.striation.ui.tests.Robot.press;
import static io.striation.ui.tests.Robot.read;
import static io.striation.ui.tests.Robot.select;
import static io.striation.ui.tests.Robot.showView;
import static io.striation.ui.tests.Tasks.folder;
import static io.striation.ui.tests.Tasks.openSmallStudy;
import static io.striation.ui.tests.Tasks.runToReport;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.model.edit.StudyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.handlers.RadioState;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rows, Properties, suggestions, materials, help and themes. */
class EditorTest {
  @TempDir Path scratch;

  @AfterEach
  void theLogIsEmpty() throws IOException {
    Robot.finish();
  }

  private static void choose(String field, String start) {
    Menu menu = find(field, Text.class).getParent().getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    Stream.of(menu.getItems())
        .filter(item -> item.getText().startsWith(start + " "))
        .findAny()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
  }

  @Test
  void rowsAreTypedPastedAndUndone() throws IOException {
    Path study = openSmallStudy("rows");
    add("Load spectrum");
    click("rows.block.add");
    enter("rows.block.cell", "1");
    assertTrue(read("rows.block.note").startsWith("Row 1, Cycles"), read("rows.block.note"));
    copy("0.5\t100\n0.25\tmany\n");
    click("rows.block.paste");
    assertTrue(read("rows.block.note").contains("Line 2"), read("rows.block.note"));
    assertEquals(1, find("rows.block", Table.class).getItemCount());
    copy("0.5\t100\r\n0.25\t2000\r\n");
    click("rows.block.paste");
    assertEquals("2000", find("rows.block", Table.class).getItem(2).getText(1));
    execute("io.striation.ui.duplicate");
    assertTrue(page().saveAllEditors(false));
    assertEquals(
        6,
        StudyFile.open(study).study().getSpectrum().stream()
            .mapToInt(one -> one.getBlock().size())
            .sum());
    execute("io.striation.ui.remove");
    for (int i = 0; i < 3; i++) {
      execute("org.eclipse.ui.edit.undo");
    }
    assertEquals(1, find("rows.block", Table.class).getItemCount());
  }

  @Test
  void aNewRowComesIntoSight() throws IOException {
    openSmallStudy("sight");
    select("damage");
    click("rows.limit.add");
    Control table = find("rows.limit", Table.class).getParent(); // with its heading
    Composite editor = find("study.tree", Control.class).getParent();
    Robot.await(
        "the end of the table in sight",
        () ->
            editor
                .getClientArea()
                .contains(editor.toControl(table.toDisplay(5, table.getSize().y - 10))));
  }

  @Test
  void limitsAndSweepsOfferTheirWords() throws IOException {
    openSmallStudy("limited");
    select("damage");
    click("tool.Run Selected");
    assertEquals(0.004, figure("damage"));
    add("Limit");
    choose("field.key", "damage");
    enter("field.max", "1");
    select("damage");
    add("Parameter sweep");
    assertEquals("damage", read("field.analysis"));
    choose("field.setting", "damage.intercept");
    enter("field.values", "1e12; 2e12");
    choose("field.figures", "damage");
    assertEquals(0.004, runToReport("limited", "damage", "damage"), 1e-12);
    String json = Files.readString(folder("limited").resolve("limited-results/results.json"));
    assertTrue(json.contains("0.002") && json.contains("\"passed\": true"), json);
  }

  @Test
  void propertiesEditThePartAndUndoReachesThem() throws IOException {
    openSmallStudy("sheet");
    select("damage");
    showView("org.eclipse.ui.views.PropertySheet");
    Tree sheet = find("study.properties", Tree.class);
    TreeItem slope =
        Stream.of(sheet.getItems())
            .filter(item -> item.getText().startsWith("Slope"))
            .findFirst()
            .orElseThrow();
    assertEquals("3", slope.getText(1));
    for (String typed : List.of("-1", "5")) {
      var event = new Event();
      event.item = slope;
      sheet.setSelection(slope);
      sheet.notifyListeners(SWT.DefaultSelection, event);
      enter("study.properties.cell", typed);
      assertEquals(typed.equals("5") ? "5" : "3", read("field.slope"));
    }
    execute("org.eclipse.ui.edit.undo");
    await("the old value", () -> slope.getText(1).equals("3"));
    assertFalse(page().getActiveEditor().isDirty());
    enter("field.slope", "3.0");
    assertFalse(page().getActiveEditor().isDirty());
  }

  @Test
  void materialsOfTheUserAreFoundBesideABrokenLibrary() throws IOException {
    Files.writeString(scratch.resolve("broken.fatigue"), "<study");
    Files.writeString(
        scratch.resolve("works.fatigue"),
        """
        <study:Study xmlns:study="urn:striation:study" formatVersion="1" title="Works">
          <material name="bolt"><snCurve slope="4" intercept="1e13" basis="range" source="Rig report 17"/></material>
        </study:Study>
        """);
    openSmallStudy("bolted");
    System.setProperty("striation.materials", scratch.toString());
    try {
      inDialog(
          "io.striation.ui.addMaterial",
          () -> {
            assertTrue(read("material.faults").contains("broken.fatigue"));
            enter("material.search", "rig report");
            await("the bolt", () -> read("material.details").contains("Rig report 17"));
            TableItem hit = find("material.list", Table.class).getItem(0);
            assertEquals(List.of("S-N curve", "Works"), List.of(hit.getText(1), hit.getText(2)));
            press("Use Material");
          });
    } finally {
      System.clearProperty("striation.materials");
    }
    assertEquals("bolt", read("field.name"));
  }

  @Test
  void helpShowsTheSettingsAndFollowsLinksIntoTheManual() throws IOException {
    openSmallStudy("helped");
    select("damage");
    click("tool.Help");
    await("the settings", () -> read("help.text").contains("Default: 0.95."));
    assertTrue(read("help.text").contains("ASTM E1049"), "The page of the manual follows");
    execute("io.striation.ui.manual");
    await("the contents", () -> read("help.text").startsWith("Manual"));
    StyledText text = find("help.text", StyledText.class);
    Point link = text.getLocationAtOffset(text.getText().indexOf("the workbench") + 2);
    var event = new Event();
    event.x = link.x;
    event.y = link.y + 5;
    event.button = 1;
    text.notifyListeners(SWT.MouseUp, event);
    await("the page", () -> read("help.text").startsWith("Workbench"));
  }

  @Test
  void textStaysReadableInBothThemes() throws Exception {
    openSmallStudy("themed");
    enter("field.title", "Some text");
    Control page = find("field.title.note", Control.class).getParent().getParent();
    for (String theme : List.of("dark", "default")) {
      var commands = PlatformUI.getWorkbench().getService(ICommandService.class);
      PlatformUI.getWorkbench()
          .getService(IHandlerService.class)
          .executeCommand(
              ParameterizedCommand.generateCommand(
                  commands.getCommand("io.striation.product.theme"),
                  Map.of(RadioState.PARAMETER_ID, "org.eclipse.e4.ui.css.theme.e4_" + theme)),
              null);
      Robot.settle();
      assertEquals(theme.equals("dark"), page.getBackground().getGreen() < 128);
      for (String id : List.of("field.title", "field.title.note")) {
        await("readable text in " + id, () -> contrast(find(id, Control.class)) > 100);
      }
    }
  }
}
