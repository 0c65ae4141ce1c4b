package dev.xsdc.benchmarks;

/** What a small message costs beside a large one, and what a second thread gains. */
final class MessagesReport {
  private static final int SMALL = 10;
  private static final int LARGE = 10_000;

  private MessagesReport() {}

  static String run(Workshop workshop, Jmh jmh) throws Exception {
    workshop.build(workshop.synthetic());
    Table table = new Table("Message", "Threads", "MB/s", "Against the first row");
    double first = Double.NaN;
    for (int[] run : new int[][] {{SMALL, 1}, {SMALL, 2}, {LARGE, 1}}) {
      int bytes = Workload.PAYMENTS.bytes(run[0]).length;
      double speed = jmh.messagesPerSecond(run[0], run[1]) * bytes / 1e6;
      first = Double.isNaN(first) ? speed : first;
      table.row(
          Table.figure(bytes / 1e3) + " KB",
          String.valueOf(run[1]),
          Table.figure(speed),
          Table.times(speed / first));
    }
    return table.toString();
  }
}
