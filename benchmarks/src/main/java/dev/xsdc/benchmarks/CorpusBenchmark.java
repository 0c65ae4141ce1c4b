package dev.xsdc.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One operation reads every valid document of a set, from memory. */
@State(Scope.Benchmark)
public class CorpusBenchmark extends TakingTurns {
  @Param("../shared/corpus")
  public String corpus = "";

  @Param("benchmarks/target/work")
  public String work = "";

  @Param("ubl-2.1")
  public String set = "";

  @Param public Subject subject = Subject.XSDC;

  private List<byte[]> documents = List.of();
  private Subject.Task task = document -> {};

  @Setup
  public void prepare() throws Exception {
    CorpusSet files = CorpusSet.read(Path.of(corpus), set);
    documents = files.contents();
    task = subject.prepare(files, Workshop.jar(Path.of(work), set));
  }

  @Benchmark
  public void documents() throws Exception {
    for (byte[] document : documents) {
      task.run(document);
    }
  }
}
