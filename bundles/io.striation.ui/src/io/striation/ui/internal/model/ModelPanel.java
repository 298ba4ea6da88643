package io.striation.ui.internal.model;

import io.striation.fe.Vector3;
import io.striation.report.ChartSheet;
import io.striation.report.scene.Body;
import io.striation.report.scene.Plane;
import io.striation.ui.internal.Exports;
import io.striation.ui.internal.Menus;
import io.striation.ui.internal.Tasks;
import io.striation.ui.internal.Widgets;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;

/** The inside of the 3D view: what it shows, its tools, the model and the probe. */
final class ModelPanel extends Composite {
  private static final int MOST_WARNINGS = 2;
  private static final String HINT =
      "Select an FE result in a study, or run a damage map, to see the model here.";

  private final Combo titles;
  private final Combo choices;
  private final Label outdatedNotice;
  private final Label warnings;
  private final Label status;
  private final Composite content;
  private final Viewport viewport;
  private final SectionBar section;
  private final Probe probe;
  private final List<Subject> subjects = new ArrayList<>();

  /** One stage is built at a time, so that a dragged slider does not start many. */
  private final Object building = new Object();

  private Optional<Stage> stage = Optional.empty();
  private Optional<Job> job = Optional.empty();
  private OptionalInt picked = OptionalInt.empty();

  /** A node that was chosen elsewhere, and is picked once its subject is on the stage. */
  private OptionalInt awaited = OptionalInt.empty();

  /** Counts the requests, so that only the answer to the last one is shown. */
  private int requests;

  ModelPanel(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 4).spacing(0, 4).applyTo(this);
    var top = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(top);
    titles = combo(top, "model.subject");
    choices = combo(top, "model.field");
    outdatedNotice = Widgets.notice(this, "model.outdated");
    warnings = Widgets.notice(this, "model.warnings");
    status = Widgets.identified(Widgets.wrapping(this, ""), "model.status");
    content = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(content);
    var tools = new Composite(content, SWT.NONE);
    Label fallback = Widgets.notice(content, "model.fallback");
    viewport =
        new Viewport(
            content,
            this::clicked,
            reason -> Widgets.tell(fallback, " Drawn without OpenGL, which is slower: " + reason));
    addTools(tools);
    section = new SectionBar(content, () -> viewport.camera().eye(), () -> picked, this::load);
    probe = new Probe(content, this::entered);
    for (Control row : List.of(top, tools, section, probe)) {
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    }
    for (Control area : List.of(content, viewport)) {
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(area);
    }
    addListener(SWT.Dispose, event -> job.ifPresent(Job::cancel));
    blank(HINT);
  }

  private Combo combo(Composite parent, String id) {
    Combo combo = Widgets.identified(new Combo(parent, SWT.READ_ONLY), id);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, event -> load());
    return combo;
  }

  private void addTools(Composite tools) {
    RowLayoutFactory.fillDefaults().center(true).applyTo(tools);

    tool(tools, "Fit", "Shows all of the model (F)", viewport::fit);
    tool(tools, "Iso", "Looks from a corner", () -> viewport.lookFrom(new Vector3(1, -1, 1)));
    for (int axis = 0; axis < 3; axis++) {
      Vector3 direction = Body.axis(axis);
      String name = "XYZ".substring(axis, axis + 1);
      tool(
          tools,
          name,
          "Looks along this axis; press again for the other side",
          () ->
              viewport.lookFrom(
                  direction.times(viewport.camera().eye().dot(direction) > 0.999 ? -1 : 1)));
    }
    check(tools, "Edges", viewport::showEdges);
    check(tools, "Labels", viewport::showLabels);
    Widgets.identified(
        Menus.tool(new ToolBar(tools, SWT.FLAT | SWT.RIGHT), "Export", this::fillExports),
        "model.export");
  }

  private void fillExports(Menu menu) {
    Supplier<BufferedImage> picture = viewport.picture();
    Menus.add(menu, "Copy Picture", () -> Exports.copyPicture(this, picture));
    Menus.add(
        menu,
        "Save as PNG...",
        () ->
            Exports.save(
                this,
                choices.getText(),
                ".png",
                (out, progress) -> ChartSheet.png(picture.get(), out)));
  }

  private static void tool(Composite parent, String text, String help, Runnable action) {
    Button item = Widgets.identified(new Button(parent, SWT.PUSH), "model." + text);
    item.setText(text);
    item.setToolTipText(help);
    item.addListener(SWT.Selection, event -> action.run());
  }

  private static void check(Composite parent, String text, Consumer<Boolean> change) {
    Button box = Widgets.identified(new Button(parent, SWT.CHECK), "model." + text);
    box.setText(text);
    box.setData("org.eclipse.e4.ui.css.disabled", true); // or the theme would hide the tick
    box.setSelection(true);
    box.addListener(SWT.Selection, event -> change.accept(box.getSelection()));
  }

  /** Shows the first of these. Earlier subjects stay on offer as long as their studies are open. */
  void show(List<? extends Subject> offered) {
    List<Subject> found = offered.stream().map(this::known).toList();
    List<String> names = found.stream().map(Subject::title).toList();
    boolean onStage = isOnStage(found.get(0));
    subjects.removeIf(old -> !old.isOpen() || names.contains(old.title()));
    subjects.addAll(0, found);
    listSubjects(0);
    if (!onStage) {
      load();
    }
  }

  private void listSubjects(int chosen) {
    titles.setItems(subjects.stream().map(Subject::title).toArray(String[]::new));
    titles.select(chosen);
  }

  private boolean isOnStage(Subject subject) {
    return stage.filter(shown -> shown.subject() == subject).isPresent()
        && chosen().filter(subject::equals).isPresent();
  }

  /** What has been read, and is still up to date, is not read again. */
  private Subject known(Subject subject) {
    return subjects.stream()
        .filter(old -> subject.repeats(old) && !old.isOutdated())
        .findAny()
        .orElse(subject);
  }

  void replace(Subject later) {
    subjects.replaceAll(old -> old.title().equals(later.title()) ? later : old);
    if (chosen().filter(later::equals).isPresent()) {
      load();
    }
  }

  /** Picks a node that another view has chosen. */
  void select(Subject subject, int node) {
    if (isOnStage(subject)) {
      reveal(node);
    } else {
      show(List.of(subject));
      awaited = OptionalInt.of(node);
    }
  }

  void followStudies() {
    Optional<Subject> front = chosen();
    if (subjects.removeIf(old -> !old.isOpen())) {
      listSubjects(Math.max(0, front.map(subjects::indexOf).orElse(0)));
      if (stage.filter(shown -> !shown.subject().isOpen()).isPresent()) {
        stage = Optional.empty();
        picked = OptionalInt.empty();
        viewport.clear();
        section.clear();
        probe.clear();
      }
      load();
    }
    updateTools();
  }

  private void updateTools() {
    Optional<Stage> shown = stage.filter(one -> isOnStage(one.subject()) && one.subject().isOpen());
    Widgets.tell(
        outdatedNotice,
        shown.filter(one -> one.subject().isOutdated()).isPresent()
            ? " Out of date: a setting or a file that this picture rests on has changed."
            : "");
    shown.ifPresent(
        one ->
            probe.show(
                one.contours().map(),
                picked,
                one.subject().commands(one.choices().names().indexOf(one.choice()))));
  }

  Optional<Subject> chosen() {
    return subjects.stream().skip(Math.max(0, titles.getSelectionIndex())).findFirst();
  }

  /**
   * Builds what the controls ask for. An earlier run of the same part stays in view meanwhile, so
   * that nothing flickers; another part's model does not.
   */
  private void load() {
    int request = ++requests;
    awaited = OptionalInt.empty();
    job.ifPresent(Job::cancel);
    job = Optional.empty();
    Optional<Subject> wanted = chosen();
    if (wanted.isEmpty()) {
      blank(HINT);
      return;
    }
    Subject subject = wanted.get();
    String choice = choices.getText();
    Plane plane = section.plane();
    Optional<Stage> before = stage;
    if (before.filter(shown -> shown.subject().title().equals(subject.title())).isEmpty()) {
      blank("Reading " + subject.title() + "…");
    }
    job =
        Optional.of(
            Tasks.start(
                "Showing " + subject.title(),
                this,
                progress -> {
                  synchronized (building) {
                    progress.report(0);
                    return Stage.of(subject, choice, plane, before, progress);
                  }
                },
                next -> answer(request, () -> present(next)),
                message -> answer(request, () -> refuse(subject, message))));
  }

  private void answer(int request, Runnable action) {
    if (request == requests) {
      action.run();
    }
  }

  /** A faulty case leaves the others to be chosen. */
  private void refuse(Subject subject, String message) {
    blank(message);
    choices.setVisible(stage.filter(shown -> shown.subject() == subject).isPresent());
  }

  private void blank(String text) {
    setStatus(text);
    Widgets.tell(warnings, "");
    Widgets.tell(outdatedNotice, "");
  }

  /** A text takes the place of the model. */
  private void setStatus(String text) {
    Widgets.tell(status, text);
    titles.setVisible(!subjects.isEmpty());
    choices.setVisible(text.isEmpty());
    content.setVisible(text.isEmpty());
  }

  private void present(Stage next) {
    if (stage.filter(old -> old.choices() == next.choices()).isEmpty()) {
      choices.setItems(next.choices().names().toArray(String[]::new));
    }
    choices.select(next.choices().names().indexOf(next.choice()));
    stage = Optional.of(next);
    setStatus("");
    List<String> doubts = next.contours().warnings();
    List<String> lines =
        new ArrayList<>(doubts.stream().limit(MOST_WARNINGS).map(w -> "⚠ " + w).toList());
    if (doubts.size() > MOST_WARNINGS) {
      lines.add("⚠ And " + (doubts.size() - MOST_WARNINGS) + " more: point here to read them.");
    }
    Widgets.tell(warnings, String.join("\n", lines));
    warnings.setToolTipText(String.join("\n\n", doubts));
    section.setBody(next.scene().body(), next.contours().map().millimetres(), next.sameShape());
    pick(
        next.sameShape() && picked.isPresent() && has(picked.getAsInt())
            ? picked
            : OptionalInt.empty());
    viewport.show(next);
    awaited.ifPresent(this::reveal);
    awaited = OptionalInt.empty();
  }

  private boolean has(int node) {
    return stage.flatMap(shown -> shown.scene().body().place(node)).isPresent();
  }

  private void pick(OptionalInt node) {
    picked = node;
    probe.tell("");
    updateTools();
    viewport.mark(node);
  }

  private void reveal(int node) {
    if (has(node)) {
      pick(OptionalInt.of(node));
      viewport.reveal(node);
    } else {
      pick(OptionalInt.empty());
      probe.tell("The mesh has no node " + node + ".");
    }
  }

  private void clicked(OptionalInt node) {
    pick(node);
    node.ifPresent(this::tellOtherViews);
  }

  private void entered(int node) {
    reveal(node);
    tellOtherViews(node);
  }

  private void tellOtherViews(int node) {
    stage.ifPresent(
        shown ->
            shown.scene().spots().stream()
                .filter(spot -> spot.node() == node)
                .findFirst()
                .ifPresent(shown.subject()::picked));
  }
}
