package io.striation.report;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** The text of an SVG picture, to a tenth of a point. */
final class ChartMarkup {
  private final StringBuilder body = new StringBuilder();

  /** The start tags that are open, each empty if there is none. */
  private String clip = "";

  private String group = "";

  String document(String title, int width, int height) {
    unclip();
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"chart\" role=\"img\""
        + (" width=\"" + width + "\" height=\"" + height + "\"")
        + (" viewBox=\"0 0 " + width + " " + height + "\"")
        + " font-family=\"DejaVu Sans,Verdana,sans-serif\" font-size=\"11\""
        + (" stroke-linejoin=\"round\"><title>" + escape(title) + "</title>")
        + body
        + "</svg>";
  }

  /** An inner viewport clips without an id, which two pictures on one page could share. */
  void clip(Rectangle2D area) {
    String x = number(area.getX());
    String y = number(area.getY());
    String width = number(area.getWidth());
    String height = number(area.getHeight());
    setClip(
        String.format(
            "<svg x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" viewBox=\"%1$s %2$s %3$s %4$s\">",
            x, y, width, height));
  }

  void unclip() {
    setGroup("");
    setClip("");
  }

  private void setClip(String tag) {
    if (!tag.equals(clip)) {
      setGroup("");
      body.append(clip.isEmpty() ? "" : "</svg>").append(tag);
      clip = tag;
    }
  }

  private void setGroup(String tag) {
    if (!tag.equals(group)) {
      body.append(group.isEmpty() ? "" : "</g>").append(tag);
      group = tag;
    }
  }

  /** Steps are taken between rounded points, so that their errors do not add up. */
  void shape(Shape shape, String style) {
    var path = new StringBuilder();
    double[] points = new double[6];
    long x = 0;
    long y = 0;
    char last = ' ';
    for (PathIterator step = shape.getPathIterator(null); !step.isDone(); step.next()) {
      int kind = step.currentSegment(points);
      char command = "Mlqcz".charAt(kind);
      int count = command == 'z' ? 0 : Math.max(1, kind);
      if (command == 'l' && tenths(points[0]) == x && tenths(points[1]) == y) {
        continue;
      }
      boolean repeated = command == last && command == 'l';
      path.append(repeated ? "" : command);
      for (int i = 0; i < 2 * count; i++) {
        long value = tenths(points[i]) - (command == 'M' ? 0 : i % 2 == 0 ? x : y);
        path.append(value < 0 || i == 0 && !repeated ? "" : " ").append(number(value / 10.0));
      }
      if (count > 0) {
        x = tenths(points[2 * count - 2]);
        y = tenths(points[2 * count - 1]);
      }
      last = command;
    }
    setGroup("<g " + style + ">");
    body.append("<path d=\"").append(path).append("\"/>");
  }

  /**
   * @param length which the text gets in any font, so that the layout holds
   */
  void text(String text, Point2D at, double degrees, int length, String style) {
    String x = number(at.getX());
    String y = number(at.getY());
    setGroup("<g " + style + ">");
    body.append("<text x=\"" + x + "\" y=\"" + y + "\" textLength=\"" + length + '"');
    body.append(" lengthAdjust=\"spacingAndGlyphs\"");
    if (tenths(degrees) != 0) {
      body.append(" transform=\"rotate(" + number(degrees) + " " + x + " " + y + ")\"");
    }
    body.append('>').append(escape(text)).append("</text>");
  }

  private static long tenths(double value) {
    return Math.round(10 * Math.max(-1e15, Math.min(1e15, value)));
  }

  private static String number(double value) {
    long tenths = Math.abs(tenths(value));
    return (tenths(value) < 0 ? "-" : "")
        + tenths / 10
        + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }

  /** What XML 1.0 forbids or cannot show becomes a blank, or else the replacement character. */
  private static String escape(String text) {
    var escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c == '&' || c == '<' || c == '>' || c == '"' || c == '\'') {
        escaped.append("&#").append(c).append(';');
      } else if (c == '\t' || c == '\n' || c == '\r') {
        escaped.append(' ');
      } else if (Character.isISOControl(c)
          || Character.getType(c) == Character.SURROGATE
          || c == 0xFFFE
          || c == 0xFFFF) {
        escaped.append('\uFFFD');
      } else {
        escaped.appendCodePoint(c);
      }
    }
    return escaped.toString();
  }
}
