package dev.xsdc.benchmarks;

import java.util.List;
import java.util.Locale;

/** Draws the throughput of each set as a pair of bars. */
final class Chart {
  private static final int LEFT = 130;
  private static final int BAR_WIDTH = 520;
  private static final int BAR_HEIGHT = 15;
  private static final int TOP = 58;
  private static final int GROUP_HEIGHT = 2 * BAR_HEIGHT + 10;
  private static final List<String> LABELS = List.of("xsdc", "the faster of Xerces and the JDK");
  private static final List<String> COLOURS = List.of("#0b5cad", "#d9822b");

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String svg(List<ThroughputReport.Row> rows) {
    Chart chart = new Chart();
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='780' height='%d' font-family='sans-serif' font-size='12'>",
        TOP + rows.size() * GROUP_HEIGHT);
    chart.add("<rect width='100%%' height='100%%' fill='#fff'/>");
    chart.add(
        "<text x='10' y='20' font-size='14' font-weight='bold'>Validation in MB/s: warm, one thread, geometric mean of the documents</text>");
    for (int series = 0; series < LABELS.size(); series++) {
      int x = LEFT + series * 80;
      chart.add("<rect x='%d' y='32' width='12' height='12' fill='%s'/>", x, COLOURS.get(series));
      chart.add("<text x='%d' y='42'>%s</text>", x + 16, LABELS.get(series));
    }
    double most = rows.stream().mapToDouble(row -> row.main().xsdc(Route.BYTES)).max().orElse(1);
    for (int group = 0; group < rows.size(); group++) {
      chart.addGroup(rows.get(group), TOP + group * GROUP_HEIGHT, BAR_WIDTH / most);
    }
    return chart.svg + "</svg>\n";
  }

  private void addGroup(ThroughputReport.Row row, int top, double scale) {
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 8, top + 18, row.set());
    double[] speeds = {row.main().xsdc(Route.BYTES), row.main().peer(Route.JAXP)};
    for (int series = 0; series < speeds.length; series++) {
      int y = top + series * BAR_HEIGHT;
      long width = Math.max(1, Math.round(speeds[series] * scale));
      String ratio = series == 0 ? " (" + Table.times(row.ratio(Route.BYTES)) + ")" : "";
      add(
          "<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>",
          LEFT, y, width, BAR_HEIGHT - 2, COLOURS.get(series));
      add(
          "<text x='%d' y='%d'>%s</text>",
          LEFT + width + 5, y + 11, Table.figure(speeds[series]) + ratio);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
