package dev.xsdc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Lets several forks run their iterations in turn. A shared machine's speed can drift by half
 * within a minute, which would otherwise show up as a difference between them.
 */
@State(Scope.Benchmark)
public abstract class TakingTurns {
  private static final int POLL_MILLISECONDS = 10;

  /** A folder that holds a file for each turn that has ended; empty for a fork on its own. */
  @Param("")
  public String turns = "";

  @Param("1")
  public int forks;

  /** This fork's next turn. */
  @Param("0")
  public int turn;

  /** Tells the forks that one of them has failed. */
  static Path failure(Path turns) {
    return turns.resolve("failed");
  }

  @Setup(Level.Iteration)
  public void awaitTurn() throws InterruptedException {
    while (turn > 0 && !Files.exists(Path.of(turns, String.valueOf(turn - 1)))) {
      if (Files.exists(failure(Path.of(turns)))) {
        throw new IllegalStateException("another fork has failed");
      }
      Thread.sleep(POLL_MILLISECONDS);
    }
  }

  @TearDown(Level.Iteration)
  public void endTurn() throws IOException {
    if (!turns.isEmpty()) {
      Files.createFile(Path.of(turns, String.valueOf(turn)));
      turn += forks;
    }
  }
}
