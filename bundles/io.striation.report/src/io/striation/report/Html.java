package io.striation.report;

import java.util.List;

/** Builds HTML. Only {@link #raw} takes markup; all other text is escaped. */
final class Html {
  private final StringBuilder html = new StringBuilder();

  Html raw(String markup) {
    html.append(markup);
    return this;
  }

  /** Control characters, which HTML forbids, show as the replacement character. */
  Html text(String text) {
    return raw(
        text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;")
            .replaceAll("[\\p{Cc}&&[^\t\r\n]]", "\uFFFD"));
  }

  /**
   * @param startTag the name and any attributes, without the brackets
   */
  Html element(String startTag, String text) {
    return raw("<" + startTag + ">").text(text).raw("</" + startTag.split(" ")[0] + ">\n");
  }

  Html row(String tag, List<String> cells) {
    raw("<tr>");
    cells.forEach(cell -> raw("<" + tag + ">").text(cell).raw("</" + tag + ">"));
    return raw("</tr>\n");
  }

  @Override
  public String toString() {
    return html.toString();
  }
}
