package dev.xsdc.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What ten times the input costs. */
public final class GrowthReport {
  private static final int SMALL = 100_000;
  private static final int ROUNDS = 11;

  private GrowthReport() {}

  static String run(Workshop workshop) throws Exception {
    Path jar = workshop.build(workshop.synthetic());
    Table table = new Table("Milliseconds", "100,000", "1,000,000", "Ratio");
    for (Workload workload :
        List.of(Workload.KEYS, Workload.IDS, Workload.WORDS, Workload.COUNTED, Workload.TOTALLED)) {
      List<String> command =
          Processes.java(
              "-Xms1g",
              "-Xmx1g",
              "-XX:+AlwaysPreTouch",
              "-cp",
              System.getProperty("java.class.path"),
              GrowthReport.class.getName(),
              jar,
              workload);
      List<Double> times = Processes.run(command).output().lines().map(Double::valueOf).toList();
      table.row(
          workload.title,
          Table.figure(times.get(0)),
          Table.figure(times.get(1)),
          Table.times(times.get(1) / times.get(0)));
    }
    return table.toString();
  }

  /** Prints the two times; takes the validator's jar and the workload. */
  public static void main(String[] arguments) throws Exception {
    Subject.Task task = Subject.direct(Workshop.load(Path.of(arguments[0])));
    Workload workload = Workload.valueOf(arguments[1]);
    byte[] small = workload.bytes(SMALL);
    byte[] large = workload.bytes(10 * SMALL);
    List<Double> smallTimes = new ArrayList<>();
    List<Double> largeTimes = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      smallTimes.add(milliseconds(task, small, 10));
      largeTimes.add(milliseconds(task, large, 1));
    }
    System.out.println(Processes.median(smallTimes));
    System.out.println(Processes.median(largeTimes));
  }

  static double milliseconds(Subject.Task task, byte[] document, int times) throws Exception {
    long start = System.nanoTime();
    for (int i = 0; i < times; i++) {
      task.run(document);
    }
    return (System.nanoTime() - start) / 1e6 / times;
  }
}
