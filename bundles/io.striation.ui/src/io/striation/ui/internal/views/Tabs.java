package io.striation.ui.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A folder that is filled again and again, and keeps the tabs that are still wanted. */
final class Tabs extends CTabFolder {
  /** GTK complains of scroll bars without room, as they would be in a tab not yet shown. */
  static final int FIRST_SIZE = 500;

  private static final String TITLE = "title";
  private static final int SHORT_TITLE = 12;

  private final List<CTabItem> wanted = new ArrayList<>();

  /**
   * @param side {@code SWT.TOP} or {@code SWT.BOTTOM}
   */
  Tabs(Composite parent, int side) {
    super(parent, side | SWT.FLAT);
  }

  /** The content of the tab with this key, which is made after the wanted ones if there is none. */
  <C extends Control> C want(String title, Object key, Class<C> kind, Supplier<C> create) {
    CTabItem tab =
        Arrays.stream(getItems())
            .filter(old -> key.equals(old.getData()) && kind.isInstance(old.getControl()))
            .filter(old -> !wanted.contains(old))
            .findFirst()
            .orElseGet(() -> add(title, key, create.get()));
    wanted.add(tab);
    return kind.cast(tab.getControl());
  }

  private CTabItem add(String title, Object key, Control content) {
    int last = wanted.stream().mapToInt(this::indexOf).max().orElse(-1);
    var tab = new CTabItem(this, SWT.NONE, last + 1);
    tab.setText(LegacyActionTools.escapeMnemonics(title));
    tab.setToolTipText(title.length() > SHORT_TITLE ? tab.getText() : null);
    tab.setData(key);
    tab.setData(TITLE, title);
    content.setSize(FIRST_SIZE, FIRST_SIZE);
    tab.setControl(content);
    return tab;
  }

  /** Ends a filling: the tabs that it did not want go. */
  void dropOthers() {
    String before = front();
    for (CTabItem old : getItems()) {
      if (!wanted.contains(old)) {
        Control content = old.getControl();
        old.dispose();
        content.dispose();
      }
    }
    wanted.clear();
    if (!turnTo(before)) {
      setSelection(0);
    }
  }

  /** The title of the tab in front; empty if there is none. */
  String front() {
    return getSelectionIndex() < 0 ? "" : (String) getSelection().getData(TITLE);
  }

  /** What is seen, through folders within this one. */
  Control frontContent() {
    Control content = getSelection().getControl();
    return content instanceof Tabs inner ? inner.frontContent() : content;
  }

  /** The contents of all tabs, also of the folders within. */
  List<Control> contents() {
    return Arrays.stream(getItems())
        .map(CTabItem::getControl)
        .flatMap(one -> (one instanceof Tabs inner ? inner.contents() : List.of(one)).stream())
        .toList();
  }

  /** False if there is no such tab. */
  boolean turnTo(String title) {
    Optional<CTabItem> found =
        Arrays.stream(getItems()).filter(tab -> title.equals(tab.getData(TITLE))).findFirst();
    found.filter(tab -> !title.equals(front())).ifPresent(this::setSelection);
    return found.isPresent();
  }
}
