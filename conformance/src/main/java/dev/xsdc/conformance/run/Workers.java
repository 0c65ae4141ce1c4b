package dev.xsdc.conformance.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Runs tasks so that neither a crash nor a hang ends the run. */
public final class Workers {
  private static final int TIME_LIMIT_SECONDS = 300;

  /** Daemons, since a task that never ends can only be left behind. */
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
          });

  private Workers() {}

  /** The result of the task, if it has one within the time limit. */
  public static <T> T guarded(Callable<T> task) throws NoVerdictException {
    Future<T> future =
        THREADS.submit(
            () -> {
              // An earlier task may have left a peer's class loader on this thread.
              Thread.currentThread().setContextClassLoader(Workers.class.getClassLoader());
              return task.call();
            });
    try {
      return future.get(TIME_LIMIT_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw new NoVerdictException(e);
    } catch (TimeoutException e) {
      future.cancel(true);
      throw new NoVerdictException("no result after " + TIME_LIMIT_SECONDS + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new NoVerdictException(e);
    }
  }

  /** Works through the items in batches, on all cores, and joins the results in order. */
  public static <T, R> List<R> inBatches(
      List<T> items, int batchSize, Function<List<T>, List<R>> work) {
    ExecutorService cores =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<CompletableFuture<List<R>>> batches = new ArrayList<>();
      for (int start = 0; start < items.size(); start += batchSize) {
        List<T> batch = items.subList(start, Math.min(items.size(), start + batchSize));
        batches.add(CompletableFuture.supplyAsync(() -> work.apply(batch), cores));
      }
      return batches.stream().flatMap(batch -> batch.join().stream()).toList();
    } finally {
      cores.shutdownNow();
    }
  }
}
