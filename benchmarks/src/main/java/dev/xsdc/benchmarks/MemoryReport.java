package dev.xsdc.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import dev.xsdc.runtime.CompiledSchema;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.validation.Schema;

/** Allocation for each element, and huge documents in a small heap. */
public final class MemoryReport {
  private static final long HUGE = 2_000_000_000L;
  private static final int PASSES = 2_000;

  private MemoryReport() {}

  static String run(Workshop workshop, String setName, Effort effort) throws Exception {
    CorpusSet set = workshop.set(setName);
    Pattern startTag = Pattern.compile("<[^/!?]");
    long elements =
        set.contents().stream()
            .mapToLong(content -> startTag.matcher(new String(content, UTF_8)).results().count())
            .sum();
    Schema schema = Workshop.load(workshop.build(set));
    Table allocation = new Table(setName, "Bytes allocated for each element");
    for (Route route : List.of(Route.BYTES, Route.STREAM, Route.JAXP)) {
      List<Route.Task> tasks = route.prepare(schema, set);
      allocation(tasks, effort.times(PASSES));
      allocation.row(
          route.title, Table.figure(allocation(tasks, effort.times(PASSES / 10)) / elements));
    }

    Path jar = workshop.build(workshop.synthetic());
    long size = (long) (HUGE * Math.min(1, effort.scale()));
    Table huge =
        new Table(
            Table.figure(size / 1e6) + " MB in a 32 MB heap", "Seconds to the verdict \"valid\"");
    for (Workload workload : List.of(Workload.PAYMENTS, Workload.ASSERTED_PAYMENTS)) {
      huge.row(
          workload.title,
          Table.figure(
              Processes.run(Processes.fork("32m", MemoryReport.class, jar, workload, size))
                  .seconds()));
    }
    return allocation + "\n" + huge;
  }

  /** The bytes that one pass over the documents allocates. */
  private static double allocation(List<Route.Task> tasks, int passes) throws Exception {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int pass = 0; pass < passes; pass++) {
      for (Route.Task task : tasks) {
        task.run();
      }
    }
    return (double) (threads.getCurrentThreadAllocatedBytes() - before) / passes;
  }

  /** Validates a huge document; takes the validator's jar, the workload and the size. */
  public static void main(String[] arguments) throws Exception {
    CompiledSchema schema = Workshop.load(Path.of(arguments[0]));
    Route.requireValid(
        schema.validate(Workload.valueOf(arguments[1]).stream(Long.parseLong(arguments[2]))));
  }
}
