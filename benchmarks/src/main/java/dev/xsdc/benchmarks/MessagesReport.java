package dev.xsdc.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdc.runtime.CompiledSchema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** What a small message costs beside a large one, and what a second thread gains. */
public final class MessagesReport {
  private record Load(int records, int threads) {}

  private static final List<Load> LOADS =
      List.of(new Load(10, 1), new Load(10, 2), new Load(10_000, 1));
  private static final int ROUNDS = 25;
  private static final long TURN_NANOSECONDS = 100_000_000;

  private MessagesReport() {}

  static String run(Workshop workshop, Effort effort) throws Exception {
    Path jar = workshop.build(workshop.synthetic());
    return Processes.run(Processes.fork("512m", MessagesReport.class, jar, effort.times(ROUNDS)))
        .output();
  }

  /** Prints the table; takes the validator's jar and the number of rounds. */
  public static void main(String[] arguments) throws Exception {
    CompiledSchema schema = Workshop.load(Path.of(arguments[0]));
    int rounds = Integer.parseInt(arguments[1]);
    List<List<Double>> samples =
        LOADS.stream().<List<Double>>map(load -> new ArrayList<>()).toList();
    ExecutorService threads = Executors.newFixedThreadPool(2);
    try {
      for (int round = 0; round < rounds; round++) {
        for (int i = 0; i < LOADS.size(); i++) {
          byte[] message = Workload.PAYMENTS.bytes(LOADS.get(i).records);
          Callable<Double> turn = () -> megabytesPerSecond(schema, message);
          double sum = 0;
          for (Future<Double> speed :
              threads.invokeAll(Collections.nCopies(LOADS.get(i).threads, turn))) {
            sum += speed.get();
          }
          samples.get(i).add(sum);
        }
      }
    } finally {
      threads.shutdown();
    }
    // The first half of the rounds is the warm-up.
    List<Double> speeds =
        samples.stream().map(all -> Statistics.median(all.subList(rounds / 2, rounds))).toList();
    Table table = new Table("Message", "Threads", "MB/s", "Against the first row");
    for (int i = 0; i < LOADS.size(); i++) {
      table.row(
          Table.figure(Workload.PAYMENTS.bytes(LOADS.get(i).records).length / 1e3) + " KB",
          String.valueOf(LOADS.get(i).threads),
          Table.figure(speeds.get(i)),
          Table.times(speeds.get(i) / speeds.get(0)));
    }
    System.out.writeBytes(table.toString().getBytes(UTF_8));
    System.out.flush();
  }

  private static double megabytesPerSecond(CompiledSchema schema, byte[] message) {
    long start = System.nanoTime();
    long bytes = 0;
    while (System.nanoTime() - start < TURN_NANOSECONDS) {
      Route.requireValid(schema.validate(message));
      bytes += message.length;
    }
    return bytes * 1e3 / (System.nanoTime() - start);
  }
}
