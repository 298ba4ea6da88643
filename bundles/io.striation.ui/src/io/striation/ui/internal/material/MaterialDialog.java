package io.striation.ui.internal.material;

import io.striation.analysis.run.MaterialLibraries;
import io.striation.model.edit.Labels;
import io.striation.model.study.Material;
import io.striation.ui.internal.Tasks;
import io.striation.ui.internal.Tone;
import io.striation.ui.internal.Widgets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Lets the user find a material by any word of its name, contents or sources. */
public final class MaterialDialog extends TitleAreaDialog {
  private Shelf shelf = new Shelf(List.of(), List.of());
  private Optional<Material> chosen = Optional.empty();
  private Optional<Job> searching = Optional.empty();

  private MaterialDialog(Shell parent) {
    super(parent);
    setHelpAvailable(false);
  }

  /** A copy of the material that the user chooses; empty if they cancel. */
  public static Optional<Material> ask(Shell parent) {
    var dialog = new MaterialDialog(parent);
    return dialog.open() == OK ? dialog.chosen : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setText("Use Material");
    getButton(OK).setEnabled(false);
    setButtonLayoutData(getButton(OK));
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Materials");
    setTitle("Choose a material");
    setMessage("The study gets a copy of it, with its sources. Check those before you rely on it.");
    var area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(860, 540).applyTo(area);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
    GridDataFactory row = GridDataFactory.fillDefaults().span(2, 1).grab(true, false);
    Text words = new Text(area, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    Widgets.identified(words, "material.search").setMessage("Such as: FAT 90, axle, growth, DNV");
    row.applyTo(words);
    TableViewer list = createList(area);
    Text details = new Text(area, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    row.copy().hint(100, 140).applyTo(Widgets.identified(details, "material.details"));
    Label faults = Widgets.notice(area, "material.faults");
    ((GridData) faults.getLayoutData()).horizontalSpan = 2;
    Tone.QUIET.applyTo(
        Widgets.wrapping(
            area, "Your own libraries are the studies in " + MaterialLibraries.folder()));

    Consumer<Tasks.Work<Shelf>> load =
        reading ->
            Tasks.start(
                "Reading the materials",
                area,
                reading,
                read -> {
                  shelf = read;
                  Widgets.tell(faults, String.join("\n", read.faults()));
                  search(words.getText(), list, details);
                },
                message -> Widgets.tell(faults, message));
    Widgets.button(
        area,
        "material.addLibrary",
        "Add a Library File...",
        () -> browse().ifPresent(file -> load.accept(progress -> Shelf.with(file))));
    words.addListener(SWT.Modify, event -> search(words.getText(), list, details));
    words.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN) {
            list.getTable().setFocus();
          }
        });
    list.addSelectionChangedListener(event -> choose(list, details));
    list.addDoubleClickListener(event -> chosen.ifPresent(material -> okPressed()));
    load.accept(progress -> Shelf.read());
    Tasks.later(words, words::setFocus);
    return area.getParent();
  }

  private static TableViewer createList(Composite area) {
    var list = new TableViewer(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    Widgets.identified(list.getTable(), "material.list").setHeaderVisible(true);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(100, 100)
        .applyTo(list.getTable());
    list.setContentProvider(ArrayContentProvider.getInstance());
    column(list, "Name", 230, item -> Labels.nameOf(item.material()));
    column(list, "Holds", 270, item -> MaterialLibraries.describe(item.material()));
    column(list, "Library", 300, Shelf.Item::library);
    return list;
  }

  private static void column(
      TableViewer list, String title, int width, Function<Shelf.Item, String> text) {
    var column = new TableViewerColumn(list, SWT.NONE);
    column.getColumn().setText(title);
    column.getColumn().setWidth(width);
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(item -> text.apply((Shelf.Item) item)));
  }

  /** Nothing is chosen meanwhile, so that Enter cannot take a hit of the earlier words. */
  private void search(String words, TableViewer list, Text details) {
    searching.ifPresent(Tasks::cancel);
    list.setSelection(StructuredSelection.EMPTY);
    Shelf searched = shelf;
    searching =
        Optional.of(
            Tasks.start(
                "Searching the materials",
                list.getTable(),
                progress -> searched.search(words),
                found -> {
                  list.setInput(found);
                  if (found.isEmpty()) {
                    details.setText("No material has all of these words.");
                  } else if (!words.isBlank()) {
                    list.setSelection(new StructuredSelection(found.get(0)), true);
                  }
                },
                details::setText));
  }

  private void choose(TableViewer list, Text details) {
    Optional<Shelf.Item> item =
        Optional.ofNullable(list.getStructuredSelection().getFirstElement())
            .map(Shelf.Item.class::cast);
    chosen = item.map(Shelf.Item::material);
    details.setText(item.map(Shelf.Item::details).orElse(""));
    getButton(OK).setEnabled(chosen.isPresent());
  }

  private Optional<Path> browse() {
    var dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setText("Add a Library File");
    dialog.setFilterExtensions(new String[] {"*.fatigue"});
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
