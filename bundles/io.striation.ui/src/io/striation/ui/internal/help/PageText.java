package io.striation.ui.internal.help;

import io.striation.ui.internal.Tone;
import io.striation.ui.internal.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Shows a page as text that can be selected and copied, and whose links can be clicked. */
final class PageText {
  private static final int INDENT = 16;

  private final StyledText widget;
  private final Font title;
  private final Font heading;
  private List<Markdown.Span> spans = List.of();

  /**
   * @param follow gets the target of a link
   */
  PageText(Composite parent, Consumer<String> follow) {
    widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    Widgets.identified(widget, "help.text").setMargins(12, 8, 12, 8);
    widget.setData(Tone.CSS_ID, "striation-help");
    widget.setLineSpacing(2);
    widget.setCaret(null);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(widget);
    var fonts = new LocalResourceManager(JFaceResources.getResources(), widget);
    FontDescriptor bold = FontDescriptor.createFrom(widget.getFont()).setStyle(SWT.BOLD);
    title = fonts.create(bold.increaseHeight(4));
    heading = fonts.create(bold.increaseHeight(1));
    widget.addListener(
        SWT.MouseMove,
        event ->
            widget.setCursor(
                linkAt(event).isEmpty() ? null : event.display.getSystemCursor(SWT.CURSOR_HAND)));
    widget.addListener(
        SWT.MouseUp,
        event ->
            linkAt(event)
                .filter(link -> event.button == 1 && widget.getSelectionCount() == 0)
                .ifPresent(follow));
  }

  StyledText widget() {
    return widget;
  }

  void show(Markdown page) {
    spans = page.spans();
    widget.setText(page.text());
    // Spans overlap, and the ranges of the widget must not.
    var cuts = new TreeSet<Integer>();
    spans.forEach(span -> cuts.addAll(List.of(span.start(), span.start() + span.length())));
    var ranges = new TreeMap<Integer, StyleRange>();
    cuts.forEach(
        cut -> {
          Integer end = cuts.higher(cut);
          if (end != null) {
            ranges.put(cut, new StyleRange(cut, end - cut, null, null));
          }
        });
    for (Markdown.Span span : spans) {
      if (span.look() == Markdown.Look.ITEM) {
        widget.setLineWrapIndent(widget.getLineAtOffset(span.start()), 1, INDENT);
      }
      ranges
          .subMap(span.start(), span.start() + span.length())
          .values()
          .forEach(range -> style(range, span.look()));
    }
    widget.setStyleRanges(ranges.values().toArray(StyleRange[]::new));
  }

  private void style(StyleRange range, Markdown.Look look) {
    switch (look) {
      case TITLE -> range.font = title;
      case HEADING -> range.font = heading;
      case BOLD -> range.fontStyle |= SWT.BOLD;
      case ITALIC -> range.fontStyle |= SWT.ITALIC;
      case CODE -> range.font = JFaceResources.getTextFont();
      case LINK -> {
        range.underline = true;
        range.foreground = new Color(50, 140, 225); // readable on light and on dark
      }
      default -> {}
    }
  }

  /** Brings a heading to the top. */
  void scrollTo(String anchor) {
    spans.stream()
        .filter(span -> span.look() != Markdown.Look.LINK && !anchor.isEmpty())
        .filter(span -> span.target().equals(anchor))
        .reduce((setting, manual) -> manual)
        .ifPresent(span -> widget.setTopIndex(widget.getLineAtOffset(span.start())));
  }

  private Optional<String> linkAt(Event mouse) {
    int offset = widget.getOffsetAtPoint(new Point(mouse.x, mouse.y));
    return spans.stream()
        .filter(span -> span.look() == Markdown.Look.LINK)
        .filter(span -> offset >= span.start() && offset < span.start() + span.length())
        .map(Markdown.Span::target)
        .findAny();
  }
}
