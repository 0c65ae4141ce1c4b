package dev.xsdc.benchmarks;

import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One operation validates one message on a schema that all threads share, with no set-up. */
@State(Scope.Benchmark)
public class MessageBenchmark extends TakingTurns {
  @Param("benchmarks/target/work")
  public String work = "";

  @Param("10")
  public int records;

  private byte[] message = new byte[0];
  private Subject.Task task = document -> {};

  @Setup
  public void prepare() throws Exception {
    message = Workload.PAYMENTS.bytes(records);
    task = Subject.direct(Workshop.load(Workshop.jar(Path.of(work), "synthetic")));
  }

  @Benchmark
  public void message() throws Exception {
    task.run(message);
  }
}
