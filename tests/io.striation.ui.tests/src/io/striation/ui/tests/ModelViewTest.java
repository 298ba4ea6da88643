package io.striation.ui.tests;

import static io.striation.ui.tests.Robot.await;
import static io.striation.ui.tests.Robot.click;
import static io.striation.ui.tests.Robot.enter;
import static io.striation.ui.tests.Robot.execute;
import static io.striation.ui.tests.Robot.figure;
import static io.striation.ui.tests.Robot.find;
import static io.striation.ui.tests.Robot.page;
import static io.striation.ui.tests.Robot.read;
import static io.striation.ui.tests.Robot.shows;
import static io.striation.ui.tests.Tasks.importFile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.opengl.GLCanvas;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The 3D view on the axle. Without a graphics card, OpenGL is Mesa's llvmpipe. */
class ModelViewTest {
  private static final String VIEW = "io.striation.ui.model";
  private static final String OPENGL = "striation.opengl";

  /** The legend lies to the left of this. */
  private static final int MODEL_START = 100;

  private static void closeTheView() {
    page().hideView(page().findView(VIEW));
  }

  @AfterEach
  void theLogIsEmpty() throws IOException {
    System.clearProperty(OPENGL);
    Robot.finish();
  }

  @Test
  void aSolverResultIsProbedAndStartsAPath() {
    importAxle("stresses");
    Combo cases = find("model.field", Combo.class);
    enter("model.field", cases.getItem(1));
    enter("probe.node", "1075");
    // Beam theory gives 32 M / (pi d^3) = 138.4 MPa at the top of the body.
    await("bending", () -> Math.abs(probed("Von Mises stress") - 138.4) < 0.02 * 138.4);
    assertTrue(read("probe.position").startsWith("at (0, 86.5, "), read("probe.position"));
    Robot.settle();
    Robot.screenshot("model-stress");
    click("probe.Start a stress path here");
    assertEquals(List.of("1075", "2"), List.of(read("field.node"), read("field.loadCase")));
    enter("field.component", "zz");
    enter("field.direction", "0 -1 0");
    enter("field.length", "20");
    assertEquals(138.4, figure("surfaceStress"), 0.02 * 138.4);
    assertFalse(shows("model.outdated"), "the FE result is as it was");
    enter("probe.node", "999999");
    assertEquals("The mesh has no node 999999.", read("probe.notice"));
  }

  @Test
  void aMapIsDrawnAlikeWithAndWithoutOpenGl(@TempDir Path scratch) throws IOException {
    runMap("renderers", scratch);
    Path folder =
        ResourcesPlugin.getWorkspace().getRoot().getProject("renderers").getLocation().toPath();
    String report = Files.readString(folder.resolve("renderers-results/report.html"));
    assertTrue(report.contains("aria-label=\"Damage on the model\""));
    assertTrue(canvas() instanceof GLCanvas, () -> read("model.fallback"));
    List<ImageData> byOpenGl = tour("model-opengl");

    closeTheView();
    System.setProperty(OPENGL, "false");
    click("tool.Run Selected");
    assertFalse(canvas() instanceof GLCanvas);
    assertTrue(read("model.fallback").contains(OPENGL));

    List<ImageData> bySoftware = tour("model-software");

    for (int i = 0; i < byOpenGl.size(); i++) {
      assertTrue(count(byOpenGl.get(i), true) > 100, "red in picture " + i);
      assertTrue(count(byOpenGl.get(i), false) > 100, "blue in picture " + i);
      double different = difference(byOpenGl.get(i), bySoftware.get(i));
      assertTrue(different < 0.01, "picture " + i + " differs by " + different);
    }
    assertTrue(difference(byOpenGl.get(0), byOpenGl.get(1)) > 0.05);
    assertTrue(difference(byOpenGl.get(1), byOpenGl.get(2)) > 0.02);
  }

  @Test
  void hotSpotsAreSharedAndActionsCanBeUndone(@TempDir Path scratch) throws IOException {
    runMap("spots", scratch);
    String worst = read("value.node");
    CTabFolder tabs = find("result.tabs", CTabFolder.class);
    enter("probe.node", worst);
    assertEquals(figure("damage"), probed("Damage"));
    String worstPage = tabs.getSelection().getText();
    assertTrue(worstPage.endsWith("1"), worstPage);

    Views.turnTo("Hot spots");
    Table spots = find("table.Hot spots", Table.class);
    assertEquals(0, spots.getSelectionIndex());
    spots.setSelection(1);
    spots.notifyListeners(SWT.Selection, new Event());
    assertEquals(spots.getItem(1).getText(0), read("probe.node"));
    Views.turnTo(worstPage);
    assertEquals(worst, read("probe.node"));
    Robot.settle();
    Robot.screenshot("model-map");

    // Seen from -x, the middle of the picture is the axle's plane of symmetry.
    click("model.Labels");
    click("model.X");
    click("model.X");
    Point middle = new Point((canvas().getSize().x + MODEL_START) / 2, canvas().getSize().y / 2);
    mouse(middle, middle);
    assertNotEquals(worst, read("probe.node"));
    assertTrue(read("probe.position").startsWith("at (0, "), read("probe.position"));

    enter("probe.node", worst);
    Tree tree = find("study.tree", Tree.class);
    int parts = tree.getItem(0).getItemCount();
    click("probe.Stress path from here");
    assertEquals(parts, tree.getItem(0).getItemCount(), "it is worked out in the background");
    assertEquals(worst, read("field.node"));
    assertTrue(Math.abs(figure("surfaceStress")) > 138.4);
    assertFalse(shows("model.outdated"));
    assertEquals(parts + 1, tree.getItem(0).getItemCount());
    execute("org.eclipse.ui.edit.undo");
    assertEquals(parts, tree.getItem(0).getItemCount());

    click("model.Z");
    enter("model.section", "Section z");
    picture();
    mouse(middle, middle);
    assertEquals("no value", read("probe.Damage"));
    click("probe.Crack study here");
    await("the refusal", () -> read("probe.notice").contains("no value at node"));
    assertEquals(parts, tree.getItem(0).getItemCount());

    Robot.select("damage-map");
    enter("field.slope", "4");
    assertTrue(shows("model.outdated"));
    page().closeAllEditors(false);
    assertTrue(read("model.status").startsWith("Select an FE result"));
    assertFalse(shows("model.canvas"));
  }

  /** A synthetic plate of 125 000 triangles, whose stress is its x. */
  @Test
  void aLargeModelIsLabelledAndPickedInTheBackground(@TempDir Path scratch) throws IOException {
    int side = 251;
    int quads = (side - 1) * (side - 1);
    var vtk = new StringBuilder("# vtk DataFile Version 3.0\nplate\nASCII\n");
    vtk.append("DATASET UNSTRUCTURED_GRID\nPOINTS " + side * side + " float\n");
    IntStream.range(0, side * side).forEach(i -> vtk.append(i % side + " " + i / side + " 0\n"));
    vtk.append("CELLS " + quads + " " + 5 * quads + "\n");
    IntStream.range(0, quads)
        .map(k -> k + k / (side - 1))
        .forEach(
            i ->
                vtk.append(
                    "4 " + i + " " + (i + 1) + " " + (i + side + 1) + " " + (i + side) + "\n"));
    vtk.append("CELL_TYPES " + quads + "\n" + "9\n".repeat(quads));
    vtk.append("POINT_DATA " + side * side + "\nTENSORS stress float\n");
    IntStream.range(0, side * side).forEach(i -> vtk.append(i % side + " 0 0 0 0 0 0 0 0\n"));
    Files.writeString(scratch.resolve("plate.vtk"), vtk);
    Views.openStudy(
        scratch,
        "<feResult name=\"plate\" file=\"plate.vtk\" lengthUnit=\"mm\" stressUnit=\"MPa\"/>");
    Robot.select("plate");
    click("model.Z");
    await("the labels", () -> Boolean.TRUE.equals(canvas().getData("drawn")));
    Point middle = new Point((canvas().getSize().x + MODEL_START) / 2, canvas().getSize().y / 2);
    mouse(middle, middle);
    assertEquals("", read("probe.node"));
    await("the pick", () -> !read("probe.node").isEmpty());
    assertEquals(125, probed("Von Mises stress"), 5);
    Path png = Views.save("model.export", "Save as PNG", scratch.resolve("1-stress.png"));
    assertEquals(2 * canvas().getSize().x, new ImageData(png.toString()).width);
  }

  @Test
  void aResultWithoutStressShowsItsMesh(@TempDir Path scratch) throws IOException {
    Path tower = Robot.ROOT.resolve("examples/tower/tower.frd.gz");
    try (var in = new GZIPInputStream(Files.newInputStream(tower))) {
      String all = new String(in.readAllBytes(), StandardCharsets.US_ASCII);
      Files.writeString(
          scratch.resolve("mesh.frd"), all.substring(0, all.indexOf("    1PSTEP")) + " 9999\n");
    }
    Views.openStudy(
        scratch,
        "<feResult name=\"bare\" file=\"mesh.frd\" lengthUnit=\"mm\" stressUnit=\"MPa\"/>");
    Robot.select("bare");
    enter("probe.node", "2001");
    assertTrue(read("probe.position").endsWith(", 8760) mm"), read("probe.position"));
    await("the picture", () -> Boolean.TRUE.equals(canvas().getData("drawn")));
  }

  private static void importAxle(String study) {
    importFile(
        Robot.ROOT.resolve("examples/axle/axle.frd.gz"),
        study,
        "lengthUnit",
        "mm",
        "stressUnit",
        "MPa");
    canvas();
  }

  private static void runMap(String study, Path scratch) throws IOException {
    importAxle(study);
    var record = new StringBuilder("bending\n");
    IntStream.range(0, 4000).forEach(i -> record.append(Math.sin(i) * Math.cos(0.1 * i) + "\n"));
    importFile(Files.writeString(scratch.resolve("moment.csv"), record), "");
    Robot.add("Damage map");
    click("field.loads.moment");
    enter("field.bind", "2=bending");
    enter("field.slope", "5");
    enter("field.intercept", "1e17");
    enter("field.basis", "range");
    click("tool.Run Study");
    await("the map", () -> shows("probe.Damage"));
  }

  /** Pictures of the model as it opens, turned and zoomed, and cut. */
  private static List<ImageData> tour(String screenshot) {
    // The notice of the fallback takes room, so both get the same size here.
    canvas().getParent().setLayoutData(new GridData(450, 420));
    canvas().getParent().requestLayout();
    ImageData opened = picture();
    mouse(new Point(5, 300), new Point(65, 330));
    var wheel = new Event();
    wheel.x = 300;
    wheel.y = 250;
    wheel.count = 3;
    canvas().notifyListeners(SWT.MouseVerticalWheel, wheel);
    ImageData turned = picture();
    enter("model.section", "Section y");
    ImageData cut = picture();
    Robot.screenshot(screenshot);
    return List.of(opened, turned, cut);
  }

  private static Canvas canvas() {
    return find("model.canvas", Canvas.class);
  }

  private static double probed(String field) {
    return Double.parseDouble(read("probe." + field).split(" ")[0]);
  }

  /** Drags with the left button; a click, if the points are the same. */
  private static void mouse(Point from, Point to) {
    for (int type : List.of(SWT.MouseDown, SWT.MouseMove, SWT.MouseUp)) {
      var event = new Event();
      event.button = 1;
      event.x = type == SWT.MouseDown ? from.x : to.x;
      event.y = type == SWT.MouseDown ? from.y : to.y;
      canvas().notifyListeners(type, event);
    }
  }

  /** What the screen shows, once the view has drawn all that was asked for. */
  private static ImageData picture() {
    Canvas canvas = canvas();
    await(
        "the picture",
        () -> Job.getJobManager().find(canvas.getParent().getParent().getParent()).length == 0);
    Robot.settle();
    await("the picture", () -> Boolean.TRUE.equals(canvas.getData("drawn")));
    Robot.settle();
    Point corner = canvas.toDisplay(0, 0);
    var image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
    var gc = new GC(canvas.getDisplay());
    gc.copyArea(image, corner.x, corner.y);
    ImageData data = image.getImageData();
    gc.dispose();
    image.dispose();
    return data;
  }

  private static RGB colour(ImageData image, int at) {
    return image.palette.getRGB(image.getPixel(at % image.width, at / image.width));
  }

  /** Pixels beside the legend that are clearly red, or clearly blue. */
  private static long count(ImageData image, boolean red) {
    return IntStream.range(0, image.width * image.height)
        .filter(at -> at % image.width > MODEL_START)
        .mapToObj(at -> colour(image, at))
        .filter(rgb -> (red ? 1 : -1) * (rgb.red - rgb.blue) > 50)
        .count();
  }

  /** The share of pixels whose colours differ by more than the smoothing of an edge does. */
  private static double difference(ImageData one, ImageData other) {
    assertEquals(List.of(one.width, one.height), List.of(other.width, other.height));
    return IntStream.range(0, one.width * one.height)
        .map(
            at -> {
              RGB a = colour(one, at);
              RGB b = colour(other, at);
              return Math.abs(a.red - b.red)
                          + Math.abs(a.green - b.green)
                          + Math.abs(a.blue - b.blue)
                      > 120
                  ? 1
                  : 0;
            })
        .average()
        .orElseThrow();
  }
}
