package dev.xsdc.benchmarks;

import dev.xsdc.runtime.CompiledSchema;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Allocation for each element, and huge documents in a small heap. */
public final class MemoryReport {
  private static final long HUGE = 2_000_000_000L;

  private MemoryReport() {}

  static String run(Workshop workshop, Jmh jmh, String setName) throws Exception {
    CorpusSet set = workshop.set(setName);
    workshop.build(set);
    Pattern startTag = Pattern.compile("<[^/!?]");
    long elements =
        set.contents().stream()
            .mapToLong(
                content ->
                    startTag.matcher(new String(content, StandardCharsets.UTF_8)).results().count())
            .sum();
    Table allocation =
        new Table("Bytes allocated for each element of " + setName, "xsdc", "The parser alone");
    allocation.row(
        "Default", Table.figure(jmh.allocation(set, Subject.XSDC) / elements), Table.NONE);
    allocation.row(
        "Aalto",
        Table.figure(jmh.allocation(set, Subject.XSDC_AALTO) / elements),
        Table.figure(jmh.allocation(set, Subject.AALTO_ALONE) / elements));
    allocation.row(
        "JDK parser",
        Table.figure(jmh.allocation(set, Subject.XSDC_JDK) / elements),
        Table.figure(jmh.allocation(set, Subject.JDK_PARSER_ALONE) / elements));

    Path jar = workshop.build(workshop.synthetic());
    Table huge = new Table("2 GB in a 32 MB heap", "Seconds to the verdict \"valid\"");
    for (Workload workload : List.of(Workload.PAYMENTS, Workload.ASSERTED_PAYMENTS)) {
      List<String> command =
          Processes.java(
              "-Xmx32m",
              "-cp",
              System.getProperty("java.class.path"),
              MemoryReport.class.getName(),
              jar,
              workload);
      huge.row(workload.title, Table.figure(Processes.run(command).seconds()));
    }
    return allocation + "\n" + huge;
  }

  /** Validates a huge document; takes the validator's jar and the workload. */
  public static void main(String[] arguments) throws Exception {
    CompiledSchema schema = Workshop.load(Path.of(arguments[0]));
    Subject.requireValid(schema.validate(Workload.valueOf(arguments[1]).stream(HUGE)));
  }
}
