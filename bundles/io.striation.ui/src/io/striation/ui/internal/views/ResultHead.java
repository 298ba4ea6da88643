package io.striation.ui.internal.views;

import io.striation.analysis.result.Value;
import io.striation.analysis.run.Outcome;
import io.striation.analysis.run.Verdict;
import io.striation.ui.internal.Tone;
import io.striation.ui.internal.Widgets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** What stands above a result's tabs: its verdict, its main figures and its warnings. */
final class ResultHead extends Composite {
  private static final int MOST_LINES = 3;
  private static final int HIGH_PANEL = 600;

  private record Figure(String key, Label label, Label number, Label remark) {}

  private final Badge verdict;
  private final Label limits;
  private final Label compared;
  private final Composite row;
  private final Label notice;
  private final List<Figure> figures = new ArrayList<>();
  private List<Verdict> verdicts = List.of();
  private List<String> warnings = List.of();

  /**
   * @param turnTo opens the tab of this title
   */
  ResultHead(Composite parent, Consumer<String> turnTo) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 3).applyTo(this);
    verdict = new Badge(this, "result.verdict");
    limits = Widgets.identified(Widgets.wrapping(this, ""), "result.limits");
    row = new Composite(this, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(2).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    compared = Widgets.identified(Widgets.wrapping(this, ""), "result.compared");
    notice = Widgets.notice(this, "result.warnings");
    for (Control wide : List.of(row, compared, notice)) {
      ((GridData) wide.getLayoutData()).horizontalSpan = 2;
    }
    notice.setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    notice.addListener(SWT.MouseUp, event -> turnTo.accept("Warnings"));
    compared.setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    compared.setToolTipText("Click to see the inputs that differ");
    compared.addListener(SWT.MouseUp, event -> turnTo.accept(InputChanges.TITLE));
    addListener(SWT.Resize, event -> fitWarnings());
  }

  void show(Outcome outcome, Optional<Comparison> comparison) {
    verdicts = outcome.verdicts();
    List<Verdict> worstFirst =
        verdicts.stream().sorted(Comparator.comparing(Verdict::passed)).toList();
    int more = verdicts.size() - MOST_LINES;
    Widgets.tell(
        limits,
        worstFirst.stream()
                .limit(MOST_LINES)
                .map(one -> (one.passed() ? "✓ " : "✗ ") + one.text())
                .collect(Collectors.joining("   "))
            + (more > 0 ? "   The tab Limits has " + more + " more." : ""));
    showFigures(outcome.result().values().stream().filter(Value::isMain).toList(), comparison);
    Widgets.tell(compared, comparison.map(ResultHead::describe).orElse(""));
    warnings = outcome.result().warnings();
    fitWarnings();
  }

  private static String describe(Comparison both) {
    var changes = both.inputs();
    String inputs = changes.rows() == 1 ? "One input differs." : changes.rows() + " inputs differ.";
    if (changes.rows() == 0) {
      inputs = "No input differs.";
    } else if (changes.rows() == 1 && String.join("", changes.row(0)).length() < 80) {
      List<String> row = changes.row(0);
      inputs = row.get(1) + " is " + row.get(2) + " here and " + row.get(3) + " there.";
    }
    return "Other run – " + both.other().title() + ". " + inputs;
  }

  /** Only a finished run of the study as it is now has a verdict in colour. */
  void setStanding(boolean outdated, boolean finished) {
    figures.forEach(figure -> (outdated ? Tone.QUIET : Tone.STRONG).applyTo(figure.number()));
    boolean passed = verdicts.stream().allMatch(Verdict::passed);
    if (verdicts.isEmpty()) {
      verdict.hide();
    } else {
      verdict.show(
          (passed ? "PASS" : "FAIL")
              + (outdated ? " before the change" : finished ? "" : " so far"),
          outdated || !finished && passed ? Badge.GREY : passed ? Badge.GREEN : Badge.RED,
          "Whether the figures keep the limits of this analysis");
    }
  }

  private void showFigures(List<Value> values, Optional<Comparison> comparison) {
    List<String> keys = values.stream().map(Value::key).toList();
    if (!keys.equals(figures.stream().map(Figure::key).toList())) {
      List.of(row.getChildren()).forEach(Control::dispose);
      figures.clear();
      keys.forEach(this::addFigure);
    }
    for (int i = 0; i < values.size(); i++) {
      Value value = values.get(i);
      Figure figure = figures.get(i);
      figure.label().setText(LegacyActionTools.escapeMnemonics(value.label()));
      figure.number().setText(LegacyActionTools.escapeMnemonics(value.text()));
      Widgets.tell(figure.remark(), comparison.map(both -> both.remark(value)).orElse(""));
    }
  }

  private void addFigure(String key) {
    var box = new Composite(row, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).extendedMargins(0, 20, 0, 0).applyTo(box);
    var figure =
        new Figure(
            key,
            new Label(box, SWT.NONE),
            Widgets.identified(new Label(box, SWT.NONE), "value." + key),
            Widgets.identified(new Label(box, SWT.NONE), "change." + key));
    figure.number().setFont(JFaceResources.getHeaderFont());
    GridDataFactory.swtDefaults().applyTo(figure.remark());
    figures.add(figure);
  }

  /** Warnings that would crowd out the charts get a line each. */
  private void fitWarnings() {
    List<String> lines = warnings.stream().map(warning -> "⚠ " + warning).toList();
    int width = Math.max(100, getSize().x - 8);
    var gc = new GC(notice);
    try {
      int needed = lines.stream().mapToInt(line -> 1 + gc.textExtent(line).x / width).sum();
      if (getSize().x > 0 && needed > (getParent().getSize().y > HIGH_PANEL ? 8 : 4)) {
        int count = lines.size() > MOST_LINES ? MOST_LINES - 1 : lines.size();
        List<String> cut = new ArrayList<>();
        lines.subList(0, count).forEach(line -> cut.add(shortened(gc, line, width)));
        if (count < lines.size()) {
          cut.add("⚠ And " + (lines.size() - count) + " more: click to read all.");
        }
        lines = cut;
      }
    } finally {
      gc.dispose();
    }
    Widgets.tell(notice, String.join("\n", lines));
    notice.setToolTipText(warnings.isEmpty() ? null : "Click to read all warnings");
  }

  private static String shortened(GC gc, String line, int width) {
    String text = line;
    for (int end = line.lastIndexOf(' ', width / 4);
        end > 0 && gc.textExtent(text).x > width;
        end = line.lastIndexOf(' ', end - 1)) {
      text = line.substring(0, end) + " … more";
    }
    return text;
  }
}
