package dev.xsdc.compiler;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs the stages, which recurse over nested definitions, on a stack that their limits fit. */
final class LargeStack {
  /** Address space only: a thread is given the pages that it touches. */
  private static final long BYTES = 512L << 20;

  private LargeStack() {}

  /** Returns what {@code work} returns, and throws what it throws. */
  static <T> T call(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(work, LargeStack::start).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void start(Runnable task) {
    Thread thread = new Thread(null, task, "xsdc-compiler", BYTES);
    thread.setDaemon(true);
    thread.start();
  }
}
