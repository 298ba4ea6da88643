package io.striation.ui.internal.model;

import io.striation.core.Numbers;
import io.striation.fe.Vector3;
import io.striation.report.scene.Body;
import io.striation.report.scene.Plane;
import io.striation.ui.internal.Widgets;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;

/** Sets a section plane across one of the model's axes. */
final class SectionBar extends Composite {
  private static final int STEPS = 1000;

  private final Combo axes;
  private final Scale slider;
  private final Label position;
  private final Button flip;
  private final Runnable changed;
  private Optional<Body> body = Optional.empty();
  private double millimetres = 1;

  /** Along the axis in the scene. */
  private double offset;

  /** 1 if the side to which the axis points is removed, else -1. */
  private int side = 1;

  /**
   * @param eye the direction toward the viewer, whose half is removed at first
   * @param picked the node through which a new plane goes
   */
  SectionBar(
      Composite parent, Supplier<Vector3> eye, Supplier<OptionalInt> picked, Runnable changed) {
    super(parent, SWT.NONE);
    this.changed = changed;
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(this);
    axes = Widgets.identified(new Combo(this, SWT.READ_ONLY), "model.section");
    axes.setItems("No section", "Section x", "Section y", "Section z");
    axes.select(0);
    axes.setToolTipText("Cuts across an axis, at first through the picked node");
    slider = Widgets.identified(new Scale(this, SWT.HORIZONTAL), "model.offset");
    slider.setMaximum(STEPS);
    slider.setSelection(STEPS / 2);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(slider);
    position = Widgets.identified(new Label(this, SWT.RIGHT), "model.position");
    GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(position);
    flip = Widgets.identified(new Button(this, SWT.PUSH), "model.flip");
    flip.setText("Flip");
    flip.setToolTipText("Removes the other half");
    axes.addListener(SWT.Selection, event -> start(eye.get(), picked.get()));
    slider.addListener(SWT.Selection, event -> slide());
    flip.addListener(
        SWT.Selection,
        event -> {
          side = -side;
          changed.run();
        });
    updateControls();
  }

  /**
   * @param unit mm in a unit of the mesh
   * @param keep whether the plane stays, as it can where the shape is the same
   */
  void setBody(Body next, double unit, boolean keep) {
    body = Optional.of(next);
    millimetres = unit;
    if (!keep) {
      axes.select(0);
    }
    updateControls();
  }

  void clear() {
    body = Optional.empty();
    axes.select(0);
  }

  Plane plane() {
    return isOn() ? new Plane(axis().times(side), side * offset) : Plane.NONE;
  }

  private boolean isOn() {
    return axes.getSelectionIndex() > 0 && body.isPresent();
  }

  private Vector3 axis() {
    return Body.axis(axes.getSelectionIndex() - 1);
  }

  private double reach() {
    return body.orElseThrow().reach().dot(axis());
  }

  private void start(Vector3 eye, OptionalInt picked) {
    if (isOn()) {
      side = eye.dot(axis()) < 0 ? -1 : 1;
      offset =
          picked.isEmpty()
              ? 0
              : body.orElseThrow().place(picked.getAsInt()).map(axis()::dot).orElse(0.0);
      slider.setSelection((int) Math.round(STEPS * (1 + offset / Math.max(1e-9, reach())) / 2));
    }
    updateControls();
    changed.run();
  }

  private void slide() {
    if (isOn()) {
      offset = reach() * (2.0 * slider.getSelection() / STEPS - 1);
      updateControls();
      changed.run();
    }
  }

  private void updateControls() {
    slider.setEnabled(isOn());
    flip.setEnabled(isOn());
    if (isOn()) {
      double at = body.orElseThrow().inMesh(axis().times(offset)).dot(axis()) * millimetres;
      position.setText(Numbers.format(Math.rint(at * 1e6) / 1e6, 5) + " mm");
    } else {
      position.setText("");
    }
  }
}
