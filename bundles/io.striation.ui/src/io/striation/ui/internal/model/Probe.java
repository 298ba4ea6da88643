package io.striation.ui.internal.model;

import io.striation.analysis.result.ModelMap;
import io.striation.analysis.result.ModelMap.Field;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.ui.internal.Tasks;
import io.striation.ui.internal.Widgets;
import io.striation.ui.internal.model.Subject.Command;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * The picked node: its id, its position, every field, and what can be done there. It has the same
 * size with no node, so that the model does not jump under the pointer.
 */
final class Probe extends Composite {
  private static final String HINT = "Click the model, or enter an id.";

  private final Text id;
  private final Label position;
  private final Label notice;
  private final Composite values;
  private final Composite commands;
  private List<Command> current = List.of();
  private OptionalInt node = OptionalInt.empty();
  private boolean working;

  /**
   * @param entered gets an id that the user has typed
   */
  Probe(Composite parent, IntConsumer entered) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 4).applyTo(this);
    new Label(this, SWT.NONE).setText("Node");
    id = Widgets.identified(new Text(this, SWT.BORDER), "probe.node");
    GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(id);
    position = Widgets.identified(Widgets.wrapping(this, HINT), "probe.position");
    values = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 1).applyTo(values);
    commands = new Composite(this, SWT.NONE);
    RowLayoutFactory.fillDefaults().applyTo(commands);
    notice = Widgets.notice(this, "probe.notice");
    ((GridData) notice.getLayoutData()).horizontalSpan = 3;
    for (Composite row : List.of(values, commands)) {
      GridDataFactory.fillDefaults()
          .span(3, 1)
          .grab(true, false)
          .hint(100, SWT.DEFAULT)
          .applyTo(row);
    }
    id.addListener(
        SWT.DefaultSelection,
        event -> {
          try {
            entered.accept(Integer.parseInt(id.getText().strip()));
          } catch (NumberFormatException e) {
            tell("A node's id is a whole number.");
          }
        });
  }

  /** Says what was done, or why it was not, until the next pick. */
  void tell(String text) {
    Widgets.tell(notice, text);
  }

  /**
   * Widgets that fit stay, so that a pressed button keeps the focus.
   *
   * @param picked one of the mesh
   */
  void show(ModelMap map, OptionalInt picked, List<Command> offered) {
    if (!picked.equals(node) || !id.isFocusControl()) {
      id.setText(picked.isPresent() ? Integer.toString(picked.getAsInt()) : "");
    }
    node = picked;
    position.setText(
        node.isPresent()
            ? "at "
                + map.mesh().position(node.getAsInt()).orElseThrow().times(map.millimetres())
                + " mm"
            : HINT);
    List.of(values.getChildren()).forEach(Control::dispose);
    for (Field field : map.fields()) {
      new Label(values, SWT.NONE).setText(LegacyActionTools.escapeMnemonics(field.label()));
      Widgets.identified(
          Widgets.wrapping(values, node.isPresent() ? text(field, node.getAsInt()) : "–"),
          "probe." + field.label());
    }
    if (!labels(offered).equals(labels(current))) {
      List.of(commands.getChildren()).forEach(Control::dispose);
      IntStream.range(0, offered.size()).forEach(i -> addButton(offered.get(i).label(), i));
    }
    current = offered;
    enable(node.isPresent() && !working);
    getParent().layout(true, true);
  }

  void clear() {
    current = List.of();
    List.of(commands.getChildren()).forEach(Control::dispose);
  }

  private static List<String> labels(List<Command> all) {
    return all.stream().map(Command::label).toList();
  }

  private void enable(boolean enabled) {
    List.of(commands.getChildren()).forEach(button -> button.setEnabled(enabled));
  }

  private void addButton(String label, int index) {
    Button button = Widgets.identified(new Button(commands, SWT.PUSH), "probe." + label);
    button.setText(LegacyActionTools.escapeMnemonics(label));
    button.addListener(SWT.Selection, event -> node.ifPresent(at -> start(current.get(index), at)));
  }

  private void start(Command command, int at) {
    String name = command.label() + ", at node " + at;
    Tasks.Work<Runnable> work = command.action().apply(at);
    setWorking(true);
    tell(name + "…");

    Job job = Tasks.start(name, this, work, edit -> finish(name, edit), this::tell);
    Tasks.afterwards(job, this, () -> setWorking(false));
  }

  private void setWorking(boolean busy) {
    working = busy;
    enable(node.isPresent() && !busy);
  }

  private void finish(String name, Runnable edit) {
    try {
      edit.run();
      tell("Done: " + name + ".");
    } catch (InputException e) {
      tell(e.getMessage());
    }
  }

  private static String text(Field field, int node) {
    int index = Arrays.binarySearch(field.nodes(), node);
    return index < 0
        ? "no value"
        : (Numbers.format(field.values()[index]) + " " + field.unit()).strip();
  }
}
