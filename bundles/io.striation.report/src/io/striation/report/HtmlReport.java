package io.striation.report;

import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Value;
import io.striation.analysis.run.Outcome;
import io.striation.analysis.run.Verdict;
import java.time.LocalDate;
import java.util.List;

/** Results as one HTML file that needs no other: the conclusion, then each result in full. */
final class HtmlReport {
  /** A longer table is folded, and so not printed. */
  private static final int OPEN_ROWS = 25;

  /** The rest of a longer table is in its CSV file alone. */
  private static final int MOST_ROWS = 500;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <style>
      body { font: 15px/1.45 system-ui, sans-serif; color: #222; background: #fff; max-width: 1000px; margin: 2em auto; padding: 0 1em; }
      h1 { margin-bottom: .1em; }
      h2 { border-bottom: 2px solid #0072b2; margin-top: 1.8em; }
      h3 { margin-bottom: .3em; }
      h2, h3, summary { break-after: avoid; }
      a { color: #005f94; }
      small, .note { color: #666; font-weight: normal; }
      .about { white-space: pre-line; }
      .main { display: flex; flex-wrap: wrap; gap: .6em; margin: .4em 0; }
      .main div { background: #eef5fa; padding: .6em .9em; border-radius: 4px; font-size: 13px; }
      .main b { display: block; font-size: 20px; }
      .warning, .pass, .fail { border-left: 4px solid; padding: .5em .8em; margin: .5em 0; }
      .warning { background: #fff5e0; border-color: #e69f00; }
      .pass { background: #e6f6f1; border-color: #009e73; }
      .fail { background: #fdece2; border-color: #d55e00; }
      figure { display: inline-block; width: 49%; margin: 0; }
      figure.wide { width: 98.5%; }
      figure > svg, figure > img { width: 100%; height: auto; }
      figure, tr, .main, .brief, .warning, .pass, .fail { break-inside: avoid; }
      table { border-collapse: collapse; margin: .6em 0; font-size: 14px; }
      th, td { text-align: left; vertical-align: top; padding: .2em .8em; border-bottom: 1px solid #e3e3e3; }
      .facts td:last-child { overflow-wrap: anywhere; }
      .numbers td, .numbers th { text-align: right; font-variant-numeric: tabular-nums; }
      .numbers td.number { white-space: nowrap; }
      details { overflow-x: auto; }
      summary { cursor: pointer; margin: .4em 0; font-weight: bold; }
      @media screen and (max-width: 700px) { figure, figure.wide { width: 100%; } }
      @page { margin: 16mm 14mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
      @media print {
        body { font-size: 9.5pt; margin: 0; padding: 0; max-width: none; print-color-adjust: exact; }
        table { font-size: 8pt; }
        th, td { padding: .15em .45em; }
        .main b { font-size: 12pt; }
        a { color: inherit; text-decoration: none; }
        details { overflow: visible; }
        section + section + section { break-before: page; }
      }
      </style>
      """;

  private final Html html = new Html();

  private HtmlReport() {}

  static String of(String title, String description, List<String> changes, List<Outcome> outcomes) {
    var report = new HtmlReport();
    Html html = report.html;
    html.raw(HEAD).element("title", title).raw("</head>\n<body>\n").element("h1", title);
    html.element("p class=\"note\"", "Striation " + Version.text() + ", " + LocalDate.now());
    if (!description.isBlank()) {
      html.element("p class=\"about\"", description);
    }
    report.conclusion(changes, outcomes);
    for (int i = 0; i < outcomes.size(); i++) {
      report.details(outcomes.get(i), i);
    }
    return html.raw("</body>\n</html>\n").toString();
  }

  private void conclusion(List<String> changes, List<Outcome> outcomes) {
    html.raw("<section>\n").element("h2", "Conclusion");
    List<Verdict> verdicts = outcomes.stream().flatMap(one -> one.verdicts().stream()).toList();
    long failed = verdicts.stream().filter(verdict -> !verdict.passed()).count();
    if (verdicts.size() > 1) {
      html.element(
          failed == 0 ? "p class=\"pass\"" : "p class=\"fail\"",
          failed == 0
              ? "The study keeps all " + verdicts.size() + " of its limits."
              : "The study fails " + failed + " of its " + verdicts.size() + " limits.");
    }
    if (!changes.isEmpty()) {
      html.element(
          "p class=\"warning\"",
          "This run differs from the stored study: " + String.join("; ", changes));
    }
    boolean anyAnalysis = outcomes.stream().anyMatch(outcome -> !isPath(outcome));
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome outcome = outcomes.get(i);
      if (!anyAnalysis || !isPath(outcome) || !outcome.result().warnings().isEmpty()) {
        brief(outcome, i);
      }
    }
    html.raw("</section>\n");
  }

  private void brief(Outcome outcome, int index) {
    html.raw("<div class=\"brief\"><h3>")
        .element("a href=\"#result-" + index + "\"", outcome.name());
    html.element("small", outcome.label()).raw("</h3>\n");
    mainFigures(outcome.result());
    for (Verdict verdict : outcome.verdicts()) {
      html.element(
          verdict.passed() ? "p class=\"pass\"" : "p class=\"fail\"",
          (verdict.passed() ? "Pass: " : "Fail: ") + verdict.text());
    }
    int warnings = outcome.result().warnings().size();
    if (warnings > 0) {
      html.raw("<p class=\"warning\">Before relying on this, read ")
          .element(
              "a href=\"#warnings-" + index + "\"",
              warnings == 1 ? "its warning." : "its " + warnings + " warnings.")
          .raw("</p>\n");
    }
    html.raw("</div>\n");
  }

  private void mainFigures(Result result) {
    html.raw("<div class=\"main\">\n");
    for (Value value : result.values()) {
      if (value.isMain()) {
        html.raw("<div>").text(value.label()).element("b", value.text()).raw("</div>\n");
      }
    }
    html.raw("</div>\n");
  }

  private void details(Outcome outcome, int index) {
    Result result = outcome.result();
    html.raw("<section id=\"result-" + index + "\">\n<h2>").text(outcome.name() + " ");
    html.element("small", outcome.label()).raw("</h2>\n");
    new HtmlPictures(html).add(result);
    if (!result.warnings().isEmpty()) {
      html.element("h3 id=\"warnings-" + index + "\"", "Warnings");
      result.warnings().forEach(warning -> html.element("p class=\"warning\"", warning));
    }
    html.element("h3", "Figures").raw("<table class=\"facts\">\n");
    result.values().forEach(value -> html.row("td", List.of(value.label(), value.text())));
    html.raw("</table>\n");
    result.tables().forEach(table -> table(table, ReportFiles.csvName(outcome, table)));
    inputs(outcome.inputs());
    if (!result.methods().isEmpty()) {
      html.element("h3", "Methods").raw("<ul>\n");
      result.methods().forEach(method -> html.element("li", method));
      html.raw("</ul>\n");
    }
    html.raw("</section>\n");
  }

  private void table(Table table, String file) {
    int shown = Math.min(table.rows(), MOST_ROWS);
    html.raw(table.main() || shown <= OPEN_ROWS ? "<details open>" : "<details>");
    html.raw("<summary>").text(table.title() + " ");
    String rows = table.rows() == 1 ? "1 row" : table.rows() + " rows";
    html.element(
        "small",
        shown < table.rows()
            ? "the first " + shown + " of " + rows + " in " + file
            : rows + ", also in " + file);
    html.raw("</summary>\n<table class=\"numbers\">\n<thead>");
    html.row("th", table.columns().stream().map(Table.Column::heading).toList()).raw("</thead>\n");
    for (int i = 0; i < shown; i++) {
      html.raw("<tr>");
      for (String cell : table.row(i)) {
        html.element(cell.contains(" ") ? "td" : "td class=\"number\"", cell);
      }
      html.raw("</tr>\n");
    }
    html.raw("</table></details>\n");
  }

  private void inputs(List<Outcome.Input> inputs) {
    html.element("h3", "Inputs").raw("<table class=\"facts\">\n");
    String previous = "";
    for (Outcome.Input input : inputs) {
      String part = input.part().equals(previous) ? "" : input.part();
      html.row("td", List.of(part, input.label(), input.text()));
      previous = input.part();
    }
    html.raw("</table>\n");
  }

  private static boolean isPath(Outcome outcome) {
    return outcome.type().equals(Outcome.STRESS_PATH);
  }
}
