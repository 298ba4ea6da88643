package io.striation.ui.internal.views;

import io.striation.analysis.result.ModelMap.Spot;
import io.striation.model.edit.Labels;
import io.striation.model.study.Part;
import io.striation.ui.internal.Menus;
import io.striation.ui.internal.Widgets;
import io.striation.ui.internal.model.ModelView;
import io.striation.ui.internal.views.Run.State;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;

/** The runs that a view holds: which one is shown, how it stands, and its tools. */
final class OutcomeChooser extends Composite implements ResultPanel.Listener {
  private static final String ADOPT = "result.adopt";

  private final IViewPart view;
  private final Label hint;
  private final Composite top;
  private final Combo names;
  private final Badge progress;
  private final Badge outdated;
  private final ToolBar tools;
  private final Composite body;
  private final LiveSettings live;
  private final Map<String, Run> runs = new LinkedHashMap<>();
  private final Map<String, ModelLink> links = new HashMap<>();
  private final Shelf shelf = new Shelf();
  private Optional<Origin> origin = Optional.empty();
  private Optional<ResultPanel> panel = Optional.empty();

  /** The run in the panel. */
  private Optional<Run> shown = Optional.empty();

  /** The title of the run that it is compared with. */
  private Optional<String> compared = Optional.empty();

  OutcomeChooser(Composite parent, String hint, IViewPart view) {
    super(parent, SWT.NONE);
    this.view = view;
    GridLayoutFactory.fillDefaults().margins(8, 3).spacing(8, 2).applyTo(this);
    this.hint = Widgets.wrapping(this, hint);
    top = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 0).applyTo(top);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    names = Widgets.identified(new Combo(top, SWT.READ_ONLY), "result.names");
    names.addListener(SWT.Selection, event -> showChosen());
    progress = new Badge(top, "result.state");
    outdated = new Badge(top, "result.outdated");
    tools = new ToolBar(top, SWT.FLAT | SWT.RIGHT);
    addTools(tools);
    body = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(body);
    live = new LiveSettings(body);
    showChosen();
  }

  private void addTools(ToolBar bar) {
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).grab(true, false).applyTo(bar);
    ToolItem again = Widgets.identified(new ToolItem(bar, SWT.PUSH), "result.run");
    again.setText("Run Again");
    again.setToolTipText("Runs this part with the study as it is now");
    again.addListener(SWT.Selection, event -> part().ifPresent(origin.orElseThrow()::run));
    Widgets.identified(Menus.tool(bar, "Compare", this::fillComparisons), "result.compare");
    Widgets.identified(Menus.tool(bar, "Export", this::fillExports), "result.export");
  }

  private void fillComparisons(Menu menu) {
    shown.ifPresent(run -> shelf.fill(menu, title(run), run, runs.values(), this::showChosen));
  }

  private void fillExports(Menu menu) {
    shown.ifPresent(run -> panel.orElseThrow().fill(menu, run.name()));
  }

  private String title(Run run) {
    return run.name() + " in " + origin.orElseThrow().file().path().getFileName();
  }

  /** Turns to the first of these. Runs of the same editor's other parts stay with those parts. */
  void show(Origin source, List<Run> found) {
    if (origin.filter(known -> known == source).isEmpty()) {
      clear();
    }
    origin = Optional.of(source);
    runs.keySet().removeIf(name -> Basis.part(source.file(), name).isEmpty());
    for (Run run : found) {
      Optional.ofNullable(runs.get(run.name()))
          .filter(old -> old.basis() != run.basis())
          .ifPresent(shelf::retire);
      put(run);
    }
    links.keySet().retainAll(runs.keySet());
    String[] titles = runs.values().stream().map(this::title).toArray(String[]::new);
    if (!Arrays.equals(titles, names.getItems())) {
      names.setItems(titles);
    }
    names.select(List.copyOf(runs.keySet()).indexOf(found.get(0).name()));
    showChosen();
    ModelView.show(page(), found.stream().flatMap(run -> link(run).subjects().stream()).toList());
  }

  /** Takes a later state of a run that is here, and leaves the user's choice alone. */
  void advance(Run run) {
    if (runs.values().stream()
        .anyMatch(old -> old.basis() == run.basis() && old.name().equals(run.name()))) {
      put(run);
      if (shown.filter(front -> front.name().equals(run.name())).isPresent()) {
        showChosen();
      }
      ModelView.replace(page(), link(run).subjects());
    }
  }

  private void put(Run run) {
    runs.put(run.name(), run);
    links.put(run.name(), new ModelLink(page(), origin.orElseThrow(), run, s -> turnTo(run, s)));
  }

  /** Empties the view. Its runs can still be compared with as the previous ones. */
  void withdraw() {
    runs.values().forEach(shelf::retire);
    runs.clear();
    links.clear();
    names.removeAll();
    showChosen();
  }

  private void clear() {
    withdraw();
    shelf.forgetPrevious();
    origin = Optional.empty();
  }

  /** Nothing watches the files of a closed study, so its runs could go out of date unmarked. */
  void follow() {
    if (origin.filter(known -> !known.isOpen()).isPresent()) {
      clear();
    } else if (!compared.equals(comparedNow())) {
      showChosen(); // the other run has gone out of date, or holds again
    } else {
      updateTools();
    }
  }

  private Optional<String> comparedNow() {
    return shown
        .flatMap(run -> shelf.comparison(run, runs.values()))
        .map(both -> both.other().title());
  }

  private IWorkbenchPage page() {
    return view.getSite().getPage();
  }

  private ModelLink link(Run run) {
    return Optional.ofNullable(links.get(run.name())).orElseThrow();
  }

  /** Brings a hot spot's page to the front, if its run is still here. */
  private void turnTo(Run run, Spot spot) {
    if (!isDisposed() && runs.containsValue(run)) {
      turnTo(run.name());
      panel.orElseThrow().turnTo(spot);
    }
  }

  /** Brings the run of a part to the front, if it is here. */
  void turnTo(String name) {
    int index = List.copyOf(runs.keySet()).indexOf(name);
    if (index >= 0) {
      if (names.getSelectionIndex() != index) {
        names.select(index);
        showChosen();
      }
      page().bringToTop(view);
    }
  }

  private void showChosen() {
    Optional<Run> before = shown;
    shown = runs.values().stream().skip(Math.max(0, names.getSelectionIndex())).findFirst();
    String tab = panel.map(old -> old.tabs().front()).orElse("");
    if (!shown.map(Run::name).equals(before.map(Run::name))) {
      panel.ifPresent(Control::dispose);
      panel = shown.map(run -> new ResultPanel(body, this));
      panel.ifPresent(GridDataFactory.fillDefaults().grab(true, true).hint(100, 100)::applyTo);
    }
    shown.ifPresent(
        run -> {
          boolean same = before.filter(old -> old.basis() == run.basis()).isPresent();
          panel.orElseThrow().show(run.outcome(), shelf.comparison(run, runs.values()), same);
          panel.orElseThrow().tabs().turnTo(tab);
        });
    compared = comparedNow();
    updateTools();
  }

  private void updateTools() {
    shown.ifPresent(this::showStanding);
    List<String> made =
        shown.stream()
            .flatMap(run -> run.outcome().result().parts().stream())
            .map(Labels::nameOf)
            .toList();
    offerParts(part().isPresent() ? made : List.of());
    reveal(top, shown.isPresent());
    reveal(hint, shown.isEmpty());
    live.show(origin, part());
    layout(true, true);
  }

  private void offerParts(List<String> made) {
    boolean offered = ADOPT.equals(tools.getItem(0).getData("id"));
    if (offered && made.isEmpty()) {
      List.of(tools.getItem(0), tools.getItem(1)).forEach(ToolItem::dispose);
    } else if (!offered && !made.isEmpty()) {
      new ToolItem(tools, SWT.SEPARATOR, 0);
      ToolItem item = Widgets.identified(new ToolItem(tools, SWT.PUSH, 0), ADOPT);
      item.setText("Add to Study");
      item.addListener(SWT.Selection, event -> adoptParts());
    }
    if (!made.isEmpty()) {
      String help = "Adds " + String.join(", ", made) + " to the study";
      tools.getItem(0).setToolTipText(LegacyActionTools.escapeMnemonics(help));
    }
  }

  /** The files of a run that follows them are meant to change. */
  private void showStanding(Run run) {
    if (run.state() == State.RUNNING) {
      run.basis().follow(run.outcome());
      progress.show("Running, " + run.clock(), Badge.BLUE, "The result so far. Stop ends the run.");
    } else if (run.state() == State.STOPPED) {
      progress.show("Stopped, " + run.clock(), Badge.GREY, "The last result before the run ended");
    } else {
      progress.hide();
    }
    boolean stale = run.isOutdated();
    if (stale) {
      outdated.show(
          "Out of date",
          Badge.AMBER,
          "A setting or a file that this result rests on has changed since its run.");
    } else {
      outdated.hide();
    }
    panel.orElseThrow().head().setStanding(stale, run.state() == State.FINISHED);
  }

  @Override
  public void change(Map<String, String> texts) {
    part().ifPresent(part -> LiveSettings.change(origin.orElseThrow(), part, texts));
  }

  @Override
  public void tabChosen(String title) {
    shown.ifPresent(run -> link(run).pageChosen(title));
  }

  @Override
  public void nodeChosen(int node) {
    shown.ifPresent(run -> link(run).nodeChosen(node));
  }

  private void adoptParts() {
    for (Part part : shown.orElseThrow().outcome().result().parts()) {
      origin.orElseThrow().add(EcoreUtil.copy(part), part.getName());
    }
  }

  /** The part of the shown run in the open study. */
  private Optional<Part> part() {
    return origin
        .filter(Origin::isOpen)
        .flatMap(open -> shown.flatMap(run -> Basis.part(open.file(), run.name())))
        .map(Part.class::cast);
  }

  private static void reveal(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
  }
}
