package dev.xsdc.benchmarks;

import java.util.List;
import java.util.Locale;

/** Draws the throughput of each set as a group of bars. */
final class Chart {
  private static final int LEFT = 130;
  private static final int BAR_WIDTH = 520;
  private static final int BAR_HEIGHT = 15;
  private static final int TOP = 58;
  private static final int GROUP_HEIGHT = 4 * BAR_HEIGHT + 14;
  private static final List<String> LABELS =
      List.of("xsdc", "xsdc on Aalto", "xsdc on the JDK parser", "the faster peer");
  private static final List<String> COLOURS = List.of("#0b5cad", "#4f97d6", "#a3cdf0", "#d9822b");

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String svg(List<ThroughputReport.Speeds> results) {
    Chart chart = new Chart();
    int height = TOP + results.size() * GROUP_HEIGHT;
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='780' height='%d' font-family='sans-serif' font-size='12'>",
        height);
    chart.add("<rect width='100%%' height='100%%' fill='#fff'/>");
    chart.add(
        "<text x='10' y='20' font-size='14' font-weight='bold'>Validation in MB/s, warm, one thread</text>");
    for (int series = 0; series < LABELS.size(); series++) {
      int x = LEFT + series * 160;
      chart.add("<rect x='%d' y='32' width='12' height='12' fill='%s'/>", x, COLOURS.get(series));
      chart.add("<text x='%d' y='42'>%s</text>", x + 16, LABELS.get(series));
    }
    double most = results.stream().mapToDouble(set -> set.of(Subject.XSDC)).max().orElse(1);
    for (int group = 0; group < results.size(); group++) {
      chart.addGroup(results.get(group), TOP + group * GROUP_HEIGHT, BAR_WIDTH / most);
    }
    return chart.svg + "</svg>\n";
  }

  private void addGroup(ThroughputReport.Speeds set, int top, double scale) {
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 8, top + 33, set.set());
    double[] speeds = {
      set.of(Subject.XSDC), set.of(Subject.XSDC_AALTO), set.of(Subject.XSDC_JDK), set.peer()
    };
    for (int series = 0; series < speeds.length; series++) {
      int y = top + series * BAR_HEIGHT;
      long width = Math.max(1, Math.round(speeds[series] * scale));
      String ratio =
          series == speeds.length - 1 ? "" : " (" + Table.times(speeds[series] / set.peer()) + ")";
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
