package dev.xsdc.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** For JMH's profilers: one operation validates each document of a set once. */
@State(Scope.Benchmark)
public class CorpusBenchmark {
  @Param("../shared/corpus")
  public String corpus = "";

  @Param("benchmarks/target/work")
  public String work = "";

  @Param("ubl-2.1")
  public String set = "";

  @Param("XSDC")
  public Party party = Party.XSDC;

  @Param("BYTES")
  public Route route = Route.BYTES;

  private List<Route.Task> tasks = List.of();

  @Setup
  public void prepare() throws Exception {
    CorpusSet files = CorpusSet.read(Path.of(corpus).toAbsolutePath().normalize(), set);
    tasks = route.prepare(party.load(files, Workshop.jar(Path.of(work), set)), files);
  }

  @Benchmark
  public void documents() throws Exception {
    for (Route.Task task : tasks) {
      task.run();
    }
  }
}
