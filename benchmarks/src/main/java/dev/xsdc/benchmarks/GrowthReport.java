package dev.xsdc.benchmarks;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.LimitExceededException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What ten times the input costs. */
public final class GrowthReport {
  private static final int RECORDS = 100_000;
  private static final int ITEMS = 5_000;
  private static final int ROUNDS = 11;

  /** After this no further round begins. */
  private static final long NANOSECONDS_FOR_RECORDS = 5_000_000_000L;

  private static final long NANOSECONDS_FOR_ITEMS = 2_000_000_000L;

  private GrowthReport() {}

  static String run(Workshop workshop, Effort effort) throws Exception {
    Path jar = workshop.build(workshop.synthetic());
    Table records =
        new Table("Milliseconds", Table.figure(RECORDS), Table.figure(10 * RECORDS), "Ratio");
    for (Workload workload :
        List.of(Workload.KEYS, Workload.IDS, Workload.WORDS, Workload.COUNTED, Workload.TOTALLED)) {
      addRow(
          records,
          workload.title,
          Processes.fork("1g", GrowthReport.class, jar, effort.times(ROUNDS), workload));
    }
    List<Idiom> idioms = Idiom.all();
    jar = workshop.build(workshop.own("idioms", Idiom.schema(idioms)));
    Table items =
        new Table(
            "Milliseconds for an assertion",
            Table.figure(ITEMS),
            Table.figure(10 * ITEMS),
            "Ratio");
    for (Idiom idiom : idioms) {
      addRow(
          items,
          "`" + idiom.test().replace("|", "\\|") + "`",
          Processes.fork("512m", GrowthReport.class, jar, effort.times(ROUNDS), idiom.root()));
    }
    return records + "\n" + items;
  }

  private static void addRow(Table table, String title, List<String> command) throws Exception {
    List<Double> times = Processes.run(command).output().lines().map(Double::valueOf).toList();
    if (times.isEmpty()) {
      table.row(title, Table.NONE, "Past a limit", Table.NONE);
    } else {
      table.row(
          title,
          Table.figure(times.get(0)),
          Table.figure(times.get(1)),
          Table.times(times.get(1) / times.get(0)));
    }
  }

  /**
   * Prints the two times, or nothing if a document goes past a limit. Takes the validator's jar,
   * the number of rounds, and a workload or the root of an idiom.
   */
  public static void main(String[] arguments) throws Exception {
    CompiledSchema schema = Workshop.load(Path.of(arguments[0]));
    Optional<Idiom> idiom =
        Idiom.all().stream().filter(each -> each.root().equals(arguments[2])).findFirst();
    byte[] small =
        idiom.isPresent()
            ? idiom.get().bytes(ITEMS)
            : Workload.valueOf(arguments[2]).bytes(RECORDS);
    byte[] large =
        idiom.isPresent()
            ? idiom.get().bytes(10 * ITEMS)
            : Workload.valueOf(arguments[2]).bytes(10 * RECORDS);
    long end =
        System.nanoTime() + (idiom.isPresent() ? NANOSECONDS_FOR_ITEMS : NANOSECONDS_FOR_RECORDS);
    List<Double> smallTimes = new ArrayList<>();
    List<Double> largeTimes = new ArrayList<>();
    try {
      // Or the small document would be timed on colder code, and flatter the ratio.
      milliseconds(schema, large, 1);
      do {
        smallTimes.add(milliseconds(schema, small, 10));
        largeTimes.add(milliseconds(schema, large, 1));
      } while (smallTimes.size() < Integer.parseInt(arguments[1]) && System.nanoTime() < end);
    } catch (LimitExceededException e) {
      return;
    }
    System.out.println(Statistics.median(smallTimes));
    System.out.println(Statistics.median(largeTimes));
  }

  static double milliseconds(CompiledSchema schema, byte[] document, int times) {
    long start = System.nanoTime();
    for (int i = 0; i < times; i++) {
      Route.requireValid(schema.validate(document));
    }
    return (System.nanoTime() - start) / 1e6 / times;
  }
}
