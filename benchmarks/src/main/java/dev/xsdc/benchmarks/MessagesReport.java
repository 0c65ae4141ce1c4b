package dev.xsdc.benchmarks;

import java.util.List;

/** What a small message costs beside a large one, and what a second thread gains. */
final class MessagesReport {
  private record Load(int records, int threads) {}

  private static final List<Load> LOADS =
      List.of(new Load(10, 1), new Load(10, 2), new Load(10_000, 1));

  private MessagesReport() {}

  static String run(Workshop workshop, Jmh jmh) throws Exception {
    workshop.build(workshop.synthetic());
    Table table = new Table("Message", "Threads", "MB/s", "Against the first row");
    double first = Double.NaN;
    List<Double> scores =
        jmh.compare(LOADS.stream().map(load -> jmh.messages(load.records, load.threads)).toList());
    for (int i = 0; i < LOADS.size(); i++) {
      int bytes = Workload.PAYMENTS.bytes(LOADS.get(i).records).length;
      double speed = scores.get(i) * bytes / 1e6;
      first = Double.isNaN(first) ? speed : first;
      table.row(
          Table.figure(bytes / 1e3) + " KB",
          String.valueOf(LOADS.get(i).threads),
          Table.figure(speed),
          Table.times(speed / first));
    }
    return table.toString();
  }
}
