package io.striation.ui.internal.form;

import io.striation.core.InputException;
import io.striation.model.Problem;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.study.StudyPackage;
import io.striation.ui.internal.Tasks;
import io.striation.ui.internal.Tone;
import io.striation.ui.internal.Widgets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;

/** The rows that a part holds, such as limits, blocks or sensors, in a table that edits them. */
public final class RowTable extends Composite {
  private static final int MOST_ROWS_SHOWN = 8;

  private final Rows rows;
  private final String id;
  private final Composite frame;
  private final TableViewer viewer;
  private final Label note;
  private final List<Button> forSelection;
  private List<Problem> problems = List.of();
  private String refusal = "";

  /** Whether these children can stand in a table: many, and all of one class. */
  public static boolean suits(EReference holder) {
    EClass type = holder.getEReferenceType();
    return holder.isMany()
        && !type.isAbstract()
        && !Labels.isHidden(type)
        && !Setting.of(type).isEmpty()
        && !StudyPackage.Literals.PART.isSuperTypeOf(type);
  }

  /** Shows the children that the object has in the holder. */
  public RowTable(Composite parent, EObject object, EReference holder, FormOwner owner) {
    super(parent, SWT.NONE);
    rows = new Rows(object, holder, owner);
    id = "rows." + holder.getName();
    GridLayoutFactory.fillDefaults().numColumns(6).spacing(4, 3).applyTo(this);
    String label = Labels.label(holder);
    Widgets.heading(this, label.equals(holder.getName()) ? rows.kind() : label);
    Widgets.button(this, id + ".add", "Add", this::addRow);
    forSelection =
        List.of(
            Widgets.button(this, id + ".copy", "Duplicate", () -> rows.duplicate(selection())),
            Widgets.button(this, id + ".remove", "Remove", () -> rows.remove(selection())));
    Widgets.button(this, id + ".paste", "Paste", this::paste)
        .setToolTipText("Adds rows that were copied from a spreadsheet, with these columns.");
    note = Widgets.identified(Widgets.wrapping(this, ""), id + ".note");
    ((GridData) note.getLayoutData()).horizontalSpan = 6;
    frame = new Composite(this, SWT.NONE);
    frame.setLayout(new TableColumnLayout());
    viewer = new TableViewer(frame, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
    Widgets.identified(viewer.getTable(), id).setHeaderVisible(true);
    viewer.getTable().setLinesVisible(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.addSelectionChangedListener(event -> enableButtons());
    TableViewerEditor.create(
        viewer,
        new ColumnViewerEditorActivationStrategy(viewer),
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
    rows.columns().forEach(this::addColumn);
  }

  private void addColumn(Setting setting) {
    var column = new TableViewerColumn(viewer, SWT.NONE);
    column.getColumn().setText(Slot.title(setting));
    column.getColumn().setToolTipText(setting.help());
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(row -> setting.text((EObject) row)));
    column.setEditingSupport(new Cells(setting));
    int width = Math.max(70, 24 + 8 * Slot.title(setting).length());
    ((TableColumnLayout) frame.getLayout())
        .setColumnData(column.getColumn(), new ColumnWeightData(1, width));
  }

  /** Shows the rows as they are, and the first problem among them. */
  public void refresh(List<Problem> found) {
    problems = found;
    refusal = "";
    List<EObject> all = rows.all();
    if (all.equals(viewer.getInput())) {
      all.stream().limit(1).forEach(any -> viewer.getTable().clearAll());
    } else {
      viewer.setInput(all);
    }
    Table table = viewer.getTable();
    int lines = Math.min(MOST_ROWS_SHOWN, all.size()) + 2;
    GridDataFactory.fillDefaults()
        .span(6, 1)
        .grab(true, false)
        .hint(100, lines * Math.max(24, table.getItemHeight()))
        .exclude(all.isEmpty())
        .applyTo(frame);
    frame.setVisible(!all.isEmpty());
    enableButtons();
    showNote();
  }

  /** Enters the text of a cell that is being edited; gives the reason if it is refused. */
  public Optional<String> commit() {
    refusal = "";
    viewer.applyEditorValue();
    return Optional.of(refusal).filter(reason -> !reason.isEmpty());
  }

  /** Drops the text of a cell that is being edited. */
  public void revert() {
    viewer.cancelEditing();
  }

  private void showNote() {
    String problem = refusal.isEmpty() ? rows.firstOf(problems) : refusal;
    note.setText(LegacyActionTools.escapeMnemonics(problem.isEmpty() ? rows.help() : problem));
    (problem.isEmpty() ? Tone.QUIET : Tone.PROBLEM).applyTo(note);
    note.requestLayout();
  }

  private void enableButtons() {
    forSelection.forEach(button -> button.setEnabled(!viewer.getSelection().isEmpty()));
  }

  private List<EObject> selection() {
    return Arrays.stream(viewer.getStructuredSelection().toArray())
        .map(EObject.class::cast)
        .toList();
  }

  private void addRow() {
    EObject row = rows.add();
    scrollIntoSight();
    viewer.editElement(row, 0);
    // GTK gives the table its final size only when it is next drawn.
    Tasks.later(this, this::scrollIntoSight);
  }

  /** Shows the end of the table, where a new row is. */
  private void scrollIntoSight() {
    if (getParent().getParent() instanceof ScrolledComposite scroller) {
      Widgets.fitHeight(scroller);
      int top = getLocation().y + getSize().y - scroller.getClientArea().height;
      scroller.setOrigin(0, Math.max(scroller.getOrigin().y, top));
    }
  }

  private void paste() {
    var clipboard = new Clipboard(getDisplay());
    String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
    clipboard.dispose();
    attempt("Nothing is pasted. ", () -> rows.paste(text));
  }

  private void attempt(String consequence, Runnable change) {
    try {
      change.run();
    } catch (InputException e) {
      refusal = consequence + e.getMessage();
      showNote();
    }
  }

  @NonNullByDefault({})
  private final class Cells extends EditingSupport {
    private final Setting setting;
    private Optional<CellEditor> last = Optional.empty();

    Cells(Setting setting) {
      super(viewer);
      this.setting = setting;
    }

    private Slot slot(Object row) {
      return new Slot((EObject) row, setting, rows.owner());
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
      last.ifPresent(CellEditor::dispose);
      last = Optional.of(slot(row).cellEditor(viewer.getTable()));
      Widgets.identified(last.get().getControl(), id + ".cell");
      return last.get();
    }

    @Override
    protected boolean canEdit(Object row) {
      return slot(row).fitsACell();
    }

    @Override
    protected Object getValue(Object row) {
      return slot(row).text();
    }

    @Override
    protected void setValue(Object row, Object text) {
      attempt(setting.label() + " is not changed. ", () -> slot(row).enter(String.valueOf(text)));
    }
  }
}
