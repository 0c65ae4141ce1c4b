package dev.xsdc.conformance.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** One page: a row for each test set, and below it the tests that did not pass. */
final class HtmlReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      :root { color-scheme: light dark; }
      body { font: 15px/1.45 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
      table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
      th, td { padding: .25rem .7rem; border-bottom: 1px solid #8884; text-align: right; }
      th:first-child, td:first-child { text-align: left; }
      thead th { position: sticky; top: 0; background: Canvas; }
      dt { margin-top: .8rem; font-weight: 600; }
      dd { margin-left: 1.5rem; overflow-wrap: anywhere; }
      .Fail, .Error { color: #d3402f; font-weight: 600; }
      .Skip, .quiet { color: #808080; }
      </style>
      """;

  private HtmlReport() {}

  static String render(Run run) {
    StringBuilder rows = new StringBuilder();
    StringBuilder sections = new StringBuilder();
    int number = 0;
    for (Map.Entry<String, List<TestResult>> set : run.bySet().entrySet()) {
      String name = escape(set.getKey());
      String entries =
          set.getValue().stream()
              .filter(result -> result.outcome() != Outcome.PASS)
              .map(result -> entry(run, result))
              .collect(Collectors.joining());
      if (!entries.isEmpty()) {
        String anchor = "set" + ++number;
        sections.append(
            "<h2 id=\"" + anchor + "\">" + name + "</h2>\n<dl>\n" + entries + "</dl>\n");
        name = "<a href=\"#" + anchor + "\">" + name + "</a>";
      }
      rows.append(row(name, Tally.of(set.getValue())));
    }
    return HEAD
        + String.format(
            Locale.ROOT,
            """
      <title>%1$s</title>
      </head>
      <body>
      <h1>%1$s</h1>
      <p>%2$s</p>
      <table>
      <thead><tr><th>Test set</th><th>Tests</th><th>Pass</th><th>Fail</th><th>Error</th><th>Skip</th><th>Passed</th></tr></thead>
      <tbody>
      %3$s</tbody>
      </table>
      %4$s</body>
      </html>
      """,
            escape(run.title()),
            run.tally(),
            rows,
            sections);
  }

  private static String row(String name, Tally tally) {
    return "<tr><td>"
        + name
        + "</td>"
        + cell(tally.total(), Outcome.PASS)
        + cell(tally.pass(), Outcome.PASS)
        + cell(tally.fail(), Outcome.FAIL)
        + cell(tally.error(), Outcome.ERROR)
        + cell(tally.skip(), Outcome.SKIP)
        + "<td>"
        + tally.passRate()
        + "</td></tr>\n";
  }

  private static String cell(long count, Outcome style) {
    return String.format(
        Locale.ROOT, "<td class=\"%s\">%,d</td>", count == 0 ? "quiet" : style, count);
  }

  private static String entry(Run run, TestResult result) {
    String known =
        run.isKnownFailure(result)
            ? "<dd><em>Known:</em> " + escape(run.known().reason(result)) + "</dd>"
            : "";
    return String.format(
        Locale.ROOT,
        "<dt><span class=\"%1$s\">%1$s</span> %2$s</dt><dd class=\"quiet\">%3$s</dd>"
            + "<dd>%4$s</dd>%5$s\n",
        result.outcome(),
        escape(result.name()),
        escape(result.file()),
        escape(result.detail()),
        known);
  }

  private static String escape(String text) {
    return TextReport.visible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
