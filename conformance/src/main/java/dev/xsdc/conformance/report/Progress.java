package dev.xsdc.conformance.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Tells every few seconds how far a run has come. Thread-safe. */
public final class Progress {
  private static final long INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final int total;
  private final PrintWriter out;
  private final long started = System.nanoTime();
  private long lastShown = started;
  private int done;
  private int bad;

  Progress(int total, PrintWriter out) {
    this.total = total;
    this.out = out;
  }

  /** Counts these results. */
  public synchronized void add(List<TestResult> results) {
    done += results.size();
    bad += (int) results.stream().filter(result -> result.outcome().isBad()).count();
    long now = System.nanoTime();
    if (now - lastShown >= INTERVAL_NANOS) {
      lastShown = now;
      long seconds = TimeUnit.NANOSECONDS.toSeconds(now - started);
      out.println(done + " of " + total + " tests in " + seconds + " s, " + bad + " not passed");
      out.flush();
    }
  }
}
